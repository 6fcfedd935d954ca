"""Reads a raster of the year in which land was first built-up: as years, or as strata."""

from __future__ import annotations

import os

import numpy as np

from ...core.support.arrays import Bools, Floats
from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..files.outputs import PathLike
from ..rasters.grid import Grid, Window
from ..rasters.header import read_header
from ..rasters.probe import probe
from . import provenance
from .maps import ClassRaster
from .raster_writer import Content
from .tagged_zeros import are_years

NO_YEAR = 65535
YEARS = Content(["year first built-up"], "uint16", NO_YEAR)
NEW, BEFORE, NEVER = STRATA = 2, 1, 0  # the codes of the map and of the reference
EARLIEST, LATEST = 1000, 9999
# The year in which land was lost is a file of the kind `LOSSES`. The raster of years says if it has one beside it.
LOSSES, HAS_LOSSES = "losses", "BUILTUP_HAS_LOSSES"
HAS_GAPS = "BUILTUP_HAS_GAPS"  # land vanished and came back in the maps that it was made from


def losses_path(path: PathLike) -> str:
    """Return the path of the raster of lost land that goes with a raster of years."""
    return os.path.splitext(os.fspath(path))[0] + ".lost.tif"


def losses_of(path: PathLike) -> str | None:
    """Return the raster of lost land that belongs to a result, if there is one."""
    has_losses = HAS_LOSSES in provenance.metadata_of(os.fspath(path)) and os.path.isfile(losses_path(path))
    return losses_path(path) if has_losses else None


def holds_years(path: PathLike, band: int | None = None) -> bool:
    """Return whether a raster holds years, judged by our metadata or else by a sample of its values."""
    header = read_header(os.fspath(path))
    if "BUILTUP_KIND" in header.metadata:
        return "BUILTUP_YEARS" in header.metadata
    return are_years(probe(header.path, [band or 1])[band or 1])


class YearRaster(ClassRaster):
    """The year in which each pixel was first built-up. Land of the `first` year counts as built before."""

    def __init__(
        self, path: PathLike, log: Log, grid: Grid | None = None, *, band: int | None = None, parameter: str = "BAND"
    ) -> None:
        super().__init__(path, log, grid, finds_only_class=False, band=band, parameter=parameter)
        listed = self.header.metadata.get("BUILTUP_YEARS") or self.header.metadata.get("BUILTUP_YEARS_LOST")
        self._listed = [float(year) for year in listed.split(",")] if listed else []
        self._listed = self.own_years()
        self._losses: YearRaster | None = None
        self.first, self.last = int(min(self._listed, default=0)), int(max(self._listed, default=0))

    def own_years(self) -> list[float]:
        """Return the years that the raster lists or, if it is not ours, all that occur in it."""
        if self._listed:
            return self._listed
        found: set[float] = set()
        for window in self.grid.window.split(256, self.panel_columns):
            checkpoint()
            found.update(np.unique(self.exact_years(window)[0]).tolist())
        for stray in sorted(year for year in found - {0} if not EARLIEST <= year <= LATEST):
            raise BuiltupError(
                tr(
                    "{name} holds the value {value:g}, which is not a year; make it no data.",
                    name=self.name,
                    value=stray,
                )
            )
        return sorted(found - {0})

    def open_losses(self, log: Log) -> YearRaster | None:
        """Return the raster of the year in which land was lost, if any was. It is closed with this raster.

        Warns of losses that the two rasters lack.
        """
        if HAS_GAPS in self.header.metadata:
            log.warn(
                tr(
                    "In the maps from which {name} was made, some land vanishes and comes back. Here it stays "
                    "built-up, so the years between the first and the last have more built-up land than their maps.",
                    name=self.name,
                )
            )
        if HAS_LOSSES not in self.header.metadata:
            return None
        path = losses_path(self.header.path)
        if provenance.metadata_of(path).get("BUILTUP_YEARS_LOST") == self.header.metadata.get("BUILTUP_YEARS"):
            self._losses = YearRaster(path, log, self.grid)
            return self._losses
        log.warn(
            tr(
                "Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; "
                "keep the two files together.",
                name=self.name,
                losses=os.path.basename(path),
            )
        )
        return None

    def close(self) -> None:
        if self._losses:
            self._losses.close()
        super().close()

    def exact_years(self, window: Window) -> tuple[Floats, Bools]:
        """Return the years in any window (0 for never built-up and for no data), and the mask of valid pixels."""
        inside = window.overlap(self.grid.window)
        years, valid = np.zeros(window.shape, np.float32), np.zeros(window.shape, bool)
        if inside.size:
            values, known = self.values(inside)
            known = known & (values != NO_YEAR)
            years[inside.within(window)], valid[inside.within(window)] = np.where(known, values, 0), known
        return years, valid

    def years(self, window: Window) -> tuple[np.ndarray, Bools]:
        """Return the same as `exact_years`, rounded down to whole years."""
        years, valid = self.exact_years(window)
        return years.astype(np.uint16), valid

    def strata(self, window: Window) -> list[Bools]:
        """Return the pixels of each of the `STRATA`."""
        years, valid = self.years(window)
        is_built = (years > 0) & (years <= self.last)
        return [is_built & (years > self.first), is_built & (years <= self.first), valid & ~is_built]
