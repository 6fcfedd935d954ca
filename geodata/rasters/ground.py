"""Measures true areas on the ground, which differ from map areas in degrees, in feet and in Web Mercator."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from osgeo import osr

from ...core.support.arrays import Bools, Floats, serial_product
from ...core.support.errors import BuiltupError
from .gdal_calls import Checked, crs_from
from .grid import Grid, Window

LANDSAT_PIXEL = 30.0  # metres, assumed where a grid is not georeferenced
_NODES = 33
_EVEN = 1e-3  # pixels that differ less in area, as across a tile in UTM, are simply counted
_SIMPSON = np.array([1, 4, 1]) / 6


class Ground:
    """The hectares of each pixel: measured on the ellipsoid at a lattice of pixels, and interpolated between."""

    def __init__(self, grid: Grid, node_rows: Floats, node_columns: Floats, hectares: Floats) -> None:
        self._row_weights = _interpolation(grid.rows, node_rows)
        self._column_weights = _interpolation(grid.columns, node_columns)
        self._hectares = hectares
        self.pixel_size = math.sqrt(float(np.median(hectares)) * 10_000)

    @classmethod
    @lru_cache(maxsize=8)  # the dates of a series share a few grids
    def of(cls, grid: Grid) -> Ground | None:
        """Measure the pixels of a grid. Return None if the grid cannot be located on the Earth."""
        if not grid.crs:
            return None
        crs = crs_from(grid.crs)
        rows, columns = (np.linspace(0, size - 1, min(size, _NODES)) for size in (grid.rows, grid.columns))
        if crs.IsLocal():
            square_metres = np.full((len(rows), len(columns)), grid.pixel_area)
            return cls(grid, rows, columns, square_metres * crs.GetLinearUnits() ** 2 / 10_000)
        try:
            with Checked(str):
                square_metres = _pixel_areas(grid, crs, *np.meshgrid(columns, rows))
        except BuiltupError:
            return None
        measurable = np.isfinite(square_metres).all() and square_metres.max() > 0
        return cls(grid, rows, columns, square_metres / 10_000) if measurable else None

    def hectares(self, window: Window, masks: Sequence[Bools], counts: Sequence[int]) -> list[float]:
        """Return the hectares of the true pixels in each mask of `window`. `counts` are their pixel counts."""
        top, left, rows, columns = window
        down = [top, top + (rows - 1) // 2, top + rows - 1]
        across = [left, left + (columns - 1) // 2, left + columns - 1]
        spots = self._row_weights.take(down, 0).dot(self._hectares).dot(self._column_weights.take(across, 0).T)
        areas = spots.ravel().tolist()
        if max(areas) - min(areas) < _EVEN * areas[4]:
            mean = float(_SIMPSON.dot(spots).dot(_SIMPSON))
            return [count * mean for count in counts]
        row_areas, weights = self._factors(window)
        narrow = weights.astype(np.float32)
        return [float((serial_product(mask.astype(np.float32), narrow) * row_areas).sum()) for mask in masks]

    def pixel_hectares(self, window: Window) -> Floats:
        """Return the area of each pixel of a window, in hectares."""
        down = self._row_weights[window.top : window.bottom]
        across = self._column_weights[window.left : window.right]
        near = np.flatnonzero(down.any(axis=0))
        return serial_product(down[:, near], np.ascontiguousarray(serial_product(across, self._hectares[near].T).T))

    def _factors(self, window: Window) -> tuple[Floats, Floats]:
        weights = self._column_weights[window.left : window.right]
        near = np.flatnonzero(weights.any(axis=0))
        return serial_product(self._row_weights[window.top : window.bottom], self._hectares[:, near]), weights[:, near]


def _interpolation(size: int, nodes: Floats) -> Floats:
    """Return the linear weight of each node for each pixel along an axis."""
    weights_by_node = [np.interp(np.arange(size), nodes, unit) for unit in np.eye(len(nodes))]
    return np.stack(weights_by_node, axis=1)


def pixel_sides(grid: Grid, row: float, column: float) -> tuple[float, float]:
    """Return the metres from row to row and from column to column at a pixel of a grid that has a `Ground`."""
    crs = crs_from(grid.crs)
    if crs.IsLocal():
        _, x_column, x_row, _, y_column, y_row = (crs.GetLinearUnits() * term for term in grid.transform)
        return math.hypot(x_row, y_row), math.hypot(x_column, y_column)
    with Checked(str):
        above, below, left, right = _geocentric(
            grid, crs, column + np.array([0.5, 0.5, 0, 1]), row + np.array([0, 1, 0.5, 0.5])
        )
    return float(np.linalg.norm(below - above)), float(np.linalg.norm(right - left))


def shear_of(grid: Grid, row: float, column: float) -> float:
    """Return how many columns to the right a pixel lies on the ground, compared with the pixel above it."""
    crs = crs_from(grid.crs)
    if crs.IsLocal():
        return 0.0
    with Checked(str):
        above, below, left, right = _geocentric(
            grid, crs, column + np.array([0.5, 0.5, 0, 1]), row + np.array([0, 1, 0.5, 0.5])
        )
    across = right - left
    return float((below - above) @ across / (across @ across))


def _geocentric(grid: Grid, crs: osr.SpatialReference, columns: Floats, rows: Floats) -> Floats:
    """Return rows of geocentric metres for pixel positions."""
    geographic = crs.CloneGeogCS()
    geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    major = geographic.GetSemiMajor()
    minor = geographic.GetSemiMinor()
    places = np.column_stack(grid.to_map(columns.ravel(), rows.ravel())).tolist()
    angles = np.array(osr.CoordinateTransformation(crs, geographic).TransformPoints(places))
    angles *= geographic.GetAngularUnits()
    on_earth = np.isfinite(angles[:, 0]) & (np.abs(angles[:, 1]) <= np.pi / 2 + 1e-6)
    longitude, latitude = np.where(on_earth, angles[:, :2].T, np.nan)
    normal = major**2 / np.hypot(major * np.cos(latitude), minor * np.sin(latitude))
    axis_distance = normal * np.cos(latitude)
    height = normal * (minor / major) ** 2 * np.sin(latitude)
    return np.column_stack([axis_distance * np.cos(longitude), axis_distance * np.sin(longitude), height])


def _pixel_areas(grid: Grid, crs: osr.SpatialReference, columns: Floats, rows: Floats) -> Floats:
    right, down = np.array([[1, 0, 1, 0], [1, 0, 0, 1]])[:, :, None, None]
    corners = _geocentric(grid, crs, columns + right, rows + down).reshape(4, -1, 3)
    diagonals = np.cross(corners[0] - corners[1], corners[2] - corners[3])
    return (np.linalg.norm(diagonals, axis=1) / 2).reshape(columns.shape)
