"""Fits `auto` to each of several images, and reads their probabilities."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...core.growth.observations import Observation, observed
from ...core.methods.auto import Auto
from ...core.methods.auto.view import View
from ...core.methods.given_score import SCORE, GivenScore
from ...core.methods.method import Model, Survey
from ...core.spectra.bands import REFLECTIVE
from ...core.support.arrays import Bands, Floats, zeroed
from ...core.support.blas import note_if_slow
from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.messages import tr
from ...geodata.imagery.many import Member
from ...geodata.imagery.reader import Tile
from ...geodata.rasters.grid import Window
from ...geodata.vectors.features import load
from ...geodata.vectors.placement import SamplesMiss
from ..engine.collection import Collection, Remarks
from ..engine.monitor import Part, Quiet
from ..engine.record import as_plain
from ..engine.scene import Scene
from ..engine.settings import SampleOptions
from ..engine.survey import SceneSurvey
from ..engine.tile_classes import scores_of
from ..engine.tiles import Runner
from ..reports.preview import COMPOSITE
from .effect_of_samples import tell_effect_of_samples

_SMALL_IMAGE = 2**19  # pixels
_MAX_PARALLEL_FITS = 4  # each fit holds all its pixels twice


@dataclass(frozen=True)
class ImageFit:
    """The result of fitting `auto` to one image, as plain data.

    `samples_miss` says why the samples were not used, if they were not.
    """

    model: dict[str, Any]
    warnings: list[str]
    samples_miss: str = ""
    is_clear: bool = True


class Dates:
    """Combines several images into one `TileSource`, whose `SCORE` is the mean probability of the clear dates.

    For a window, `each_date` yields each image's probabilities, with NaN for no data, and its tile.
    """

    def __init__(self, collection: Collection, each_date: Callable[[Window], Iterable[tuple[Floats, Tile]]]) -> None:
        self.grid = collection.images.grid
        self.panel_columns = collection.images.panel_columns
        self.roles: tuple[str, ...] = (SCORE,)
        self._each_date = each_date

    @classmethod
    def of_models(cls, collection: Collection, models: Mapping[int, Model]) -> Dates:
        """Return the dates that apply each image's model, given by its index, as the tiles are read."""
        members = collection.images.members

        def each_date(window: Window) -> Iterator[tuple[Floats, Tile]]:
            for index in collection.images.touching(window):
                if index in models:  # the network's stride is fixed to the first image, whatever the others add
                    yield probabilities_of(members[index], models[index], window, members[0].footprint)

        return cls(collection, each_date)

    def read(self, window: Window) -> Tile:
        total, counts = np.zeros((2, *window.shape), np.float32)
        shown = {role: np.zeros(window.shape, np.float32) for role in COMPOSITE}
        cloudy = np.zeros(window.shape, bool)
        for probabilities, tile in self._each_date(window):
            clear = np.isfinite(probabilities)
            total += zeroed(probabilities, clear)
            counts += clear
            cloudy |= False if tile.cloudy is None else tile.cloudy
            for role, values in shown.items():
                values += zeroed(tile.bands[role], clear)
        means = {role: values / counts for role, values in {**shown, SCORE: total}.items()}
        return Tile(
            means,
            counts > 0,
            cloudy & (counts == 0),
        )

    def close(self) -> None:
        """The collection closes the images."""


@dataclass(frozen=True)
class Combined(Auto):
    """The method `auto` for several dates: it only thresholds the mean probability that `Dates` gives."""

    def fitted(self, survey: Survey) -> Model:
        return self.cut_score(survey, GivenScore(), automatic=0.5)


@dataclass(frozen=True)
class _OneOfSeveral(Auto):
    """The method `auto` for one of several dates, which are screened for snow together."""

    warns_of_snow = False


def observation_of(member: Member, model: Model, window: Window, anchor: Window, *, reach: int = 0) -> Observation:
    """Return an image's observation in a window. Its bands are averaged within `reach` pixels."""
    grown = window.grown(reach)
    probabilities, tile = probabilities_of(member, model, grown, anchor)
    observation = observed(probabilities, reflectance_of(model, tile.bands), cloudy=tile.cloudy, reach=reach)
    return observation[(slice(None), *window.within(grown))]


def with_bands(observation: Observation, member: Member, window: Window, *, reach: int = 0) -> Observation:
    """Return an observation of which only the probability was kept, with the bands of its image of reflectance."""
    grown = window.grown(reach)
    tile = member.read(grown)
    clear_or_nan = np.where(tile.valid, np.float32(0), np.float32("nan"))
    of_bands = observed(clear_or_nan, [tile.bands[role] for role in REFLECTIVE], reach=reach)
    whole = of_bands[(slice(None), *window.within(grown))]
    whole[0] = observation[0]
    return whole


