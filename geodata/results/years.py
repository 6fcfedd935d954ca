"""Reads a raster of the year in which land was first built-up: as strata, or as the map of one year."""

from __future__ import annotations

import os

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.log import Log
from ..rasters.grid import Window
from ..rasters.header import read_header
from ..rasters.probe import probe
from .maps import Classes, ClassRaster
from .outputs import PathLike
from .raster_writer import Content

NO_YEAR = 65535
YEARS = Content(["year first built-up"], "uint16", NO_YEAR)
NEW, BEFORE, NEVER = STRATA = 2, 1, 0  # the codes of the map and of the reference
EARLIEST, LATEST = 1000, 9999


def holds_years(path: PathLike) -> bool:
    header = read_header(os.fspath(path))
    if "BUILTUP_KIND" in header.metadata:
        return "BUILTUP_YEARS" in header.metadata
    values = probe(header.path, [1])[1]
    return bool(values.size and ((values >= 1900) & (values <= 2100) & (values % 1 == 0)).all())


class YearRaster(ClassRaster):
    """Land of the `first` year counts as built before."""

    def __init__(self, path: PathLike, log: Log) -> None:
        super().__init__(path, log, finds_only_class=False)
        listed = self.header.metadata.get("BUILTUP_YEARS")
        years = [float(year) for year in listed.split(",")] if listed else probe(self.header.path, [1])[1].tolist()
        self.first, self.last = int(min(years, default=0)), int(max(years, default=0))

    def years(self, window: Window) -> tuple[np.ndarray, Bools]:
        """Return any window, and where it has data."""
        inside = window.overlap(self.grid.window)
        years, valid = np.zeros(window.shape, np.uint16), np.zeros(window.shape, bool)
        if inside.size:
            values, known = self.values(inside)
            known = known & (values != NO_YEAR)
            years[inside.within(window)], valid[inside.within(window)] = np.where(known, values, 0), known
        return years, valid

    def strata(self, window: Window) -> list[Bools]:
        """Return the pixels of each of the `STRATA`."""
        years, valid = self.years(window)
        return [years > self.first, (years > 0) & (years <= self.first), valid & (years == 0)]


class MapOfYear:
    """What was built-up by a year."""

    def __init__(self, raster: YearRaster, year: int) -> None:
        self._raster, self._year, self.panel_columns = raster, year, raster.panel_columns

    def expect_panels(self, columns: int) -> None:
        self._raster.expect_panels(columns)

    def read(self, window: Window) -> Classes:
        years, valid = self._raster.years(window)
        return Classes((years > 0) & (years <= self._year), valid)
