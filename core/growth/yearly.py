"""Each year's probability of being built-up, and the year in which it changed most."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Bools, Floats, Integers, at_least
from .observations import SURE, Observation, is_clear

# The observations of each year that has any, from the earliest year on. A year is identified by its index.
Years = Sequence[Sequence[Observation]]


@dataclass(frozen=True)
class Yearly:
    """Holds each pixel's probability of being built-up in each year.

    `probabilities` and `counts` of clear dates are years x rows x columns. Both are 0 for a year without a clear date.
    `spread` is the standard deviation between the dates of one year, pooled over all years.
    """

    probabilities: Floats
    counts: Integers
    spread: Floats

    @classmethod
    def of(cls, years: Years) -> Yearly:
        """Average the probabilities of the dates of each year.

        With three or more dates, the highest and the lowest are left out, so that one outlier has no effect.
        """
        shape = years[0][0].shape[1:]
        probabilities = np.zeros((len(years), *shape), np.float32)
        counts = np.zeros((len(years), *shape), np.uint16)
        squares = np.zeros(shape, np.float32)
        for probability, count, dates in zip(probabilities, counts, years):
            lowest = np.full(shape, SURE, np.uint8)
            highest = np.zeros(shape, np.uint8)
            for date in dates:
                clear = is_clear(date)
                own = date[0] * clear
                lowest = np.minimum(lowest, date[0])
                highest = np.maximum(highest, own)
                count += clear
                probability += own
                squares += np.square(own, dtype=np.float32)
            dates_seen = at_least(count.astype(np.float32), 1)
            squares -= np.square(probability) / dates_seen
            is_trimmed = count > 2
            probability -= (lowest.astype(np.float32) + highest) * is_trimmed
            probability /= (dates_seen - np.float32(2) * is_trimmed) * SURE
        degrees_of_freedom = (counts.sum(axis=0) - (counts > 0).sum(axis=0)).astype(np.float32)
        return cls(probabilities, counts, np.sqrt(at_least(squares, 0) / at_least(degrees_of_freedom, 1)) / SURE)

    def weighted(self, span: Span | None = None) -> Iterator[tuple[int, Floats, Floats]]:
        """Yield each year's index, its probabilities and their weights.

        The dates of one year have similar errors, so a year's weight stays below 2 however many dates it has.
        """
        for year, (probabilities, counts) in enumerate(zip(self.probabilities, self.counts)):
            dates = (counts if span is None else counts * span.holds(year)).astype(np.float32)
            yield year, probabilities, 2 * dates / (dates + 1)

    def mean(self, span: Span | None = None) -> Floats:
        """Return the mean probability of the years that were seen, and 0 where none was."""
        total, weight = self._totals(span)
        return np.asarray(total / at_least(weight, 1))

    def years_seen(self, span: Span | None = None) -> Integers:
        """Return the number of years in which each pixel has a clear date."""
        seen = np.zeros(self.spread.shape, np.int16)
        for year, counts in enumerate(self.counts):
            seen += counts > 0 if span is None else (counts > 0) & span.holds(year)
        return seen

    def dates_seen(self, span: Span) -> Integers:
        """Return the number of clear dates that each pixel has in a span."""
        dates = np.zeros(self.spread.shape, np.uint16)
        for year, counts in enumerate(self.counts):
            dates += counts * span.holds(year)
        return dates

    def last_seen(self) -> Integers:
        """Return the index of the last year in which each pixel has a clear date."""
        return np.asarray(len(self.counts) - 1 - (self.counts[::-1] > 0).argmax(axis=0), np.int16)

    def first_seen(self) -> Integers:
        """Return the index of the first year in which each pixel has a clear date."""
        return np.asarray((self.counts > 0).argmax(axis=0), np.int16)

    def ends(self) -> tuple[Floats, Floats]:
        """Return the probabilities of the first and of the last year in which each pixel was seen."""
        first, last = (
            np.take_along_axis(self.probabilities, year[None], 0)[0] for year in (self.first_seen(), self.last_seen())
        )
        return first, last

    def best_split(self, span: Span, *, rising: bool) -> Integers:
        """Return the first year after the step that fits `span` best, by least squares. It is a year that was seen.

        Where fewer than two years were seen, it is the span's first.
        """
        total, weight = self._totals(span)
        mean = total / at_least(weight, 1)
        shortfall, earlier = np.zeros((2, *mean.shape), np.float32)
        best = np.full(mean.shape, -np.inf, np.float32)
        split = span.first.copy()
        for year, probabilities, weights in self.weighted(span):
            size = np.sqrt(at_least(earlier * (weight - earlier), 1e-6))
            score = (shortfall if rising else -shortfall) / size
            is_best = (weights > 0) & (earlier > 0) & (score > best)
            np.copyto(best, score, where=is_best)
            np.copyto(split, year, where=is_best)
            shortfall += weights * (mean - probabilities)
            earlier += weights
        return split

    def best_run(self, span: Span | None = None) -> Span:
        """Return the consecutive years with the most evidence of built-up land; empty where no year has any."""
        shape = self.spread.shape
        running, best = np.zeros((2, *shape), np.float32)
        began, first, stop = np.zeros((3, *shape), np.int16)
        for year, probabilities, weights in self.weighted(span):
            np.copyto(began, year, where=running <= 0)
            running = at_least(running, 0) + weights * (probabilities - np.float32(0.5))
            is_best = running > best
            for kept, value in ((best, running), (first, began), (stop, np.int16(year + 1))):
                np.copyto(kept, value, where=is_best)
        return Span(first, stop)

    def whole(self) -> Span:
        """Return the span that covers all years, for every pixel."""
        return Span(np.zeros(self.spread.shape, np.int16), np.full(self.spread.shape, len(self.counts), np.int16))

    def _totals(self, span: Span | None) -> tuple[Floats, Floats]:
        total, weight = np.zeros((2, *self.spread.shape), np.float32)
        for _, probabilities, weights in self.weighted(span):
            total += weights * probabilities
            weight += weights
        return total, weight


@dataclass(frozen=True)
class Span:
    """Holds a range of years for each pixel, from `first` up to but not including `stop`."""

    first: Integers
    stop: Integers

    def holds(self, year: int) -> Bools:
        """Return where `year` lies within the span."""
        return np.asarray((self.first <= year) & (year < self.stop))

    def cut_at(self, split: Integers) -> tuple[Span, Span]:
        """Return the part of the span before the year `split`, and the part from that year on."""
        return Span(self.first, split), Span(split, self.stop)