def probabilities_of(member: Member, model: Model, window: Window, anchor: Window) -> tuple[Floats, Tile]:
    """Return an image's probabilities, with NaN for no data, and its tile. The network's stride starts at `anchor`."""
    part = member.footprint.overlap(window)
    probabilities = np.full(window.shape, np.nan, np.float32)
    tile = member.read(window.grown(model.halo))
    near = tile.part(part.grown(model.halo).within(window.grown(model.halo)))
    if part.size and near.valid.any():
        values, eligible = scores_of(model, near, (part.top - anchor.top, part.left - anchor.left))
        values = values if eligible is None else values * eligible
        probabilities[part.within(window)] = np.where(near.middle(model.halo).valid, values, np.float32("nan"))
    return probabilities, tile.middle(model.halo)


def reflectance_of(model: Model, bands: Bands) -> list[Floats]:
    """Return an image's bands from blue to SWIR2 as the network sees them."""
    values = [bands[role] for role in REFLECTIVE]
    return model.context.reflectance(values) if isinstance(model.context, View) else values


def fit_images(
    collection: Collection, training: SampleOptions, indices: Sequence[int], *, share: float = 0.2
) -> tuple[dict[int, Model], dict[int, ImageFit]]:
    """Fit `auto` to the images with these indices.

    Returns the model of each image that has a clear pixel, and the `ImageFit` of every image, both by index.
    """
    runner = collection.scene.runner
    training = replace(training, samples=None if training.samples is None else load(training.samples))
    if training.samples is None and len(indices) > runner.threads and collection.surroundings.size <= _SMALL_IMAGE:
        # A small image has too few tiles for the threads, so each thread takes whole images.
        def work(index: int) -> tuple[Model | None, ImageFit]:
            return _fit_image(collection.scene_of(index, Quiet(), threads=1), training)

        side_by_side = Runner(runner.monitor, replace(runner.tiling, threads=min(runner.threads, _MAX_PARALLEL_FITS)))
        with side_by_side.results(indices, work, share) as results:
            found = dict(results)
    else:
        found = {
            i: _fit_image(collection.scene_of(i, Part(runner.monitor, share / len(indices))), training) for i in indices
        }
    models = {index: model for index, (model, _) in found.items() if model}
    return models, {index: fit for index, (_, fit) in found.items()}


def _fit_image(scene: Scene, training: SampleOptions) -> tuple[Model | None, ImageFit]:
    log = scene.runner.monitor
    samples_miss = ""
    is_sparse = training.samples is None and scene.source.imagery.is_reflectance  # nothing is fitted then
    try:
        try:
            model = SceneSurvey(scene, training, needs_builtup=False, is_sparse=is_sparse).fit(_OneOfSeveral())
        except SamplesMiss as error:
            samples_miss = str(error)
            model = SceneSurvey(scene, SampleOptions()).fit(_OneOfSeveral())
    except NothingToMap as error:
        return None, ImageFit({}, [str(error)], is_clear=False)
    except BuiltupError as error:
        raise BuiltupError(f"{scene.source.name}: {error}") from None
    log.progress(1.0)
    return model, ImageFit(as_plain(model), list(log.warnings), samples_miss)


def tell_fits(
    collection: Collection, training: SampleOptions, fits: Mapping[int, ImageFit], left_out: Container[int]
) -> None:
    """Log what fitting the images found, but for those that are `left_out`.

    Raise an error if none is clear, or if the samples miss them all.
    """
    log = collection.scene.runner.monitor
    remarks = Remarks()
    for index, source in enumerate(collection.sources):
        if index in left_out:
            continue
        if fits[index].is_clear:
            remarks.add_texts(source.name, fits[index].warnings)
        else:
            log.note(tr("{name} has no clear pixel in the area, and is skipped.", name=source.name))
    clear = [fit for fit in fits.values() if fit.is_clear]
    if not clear:
        reasons = [fit.warnings[0] for fit in fits.values() if not fit.model]
        raise NothingToMap(reasons[-1] if reasons else tr("No image has a clear pixel in the area; add other dates."))
    adapted = sum(not fit.samples_miss for fit in clear)
    if not adapted:
        raise SamplesMiss(clear[-1].samples_miss)
    remarks.tell(log)
    note_if_slow(log)
    if training.samples is not None:
        log.note(tr("The samples adapt the network to {count} of the {total} images.", count=adapted, total=len(fits)))
        scene = collection.scene
        pixels = min(scene.area.polygon_pixels, scene.extent.size) if scene.area else scene.extent.size
        tell_effect_of_samples([fit.model for fit in clear], scene, pixels)
