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

_BRIGHTEST_WATER = 0.12  # in the near infrared; a brighter pixel that is flagged as water is flagged wrongly


class Classified(NamedTuple):
    """The classes and scores of one tile.

    No-data pixels are never built-up, and their `scores` have no meaning.
    """

    builtup: Bools
    valid: Bools
    scores: Floats

    def codes(self) -> np.ndarray:
        """Return the map's bytes: 1 built-up, 0 other, 255 no data."""
        return with_no_data(self.builtup, self.valid)

    def density_codes(self, model: Model) -> np.ndarray:
        """Return the map's bytes, with 2 for built-up pixels whose score is above the model's dense threshold."""
        return self.codes() + (self.builtup & (self.scores > np.float32(model.dense_threshold)))

    def histogram(self, window: Window) -> Integers:
        """Return the histogram of the scores, which must be probabilities, at every third row and column."""
        place = window.lattice(3)
        return histogram_of(self.scores[place][self.valid[place]])

    def score_band(self) -> Floats:
        """Return the scores, with NaN for no data."""
        return np.where(self.valid, self.scores, np.float32("nan"))


def with_no_data(codes: np.ndarray, valid: Bools) -> np.ndarray:
    """Return bytes or booleans as a map's bytes, with 255 where they are not `valid`."""
    if valid.all():
        return codes.view(np.uint8)
    return codes.view(np.uint8) | (~valid).view(np.uint8) * np.uint8(NO_DATA)


def reach(model: Model, median: int) -> int:
    """Return how many pixels around a window are needed to classify it, with a median filter of this size."""
    return model.halo + median // 2


def scores_of(model: Model, tile: Tile, origin: Origin) -> Scores:
    """Return the scores of a tile, without the model's halo."""
    scores = model.score(tile.bands, origin)
    if not model.spares_water or tile.water is None:
        return scores
    return scores.without(inner(tile.water & (tile.bands["nir"] < _BRIGHTEST_WATER), model.halo))


def classify(model: Model, median: int, tile: Tile, window: Window, halo: int, inside: Bools | None) -> Classified:
    """Return the classes of `window`, from a tile that has `halo` more pixels on each side.

    `halo` must be at least the `reach`. Pixels that are not `inside` become no data.
    """
    if not tile.valid.any():
        return nothing(inner(tile.valid, halo).shape)
    margin = median // 2
    scores = scores_of(model, tile.middle(halo - reach(model, median)), window.grown(margin)[:2])
    valid = np.isfinite(scores.values)
    valid &= inner(tile.valid, halo - margin)
    builtup = scores.above(model.threshold)
    builtup &= valid
    if margin:
        builtup = inner(median_filter(builtup, valid, median), margin)
        valid = inner(valid, margin)
    if inside is not None:
        builtup = builtup & inside
        valid = valid & inside
    values = (
        scores.values * scores.eligible if model.gives_probability and scores.eligible is not None else scores.values
    )
    return Classified(builtup, valid, inner(values, margin))


def nothing(shape: tuple[int, ...]) -> Classified:
    """Return a tile in which every pixel is no data."""
    return Classified(np.zeros(shape, bool), np.zeros(shape, bool), np.zeros(shape, np.float32))


@dataclass
class Amount:
    """A number of pixels and their area on the ground. The area stays 0 if the grid is not georeferenced."""

    pixels: int = 0
    hectares: float = 0.0

    @classmethod
    def of_each(cls, masks: Sequence[Bools], window: Window, ground: Ground | None) -> list[Amount]:
        """Return the amount of true pixels in each mask of a window."""
        counts = [int(np.count_nonzero(mask)) for mask in masks]
        areas = ground.hectares(window, masks, counts) if ground and any(counts) else [0.0] * len(masks)
        return list(map(cls, counts, areas))

    def add(self, other: Amount) -> None:
        self.pixels += other.pixels
        self.hectares += other.hectares
