"""Copies rasters: one of our maps into any format, and the part of a user's raster that a study needs."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

from osgeo import gdal

from ..files.outputs import Outputs, PathLike, as_write_error, save_to_disk
from ..rasters.gdal_calls import open_raster, writing
from ..rasters.grid import Grid, Window
from ..rasters.header import read_header
from ..rasters.people import cells_under
from ..rasters.raster import PANEL_COLUMNS, Raster
from . import provenance
from .raster_writer import MAP, RasterWriter
from .yearly_maps import not_ours
from .years import LOSSES, YEARS, losses_of, losses_path

_MARGIN_SHARE = 0.1  # images of other years may have another grid
_MARGIN_CELLS = 2
_OPTIONS = ["COMPRESS=DEFLATE", "TILED=YES", "BIGTIFF=IF_SAFER"]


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
    own = read_header(path).grid
    windows = _cells_around(own, around)
    with as_write_error(target):
        os.makedirs(os.path.dirname(target), exist_ok=True)
    source = open_raster(path)
    with writing(target):
        if len(windows) > 1:
            copy = _copy_both_ends(source, windows, own, target)
        else:
            top, left, rows, columns = windows[0]
            copy = gdal.Translate(
                target, source, format="GTiff", srcWin=[left, top, columns, rows], creationOptions=_OPTIONS
            )
        if table := source.GetRasterBand(1).GetDefaultRAT():
            copy.GetRasterBand(1).SetDefaultRAT(table)
        copy.FlushCache()
        del copy
    with as_write_error(target):
        save_to_disk(target)


def _cells_around(own: Grid, around: Grid) -> list[Window]:
    if not (own.is_located and around.is_located):
        return [own.window]
    wider = around.window.grown(math.ceil(_MARGIN_SHARE * max(around.window.shape)))
    return cells_under(around, wider, own, _MARGIN_CELLS) or [Window(0, 0, 1, 1)]


def _copy_both_ends(source: gdal.Dataset, windows: Sequence[Window], own: Grid, target: str) -> gdal.Dataset:
    """Copy the cells on each side of the antimeridian into a file that stores nothing between them."""
    whole = windows[0]._replace(columns=windows[-1].right - windows[0].left)
    band = source.GetRasterBand(1)
    copy = gdal.GetDriverByName("GTiff").Create(
        target, whole.columns, whole.rows, 1, band.DataType, [*_OPTIONS, "SPARSE_OK=YES"]
    )
    own.crop(whole).stamp(copy)
    copy.SetMetadata(source.GetMetadata())
    written = copy.GetRasterBand(1)
    written.SetDescription(band.GetDescription())
    written.SetUnitType(band.GetUnitType())
    written.SetScale(band.GetScale() or 1)
    if band.GetNoDataValue() is not None:
        written.SetNoDataValue(band.GetNoDataValue())
    if names := band.GetCategoryNames():
        written.SetCategoryNames(names)
    for top, left, rows, columns in windows:
        written.WriteRaster(left - whole.left, 0, columns, rows, band.ReadRaster(left, top, columns, rows))
    return copy
