"""Circles and distances on the ground, on a grid whose pixels need not be square."""

from __future__ import annotations

import math

import numpy as np

from ..support.arrays import Bools, Floats, Integers
from ..support.cancelling import checkpoint

Sides = tuple[float, float]  # the metres from row to row, and from column to column

_TOLERANCE = 1.002  # a pixel of 100 m on a map is up to 0.1% larger on the ground
_STRIP_PIXELS = 2**17


def disc_counts(mask: Bools, metres: float, sides: Sides) -> Integers:
    """Return how many true pixels have their centre within `metres` of each pixel's.

    >>> disc_counts(np.ones((3, 3), bool), 30, (30, 30)).tolist()
    [[3, 4, 3], [4, 5, 4], [3, 4, 3]]
    """
    radius = metres * _TOLERANCE
    (rows, columns) = mask.shape
    reach = min(int(radius / sides[0]), rows - 1)
    half_widths = [
        min(int(math.sqrt(radius**2 - (down * sides[0]) ** 2) / sides[1]), columns) for down in range(-reach, reach + 1)
    ]
    # The running sums may overflow, which their differences undo.
    dtype = np.uint16 if sum(2 * half + 1 for half in half_widths) < 65_000 else np.uint32
    widest = max(half_widths)
    sums = np.cumsum(np.pad(mask, [(reach, reach), (widest + 1, widest)]), axis=1, dtype=dtype)
    counts: Integers = np.zeros(mask.shape, dtype)
    step = max(1, _STRIP_PIXELS // columns)
    for top in range(0, rows, step):
        checkpoint()
        strip = counts[top : top + step]
        for down, half in enumerate(half_widths):
            own = sums[top + down : top + down + len(strip)]
            strip += own[:, widest + 1 + half :][:, :columns]
            strip -= own[:, widest - half :][:, :columns]
    return counts


def distances_to(mask: Bools, sides: Sides) -> Floats:
    """Return each pixel's distance in metres to the nearest true pixel.

    It takes a fifth of the memory that scipy would take to return the distances itself.
    """
    from scipy import ndimage

    nearest = ndimage.distance_transform_edt(~mask, sides, return_distances=False, return_indices=True)
    distances = nearest[0].view(np.float32)  # each strip replaces the rows that it was computed from
    columns = np.arange(mask.shape[1])
    step = max(1, _STRIP_PIXELS // mask.shape[1])
    for top in range(0, len(mask), step):
        down, across = nearest[:, top : top + step]
        rows = np.arange(top, top + len(down))[:, None]
        squared_metres = np.square((down - rows) * sides[0]) + np.square((across - columns) * sides[1])
        distances[top : top + step] = np.sqrt(squared_metres)
    return distances
