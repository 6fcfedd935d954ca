"""Sets a sheared grid upright, such as Mollweide's far from its central meridian, where a disc is stored slanted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.support.arrays import Integers
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.ground import shear_of

_NOTICEABLE = 0.02  # columns for each row


@dataclass(frozen=True)
class Upright:
    """A `grid` whose rows are those of the `stored` one, each moved right by its `shifts`, so no pixel is lost."""

    stored: Grid
    grid: Grid
    shifts: Integers

    @classmethod
    def of(cls, stored: Grid) -> Upright:
        """Return the upright form of a grid that has a coordinate system. Most grids are upright already."""
        shear = shear_of(stored, stored.rows // 2, stored.columns // 2)
        if not abs(shear) > _NOTICEABLE:
            return cls(stored, stored, np.zeros(stored.rows, np.int64))
        shifts = np.rint(shear * (np.arange(stored.rows) + 0.5)).astype(np.int64)
        least = int(shifts.min())
        x, x_column, x_row, y, y_column, y_row = stored.transform
        transform = (
            x + least * x_column,
            x_column,
            x_row - shear * x_column,
            y + least * y_column,
            y_column,
            y_row - shear * y_column,
        )
        upright_grid = Grid(stored.rows, stored.columns + int(np.ptp(shifts)), transform, stored.crs)
        return cls(stored, upright_grid, shifts - least)

    def from_stored(self, values: np.ndarray) -> np.ndarray:
        """Return the pixels on the upright grid, with 0 beside them."""
        if self.grid is self.stored:
            return values
        moved = np.zeros(self.grid.window.shape, values.dtype)
        for row, shift in enumerate(self.shifts):
            moved[row, shift : shift + self.stored.columns] = values[row]
        return moved

    def to_stored(self, values: np.ndarray) -> np.ndarray:
        """Return the pixels on the stored grid."""
        if self.grid is self.stored:
            return values
        return np.stack([row[shift : shift + self.stored.columns] for row, shift in zip(values, self.shifts)])
