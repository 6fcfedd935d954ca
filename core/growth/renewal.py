"""Finds town that was cleared and rebuilt. It keeps its first year, and is neither lost nor new."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Integers
from .steps import window_means, window_size
from .yearly import Span, Yearly

_SURE_TOWN = 0.8
_SURE_ON_ONE_DATE = 0.85  # for the pixel and for its neighbours
_MOST_CLEARED_YEARS = 2  # with an image, after a town that only one date shows


class Renewal(NamedTuple):
    """Where town stood before it was cleared and rebuilt, and the year from which it stood."""

    is_renewed: Bools
    start: Integers


def find_renewal(yearly: Yearly, before: Span, after: Span, scale: float) -> Renewal:
    """Return the land that is built-up `after` its step, and was surely town in some years `before` it.

    Bare fields and building sites can look built-up, so the town needs more evidence than usual.
    """
    stood = yearly.best_run(before)
    probability = yearly.mean(stood)
    dates = yearly.dates_seen(stood)
    is_from_the_first = stood.first == yearly.first_seen()
    is_sure = (probability > _SURE_TOWN) & (dates > 1) & (is_from_the_first | (yearly.years_seen(stood) > 1))
    around = window_means(probability[None], (yearly.years_seen(before) > 0).astype(np.float32), window_size(1, scale))
    is_brief = yearly.years_seen(Span(stood.stop, before.stop)) <= _MOST_CLEARED_YEARS
    is_sure |= is_from_the_first & is_brief & (np.minimum(probability, around[0]) > _SURE_ON_ONE_DATE)
    was_cleared = yearly.years_seen(Span(stood.stop, before.stop)) > 0
    return Renewal(is_sure & was_cleared & (yearly.mean(after) > 0.5), stood.first)


def stands_again(yearly: Yearly) -> Bools:
    """Return where the last year that shows the land shows town, so that an earlier fall was no lasting loss."""
    last = yearly.last_seen()[None]
    probability = np.take_along_axis(yearly.probabilities, last, 0)[0]
    dates = np.take_along_axis(yearly.counts, last, 0)[0]
    return np.asarray(probability > np.where(dates > 1, 0.5, _SURE_TOWN))
