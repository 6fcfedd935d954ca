"""Moving windows. A pixel's result is summed in the same order wherever it lies, so tiles leave no seams."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Bools


def _run_sums(values: np.ndarray, length: int, axis: int) -> np.ndarray:
    """Return the sums of `length` neighbours along an axis, from runs of doubling length."""

    def part(array: np.ndarray, start: int, stop: int | None) -> np.ndarray:
        return array[start:stop] if axis == 0 else array[:, start:stop]

    count = values.shape[axis] - length + 1
    total = None
    done = 0
    run = 1
    while run <= length:
        if length & run:
            piece = part(values, done, done + count)
            total = piece if total is None else total + piece
            done += run
        if 2 * run <= length:
            values = part(values, 0, -run) + part(values, run, None)
        run *= 2
    return values if total is None else total


def box_sums(values: np.ndarray, rows: int, columns: int) -> np.ndarray:
    """Return the sum of every rows x columns box that fits inside `values`, indexed by its top left corner."""
    return _run_sums(_run_sums(values, rows, 0), columns, 1)


def padded(values: np.ndarray, margin: int, fill: float = 0) -> np.ndarray:
    """Return `values` inside a frame of `fill`; a few times faster than `np.pad` on tiles."""
    rows, columns = values.shape
    framed = np.full((rows + 2 * margin, columns + 2 * margin), fill, values.dtype)
    framed[margin : margin + rows, margin : margin + columns] = values
    return framed


def window_sums(values: np.ndarray, size: int) -> np.ndarray:
    """Return the sum of the odd window centred on each pixel; beyond the edge counts as 0."""
    return box_sums(padded(values, size // 2), size, size)


def median_filter(builtup: Bools, valid: Bools, size: int) -> Bools:
    """Return a two-class map smoothed by a median filter. No data is ignored, and a tie leaves the pixel as it is."""
    dtype = np.int8 if size <= 11 else np.int16
    votes = (builtup & valid).astype(dtype) * 2 - valid.astype(dtype)
    balance = window_sums(votes, size)
    return valid & ((balance > 0) | ((balance == 0) & builtup))


def dilate(mask: Bools, reach: int) -> Bools:
    """Return the pixels within `reach` rows and columns of `mask`."""
    return window_sums(mask, 2 * reach + 1)  # a sum of booleans is their "or"
