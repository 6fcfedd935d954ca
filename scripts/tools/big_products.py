"""Makes products of any size for the benchmark, from a real patch of Calgary that is mirrored and dithered."""

from __future__ import annotations

import os
import shutil
import tarfile
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from .scenes import DATA, SCENES

TEMPLATE = "LC08_L2SP_098084_20210503_20210508_02_T1"
ORIGIN = (500_000, 4_000_000)
TILED = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "NUM_THREADS=ALL_CPUS"]
BANDS = {f"SR_B{number}": number for number in range(2, 8)}
_DISTINCT_DATES = 30


def band_file(product: Path, name: str) -> Path:
    return product / f"{TEMPLATE}_{name}.TIF"


def _write(path: Path, counts: np.ndarray, pixel: int = 30) -> None:
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *counts.shape[::-1], 1, gdal.GDT_UInt16, TILED)
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32617)
    dataset.SetGeoTransform((ORIGIN[0], pixel, 0, ORIGIN[1], 0, -pixel))
    dataset.SetSpatialRef(crs)
    dataset.GetRasterBand(1).WriteArray(counts)
    dataset.FlushCache()


def _counts(number: int, rows: int, columns: int) -> np.ndarray:
    patch = gdal.Open(str(SCENES / f"calgary/band{number}.tif")).ReadAsArray(450, 300, 450, 600)
    counts = (patch * 1.6 if number == 10 else (patch * 2e-5 + 0.1) / 2.75e-5).astype(np.uint16)
    counts = np.pad(counts, ((0, max(rows - 600, 0)), (0, max(columns - 450, 0))), "symmetric")[:rows, :columns]
    return counts + np.random.default_rng(number).integers(0, 40, counts.shape, np.uint16)  # or it compresses too well


def product(folder: Path, rows: int, columns: int) -> Path:
    """Return the folder of a Collection 2 Level-2 product in DEFLATE tiles."""
    place = folder / f"{rows}x{columns}"
    if not (place / f"{TEMPLATE}_MTL.txt").exists():
        place.mkdir(parents=True, exist_ok=True)
        for name, number in {**BANDS, "ST_B10": 10}.items():
            _write(band_file(place, name), _counts(number, rows, columns))
        _write(band_file(place, "QA_PIXEL"), np.full((rows, columns), 21824, np.uint16))
        shutil.copyfile(DATA / "products" / TEMPLATE / f"{TEMPLATE}_MTL.txt", place / f"{TEMPLATE}_MTL.txt")
    return place


def dates(folder: Path, rows: int, columns: int, count: int) -> list[Path]:
    """Return products of one place, each with its own noise and its own band of cloud. Past 30 they repeat."""
    first = product(folder, rows, columns)
    places = [folder / f"{rows}x{columns}date{n}" for n in range(count)]
    for number, place in enumerate(places):
        if (place / f"{TEMPLATE}_MTL.txt").exists():
            continue
        place.mkdir(exist_ok=True)
        random = np.random.default_rng(number)
        for path in first.glob("*.TIF"):
            counts = gdal.Open(str(path)).ReadAsArray()
            if number >= _DISTINCT_DATES:
                os.link(places[number - _DISTINCT_DATES] / path.name, place / path.name)
            elif "QA_PIXEL" in path.name:
                counts[random.integers(rows) :][: rows // 5] = 22280
                _write(place / path.name, counts)
            else:
                _write(place / path.name, counts + random.integers(0, 200, counts.shape, np.uint16))
        shutil.copy(first / f"{TEMPLATE}_MTL.txt", place)
    return places


def loose_bands(folder: Path, rows: int, columns: int) -> dict[str, str]:
    """Return six bands without an MTL and a pan band, by role."""
    place = folder / f"loose{rows}x{columns}"
    source = product(folder, rows, columns)
    files = {role: place / f"{role}.tif" for role in ("blue", "green", "red", "nir", "swir1", "swir2", "pan")}
    if not files["pan"].exists():
        place.mkdir(exist_ok=True)
        for path, name in zip(files.values(), BANDS):
            shutil.copyfile(band_file(source, name), path)
        _write(files["pan"], _counts(3, 2 * rows, 2 * columns), pixel=15)
    return {role: str(path) for role, path in files.items()}


def in_strips(source: Path) -> Path:
    """Return a copy in compressed strips of one row."""
    place = source.with_name(source.name + "strips")
    if not (place / f"{TEMPLATE}_MTL.txt").exists():
        place.mkdir(exist_ok=True)
        for path in source.glob("*.TIF"):
            gdal.Translate(str(place / path.name), str(path), creationOptions=TILED[1:])
        shutil.copy(source / f"{TEMPLATE}_MTL.txt", place)
    return place


def as_tar_gz(source: Path) -> Path:
    """Return an archive of uncompressed strips, as USGS delivered before Collection 2."""
    path = source.with_name(source.name + ".tar.gz")
    plain = source.with_name("plain.tif")
    if not path.exists():
        with tarfile.open(path.with_suffix(".part"), "w:gz", compresslevel=1) as archive:
            for band in sorted(source.glob("*.TIF")):
                gdal.Translate(str(plain), str(band))
                archive.add(plain, band.name)
            archive.add(source / f"{TEMPLATE}_MTL.txt", f"{TEMPLATE}_MTL.txt")
        path.with_suffix(".part").rename(path)
        plain.unlink()
    return path


def ten_times(source: Path) -> Path:
    """Return a six-band VRT that lays the product out two down and five across."""
    path = source.with_name("mosaic.vrt")
    template = gdal.Open(str(band_file(source, "SR_B2")))
    rows, columns = template.RasterYSize, template.RasterXSize
    mosaic = gdal.GetDriverByName("VRT").Create(str(path), 5 * columns, 2 * rows, len(BANDS), gdal.GDT_UInt16)
    mosaic.SetGeoTransform(template.GetGeoTransform())
    mosaic.SetProjection(template.GetProjection())
    for number, name in enumerate(BANDS, 1):
        band = mosaic.GetRasterBand(number)
        band.SetDescription(name)
        for index in range(10):
            size = f'xSize="{columns}" ySize="{rows}"'
            band.SetMetadataItem(
                f"source_{index}",
                f"<SimpleSource><SourceFilename>{band_file(source, name)}</SourceFilename>"
                f'<SrcRect xOff="0" yOff="0" {size}/>'
                f'<DstRect xOff="{index % 5 * columns}" yOff="{index // 5 * rows}" {size}/></SimpleSource>',
                "new_vrt_sources",
            )
    mosaic.FlushCache()
    return path
