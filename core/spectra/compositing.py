"""Combines several dates into one image. Each date holds bands by role, all of one shape, with NaN for no data."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import cache

import numpy as np

from ..support.arrays import Bands, Floats
from ..support.cancelling import checkpoint
from .bands import floored
from .indices import ndvi

_PIECE = 2**15  # pixels at a time, so that all their dates fit in the processor's cache


class Rule(IntEnum):
    """The ways to choose each pixel's value from several dates."""

    MEDIAN = 0
    GREENEST = 1
    FIRST_CLEAR = 2


def median(layers: Sequence[Floats]) -> Floats:
    """Return each pixel's median over float32 layers of one shape, leaving out NaN.

    Whole layers are sorted against each other, which is far faster than sorting each pixel's few values.

    >>> median([np.float32([1, np.nan]), np.float32([4, 7]), np.float32([2, 9])]).tolist()
    [2.0, 8.0]
    """
    flat = [layer.ravel() for layer in layers]
    result = np.empty(layers[0].size, np.float32)
    for start in range(0, result.size, _PIECE):
        checkpoint()
        block = np.stack([*(values[start : start + _PIECE] for values in flat), result[start : start + _PIECE]])
        counts = len(layers) - np.isnan(block[:-1]).sum(axis=0, dtype=np.int16)
        np.fmin(block, np.full(block.shape[1], np.inf, np.float32), out=block)  # no data sorts last
        places = list(range(len(layers)))
        spare = len(layers)
        for low, high in _comparisons(len(layers)):
            first = block[places[low]]
            second = block[places[high]]
            np.minimum(first, second, out=block[spare])
            np.maximum(first, second, out=second)
            places[low], spare = spare, places[low]
        rows = np.array(places) * block.shape[1]
        columns = np.arange(block.shape[1])
        lower, upper = (block.take(rows.take(rank) + columns) for rank in ((counts - 1) >> 1, counts >> 1))
        result[start : start + _PIECE] = (lower + upper) / 2
    result[np.isinf(result)] = np.nan
    return result.reshape(layers[0].shape)


@cache
def _comparisons(count: int) -> list[tuple[int, int]]:
    """Return the pairs to put in order, one after another, that sort `count` values: Batcher's odd-even merge sort."""
    pairs = []
    run = 1
    while run < count:
        gap = run
        while gap:
            starts = range(gap % run, count - gap, 2 * gap)
            lows = (start + step for start in starts for step in range(min(gap, count - start - gap)))
            pairs += [(low, low + gap) for low in lows if low // (2 * run) == (low + gap) // (2 * run)]
            gap //= 2
        run *= 2
    return pairs


def composite(dates: Iterable[Bands], rule: Rule) -> dict[str, Floats]:
    """Combine the dates by `rule`, and return the bands. The result is empty if there is no date.

    Only the median holds all dates in memory.

    >>> dates = [{"red": np.float32([0.2]), "nir": np.float32([0.3])}, {"red": np.float32([0]), "nir": np.float32([1])}]
    >>> composite(dates, Rule.GREENEST)["nir"].tolist()
    [1.0]
    """
    if rule is Rule.MEDIAN:
        listed = list(dates)
        return {role: median([date[role] for date in listed]) for role in (listed[0] if listed else ())}
    kept: dict[str, Floats] = {}
    best: Floats | float = -np.inf
    for date in dates:
        merit = ndvi(floored(date)) if rule is Rule.GREENEST else next(iter(date.values())) * 0
        is_better = merit > best
        best = np.fmax(best, merit)
        kept = {role: np.where(is_better, values, kept.get(role, np.float32("nan"))) for role, values in date.items()}
    return kept
