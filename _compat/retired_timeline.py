"""Keeps the public names with which version 0.2.0 fitted pixel histories.

The plugin uses none of them, but users' scripts may.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.growth.histories import NEVER, has_enough  # noqa: F401
from ..core.growth.levelling import fit_levels
from ..core.learning.network import DARK
from ..core.support.arrays import Bools, Floats, Integers, at_least, serial_product, zeroed

# Thresholds on `Contrast.strength`, which is about 1 on unchanged land. The first confirms a change that is the best
# fit, and the second a change that is nearly the best fit.
LEAST_STRENGTH = 4.0
PLAIN_STRENGTH = 8.0
_COST_OF_CHANGE = 0.1  # this and the next two are in dates with a probability of 0 or 1
_MORE_WITH_MANY_DATES = 0.3
_NEARLY = 0.5
_LEAST_RISE = 0.25  # in probability
_STEADY_PERCENT = 75
_PRIOR_DATES = 3  # the weight, in dates, of the scene's scatter when it is averaged with a pixel's own
_LEAST_SCATTER = 0.6


def log_spectra(bands: Sequence[Floats]) -> Floats:
    """Return reflectances of one shape as logarithms, with the bands along a last axis."""
    return np.log(at_least(np.stack(bands, axis=-1), 0) + np.float32(DARK))


@dataclass(frozen=True)
class Levelling:
    """Normalises one date's log spectra, so that unchanged land differs between dates by about 1 on each axis."""

    matrix: Floats
    constant: Floats

    def __call__(self, spectra: Floats) -> Floats:
        rows = spectra.reshape(-1, spectra.shape[-1])
        return np.asarray(serial_product(rows, self.matrix) + self.constant).reshape(spectra.shape)


def fit_levellings(spectra: Floats) -> list[Levelling]:
    """Return each date's levelling, from dates x pixels x bands of `log_spectra`, with NaN for no data.

    Each date is regressed on the mean of all, over the steadiest three quarters of the pixels.
    """
    levels = fit_levels(spectra, steady_percent=_STEADY_PERCENT)
    return [Levelling(each[:-1], each[-1]) for each in (levels.terms @ levels.whitening).astype("f4")]


class Contrast:
    """Sums the levelled spectra of a tile before and after each pixel's own date of change."""

    def __init__(self, pixels: int, bands: int) -> None:
        self._sums = np.zeros((2, pixels, bands), np.float32)
        self._counts = np.zeros((2, pixels), np.float32)
        self._squares = np.zeros(pixels, np.float32)

    def add(self, levelled: Floats, is_after: Bools) -> None:
        """Add the spectra of one date to the sums.

        `levelled` is pixels x bands, with NaN for no data.
        """
        clear = np.isfinite(levelled[:, 0])
        for side, chosen in enumerate((clear & ~is_after, clear & is_after)):
            self._sums[side] += zeroed(levelled, chosen[:, None])
            self._counts[side] += chosen
        self._squares += zeroed(np.square(levelled).sum(axis=1), clear)

    def strength(self) -> Floats:
        """Return the strength of each pixel's spectral change.

        It is the squared difference of the two means, divided by what the pixel's own random scatter would give.
        """
        counts = np.maximum(self._counts, 1)
        means = self._sums / counts[..., None]
        within = (self._squares - (counts * np.square(means).sum(axis=2)).sum(axis=0)) / means.shape[2]
        scatter = np.maximum((_PRIOR_DATES + within) / (_PRIOR_DATES + counts.sum(axis=0) - 2), _LEAST_SCATTER)
        # The lower limit keeps a small difference, as between two sensors, from becoming significant with many dates.
        variance_factor = np.maximum((1 / counts).sum(axis=0), 0.5)
        strengths = np.square(means[1] - means[0]).mean(axis=1) / (scatter * variance_factor)
        return np.asarray(strengths)


class Histories(NamedTuple):
    """Holds the best-fitting history of each pixel, before the spectra confirm it.

    `start` is the index of the date of the best change, or `NEVER` where no change fits nearly as well as a constant
    state. `needs` is the strength of spectral change that confirms it. `is_builtup` is true where "always built-up"
    fits better than "never built-up".
    """

    start: Integers
    needs: Floats
    is_builtup: Bools

    def starts(self, strength: Floats) -> Integers:
        """Return the first built-up date, with a change only where the spectrum changed enough too."""
        has_changed = (self.start != NEVER) & (strength > self.needs)
        return np.where(has_changed, self.start, np.where(self.is_builtup, 0, NEVER))


def fit_histories(chances: Sequence[Floats]) -> Histories:
    """Return the history that best fits each pixel's built-up probabilities.

    `chances` holds the probabilities of each date, the earliest first. NaN is a date without evidence.

    >>> chances = np.float32([[0.1, 0.9], [0.6, 0.8], [0.1, 0.4], [np.nan, 0.9], [0.9, 0.9], [1, 1]])
    >>> fit_histories(chances).start.tolist()
    [4, -1]
    """
    shape = chances[0].shape
    before = np.zeros(shape, np.float32)
    least = np.full(shape, np.inf, np.float32)
    start = np.full(shape, NEVER)
    counts, earlier = np.zeros((2, *shape), np.float32)
    for date, probability in enumerate(chances):
        clear = np.isfinite(probability)
        # The best date of change has the least evidence of built-up land before it.
        is_best = clear & (counts > 0) & (before < least)
        start[is_best] = date
        least[is_best] = before[is_best]
        earlier[is_best] = counts[is_best]
        before += np.nan_to_num(2 * probability.astype(np.float32) - 1)
        counts += clear
    gain = np.minimum(before, 0) - least
    cost = _COST_OF_CHANGE + _MORE_WITH_MANY_DATES * np.clip((counts - 2) / 6, 0, 1)
    # The network is unsure of newly built land, so a clear rise is enough where the spectral change is strong.
    rise = ((before - least) / np.maximum(counts - earlier, 1) - least / np.maximum(earlier, 1)) / 2
    is_possible = (gain > cost) | (gain > cost - _NEARLY) & (rise > _LEAST_RISE)
    return Histories(
        np.where(is_possible, start, NEVER), np.where(gain > cost, LEAST_STRENGTH, PLAIN_STRENGTH), before > 0
    )
