"""Writes and reads the rasters, vectors and products that tests use."""

import json

import numpy as np
from builtup.pipeline import Monitor
from landscape import ROLES, kelvin, reflectance
from osgeo import gdal, gdal_array, ogr, osr

UTM = ((500000, 30, 0, 4000000, 0, -30), "EPSG:32617")
PIXEL_HA = 0.09 / 0.9996**2  # on the central meridian, where UTM shrinks lengths
CLEAR = 21824
CLOUD = 22280
SHADOW = 23888
STEM = "LC08_L2SP_017035_20200615_20200820_02_T1"


def write(path, array, names=(), on=UTM, nodata=None, scale=None, driver="GTiff", options=(), metadata=None):
    array = array if array.ndim == 3 else array[None]
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(array.dtype)
    dataset = gdal.GetDriverByName(driver).Create(str(path), *array.shape[:0:-1], len(array), kind, list(options))
    if on:
        dataset.SetGeoTransform(on[0])
    if on and on[1]:
        crs = osr.SpatialReference()
        crs.SetFromUserInput(on[1])
        dataset.SetSpatialRef(crs)
    if metadata:
        dataset.SetMetadata(metadata)
    for index, values in enumerate(array):
        band = dataset.GetRasterBand(index + 1)
        if nodata is not None:
            band.SetNoDataValue(nodata)
        band.WriteArray(values)
        if names:
            band.SetDescription(names[index])
        if scale:
            band.SetScale(scale[0])
            band.SetOffset(scale[1])
    dataset.FlushCache()
    return path


def write_scene(folder, classes=None):
    return write(folder / "scene.tif", reflectance(classes), ROLES)


def read(path):
    return gdal.Open(str(getattr(path, "output", path))).ReadAsArray()


def named(path):
    dataset = gdal.Open(str(path))
    bands = [dataset.GetRasterBand(index + 1) for index in range(dataset.RasterCount)]
    return {band.GetDescription(): band.ReadAsArray() for band in bands}


def metadata(path):
    return gdal.Open(str(path)).GetMetadata()


def read_features(path):
    """Return (geometry, attributes) pairs."""
    dataset = ogr.Open(str(path))
    return [(feature.GetGeometryRef().Clone(), feature.items()) for feature in dataset.GetLayer()]


def write_features(path, features, crs=UTM[1]):
    """GeoJSON from (geometry, class) pairs; a dictionary in place of the class gives all attributes."""
    listed = [
        {"type": "Feature", "geometry": shape, "properties": label if isinstance(label, dict) else {"class": label}}
        for shape, label in features
    ]
    crs = {"type": "name", "properties": {"name": crs}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": listed}))
    return path


def point(row, column, transform=UTM[0]):
    return {"type": "Point", "coordinates": gdal.ApplyGeoTransform(transform, column + 0.5, row + 0.5)}


def box(top, bottom, left, right, transform=UTM[0]):
    corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    return {"type": "Polygon", "coordinates": [[gdal.ApplyGeoTransform(transform, *corner) for corner in corners]]}


def level2_counts(bands):
    return np.round((bands + 0.2) / 2.75e-5).astype(np.uint16)


def write_product(folder, bands=None, quality=None, stem=STEM, date="2020-06-15", options=()):
    """Write a Collection 2 Level-2 product, and return its MTL."""
    bands = reflectance() if bands is None else bands
    folder.mkdir(parents=True, exist_ok=True)
    keys = {"PROCESSING_LEVEL": '"L2SP"', "SPACECRAFT_ID": '"LANDSAT_8"', "SENSOR_ID": '"OLI_TIRS"'}
    keys.update(DATE_ACQUIRED=date, SUN_ELEVATION=60, FILE_NAME_QUALITY_L1_PIXEL=f'"{stem}_QA_PIXEL.TIF"')
    for number, counts in enumerate(level2_counts(bands), 2):
        write(folder / f"{stem}_SR_B{number}.TIF", counts, options=options)
        keys[f"FILE_NAME_BAND_{number}"] = f'"{stem}_SR_B{number}.TIF"'
        keys.update({f"REFLECTANCE_MULT_BAND_{number}": 2.75e-5, f"REFLECTANCE_ADD_BAND_{number}": -0.2})
    temperature = np.resize(kelvin(), bands.shape[1:])
    write(folder / f"{stem}_ST_B10.TIF", np.round((temperature - 149) / 0.00341802).astype(np.uint16), options=options)
    keys.update(FILE_NAME_BAND_ST_B10=f'"{stem}_ST_B10.TIF"')
    keys.update(TEMPERATURE_MULT_BAND_ST_B10=0.00341802, TEMPERATURE_ADD_BAND_ST_B10=149)
    quality = np.full(bands.shape[1:], CLEAR) if quality is None else quality
    write(folder / f"{stem}_QA_PIXEL.TIF", quality.astype(np.uint16), options=options)
    lines = ["GROUP = LANDSAT_METADATA_FILE", *(f"  {key} = {value}" for key, value in keys.items())]
    mtl = folder / f"{stem}_MTL.txt"
    mtl.write_text("\n".join([*lines, "END_GROUP = LANDSAT_METADATA_FILE", "END", ""]))
    return mtl


class Listener(Monitor):
    """Keeps the progress, and cancels once it passes `cancel_at`."""

    def __init__(self, cancel_at=2.0):
        super().__init__()
        self.shares = [0.0]
        self._cancel_at = cancel_at

    def progress(self, share):
        self.shares.append(share)

    def is_cancelled(self):
        return self.shares[-1] > self._cancel_at

    def said(self, words):
        return any(words in text for text in self.notes + self.adaptations)

    def warned(self, words):
        return any(words in text for text in self.warnings)
