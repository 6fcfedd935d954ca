"""Fits each pixel's history over all dates, tile by tile."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.assessing.timeline import NEVER, fit_histories, has_enough
from ...core.learning.change import Contrast, Levelling, fit_levellings, log_spectra
from ...core.methods.auto.view import View
from ...core.methods.method import PROBABILITY_BINS, histogram_of
from ...core.spectra.bands import REFLECTIVE
from ...core.support.arrays import Bands, Bools, Floats, Integers, select
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.results.years import NO_YEAR
from ..engine.collection import Collection
from ..engine.coverage import Coverage, count
from ..engine.fit_pixels import blocks
from ..mapping.dates import Dates
from .dating import Date

_SAMPLE_PIXELS, _SAMPLE_VALUES = 40_000, 600_000  # the second is of all dates together


@dataclass
class Seen:
    """`clear` and `covered` are by year with images: the sum of the pixels' clear dates, and those that have any."""

    coverage: Coverage
    counted: int
    clear: Integers
    covered: Integers
    histogram: Integers

    @classmethod
    def nothing(cls, years: int) -> Seen:
        return cls(
            Coverage(), 0, np.zeros(years, np.int64), np.zeros(years, np.int64), np.zeros(PROBABILITY_BINS, np.int64)
        )

    def add(self, more: Seen) -> None:
        self.coverage.add(more.coverage)
        self.counted += more.counted
        self.clear += more.clear
        self.covered += more.covered
        self.histogram += more.histogram


class Timeline:
    """`order` holds the indices of the clear images from the earliest on, and `years` the years that have one."""

    def __init__(self, collection: Collection, scored: Dates, dates: Sequence[Date]) -> None:
        self.collection, self._scored, self.dates = collection, scored, dates
        self.order = sorted(scored.models, key=dates.__getitem__)
        self.years = sorted({dates[index].year for index in self.order})

    def reflectance(self, index: int, bands: Bands) -> list[Floats]:
        """Return an image's bands from blue to SWIR2 as the network sees them."""
        view = self._scored.models[index].context
        terms = zip(view.gains, view.offsets) if isinstance(view, View) else [(1, 0)] * len(REFLECTIVE)
        return [bands[role] * np.float32(gain) + np.float32(offset) for role, (gain, offset) in zip(REFLECTIVE, terms)]

    def write(self, writer: RasterWriter, reported: Sequence[float]) -> Seen:
        """Write the number, from 1, of the first of the `reported` years in which each pixel is built-up, or 0."""
        scene, levellings = self.collection.scene, self._levellings()
        numbers = np.searchsorted(reported, [self.dates[index].year for index in self.order]) + 1
        # What was built after the last reported year is 0, and so is the last entry, for `NEVER`.
        numbers = np.array([*numbers % (len(reported) + 1), 0], np.uint16)
        whole = Seen.nothing(len(self.years))

        def work(window: Window) -> tuple[np.ndarray, Seen]:
            inside = scene.inside(window)
            if inside is not None and not inside.any():
                return np.full(window.shape, NO_YEAR, np.uint16), Seen.nothing(len(self.years))
            starts, counts, seen = self._fit(window, inside, levellings)
            return np.where(counts, numbers[starts], NO_YEAR), seen

        def take(window: Window, result: tuple[np.ndarray, Seen]) -> None:
            writer.write(window, [result[0]])
            whole.add(result[1])

        halo = max(model.halo for model in self._scored.models.values())
        scene.runner.run(self.collection.windows(halo, 4), work, take, 0.9)
        return whole

    def _fit(
        self, window: Window, inside: Bools | None, levellings: dict[int, Levelling]
    ) -> tuple[Integers, Bools, Seen]:
        chances, cloudy = {}, np.zeros(window.shape, bool)
        for index, values, tile in self._scored.chances(window):
            chances[index] = values if inside is None else np.where(inside, values, np.float32("nan"))
            cloudy |= False if tile.cloudy is None else tile.cloudy
        blank, seen = np.full(window.shape, np.nan, np.float32), Seen.nothing(len(self.years))
        clear_years = np.zeros(window.shape, np.int16)
        for number, year in enumerate(self.years):
            of_year = [values for index, values in chances.items() if self.dates[index].year == year]
            clear = sum((np.isfinite(values) for values in of_year), np.zeros(window.shape, np.int16))
            clear_years += clear > 0
            seen.clear[number], seen.covered[number] = clear.sum(), np.count_nonzero(clear)
            if of_year:
                means = sum(np.nan_to_num(values[window.lattice(3)]) for values in of_year) / clear[window.lattice(3)]
                seen.histogram += histogram_of(means[np.isfinite(means)])
        counts = has_enough(clear_years, len(self.years))
        seen.coverage = Coverage(
            count(clear_years > 0, None), count(cloudy & (clear_years == 0), inside), count(inside, None)
        )
        seen.counted = count(counts, None)

        histories = fit_histories([chances.get(index, blank) for index in self.order])
        strength, asked = np.zeros(window.shape, np.float32), counts & (histories.start != NEVER)
        if asked.any():  # the bands are read again, as there is no room to keep those of every date
            contrast, starts = Contrast(count(asked, None), len(REFLECTIVE)), histories.start[asked]
            for place, index in enumerate(self.order):
                if index in chances:
                    bands = select(self.collection.images.members[index].read(window).bands, asked)
                    contrast.add(levellings[index](log_spectra(self.reflectance(index, bands))), place >= starts)
            strength[asked] = contrast.strength()
        return histories.starts(strength), counts, seen

    def _levellings(self) -> dict[int, Levelling]:
        scene, images = self.collection.scene, self.collection.images
        pixels = min(scene.area.polygon_pixels, scene.extent.size) if scene.area else scene.extent.size
        step = math.ceil(math.sqrt(pixels / min(_SAMPLE_PIXELS, _SAMPLE_VALUES / len(self.order)))) | 1

        def work(window: Window) -> Floats:
            inside, lattice = scene.inside(window), np.zeros(window.shape, bool)
            lattice[window.lattice(step)] = True
            chosen = lattice if inside is None else lattice & inside
            spectra = np.full((len(self.order), count(chosen, None), len(REFLECTIVE)), np.nan, np.float32)
            for index, tile in images.read(window) if chosen.any() else ():
                if index in self._scored.models:
                    spectra[self.order.index(index)] = log_spectra(self.reflectance(index, select(tile.bands, chosen)))
            return spectra

        pieces: dict[Window, Floats] = {}
        scene.runner.run(blocks(scene.extent, images.panel_columns), work, pieces.__setitem__, 0.1)
        return dict(zip(self.order, fit_levellings(np.hstack([pieces.pop(window) for window in sorted(pieces)]))))
