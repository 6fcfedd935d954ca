"""Urban growth from images of several years."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from typing import Any, NamedTuple

from ...core.growth.model import shipped_model
from ...core.methods.auto.weights import shipped_weights
from ...core.spectra.bands import REFLECTIVE
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.results import provenance
from ...geodata.results.raster_writer import DOUBT, MAP, RasterWriter
from ...geodata.results.year_writer import YearWriter
from ...geodata.results.yearly_maps import is_of_a_timeline, not_ours, without, yearly_map, yearly_maps_in
from ...geodata.results.years import LATEST
from ...geodata.vectors.corrections import Corrections
from ..engine.collection import Paths, by_date, listed, open_collection
from ..engine.monitor import Monitor, monitored
from ..engine.record import as_plain, command_line, parameters_of
from ..engine.scene import Scene
from ..engine.settings import Correcting, Options, Reading, Training
from ..engine.tiles import Runner, Tiling
from ..mapping.observing import open_observed
from ..reports.preview import Preview
from .dating import Date, dates_of, reported_years, tell_folder_order
from .evidence import Evidence, evidence_table, tell_evidence
from .figures import GrowthResult, give_figures
from .histories import Writers, write_histories
from .measure import measure
from .series import Growing, one_for_each
from .time_stack import TimeStack
from .timeline_report import timeline_report
from .zones import Zones


class Files(NamedTuple):
    """Only `city` has a `cache` folder for each image's probabilities. It looks after its `output_folder` itself."""

    output: PathLike
    table: PathLike | None
    report: PathLike | None
    output_folder: PathLike | None
    doubt: PathLike | None = None
    cache: str | None = None


