"""Fits each pixel's history tile by tile, and writes it for the years that are reported."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.growth.gaps import fill_gaps, find_gaps, reach_for
from ...core.growth.histories import Histories, fit_histories, halo_for, has_enough
from ...core.growth.levelling import Levels
from ...core.growth.observations import CLOUD, is_water_or_snow
from ...core.growth.yearly import Yearly, Years
from ...core.support.arrays import Bools, Integers
from ...geodata.rasters.grid import Window
from ...geodata.rasters.shapes import NONE
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.results.year_writer import YearWriter
from ...geodata.vectors.corrections import PlacedCorrections
from ..engine.coverage import Coverage, count
from ..engine.tile_classes import with_no_data
from ..growth.correcting import Changes
from ..reports.preview import Preview
from .evidence import EndYear, Evidence
from .time_stack import TimeStack

_MIN_CONFIDENCE = 0.7


class Writers(NamedTuple):
    """The writers of a timeline's rasters. `yearly` has one for each reported year, or is empty."""

    years: YearWriter
    yearly: Sequence[RasterWriter]
    doubt: RasterWriter | None


class _Tile(NamedTuple):
    """The fitted histories of one tile.

    `built` and `lost` are the numbers, from 1, of reported years, or 0. `is_undated` is land that was first seen after
    the first reported year, and was built-up already. `is_seen_standing` is built-up in the last year, even if it is
    not counted.
    """

    built: Integers
    lost: Integers
    is_counted: Bools
    is_undated: Bools
    is_doubtful: Bools
    is_seen_standing: Bools

    @classmethod
    def empty(cls, shape: tuple[int, int]) -> _Tile:
        numbers = np.zeros(shape, np.uint8)
        mask = np.zeros(shape, bool)
        return cls(numbers, numbers, mask, mask, mask, mask)

    def corrected(self, numbers: Integers, inside: Bools | None) -> _Tile:
        """Return the tile with `built` set to the `numbers` that are not `NONE`, even under cloud."""
        is_set = numbers != NONE if inside is None else (numbers != NONE) & inside
        built = np.where(is_set, numbers, self.built).astype(np.uint8)
        return _Tile(
            built,
            self.lost * ~is_set,
            self.is_counted | is_set,
            self.is_undated & ~is_set,
            self.is_doubtful & ~is_set,
            self.is_seen_standing,
        )

    def map_of(self, number: int) -> np.ndarray:
        has_begun = (self.built > 0) & (self.built <= number)
        is_builtup = has_begun & ((self.lost == 0) | (self.lost > number))
        return with_no_data(is_builtup, self.is_counted & (has_begun | ~self.is_undated))


def write_histories(
    stack: TimeStack,
    reported: Sequence[float],
    writers: Writers,
    preview: Preview | None,
    corrections: PlacedCorrections | None = None,
    *,
    with_losses: bool = True,
) -> Evidence:
    """Fit every pixel's history, write it to the open files, and return the evidence behind it.

    The `preview` gets the layer "doubt". Unless it is `with_losses`, land that was built-up once stays so.
    """
    scene = stack.collection.scene
    halo = halo_for(stack.scale)
    levels = stack.levels()
    evidence = Evidence.nothing(len(stack.years))
    changes = Changes(scene.ground)

    def work(window: Window) -> tuple[_Tile, Evidence]:
        inside = scene.inside(window)
        if inside is not None and not inside.any():
            return _Tile.empty(window.shape), Evidence.nothing(len(stack.years))
        return _fit(stack, levels, reported, window, halo, inside)

    runner, windows = stack.tiles(scene.extent, halo + reach_for(stack.scale))
    with runner.results(windows, work, 0.85) as results:
        for window, (tile, more) in results:
            if not with_losses:
                tile = tile._replace(lost=np.zeros_like(tile.lost))
            if corrections:
                fitted = tile
                tile = tile.corrected(corrections.numbers(window), scene.inside(window))
                changes.add(window, fitted.built * (fitted.lost == tile.lost), tile.built)
            own = window._replace(top=window.top - scene.extent.top, left=window.left - scene.extent.left)
            is_dated = tile.is_counted & ~tile.is_undated
            writers.years.write(own, tile.built, tile.lost, is_dated, standing=tile.is_seen_standing)
            for number, writer in enumerate(writers.yearly, 1):
                writer.write(own, [tile.map_of(number)])
            doubt = with_no_data(tile.is_doubtful, tile.is_counted)
            if writers.doubt:
                writers.doubt.write(own, [doubt])
            if preview:
                preview.add(own, doubt=doubt)
            evidence.add(more)
    evidence.corrected = changes.table() if corrections else None
    return evidence


