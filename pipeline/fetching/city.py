"""From an outline and years to a city's growth."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any

from ...core.methods.auto import Auto
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.transport import Transport
from ...geodata.products.scratch import scratch_folder
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.outputs import Outputs, PathLike
from ...geodata.vectors.features import load, path_of
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import Options, Reading, Training
from ..engine.tables import write_csv
from ..engine.tiles import Runner, Tiling
from ..growth.dating import Date
from ..growth.measuring import GrowthResult, Measuring, zones_of
from ..growth.series import Growing, Series
from ..growth.timeline import Files, write_timeline, yearly_map
from ..mapping.job import map_dates
from ..mapping.plan import Plan
from .borrowing import borrow, scenes_of
from .candidates import Candidate
from .downloader import open_downloader
from .wanted import Wanted, years_in


@dataclass(frozen=True)
class CityResult(GrowthResult):
    """With one year, `output` is its built-up map, and there are no figures of growth."""

    output_folder: str = ""
    table: str = ""
    report: str = ""
    builtup_ha: float | None = None
    image_count: int = 0


@monitored
def map_city(
    output_folder: PathLike,
    years: str | int | Sequence[int],
    output: PathLike | None = None,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    transport: Transport | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> CityResult:
    """Download images of the `area` or `extent`, and write the year in which each pixel was first built-up.

    What has no path of its own goes into the folder. `options` are those of `download_images` and `map_timeline`.
    """
    given, runner, asked = Options(options), Runner(monitor, tiling), years_in(years)
    wanted, training, growing = given.take(Wanted), given.take(Training), replace(given.take(Growing), years=asked)
    given.finish()
    folder, outline, series = os.fspath(output_folder), wanted.outline(), Series.of_years(asked)
    files = Files(
        output or (os.path.join(folder, "first_built_up.tif") if asked[1:] else yearly_map(folder, asked[0])),
        table or os.path.join(folder, "areas.csv"),
        report or os.path.join(folder, "report.html"),
        folder,
    )
    # Mistakes are found before the long download.
    zones_of(growing, series)
    if training.samples is not None:
        load(training.samples)
    Outputs(map(path_of, (outline.area, growing.zones, training.samples))).check(*files[:3])
    Outputs().check(*(yearly_map(folder, year) for year in asked))

    scenes = _download(wanted, outline, sorted(asked), os.path.join(folder, "images"), transport, runner)
    paths, reading = [each.stack for each in scenes], Reading(area=outline.area)
    typed = replace(wanted, extent=outline.area) if wanted.extent else wanted
    command = command_line("city", typed, training, growing, output_folder=folder)
    if asked[1:]:
        dates = [Date(each.year or 0, str(each.item.date)) for each in scenes]
        result = write_timeline(paths, dates, growing, reading, training, files, runner, command)
    else:
        plan = Plan.of(Auto, {"report": files.report})._replace(reading=reading, training=training)
        map_dates(paths, files.output, plan, runner, command)
        result = _measure_one_year(files, growing, series, runner)
    return CityResult(
        **vars(result),
        output_folder=folder,
        table=os.fspath(files.table or ""),
        report=os.fspath(files.report or ""),
        builtup_ha=result.rows[len(asked) - 1].get("builtup_ha"),
        image_count=len(scenes),
    )


def _download(
    wanted: Wanted, outline: Outline, years: Sequence[int], folder: str, transport: Transport | None, runner: Runner
) -> list[Candidate]:
    with open_downloader(wanted, outline, folder, transport, runner) as downloader:
        downloader.obtain([downloader.choice(year, downloader.search(year)) for year in years], 0.6)
        for year in years:
            borrow(year, years, downloader, runner.monitor)
    if rows := downloader.rows():
        with Outputs() as outputs:
            write_csv(outputs, os.path.join(folder, "scenes.csv"), rows)
    for year in (years[0], years[-1]):  # one between them can do without
        if not scenes_of(year, downloader):
            raise downloader.nothing_usable(str(year), range(year - 2, year + 3))
    # The first gives the grid, so it should cover as much as any.
    return sorted((each for each in downloader.candidates if each.stack), key=lambda each: -each.sight.covered.sum())


def _measure_one_year(files: Files, growing: Growing, series: Series, runner: Runner) -> GrowthResult:
    with closing(BuiltupMap(files.output, runner.monitor)) as mapped, Outputs() as outputs:
        years = os.path.join(scratch_folder(""), "years.tif")
        measuring = Measuring(growing, series, mapped.grid, outputs, years, files.table, None, runner)
        _, result = measuring.conclude(measuring.measure([mapped], mapped.ground(runner.monitor), {})[0], [])
    return replace(result, output=os.fspath(files.output))