@monitored
def map_timeline(
    images: Paths,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    folder: PathLike | None = None,
    dates: str | Sequence[Any] | None = None,
    output_folder: PathLike | None = None,
    doubt: PathLike | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> GrowthResult:
    """Write the year in which each pixel was first built-up: 0 never, 65535 no data.

    The grid is that of the first image whose pixels are nearest to 30 m. `dates` has one for each image,
    `output_folder` gets a map for each year, and `doubt` is a map of where the result is doubtful. `options` are
    those of `measure_growth`, the samples, and how the images are read.
    """
    given, runner = Options(options), Runner(monitor, tiling)
    settings, reading, training = given.take(Growing), given.take(Reading), given.take(Training)
    correcting = given.take(Correcting)
    given.finish()
    given_paths, files = listed(images, folder), Files(output, table, report, output_folder, doubt)
    paths = by_date(given_paths)
    set_dates = [Date.of(each) for each in one_for_each("DATES", dates, len(paths))] if dates else None
    typed = set_dates and ",".join(each.text for each in set_dates)
    command = command_line(
        "timeline", settings, reading, training, correcting, images=given_paths, dates=typed, **files._asdict()
    )
    if folder and set_dates:
        tell_folder_order(paths, set_dates, runner.monitor)
    return write_timeline(
        paths,
        set_dates,
        settings=settings,
        reading=reading,
        training=training,
        files=files,
        runner=runner,
        command=command,
        corrections=correcting.loaded(),
    )


def write_timeline(
    paths: Sequence[str],
    dates: Sequence[Date] | None,
    *,
    settings: Growing,
    reading: Reading,
    training: Training,
    files: Files,
    runner: Runner,
    command: str,
    corrections: Corrections | None = None,
) -> GrowthResult:
    """Go from images to the raster of years, and measure that."""
    log = runner.monitor
    with ExitStack() as opened:
        collection = opened.enter_context(open_collection(paths, REFLECTIVE, reading, runner, as_series=True))
        scene = collection.scene
        days = dates_of(collection.sources, [dates[place] for place in collection.places] if dates else None, log)
        _check_early(scene, days, settings, training, files)
        if corrections:
            corrections.on(scene.image.grid, [LATEST], Log())
        outputs = opened.enter_context(
            scene.outputs(training.samples, settings.zones, corrections.features if corrections else None)
        )
        stack = TimeStack(opened.enter_context(open_observed(collection, training, cache=files.cache)), days)
        series = reported_years(settings.years, stack.years, log)
        zones, writers = Zones.of(settings, series, log=log), _writers(scene, series.years, files, outputs)
        outputs.reserve(files.table, files.report)
        preview = Preview(scene.image.grid.crop(scene.extent).window) if files.report else None

        stack.align()
        evidence = _write(stack, series.years, writers, training, preview, corrections)
        tell_evidence(evidence, stack, (series.years[0], series.years[-1]), log)
        if files.output_folder and not files.cache:
            _warn_of_earlier_maps(files.output_folder, [files.output, *(each.path for each in writers.yearly)], log)

        maps = opened.enter_context(writers.years.reopened(log))
        measured = measure(maps, zones, settings, runner, preview=preview, area=reading.area)
        result = give_figures(measured, settings, log, outputs=outputs, output=files.output, table=files.table)
        log.tabulate(evidence_table(evidence, stack))
        if files.report and preview:
            outputs.write_text(files.report, timeline_report(measured, settings, preview, stack, maps, log, command))
    return result


def _check_early(scene: Scene, days: Sequence[Date], settings: Growing, training: Training, files: Files) -> None:
    """Find mistakes in the years, the zones and the paths before the network has run."""
    years, grid = sorted({day.year for day in days}), scene.image.grid.crop(scene.extent)
    # Which years have a clear image is not known yet, so the populations must wait unless the years are given.
    if not settings.years and len(years) > 2:
        settings = replace(settings, years=[years[0], years[-1]], populations=None, population_fields=None)
    series = reported_years(settings.years, years, Log())
    Zones.of(settings, series).on(grid)
    outputs = scene.outputs(training.samples, settings.zones)
    try:
        _writers(scene, series.years, files, outputs)
        outputs.reserve(files.table, files.report)
    finally:
        outputs.discard()


def _writers(scene: Scene, years: Sequence[float], files: Files, outputs: Outputs) -> Writers:
    grid, threads = scene.image.grid.crop(scene.extent), scene.runner.threads
    yearly = [yearly_map(files.output_folder, year) for year in years] if files.output_folder else []
    for path in yearly:
        if os.path.isfile(path) and not files.cache and not is_of_a_timeline(path):
            raise not_ours(path)
    return Writers(
        YearWriter(outputs, files.output, grid, years, threads, with_losses=True),
        [RasterWriter(outputs, path, grid, MAP, threads) for path in yearly],
        RasterWriter(outputs, files.doubt, grid, DOUBT, threads) if files.doubt else None,
    )


def _write(
    stack: TimeStack,
    years: Sequence[float],
    writers: Writers,
    training: Training,
    preview: Preview | None,
    corrections: Corrections | None,
) -> Evidence:
    scene, sources = stack.collection.scene, stack.collection.sources
    fitted = {"weights": as_plain(shipped_weights()), "growth_model": as_plain(shipped_model())}
    method = provenance.of_method("timeline", parameters_of(scene.reading, training), fitted)
    placed = corrections.on(scene.image.grid, years, scene.runner.monitor) if corrections else None
    method |= {provenance.CORRECTED: corrections.features.name} if corrections else {}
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
        evidence = write_histories(stack, years, writers, preview, placed)
        writers.years.set_metadata({**provenance.common("growth", scene.source.name, ""), **method, **used})
    return evidence


def _warn_of_earlier_maps(folder: PathLike, written: Sequence[PathLike], log: Log) -> None:
    if earlier := [path for path in without(yearly_maps_in(folder), written) if is_of_a_timeline(path)]:
        log.warn(
            tr(
                "The folder also holds maps of an earlier run, which do not belong to this one; move or delete them: "
                "{names}.",
                names=", ".join(map(os.path.basename, earlier)),
            )
        )
