"""Measures of the symmetric grey-level co-occurrence matrix of each window (Haralick et al. 1973).

No matrix is built: most measures are window sums over the pairs, and the other two come from counts of equal pairs.
All sums are of whole numbers or in a fixed order, so tiles leave no seams.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..support.arrays import Bools, Floats, Integers
from ..support.cancelling import checkpoint
from .matching import LARGEST_BOX, n_log_n_sums
from .pairs import Pairing

__all__ = ["Pairing", "Windows", "quantise"]

_FIXED_POINT = 2**32
_HISTOGRAM_CELLS = 2**22


def quantise(values: Floats, low: float, high: float, levels: int) -> Integers:
    """Return grey levels from 0 to `levels` - 1 in equal steps from `low` to `high`, and -1 for NaN.

    `values` has any shape, and the units of `low` and `high`.

    >>> quantise(np.array([0.0, 0.3, 2.0, np.nan]), 0, 1, 4).tolist()
    [0, 1, 3, -1]
    """
    scaled = np.clip((values.astype(np.float64) - low) * levels / ((high - low) or 1), 0, levels - 1)
    return np.where(np.isnan(values), -1, scaled).astype(np.int32)


class Windows:
    """Computes co-occurrence texture for every window that fits inside an image of grey levels.

    `grey` is rows x columns, from `quantise`. Each result has window - 1 fewer rows and columns, and is NaN where a
    window holds no valid pair. Its unit is grey levels, their square, or none. The methods are named as the members of
    `texture.Measure`.

    >>> stripes = Windows(np.tile([0, 2, 0], (3, 1)), levels=4, pairing=Pairing(window=3, down=0, right=1))
    >>> stripes.contrast().tolist(), stripes.second_moment().tolist()
    ([[4.0]], [[0.5]])
    """

    def __init__(self, grey: Integers, levels: int, pairing: Pairing) -> None:
        first, second = pairing.ends(grey)
        self._known: Bools = (first >= 0) & (second >= 0)
        self._first = first * self._known
        self._second = second * self._known
        self._levels = levels
        self._pairing = pairing
        self._pairs = pairing.counts(self._known).astype(np.float64)

    def mean(self) -> Floats:
        """Return the mean grey level of the pairs in each window."""
        return self._average(self._first + self._second) / 2

    def variance(self) -> Floats:
        """Return the variance of the grey levels of the pairs in each window."""
        variance = self._average(self._first**2 + self._second**2) / 2 - self.mean() ** 2
        return np.maximum(variance, 0)

    def homogeneity(self) -> Floats:
        """Return the mean of 1 / (1 + d^2), where d is the difference in grey level within a pair."""
        return self._average(self._known / (1 + (self._first - self._second) ** 2))

    def contrast(self) -> Floats:
        """Return the mean squared difference in grey level within a pair."""
        return self._average((self._first - self._second) ** 2)

    def dissimilarity(self) -> Floats:
        """Return the mean absolute difference in grey level within a pair."""
        return self._average(np.abs(self._first - self._second))

    def entropy(self) -> Floats:
        """Return the entropy of each window's co-occurrence matrix, in nats."""
        if self._pairing.size <= LARGEST_BOX and self._levels < 256:
            first = self._first.astype(np.uint16)
            second = self._second.astype(np.uint16)
            low = np.minimum(first, second)
            high = np.maximum(first, second)
            cells = ((high * (high + 1) >> 1) + low + 1).view(np.int16) * self._known - np.int16(1)
            # A pair off the diagonal is shared between two mirrored cells, which adds log 2.
            mirrored = self._pairing.sums((first != second).view(np.uint8)) * np.float32(np.log(2))
            pairs = self._pairs.astype(np.float32)
            entropy = np.log(pairs) + (mirrored - n_log_n_sums(cells, self._pairing.box)) / pairs
            return np.abs(entropy)
        total = self._cell_sums(lambda count: np.round(count * np.log(np.maximum(count, 1)) * _FIXED_POINT))
        return np.maximum(np.log(2 * self._pairs) - total / _FIXED_POINT / (2 * self._pairs), 0)

    def second_moment(self) -> Floats:
        """Return the angular second moment: the sum of the squared probabilities in each window's matrix."""
        return self._cell_sums(np.square) / (2 * self._pairs) ** 2

    def correlation(self) -> Floats:
        """Return the correlation between the two pixels of the pairs. It is 1 in a window of one grey level."""
        return 1 - self.contrast() / (2 * np.maximum(self.variance(), 1e-9))

    def _average(self, pair_values: np.ndarray) -> Floats:
        return self._pairing.sums(pair_values) / self._pairs

    def _cell_sums(self, term: Callable[[Integers], np.ndarray]) -> Integers:
        """Return the sum of `term` over the counts in each window's matrix."""
        low = np.minimum(self._first, self._second)
        high = np.maximum(self._first, self._second)
        # A pair counts once in each of two mirrored cells, or twice in one on the diagonal. Cell 0 takes no data.
        cells = (high * (high + 1) // 2 + low + 1) * self._known
        counts = np.arange(self._pairing.size + 1)
        gains = np.stack([0 * counts[1:], 2 * np.diff(term(counts)), np.diff(term(2 * counts))]).astype(np.int64)
        kinds = np.ones(self._levels * (self._levels + 1) // 2 + 1, np.int32)
        kinds[0] = 0
        kinds[np.cumsum(np.arange(1, self._levels + 1))] = 2
        return _sliding_sums(cells, self._pairing.box, kinds * self._pairing.size, gains.ravel())


def _sliding_sums(cells: Integers, box: tuple[int, int], empty: Integers, gains: Integers) -> Integers:
    """Return a sum over the histogram of each box of `cells`, which is updated as the box slides.

    A cell starts at its value in `empty`, and earns `gains[value]` as it rises by one. Every column of boxes has its
    own histogram, which slides down. The rows are cut into bands that slide side by side, for longer vectors.
    """
    height, width = box
    rows = cells.shape[0] - height + 1
    columns = cells.shape[1] - width + 1
    bands = max(1, min(rows // (4 * height), _HISTOGRAM_CELLS // (columns * len(empty))))
    depth = -(-rows // bands)
    stacked = cells.take(np.arange(depth + height - 1)[:, None] + depth * np.arange(bands), axis=0, mode="clip")
    histograms = np.tile(empty.astype(np.int16), bands * columns)
    starts = len(empty) * np.arange(bands * columns).reshape(bands, columns)
    total = np.zeros((bands, columns), np.int64)
    sums = np.empty((bands, depth, columns), np.int64)
    for row in range(depth + height - 1):
        checkpoint()
        for column in range(width):
            if row >= height:
                places = starts + stacked[row - height, :, column : column + columns]
                histograms[places] = values = histograms.take(places) - 1
                total -= gains.take(values)
            places = starts + stacked[row, :, column : column + columns]
            values = histograms.take(places)
            histograms[places] = values + 1
            total += gains.take(values)
        if row >= height - 1:
            sums[:, row - height + 1] = total
    return sums.reshape(-1, columns)[:rows]
