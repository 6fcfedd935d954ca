"""A made town in files, for the tests of a whole study. From 2000 to 2020 it gains a district, and a lake takes one."""

import csv
import hashlib

import numpy as np
from files import UTM, box, read, write, write_features
from landscape import ROLES, TOWN, WATER, cover, reflectance
from osgeo import gdal, ogr


def classes_in(year):
    classes = cover()
    classes[80:110, 100 : {2000: 100, 2010: 120}.get(year, 140)] = TOWN
    if year > 2000:
        classes[20:40, 30:55] = WATER
    return classes


def write_images(folder, years=(2000, 2010, 2020)):
    folder.mkdir(parents=True, exist_ok=True)
    for year in years:
        for month in (4, 8):
            classes = classes_in(year)
            bands = np.concatenate([reflectance(classes, seed=year + month), [295 + 4 * (classes == TOWN)]])
            write(folder / f"{year}-0{month}-10.tif", bands.astype("f4"), [*ROLES, "thermal"])
    return folder


def polygons(path, *parts):
    """Write pairs of (top, bottom, left, right) and a value."""
    return write_features(path, [(box(*edges), {"value": value}) for edges, value in parts])


def write_zones(path):
    north = box(0, 60, 0, 160), {"name": "North", "a": 4000, "b": 5000}
    return write_features(path, [north, (box(60, 120, 0, 160), {"name": "South", "a": 1000, "b": 3000})])


def label_truly(points):
    """Label the points as the made town is, with every tenth one open."""
    first, last = (classes_in(year) == TOWN for year in (2000, 2020))
    dataset = ogr.Open(str(points), 1)
    layer = dataset.GetLayer(0)
    layer.StartTransaction()
    for number, feature in enumerate(list(layer)):
        column, row = map(int, gdal.ApplyGeoTransform(gdal.InvGeoTransform(UTM[0]), *feature.geometry().GetPoint_2D()))
        feature["reference"] = [[0, 2], [3, 1]][int(first[row, column])][int(last[row, column])] if number % 10 else 0
        layer.SetFeature(feature)
    layer.CommitTransaction()
    return points


def rows_of(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def hashes_in(folder):
    """Return the hash of each file of a study, but for its images and its cache."""
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {
        name: hashlib.sha256(path.read_bytes()).hexdigest()
        for name, path in files.items()
        if not name.startswith(("images/2", "cache/"))
    }


def years_in(folder):
    return read(folder / "first_built_up.tif")
