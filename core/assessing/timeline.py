"""The date from which a pixel is built-up, fitted over all dates together. Built-up land is taken to stay so."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, Integers

NEVER = -1
LEAST_STRENGTH = 4.0  # of `learning.change.Contrast`, which is about 1 on unchanged land
_COST_OF_CHANGE, _MORE_WITH_MANY_DATES = 0.1, 0.3  # in dates that are sure


class Histories(NamedTuple):
    """`start` is the index of the date of the best change, or `NEVER` where no change fits better than none.

    `is_builtup` is the better of always and never.
    """

    start: Integers
    is_builtup: Bools

    def starts(self, has_changed: Bools) -> Integers:
        """Return the first built-up date, with a change only where the spectrum `has_changed` too."""
        return np.where((self.start != NEVER) & has_changed, self.start, np.where(self.is_builtup, 0, NEVER))


def fit_histories(chances: Sequence[Floats]) -> Histories:
    """Return what best fits each date's probabilities, in the order of time. NaN is a date without evidence.

    >>> chances = np.float32([[0.1, 0.9], [0.6, 0.8], [0.1, 0.4], [np.nan, 0.9], [0.9, 0.9], [1, 1]])
    >>> fit_histories(chances).start.tolist()
    [4, -1]
    """
    shape = chances[0].shape
    before, least, start = np.zeros(shape, np.float32), np.full(shape, np.inf, np.float32), np.full(shape, NEVER)
    counts = np.zeros(shape, np.float32)
    for date, chance in enumerate(chances):
        clear = np.isfinite(chance)
        # The best date of change has the least evidence for town before it.
        is_best = clear & (counts > 0) & (before < least)
        start[is_best], least[is_best] = date, before[is_best]
        before += np.nan_to_num(2 * chance.astype(np.float32) - 1)
        counts += clear
    gain = np.minimum(before, 0) - least
    cost = _COST_OF_CHANGE + _MORE_WITH_MANY_DATES * np.clip((counts - 2) / 6, 0, 1)
    return Histories(np.where(gain > cost, start, NEVER), before > 0)


def has_enough(clear_years: Integers, years: int) -> Bools:
    """Return where a pixel was seen in enough of the years that have an image: in half of them, and in two."""
    return clear_years >= max(2, years / 2)
