"""Fits `auto` to each of several images, and reads their probabilities."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...core.methods.auto import Auto
from ...core.methods.given_score import SCORE, GivenScore
from ...core.methods.method import Model, Survey
from ...core.support.arrays import Floats, zeroed
from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.messages import tr
from ...geodata.imagery.reader import Tile
from ...geodata.rasters.grid import Window
from ...geodata.vectors.features import load
from ...geodata.vectors.placement import SamplesMiss
from ..engine.collection import Collection, Remarks
from ..engine.monitor import Part
from ..engine.settings import Training
from ..engine.survey import SceneSurvey
from ..engine.tile_classes import scores_of
from ..reports.preview import COMPOSITE


class Dates:
    """A `TileSource` whose `SCORE` is the mean probability of the clear dates. `models` are by the image's index."""

    def __init__(self, collection: Collection, training: Training) -> None:
        self._images, self.models = collection.images, _fit_each(collection, training)
        self.grid, self.panel_columns = self._images.grid, self._images.panel_columns
        self.roles: tuple[str, ...] = (SCORE,)

    def chances(self, window: Window) -> Iterator[tuple[int, Floats, Tile]]:
        """Yield the index, the probabilities with NaN for no data, and the tile of each image in the window."""
        first = self._images.members[0].footprint  # the network's stride is fixed to it, whatever the others add
        for index in self._images.touching(window):
            if model := self.models.get(index):
                member = self._images.members[index]
                part, chances = member.footprint.overlap(window), np.full(window.shape, np.nan, np.float32)
                tile = member.read(window.grown(model.halo))
                near = tile.part(part.grown(model.halo).within(window.grown(model.halo)))
                if near.valid.any():
                    values, eligible = scores_of(model, near, (part.top - first.top, part.left - first.left))
                    values = values if eligible is None else values * eligible
                    chances[part.within(window)] = np.where(near.middle(model.halo).valid, values, np.float32("nan"))
                yield index, chances, tile.middle(model.halo)

    def read(self, window: Window) -> Tile:
        total, counts = np.zeros((2, *window.shape), np.float32)
        shown, cloudy = {role: np.zeros(window.shape, np.float32) for role in COMPOSITE}, np.zeros(window.shape, bool)
        for _, chances, tile in self.chances(window):
            clear = np.isfinite(chances)
            total += zeroed(chances, clear)
            counts += clear
            cloudy |= False if tile.cloudy is None else tile.cloudy
            for role, values in shown.items():
                values += zeroed(tile.bands[role], clear)
        return Tile(
            {role: values / counts for role, values in {**shown, SCORE: total}.items()},
            counts > 0,
            cloudy & (counts == 0),
        )

    def close(self) -> None:
        """The collection closes the images."""


@dataclass(frozen=True)
class Combined(Auto):
    """Cuts the probabilities of `Dates`."""

    def fitted(self, survey: Survey) -> Model:
        return self.cut_score(survey, GivenScore(), automatic=0.5)


def _fit_each(collection: Collection, training: Training) -> dict[int, Model]:
    log, count = collection.scene.runner.monitor, len(collection.sources)
    training = replace(training, samples=None if training.samples is None else load(training.samples))
    models, remarks, taught = {}, Remarks(), 0
    empty: BuiltupError | None = None
    missed: BuiltupError | None = None
    for index, source in enumerate(collection.sources):
        own = Part(log, 0.2 / count)
        scene = collection.scene_of(index, own)
        try:
            try:
                models[index] = SceneSurvey(scene, training, needs_builtup=False).fit(Auto())
                taught += 1
            except SamplesMiss as error:
                missed, models[index] = error, SceneSurvey(scene, Training()).fit(Auto())
        except NothingToMap as error:
            empty = error
            log.note(tr("{name} has no clear pixel in the area, and is skipped.", name=source.name))
        except BuiltupError as error:
            raise BuiltupError(f"{source.name}: {error}") from None
        own.progress(1.0)
        remarks.add(source.name, own)
    if error_for_all := empty if not models else missed if not taught else None:
        raise error_for_all
    remarks.tell(log)
    if training.samples is not None:
        log.note(tr("The samples adapt the network to {count} of the {total} images.", count=taught, total=count))
    return models
