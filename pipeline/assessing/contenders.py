"""Fits every method that `compare` tries, on the image as that method's own algorithm would read it."""

from __future__ import annotations

import os
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import cached_property

from ...core.methods.catalogue import contenders
from ...core.methods.given_score import GivenScore
from ...core.methods.method import Method, Model
from ...core.methods.plain_index import PlainIndex
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.products.scratch import scratch_folder
from ...geodata.results.maps import BuiltupMap
from ..engine.monitor import Part
from ..engine.scene import Scene, open_scene
from ..engine.settings import SampleOptions
from ..engine.survey import SceneSurvey
from ..engine.tables import Row
from ..engine.tiles import Runner
from ..mapping.making import MapResult, make_map
from ..mapping.plan import Extras, Plan, Smoothing


@dataclass(frozen=True)
class Entry:
    """One fitted method in a comparison.

    It has either a `model` to apply to the tiles of its `scene`, or a finished map, `ready`, made on a finer grid.
    """

    key: str
    method: Method
    log: Log
    scene: Scene
    model: Model | None = None
    ready: BuiltupMap | None = None
    result: MapResult | None = None

    @property
    def as_run(self) -> Model:
        """The model that was run. For a finished map it is a stand-in with the same threshold."""
        return self.model or Model(GivenScore(), self.threshold or 0, cut_by=self.result.cut_by if self.result else "")

    @property
    def threshold(self) -> float | None:
        source = self.model or self.result
        return source.threshold if source else None


class Contenders:
    """Fits all the methods of a comparison to one scene. The files that it opens stay open until `files` closes."""

    def __init__(self, scene: Scene, training: SampleOptions, files: ExitStack) -> None:
        self._scene = scene
        self._training = training
        self._files = files
        self.survey = SceneSurvey(scene, training)

    def fit(self, as_published: bool) -> tuple[list[Entry], list[Row]]:
        """Return the methods that could be fitted, and a row with the cause for each of the others."""
        self.survey.pixels()  # an image with nothing to map fails here, and not once for each method
        entries: list[Entry] = []
        left_out: list[Row] = []
        for key, method in contenders(as_published).items():
            try:
                entries.append(self._entry(key, method))
            except BuiltupError as error:
                left_out.append({"method": key, "title": method.variant_title(), "note": str(error)})
        if not entries:
            raise BuiltupError(str(left_out[0]["note"]))
        for entry in entries if as_published else ():
            log = self._scene.runner.monitor
            title = entry.method.variant_title()
            for text in entry.log.adaptations:
                log.adapt(f"{title}: {text}")
            for text in entry.log.choices:
                log.choose(f"{title}: {text}")
            for text in entry.log.notes[: isinstance(entry.method, PlainIndex)]:  # the note on its threshold
                log.note(f"{title}: {text}")
        return entries, left_out

    def _entry(self, key: str, method: Method) -> Entry:
        source = self._scene.source
        source.require(method.roles(source.bands))
        if method.sharpens and "pan" in source.bands and not self._scene.reading.pansharpen:
            return self._sharpened(key, method)
        scene, survey = self._on_counts if method.wants_counts and source.has_counts else (self._scene, self.survey)
        survey.log = Log()
        return Entry(key, method, survey.log, scene, survey.fit(method).for_classes_only())

    @cached_property
    def _on_counts(self) -> tuple[Scene, SceneSurvey]:
        own = self._scene
        own.runner.monitor.note(tr("As in their papers, Zha and Xu use the product's raw counts."))
        as_stored = open_scene(own.source.as_stored(), own.image.roles, own.reading, own.runner)
        scene = self._files.enter_context(as_stored)
        return scene, SceneSurvey(scene, self._training)

    def _sharpened(self, key: str, method: Method) -> Entry:
        scene = self._scene
        path = os.path.join(scratch_folder(""), "map.tif")
        plan = Plan(method, replace(scene.reading, pansharpen=True), self._training, Smoothing(), Extras())
        log = Part(scene.runner.monitor, 0.4)
        result = make_map(scene.source, path, plan, Runner(log, scene.runner.tiling), "")
        scene.runner.monitor.note(
            tr(
                "{method} is sharpened with the panchromatic band, and is compared "
                "at the centres of the image's pixels.",
                method=method.variant_title(),
            )
        )
        ready = self._files.enter_context(closing(BuiltupMap(path, log, scene.image.grid)))
        return Entry(key, method, log, scene, ready=ready, result=result)
