"""Multivariate variogram texture: half the mean distance between the spectra of pixel pairs in a window.

Zhang, Li and Wang (2014).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .arrays import Floats
from .pairs import Pairing


def unit_vectors(layers: Sequence[Floats]) -> list[Floats]:
    length = np.sqrt(_sum_of_squares(list(layers)))
    return [layer / length for layer in layers]


def semivariance(layers: Sequence[Floats], pairing: Pairing, angular: bool = False) -> Floats:
    """Return the texture of each window that fits inside the layers, which share their NaN.

    The distance is the squared Euclidean one or, with `angular`, the angle in radians between unit vectors.
    """
    distances = pairing.squared_distances(layers)
    if angular:
        # The arc cosine of a dot product would lose small angles in float32.
        distances = 2 * np.arcsin(np.sqrt(distances) / 2)
    known = np.isfinite(distances)
    if known.all():
        return pairing.sums(distances) / np.float32(2 * pairing.size)
    return pairing.sums(np.where(known, distances, np.float32(0))) / (2 * pairing.counts(known))


def _sum_of_squares(layers: list[Floats]) -> Floats:
    total = np.square(layers[0])
    for layer in layers[1:]:
        total += np.square(layer)
    return total
