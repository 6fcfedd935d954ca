"""Reads finished maps and other rasters of classes, on any grid."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence
from collections.abc import Set as AbstractSet
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..files.outputs import PathLike
from ..rasters.grid import Grid, Window
from ..rasters.ground import Ground
from ..rasters.header import Header, read_header
from ..rasters.raster import PANEL_COLUMNS, Raster, has_data
from ..rasters.warping import Alignment
from .class_survey import ClassSurvey
from .raster_writer import NO_DATA
from .tagged_zeros import is_share_or_years, values_beside_tagged_zero, warn_of_open_zeros

_LISTED_BANDS = 5


class Classes(NamedTuple):
    """A window of a built-up map, as two masks. No-data pixels are never built-up."""

    builtup: Bools
    valid: Bools


class ClassRaster:
    """Reads one band of a raster of classes. On another `grid`, each pixel takes the class under its centre.

    If the raster holds a single class, that is its `only_class`, and all other pixels are read as 0. Without a `band`
    the first is read, and a warning names the `parameter` that chooses another.
    """

    def __init__(
        self,
        path: PathLike,
        log: Log,
        grid: Grid | None = None,
        finds_only_class: bool = True,
        *,
        band: int | None = None,
        parameter: str = "BAND",
    ) -> None:
        self.header = read_header(os.fspath(path))
        self.band = band or 1
        self.name = self.header.name
        self.grid = grid or self.header.grid
        self.tag = self.header.band(self.band).no_data
        if not band and len(self.header.data_bands) > 1:
            log.warn(first_band_doubt(self.header, parameter))
        if self.grid.crs and not self.header.grid.crs and self.header.grid.is_located:
            log.warn(
                tr(
                    "{name} has no coordinate system, so it is taken to have the map's. Check that this is right.",
                    name=self.name,
                )
            )
        is_ours = "BUILTUP_KIND" in self.header.metadata
        self._check_kind(log)
        self.only_class = _only_class(self.header, self.band) if finds_only_class and not is_ours else None
        self.zero_is_open = self.tag == 0 and bool(
            self.only_class or self._is_zero_open(values_beside_tagged_zero(self.header, self.band), log)
        )
        if self.zero_is_open:
            warn_of_open_zeros(self.name, log)
        elif self.only_class:
            log.warn(
                tr(
                    "{name} holds only the class {value:g}, so all the rest is read as other land; if some of "
                    "it is truly no data, give other land the value 0 and built-up land 1.",
                    name=self.name,
                    value=self.only_class,
                )
            )
        self.label = self.name
        if band and len(self.header.data_bands) > 1:
            self.label = f"{self.name}, {self.header.band(band).label.name or band}"
        self._unseen: list[float] = []
        alignment = Alignment(self.grid, ignores_tag=bool(self.only_class) or self.zero_is_open)
        self._raster = Raster(self.header.path, [self.band], alignment)
        self.panel_columns = self.grid.columns if self._raster.reads_whole_rows else PANEL_COLUMNS

    def _check_kind(self, log: Log) -> None:
        """Warn if the raster is one of ours that holds something else than is wanted."""

    def _is_zero_open(self, others: np.ndarray, log: Log) -> bool:
        """Return whether a 0 that is tagged as no data is open land, judged by the raster's other values."""
        return is_share_or_years(others)

    def look_over_classes(self, builtup: Collection[float], log: Log) -> ClassSurvey:
        """Leave out the classes of cloud and fill from now on, warn of what is odd, and record what was understood."""
        survey = ClassSurvey.of(self.values, self.grid.window)
        unseen = set()
        if "BUILTUP_KIND" not in self.header.metadata and not (self.only_class or self.zero_is_open):
            unseen = survey.unseen(self.header, self.band, builtup, log)
        self._unseen = sorted(unseen)
        if self.tag is None and NO_DATA not in builtup:
            unseen.add(NO_DATA)
        no_data = unseen & survey.pixels.keys()
        if self.tag is not None and np.isfinite(self.tag) and not self.zero_is_open:
            no_data.add(self.tag)
        survey.warn_of_blends(self.label, builtup, log)
        log.read(self.label, survey.in_words(builtup, no_data))
        return survey

    def ground(self, log: Log) -> Ground | None:
        """Return the ground areas of the pixels, or None, with a warning, if the grid has no CRS."""
        ground = Ground.of(self.grid)
        if ground is None:
            log.warn(tr("The map has no coordinate system, so its areas are in pixels; assign one to get hectares."))
        return ground

    def expect_panels(self, columns: int) -> None:
        """Size the cache for tiles that are read row by row, in panels this many columns wide."""
        self._raster.expect_panels(columns)

    def values(self, window: Window) -> tuple[np.ndarray, Bools]:
        """Return the stored values of a window inside the grid, and where they are data."""
        (values,), unmasked = self._raster.read(window)
        if self.only_class:
            is_class = has_data(values, self.tag) & (values > 0)
            return np.where(is_class if unmasked is None else is_class & unmasked, values, 0), values != -np.inf
        known = has_data(values, None if self.zero_is_open else self._raster.tags[0])
        if values.dtype.kind != "u" and values.itemsize > 1:
            known &= values > -9998
        if self._unseen:
            known &= ~np.isin(values, self._unseen)
        return values, known if unmasked is None else known & unmasked

    def close(self) -> None:
        self._raster.close()


