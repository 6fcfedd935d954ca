"""Draws batches of patches from the corpus, each turned, scaled and blurred at random."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from .corpus import Place
from .recipe import Recipe
from .softness import CROP, PATCH, Axes

_ON_EDGES = 0.4  # of the patches lie where town meets other land


class Batch(NamedTuple):
    """`bands` is patches x 6 x rows x columns of surface reflectance; the others have one band."""

    bands: np.ndarray
    shares: np.ndarray
    known: np.ndarray


class _Ground:
    """One place, mirrored at its edges so that a crop fits around every pixel."""

    def __init__(self, place: Place) -> None:
        known = np.isfinite(place.shares)
        shares = np.nan_to_num(place.shares)
        layers = np.concatenate([place.surface(), [shares, known]]).astype(np.float32)
        self.layers = np.pad(layers, ((0, 0), *[(CROP // 2, CROP // 2)] * 2), "symmetric")
        self.is_soft = place.is_soft
        self.anywhere = np.argwhere(known).astype(np.int16)
        nearby = ndimage.uniform_filter(shares, 15)
        edges = np.argwhere(known & (nearby > 0.04) & (nearby < 0.85))
        self.edges = edges.astype(np.int16) if len(edges) > 50 else self.anywhere

    def crop(self, random: np.random.Generator) -> np.ndarray:
        centres = self.edges if random.random() < _ON_EDGES else self.anywhere
        row, column = centres[random.integers(len(centres))]
        crop = self.layers[:, row : row + CROP, column : column + CROP]
        return crop.transpose(0, 2, 1) if random.random() < 0.5 else crop


class Patches:
    def __init__(self, places: Sequence[Place], recipe: Recipe) -> None:
        self._recipe = recipe
        self._grounds = [_Ground(place) for place in places]
        self._axes = Axes(np.random.default_rng(recipe.seed))
        # A place counts by the root of its size, so that a few large ones do not drown the many small ones.
        sizes = np.sqrt([len(ground.anywhere) for ground in self._grounds])
        totals: Counter[str] = Counter()
        for place, size in zip(places, sizes):
            totals[place.group] += size
        probabilities = sizes * [
            recipe.groups.get(place.group, recipe.other_group) / totals[place.group] for place in places
        ]
        self._chances = probabilities / probabilities.sum()

    def draw(self, random: np.random.Generator) -> Batch:
        count = self._recipe.batch
        crops = np.empty((count, 8, CROP, CROP), np.float32)
        matrices = np.empty((2, 2, count, 1, PATCH, CROP), np.float32)  # by axis, and for bands and labels
        for index, chosen in enumerate(random.choice(len(self._grounds), count, p=self._chances)):
            ground = self._grounds[chosen]
            crops[index] = ground.crop(random)
            blur = random.uniform(-0.02, self._recipe.most_blur) - 0.11 * ground.is_soft
            coarseness = random.random() if random.random() < self._recipe.coarse else None
            for axis in range(2):
                matrices[axis, :, index, 0] = self._axes.draw(random, blur, coarseness)
        bands, labels = (
            down @ layers @ across.swapaxes(2, 3) for layers, down, across in zip(np.split(crops, [6], 1), *matrices)
        )
        shares, known = np.split(labels, 2, axis=1)
        return Batch(bands, np.clip(shares / np.maximum(known, 1e-3), 0, 1), known)
