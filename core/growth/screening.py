"""Finds the dates of a series that should have no vote: those under snow, and others that the network cannot read."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from ..spatial.windows import window_sums
from ..spectra.snow import is_snow, ndsi
from ..support.arrays import Bools, Floats
from ..support.cancelling import checkpoint
from .observations import SURE, Observation, is_clear, reflectance

_TOWN = 0.7 * SURE
_FEWEST_PIXELS = 30
_MUCH_SNOW = 0.2  # of the land in and around the town
# Where a quality band has masked the snow, the land that it left is half white.
_MUCH_MASKED = 0.2
_MUCH_FROSTED = 0.3
_FROST_RISE = 0.25  # in NDSI, against the lowest of the pixel
_FROST_NIR = 0.11
_UNREADABLE = 0.5  # of the probability that the other dates give the town
_WITNESSES = 2


class Flaw(Enum):
    """Why the network's map of a date cannot be trusted."""

    SNOW = "snow"
    UNREADABLE = "unreadable"


class Verdict(NamedTuple):
    """A date's flaw. It keeps its vote (`is_needed`) if its year has nothing better for most of its land."""

    flaw: Flaw
    is_needed: bool


def screen_dates(dates: Sequence[Observation], years: Sequence[float], reach: int = 1) -> dict[int, Verdict]:
    """Return the verdict on each flawed date, by its index.

    `dates` show the same pixels, which may be a lattice, and `years` has the year of each. Snow counts only within
    `reach` of those pixels from built-up land, so a snowy mountain or a salt flat costs no date.
    """
    clear = np.array([is_clear(date) for date in dates])
    scores = np.array([date[0] for date in dates]) * clear
    in_years = np.array(years)
    snowy = _under_snow(dates, clear, _near_town(scores, clear, reach))
    flaws = dict.fromkeys(np.flatnonzero(snowy).tolist(), Flaw.SNOW)
    unsure = set()
    for index, witnesses in _unreadable(scores, clear & ~snowy[:, None, None], in_years).items():
        flaws[index] = Flaw.UNREADABLE
        if witnesses < _WITNESSES:  # the other date may be the wrong one
            unsure.add(index)

    def is_needed(index: int) -> bool:
        # A date that misses the town is worse than one under snow, on which the network still finds a part of it.
        worse = {other for other, flaw in flaws.items() if flaw is Flaw.UNREADABLE or flaws[index] is Flaw.SNOW}
        others = [other for other in np.flatnonzero(in_years == years[index]) if other not in worse]
        return 2 * (clear[index] & clear[others].any(axis=0)).sum() < clear[index].sum()

    return {index: Verdict(flaws[index], index in unsure or is_needed(index)) for index in sorted(flaws)}


def _near_town(scores: np.ndarray, clear: Bools, reach: int) -> Floats:
    """Return the share of built-up land around each pixel, or 1 everywhere if no date shows a town."""
    is_town = (scores > _TOWN).sum(axis=0) >= np.clip(clear.sum(axis=0) // 3, 1, _WITNESSES)
    if is_town.sum() < _FEWEST_PIXELS:
        return np.ones(is_town.shape, np.float32)
    return window_sums(is_town.astype(np.float32), 2 * reach + 1)


def _under_snow(dates: Sequence[Observation], clear: Bools, weights: Floats) -> Bools:
    near = weights > 0
    weights = weights[near]
    seen = clear[:, near]
    snow = np.zeros(seen.shape, bool)
    whiteness = np.full(seen.shape, np.nan, np.float32)
    for index, date in enumerate(dates):
        checkpoint()
        blue, green, red, nir, swir1, _ = reflectance(date[:, near])
        snow[index] = is_snow(blue=blue, green=green, red=red, nir=nir, swir1=swir1)
        whiteness[index] = np.where(np.nan_to_num(nir) > _FROST_NIR, ndsi(green, swir1), np.nan)

    def share(part: Bools, whole: Bools) -> Floats:
        weighted_shares = ((part & whole) * weights).sum(axis=1) / np.maximum((whole * weights).sum(axis=1), 1e-6)
        return np.asarray(weighted_shares)

    # What is white on every date, such as a salt pan in the town, is no snow; unless there is very much of it.
    shares = share(snow, seen)
    lasting = min(shares[seen.sum(axis=1) >= _FEWEST_PIXELS].min(initial=1), _MUCH_SNOW)
    with np.errstate(invalid="ignore"):
        is_frosted = (whiteness > 0) & (whiteness > np.fmin.reduce(whiteness) + _FROST_RISE)
    is_masked = share(~seen, np.broadcast_to(seen.any(axis=0), seen.shape)) > _MUCH_MASKED
    is_snowy = (shares > lasting + _MUCH_SNOW) | (is_masked & (share(is_frosted, seen) > _MUCH_FROSTED))
    return np.asarray(is_snowy)


def _unreadable(scores: np.ndarray, usable: Bools, years: np.ndarray) -> dict[int, int]:
    """Return the dates that miss the town which the others show, each with the number of those others.

    A date is held only to land that stood by its year and went on standing, so that growth and loss are no flaw.
    """
    is_town = (scores > _TOWN) & usable
    found = {}
    for year in np.unique(years):
        checkpoint()
        later = years >= year
        towns_before = is_town[years <= year].sum(axis=0)
        towns_after = is_town[later].sum(axis=0)
        seen_after = usable[later].sum(axis=0)
        total_after = (scores[later] * usable[later]).sum(axis=0, dtype=np.int64)
        for index in np.flatnonzero(years == year):
            towns = towns_after - is_town[index]
            seen = seen_after - usable[index]
            stood = usable[index] & (towns_before > is_town[index]) & (towns > 0) & (2 * towns >= seen)
            if stood.sum() >= _FEWEST_PIXELS:
                own = scores[index][stood].astype(float)
                if own.mean() < _UNREADABLE * ((total_after[stood] - own) / seen[stood]).mean():
                    found[int(index)] = int(np.median((is_town.sum(axis=0) - is_town[index])[stood]))
    return found
