"""Writes a raster of the year in which land was first built-up, and beside it the year in which some was lost."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.growth.change import stored_years
from ...core.support.arrays import Bools, Integers
from ...core.support.log import Log
from ..files.outputs import Outputs, PathLike
from ..rasters.grid import Grid, Window
from ..rasters.ground import Ground
from . import provenance
from .map_series import MapsOfYears
from .raster_writer import RasterWriter
from .yearly_maps import not_ours
from .years import HAS_LOSSES, LEFT_OUT, LOSSES, NO_YEAR, YEARS, YearRaster, losses_path


class YearWriter:
    """Writes the raster of first built-up years and, if any land was lost, the raster of the years of loss.

    Use it in a `with` block inside the block of its `Outputs`.
    """

    def __init__(
        self, outputs: Outputs, path: PathLike, grid: Grid, years: Sequence[float], threads: int, *, with_losses: bool
    ) -> None:
        self._outputs = outputs
        self._years = years
        self._has_losses = False
        self._values = np.array([0, *stored_years(years)])
        content = YEARS if self._values.dtype.kind == "i" else replace(YEARS, dtype="float32")
        self._built = RasterWriter(outputs, path, grid, content, threads)
        self._lost = None
        if with_losses:
            lost_path = losses_path(path)
            if os.path.lexists(lost_path) and provenance.metadata_of(lost_path).get("BUILTUP_KIND") != LOSSES:
                raise not_ours(lost_path)
            self._lost = RasterWriter(outputs, lost_path, grid, replace(content, names=["year lost"]), threads)
        self._files = ExitStack()
        self.left_out = 0.0

    @property
    def draft(self) -> str:
        """The temporary path of the raster, until it gets its final name."""
        return self._built.draft

    @cached_property
    def _ground(self) -> Ground | None:
        return Ground.of(self._built.grid)

    def __enter__(self) -> YearWriter:
        with ExitStack() as files:
            for writer in filter(None, (self._built, self._lost)):
                files.enter_context(writer)
            self._files = files.pop_all()
        return self

    def __exit__(self, *error: Any) -> None:
        self._files.__exit__(*error)
        if self._lost and not self._has_losses:
            self._outputs.withdraw(self._lost.path)

    def write(
        self, window: Window, built: Integers, lost: Integers, valid: Bools, *, standing: Bools | None = None
    ) -> None:
        """Write a tile. Years are given by their numbers from 1, and 0 is never.

        `standing` is built-up in the last year. Where it is not `valid`, the raster records how much it leaves out.
        """
        if standing is not None and (unknown := standing & ~valid).any():
            self.left_out += self._ground.pixel_hectares(window)[unknown].sum() if self._ground else unknown.sum()
        self._built.write(window, [np.where(valid, self._values[built], NO_YEAR)])
        if self._lost:
            self._lost.write(window, [np.where(valid, self._values[lost], NO_YEAR)])
            self._has_losses |= bool(lost[valid].any())

    def set_metadata(self, metadata: Mapping[str, str]) -> None:
        """Write the metadata of both rasters. Call it after the last tile."""
        listed = ",".join(f"{year:.10g}" for year in self._years)
        marks = {HAS_LOSSES: "yes"} if self._has_losses else {}
        if self.left_out:
            marks[LEFT_OUT] = f"{self.left_out:.10g}"
        self._built.set_metadata({**metadata, "BUILTUP_YEARS": listed, **marks})
        if self._lost:
            self._lost.set_metadata({**metadata, "BUILTUP_KIND": LOSSES, "BUILTUP_YEARS_LOST": listed})

    @contextmanager
    def reopened(self, log: Log) -> Iterator[MapsOfYears]:
        """Yield what was written, before it gets its final name."""
        with closing(YearRaster(self._built.draft, log, losses=self._lost.draft if self._lost else None)) as raster:
            yield MapsOfYears(raster, self._years)
