"""Brings a population grid onto a map's grid, in any CRS, so that no one is lost or counted twice."""

from __future__ import annotations

import math
from contextlib import closing
from typing import NamedTuple

import numpy as np
from osgeo import osr

from ...core.support.arrays import Bools, Floats
from ...core.support.cancelling import checkpoint
from .gdal_calls import Checked, crs_from, same_crs
from .grid import Grid, Window
from .header import read_header
from .raster import Raster, has_data
from .warping import check_alignable

_POINTS_AT_A_TIME, _MAX_SPLIT = 2**19, 400


class People(NamedTuple):
    """The people in each pixel of a window, the pixels that the grid covers, and those where it has data."""

    counts: Floats
    covered: Bools
    known: Bools


class PopulationGrid:
    """Reads a population raster as the number of people in each pixel of a map.

    Each cell's people are shared among points in it that lie closer together than the map's pixels. Every point falls
    in exactly one pixel. No-data and negative values count as zero people.
    """

    def __init__(self, path: str, grid: Grid) -> None:
        self.header, self._grid = read_header(path), grid
        own = self.header.grid
        if not own.matches(grid):
            check_alignable(path, own, grid)
        middle = pixels_on(grid, own, np.array([grid.columns / 2]), np.array([grid.rows / 2]))
        columns, rows = pixels_on(own, grid, middle[0] + [0, 1, 0], middle[1] + [0, 0, 1])
        pixels_in_a_cell = np.hypot(columns[1:] - columns[0], rows[1:] - rows[0]).max()
        self._split = math.ceil(min(2 * pixels_in_a_cell - 1e-6, _MAX_SPLIT)) if np.isfinite(pixels_in_a_cell) else 1

    def read(self, window: Window) -> People:
        """Return the people in a window of the map."""
        people, (covered, known) = np.zeros(window.size), np.zeros((2, window.size), bool)
        cells, tags = self._cells_under(window), self.header.bands[0]
        step = max(1, int(math.sqrt(_POINTS_AT_A_TIME) / self._split))
        with closing(Raster(self.header.path)) as raster:
            for part in cells.split(step, step) if cells.size else ():
                checkpoint()
                (stored,), unmasked = raster.read(part)
                is_count = (stored == 0) | has_data(stored, raster.tags[0]) & (stored > 0)
                is_count &= True if unmasked is None else unmasked
                counts = np.where(is_count, stored, 0).astype(float) * tags.scale / self._split**2
                columns, rows = (np.floor(each) - at for each, at in zip(self._points(part), (window.left, window.top)))
                inside = (rows >= 0) & (rows < window.rows) & (columns >= 0) & (columns < window.columns)
                pixels = (rows[inside] * window.columns + columns[inside]).astype(np.int64)
                people += np.bincount(pixels, self._at_points(counts)[inside], window.size)
                covered[pixels], known[pixels[self._at_points(is_count)[inside]]] = True, True
        return People(*(each.reshape(window.shape) for each in (people, covered, known)))

    def _at_points(self, cells: np.ndarray) -> np.ndarray:
        return cells.repeat(self._split, 0).repeat(self._split, 1)

    def _cells_under(self, window: Window) -> Window:
        steps = np.linspace(0, 1, 9)
        places = np.meshgrid(window.left + steps * window.columns, window.top + steps * window.rows)
        columns, rows = pixels_on(self._grid, self.header.grid, *(each.ravel() for each in places))
        if not np.isfinite([columns, rows]).all():
            return Window(0, 0, 0, 0)
        top, left = math.floor(rows.min()), math.floor(columns.min())
        cells = Window(top, left, math.ceil(rows.max()) - top, math.ceil(columns.max()) - left)
        return cells.grown(1).overlap(self.header.grid.window)

    def _points(self, cells: Window) -> list[Floats]:
        """Return the map's columns and rows of the points, each found from the corners of its own cell alone."""
        corners = np.meshgrid(np.arange(cells.left, cells.right + 1.0), np.arange(cells.top, cells.bottom + 1.0))
        shares = (np.arange(self._split) + 0.5) / self._split
        points = []
        for values in pixels_on(self.header.grid, self._grid, *(each.ravel() for each in corners)):
            values = values.reshape(corners[0].shape)
            for _ in range(2):
                values = (values[:, :-1, None] * (1 - shares) + values[:, 1:, None] * shares).reshape(len(values), -1).T
            points.append(values)
        return points


def pixels_on(source: Grid, target: Grid, columns: Floats, rows: Floats) -> Floats:
    """Return the columns and rows in `target` of places in `source`; NaN where they have none."""
    x, y = source.shown.to_map(columns, rows)
    if not same_crs(source.crs, target.crs):
        with Checked(str):
            onto = osr.CoordinateTransformation(crs_from(source.crs), crs_from(target.crs))
            x, y = np.array(onto.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]
    with np.errstate(invalid="ignore"):
        places = np.array(target.shown.to_pixels(x, y))
    return np.where(np.isfinite(places), places, np.nan)
