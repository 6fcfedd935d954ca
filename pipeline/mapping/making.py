"""From an image to a built-up map: fit the method, apply it tile by tile, write the results."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace

import numpy as np

from ...core.methods.auto.view import step_for
from ...core.methods.method import Model
from ...core.spectra.bands import REFLECTIVE
from ...core.support.errors import BuiltupError
from ...core.support.installing import require_scipy
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.source import Source
from ...geodata.results import provenance
from ...geodata.results.polygons import write_polygons
from ...geodata.results.vector_writer import VectorWriter
from ..engine.collection import Collection, open_collection
from ..engine.record import as_plain, command_line
from ..engine.scene import Scene, open_scene, warn_if_uncalibrated
from ..engine.settings import SampleOptions
from ..engine.survey import SceneSurvey
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .dates import Combined, Dates, ImageFit, fit_images, observation_of, tell_fits
from .effect_of_samples import tell_effect_of_samples
from .plan import Plan
from .report import method_report
from .screening import dates_without_a_vote
from .whole_scene import CONTENTS, Totals, apply_model

NEARLY_EMPTY = 0.01
NEARLY_FULL = 0.9
_YEARS_OF_ONE_MAP = 2


@dataclass(frozen=True)
class MapResult:
    """What `map_builtup` and `threshold_score` return.

    - `output`: the path of the map.
    - `builtup_pixels`, `valid_pixels`: how many pixels are built-up, and how many have data.
    - `builtup_ha`, `valid_ha`: their area on the ground in hectares, or None for an image without a coordinate system.
    - `threshold`: the score above which a pixel is built-up. `cut_by` names the rule that found it, if there was one.
    - `warnings`: the warnings that the job logged.
    """

    output: str
    builtup_pixels: int
    valid_pixels: int
    builtup_ha: float | None
    valid_ha: float | None
    threshold: float
    warnings: tuple[str, ...]
    cut_by: str = ""


def map_image(image: PathLike, output: PathLike, plan: Plan, runner: Runner, job: str = "") -> MapResult:
    """Open one image in the way that the plan's method needs, and write its map.

    `job` is a key that is stored with the result, so that a batch can recognise the map later.
    """
    source = plan.reading.source(image, runner.monitor)
    if plan.method.wants_counts and source.has_counts:
        source = source.as_stored()
        runner.monitor.note(tr("As in the paper, the product's raw counts are used, and not its reflectance."))
    warn_if_uncalibrated(source, runner.monitor)
    command = command_line(plan.method.name, *plan, input=image, output=output)
    if plan.method.sharpens and "pan" in source.bands:
        plan = plan._replace(reading=replace(plan.reading, pansharpen=True))
    return make_map(source, output, plan, runner, command, job)


def map_dates(paths: Sequence[str], output: PathLike, plan: Plan, runner: Runner, command: str) -> MapResult:
    """Fit `auto` to each of several images of about one year, and write one map from all of them."""
    if not plan.method.joins_dates:
        raise BuiltupError(tr("Only the automatic method takes MORE_IMAGES; make a composite for this one."))
    with open_collection(paths, REFLECTIVE, plan.reading, runner) as collection:
        years = {int(source.date[:4]) for source in collection.sources if source.date[:4].isdigit()}
        if years and max(years) - min(years) > _YEARS_OF_ONE_MAP:
            runner.monitor.warn(
                tr(
                    "The images are from {first} to {last}, so land that was built in between is doubtful; "
                    "use 'Map growth from images' for that.",
                    first=min(years),
                    last=max(years),
                )
            )
        models, fits = fit_images(collection, plan.training, range(len(collection.sources)))
        members = collection.images.members
        date_names = {index: source.date or source.name for index, source in enumerate(collection.sources)}
        left_out = dates_without_a_vote(
            collection,
            lambda index, window: observation_of(members[index], models[index], window, members[0].footprint),
            dict.fromkeys(models, 0),
            date_names,
            scale=step_for(max(collection.scene.pixel_sides)),
            is_stored=False,
        )
        tell_fits(collection, plan.training, fits, left_out)
        models = {index: model for index, model in models.items() if index not in left_out}
        fits = {index: fit for index, fit in fits.items() if index not in left_out}
        return map_combined(collection, Dates.of_models(collection, models), fits, output, plan, command)


def map_combined(
    collection: Collection, dates: Dates, fits: Mapping[int, ImageFit], output: PathLike, plan: Plan, command: str
) -> MapResult:
    """Write the map of the mean probability of several dates."""
    training = plan.training if plan.method.needs_samples else SampleOptions()
    combined = plan._replace(method=Combined(**vars(plan.method)), training=training)
    images = [{"name": collection.sources[index].name, **fit.model} for index, fit in fits.items() if fit.is_clear]
    metadata = {
        **provenance.of_images([collection.sources[index] for index in fits]),
        **provenance.of_method("auto", plan.parameters(), {"images": images}),
    }
    sources = [collection.sources[index] for index in fits]
    return _write_map(replace(collection.scene, image=dates), output, combined, command, "", metadata, sources)


def make_map(source: Source, output: PathLike, plan: Plan, runner: Runner, command: str, job: str = "") -> MapResult:
    """Open a source as a scene, fit the plan's method to it, and write the map and the further outputs."""
    with open_scene(source, source.usable(plan.method.roles, runner.monitor), plan.reading, runner) as scene:
        return _write_map(scene, output, plan, command, job)


