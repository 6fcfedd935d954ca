"""Runs one call of the Python API in a process of its own, and prints its seconds, peak memory and longest wait."""

from __future__ import annotations

import json
import logging
import math
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from builtup import pipeline
from builtup.pipeline.engine.tiles import Runner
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


class Watch(pipeline.Monitor):
    """Keeps the longest time in which a cancel would not have been seen. It cancels `after` some seconds."""

    def __init__(self, after: float) -> None:
        super().__init__()
        self.asked = time.perf_counter()
        self.longest = 0.0
        self.moment = self.asked + after

    def is_cancelled(self) -> bool:
        earlier = self.asked
        self.asked = time.perf_counter()
        self.longest = max(self.longest, self.asked - earlier)
        return self.asked > self.moment


def main(name: str, arguments: list, options: dict) -> None:
    logging.disable(logging.WARNING)
    start = time.perf_counter()
    watch = Watch(options.pop("cancel_after", math.inf))
    try:
        if name == "decode":
            decode(*arguments)
        else:
            getattr(pipeline, name)(*arguments, monitor=watch, **options)
    except pipeline.Cancelled:
        start = watch.moment
    peak = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
    print(json.dumps([time.perf_counter() - start, int(peak.split()[1]) / 1024, watch.longest]))


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
