"""Makes the raster of years from images, with its figures and its report: for `timeline`, and for a study."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from typing import NamedTuple

from ...core.growth.model import shipped_model
from ...core.methods.auto.weights import shipped_weights
from ...core.spectra.bands import REFLECTIVE
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.results import provenance
from ...geodata.results.raster_writer import DOUBT, MAP, RasterWriter
from ...geodata.results.year_writer import YearWriter
from ...geodata.results.yearly_maps import (
    backdrop_path,
    is_of_a_timeline,
    not_ours,
    picture_path,
    without,
    yearly_map,
    yearly_maps_in,
)
from ...geodata.results.years import LATEST
from ...geodata.vectors.corrections import Corrections
from ..engine.collection import open_collection
from ..engine.memory import release_freed_memory
from ..engine.record import as_plain, parameters_of
from ..engine.scene import Scene
from ..engine.settings import ImageOptions, SampleOptions
from ..engine.tiles import Runner
from ..growth.by_zone import ZoneOutputs
from ..growth.dating import Date, dates_of, reported_years
from ..growth.figures import GrowthResult, give_figures
from ..growth.measure import Measurement, measure
from ..growth.replaced import Cover, LandCover
from ..growth.series import GrowthOptions
from ..growth.zones import Zones
from ..mapping.cache import Cache
from ..mapping.observing import open_observed
from ..reports import viewer
from ..reports.page import Page, Part
from ..reports.preview import Preview
from .backdrop import draw_backdrop
from .earlier_land import ImagesOfYear, draw_picture
from .evidence import Evidence, evidence_table, tell_evidence
from .histories import Writers, write_histories
from .report import PICTURES, add_evidence, certainty_of, timeline_page
from .time_stack import TimeStack


class Files(NamedTuple):
    """The paths that a timeline writes.

    `output_folder` gets a map for each year, and `picture_folder` a picture of the first and of the last year.
    """

    output: PathLike
    table: PathLike | None
    report: PathLike | None
    output_folder: PathLike | None
    doubt: PathLike | None = None
    by_zone: ZoneOutputs = ZoneOutputs()
    picture_folder: str | None = None


class Written(NamedTuple):
    """What `write_timeline` returns: the figures, and the report's `page`, to which more sections can be added."""

    result: GrowthResult
    measured: Measurement
    page: Page | None


def write_timeline(
    paths: Sequence[str],
    dates: Sequence[Date] | None,
    *,
    settings: GrowthOptions,
    reading: ImageOptions,
    training: SampleOptions,
    files: Files,
    runner: Runner,
    command: str = "",
    corrections: Corrections | None = None,
    title: str | None = None,
    cache: Cache | None = None,
    with_page: bool = False,
    with_kinds: bool = True,
) -> Written:
    """Make the raster of years from the images, measure its growth, and write all the `files`.

    The `cache` keeps each image's probabilities. `with_page` returns a page even if no report is written,
    and `with_kinds` shows infill, extension and leapfrog in it and in the log.
    """
    log = runner.monitor
    with ExitStack() as opened:
        collection = opened.enter_context(open_collection(paths, REFLECTIVE, reading, runner, as_series=True))
        scene = collection.scene
        days = dates_of(collection.sources, [dates[place] for place in collection.places] if dates else None, log)
        _check_early(scene, days, settings, training, files)
        if corrections:
            corrections.on(scene.image.grid, [LATEST], Log())
        guarded_outputs = scene.outputs(
            training.samples, *settings.files, corrections.features if corrections else None
        )
        outputs = opened.enter_context(guarded_outputs)
        observed = open_observed(
            collection, training, years=[day.year for day in days], dates=[day.text for day in days], cache=cache
        )
        stack = TimeStack(opened.enter_context(observed), days)
        release_freed_memory()
        series = reported_years(settings.years, stack.years, log)
        zones = Zones.of(settings, series, log=log)
        writers = _writers(scene, series.years, files, outputs)
        outputs.reserve(files.table, files.report)
        grid = scene.image.grid.crop(scene.extent)
        layer = files.by_zone.reserve(outputs, zones, grid)
        preview = Preview(grid.window, viewer.SIDE) if files.report or with_page else None
        ends = [ImagesOfYear(stack, year) for year in (series.years[0], series.years[-1])]
        cover: Cover = (
            opened.enter_context(closing(LandCover(settings.land_cover, grid, series.years[0], log)))
            if settings.land_cover
            else ends[0]
        )

        stack.align()
        evidence = _write(
            stack, series.years, writers, training, preview, corrections, with_losses=not settings.consistent
        )
        tell_evidence(evidence, stack, (series.years[0], series.years[-1]), log)
        if files.output_folder:
            _warn_of_earlier_maps(files.output_folder, [files.output, *(each.path for each in writers.yearly)], log)

        maps = opened.enter_context(writers.years.reopened(log))
        measured = measure(
            maps, zones, settings, runner, preview=preview, area=reading.area, cover=cover, left_out=maps.left_out
        )
        result = give_figures(
            measured, settings, log, outputs=outputs, output=files.output, table=files.table, with_kinds=with_kinds
        )
        files.by_zone.write(outputs, layer, measured)
        for table in (tables := [evidence_table(evidence, stack), *filter(None, [evidence.corrected])]):
            log.tabulate(table)
        if not preview:
            return Written(result, measured, None)
        for images, name, year in zip(ends, PICTURES, (series.years[0], series.years[-1])):
            path = picture_path(files.picture_folder, year) if files.picture_folder else None
            draw_picture(images.picture, scene, outputs, path, preview, name)
        if files.picture_folder:
            draw_backdrop(ends[-1].observations, scene, outputs, backdrop_path(files.picture_folder))
        certainty = certainty_of(evidence)
        page = timeline_page(
            measured, settings, preview, stack, title=title, certainty=certainty, with_kinds=with_kinds
        )
        _note_user_input(page, training, corrections)
        with page.part(Part.ACCURACY):
            add_evidence(page, preview, stack, maps, tables)
        if files.report:
            outputs.write_text(files.report, page.finish(log, command))
    return Written(result, measured, page)


