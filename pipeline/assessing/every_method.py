"""Applies all fitted methods to each tile, so that the image is read only once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.methods.method import PROBABILITY_BINS
from ...core.support.arrays import Integers
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import NO_DATA, RasterWriter
from ...geodata.vectors.reference import Reference
from ..engine.coverage import Coverage
from ..engine.scene import Scene
from ..engine.survey import SceneSurvey
from ..engine.tile_classes import Amount, classify, reach, with_no_data
from ..reports.preview import Preview
from .against_reference import AtPoints, bare_among, labelled_among, score
from .contenders import Entry


@dataclass
class Counts:
    """The areas and the scores of all the methods, added up tile by tile."""

    amounts: list[Amount]
    tally: Tally
    histograms: Integers
    bare: Integers  # how many scored bare pixels each method maps as built-up, and last their total
    coverage: Coverage = field(default_factory=Coverage)
    at_points: AtPoints = field(default_factory=AtPoints)
    on_no_data: int = 0
    in_training: int = 0

    def add(self, more: Counts) -> None:
        for amount, added in zip(self.amounts, more.amounts):
            amount.add(added)
        self.tally.add(more.tally)
        self.histograms += more.histograms
        self.bare += more.bare
        self.coverage.add(more.coverage)
        self.at_points.add(more.at_points)
        self.on_no_data += more.on_no_data
        self.in_training += more.in_training


def apply_all(
    scene: Scene,
    survey: SceneSurvey,
    entries: list[Entry],
    reference: Reference | None,
    writer: RasterWriter,
    preview: Preview | None,
    own_maps: Sequence[RasterWriter] = (),
) -> Counts:
    """Apply every method to the scene, write how many call each pixel built-up, and return their counts.

    `own_maps` has an open writer for each entry, or is empty.
    """
    halo = max(reach(entry.model, entry.method.default_median) for entry in entries if entry.model)
    images = {id(each.image): each.image for each in (scene, *(entry.scene for entry in entries))}

    def empty() -> Counts:
        return Counts(
            [Amount() for _ in entries],
            Tally(len(entries)),
            np.zeros((len(entries), PROBABILITY_BINS), np.int64),
            np.zeros(len(entries) + 1, np.int64),
        )

    def work(window: Window) -> tuple[list[np.ndarray], Counts]:
        inside = scene.inside(window)
        counts = empty()
        if inside is not None and not inside.any():
            return [np.full(window.shape, NO_DATA, np.uint8)] * (1 + len(own_maps)), counts
        tiles = {key: image.read(window.grown(halo)) for key, image in images.items()}
        maps = []
        own = tiles[id(scene.image)].middle(halo)
        valid = own.valid if inside is None else own.valid & inside
        for index, entry in enumerate(entries):
            if entry.ready:
                maps.append(entry.ready.read(window).builtup & valid)
            elif entry.model:
                result = classify(
                    entry.model, entry.method.default_median, tiles[id(entry.scene.image)], window, halo, inside
                )
                maps.append(result.builtup)
                if entry.method.gives_probability:
                    counts.histograms[index] = result.histogram(window)
        counts.amounts = Amount.of_each(maps, window, scene.ground)
        counts.coverage = Coverage.of(own, inside)
        if reference:
            truth = reference.at(window)
            trained = survey.used_in(window)
            counts.tally = score(truth, maps, valid & ~trained)
            counts.at_points = AtPoints.of(truth, maps, valid & ~trained)
            if truth.is_bare is not None and truth.is_bare.any():
                counts.bare += bare_among(truth, [mask & ~trained for mask in (*maps, valid)])
            counts.on_no_data = labelled_among(truth, ~valid)
            counts.in_training = labelled_among(truth, valid & trained)
        agreement = with_no_data(np.sum(maps, axis=0, dtype=np.uint8), valid)
        if preview:
            preview.add_image(window, own.bands, valid)
            preview.add(window, agreement=agreement, **{entry.key: each for entry, each in zip(entries, maps)})
        return [agreement, *(with_no_data(each, valid) for each in maps[: len(own_maps)])], counts

    def take(window: Window, result: tuple[list[np.ndarray], Counts]) -> None:
        for each, layer in zip((writer, *own_maps), result[0]):
            each.write(window, [layer])
        total.add(result[1])

    total = empty()
    with writer:
        writer.set_metadata({**scene.metadata("compare"), "BUILTUP_METHODS": ",".join(entry.key for entry in entries)})
        scene.runner.run(scene.windows(halo), work, take)
    total.coverage.tell(scene.runner.monitor, scene.area)
    for entry, histogram in zip(entries, total.histograms):
        entry.method.review(histogram, entry.log)
    return total
