"""Fits all methods on one survey, and applies them to each tile as it passes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.methods.catalogue import contenders
from ...core.methods.method import PROBABILITY_BINS, Method, Model
from ...core.support.arrays import Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import NO_DATA, RasterWriter
from ...geodata.vectors.reference import Reference
from ..engine.coverage import Coverage
from ..engine.scene import Scene
from ..engine.survey import SceneSurvey
from ..engine.tables import Row
from ..engine.tile_classes import Amount, classify, reach, with_no_data
from ..reports.preview import Preview
from .against_reference import labelled_among, score


class Entry(NamedTuple):
    key: str
    method: Method
    model: Model
    log: Log


@dataclass
class Counts:
    amounts: list[Amount]
    tally: Tally
    histograms: Integers
    coverage: Coverage = field(default_factory=Coverage)
    on_no_data: int = 0
    in_training: int = 0

    def add(self, more: Counts) -> None:
        for amount, added in zip(self.amounts, more.amounts):
            amount.add(added)
        self.tally.add(more.tally)
        self.histograms += more.histograms
        self.coverage.add(more.coverage)
        self.on_no_data += more.on_no_data
        self.in_training += more.in_training


def fit_all(scene: Scene, survey: SceneSurvey, as_published: bool) -> tuple[list[Entry], list[Row]]:
    """Return the methods that could be fitted, and a row with the cause for each of the others."""
    survey.pixels()  # an image with nothing to map is no fault of one method
    entries: list[Entry] = []
    left_out: list[Row] = []
    for key, method in contenders(as_published).items():
        survey.log = Log()
        try:
            scene.source.require(method.roles(scene.source.bands))
            entries.append(Entry(key, method, survey.fit(method).for_classes_only(), survey.log))
        except BuiltupError as error:
            left_out.append({"method": key, "title": method.variant_title(), "note": str(error)})
    if not entries:
        raise BuiltupError(str(left_out[0]["note"]))
    return entries, left_out


def apply_all(
    scene: Scene,
    survey: SceneSurvey,
    entries: list[Entry],
    reference: Reference | None,
    writer: RasterWriter,
    preview: Preview | None,
) -> Counts:
    halo = max(reach(entry.model, entry.method.default_median) for entry in entries)

    def empty() -> Counts:
        return Counts(
            [Amount() for _ in entries], Tally(len(entries)), np.zeros((len(entries), PROBABILITY_BINS), np.int64)
        )

    def work(window: Window) -> tuple[np.ndarray, Counts]:
        inside, counts = scene.inside(window), empty()
        if inside is not None and not inside.any():
            return np.full(window.shape, NO_DATA, np.uint8), counts
        tile = scene.image.read(window.grown(halo))
        results = [classify(each.model, each.method.default_median, tile, window, halo, inside) for each in entries]
        maps = [result.builtup for result in results]
        for index, (entry, result) in enumerate(zip(entries, results)):
            if entry.method.gives_probability:
                counts.histograms[index] = result.histogram(window)
        own = tile.middle(halo)
        valid = own.valid if inside is None else own.valid & inside
        counts.amounts, counts.coverage = Amount.of_each(maps, window, scene.ground), Coverage.of(own, inside)
        if reference:
            truth, trained = reference.at(window), survey.used_in(window)
            counts.tally = score(truth, maps, valid & ~trained)
            counts.on_no_data, counts.in_training = (
                labelled_among(truth, ~valid),
                labelled_among(truth, valid & trained),
            )
        agreement = with_no_data(np.sum(maps, axis=0, dtype=np.uint8), valid)
        if preview:
            preview.add_image(window, own.bands, valid)
            preview.add(window, agreement=agreement, **{entry.key: each for entry, each in zip(entries, maps)})
        return agreement, counts

    def take(window: Window, result: tuple[np.ndarray, Counts]) -> None:
        writer.write(window, [result[0]])
        total.add(result[1])

    total = empty()
    with writer:
        writer.set_metadata({**scene.metadata("compare"), "BUILTUP_METHODS": ",".join(entry.key for entry in entries)})
        scene.runner.run(scene.windows(halo), work, take)
    total.coverage.tell(scene.runner.monitor, scene.area)
    for entry, histogram in zip(entries, total.histograms):
        entry.method.review(histogram, entry.log)
    return total
