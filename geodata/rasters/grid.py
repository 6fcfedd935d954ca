"""Pixel grids, and windows on them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .gdal_calls import same_crs

MAX_PIXELS = 20_000_000_000
MAX_SIDE = 500_000
_NO_TRANSFORM = (0.0, 1.0, 0.0, 0.0, 0.0, 1.0)


class Window(NamedTuple):
    """A rectangle of pixels on a grid. `bottom` and `right` are exclusive."""

    top: int
    left: int
    rows: int
    columns: int

    @property
    def bottom(self) -> int:
        return self.top + self.rows

    @property
    def right(self) -> int:
        return self.left + self.columns

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def size(self) -> int:
        return self.rows * self.columns

    def grown(self, margin: int) -> Window:
        """Return the window with `margin` pixels added on every side."""
        return Window(self.top - margin, self.left - margin, self.rows + 2 * margin, self.columns + 2 * margin)

    def overlap(self, other: Window) -> Window:
        """Return the shared part, whose size is 0 if there is none."""
        top = max(self.top, other.top)
        left = max(self.left, other.left)
        bottom = min(self.bottom, other.bottom)
        right = min(self.right, other.right)
        return Window(top, left, max(bottom - top, 0), max(right - left, 0))

    def back_to_blocks(self, rows: int, columns: int) -> Window:
        """Return the window grown up and to the left, to a corner of the grid's blocks of that size."""
        top = self.top - self.top % rows
        left = self.left - self.left % columns
        return Window(top, left, self.bottom - top, self.right - left)

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Return the slices that select this window from an array that covers `outer`."""
        top = self.top - outer.top
        left = self.left - outer.left
        return slice(top, top + self.rows), slice(left, left + self.columns)

    def lattice(self, step: int) -> tuple[slice, slice]:
        """Return the slices that select every `step`th row and column of the grid from this window's array."""
        return slice(-self.top % step, None, step), slice(-self.left % step, None, step)

    def on_lattice(self, mask: np.ndarray, step: int) -> tuple[np.ndarray, np.ndarray]:
        """Return the rows and columns of the true pixels of `mask` that lie on that lattice."""
        down, across = self.lattice(step)
        rows, columns = np.nonzero(mask[down, across])
        return rows * step + down.start, columns * step + across.start

    def split(self, rows: int, columns: int) -> Iterator[Window]:
        """Yield pieces of at most that size, row by row."""
        for top in range(self.top, self.bottom, rows):
            for left in range(self.left, self.right, columns):
                yield Window(top, left, min(rows, self.bottom - top), min(columns, self.right - left))


@dataclass(frozen=True)
class Grid:
    """The size and georeferencing of a raster.

    `transform` is GDAL's six-number geotransform from pixels to coordinates. `crs` is WKT, or empty if there is none.
    """

    rows: int
    columns: int
    transform: tuple[float, ...]
    crs: str

    @classmethod
    def of(cls, dataset: Any) -> Grid:
        """Return the grid of a GDAL dataset. An unusable geotransform counts as no georeferencing."""
        transform = tuple(dataset.GetGeoTransform())
        if transform[1] * transform[5] == transform[2] * transform[4] or not all(map(math.isfinite, transform)):
            transform = _NO_TRANSFORM
        crs = dataset.GetSpatialRef() if transform != _NO_TRANSFORM else None
        return cls(dataset.RasterYSize, dataset.RasterXSize, transform, crs.ExportToWkt(["FORMAT=WKT2"]) if crs else "")

    def __post_init__(self) -> None:
        if self.rows * self.columns > MAX_PIXELS or max(self.rows, self.columns) > MAX_SIDE:
            raise BuiltupError(
                tr(
                    "The raster is {columns:,} x {rows:,} pixels, past the limit of {pixels:,} pixels or {side:,} "
                    "a side; clip it into parts.",
                    columns=self.columns,
                    rows=self.rows,
                    pixels=MAX_PIXELS,
                    side=MAX_SIDE,
                )
            )

    @property
    def window(self) -> Window:
        """The window that covers the whole grid."""
        return Window(0, 0, self.rows, self.columns)

    @property
    def is_located(self) -> bool:
        """Whether the grid has a geotransform."""
        return self.transform != _NO_TRANSFORM

    @property
    def shown(self) -> Grid:
        """The grid as QGIS draws it. QGIS puts a raster without georeferencing below the x axis."""
        return self if self.is_located else replace(self, transform=(0, 1, 0, 0, 0, -1))

    @property
    def is_mirrored(self) -> bool:
        """Whether a map shows the image mirrored, as it does one whose rows run from south to north."""
        return self.transform[1] * self.transform[5] > self.transform[2] * self.transform[4]

    @property
    def pixel_area(self) -> float:
        """The area of a pixel in map units."""
        determinant = self.transform[1] * self.transform[5] - self.transform[2] * self.transform[4]
        return abs(determinant)

    def to_map(self, column: Any, row: Any) -> tuple[Any, Any]:
        """Return the coordinates of pixel positions, where (0, 0) is the top left corner."""
        x, x_column, x_row, y, y_column, y_row = self.transform
        return x + column * x_column + row * x_row, y + column * y_column + row * y_row

    def to_pixels(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Return the fractional (column, row) of map coordinates."""
        x0, x_column, x_row, y0, y_column, y_row = self.transform
        determinant = x_column * y_row - x_row * y_column
        east = x - x0
        north = y - y0
        return (east * y_row - north * x_row) / determinant, (north * x_column - east * y_column) / determinant

    def crop(self, window: Window) -> Grid:
        """Return the grid of a window, which may reach beyond this grid."""
        x, y = self.to_map(window.left, window.top)
        return Grid(window.rows, window.columns, (x, *self.transform[1:3], y, *self.transform[4:]), self.crs)

    def corners_on(self, other: Grid) -> tuple[np.ndarray, np.ndarray]:
        """Return the columns and rows, on a grid of the same CRS, of the corners: the top two, then the bottom two."""
        columns = np.array([0, self.columns, 0, self.columns])
        rows = np.array([0, 0, self.rows, self.rows])
        return other.to_pixels(*self.to_map(columns, rows))

    def matches(self, other: Grid) -> bool:
        """Return whether two grids have the same pixels, to within a hundredth of a pixel."""
        if (self.rows, self.columns) != (other.rows, other.columns):
            return False
        return np.allclose(self.corners_on(other), other.corners_on(other), 0, 0.01) and same_crs(self.crs, other.crs)

    def stamp(self, dataset: Any) -> None:
        """Set a new dataset's geotransform and CRS to those of this grid."""
        if self.is_located:
            dataset.SetGeoTransform(self.transform)
        if self.crs:
            dataset.SetProjection(self.crs)
