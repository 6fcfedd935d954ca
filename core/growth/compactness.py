"""How compact an urban extent is, and how built-up land is spread around the centre."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..spatial.discs import Sides
from ..support.arrays import Bools, Floats, Integers
from ..support.cancelling import checkpoint

__all__ = ["Rings", "centroid", "cohesion", "distances_from", "entropy", "proximity"]

SECTORS = 16
_DISC_PAIR_DISTANCE = 0.9054  # the mean distance of two random points, in radii
_SQUARE_PAIR_DISTANCE = 0.5214  # the same, in sides
_CELLS_ACROSS = 200
_STRIP_ROWS = 128

Place = tuple[float, float]  # a row and a column, with pixel centres at whole numbers


def centroid(extent: Bools) -> Place:
    """Return the centre of mass of the extent, as a row and a column."""
    rows, columns = (np.count_nonzero(extent, axis=axis) for axis in (1, 0))
    return float(rows @ np.arange(len(rows)) / rows.sum()), float(columns @ np.arange(len(columns)) / rows.sum())


def distances_from(centre: Place, extent: Bools, sides: Sides) -> tuple[float, float]:
    """Return the mean and the longest distance of the extent's pixels from the centre, in metres."""
    total = longest = 0.0
    for rows, down, across in _strips(extent.shape, centre, sides):
        distances = np.sqrt((np.square(down) + np.square(across))[extent[rows]])
        total = total + distances.sum(dtype=float)
        longest = max(longest, float(distances.max(initial=0)))
    return float(total / np.count_nonzero(extent)), longest


def proximity(extent: Bools, sides: Sides, centre: Place | None = None) -> float:
    """Return the proximity index, which measures how close the extent lies to its centre. A disc has 1.

    It is the mean distance to the centre in a disc of equal area, divided by that in the extent.
    """
    mean = distances_from(centre or centroid(extent), extent, sides)[0]
    return 2 / 3 * _radius(extent, sides) / max(mean, 0.38 * min(sides))


def cohesion(extent: Bools, sides: Sides) -> float:
    """Return the cohesion index, which measures how close the extent's pixels lie to each other. A disc has 1.

    It is the mean distance between two points in a disc of equal area, divided by that in the extent.
    """
    rows, columns = (np.flatnonzero(extent.any(axis=axis)) for axis in (1, 0))
    box = extent[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1]
    step = -(-max(box.shape) // _CELLS_ACROSS)
    padded = np.pad(box, [(0, -side % step) for side in box.shape])
    cells = padded.reshape(len(padded) // step, step, -1, step).sum(axis=(1, 3), dtype=np.int32)
    # The autocorrelation counts the pairs of pixels at each offset.
    size = [2 * side for side in cells.shape]
    pairs = np.fft.irfft2(np.abs(np.fft.rfft2(cells, size)) ** 2, size)
    down, across = (np.minimum(np.arange(n), n - np.arange(n)) * step * side for n, side in zip(size, sides))
    distances = np.hypot(down[:, None], across)
    distances[0, 0] = _SQUARE_PAIR_DISTANCE * step * math.sqrt(math.prod(sides))
    return _DISC_PAIR_DISTANCE * _radius(extent, sides) / float((pairs * distances).sum() / pairs.sum())


def entropy(densities: Floats) -> float | None:
    """Return Shannon's entropy of the rings' densities: 0 if one ring has all, and 1 if all are alike.

    >>> entropy(np.array([0.2, 0.2])), entropy(np.array([0.4, 0]))
    (1.0, 0.0)
    """
    if len(densities) < 2 or not densities.any():
        return None
    shares = densities[densities > 0] / densities.sum()
    return abs(float((shares * np.log(shares)).sum() / math.log(len(densities))))


def ring_width(farthest: float) -> float:
    """Return a round ring width, in metres, that reaches the distance `farthest` with at most 20 rings."""
    return next(step * 10.0**power for power in range(2, 9) for step in (1, 2, 5) if farthest <= 20 * step * 10**power)


@dataclass(frozen=True)
class Rings:
    """Divides the land around a centre into rings, and into `SECTORS` sectors that run clockwise from north.

    There are `count` rings, each `metres` wide. `directions` holds two (east, north) vectors: for one metre down the
    image, and for one metre to the right.
    """

    centre: Place
    sides: Sides
    metres: float
    count: int
    directions: tuple[Place, Place] = ((0, -1), (1, 0))

    def counts(self, codes: Integers, valid: Bools, kinds: int) -> Integers:
        """Return the number of valid pixels that have each of the `codes`, as rings x sectors x `kinds`."""
        totals = np.zeros(self.count * SECTORS * kinds, np.int64)
        (down_goes, across_goes) = self.directions
        for rows, down, across in _strips(valid.shape, self.centre, self.sides):
            rings = (np.sqrt(np.square(down) + np.square(across)) / np.float32(self.metres)).astype(np.int32)
            east, north = (np.float32(a) * down + np.float32(b) * across for a, b in zip(down_goes, across_goes))
            sectors = np.rint(np.arctan2(east, north) * np.float32(SECTORS / 2 / np.pi)).astype(np.int32) % SECTORS
            cells = (rings * SECTORS + sectors) * kinds + codes[rows]
            totals += np.bincount(cells[valid[rows] & (rings < self.count)], minlength=len(totals))
        return totals.reshape(self.count, SECTORS, kinds)


def _radius(extent: Bools, sides: Sides) -> float:
    return math.sqrt(np.count_nonzero(extent) * math.prod(sides) / math.pi)


def _strips(shape: tuple[int, ...], centre: Place, sides: Sides) -> Iterator[tuple[slice, Floats, Floats]]:
    """Yield strips of rows, with their offsets from the centre in metres, downwards and to the right."""
    down, across = (((np.arange(n) - at) * side).astype(np.float32) for n, at, side in zip(shape, centre, sides))
    for top in range(0, len(down), _STRIP_ROWS):
        checkpoint()
        yield slice(top, top + _STRIP_ROWS), down[top : top + _STRIP_ROWS, None], across
