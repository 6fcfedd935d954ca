"""Multivariate variogram texture: half the mean distance between the spectra of pixel pairs in a window.

Zhang, Li and Wang (2014).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import Floats, zeroed
from .pairs import Pairing

__all__ = ["Pairing", "semivariance", "unit_vectors"]


def unit_vectors(layers: Sequence[Floats]) -> list[Floats]:
    """Return layers of one shape, scaled so that each pixel's spectrum has length 1.

    >>> [layer.round(2).tolist() for layer in unit_vectors([np.array([3.0]), np.array([4.0])])]
    [[0.6], [0.8]]
    """
    inverse_length = 1 / np.sqrt(_sum_of_squares(layers))
    return [layer * inverse_length for layer in layers]


def semivariance(layers: Sequence[Floats], pairing: Pairing, angular: bool = False) -> Floats:
    """Return the variogram texture of each window that fits inside the layers.

    The result has window - 1 fewer rows and columns than the layers, which are float32 and have NaN in the same pixels.
    The distance is the squared Euclidean one, in their units squared, or, with `angular`, the angle in radians between
    unit vectors.

    >>> stripes = np.tile(np.float32([0, 2, 0]), (3, 1))
    >>> semivariance([stripes], Pairing(window=3, down=0, right=1)).tolist()
    [[2.0]]
    """
    distances = pairing.squared_distances(layers)
    distances = pairing.ends(_angles(distances) if angular else distances)[0]
    known = np.isfinite(distances)
    if known.all():
        return pairing.sums(distances) / np.float32(2 * pairing.size)
    return pairing.sums(zeroed(distances, known)) / (2 * pairing.counts(known))


def _angles(squared_chords: Floats) -> Floats:
    """Return 2 asin(chord / 2); the arc cosine of a dot product would lose small angles in float32.

    Up to a chord of 0.5, which covers nearly all pairs, the Taylor series is as exact and several times faster.
    """
    angles = squared_chords * np.float32(5 / 7168)
    for term in (3 / 640, 1 / 24):
        angles += np.float32(term)
        angles *= squared_chords
    angles += 1
    angles *= np.sqrt(squared_chords)
    wide = squared_chords > 0.25
    if wide.any():
        angles[wide] = 2 * np.arcsin(np.sqrt(squared_chords[wide]) / 2)
    return angles


def _sum_of_squares(layers: Sequence[Floats]) -> Floats:
    total = np.square(layers[0])
    for layer in layers[1:]:
        total += np.square(layer)
    return total
