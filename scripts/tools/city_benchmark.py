"""Times `city` and `cities` against the tests' catalogue on 127.0.0.1: a first run, and a second in its folder."""

from __future__ import annotations

import copy
import importlib
import json
import shutil
import sys
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from . import ROOT, big_products, documents

CITY = 100, 1100  # the first and last row and column of a city of 30 km
_SIDE = 1200  # pixels of a scene
_DISTINCT_DATES = 6
_MEGACITY = 50, 3383
_MEGACITY_SIDE = 3440


def table(folder: Path, box: Callable[..., Path], earlier: Path, timed: Callable[..., Any]) -> str:
    """`earlier` is a checkout of the release to compare with, and `box` makes a square outline."""
    sys.path.insert(0, str(ROOT / "tests"))
    rows = []
    for edges, side, years, a_year in (
        (CITY, _SIDE, [1990, 2000, 2010, 2020], 6),
        (_MEGACITY, _MEGACITY_SIDE, list(range(1986, 2026)), 1),
    ):
        with importlib.import_module("stac_server").serving() as server:
            dates = [f"{year}-{month + 1:02}-15" for year in years for month in range(a_year)]
            _fill(server, folder, dates, side)
            options = {"area": box(*edges), "catalogue": server.root, "per_year": a_year}
            turns = [("first", ROOT)]  # the megacity is there for its memory
            if edges == CITY:
                turns = [("earlier", earlier), ("first", ROOT), ("second", ROOT)] * 3
            best: dict[str, Any] = {}
            for name, checkout in turns:
                if name != "second":
                    shutil.rmtree(folder / "city", ignore_errors=True)
                run = timed("map_city", folder / "city", years, checkout=checkout, **options)
                best[name] = min(run, best.get(name, run))
        kilometres = round(0.03 * (edges[1] - edges[0]))
        seconds = [f"{best[name].seconds:.1f}" if name in best else "-" for name in ("earlier", "first", "second")]
        peak_mb = max(run.peak_mb for name, run in best.items() if name != "earlier")
        rows.append([f"{kilometres} x {kilometres}", str(len(dates)), *seconds, f"{peak_mb:.0f}"])
    header = ["City, km", "Images", "Version 0.3.0, s", "First run, s", "Second run, s", "Peak memory, MB"]
    return documents.table(header, rows)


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
    """Later scenes share the files of the first few, which would take long to make."""
    tests_server = importlib.import_module("stac_server")
    product = big_products.product(folder, side, side)
    counts = [gdal.Open(str(big_products.band_file(product, name))).ReadAsArray() for name in big_products.BANDS]
    on = (big_products.ORIGIN[0], 30, 0, big_products.ORIGIN[1], 0, -30), "EPSG:32617"
    for number, date in enumerate(dates):
        if number < _DISTINCT_DATES:
            noise = np.random.default_rng(number).integers(0, 200, (6, side, side))
            item = server.add(date, (counts + noise) * 2.75e-5 - 0.2, on=on)
            thermal = np.uint16(40_000 + counts[-1] // 4 + noise[0])
            item["assets"]["lwir11"] = {"href": server.hold("lwir11", tests_server.cog(thermal, on))}
        else:
            item = copy.deepcopy(server.items[number % _DISTINCT_DATES])
            item["id"] = f"LC08_{date}"
            item["properties"]["datetime"] = f"{date}T10:00:00Z"
            server.items.append(item)
