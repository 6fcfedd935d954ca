"""Gives a method the pixels and samples of a scene to fit on, and caches what it has read."""

from __future__ import annotations

from typing import Any, Callable, TypeVar

import numpy as np

from ...core.learning.labelled import Labelled
from ...core.methods.method import Context, Islands, Method, Model, bulk_of, no_samples
from ...core.spatial.windows import dilate
from ...core.support.arrays import Bands, Bools, Integers, select
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.rasters.shapes import NONE
from ...geodata.vectors.placement import on_no_data
from ...geodata.vectors.samples import PlacedSamples, Samples
from .fit_pixels import Picked, blocks, gather, lattice_step, pick_marked, sample_pixels
from .scene import Scene
from .settings import SampleOptions

Result = TypeVar("Result")
Marks = tuple[Integers, Integers, Integers]  # rows and columns in a window, and a value for each


class SceneSurvey:
    """Reads from a scene the pixels and samples that a method asks for, as the `Survey` of `core.methods.method`.

    Samples count anywhere on the image, also outside the scene's area.
    """

    def __init__(
        self, scene: Scene, training: SampleOptions, needs_builtup: bool = True, *, is_sparse: bool = False
    ) -> None:
        """A survey that `is_sparse` gives few `pixels`, for a method that only checks them."""
        self._is_sparse = is_sparse
        self._scene = scene
        self._needs_builtup = needs_builtup
        self._answers: dict[tuple[Any, ...], Any] = {}
        self.log: Log = scene.runner.monitor
        self.imagery = scene.source.imagery
        self.roles = scene.image.roles
        self.pixel_size = scene.ground.pixel_size if scene.ground else LANDSAT_PIXEL
        grid = scene.image.grid
        labelled = training.labelled
        dense = training.dense_samples
        self.samples = PlacedSamples(labelled, grid, self.log, needs_builtup) if labelled else None
        self._dense = None if dense is None else PlacedSamples(Samples(dense), grid, self.log)
        self.has_samples = self.samples is not None
        self.has_dense_samples = self._dense is not None
        self.has_polygons = self.samples is not None and self.samples.has_builtup_polygons

    @property
    def pixel_sides(self) -> tuple[float, float]:
        return self._scene.pixel_sides

    @property
    def used_samples(self) -> bool:
        """Whether any method has asked for the samples."""
        return any(question[0] != "pixels" for question in self._answers)

    def fit(self, method: Method) -> Model:
        """Fit a method to the scene, and return its model."""
        with np.errstate(all="ignore"):
            return method.fitted(self)

    def used_in(self, window: Window) -> Bools:
        """Return the pixels of `window` that samples or their DFPS frames cover."""
        if self.samples is None:
            return np.zeros(window.shape, bool)
        ring = max((question[1] for question in self._answers if question[0] == "islands"), default=0)
        used = self.samples.placement.covers(window)
        return used | islands_in(self.samples, window, ring)[1] if ring else used

    def pixels(self, context: Context | None = None) -> Bands:
        scene = self._scene
        return self._once(
            ("pixels", context),
            lambda: sample_pixels(scene.runner, scene.image, scene.fit_area, context, is_sparse=self._is_sparse),
        )

    def labelled(self, context: Context | None = None) -> Labelled:
        return self._once(("labelled", context), lambda: self._labelled(_given(self.samples), context))

    def islands(self, ring: int, context: Context | None = None, dense: bool = False) -> Islands:
        samples = _given(self._dense if dense else self.samples)
        return self._once(("islands", ring, context, dense), lambda: self._islands(samples, ring, context))

    def role_of(self, band: int | None) -> str:
        role = self._scene.source.role_of(band)
        self._scene.source.require([role])
        return role

    def patiently(self, work: Callable[[], Result]) -> Result:
        return self._scene.runner.run_cancellable(work)

    def _once(self, question: tuple[Any, ...], answer: Callable[[], Result]) -> Result:
        self._scene.runner.monitor.check()
        if question not in self._answers:
            self._answers[question] = answer()
        known: Result = self._answers[question]
        return known

    def _labelled(self, samples: PlacedSamples, context: Context | None) -> Labelled:
        placement = samples.placement
        step = lattice_step(samples.placement.polygon_pixels, bulk_of(context) // 2 or 1)
        pixels, classes = self._marked(samples, 0, context, lambda window: placement.pixels(window, step))
        if self._needs_builtup and not samples.is_builtup[classes].any():
            raise BuiltupError(
                tr(
                    "No built-up sample of {name} overlaps valid pixels; move some onto a part of "
                    "the image that has data and no cloud.",
                    name=placement.name,
                )
            )
        return Labelled(pixels, samples.is_builtup[classes], classes, samples.names)

    def _islands(self, samples: PlacedSamples, ring: int, context: Context | None) -> Islands:
        def marks(window: Window) -> Marks:
            inner, near = islands_in(samples, window, ring)
            rows, columns = window.on_lattice(near, lattice_step(samples.placement.polygon_pixels))
            return rows, columns, inner[rows, columns].astype(np.int32)

        pixels, is_inner = self._marked(samples, ring, context, marks)
        return Islands(select(pixels, is_inner == 1), select(pixels, is_inner == 0))

    def _marked(
        self, samples: PlacedSamples, reach: int, context: Context | None, marks: Callable[[Window], Marks]
    ) -> tuple[Bands, Integers]:
        """Return the valid pixels that `marks` names within `reach` of the samples, and their values."""
        image = self._scene.image
        placement = samples.placement

        def pick(window: Window) -> Picked | None:
            rows, columns, values = marks(window)
            if not rows.size:
                return None
            layers, coverage = pick_marked(image, window, context, rows, columns)
            return Picked({**layers, "mark": values}, coverage)

        region = placement.bounds().grown(reach).overlap(image.grid.window)
        windows = [block for block in blocks(region, image.panel_columns) if placement.touches(block.grown(reach))]
        layers, coverage = gather(self._scene.runner, windows, pick)
        if not coverage.valid:
            raise on_no_data(placement.name)
        valid = layers.pop("valid")
        values = layers.pop("mark")
        if not valid.all():
            self.log.note(
                tr("Sample pixels that lie on cloud or no data, and are skipped: {count:,}.", count=(~valid).sum())
            )
        return select(layers, valid), values[valid]


def islands_in(samples: PlacedSamples, window: Window, ring: int) -> tuple[Bools, Bools]:
    """Return two masks: the built-up polygons, and the same with a frame of `ring` pixels around them."""
    grown = window.grown(ring)
    burnt = samples.placement.burn(grown)
    inner = (burnt != NONE) & samples.is_builtup[burnt]
    return inner[window.within(grown)], dilate(inner, ring)[window.within(grown)]


def _given(samples: PlacedSamples | None) -> PlacedSamples:
    if samples is None:
        raise no_samples()
    return samples