def _write_map(
    scene: Scene,
    output: PathLike,
    plan: Plan,
    command: str,
    job: str = "",
    metadata: Mapping[str, str] | None = None,
    sources: Sequence[Source] = (),
) -> MapResult:
    method = plan.method
    extras = plan.extras
    source = scene.source
    log = scene.runner.monitor
    if extras.polygons:
        require_scipy()
    with scene.outputs(plan.training.samples, plan.training.dense_samples) as outputs:
        paths = {
            "map": output,
            **{kind: path for kind in ("score", "density", "bare") if (path := getattr(extras, kind))},
        }
        writers = {kind: scene.writer(outputs, path, CONTENTS[kind]) for kind, path in paths.items()}
        polygons = VectorWriter(outputs, extras.polygons, writers["map"].grid) if extras.polygons else None
        outputs.reserve(extras.report)
        preview = Preview(scene.extent) if extras.report else None

        model, bare = _fit(scene, plan)
        with ExitStack() as files:
            for writer in writers.values():
                files.enter_context(writer)
            totals = apply_model(scene, model, plan, writers, preview, 0.3 if polygons else 1.0, bare)
            result = _result(output, totals, scene, model, plan)
            tell_effect_of_samples([as_plain(model)], scene, totals.valid.pixels)
            figures = {**{name: value for name, value in as_plain(result).items() if name != "output"}, "job": job}
            of_method = provenance.of_method(method.name, plan.parameters(), as_plain(model))
            for kind, writer in writers.items():
                writer.set_metadata({**scene.metadata(kind), **of_method, **(metadata or {})})
            writers["map"].set_metadata(provenance.of_result(figures))
        if polygons:
            write_polygons(writers["map"].draft, polygons, log.stage(1.0))
        if extras.report and preview:
            html = method_report(scene, sources or [source], plan, totals, model, preview, command)
            outputs.write_text(extras.report, html)
    return result


def _fit(scene: Scene, plan: Plan) -> tuple[Model, Model | None]:
    """Return the model, and that of bare land if its map is wanted."""
    survey = SceneSurvey(scene, plan.training, plan.method.needs_builtup_samples)
    model = survey.fit(plan.method)
    if plan.extras.density and model.dense_threshold is None:
        raise BuiltupError(tr("The density map needs BAEM and polygons of densely built land; give DENSE_SAMPLES."))
    bare = None
    if plan.extras.bare:
        with np.errstate(all="ignore"):
            bare = plan.method.bare_land(survey, model)
    if survey.has_samples and not survey.used_samples:
        survey.log.warn(tr("The samples are not used with these settings; choose a variant or a CUT that needs them."))
    return model, bare


def _result(output: PathLike, totals: Totals, scene: Scene, model: Model, plan: Plan) -> MapResult:
    """Log the figures, with a warning where they look wrong, and return them."""
    log = scene.runner.monitor
    builtup = totals.builtup
    valid = totals.valid
    share = builtup.pixels / valid.pixels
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
                "The image has no coordinate system, so there are no areas, only {part:,} built-up pixels of "
                "{whole:,}; assign one to its file to get hectares.",
                part=builtup.pixels,
                whole=valid.pixels,
            )
        )
    if not NEARLY_EMPTY <= share <= NEARLY_FULL:
        log.warn(f"{_extreme(share)} {plan.method.advice()}")
    builtup_ha, valid_ha = (builtup.hectares, valid.hectares) if scene.ground else (None, None)
    return MapResult(
        os.fspath(output),
        builtup.pixels,
        valid.pixels,
        builtup_ha,
        valid_ha,
        model.threshold,
        tuple(log.warnings),
        model.cut_by,
    )


def _extreme(share: float) -> str:
    if share < NEARLY_EMPTY:
        return tr("The map is nearly empty, with {share:.2%} built-up.", share=share)
    return tr("The map is nearly full, with {share:.1%} built-up.", share=share)
