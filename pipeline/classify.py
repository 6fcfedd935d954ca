"""Applies a fitted model to a tile, and counts the result."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats
from ..core.method import Model
from ..core.windows import median_filter
from ..geodata.grid import Window
from ..geodata.ground import Ground
from ..geodata.image import Tile
from ..geodata.raster_writer import NO_DATA


class Classified(NamedTuple):
    """`builtup` is false wherever `valid` is, and `scores` mean nothing there."""

    builtup: Bools
    valid: Bools
    scores: Floats

    def codes(self) -> np.ndarray:
        return with_no_data(self.builtup, self.valid)

    def density_codes(self, model: Model) -> np.ndarray:
        return self.codes() + (self.builtup & (self.scores > np.float32(model.dense_threshold)))

    def score_band(self) -> Floats:
        return np.where(self.valid, self.scores, np.float32("nan"))


def with_no_data(codes: np.ndarray, valid: Bools) -> np.ndarray:
    """Return bytes or booleans as a map's bytes."""
    return codes.view(np.uint8) | (~valid).view(np.uint8) * np.uint8(NO_DATA)


def reach(model: Model, median: int) -> int:
    """Return how far around a window its pixels' classes look."""
    return model.halo + median // 2


def classify(model: Model, median: int, tile: Tile, held: Window, window: Window, inside: Bools | None) -> Classified:
    """Return the classes of `window`, from a tile of `held`, which has at least `reach` pixels around it."""
    if not tile.valid.any():
        return nothing(window)
    needed, filtered = window.grown(reach(model, median)), window.grown(median // 2)
    scores = model.score(tile.part(needed.within(held)).bands)
    valid = tile.valid[filtered.within(held)] & np.isfinite(scores.values)
    builtup = scores.above(model.threshold) & valid
    if median > 1:
        builtup = median_filter(builtup, valid, median)
    own = window.within(filtered)
    if inside is None:
        return Classified(builtup[own], valid[own], scores.values[own])
    return Classified(builtup[own] & inside, valid[own] & inside, scores.values[own])


def nothing(window: Window) -> Classified:
    return Classified(np.zeros(window.shape, bool), np.zeros(window.shape, bool), np.zeros(window.shape, np.float32))


@dataclass
class Amount:
    """Pixels and their ground area, which stays 0 where the grid has no place on Earth."""

    pixels: int = 0
    hectares: float = 0.0

    @classmethod
    def of(cls, mask: Bools, window: Window, ground: Ground | None) -> Amount:
        pixels = int(np.count_nonzero(mask))
        return cls(pixels, ground.hectares(window, mask) if ground and pixels else 0.0)

    def add(self, other: Amount) -> None:
        self.pixels += other.pixels
        self.hectares += other.hectares
