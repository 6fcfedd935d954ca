"""Brings a raster onto another grid, one window at a time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .gdal_calls import same_crs, shown
from .grid import Grid


class Alignment(NamedTuple):
    """The grid onto which a raster is resampled, and how.

    `fill` is the no-data value to assume if the file has no tag, so that it is not blended into valid pixels.
    """

    grid: Grid
    resampling: str = "near"
    fill: float | None = None
    ignores_tag: bool = False


def check_alignable(path: str, own: Grid, onto: Grid) -> None:
    """Raise `BuiltupError` unless both grids are georeferenced."""
    if not (own.is_located and onto.is_located):
        raise not_alignable(shown(path))


def not_alignable(name: str) -> BuiltupError:
    """Return the error for a raster that is on another grid and cannot be aligned without georeferencing."""
    return BuiltupError(
        tr(
            "{path} is on another grid, and cannot be aligned without georeferencing; georeference the rasters.",
            path=name,
        )
    )


def warp_source(dataset: Any, numbers: Sequence[int], alignment: Alignment) -> Any:
    """Return a view of those bands for `warp`. `dataset` must outlive it."""
    has_mask = dataset.GetRasterBand(numbers[0]).GetMaskFlags() & gdal.GMF_PER_DATASET
    view = gdal.Translate("", dataset, format="VRT", bandList=list(numbers), maskBand="mask,1" if has_mask else None)
    for index in range(len(numbers)):
        band = view.GetRasterBand(index + 1)
        band.SetColorInterpretation(gdal.GCI_Undefined)
        if alignment.ignores_tag:
            band.DeleteNoDataValue()
        elif band.GetNoDataValue() is None and alignment.fill is not None and not has_mask:
            band.SetNoDataValue(alignment.fill)
    if same_crs(Grid.of(dataset).crs, alignment.grid.crs):
        view.SetProjection("")
    return view


def warp(view: Any, onto: Grid, alignment: Alignment) -> list[np.ndarray]:
    """Return the bands on `onto`, as float32 with NaN for no data. Where a tag is ignored, the outside is -inf."""
    outside = float("-inf" if alignment.ignores_tag else "nan")
    target = gdal.GetDriverByName("MEM").Create("", onto.columns, onto.rows, view.RasterCount, gdal.GDT_Float32)
    target.SetGeoTransform(onto.transform)
    if view.GetProjection():
        target.SetProjection(onto.crs)
    for index in range(view.RasterCount):
        target.GetRasterBand(index + 1).SetNoDataValue(float("nan"))
        target.GetRasterBand(index + 1).Fill(outside)
    options = ["-r", alignment.resampling, "-et", "0.01", "-ovr", "NONE", "-wm", "32", "-wo", "UNIFIED_SRC_NODATA=NO"]
    gdal.Warp(target, view, options=options)
    warped_bands = np.frombuffer(target.ReadRaster(), np.float32).reshape(-1, onto.rows, onto.columns)
    return list(warped_bands)
