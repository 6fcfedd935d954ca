"""Copies rasters: one of our maps into any format, and the part of a user's raster that a study needs."""

from __future__ import annotations

import math
import os
from contextlib import closing
from dataclasses import replace

import numpy as np
from osgeo import gdal

from ..files.outputs import Outputs, PathLike, as_write_error, save_to_disk
from ..rasters.gdal_calls import open_raster, writing
from ..rasters.grid import Grid, Window
from ..rasters.header import read_header
from ..rasters.people import pixels_on
from ..rasters.raster import PANEL_COLUMNS, Raster
from . import provenance
from .raster_writer import MAP, RasterWriter
from .yearly_maps import not_ours
from .years import LOSSES, YEARS, losses_of, losses_path

_MARGIN_SHARE = 0.1  # images of other years may have another grid
_MARGIN_CELLS = 2


def copy_map(path: str, outputs: Outputs, target: PathLike) -> None:
    """Write a map or a raster of years to `target`, with its metadata, its style and its losses."""
    header = read_header(path)
    content = MAP
    if header.metadata["BUILTUP_KIND"] != "map":
        dtype = "float32" if header.bands[0].kind == "Float32" else YEARS.dtype
        content = replace(YEARS, names=[header.bands[0].label.name], dtype=dtype)
    with closing(Raster(path)) as raster, RasterWriter(outputs, target, header.grid, content, 1) as writer:
        writer.set_metadata({key: value for key, value in header.metadata.items() if key.startswith("BUILTUP_")})
        for window in header.grid.window.split(256, PANEL_COLUMNS):
            writer.write(window, raster.read(window).bands)
    if losses := losses_of(path):
        lost = losses_path(target)
        if os.path.lexists(lost) and provenance.metadata_of(lost).get("BUILTUP_KIND") != LOSSES:
            raise not_ours(lost)
        copy_map(losses, outputs, lost)


def clip_raster(path: str, around: Grid, target: str) -> None:
    """Write the part of a raster that lies around a grid, cell for cell, with its tags and its class names.

    `target` must lie in a folder of drafts. A raster that misses the grid keeps one cell, and still misses it.
    """
    top, left, rows, columns = _cells_around(read_header(path).grid, around)
    with as_write_error(target):
        os.makedirs(os.path.dirname(target), exist_ok=True)
    source = open_raster(path)
    with writing(target):
        options = ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]
        copy = gdal.Translate(
            target, source, format="GTiff", srcWin=[left, top, columns, rows], creationOptions=options
        )
        if table := source.GetRasterBand(1).GetDefaultRAT():
            copy.GetRasterBand(1).SetDefaultRAT(table)
        copy.FlushCache()
        del copy
    with as_write_error(target):
        save_to_disk(target)


def _cells_around(own: Grid, around: Grid) -> Window:
    if not (own.is_located and around.is_located):
        return own.window
    steps = np.linspace(-_MARGIN_SHARE, 1 + _MARGIN_SHARE, 13)
    places = np.meshgrid(steps * around.columns, steps * around.rows)
    columns, rows = pixels_on(around, own, *(each.ravel() for each in places))
    if not np.isfinite([columns, rows]).all():
        return Window(0, 0, 1, 1)
    top = math.floor(rows.min())
    left = math.floor(columns.min())
    cells = Window(top, left, math.ceil(rows.max()) - top, math.ceil(columns.max()) - left)
    cells = cells.grown(_MARGIN_CELLS).overlap(own.window)
    return cells if cells.size else Window(0, 0, 1, 1)
