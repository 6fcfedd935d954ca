"""From an image to a built-up map: fit the method, apply it tile by tile, write the results."""

from __future__ import annotations

import os
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ..core.catalogue import DEFAULT_METHOD, method_named
from ..core.errors import BuiltupError
from ..core.imagery import Scale
from ..core.log import Log
from ..core.messages import tr
from ..core.method import Method, Model
from ..core.options import check_window
from ..core.threshold import Threshold
from ..geodata import provenance
from ..geodata.grid import Window
from ..geodata.opening import score_source
from ..geodata.outputs import PathLike
from ..geodata.polygons import write_polygons
from ..geodata.raster_writer import DENSITY, MAP, Content, RasterWriter
from ..geodata.source import Source
from ..geodata.vector_writer import VectorWriter
from .classify import Amount, classify, nothing, reach
from .coverage import Coverage
from .monitor import Monitor
from .record import as_plain, command_line, parameters_of
from .reports.method import Outcome, method_report
from .reports.preview import Preview
from .scene import Scene, open_scene
from .settings import Options, Reading, Training
from .survey import SceneSurvey
from .tiles import Runner, Tiling

NEARLY_EMPTY, NEARLY_FULL = 0.01, 0.9
_CONTENTS = {"output": MAP, "score": Content(["score"]), "density": DENSITY}


@dataclass(frozen=True)
class Extras:
    """What is wanted beside the map."""

    score: PathLike | None = None
    polygons: PathLike | None = None
    density: PathLike | None = None
    report: PathLike | None = None


@dataclass(frozen=True)
class Smoothing:
    median: int | None = None

    def __post_init__(self) -> None:
        check_window("MEDIAN", self.median or 0, smallest=0)


class Plan(NamedTuple):
    """The checked settings of one run."""

    method: Method
    reading: Reading
    training: Training
    smoothing: Smoothing
    extras: Extras

    @classmethod
    def of(cls, method: type[Method], given: dict[str, Any]) -> Plan:
        options = Options(
            {**given, "median": method.default_median if given.get("median") is None else given["median"]}
        )
        plan = cls(
            options.take(method),
            options.take(Reading),
            options.take(Training),
            options.take(Smoothing),
            options.take(Extras),
        )
        options.finish()
        return plan

    @property
    def median(self) -> int:
        return int(self.smoothing.median or 0)

    def parameters(self) -> dict[str, Any]:
        return parameters_of(self.method, self.smoothing, self.reading, self.training)


@dataclass(frozen=True)
class MapResult:
    """Hectares are on the ground, and None for an image without a coordinate system."""

    output: str
    builtup_pixels: int
    valid_pixels: int
    builtup_ha: float | None
    valid_ha: float | None
    threshold: float
    warnings: tuple[str, ...]


