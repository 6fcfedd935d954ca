"""Reads a built-up map for each of some years: from a file for each, or from one raster of years."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ...core.support.log import Log
from ..rasters.grid import Grid, Window
from ..rasters.ground import Ground
from .maps import BuiltupMap, Classes
from .years import YearRaster


class MapSeries(Protocol):
    """The interface of a series of built-up maps on one grid. `years` are in ascending order."""

    years: Sequence[float]
    grid: Grid
    panel_columns: int

    def read(self, window: Window) -> list[Classes]:
        """Return each year's map in any window."""

    def ground(self, log: Log) -> Ground | None:
        """Return the ground areas of the pixels, or None, with a warning, if the grid has no CRS."""


class SeparateMaps:
    """A `MapSeries` of maps that are open on one grid."""

    def __init__(self, maps: Sequence[BuiltupMap], years: Sequence[float]) -> None:
        self._maps, self.years, self.grid = maps, years, maps[0].grid
        self.panel_columns = max(each.panel_columns for each in maps)
        for each in maps:
            each.expect_panels(self.panel_columns)

    def read(self, window: Window) -> list[Classes]:
        return [each.read(window) for each in self._maps]

    def ground(self, log: Log) -> Ground | None:
        return self._maps[0].ground(log)


class MapsOfYears:
    """A `MapSeries` from a raster of years. Land is built-up from its `built` year until its `lost` year."""

    def __init__(self, built: YearRaster, lost: YearRaster | None, years: Sequence[float]) -> None:
        self._built, self._lost, self.years = built, lost, years
        self.grid, self.panel_columns = built.grid, built.panel_columns

    def read(self, window: Window) -> list[Classes]:
        built, valid = self._built.exact_years(window)
        lost = self._lost.exact_years(window)[0] if self._lost else np.zeros_like(built)
        built[built == 0], lost[lost == 0] = np.inf, np.inf
        return [Classes((built <= year) & (lost > year), valid) for year in np.array(self.years, np.float32)]

    def ground(self, log: Log) -> Ground | None:
        return self._built.ground(log)
