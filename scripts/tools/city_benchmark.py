"""Times `city` and `cities` against the tests' catalogue on 127.0.0.1: a first run, and a second in its folder."""

from __future__ import annotations

import copy
import importlib
import json
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from . import ROOT, big_products, documents
from .profile import Profile

CITY = 100, 1100  # the first and last row and column of a city of 30 km
_SIDE = 1200  # pixels of a scene
_DATES_OF_A_FILE = 7
_PLOT = 16  # pixels
_NEW_PLOTS = 0.4  # this and the next are shares of all plots
_LOST_PLOTS = 0.005
_MEGACITY = 50, 3383
_MEGACITY_SIDE = 3440
_HEADER = ["Seconds", "Peak memory, MB", "Bytes for each pixel and date"]


def table(folder: Path, box: Callable[..., Path], earlier: Path, timed: Callable[..., Any]) -> str:
    """`earlier` is a checkout of the release to compare with, and `box` makes a square outline."""
    sys.path.insert(0, str(ROOT / "tests"))
    study = folder / "city"
    years = [1990, 2000, 2010, 2020]
    dates = [f"{year}-{month:02}-15" for year in years for month in range(1, 7)]
    runs = defaultdict(list)
    with importlib.import_module("stac_server").serving() as server:
        _fill(server, folder, dates)
        for name, checkout in [("earlier", earlier), ("first", ROOT), ("second", ROOT)] * 3:
            if name != "second":
                shutil.rmtree(study, ignore_errors=True)
            run = timed("map_city", study, years, checkout=checkout, area=box(*CITY), catalogue=server.root)
            runs[name].append((run.seconds, run.peak_mb, _bytes_a_pixel(study)))
    labels = {"earlier": "Version 0.3.0", "first": "First run", "second": "Second run"}
    rows = [_row(label, *min(runs[name])) for name, label in labels.items()]
    return documents.table(["Run", *_HEADER], rows)


def megacity_table(folder: Path, box: Callable[..., Path]) -> str:
    """Return the time and the memory of a city of 100 x 100 km with 40 years, inside QGIS."""
    sys.path.insert(0, str(ROOT / "tests"))
    study = folder / "city"
    years = range(1986, 2026)
    shutil.rmtree(study, ignore_errors=True)
    with importlib.import_module("stac_server").serving() as server, tempfile.TemporaryDirectory() as profile:
        _fill(server, folder, [f"{year}-01-15" for year in years], _MEGACITY_SIDE)
        seconds, peak_mb = Profile(Path(profile)).seconds_and_peak_mb(
            "city",
            AREA=box(*_MEGACITY),
            YEARS=",".join(map(str, years)),
            PER_YEAR=1,
            CATALOGUE=server.root,
            OUTPUT_FOLDER=study,
        )
    if not json.loads((study / "study.json").read_text())["figures"]["extent_ha"]:
        raise RuntimeError("the megacity has lost its section on form")
    return documents.table(["Run", *_HEADER], [_row("First run", seconds, peak_mb, _bytes_a_pixel(study))])


def _row(label: str, seconds: float, peak_mb: float, bytes_a_pixel: float) -> list[str]:
    return [label, f"{seconds:.1f}", f"{peak_mb:.0f}", f"{bytes_a_pixel:.1f}"]


def _bytes_a_pixel(study: Path) -> float:
    """Return the disk that the images and the cache take, for each pixel of each date."""
    stacks = [gdal.Open(str(path)) for path in (study / "images").glob("*.tif")]
    size = sum(path.stat().st_size for name in ("images", "cache") for path in (study / name).rglob("*"))
    return float(size / sum(stack.RasterXSize * stack.RasterYSize for stack in stacks))


