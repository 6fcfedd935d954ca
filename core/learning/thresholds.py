"""Ways to choose a threshold, from the values alone or against samples.

The threshold is named `cut` in the code. The upper class is always `values > cut`.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, Integers, finite
from ..support.errors import NothingToSplit

__all__ = ["Round", "dfps", "otsu", "progressive_search"]

_MAX_ROUNDS = 12


def otsu(values: Floats, bins: int = 1024) -> float:
    """Return the threshold that best splits `values` in two, in their units; the upper class is `values > cut`.

    `values` has any shape, and NaN is ignored. Raises `NothingToSplit` if fewer than two distinct values remain.
    Otsu (1979), doi:10.1109/TSMC.1979.4310076.

    >>> round(otsu(np.array([0.1, 0.2, np.nan, 0.8, 0.9])), 2)
    0.5
    """
    values = finite(values).astype(np.float64)
    low, high = value_range(values)
    width = (high - low) / bins
    bin_numbers = np.clip(np.ceil((values - low) / width) - 1, 0, bins - 1).astype(np.intp)
    counts = np.bincount(bin_numbers, minlength=bins)
    below = np.cumsum(counts, dtype=np.float64)
    moment = np.cumsum(counts * np.arange(bins, dtype=np.float64))
    between = (moment[-1] * below[:-1] - moment[:-1] * below[-1]) ** 2 / (below[:-1] * (below[-1] - below[:-1]))
    return low + (middle_of_best(between) + 1) * width


def value_range(values: Floats) -> tuple[float, float]:
    """Return the least and greatest of finite `values` of any shape, which must differ.

    >>> value_range(np.array([3, 1, 2]))
    (1.0, 3.0)
    """
    if values.size == 0 or values.min() == values.max():
        raise NothingToSplit
    return float(values.min()), float(values.max())


def middle_of_best(merits: Floats) -> int:
    """Return the middle index of the first run of greatest `merits` (1-D).

    A threshold chosen in this way falls in the middle of a gap between values.

    >>> middle_of_best(np.array([1, 5, 5, 5, 2]))
    2
    """
    first = int(np.argmax(merits))
    worse = np.flatnonzero(merits[first:] < merits[first])
    return first + (int(worse[0]) if worse.size else len(merits) - first) // 2


def rein_in(values: Floats) -> Floats:
    """Return the finite values as a flat array, with far outliers clipped.

    Take the range from the 1st to the 99th percentile: values may lie at most its own width beyond either end.

    >>> float(rein_in(np.append(np.arange(100.0), 1e6)).max())
    197.0
    """
    values = finite(values)
    if values.size == 0:
        return values
    low, high = (float(end) for end in np.percentile(values, [1, 99]))
    return np.clip(values, 2 * low - high, 2 * high - low) if high > low else values


def largest_typical(values: Floats) -> float:
    """Return the largest of finite `values` inside Tukey's upper fence, which an outlier does not move.

    >>> largest_typical(np.array([1, 2, 3, 4, 90]))
    4.0
    """
    lower, upper = np.percentile(values, [25, 75])
    return float(values[values <= upper + 1.5 * (upper - lower)].max())


class Round(NamedTuple):
    """Records one round of `dfps`: the range searched, the step (`pace`), and the best threshold (`cut`).

    `best_rate` and `worst_rate` are the round's highest and lowest success rates, in per cent.
    """

    low: float
    high: float
    pace: float
    cut: float
    best_rate: float
    worst_rate: float


def count_above(ordered: Floats, cuts: Floats) -> Integers:
    """Return how many of the ascending values (1-D) lie above each threshold.

    >>> count_above(np.array([1, 2, 3]), np.array([0, 2])).tolist()
    [3, 1]
    """
    return len(ordered) - np.searchsorted(ordered, cuts, side="right")


def dfps(inner: Floats, frame: Floats, paces: int = 20, delta: float = 0.1) -> list[Round]:
    """Find a threshold by the double-window flexible pace search, and return its rounds; the last has the result.

    `inner` has the scores inside built-up polygons and `frame` those around them, in any shape; NaN is ignored.
    The success rate of a threshold is 100 (inner above - frame above) / inner. The search ends when a round's rates
    differ by at most `delta`, or when a narrower range could not change the result. Chen et al. (2003).

    >>> last = dfps(inner=np.array([0.6, 0.7, 0.9]), frame=np.array([0.1, 0.2, 0.4]))[-1]
    >>> round(last.cut, 1), last.best_rate
    (0.5, 100.0)
    """
    inner = np.sort(finite(inner)).astype(np.float64)
    frame = np.sort(finite(frame)).astype(np.float64)
    distinct = np.unique(np.concatenate([inner, frame]))
    low, high = value_range(rein_in(np.concatenate([inner, frame])))
    rounds: list[Round] = []
    while True:
        pace = (high - low) / paces
        cuts = high - pace * np.arange(1, paces + 1)
        rates = 100 * (count_above(inner, cuts) - count_above(frame, cuts)) / len(inner)
        cut = float(cuts[middle_of_best(rates)])
        rounds.append(Round(low, high, pace, cut, float(rates.max()), float(rates.min())))
        low = cut - pace
        high = cut + pace
        values_left = np.count_nonzero((distinct > low) & (distinct < high))
        if np.ptp(rates) <= delta or values_left <= 1 or len(rounds) == _MAX_ROUNDS:
            return rounds


def progressive_search(values: Floats, is_target: Bools, steps: int = 1000) -> tuple[float, float]:
    """Return the threshold with the best F1 for the target class, and that F1.

    The thresholds that are tried are min + i (max - min) / steps.

    `values` and the booleans `is_target` have one shape, and NaN is ignored. F1 is a fraction.

    >>> cut, f1 = progressive_search(np.array([1.0, 2.0, 4.0, 5.0]), np.array([False, False, True, True]))
    >>> round(cut, 1), f1
    (3.0, 1.0)
    """
    known = np.isfinite(values)
    values = values[known].astype(np.float64)
    is_target = is_target[known]
    cuts = np.linspace(*value_range(rein_in(values)), steps + 1)
    hits = count_above(np.sort(values[is_target]), cuts)
    f1 = 2 * hits / np.maximum(count_above(np.sort(values), cuts) + np.count_nonzero(is_target), 1)
    best = middle_of_best(f1)
    return float(cuts[best]), float(f1[best])
