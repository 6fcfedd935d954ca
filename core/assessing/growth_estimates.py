"""Estimates the built-up area of two years, and the rate of growth between them, from the same labelled points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..support.arrays import Bools, Integers
from .accuracy import Estimate
from .stratified import UNSEEN_ERROR, StratifiedSample


class Interval(NamedTuple):
    """An estimate with the ends of its 95% confidence interval."""

    value: float
    low: float
    high: float

    @classmethod
    def of_area(cls, estimate: Estimate) -> Interval | None:
        """Return the interval of an area, which cannot be negative; or None if it has no margin."""
        if estimate.value is None or not estimate.margin:
            return None
        return cls(estimate.value, max(estimate.value - estimate.margin, 0.0), estimate.value + estimate.margin)

    def through(self, rising: Callable[[float], float]) -> Interval:
        """Return the interval of a figure that rises with this one."""
        return Interval(*map(rising, self))


class GrowthEstimates(NamedTuple):
    """The built-up area in the `first` and the `last` year, and `log_ratio`, which is ln(last / first)."""

    first: Interval | None
    last: Interval | None
    log_ratio: Interval | None

    @classmethod
    def of(
        cls, strata: Integers, at_first: Bools, at_last: Bools, sizes: Sequence[int], areas: Sequence[float]
    ) -> GrowthEstimates:
        """Estimate them from each point's stratum and its true state in both years.

        `sizes` and `areas` are those of the strata. The two areas share their points, so their errors largely cancel
        in the ratio (Stehman 2014).
        """
        counts = np.zeros((len(areas), 2, 2), np.int64)
        np.add.at(counts, (strata, at_first.astype(int), at_last.astype(int)), 1)
        sample = StratifiedSample(counts, sizes, areas)
        before, after = np.indices((2, 2))
        first = sample.total(before, unseen_error=UNSEEN_ERROR)
        last = sample.total(after, unseen_error=UNSEEN_ERROR)
        log_ratio = None
        if first.value and last.value:
            ratio = last.value / first.value
            # A point that is wrong in the first year weighs `ratio` times as much as one that is wrong in the last.
            unseen_error = UNSEEN_ERROR * max(ratio, 1) ** 2
            if margin := sample.total(after - ratio * before, unseen_error=unseen_error).margin:
                middle = math.log(ratio)
                log_ratio = Interval(middle, middle - margin / last.value, middle + margin / last.value)
        return cls(Interval.of_area(first), Interval.of_area(last), log_ratio)

    def annual_rate(self, years: float) -> Interval | None:
        """Return ln(last / first) / years."""
        return self.log_ratio and self.log_ratio.through(lambda value: value / years)

    def sdg_ratio(self, years: float, population_rate: float) -> Interval | None:
        """Return the linear rate of land divided by a positive rate of the population, which counts as exact."""
        return self.log_ratio and self.log_ratio.through(lambda value: math.expm1(value) / years / population_rate)
