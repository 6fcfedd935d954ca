"""Sums n log n over the histogram of each moving box, without building the histogram.

As a box moves down, a row enters and a row leaves. What each of their values adds or takes depends on how many equal
ones the box holds, and that is counted by comparing whole shifted images, a byte a pixel.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..support.arrays import Floats, Integers
from ..support.cancelling import checkpoint

LARGEST_BOX = 156  # values, as in a window of 13; larger boxes use a sliding histogram
_UNIT = 2**21  # whole numbers leave no seams between tiles, and with this a box's sum fits int32
_COUNTS = np.arange(LARGEST_BOX + 1)
_GAINS = np.diff(np.round(_UNIT * _COUNTS * np.log(np.maximum(_COUNTS, 1)))).astype(np.int32)


def n_log_n_sums(values: Integers, box: tuple[int, int]) -> Floats:
    """Return the sum of n log n, as float32, for each box that fits inside `values` (int16, rows x columns).

    A negative value equals no other.

    >>> np.exp(n_log_n_sums(np.int16([[5, 5, 7], [5, -1, -1]]), (2, 2))).round().tolist()
    [[27.0, 1.0]]
    """
    height = box[0]
    changes = _entering(values, box)
    changes[height:] -= _entering(values[::-1, ::-1], box)[::-1, ::-1][:-height]
    np.cumsum(changes, axis=0, out=changes)
    return changes[height - 1 :].astype(np.float32) / np.float32(_UNIT)


def _entering(values: Integers, box: tuple[int, int]) -> Integers:
    """Return what each row adds, from left to right, to a box that holds the rows above it."""
    (height, width) = box
    (rows, columns) = values.shape
    flat = np.pad(values.ravel(), ((height - 1) * columns + width - 1, width), constant_values=-1)
    own = np.where(values < 0, np.int16(-2), values).ravel()
    by_column = []
    for across in range(2 * width - 1):
        checkpoint()
        earlier = as_strided(flat[across:], (height - (across >= width - 1), own.size), (2 * columns, 2))
        by_column.append((earlier == own).view(np.uint8).sum(axis=0, dtype=np.uint8))
    matches = np.sum(by_column[:width], axis=0, dtype=np.uint8)
    total = np.zeros(own.size, np.int32)
    for first in range(width):
        if first:
            matches += by_column[first + width - 1]
            matches -= by_column[first - 1]
        place = width - 1 - first
        total[: own.size - place] += _GAINS.take(matches[place:], mode="wrap")
    return total.reshape(rows, columns)[:, : columns - width + 1]
