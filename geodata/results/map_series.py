"""Reads a built-up map for each of some years: from a file for each, or from one raster of years."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.grid import Grid, Window
from ..rasters.ground import Ground
from .maps import BuiltupMap, Classes
from .years import YearRaster


class MapSeries(Protocol):
    """The interface of a series of built-up maps on one grid. `years` are in ascending order.

    `left_out` is the area that was built-up in the last year, and that its maps are known to show as no data.
    `names` say in messages where each year's map is from.
    """

    years: Sequence[float]
    names: Sequence[str]
    left_out: float
    grid: Grid
    panel_columns: int

    def read(self, window: Window) -> list[Classes]:
        """Return each year's map in any window."""

    def ground(self, log: Log) -> Ground | None:
        """Return the ground areas of the pixels, or None, with a warning, if the grid has no CRS."""


class SeparateMaps:
    """A `MapSeries` of maps that are open on one grid."""

    def __init__(self, maps: Sequence[BuiltupMap], years: Sequence[float]) -> None:
        self._maps = maps
        self.years = years
        self.grid = maps[0].grid
        self.names: Sequence[str] = [each.label for each in maps]
        self.left_out = 0.0
        self.panel_columns = max(each.panel_columns for each in maps)
        for each in maps:
            each.expect_panels(self.panel_columns)

    def read(self, window: Window) -> list[Classes]:
        return [each.read(window) for each in self._maps]

    def ground(self, log: Log) -> Ground | None:
        return self._maps[0].ground(log)


class MapsOfYears:
    """A `MapSeries` from a raster of years."""

    def __init__(self, raster: YearRaster, years: Sequence[float]) -> None:
        self._raster = raster
        self.years = years
        self.names: Sequence[str] = [tr("The map of {year:g}", year=year) for year in years]
        self.left_out = raster.left_out if years[-1] >= raster.period[1] else 0.0
        self.grid = raster.grid
        self.panel_columns = raster.panel_columns

    def read(self, window: Window) -> list[Classes]:
        return self._raster.maps(window, self.years)

    def ground(self, log: Log) -> Ground | None:
        return self._raster.ground(log)
