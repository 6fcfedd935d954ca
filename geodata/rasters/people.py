"""Brings a population grid onto a map's grid, in any CRS, so that no one is lost or counted twice."""

from __future__ import annotations

import math
import re
from contextlib import closing
from typing import NamedTuple

import numpy as np
from osgeo import osr

from ...core.support.arrays import Bools, Floats
from ...core.support.cancelling import checkpoint
from .gdal_calls import Checked, crs_from, same_crs
from .grid import Grid, Window
from .ground import Ground
from .header import BandHeader, read_header
from .raster import Raster, has_data
from .warping import Alignment, check_alignable

_POINTS_AT_A_TIME = 2**19
_MAX_SPLIT = 400
_STEPS = 13
_ROUND_THE_WORLD = 0.8  # of the span of some places, in one gap between them
_LATTICE = 200
_DENSITY = re.compile(r"dens|(per|/)[ _]?(sq(uare)?[ _.]*)?(km|kilomet)|km\^?-2", re.IGNORECASE)
_LARGEST = {"Byte": 255, "Int16": 32767, "UInt16": 65535}
_MOST_IN_A_CELL = 1e9


class People(NamedTuple):
    """The people in each pixel of a window, the pixels that the grid covers, and those where it has data."""

    counts: Floats
    covered: Bools
    known: Bools


class PopulationGrid:
    """Reads a population raster as the number of people in each pixel of a map.

    Each cell's people are shared among points in it that lie closer together than the map's pixels. Every point falls
    in exactly one pixel. No-data, fill and negative values count as zero people. A grid whose band is named as a
    density holds people per square kilometre. `cell_metres` is None on a map without a coordinate system.
    """

    def __init__(self, path: str, grid: Grid) -> None:
        self.header = read_header(path)
        self.onto = grid
        own = self.header.grid
        if not own.matches(grid):
            check_alignable(path, own, grid)
        middle = pixels_on(grid, own, np.array([grid.columns / 2]), np.array([grid.rows / 2]))
        columns, rows = pixels_on(own, grid, middle[0] + [0, 1, 0], middle[1] + [0, 0, 1])
        across = columns[1:] - columns[0]
        down = rows[1:] - rows[0]
        pixels_in_a_cell = np.hypot(across, down).max()
        self._split = math.ceil(min(2 * pixels_in_a_cell - 1e-6, _MAX_SPLIT)) if np.isfinite(pixels_in_a_cell) else 1
        ground = Ground.of(grid)
        cell_area = abs(across[0] * down[1] - across[1] * down[0])
        self.cell_metres = ground.pixel_size * math.sqrt(cell_area) if ground and np.isfinite(cell_area) else None
        band = self.header.bands[0]
        self.is_density = bool(ground and _DENSITY.search(f"{band.label.name} {band.unit}"))
        self._ground = ground if self.is_density else None

    def read(self, window: Window) -> People:
        """Return the people in a window of the map."""
        people, points = np.zeros((2, window.size))
        known = np.zeros(window.size, bool)
        step = max(1, int(math.sqrt(_POINTS_AT_A_TIME) / self._split))
        with closing(Raster(self.header.path, [1])) as raster:
            for part in (part for cells in self.cells_under(window) for part in cells.split(step, step)):
                checkpoint()
                counts, is_count = counts_in(raster, part, self.header.bands[0])
                columns, rows = (np.floor(each) - at for each, at in zip(self._points(part), (window.left, window.top)))
                inside = (rows >= 0) & (rows < window.rows) & (columns >= 0) & (columns < window.columns)
                pixels = (rows[inside] * window.columns + columns[inside]).astype(np.int64)
                people += np.bincount(pixels, self._at_points(counts)[inside], window.size)
                points += np.bincount(pixels, minlength=window.size)
                known[pixels[self._at_points(is_count)[inside]]] = True
        if self._ground:
            people *= self._ground.pixel_hectares(window).ravel() / 100 / np.maximum(points, 1)
        else:
            people /= self._split**2
        return People(*(each.reshape(window.shape) for each in (people, points > 0, known)))

    def inhabited(self) -> Bools:
        """Return which places have people, on a lattice over the map."""
        x, x_column, x_row, y, y_column, y_row = self.onto.transform
        across = self.onto.columns / _LATTICE
        down = self.onto.rows / _LATTICE
        transform = x, x_column * across, x_row * down, y, y_column * across, y_row * down
        lattice = Grid(_LATTICE, _LATTICE, transform, self.onto.crs)
        with closing(Raster(self.header.path, [1], Alignment(lattice))) as raster:
            return np.asarray(counts_in(raster, lattice.window, self.header.bands[0])[0] > 0)

    def cells_under(self, window: Window) -> list[Window]:
        """Return the windows of cells under a window of the map: one, or one on each side of the antimeridian."""
        return cells_under(self.onto, window, self.header.grid, 1)

    def _at_points(self, cells: np.ndarray) -> np.ndarray:
        return cells.repeat(self._split, 0).repeat(self._split, 1)

    def _points(self, cells: Window) -> list[Floats]:
        """Return the map's columns and rows of the points, each found from the corners of its own cell alone."""
        corners = np.meshgrid(np.arange(cells.left, cells.right + 1.0), np.arange(cells.top, cells.bottom + 1.0))
        shares = (np.arange(self._split) + 0.5) / self._split
        points = []
        for values in pixels_on(self.header.grid, self.onto, *(each.ravel() for each in corners)):
            values = values.reshape(corners[0].shape)
            for _ in range(2):
                values = (values[:, :-1, None] * (1 - shares) + values[:, 1:, None] * shares).reshape(len(values), -1).T
            points.append(values)
        return points


def counts_in(raster: Raster, window: Window, tags: BandHeader) -> tuple[Floats, Bools]:
    """Return the values of a population raster, with 0 for no data, and where it has data."""
    (stored,), unmasked = raster.read(window)
    is_count = (stored == 0) | has_data(stored, raster.tags[0]) & (stored > 0)
    # No cell has as many people as its type can hold, so that is fill which has lost its tag.
    is_count &= stored < _LARGEST.get(tags.kind, _MOST_IN_A_CELL)
    if unmasked is not None:
        is_count &= unmasked
    return np.where(is_count, stored, 0).astype(float) * tags.scale, is_count


def cells_under(grid: Grid, window: Window, own: Grid, margin: int) -> list[Window]:
    """Return the windows of `own` under a window of `grid`, with a `margin`. There are two across the antimeridian."""
    steps = np.linspace(0, 1, _STEPS)
    places = np.meshgrid(window.left + steps * window.columns, window.top + steps * window.rows)
    columns, rows = pixels_on(grid, own, *(each.ravel() for each in places))
    if not np.isfinite([columns, rows]).all():
        return []
    columns = np.sort(columns)
    widest = int(np.diff(columns).argmax()) + 1
    spans = [(columns[0], columns[-1])]
    if columns[widest] - columns[widest - 1] > _ROUND_THE_WORLD * np.ptp(columns):
        # The edge of the world lies between two of the places.
        step = (np.ptp(columns[:widest]) + np.ptp(columns[widest:])) / (_STEPS - 3)
        spans = [(columns[0] - step, columns[widest - 1]), (columns[widest], columns[-1] + step)]
    top = math.floor(rows.min())
    height = math.ceil(rows.max()) - top
    windows = [Window(top, math.floor(left), height, math.ceil(right) - math.floor(left)) for left, right in spans]
    return [cells for each in windows if (cells := each.grown(margin).overlap(own.window)).size]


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