def first_band_doubt(header: Header, parameter: str) -> str:
    """Return the warning that only the first of several bands is used, and that `parameter` chooses another."""
    names = [
        f"{number}: {header.band(number).label.name or header.band(number).year or '?'}" for number in header.data_bands
    ]
    band_listing = ", ".join(names if len(names) <= _LISTED_BANDS else [*names[: _LISTED_BANDS - 1], "...", names[-1]])
    return tr(
        "{name} has several bands ({bands}), and the first band is used; set {parameter} to choose another.",
        name=header.name,
        bands=band_listing,
        parameter=parameter,
    )


def _only_class(header: Header, band: int) -> float | None:
    """Return the one value of a raster that marks built-up land and leaves the rest blank."""
    tag = header.band(band).no_data
    found = set()
    has_blanks = False
    with closing(Raster(header.path, [band])) as raster:
        for window in raster.grid.window.split(256, PANEL_COLUMNS):
            (values,), unmasked = raster.read(window)
            known = has_data(values, tag) & (values > -9998) & (True if unmasked is None else unmasked)
            if known.any():
                found |= {float(values[known].min()), float(values[known].max())}
            has_blanks |= not known.all()
            is_mask = found == {0, 255} and tag is None  # as image editors save one
            if len(found) > 1 and not (is_mask and np.isin(values, (0, 255)).all()):
                return None
    return max(found) if found and max(found) > 0 and (has_blanks or len(found) > 1) else None


class BuiltupMap(ClassRaster):
    """A map of 1 for built-up and 0 for other land; or, with `builtup_values`, any raster of classes."""

    builtup_values: Sequence[float] = ()
    classes: AbstractSet[float] = frozenset()  # those that `look_over` saw

    def _check_kind(self, log: Log) -> None:
        if self.header.metadata.get("BUILTUP_KIND") in ("doubt", "bare"):
            log.warn(tr("{name} marks doubtful or bare land, but is read as a built-up map; check it.", name=self.name))

    def look_over(self, log: Log) -> None:
        """Check a map that the user gave, and record how it is read."""
        survey = self.look_over_classes(self.builtup_values or [self.only_class or 1], log)
        self.classes = survey.pixels.keys() - self._unseen

    def read(self, window: Window) -> Classes:
        """Return the built-up and valid pixels of any window. Pixels outside the grid are no data."""
        inside = window.overlap(self.grid.window)
        classes = Classes(np.zeros(window.shape, bool), np.zeros(window.shape, bool))
        if not inside.size:
            return classes
        values, known = self.values(inside)
        if self.builtup_values:
            valid = known if self.tag is not None or NO_DATA in self.builtup_values else known & (values != NO_DATA)
            builtup = valid & np.isin(values, self.builtup_values)
        else:
            builtup = known & (values == (self.only_class or 1))
            valid = builtup | known & (values == 0)
        stray = values[known & ~valid]
        if (stray != NO_DATA).any():
            raise BuiltupError(
                tr(
                    "{name} holds the value {value:g}, so it is not a map of 1 for built-up and 0 for other land; "
                    "make one with a method, or with 'Threshold a score'.",
                    name=self.name,
                    value=stray[stray != NO_DATA][0],
                )
            )
        classes.builtup[inside.within(window)] = builtup
        classes.valid[inside.within(window)] = valid
        return classes
