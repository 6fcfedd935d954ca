"""Applies a fitted model to a whole scene."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ..core.method import Model
from ..geodata.grid import Window
from ..geodata.raster_writer import DENSITY, MAP, Content, RasterWriter
from .classify import Amount, classify, nothing, reach
from .coverage import Coverage
from .reports.preview import Preview
from .scene import Scene

CONTENTS = {"map": MAP, "score": Content(["score"]), "density": DENSITY}


@dataclass
class Totals:
    builtup: Amount = field(default_factory=Amount)
    valid: Amount = field(default_factory=Amount)
    coverage: Coverage = field(default_factory=Coverage)

    def add(self, more: Totals) -> None:
        self.builtup.add(more.builtup)
        self.valid.add(more.valid)
        self.coverage.add(more.coverage)


def apply_model(
    scene: Scene, model: Model, median: int, writers: Mapping[str, RasterWriter], preview: Preview | None, share: float
) -> Totals:
    """Write the `CONTENTS` that have an open writer. `share` is this pass's part of the progress that is left."""
    if "score" not in writers and not preview:
        model = model.for_classes_only()

    def work(window: Window) -> tuple[list[np.ndarray], Totals]:
        inside, held = scene.inside(window), window.grown(reach(model, median))
        classes, totals = nothing(window), Totals()
        if inside is None or inside.any():
            tile = scene.image.read(held)
            classes, own = classify(model, median, tile, held, window, inside), tile.part(window.within(held))
            builtup, valid = (Amount.of(mask, window, scene.ground) for mask in (classes.builtup, classes.valid))
            totals = Totals(builtup, valid, Coverage.of(own._replace(valid=classes.valid), inside))
            if preview:
                preview.add_image(window, own.bands, classes.valid)
                preview.add(window, map=classes.codes(), score=classes.scores)
        bands = {"map": classes.codes, "score": classes.score_band, "density": lambda: classes.density_codes(model)}
        return [bands[name]() for name in writers], totals

    def take(window: Window, result: tuple[list[np.ndarray], Totals]) -> None:
        for writer, band in zip(writers.values(), result[0]):
            writer.write(window, [band])
        whole.add(result[1])

    whole = Totals()
    scene.runner.run(scene.windows(reach(model, median)), work, take, share)
    whole.coverage.tell(scene.runner.monitor)
    return whole
