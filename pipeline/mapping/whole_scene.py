"""Applies a fitted model to a whole scene."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ...core.methods.method import PROBABILITY_BINS, Model
from ...core.support.arrays import Integers
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import BARE, DENSITY, MAP, Content, RasterWriter
from ..engine.coverage import Coverage, count
from ..engine.scene import Scene
from ..engine.tile_classes import Amount, Classified, classify, nothing, reach
from ..reports.preview import Preview
from .plan import Plan

CONTENTS = {"map": MAP, "score": Content(["score"]), "density": DENSITY, "bare": BARE}


@dataclass
class Totals:
    """The areas, the coverage and the histogram of probabilities of a map, added up tile by tile."""

    builtup: Amount = field(default_factory=Amount)
    valid: Amount = field(default_factory=Amount)
    coverage: Coverage = field(default_factory=Coverage)
    histogram: Integers = field(default_factory=lambda: np.zeros(PROBABILITY_BINS, np.int64))

    def add(self, more: Totals) -> None:
        self.builtup.add(more.builtup)
        self.valid.add(more.valid)
        self.coverage.add(more.coverage)
        self.histogram += more.histogram


def apply_model(
    scene: Scene,
    model: Model,
    plan: Plan,
    writers: Mapping[str, RasterWriter],
    preview: Preview | None,
    share: float,
    bare: Model | None = None,
) -> Totals:
    """Classify the scene tile by tile, write each of the `CONTENTS` that has an open writer, and return the totals.

    `share` is this pass's part of the remaining progress. `bare` is the model of bare land, if its map is wanted.
    """
    if "score" not in writers and not preview:
        model = model.for_classes_only()
    halo = reach(model, plan.median)

    def work(window: Window) -> tuple[list[np.ndarray], Totals]:
        inside = scene.inside(window)
        if inside is not None and not inside.any():
            return bands_of(nothing(window.shape)), Totals()
        tile = scene.image.read(window.grown(halo))
        classes = classify(model, plan.median, tile, window, halo, inside)
        own = tile.middle(halo)
        builtup, valid = Amount.of_each([classes.builtup, classes.valid], window, scene.ground)
        if preview:
            preview.add_image(window, own.bands, classes.valid)
            preview.add(window, map=classes.codes(), score=classes.scores)
        totals = Totals(builtup, valid, Coverage(valid.pixels, count(own.cloudy, inside), count(inside, None)))
        if plan.method.gives_probability:
            totals.histogram = classes.histogram(window)
        return bands_of(classes, classify(bare, 0, tile, window, halo, inside) if bare else None), totals

    def bands_of(classes: Classified, soil: Classified | None = None) -> list[np.ndarray]:
        bands = {
            "map": classes.codes,
            "score": classes.score_band,
            "density": lambda: classes.density_codes(model),
            "bare": (soil or classes).codes,
        }
        return [bands[name]() for name in writers]

    def take(window: Window, result: tuple[list[np.ndarray], Totals]) -> None:
        for writer, band in zip(writers.values(), result[0]):
            writer.write(window, [band])
        whole.add(result[1])

    whole = Totals()
    scene.runner.run(scene.windows(halo), work, take, share)
    whole.coverage.tell(scene.runner.monitor, scene.area)
    plan.method.review(whole.histogram, scene.runner.monitor)
    return whole