def _note_user_input(page: Page, training: SampleOptions, corrections: Corrections | None) -> None:
    if training.samples is not None:
        page.method(tr("The network was adapted to the user's samples."), is_first=True)
    if corrections:
        page.method(
            tr("The result was corrected by hand. Polygons: {count}.", count=len(corrections.values)), is_first=True
        )


def _check_early(
    scene: Scene, days: Sequence[Date], settings: GrowthOptions, training: SampleOptions, files: Files
) -> None:
    """Find mistakes in the years, the zones and the paths before the network has run."""
    years = sorted({day.year for day in days})
    grid = scene.image.grid.crop(scene.extent)
    # Which years have a clear image is not known yet, so populations are checked only if the years are given.
    if not settings.years and len(years) > 2:
        settings = replace(
            settings, years=[years[0], years[-1]], populations=None, population_fields=None, population_rasters=None
        )
    series = reported_years(settings.years, years, Log())
    zones = Zones.of(settings, series)
    zones.on(grid)
    outputs = scene.outputs(training.samples, settings.zones)
    try:
        _writers(scene, series.years, files, outputs)
        outputs.reserve(files.table, files.report)
        files.by_zone.reserve(outputs, zones, grid)
    finally:
        outputs.discard()


def _writers(scene: Scene, years: Sequence[float], files: Files, outputs: Outputs) -> Writers:
    grid = scene.image.grid.crop(scene.extent)
    threads = scene.runner.threads
    yearly = [yearly_map(files.output_folder, year) for year in years] if files.output_folder else []
    for path in yearly:
        if os.path.isfile(path) and not is_of_a_timeline(path):
            raise not_ours(path)
    year_writer = YearWriter(outputs, files.output, grid, years, threads, with_losses=True)
    doubt_writer = RasterWriter(outputs, files.doubt, grid, DOUBT, threads) if files.doubt else None
    return Writers(
        year_writer,
        [RasterWriter(outputs, path, grid, MAP, threads) for path in yearly],
        doubt_writer,
    )


def _write(
    stack: TimeStack,
    years: Sequence[float],
    writers: Writers,
    training: SampleOptions,
    preview: Preview | None,
    corrections: Corrections | None,
    *,
    with_losses: bool,
) -> Evidence:
    scene = stack.collection.scene
    sources = stack.collection.sources
    fitted = {"weights": as_plain(shipped_weights()), "growth_model": as_plain(shipped_model())}
    method = provenance.of_method("timeline", parameters_of(scene.reading, training), fitted)
    placed = corrections.on(scene.image.grid, years, scene.runner.monitor) if corrections else None
    method |= {provenance.CORRECTED: corrections.features.name} if corrections else {}
    method |= provenance.of_imagery(source.imagery.sensor for source in sources)
    used = provenance.of_images([replace(sources[index], date=stack.dates[index].text) for index in stack.order])
    with ExitStack() as files:
        files.enter_context(writers.years)
        for year, writer in zip(years, writers.yearly):
            files.enter_context(writer).set_metadata(
                {**provenance.common("map", scene.source.name, f"{year:g}"), **method}
            )
        if writers.doubt:
            files.enter_context(writers.doubt).set_metadata(
                {**provenance.common("doubt", scene.source.name, ""), **method}
            )
        evidence = write_histories(stack, years, writers, preview, placed, with_losses=with_losses)
        writers.years.set_metadata({**provenance.common("growth", scene.source.name, ""), **method, **used})
    return evidence


def _warn_of_earlier_maps(folder: PathLike, written: Sequence[PathLike], log: Log) -> None:
    if earlier := [path for path in without(yearly_maps_in(folder), written) if is_of_a_timeline(path)]:
        log.warn(
            tr(
                "The folder also holds maps of an earlier run, which do not belong to "
                "this one; move or delete them: {names}.",
                names=", ".join(map(os.path.basename, earlier)),
            )
        )
