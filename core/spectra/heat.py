"""Joins the temperatures of several dates, so that clouds leave no seams."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Floats
from ..support.blas import product

__all__ = ["correlation", "date_levels"]

ZERO_CELSIUS = 273.15


def date_levels(temperatures: Floats) -> tuple[Floats, bool]:
    """Return each date's temperature offset from the mean of the dates, and whether shared pixels link all dates.

    `temperatures` is dates x pixels, with NaN for no data. Each temperature is modelled as a value for its pixel plus
    an offset (level) for its date, and the offsets are found by least squares.

    >>> levels, is_linked = date_levels(np.array([[290, 294, 290], [np.nan, 304, 300]]))
    >>> levels.round(6).tolist(), is_linked
    ([-5.0, 5.0], True)
    """
    seen = np.isfinite(temperatures)
    known = np.where(seen, temperatures, 0).astype(float)
    counts = np.maximum(seen.sum(axis=0), 1)
    departures = ((known - known.sum(axis=0) / counts) * seen).sum(axis=1)
    links = np.diag(seen.sum(axis=1)) - product(seen / counts, seen.T.astype(float))
    values, vectors = np.linalg.eigh(links)
    is_fixed = values > 1e-6
    levels = vectors[:, is_fixed] @ (departures @ vectors[:, is_fixed] / values[is_fixed])
    return levels, bool(is_fixed.sum() >= seen.any(axis=1).sum() - 1)


def correlation(first: Floats, second: Floats) -> float | None:
    """Return Pearson's r, or None if there are fewer than three values or either input does not vary."""
    if len(first) < 3 or not (np.ptp(first) and np.ptp(second)):
        return None
    return float(np.corrcoef(first, second)[0, 1])
