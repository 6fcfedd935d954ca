"""Ways to choose a cut. The upper class is always `values > cut`."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, finite
from .errors import NothingToSplit


def otsu(values: Floats, bins: int = 1024) -> float:
    """Return the cut that best splits `values` in two; the upper class is `values > cut`.

    NaN is ignored. Raises `NothingToSplit` if fewer than two distinct values remain.
    Otsu (1979), doi:10.1109/TSMC.1979.4310076.
    """
    values = finite(values).astype(np.float64)
    low, high = value_range(values)
    width = (high - low) / bins
    counts = np.bincount(np.clip(np.ceil((values - low) / width) - 1, 0, bins - 1).astype(np.intp), minlength=bins)
    below = np.cumsum(counts, dtype=np.float64)
    moment = np.cumsum(counts * np.arange(bins, dtype=np.float64))
    between = (moment[-1] * below[:-1] - moment[:-1] * below[-1]) ** 2 / (below[:-1] * (below[-1] - below[:-1]))
    return low + (middle_of_best(between) + 1) * width


def value_range(values: Floats) -> tuple[float, float]:
    """Return the least and greatest of finite `values`, which must differ."""
    if values.size == 0 or values.min() == values.max():
        raise NothingToSplit
    return float(values.min()), float(values.max())


def middle_of_best(merits: Floats) -> int:
    """Return the middle of the first run of greatest values, so that a cut falls midway across a gap."""
    first = int(np.argmax(merits))
    worse = np.flatnonzero(merits[first:] < merits[first])
    return first + (int(worse[0]) if worse.size else len(merits) - first) // 2


def rein_in(values: Floats) -> Floats:
    """Return the finite values, with far outliers moved to one span (1st to 99th percentile) beyond that span."""
    values = finite(values)
    if values.size == 0:
        return values
    low, high = (float(end) for end in np.percentile(values, [1, 99]))
    return np.clip(values, 2 * low - high, 2 * high - low) if high > low else values


def largest_typical(values: Floats) -> float:
    """Return the largest value inside Tukey's upper fence, which a stray pixel does not move."""
    lower, upper = np.percentile(values, [25, 75])
    return float(values[values <= upper + 1.5 * (upper - lower)].max())
