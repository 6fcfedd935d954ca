"""Urban growth from images of several years."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import replace
from typing import Any, NamedTuple

from ...core.methods.auto import Auto
from ...core.methods.auto.weights import shipped_weights
from ...core.spectra.bands import REFLECTIVE
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ...geodata.products.scratch import scratch_folder
from ...geodata.results import provenance
from ...geodata.results.outputs import Outputs, PathLike
from ...geodata.results.raster_writer import MAP, RasterWriter
from ...geodata.results.years import YEARS, MapOfYear, YearRaster
from ..engine.collection import Paths, listed, open_collection
from ..engine.monitor import Monitor, monitored
from ..engine.record import as_plain, command_line, parameters_of
from ..engine.settings import Options, Reading, Training
from ..engine.tile_classes import with_no_data
from ..engine.tiles import Runner, Tiling
from ..mapping.dates import Dates
from ..reports.page import percent
from .dating import Date, dates_of, reported_years
from .histories import Seen, Timeline
from .measuring import GrowthResult, Measuring
from .series import Growing, one_for_each
from .timeline_report import timeline_report

_ENOUGH_DATES = 1.5  # a year, on average


class Files(NamedTuple):
    output: PathLike
    table: PathLike | None
    report: PathLike | None
    output_folder: PathLike | None


def yearly_map(folder: PathLike, year: float) -> str:
    return os.path.join(folder, f"builtup_{year:g}.tif")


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
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> GrowthResult:
    """Write the year in which each pixel was first built-up, on the first image's grid: 0 never, 65535 no data.

    `dates` has one for each image, and `output_folder` gets a map for each year. `options` are those of
    `measure_growth`, the samples, and how the images are read.
    """
    given, runner = Options(options), Runner(monitor, tiling)
    settings, reading, training = given.take(Growing), given.take(Reading), given.take(Training)
    given.finish()
    paths, files = listed(images, folder), Files(output, table, report, output_folder)
    set_dates = [Date.of(each) for each in one_for_each("DATES", dates, len(paths))] if dates else None
    typed = set_dates and ",".join(each.text for each in set_dates)
    command = command_line("timeline", settings, reading, training, images=paths, dates=typed, **files._asdict())
    return write_timeline(paths, set_dates, settings, reading, training, files, runner, command)


def write_timeline(
    paths: Sequence[str],
    dates: Sequence[Date] | None,
    settings: Growing,
    reading: Reading,
    training: Training,
    files: Files,
    runner: Runner,
    command: str,
) -> GrowthResult:
    log, (output, table, report, folder) = runner.monitor, files
    with open_collection(paths, REFLECTIVE, reading, runner) as collection, ExitStack() as opened:
        scene, sources = collection.scene, collection.sources
        days = dates_of(sources, [dates[place] for place in collection.places] if dates else None, log)
        outputs = opened.enter_context(scene.outputs(training.samples, settings.zones))
        timeline = Timeline(collection, Dates(collection, training), days)
        series, grid = reported_years(settings.years, timeline.years, log), scene.image.grid.crop(scene.extent)
        measuring = Measuring(settings, series, grid, outputs, output, table, report, runner)
        names = [yearly_map(folder, year) for year in series.years] if folder else []
        yearly = [RasterWriter(outputs, name, grid, MAP, runner.threads) for name in names]

        numbers = os.path.join(scratch_folder(""), "numbers.tif")
        with Outputs() as scratch, scene.writer(scratch, numbers, YEARS) as writer:
            seen = timeline.write(writer, series.years)
        seen.coverage.tell(log, scene.area)
        evidence = _tell(seen, timeline, log)
        raster = opened.enter_context(closing(YearRaster(numbers, log)))
        maps = [MapOfYear(raster, number) for number in range(1, len(series.years) + 1)]
        method = provenance.of_method(
            "timeline", parameters_of(reading, training), {"weights": as_plain(shipped_weights())}
        )
        for year, one, writer in zip(series.years, maps, yearly):
            _write_map(one, writer, {**provenance.common("map", scene.source.name, f"{year:g}"), **method}, runner)
        used = [replace(sources[index], date=days[index].text) for index in timeline.order]
        metadata = {**provenance.common("growth", scene.source.name, ""), **method, **provenance.of_images(used)}
        findings, result = measuring.conclude(
            measuring.measure(maps, raster.ground(log), metadata)[0], [scene.source.name]
        )
        log.tabulate(evidence)
        if report and measuring.preview:
            outputs.write_text(report, timeline_report(findings, measuring.preview, timeline, raster, log, command))
    return result


def _write_map(one: MapOfYear, writer: RasterWriter, metadata: dict[str, str], runner: Runner) -> None:
    with writer:
        writer.set_metadata(metadata)
        windows = runner.tiling.windows(writer.grid.window, one.panel_columns)
        runner.run(windows, lambda window: [with_no_data(*one.read(window))], writer.write, 0.02)


def _tell(seen: Seen, timeline: Timeline, log: Log) -> Table:
    """Warn of thin evidence, and return the table of it."""
    pixels = seen.coverage.valid
    if not seen.counted:
        raise BuiltupError(tr("No pixel is clear in two of the years; check that the images overlap, or add more."))
    (log.warn if seen.counted < 0.9 * pixels else log.note)(
        tr(
            "{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.",
            share=seen.counted / pixels,
        )
    )
    for number in (0, -1):
        if seen.covered[number] < 0.8 * seen.counted:
            log.warn(
                tr(
                    "Only {share:.0%} of the area is clear in {year:g}, so growth near that year is missed; add "
                    "images of it.",
                    share=seen.covered[number] / pixels,
                    year=timeline.years[number],
                )
            )
    if seen.clear.mean() < _ENOUGH_DATES * pixels and len(timeline.years) < 4:
        log.warn(tr("With so few dates only plain changes are found, so growth is likely too low; add more images."))
    Auto().review(seen.histogram, log)
    years = [timeline.dates[index].year for index in timeline.order]
    rows: list[list[Cell]] = [
        [f"{year:g}", years.count(year), f"{clear / pixels:.1f}", percent(covered / pixels)]
        for year, clear, covered in zip(timeline.years, seen.clear, seen.covered)
    ]
    return Table(
        tr("Clear dates"), [tr("Year"), tr("Images"), tr("Clear dates of a pixel, mean"), tr("Area seen")], rows
    )
