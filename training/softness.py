"""Matrices that scale, flip and blur one axis of a crop, so that one product resamples a whole batch."""

from __future__ import annotations

import numpy as np

CROP = 56
PATCH = 40
_COUNT = 512


def _linear(places: np.ndarray, size: int) -> np.ndarray:
    weights = np.maximum(1 - np.abs(np.clip(places, 0, size - 1)[:, None] - np.arange(size)), 0)
    return np.asarray(weights)


def _blur(side: float, size: int) -> np.ndarray:
    """`side` is the weight of each neighbour; a negative one sharpens."""
    matrix = side * (np.eye(size, k=1) + np.eye(size, k=-1))
    return np.asarray(matrix + np.diag(1 - matrix.sum(axis=1)))


def _coarse(factor: float) -> np.ndarray:
    """Average into pixels `factor` times as wide, and interpolate back, as the plugin does with such an image."""
    count = int(np.ceil(PATCH / factor))
    edges = np.arange(PATCH)
    starts = factor * np.arange(count)[:, None]
    overlap = np.maximum(np.minimum(starts + factor, edges + 1) - np.maximum(starts, edges), 0)
    return np.asarray(_linear((edges + 0.5) / factor - 0.5, count) @ (overlap / overlap.sum(axis=1, keepdims=True)))


class Axes:
    """A stock of random resamplings of an axis."""

    def __init__(self, random: np.random.Generator) -> None:
        steps = np.where(random.random(_COUNT) < 0.5, 1, np.exp(random.uniform(np.log(0.7), np.log(1.35), _COUNT)))
        steps *= random.choice([-1, 1], _COUNT)
        self._scalings = [_linear((CROP - 1) / 2 + step * (np.arange(PATCH) - (PATCH - 1) / 2), CROP) for step in steps]
        self._is_exact = np.abs(steps) == 1
        self._coarse = [_coarse(factor) for factor in np.linspace(1.6, 3.6, 16)]

    def draw(self, random: np.random.Generator, blur: float, coarseness: float | None) -> tuple[np.ndarray, np.ndarray]:
        """Return the matrices for the bands and for the labels. `coarseness` runs from 0 to 1."""
        index = random.integers(_COUNT)
        plain = self._scalings[index]
        # Interpolation blurs too, about as much as neighbours that weigh 0.08.
        bands = _blur(blur if self._is_exact[index] else blur - 0.08, PATCH) @ plain
        if coarseness is not None:
            bands = self._coarse[int(coarseness * len(self._coarse))] @ bands
        return bands, plain
