"""Reads a raster of the year in which land was first built-up, with its losses: as years, as maps, or as strata."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import NamedTuple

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
from ..styles.legends import listed_years, plain_year
from . import provenance
from .class_survey import listed
from .maps import Classes, ClassRaster
from .raster_writer import Content
from .tagged_zeros import are_years

NO_YEAR = 65535
YEARS = Content(["year first built-up"], "uint16", NO_YEAR)
NEW = 2
BEFORE = 1
NEVER = 0
STRATA = NEW, BEFORE, NEVER  # the codes of the map and of the reference
EARLIEST = 1000
LATEST = 9999
# The year in which land was lost is a file of the kind `LOSSES`. The raster of years says if it has one beside it.
LOSSES = "losses"
HAS_LOSSES = "BUILTUP_HAS_LOSSES"
HAS_GAPS = "BUILTUP_HAS_GAPS"  # land vanished and came back in the maps that it was made from
LEFT_OUT = "BUILTUP_LEFT_OUT"  # the area that is built-up in the last year, and no data for lack of earlier images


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


class History(NamedTuple):
    """The years in which each pixel of a window was `built` and `lost`. Both are 0 for never, and for no data."""

    built: Floats
    lost: Floats
    valid: Bools


class YearRaster(ClassRaster):
    """The year in which each pixel was first built-up and, from the file beside it, the year in which it was lost.

    `years` are those that the raster lists or, if it is not ours, all that occur in it. `period` is the first and the
    last of them; set it to get the `strata` of other years.
    """

    def __init__(
        self,
        path: PathLike,
        log: Log,
        grid: Grid | None = None,
        *,
        band: int | None = None,
        parameter: str = "BAND",
        losses: str | None = None,
    ) -> None:
        """`losses` is the raster of lost land, if it is not in its usual place."""
        super().__init__(path, log, grid, finds_only_class=False, band=band, parameter=parameter)
        self._losses: ClassRaster | None = None
        try:
            self.years = listed_years(self.header.metadata) or self._years_found()
            self._losses = self._open_losses(losses or losses_path(path), log)
        except BaseException:
            self.close()
            raise
        self.period = (min(self.years, default=0), max(self.years, default=0))

    @property
    def has_losses(self) -> bool:
        return self._losses is not None

    @property
    def left_out(self) -> float:
        """The built-up area of the last year that has no data in the raster, in hectares or else in pixels."""
        return float(self.header.metadata.get(LEFT_OUT, 0))

    def ignore_losses(self) -> None:
        """Read lost land as built-up from now on."""
        if self._losses:
            self._losses.close()
        self._losses = None

    def warn_of_gaps(self, log: Log) -> None:
        """Warn if the years between the first and the last are not as in the maps that the raster was made from."""
        if HAS_GAPS in self.header.metadata:
            log.warn(
                tr(
                    "In the maps from which {name} was made, some land vanishes and comes back. Here it stays "
                    "built-up, so the years between the first and the last have more built-up land than their maps. "
                    "Give the maps themselves to measure those years.",
                    name=self.name,
                )
            )

    def look_over(self, log: Log) -> None:
        """Record how a raster that the user gave is read."""
        words = [tr("years of building: {years}", years=listed(self.years)), tr("0 is never built-up")]
        log.read(self.label, "; ".join(words + [tr("with lost land")] * self.has_losses))

    def history(self, window: Window) -> History:
        """Return the years of building and of loss in any window, as the files store them."""
        built, valid = _years_in(self, window)
        lost = _years_in(self._losses, window)[0] if self._losses else np.zeros_like(built)
        return History(built, lost, valid)

    def maps(self, window: Window, years: Sequence[float]) -> list[Classes]:
        """Return the built-up map of each of some years. Land stands from its year of building until it is lost."""
        built, lost, valid = self.history(window)
        built[built == 0] = np.inf
        lost[lost == 0] = np.inf
        return [Classes((built <= year) & (lost > year), valid) for year in np.array(years, np.float32)]

    def strata(self, window: Window) -> list[Bools]:
        """Return the pixels of each of the `STRATA` in the `period`. Land that was built and lost again is not new."""
        first, last = self.maps(window, self.period)
        return [last.builtup & ~first.builtup, first.builtup, first.valid & ~first.builtup & ~last.builtup]

    def close(self) -> None:
        self.ignore_losses()
        super().close()

    def _years_found(self) -> list[float]:
        found: set[float] = set()
        for window in self.grid.window.split(256, self.panel_columns):
            checkpoint()
            found.update(np.unique(_years_in(self, window)[0]).tolist())
        for stray in sorted(year for year in found - {0} if not EARLIEST <= year <= LATEST):
            raise BuiltupError(
                tr(
                    "{name} holds the value {value:g}, which is not a year; make it no data.",
                    name=self.name,
                    value=stray,
                )
            )
        # 2010.8 is 2010.800049 in 32 bits.
        return [plain_year(float(str(np.float32(year)))) for year in sorted(found - {0})]

    def _open_losses(self, path: str, log: Log) -> ClassRaster | None:
        if HAS_LOSSES not in self.header.metadata:
            return None
        metadata = provenance.metadata_of(path)
        if metadata.get("BUILTUP_KIND") == LOSSES and listed_years(metadata) == self.years:
            return ClassRaster(path, log, self.grid, finds_only_class=False)
        log.warn(
            tr(
                "Some land in {name} was lost again, but {losses} is not beside it, so that land counts as built-up; "
                "keep the two files together.",
                name=self.name,
                losses=os.path.basename(path),
            )
        )
        return None


def _years_in(raster: ClassRaster, window: Window) -> tuple[Floats, Bools]:
    inside = window.overlap(raster.grid.window)
    years = np.zeros(window.shape, np.float32)
    valid = np.zeros(window.shape, bool)
    if inside.size:
        values, known = raster.values(inside)
        known = known & (values != NO_YEAR)
        years[inside.within(window)] = np.where(known, values, 0)
        valid[inside.within(window)] = known
    return years, valid
