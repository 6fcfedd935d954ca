"""Times `download` and odc-stac on the same six scenes, from the tests' catalogue on 127.0.0.1 with a slow line."""

from __future__ import annotations

import importlib
import json
import os
import shutil
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from . import ROOT, big_products, documents

CITY = 700, 1367  # the first and last row and column of a 20 km city
_SIDE = 2048
_DELAY = 0.15
_GRID = big_products.ORIGIN[0], 30, 0, big_products.ORIGIN[1], 0, -30


def table(folder: Path, area: Path, timed: Callable[..., Any]) -> str:
    sys.path.insert(0, str(ROOT / "tests"))
    with importlib.import_module("stac_server").serving() as server:
        _fill(server, folder)

        def download() -> float:
            shutil.rmtree(folder / "download", ignore_errors=True)
            options = {"area": area, "catalogue": server.root, "per_year": 6}
            return float(timed("download_images", folder / "download", "2020-01-01", "2020-12-31", **options).seconds)

        jobs: dict[str, Callable[[], float]] = {"`download`": download}
        if python := os.environ.get("ODC_PYTHON"):
            jobs |= {f"odc-stac, {count} threads": partial(_odc_stac, python, server, count) for count in (8, 16)}
        rows = [[name, *_measured(job, server)] for name, job in jobs.items()]
    return documents.table(["Tool", "Requests", "No wait, s", "150 ms a reply, s", "Round trips"], rows)


def _measured(job: Callable[[], float], server: Any) -> list[str]:
    seconds = []
    for delay in (0, _DELAY):
        server.before_reply = lambda *_, delay=delay: time.sleep(delay)
        server.requests.clear()
        seconds.append(min(job() for _ in range(3)))
    trips = (seconds[1] - seconds[0]) / _DELAY
    return [str(len(server.requests) // 3), *(f"{each:.1f}" for each in seconds), f"{trips:.0f}"]


def _fill(server: Any, folder: Path) -> None:
    product = big_products.product(folder, _SIDE, _SIDE)
    counts = np.stack(
        [gdal.Open(str(big_products.band_file(product, name))).ReadAsArray() for name in big_products.BANDS]
    )
    for month in range(1, 13, 2):
        server.add(f"2020-{month:02}-15", counts * 2.75e-5 - 0.2, on=(_GRID, "EPSG:32617"), block=256)


def _odc_stac(python: str, server: Any, threads: int) -> float:
    items = json.loads(json.dumps(server.items))
    for item in items:
        item["stac_extensions"] = ["https://stac-extensions.github.io/projection/v1.1.0/schema.json"]
        transform = [_GRID[index] for index in (1, 2, 0, 4, 5, 3)]
        item["properties"] |= {"proj:epsg": 32617, "proj:shape": [_SIDE, _SIDE], "proj:transform": transform}
        for asset in item["assets"].values():
            asset |= {"href": f"{asset['href']}?{server.token}", "type": "image/tiff; application=geotiff"}
    x, y = ([start + step * edge for edge in CITY] for start, step in ((_GRID[0], 30), (_GRID[3], -30)))
    job = json.dumps({"items": items, "x": x, "y": sorted(y), "threads": threads})
    script = Path(__file__).with_name("odc_load.py")
    return float(subprocess.run([python, "-I", script], input=job.encode(), check=True, stdout=subprocess.PIPE).stdout)
