"""Reads an image on the grid of its panchromatic band."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...core.spatial import sharpening
from ...core.spatial.sharpening import Blend
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import same_crs
from ..rasters.grid import Grid, Window
from ..rasters.header import read_header
from ..rasters.source import Source
from .reader import Image, Tile

DETAIL = "detail"


class SharpenedImage:
    """A `TileSource` that pansharpens an image.

    Until `blends` is set, the bands are only resampled, and each tile also holds the pan band's `DETAIL`.
    """

    def __init__(self, source: Source, coarse: Image) -> None:
        pan = source.bands["pan"]
        self.grid = _fine_grid(read_header(pan.path, pan.of_product).grid, coarse.grid)
        self._coarse = coarse
        self._pan = Image(source, ["pan"], grid=self.grid)
        self.roles = coarse.roles
        reads_whole_rows = coarse.panel_columns >= coarse.grid.columns
        self.panel_columns = self.grid.columns if reads_whole_rows else self._pan.panel_columns
        self._pan.expect_panels(self.panel_columns)
        self.blends: Mapping[str, Blend] | None = None
        # Landsat aligns the centres of the grids' first pixels, so their corners are half a pan pixel apart.
        columns, rows = self.grid.corners_on(coarse.grid)
        self._rows = (rows[0], (rows[2] - rows[0]) / self.grid.rows)
        self._columns = (columns[0], (columns[1] - columns[0]) / self.grid.columns)

    def read(self, window: Window) -> Tile:
        """Return the tile of a window of the panchromatic grid."""
        rows = _centres(window.top, window.rows, *self._rows)
        columns = _centres(window.left, window.columns, *self._columns)
        top = math.floor(rows.min())
        left = math.floor(columns.min())
        coarse_window = Window(top, left, int(rows.max() - top) + 2, int(columns.max() - left) + 2)
        coarse = self._coarse.read(coarse_window)
        rows, columns = rows - top, columns - left
        bands = {role: sharpening.bilinear(values, rows, columns) for role, values in coarse.bands.items()}
        detail = sharpening.high_pass(self._pan.read(window.grown(sharpening.HALO)).bands["pan"])
        valid = np.isfinite(bands[self.roles[0]])
        cloudy = None
        if coarse.cloudy is not None:
            cloudy = coarse.cloudy[np.ix_(np.rint(rows).astype(int), np.rint(columns).astype(int))] & ~valid
        if self.blends is None:
            return Tile({**bands, DETAIL: detail}, valid, cloudy)
        return Tile(
            {**bands, **{role: blend.apply(bands[role], detail) for role, blend in self.blends.items()}}, valid, cloudy
        )

    def close(self) -> None:
        self._pan.close()


def _centres(first: int, count: int, origin: float, scale: float) -> np.ndarray:
    """Return pixel centres as fractional indices of the coarse grid, rounded so that subtracting from them is exact."""
    return np.round((origin + (np.arange(first, first + count) + 0.5) * scale - 0.5) * 4096) / 4096


def _fine_grid(pan: Grid, coarse: Grid) -> Grid:
    """Return the pan band's grid where its rows run along the image's, and else the image's grid halved."""
    if not (pan.is_located and coarse.is_located):
        raise BuiltupError(tr("Sharpening needs georeferenced bands; georeference them, or turn off PANSHARPEN."))
    columns, rows = pan.corners_on(coarse)
    if same_crs(pan.crs, coarse.crs) and abs(rows[1] - rows[0]) < 0.01 and abs(columns[2] - columns[0]) < 0.01:
        left, top = pan.to_pixels(*coarse.to_map(np.array([0, coarse.columns]), np.array([0, coarse.rows])))
        (first_row, last_row), (first_column, last_column) = (
            (math.floor(ends.min() + 0.01), math.ceil(ends.max() - 0.01)) for ends in (top, left)
        )
        shared = Window(first_row, first_column, last_row - first_row, last_column - first_column).overlap(pan.window)
        if not shared.size:
            raise BuiltupError(tr("The panchromatic band does not overlap the other bands; use those of one scene."))
        return pan.crop(shared)
    x, x_column, x_row, y, y_column, y_row = coarse.transform
    halved = (x, x_column / 2, x_row / 2, y, y_column / 2, y_row / 2)
    return Grid(2 * coarse.rows, 2 * coarse.columns, halved, coarse.crs)