def towns_table(folder: Path, timed: Callable[..., Any]) -> str:
    """Return the time and the memory of `cities`, for towns of 6 km across with two images in each of two years."""
    sys.path.insert(0, str(ROOT / "tests"))
    rows = []
    with importlib.import_module("stac_server").serving() as server:
        _fill(server, folder, [f"{year}-{month:02}-15" for year in (2000, 2020) for month in (5, 9)])
        for count in (10, 100):
            shutil.rmtree(folder / "towns", ignore_errors=True)
            arguments = "map_cities", _points(folder / "towns.geojson", count), folder / "towns", [2000, 2020]
            first, second = (timed(*arguments, radius=3, catalogue=server.root) for _ in range(2))
            megabytes = sum(file.stat().st_size for file in (folder / "towns").rglob("*")) / 1e6
            seconds = f"{first.seconds:.0f}", f"{first.seconds / count:.1f}", f"{second.seconds:.1f}"
            rows.append([str(count), *seconds, f"{first.peak_mb:.0f}", f"{megabytes / count:.1f}"])
    header = ["Towns", "First run, s", "A town, s", "Second run, s", "Peak memory, MB", "Disk for a town, MB"]
    return documents.table(header, rows)


def _points(path: Path, count: int) -> Path:
    x, y = big_products.ORIGIN
    offsets = 30 * np.random.default_rng(0).uniform(140, _SIDE - 140, (count, 2))
    points = [{"type": "Point", "coordinates": [x + east, y - south]} for east, south in offsets]
    features = [{"type": "Feature", "properties": {}, "geometry": point} for point in points]
    crs = {"type": "name", "properties": {"name": "EPSG:32617"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def _fill(server: Any, folder: Path, dates: list[str], side: int = _SIDE) -> None:
    """Give the server a growing city. In a large one, some dates share their files, which would take long to make."""
    tests_server = importlib.import_module("stac_server")
    product = big_products.product(folder, side, side)
    town = np.array(
        [gdal.Open(str(big_products.band_file(product, name))).ReadAsArray() for name in big_products.BANDS]
    )
    fields = _fields(town)
    on = (big_products.ORIGIN[0], 30, 0, big_products.ORIGIN[1], 0, -30), "EPSG:32617"
    shared_by = 1 if side == _SIDE else _DATES_OF_A_FILE
    for number, date in enumerate(dates):
        if number % shared_by:
            item = copy.deepcopy(server.items[-1])
            item["id"] = f"LC08_{date}"
            item["properties"]["datetime"] = f"{date}T10:00:00Z"
            server.items.append(item)
            continue
        progress = (int(date[:4]) - int(dates[0][:4])) / (int(dates[-1][:4]) - int(dates[0][:4]))
        counts = np.where(_is_open(side, progress), fields, town)
        noise = np.random.default_rng(number).integers(0, 200, (6, side, side))
        item = server.add(date, (counts + noise) * 2.75e-5 - 0.2, on=on)
        thermal = np.uint16(40_000 + counts[-1] // 4 + noise[0])
        item["assets"]["lwir11"] = {"href": server.hold("lwir11", tests_server.cog(thermal, on))}


def _fields(town: np.ndarray) -> np.ndarray:
    """Return a scene of the same size that repeats the greenest plot."""
    side = town.shape[1]
    plots = town.reshape(len(town), side // _PLOT, _PLOT, side // _PLOT, _PLOT)
    red, nir = plots[2:4].mean(axis=(2, 4))
    row, column = divmod(int(np.argmax(nir - red)), side // _PLOT)
    return np.tile(plots[:, row, :, column], (1, side // _PLOT, side // _PLOT))


def _is_open(side: int, progress: float) -> np.ndarray:
    """Return the plots that are not built yet, or are lost, as the `progress` of time goes from 0 to 1."""
    lots = np.random.default_rng(0).random((side // _PLOT, side // _PLOT))
    is_open = (lots > 1 - _NEW_PLOTS * (1 - progress)) | (lots < _LOST_PLOTS * progress)
    return is_open.repeat(_PLOT, axis=0).repeat(_PLOT, axis=1)
