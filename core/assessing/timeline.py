"""The date from which a pixel is built-up, fitted over all dates together. Built-up land is taken to stay so."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, Integers

NEVER = -1
# Of `learning.change.Contrast`, about 1 on unchanged land: for a change that fits best, and one that nearly does.
LEAST_STRENGTH, PLAIN_STRENGTH = 4.0, 8.0
_COST_OF_CHANGE, _MORE_WITH_MANY_DATES, _NEARLY = 0.1, 0.3, 0.5  # in dates that are sure
_LEAST_RISE = 0.25  # in probability


class Histories(NamedTuple):
    """`start` is the index of the date of the best change, or `NEVER` where none fits nearly as well as no change.

    `needs` is the strength of the change in spectrum that confirms it. `is_builtup` is the better of always and never.
    """

    start: Integers
    needs: Floats
    is_builtup: Bools

    def starts(self, strength: Floats) -> Integers:
        """Return the first built-up date, with a change only where the spectrum changed enough too."""
        has_changed = (self.start != NEVER) & (strength > self.needs)
        return np.where(has_changed, self.start, np.where(self.is_builtup, 0, NEVER))


def fit_histories(chances: Sequence[Floats]) -> Histories:
    """Return what best fits each date's probabilities, in the order of time. NaN is a date without evidence.

    >>> chances = np.float32([[0.1, 0.9], [0.6, 0.8], [0.1, 0.4], [np.nan, 0.9], [0.9, 0.9], [1, 1]])
    >>> fit_histories(chances).start.tolist()
    [4, -1]
    """
    shape = chances[0].shape
    before, least, start = np.zeros(shape, np.float32), np.full(shape, np.inf, np.float32), np.full(shape, NEVER)
    counts, earlier = np.zeros((2, *shape), np.float32)
    for date, chance in enumerate(chances):
        clear = np.isfinite(chance)
        # The best date of change has the least evidence for town before it.
        is_best = clear & (counts > 0) & (before < least)
        start[is_best], least[is_best], earlier[is_best] = date, before[is_best], counts[is_best]
        before += np.nan_to_num(2 * chance.astype(np.float32) - 1)
        counts += clear
    gain = np.minimum(before, 0) - least
    cost = _COST_OF_CHANGE + _MORE_WITH_MANY_DATES * np.clip((counts - 2) / 6, 0, 1)
    # The network doubts what is newly built, so a clear rise may do where the spectrum leaves no doubt.
    rise = ((before - least) / np.maximum(counts - earlier, 1) - least / np.maximum(earlier, 1)) / 2
    is_possible = (gain > cost) | (gain > cost - _NEARLY) & (rise > _LEAST_RISE)
    return Histories(
        np.where(is_possible, start, NEVER), np.where(gain > cost, LEAST_STRENGTH, PLAIN_STRENGTH), before > 0
    )


def has_enough(clear_years: Integers, years: int) -> Bools:
    """Return where a pixel was seen in enough of the years that have an image: in half of them, and in two."""
    return clear_years >= max(2, years / 2)
