"""Finds town that was cleared and rebuilt. It keeps its first year, and is neither lost nor new."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Integers
from .steps import window_means, window_size
from .yearly import Span, Yearly

_SURE_TOWN = 0.8
_LIKELY_TOWN = 0.55
_MOST_RISE = 0.2
_STEP = 0.6  # in probability, from open land to its first town
_AROUND = 2  # pixels of 30 m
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
    was_cleared = yearly.years_seen(Span(stood.stop, before.stop))
    probability = yearly.mean(stood)
    rebuilt = yearly.mean(after)
    is_candidate = (was_cleared > 0) & (probability > 0.5) & (rebuilt > 0.5)
    if not is_candidate.any():
        return Renewal(is_candidate, stood.first)
    is_from_the_first = stood.first == yearly.first_seen()
    # A later start makes the land new, so it must not rest on a probability that only wavers around a half.
    was_built = (yearly.years_seen(stood) > 1) & (probability > yearly.mean(Span(before.first, stood.first)) + _STEP)
    has_evidence = np.where(
        yearly.dates_seen(stood) > 1,
        is_from_the_first | was_built,
        is_from_the_first & (was_cleared <= _MOST_CLEARED_YEARS),
    )
    # Leafy town is never sure. It counts if the land around it was as much town before as it is again.
    around_before, around_after = window_means(
        np.stack([probability, rebuilt]), is_candidate.astype(np.float32), window_size(_AROUND, scale)
    )
    is_alike = (around_before > _LIKELY_TOWN) & (around_before > around_after - _MOST_RISE)
    return Renewal(is_candidate & has_evidence & ((probability > _SURE_TOWN) | is_alike), stood.first)


def stands_again(yearly: Yearly) -> Bools:
    """Return where the last year that shows the land shows town, so that an earlier fall was no lasting loss."""
    last = yearly.last_seen()[None]
    probability = np.take_along_axis(yearly.probabilities, last, 0)[0]
    dates = np.take_along_axis(yearly.counts, last, 0)[0]
    return np.asarray(probability > np.where(dates > 1, 0.5, _SURE_TOWN))