def map_builtup(
    image: PathLike,
    output: PathLike,
    method: str = DEFAULT_METHOD,
    *,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> MapResult:
    """Write the map of a Landsat download or a multi-band raster: 1 built-up, 0 other, 255 no data.

    `options` are the parameters and further outputs of the method's algorithm, in lower case.
    Raises `BuiltupError` for input that cannot be used, and then leaves no file behind.
    """
    plan, runner = Plan.of(method_named(method), options), Runner(monitor, tiling)
    source = plan.reading.source(image, runner.monitor)
    warn_if_uncalibrated(source, runner.monitor)
    return _make_map(source, output, plan, runner, command_line(method.lower(), *plan, input=image, output=output))


def threshold_score(
    raster: PathLike,
    output: PathLike,
    band: int = 1,
    *,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> MapResult:
    """Write the map of the pixels in which a score is above a threshold. Options are as for `map_builtup`."""
    plan = Plan.of(Threshold, options)
    command = command_line("threshold", *plan, input=raster, band=band, output=output)
    return _make_map(score_source(raster, band), output, plan, Runner(monitor, tiling), command)


def warn_if_uncalibrated(source: Source, log: Log) -> None:
    if source.imagery.scale is Scale.UNKNOWN:
        log.warn(
            tr(
                "The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; "
                "set the units (UNITS), or use the original product."
            )
        )


def _make_map(source: Source, output: PathLike, plan: Plan, runner: Runner, command: str) -> MapResult:
    method, log, training = plan.method, runner.monitor, plan.training
    if method.sharpens and "pan" in source.bands:
        plan = plan._replace(reading=replace(plan.reading, pansharpen=True))
    with (
        open_scene(source, method.roles(source.bands), plan.reading, runner) as scene,
        scene.outputs(training.samples, training.dense_samples) as outputs,
    ):
        paths = {"output": output, "score": plan.extras.score, "density": plan.extras.density}
        writers = {name: scene.writer(outputs, path, _CONTENTS[name]) for name, path in paths.items() if path}
        polygons = VectorWriter(outputs, plan.extras.polygons, writers["output"].grid) if plan.extras.polygons else None
        outputs.reserve(plan.extras.report)
        preview = Preview(scene.extent) if plan.extras.report else None

        model = _fit(scene, method, training)
        builtup, valid = _apply(scene, model, plan, writers, preview, share=0.3 if polygons else 1.0)
        if polygons:
            write_polygons(writers["output"].draft, polygons, log.stage(1.0))
        _tell(builtup, valid, scene, model)
        if plan.extras.report and preview:
            outcome = Outcome(builtup, valid, model.threshold)
            outputs.write_text(plan.extras.report, method_report(source, method, outcome, preview, log, command))
    builtup_ha, valid_ha = (builtup.hectares, valid.hectares) if scene.ground else (None, None)
    return MapResult(
        os.fspath(output), builtup.pixels, valid.pixels, builtup_ha, valid_ha, model.threshold, tuple(log.warnings)
    )


def _fit(scene: Scene, method: Method, training: Training) -> Model:
    survey = SceneSurvey(scene, training)
    model = survey.fit(method)
    if survey.has_samples and not survey.used_samples:
        survey.log.warn(tr("The samples are not used with these settings; choose a variant or a CUT that needs them."))
    return model


def _apply(
    scene: Scene, model: Model, plan: Plan, writers: dict[str, RasterWriter], preview: Preview | None, share: float
) -> tuple[Amount, Amount]:
    """Write the rasters, and return the built-up and the valid amount."""
    builtup, valid, coverage = Amount(), Amount(), Coverage()
    provenance_of_run = provenance.of_method(plan.method.name, plan.parameters(), as_plain(model))
    dense = model.dense_threshold or 0.0
    if "density" in writers and model.dense_threshold is None:
        raise BuiltupError(tr("The density map needs BAEM and polygons of dense town; give DENSE_SAMPLES."))
    if "score" not in writers and not preview:
        model = model.for_classes_only()

    def work(window: Window) -> tuple[dict[str, np.ndarray], Amount, Amount, Coverage]:
        inside, held = scene.inside(window), window.grown(reach(model, plan.median))
        classes, covered = nothing(window), Coverage()
        if inside is None or inside.any():
            tile = scene.image.read(held)
            classes = classify(model, plan.median, tile, held, window, inside)
            own = tile.part(window.within(held))
            covered = Coverage.of(own._replace(valid=classes.valid), inside)
            if preview:
                preview.add_image(window, own.bands, classes.valid)
                preview.add(window, map=classes.codes(), score=classes.scores)
        bands = {"output": classes.codes, "score": classes.score_band, "density": lambda: classes.density_codes(dense)}
        amounts = (Amount.of(mask, window, scene.ground) for mask in (classes.builtup, classes.valid))
        return {name: bands[name]() for name in writers}, next(amounts), next(amounts), covered

    def take(window: Window, result: tuple[dict[str, np.ndarray], Amount, Amount, Coverage]) -> None:
        for name, band in result[0].items():
            writers[name].write(window, [band])
        builtup.add(result[1])
        valid.add(result[2])
        coverage.add(result[3])

    with ExitStack() as files:
        for name, writer in writers.items():
            files.enter_context(writer)
            writer.set_metadata({**scene.metadata("map" if name == "output" else name), **provenance_of_run})
        scene.runner.run(scene.windows(), work, take, share)
    coverage.tell(scene.runner.monitor)
    return builtup, valid


def _tell(builtup: Amount, valid: Amount, scene: Scene, model: Model) -> None:
    log, share = scene.runner.monitor, builtup.pixels / valid.pixels
    log.note(tr("Threshold: {threshold:.6g}.", threshold=model.threshold))
    if scene.ground:
        log.note(
            tr(
                "Built-up: {part:,.1f} ha, {share:.1%} of {whole:,.1f} ha.",
                part=builtup.hectares,
                share=share,
                whole=valid.hectares,
            )
        )
    else:
        log.warn(
            tr(
                "The image has no coordinate system, so there are no areas, only {part:,} built-up pixels "
                "of {whole:,}; "
                "assign one to get hectares.",
                part=builtup.pixels,
                whole=valid.pixels,
            )
        )
    if share < NEARLY_EMPTY:
        log.warn(
            tr(
                "The map is nearly empty, with {share:.2%} built-up; if there is a town, check the bands and units in "
                "this log, turn off AS_PUBLISHED, or give an AREA around the town.",
                share=share,
            )
        )
    elif share > NEARLY_FULL:
        log.warn(
            tr(
                "The map is nearly full, with {share:.1%} built-up; "
                "unless it is all town, check the bands and units in "
                "this log, use an image of the green season, or give samples.",
                share=share,
            )
        )
