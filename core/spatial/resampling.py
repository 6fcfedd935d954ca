"""Changes the pixel size of an image along each axis, between two grids that share their first corner."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, Integers, zeroed


class Taps(NamedTuple):
    """Holds the old pixels (taps) and the weights that make each new pixel along one axis.

    Both arrays are taps x new pixels.
    """

    places: Integers
    weights: Floats

    @classmethod
    def of(cls, wanted: range, step: float, held: range) -> Taps:
        """Return the taps of the new pixels `wanted`, each `step` old ones wide, into an array of the old ones `held`.

        Larger pixels are means over their area, and smaller ones are interpolated linearly.

        >>> Taps.of(range(1, 2), 1.5, range(4)).apply(np.float32([0, 3, 6, 9]), axis=0).tolist()
        [5.0]
        """
        width = max(step, 1.0)
        starts = (np.arange(wanted.start, wanted.stop) + 0.5) * step - width / 2
        places = np.floor(starts) + np.arange(math.ceil(width) + 1)[:, None]
        weights = np.maximum(np.minimum(places + 1, starts + width) - np.maximum(places, starts), 0) / width
        return cls(np.clip(places.astype(np.intp) - held.start, 0, len(held) - 1), weights.astype(np.float32))

    def apply(self, values: Floats, axis: int) -> Floats:
        """Resample `values` along `axis`, which must be the first or the last axis."""
        shape = (-1, *[1] * (values.ndim - 1)) if axis == 0 else (-1,)
        terms = (values.take(at, axis) * weights.reshape(shape) for at, weights in zip(*self) if weights.any())
        total = next(terms)
        for term in terms:
            total += term
        return total


def resampled(layers: list[Floats], valid: Bools, down: Taps, across: Taps) -> tuple[list[Floats], Bools]:
    """Return float32 layers of rows x columns on the new grid, and where they have data. No data has no weight."""

    def scaled(values: Floats) -> Floats:
        return across.apply(down.apply(values, 0), -1)

    weights = scaled(valid.astype(np.float32))
    divisors = np.maximum(weights, np.float32(1e-12))
    is_whole = valid.all()
    return [scaled(layer if is_whole else zeroed(layer, valid)) / divisors for layer in layers], weights > 0
