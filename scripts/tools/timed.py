"""Runs one call of the Python API in a process of its own, and prints its seconds and its peak memory."""

from __future__ import annotations

import json
import logging
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from builtup import pipeline
from builtup.pipeline.tiles import Runner
from osgeo import gdal


def decode(paths: list[str]) -> None:
    """The floor: read every block of the files once, on every core."""

    def read(path: str, first: int, step: int) -> None:
        dataset = gdal.Open(path)
        for top in range(256 * first, dataset.RasterYSize, 256 * step):
            for left in range(0, dataset.RasterXSize, 1024):
                dataset.ReadRaster(
                    left, top, min(1024, dataset.RasterXSize - left), min(256, dataset.RasterYSize - top)
                )
                dataset.FlushCache()

    threads = Runner().threads
    with ThreadPoolExecutor(threads) as pool:
        list(
            pool.map(
                lambda job: read(job[0], job[1], threads), [(path, first) for path in paths for first in range(threads)]
            )
        )


class Canceller(pipeline.Monitor):
    def __init__(self, after: float) -> None:
        super().__init__()
        self.moment = time.perf_counter() + after

    def is_cancelled(self) -> bool:
        return time.perf_counter() > self.moment


def main(name: str, arguments: list, options: dict) -> None:
    logging.disable(logging.WARNING)
    start = time.perf_counter()
    if "cancel_after" in options:
        options["monitor"] = Canceller(options.pop("cancel_after"))
    try:
        (decode if name == "decode" else getattr(pipeline, name))(*arguments, **options)
    except pipeline.Cancelled:
        start = options["monitor"].moment
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(json.dumps([time.perf_counter() - start, int(peak.split()[1]) / 1024]))


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
