"""Accuracy figures from an error matrix, whose rows are the map's classes and whose columns are the reference's.

A figure whose denominator is zero is undefined, and is None.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Integers

__all__ = ["Adjusted", "Estimate", "Figures", "Tally", "mcnemar"]

Z_95 = 1.96


def _ratio(part: float, whole: float) -> float | None:
    return float(part / whole) if whole and not math.isnan(whole) else None


class Figures(NamedTuple):
    """Holds the accuracy figures of an error matrix, as fractions.

    `overall` and `kappa` cover all classes. Producer's accuracy, user's accuracy, F1 and IoU are for the first class.
    """

    overall: float | None
    kappa: float | None
    producers: float | None
    users: float | None
    f1: float | None
    iou: float | None

    @classmethod
    def of(cls, matrix: Integers) -> Figures:
        """Return the figures of a square matrix of counts or areas, with the map in rows.

        >>> figures = Figures.of(np.array([[40, 10], [0, 50]]))
        >>> figures.overall, figures.producers, figures.users, figures.kappa
        (0.9, 1.0, 0.8, 0.8)
        """
        counts = np.asarray(matrix, np.float64)
        total = counts.sum()
        right = np.trace(counts)
        hits = counts[0, 0]
        mapped = counts.sum(axis=1)
        actual = counts.sum(axis=0)
        return cls(
            _ratio(right, total),
            _ratio(total * right - mapped @ actual, total**2 - mapped @ actual),
            _ratio(hits, actual[0]),
            _ratio(hits, mapped[0]),
            _ratio(2 * hits, mapped[0] + actual[0]),
            _ratio(hits, mapped[0] + actual[0] - hits),
        )


class Estimate(NamedTuple):
    """Holds an estimated value and its margin, which is half the width of its 95% confidence interval."""

    value: float | None
    margin: float | None

    @classmethod
    def of(cls, value: float, variance: float) -> Estimate:
        """Return the estimate with that variance, in the value's units.

        >>> Estimate.of(100, 4)
        Estimate(value=100.0, margin=3.92)
        """
        if math.isnan(value):
            return cls(None, None)
        return cls(float(value), None if math.isnan(variance) else Z_95 * math.sqrt(max(variance, 0)))


class Adjusted(NamedTuple):
    """Holds area-adjusted estimates of accuracy and area for the whole map. Each list has one entry per class."""

    overall: Estimate
    areas: list[Estimate]
    producers: list[Estimate]
    users: list[Estimate]

    @classmethod
    def of(cls, matrix: Integers, mapped_areas: Sequence[float]) -> Adjusted:
        """Estimate accuracy and areas from a square error matrix of counts.

        Each row is weighted by its class's share of the map. Olofsson et al. (2014).

        `mapped_areas` has one area for each row, in any unit, which the estimated `areas` then have.

        >>> town = Adjusted.of(np.array([[45, 5], [5, 45]]), mapped_areas=[100, 900]).areas[0]
        >>> round(town.value), round(town.margin)
        (180, 76)
        """
        counts = np.asarray(matrix, np.float64)
        total = float(sum(mapped_areas))
        weights = np.array(mapped_areas)[:, None] / total
        sizes = counts.sum(axis=1, keepdims=True)
        with np.errstate(divide="ignore", invalid="ignore"):
            shares = counts / sizes
            share_variances = shares * (1 - shares) / (sizes - 1)
            cells = np.where(weights > 0, weights * shares, 0)
            variances = np.where(weights > 0, weights**2 * share_variances, 0)
            actual = cells.sum(axis=0)
            own = np.diag(variances)
            producers = np.diag(cells) / actual
            producer_variances = ((1 - producers) ** 2 * own + producers**2 * (variances.sum(axis=0) - own)) / actual**2
        areas = list(map(Estimate.of, total * actual, total**2 * variances.sum(axis=0)))
        return cls(
            Estimate.of(np.trace(cells), own.sum()),
            areas,
            list(map(Estimate.of, producers, producer_variances)),
            list(map(Estimate.of, np.diag(shares), np.diag(share_variances))),
        )

    def without_intervals(self) -> Adjusted:
        """Return the same estimates without their margins.

        Use it when the reference has only one class: the variance is then zero, which says nothing about the map.
        """
        lists = (
            [each._replace(margin=None) for each in estimates] for estimates in (self.areas, self.producers, self.users)
        )
        return Adjusted(self.overall._replace(margin=None), *lists)


def mcnemar(only_first_right: int, only_second_right: int) -> tuple[float | None, float | None]:
    """Test whether two maps differ in accuracy, by McNemar's test.

    The arguments count the reference pixels that only one of the maps has right. Returns chi-squared, with continuity
    correction, and its p value.

    >>> chi2, p = mcnemar(20, 5)
    >>> chi2, round(p, 3)
    (7.84, 0.005)
    """
    chi2 = _ratio((abs(int(only_first_right) - int(only_second_right)) - 1) ** 2, only_first_right + only_second_right)
    return chi2, None if chi2 is None else math.erfc(math.sqrt(chi2 / 2))


@dataclass
class Tally:
    """Accumulates the two-class error matrices, built-up first, of several maps on the same pixels.

    `wins[i, j]` counts the pixels that map i has right and map j wrong.
    """

    maps: int
    matrices: Integers = field(init=False)
    wins: Integers = field(init=False)

    def __post_init__(self) -> None:
        self.matrices = np.zeros((self.maps, 2, 2), np.int64)
        self.wins = np.zeros((self.maps, self.maps), np.int64)

    @classmethod
    def of(cls, mapped: Sequence[Bools], truth: Bools) -> Tally:
        """Return the tally of maps against the truth: booleans of one shape, any shape, true for built-up.

        >>> Tally.of([np.array([True, True, False])], np.array([True, False, False])).matrices[0].tolist()
        [[1, 1], [0, 1]]
        """
        tally = cls(len(mapped))
        actual = np.count_nonzero(truth)
        right = [each == truth for each in mapped]
        for index, each in enumerate(mapped):
            hits = np.count_nonzero(each & truth)
            claimed = np.count_nonzero(each)
            tally.matrices[index] = [[hits, claimed - hits], [actual - hits, truth.size - claimed - actual + hits]]
            tally.wins[index] = [np.count_nonzero(right[index] > other) for other in right]
        return tally

    def add(self, other: Tally) -> None:
        """Add the counts of another tally of the same maps, in place."""
        self.matrices += other.matrices
        self.wins += other.wins

    @property
    def pixels(self) -> int:
        return int(self.matrices[0].sum())

    def test(self, first: int, second: int) -> tuple[float | None, float | None]:
        """Return chi-squared and the p value of McNemar's test between two maps, given by their indices."""
        return mcnemar(self.wins[first, second], self.wins[second, first])