def _fit(
    stack: TimeStack, levels: Levels, reported: Sequence[float], window: Window, halo: int, inside: Bools | None
) -> tuple[_Tile, Evidence]:
    # The first reported year is known from its own images and all earlier ones, and the last likewise.
    first, last = (np.searchsorted(stack.years, [reported[0], reported[-1]], "right") - 1).tolist()
    for margin in (halo, halo + reach_for(stack.scale)):  # the wider one only if there are gaps to fill
        own = (..., *window.within(window.grown(margin)))
        years = stack.read(window.grown(margin))
        yearly = Yearly.of(years)
        gaps = find_gaps(yearly.counts > 0, first, last, stack.scale)
        if not (gaps.first[own].any() or gaps.last[own].any()):
            break
    fitted = fit_histories(years, yearly, levels, scale=stack.scale)
    fitted, is_borrowed = fill_gaps(fitted, gaps, yearly.counts > 0, first, stack.scale)
    histories = Histories(*(layer[own] for layer in fitted))
    years = [[date[own] for date in dates] for dates in years]
    is_inside = np.ones(window.shape, bool) if inside is None else inside
    counts = yearly.counts[own] * is_inside
    clear_years = (counts > 0).sum(axis=0)
    known = counts > 0
    known[first] |= gaps.first[own] & is_inside
    known[last] |= gaps.last[own] & is_inside
    tile = _as_reported(histories, stack.years, reported, has_enough(known.sum(axis=0), len(years)))
    # Land that is left out of the figures may still be seen to stand in the last year.
    tile = tile._replace(is_seen_standing=(tile.built > 0) & (tile.lost == 0) & known[last:].any(axis=0))

    is_dated = tile.is_counted & ~tile.is_undated
    is_standing = (tile.built > 0) & (tile.lost == 0)
    is_new = is_dated & is_standing & (tile.built > 1)
    is_lost = is_dated & (tile.lost > 0)
    is_cloudy = np.logical_or.reduce([date[0] == CLOUD for dates in years for date in dates]) & (clear_years == 0)
    coverage = Coverage(count(clear_years > 0, None), count(is_cloudy, inside), count(inside, None))
    return tile, Evidence(
        coverage=coverage,
        clear_dates=counts.sum(axis=(1, 2), dtype=np.int64),
        covered=np.count_nonzero(counts, axis=(1, 2)),
        known=np.count_nonzero(known, axis=(1, 2)),
        borrowed=count(is_borrowed[own] & is_standing, tile.is_counted),
        counted=count(tile.is_counted, None),
        undated=count(tile.is_undated, None),
        builtup=count(is_standing, tile.is_counted),
        doubtful=count(tile.is_doubtful, None),
        first=_end_year(years[: first + 1], counts[: first + 1], is_new),
        last=_end_year(years[last:], counts[last:], is_new | is_lost),
    )


def _as_reported(histories: Histories, seen: Sequence[float], reported: Sequence[float], is_counted: Bools) -> _Tile:
    # What happened after the last reported year has the number 0, and so has the last entry, for `NEVER`.
    numbers = np.array([*(np.searchsorted(reported, seen) + 1) % (len(reported) + 1), 0], np.uint8)
    built = numbers[histories.start]
    lost = numbers[histories.stop]
    is_undated = is_counted & (histories.start >= 0) & ~histories.is_new & (built != 1)
    has_stood = built != lost  # false if it was built and lost between two reported years
    is_doubtful = is_counted & (histories.confidence < _MIN_CONFIDENCE)
    return _Tile(built * has_stood, lost * has_stood, is_counted, is_undated, is_doubtful, np.zeros_like(is_counted))


def _end_year(years: Years, counts: Integers, has_changed: Bools) -> EndYear:
    dates = counts.sum(axis=0)
    on_one_date = has_changed & (dates == 1)
    is_wet = on_one_date.any() and np.logical_or.reduce([is_water_or_snow(date) for each in years for date in each])
    return EndYear(
        count(dates > 0, None), count(dates == 1, None), count(has_changed, None), count(on_one_date & is_wet, None)
    )
