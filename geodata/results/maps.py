"""Reads finished maps and other rasters of classes, on any grid."""

from __future__ import annotations

import os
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
from .raster_writer import NO_DATA


class Classes(NamedTuple):
    """`builtup` is false wherever `valid` is."""

    builtup: Bools
    valid: Bools


class ClassRaster:
    """The first band of a raster. On another `grid`, each pixel takes the class under its centre.

    Where it holds one class alone, that is its `only_class`, and the rest is read as 0.
    """

    def __init__(self, path: PathLike, log: Log, grid: Grid | None = None, finds_only_class: bool = True) -> None:
        self.header = read_header(os.fspath(path))
        self.name, self.grid = self.header.name, grid or self.header.grid
        self.only_class = (
            _only_class(self.header) if finds_only_class and "BUILTUP_KIND" not in self.header.metadata else None
        )
        if self.only_class and self.header.bands[0].no_data == 0:
            log.warn(
                tr(
                    "The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other "
                    "land; set the tag to another value if some of it is truly no data.",
                    name=self.name,
                )
            )
        elif self.only_class:
            log.warn(
                tr(
                    "{name} holds only the class {value:g}, so all the rest is read as other land; "
                    "give other land the value 0, and built-up land 1, if some of it is truly no data.",
                    name=self.name,
                    value=self.only_class,
                )
            )
        self._raster = Raster(self.header.path, [1], Alignment(self.grid, ignores_tag=bool(self.only_class)))
        self.panel_columns = self.grid.columns if self._raster.reads_whole_rows else PANEL_COLUMNS

    def ground(self, log: Log) -> Ground | None:
        """Return what gives the pixels' areas, or None, with a warning, where the grid has no CRS."""
        ground = Ground.of(self.grid)
        if ground is None:
            log.warn(tr("The map has no coordinate system, so its areas are in pixels; assign one to get hectares."))
        return ground

    def expect_panels(self, columns: int) -> None:
        self._raster.expect_panels(columns)

    def values(self, window: Window) -> tuple[np.ndarray, Bools]:
        """Return the stored values of a window inside the grid, and where they are data."""
        (values,), unmasked = self._raster.read(window)
        if self.only_class:
            is_class = has_data(values, self.header.bands[0].no_data) & (values > 0)
            return np.where(is_class if unmasked is None else is_class & unmasked, values, 0), values != -np.inf
        known = has_data(values, self._raster.tags[0])
        if values.dtype.kind != "u" and values.itemsize > 1:
            known &= values > -9998
        return values, known if unmasked is None else known & unmasked

    def close(self) -> None:
        self._raster.close()


def _only_class(header: Header) -> float | None:
    """Return the one value of a raster that marks built-up land and leaves the rest blank."""
    tag, found, has_blanks = header.bands[0].no_data, set(), False
    with closing(Raster(header.path)) as raster:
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
    def read(self, window: Window) -> Classes:
        """Return any window; beyond the grid there is no data."""
        inside = window.overlap(self.grid.window)
        classes = Classes(np.zeros(window.shape, bool), np.zeros(window.shape, bool))
        if not inside.size:
            return classes
        values, known = self.values(inside)
        builtup = known & (values == (self.only_class or 1))
        valid = builtup | known & (values == 0)
        stray = values[known & ~valid]
        if (stray != NO_DATA).any():
            raise BuiltupError(
                tr(
                    "{name} holds the value {value:g}, so it is no map of 1 for built-up and 0 for other land; "
                    "make one with a method, or with 'Threshold a score'.",
                    name=self.name,
                    value=stray[stray != NO_DATA][0],
                )
            )
        classes.builtup[inside.within(window)], classes.valid[inside.within(window)] = builtup, valid
        return classes
