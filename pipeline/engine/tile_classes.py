"""Applies a fitted model to a tile, and counts the result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.methods.method import Model, Origin, Scores, histogram_of
from ...core.spatial.windows import median_filter
from ...core.support.arrays import Bools, Floats, Integers, inner
from ...geodata.imagery.reader import Tile
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.results.raster_writer import NO_DATA

_BRIGHTEST_WATER = 0.12  # in the near infrared; what is flagged as water and brighter is a mistake


class Classified(NamedTuple):
    """`builtup` is false wherever `valid` is, and `scores` mean nothing there."""

    builtup: Bools
    valid: Bools
    scores: Floats

    def codes(self) -> np.ndarray:
        return with_no_data(self.builtup, self.valid)

    def density_codes(self, model: Model) -> np.ndarray:
        return self.codes() + (self.builtup & (self.scores > np.float32(model.dense_threshold)))

    def histogram(self, window: Window) -> Integers:
        """Return the counts of scores that are probabilities, on a lattice of the grid."""
        place = window.lattice(3)
        return histogram_of(self.scores[place][self.valid[place]])

    def score_band(self) -> Floats:
        return np.where(self.valid, self.scores, np.float32("nan"))


def with_no_data(codes: np.ndarray, valid: Bools) -> np.ndarray:
    """Return bytes or booleans as a map's bytes."""
    if valid.all():
        return codes.view(np.uint8)
    return codes.view(np.uint8) | (~valid).view(np.uint8) * np.uint8(NO_DATA)


def reach(model: Model, median: int) -> int:
    """Return how far around a window its pixels' classes look."""
    return model.halo + median // 2


def scores_of(model: Model, tile: Tile, origin: Origin) -> Scores:
    """Return the scores of a tile, without the model's halo."""
    scores = model.score(tile.bands, origin)
    if not model.spares_water or tile.water is None:
        return scores
    return scores.without(inner(tile.water & (tile.bands["nir"] < _BRIGHTEST_WATER), model.halo))


def classify(model: Model, median: int, tile: Tile, window: Window, halo: int, inside: Bools | None) -> Classified:
    """Return the classes of `window`, from its tile with `halo` pixels around it, which are at least the `reach`."""
    if not tile.valid.any():
        return nothing(inner(tile.valid, halo).shape)
    margin = median // 2
    scores = scores_of(model, tile.middle(halo - reach(model, median)), window.grown(margin)[:2])
    valid = np.isfinite(scores.values)
    valid &= inner(tile.valid, halo - margin)
    builtup = scores.above(model.threshold)
    builtup &= valid
    if margin:
        builtup, valid = inner(median_filter(builtup, valid, median), margin), inner(valid, margin)
    if inside is not None:
        builtup, valid = builtup & inside, valid & inside
    values = (
        scores.values * scores.eligible if model.gives_probability and scores.eligible is not None else scores.values
    )
    return Classified(builtup, valid, inner(values, margin))


def nothing(shape: tuple[int, ...]) -> Classified:
    return Classified(np.zeros(shape, bool), np.zeros(shape, bool), np.zeros(shape, np.float32))


@dataclass
class Amount:
    """Pixels and their ground area, which stays 0 where the grid has no place on Earth."""

    pixels: int = 0
    hectares: float = 0.0

    @classmethod
    def of_each(cls, masks: Sequence[Bools], window: Window, ground: Ground | None) -> list[Amount]:
        counts = [int(np.count_nonzero(mask)) for mask in masks]
        areas = ground.hectares(window, masks, counts) if ground and any(counts) else [0.0] * len(masks)
        return list(map(cls, counts, areas))

    def add(self, other: Amount) -> None:
        self.pixels += other.pixels
        self.hectares += other.hectares
