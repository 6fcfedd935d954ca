"""Cuts that are searched against samples."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Bools, Floats, Integers, finite
from .thresholds import middle_of_best, rein_in, value_range

_MAX_ROUNDS = 12


class Round(NamedTuple):
    low: float
    high: float
    pace: float
    cut: float
    best_rate: float
    worst_rate: float


def count_above(ordered: Floats, cuts: Floats) -> Integers:
    return len(ordered) - np.searchsorted(ordered, cuts, side="right")


def dfps(inner: Floats, frame: Floats, paces: int = 20, delta: float = 0.1) -> list[Round]:
    """Return the rounds of the double-window flexible pace search; the last holds the cut.

    The success rate of a cut is 100 (inner above - frame above) / inner. The search ends when a round's rates
    differ by at most `delta`, or when a narrower range could not change the result. Chen et al. (2003).
    """
    inner, frame = np.sort(finite(inner)).astype(np.float64), np.sort(finite(frame)).astype(np.float64)
    distinct = np.unique(np.concatenate([inner, frame]))
    low, high = value_range(rein_in(np.concatenate([inner, frame])))
    rounds: list[Round] = []
    while True:
        pace = (high - low) / paces
        cuts = high - pace * np.arange(1, paces + 1)
        rates = 100 * (count_above(inner, cuts) - count_above(frame, cuts)) / len(inner)
        cut = float(cuts[middle_of_best(rates)])
        rounds.append(Round(low, high, pace, cut, float(rates.max()), float(rates.min())))
        low, high = cut - pace, cut + pace
        values_left = np.count_nonzero((distinct > low) & (distinct < high))
        if np.ptp(rates) <= delta or values_left <= 1 or len(rounds) == _MAX_ROUNDS:
            return rounds


def progressive_search(values: Floats, is_target: Bools, steps: int = 1000) -> tuple[float, float]:
    """Return the cut, among min + i (max - min) / steps, with the best F1 for the target class, and that F1."""
    known = np.isfinite(values)
    values, is_target = values[known].astype(np.float64), is_target[known]
    cuts = np.linspace(*value_range(rein_in(values)), steps + 1)
    hits = count_above(np.sort(values[is_target]), cuts)
    f1 = 2 * hits / np.maximum(count_above(np.sort(values), cuts) + np.count_nonzero(is_target), 1)
    best = middle_of_best(f1)
    return float(cuts[best]), float(f1[best])
