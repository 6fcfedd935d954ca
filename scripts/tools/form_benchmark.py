"""Times `form` on a made city with a ragged edge and thousands of villages, at several sizes."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np
from builtup.geodata.files.outputs import Outputs
from builtup.geodata.rasters.grid import Grid
from builtup.geodata.results.raster_writer import Content, RasterWriter
from scipy import ndimage

from . import big_products, documents


def _city(path: Path, side: int, count: int) -> Path:
    random = np.random.default_rng(0)
    middle = np.linspace(-1, 1, side, dtype=np.float32)
    urge = 4 * np.maximum(0.8 - np.hypot(middle[:, None], middle), 0)
    for pixels, weight in ((12, 1.0), (1, 0.5)):
        noise = ndimage.gaussian_filter(random.standard_normal((side, side), np.float32), pixels)
        urge += weight * noise / noise.std()
    steps = [urge > least for least in np.linspace(3.0, 1.4, count)]
    years = np.select(steps, np.linspace(1980, 2020, count).round().tolist()).astype(np.uint16)
    grid = Grid(side, side, (big_products.ORIGIN[0], 30, 0, big_products.ORIGIN[1], 0, -30), "EPSG:32617")
    with Outputs() as outputs, RasterWriter(outputs, path, grid, Content(["year"], "uint16", 65535), 1) as writer:
        writer.write(grid.window, [years])
    return path


def table(folder: Path, timed: Callable[..., Any]) -> str:
    """Return the seconds and the memory of a run with all outputs."""
    rows = []
    for side, count in ((2000, 5), (4000, 5), (6000, 5), (3400, 40)):
        files = [folder / f"out.{ending}" for ending in ("tif", "csv", "html")]
        run = timed("measure_form", _city(folder / "years.tif", side, count), *files, urban_extent=folder / "out.gpkg")
        figures = f"{run.seconds:.1f}", f"{run.peak_mb:.0f}", f"{run.cancel_wait:.1f}"
        rows.append([f"{side:,} x {side:,}", str(count), *figures])
    return documents.table(["Pixels", "Years", "Seconds", "Peak memory, MB", "Cancel, s"], rows)
