"""The pixel pairs, one lag apart in one direction, that lie wholly inside a moving window."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats
from .windows import box_sums


class Pairing(NamedTuple):
    """Defines the pixel pairs in a moving window, for one direction and lag.

    The second pixel is `down` rows below the first, and `right` columns beside it.
    """

    window: int
    down: int
    right: int

    @property
    def box(self) -> tuple[int, int]:
        """The rows and columns of pairs in a window."""
        return self.window - self.down, self.window - abs(self.right)

    @property
    def size(self) -> int:
        """The number of pairs in a window."""
        return self.box[0] * self.box[1]

    def ends(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the first and the second pixel of every pair."""
        rows = values.shape[0] - self.down
        columns = values.shape[1] - abs(self.right)
        first = max(0, -self.right)
        second = max(0, self.right)
        return values[:rows, first : first + columns], values[self.down :, second : second + columns]

    def squared_distances(self, layers: Sequence[Floats]) -> Floats:
        """Return the squared Euclidean distance of every pair, stored at its first pixel.

        Values for pairs that wrap round the edge of the image are meaningless; `ends` removes them.
        """
        rows, columns = layers[0].shape
        offset = self.down * columns + self.right
        # Shifting the flat arrays is faster than shifting rows, but makes pairs that wrap round the edge.
        total = np.zeros(rows * columns, np.float32)
        step = np.empty(rows * columns - offset, np.float32)
        for layer in layers:
            flat = layer.reshape(-1)
            np.subtract(flat[:-offset], flat[offset:], out=step)
            total[:-offset] += np.square(step, out=step)
        return total.reshape(rows, columns)

    def sums(self, pair_values: np.ndarray) -> np.ndarray:
        """Return the sum over the pairs of each window that fits inside the image."""
        return box_sums(pair_values, *self.box)

    def counts(self, known: Bools) -> Floats:
        """Return how many pairs of each window are known; NaN where none is."""
        counts = self.sums(known.astype(np.int16))
        floats = counts.astype(np.float32)
        floats[counts == 0] = np.nan
        return floats


def four_directions(window: int, lag: int) -> list[Pairing]:
    """Return the pairings towards the east, south, south-east and south-west."""
    return [Pairing(window, down * lag, right * lag) for down, right in ((0, 1), (1, 0), (1, 1), (1, -1))]
