"""Fills the narrow gaps of the first and the last year, such as Landsat 7's stripes, from the land beside them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..spatial.windows import dilate, padded
from ..support.arrays import Bools, Integers
from .histories import NEVER, Histories, limited_scale
from .steps import window_size

_HALF_WIDTH = 7  # in pixels of 30 m; a gap is narrow if no square of 15 pixels fits into it
_REACH = 10  # how far a pixel looks for land that has the age that it lacks
_NEIGHBOURS = (0, -1), (-1, 0), (0, 1), (1, 0), (-1, -1), (1, 1), (-1, 1), (1, -1)


class Gaps(NamedTuple):
    """The pixels that lie in a narrow gap of the first year, and of the last, and that some other year shows."""

    first: Bools
    last: Bools


def reach_for(scale: float) -> int:
    """Return how many pixels beyond a tile need their histories, for its gaps to be filled."""
    return window_size(_REACH, limited_scale(scale)) // 2


def find_gaps(seen: Bools, first: int, last: int, scale: float = 1) -> Gaps:
    """Return the narrow gaps, from years x rows x columns of clear pixels.

    The year `first` is known from its own images and all earlier ones, and the year `last` from all later ones too.
    """
    half = window_size(_HALF_WIDTH, limited_scale(scale)) // 2
    is_ever_seen = seen.any(axis=0)

    def narrow(is_seen: Bools) -> Bools:
        unseen = is_ever_seen & ~is_seen
        return unseen & ~dilate(~dilate(is_seen, half), half) if unseen.any() else unseen

    return Gaps(narrow(seen[: first + 1].any(axis=0)), narrow(seen[last:].any(axis=0)))


def fill_gaps(histories: Histories, gaps: Gaps, seen: Bools, first: int, scale: float = 1) -> tuple[Histories, Bools]:
    """Return the histories with the gaps filled, and the built-up pixels whose age is not their own.

    Land that was built-up when it was first seen gets the age of the nearest built-up land, or else the first year.
    Land that was open when it was last seen is new if the nearest land that had been open was built since.
    """
    reach = reach_for(scale)
    start = histories.start
    is_known = seen[: first + 1].any(axis=0)
    is_undated = gaps.first & (start != NEVER) & ~histories.is_new
    beside = _nearest(start, is_known & (start != NEVER), reach, first) if is_undated.any() else start
    filled = np.where(is_undated, np.minimum(beside, start), start)

    was_open = gaps.last & (start == NEVER)
    last_seen = len(seen) - 1 - seen[::-1].argmax(axis=0)
    had_been_open = is_known & ~gaps.last & ((start == NEVER) | histories.is_new) & (histories.stop == NEVER)
    beside = _nearest(start, had_been_open, reach, NEVER) if was_open.any() else start
    is_built_since = was_open & (beside > last_seen)
    filled = np.where(is_built_since, beside, filled)

    is_borrowed = is_undated | is_built_since
    is_new = np.where(is_borrowed, filled > first, histories.is_new)
    return Histories(filled, histories.stop, is_new, histories.confidence * ~is_borrowed), is_borrowed


def _nearest(values: Integers, is_source: Bools, reach: int, default: int) -> Integers:
    """Return the value of each pixel's nearest source, or the `default` if none lies within `reach` steps."""
    rows, columns = values.shape
    found = np.where(is_source, values, default).astype(values.dtype)
    has_value = is_source.copy()
    for _ in range(reach):
        known = padded(has_value, 1)
        given = padded(found, 1)
        for down, right in _NEIGHBOURS:
            place = np.s_[1 + down : 1 + down + rows, 1 + right : 1 + right + columns]
            np.copyto(found, given[place], where=known[place] & ~has_value)
            has_value |= known[place]
    return found
