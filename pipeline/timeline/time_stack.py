"""The observations of all dates in order of time, aligned with one another and levelled between dates."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core.growth.levelling import Levels, fit_levels, steady_spectra
from ...core.growth.observations import LAYERS, Observation
from ...core.growth.shifts import CHIP, Edges, Shift, find_shifts
from ...core.support.arrays import Floats
from ...core.support.cancelling import checkpoint
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ..engine.tiles import Runner
from ..growth.dating import Date
from ..mapping.observing import Observed

_SAMPLE_PIXELS = 40_000
_SAMPLE_VALUES = 600_000  # of all dates together
_CHIPS_ACROSS = 3
_TILE_BYTES = 170 * 2**20  # of all threads together
_BYTES_OF_A_YEAR = 8  # for each pixel
_BYTES_OF_THE_FIT = 1200  # for each pixel
_SIDES = 256, 192, 128, 64


class TimeStack:
    """Reads the observations of all the clear images, in order of date and grouped by year.

    `by_year` holds the indices of the clear images of each of the `years`, from the earliest on.
    """

    def __init__(self, observed: Observed, dates: Sequence[Date]) -> None:
        self.collection = observed.collection
        self.scale = observed.scale
        self.dates = dates
        self._files = observed.files
        sources = observed.collection.sources
        self.order = sorted(self._files, key=lambda index: (dates[index], sources[index].name))
        self.years = sorted({dates[index].year for index in self.order})
        self.by_year = [[index for index in self.order if dates[index].year == year] for year in self.years]
        self._shifts: dict[int, Shift] = {}

    def read_one(self, index: int, window: Window) -> Observation:
        """Return one image's observation in a window, corrected for any shift that `align` found."""
        checkpoint()
        down, right = self._shifts.get(index, (0, 0))
        return self._files[index].read(window._replace(top=window.top + down, left=window.left + right))

    def read(self, window: Window) -> list[list[Observation]]:
        """Return the observations in a window, as a list of dates for each year."""
        return [[self.read_one(index, window) for index in indices] for indices in self.by_year]

    def tiles(self, region: Window, halo: int, *, is_fixed: bool = False) -> tuple[Runner, list[Window]]:
        """Return a runner and tiles, with few enough threads and small enough tiles that all dates fit in memory.

        With `is_fixed`, the tiles do not depend on the job's `Tiling`.
        """
        runner = Runner(self.collection.scene.runner.monitor, self.collection.scene.runner.tiling)
        depth = LAYERS * len(self.order) + _BYTES_OF_A_YEAR * len(self.years) + _BYTES_OF_THE_FIT
        fitting = {side: _TILE_BYTES // (depth * (side + 2 * halo) ** 2) for side in _SIDES}
        side = next((side for side in _SIDES if fitting[side] >= 2), _SIDES[-1])
        runner.threads = max(1, min(runner.threads, fitting[side]))
        rows, columns = (side, side) if is_fixed else (runner.tiling.rows, runner.tiling.columns or side)
        return runner, list(region.split(min(rows, side), min(columns, side)))

    def align(self) -> None:
        """Find the images that are shifted against the others, and correct the shift in all later reads."""
        runner = self.collection.scene.runner
        chips = self._chips()
        latest_first = self.order[::-1]
        log = runner.monitor

        def work(index: int) -> Edges:
            return Edges.of([self.read_one(index, chip) for chip in chips])

        with runner.results(latest_first, work, 0.05) as results:
            shifts = find_shifts(edges for _, edges in results)
        self._shifts = {index: shift for index, shift in zip(latest_first, shifts) if any(shift)}
        for index, (down, right) in reversed(self._shifts.items()):
            log.warn(
                tr(
                    "{name} ({date}) is shifted against the other images (rows: {rows}, columns: {columns}), and "
                    "was moved back; check its georeferencing.",
                    name=self.collection.sources[index].name,
                    date=self.dates[index].text,
                    rows=down,
                    columns=right,
                )
            )

    def levels(self) -> Levels:
        """Return the levels of the dates, fitted on a lattice of the area and its surroundings."""
        runner, windows = self.tiles(self.collection.surroundings, 1, is_fixed=True)
        windows = [window for window in windows if self.collection.is_near_area(window)]
        wanted = min(_SAMPLE_PIXELS, _SAMPLE_VALUES / len(self.order))
        step = math.ceil(math.sqrt(sum(window.size for window in windows) / wanted)) | 1

        def work(window: Window) -> Floats:
            lattice = np.zeros(window.shape, bool)
            lattice[window.lattice(step)] = True
            return steady_spectra(self.read(window.grown(1)), np.pad(lattice, 1))

        with runner.results(windows, work, 0.2) as results:
            return fit_levels(np.hstack([spectra for _, spectra in results]))

    def _chips(self) -> list[Window]:
        """Return some small windows that are spread over the area and its surroundings."""
        whole = self.collection.surroundings
        rows, columns = (min(side, CHIP) for side in whole.shape)
        tops, lefts = (
            start + np.linspace(0, length - side, 2 * min(_CHIPS_ACROSS, round(length / side)) + 1)[1::2].astype(int)
            for start, length, side in ((whole.top, whole.rows, rows), (whole.left, whole.columns, columns))
        )
        chips = [Window(int(top), int(left), rows, columns) for top in tops for left in lefts]
        near = [chip for chip in chips if self.collection.is_near_area(chip)]
        # The parts of a scattered area may all lie between them.
        return near or [next(chip for chip in whole.split(rows, columns) if self.collection.is_near_area(chip))]
