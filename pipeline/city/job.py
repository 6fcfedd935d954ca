"""From an outline and years to a city's growth."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.results import provenance
from ...geodata.results.yearly_maps import without, yearly_map
from ...geodata.results.years import HAS_LOSSES, losses_path
from ...geodata.vectors.features import load, path_of
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import Correcting, Options, Reading, Training
from ..engine.tables import write_csv
from ..engine.tiles import Runner, Tiling
from ..fetching.borrowing import borrow, nothing_for, require_some, scenes_of
from ..fetching.candidates import Candidate
from ..fetching.downloader import open_downloader
from ..fetching.store import HAS_MARGIN
from ..fetching.wanted import Wanted, years_in
from ..growth.dating import Date
from ..growth.figures import GrowthResult
from ..growth.series import Growing, Series
from ..growth.timeline import Files, write_timeline
from ..growth.zones import Zones
from .folder import CityFolder
from .one_year import map_one_year

# The network and the fit look 1 km around a pixel, and the dates are levelled on several square km.
_MARGIN_KM, _LEAST_SIDE_KM = 1.0, 6.0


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
    correcting = given.take(Correcting)
    given.finish()
    folder, outline, series = CityFolder(output_folder), wanted.outline(), Series.of_years(asked)
    yearly, has_growth = [yearly_map(folder.path, year) for year in asked], len(asked) > 1
    output_file = output or (folder.years if has_growth else yearly[0])
    doubt = folder.doubt if has_growth else None
    files = Files(output_file, table or folder.table, report or folder.report, folder.path, doubt, folder.cache)
    written = [os.fspath(path) for path in (*files[:3], doubt, *(yearly if has_growth else ())) if path]

    # Mistakes are found before the long download.
    Zones.of(growing, series)
    corrections = correcting.loaded() or folder.kept_corrections(runner.monitor)
    if training.samples is not None:
        load(training.samples)
    Outputs(map(path_of, (outline.area, growing.zones, training.samples))).check(*written)
    folder.refuse_foreign(without(written, (output, table, report)))

    with locked(folder.images):
        earlier = folder.own_results()
        scenes = _download(wanted, outline, sorted(asked), folder.images, transport, runner)
        paths, reading = [each.stack for each in scenes], Reading(area=outline.area)
        _warn_if_no_margin(paths, runner.monitor)
        typed = replace(wanted, extent=outline.area) if wanted.extent else wanted
        command = command_line("city", typed, training, growing, correcting, output_folder=folder.path)
        dates = [Date(each.year or 0, str(each.item.date)) for each in scenes]
        job = partial(write_timeline, paths, dates) if has_growth else partial(map_one_year, paths, series)
        result = job(
            settings=growing,
            reading=reading,
            training=training,
            files=files,
            runner=runner,
            command=command,
            corrections=corrections,
        )
        if HAS_LOSSES in provenance.metadata_of(result.output):
            written.append(losses_path(result.output))
        if corrections and correcting.corrections is not None:
            folder.keep_corrections(corrections, runner.monitor)
        folder.put_away(earlier, written, runner.monitor)
    return CityResult(
        **vars(replace(result, warnings=tuple(runner.monitor.warnings))),
        output_folder=folder.path,
        table=os.fspath(files.table or ""),
        report=os.fspath(files.report or ""),
        builtup_ha=result.rows[len(asked) - 1].get("builtup_ha"),
        image_count=len(scenes),
    )


def _download(
    wanted: Wanted, outline: Outline, years: Sequence[int], folder: str, transport: Transport | None, runner: Runner
) -> list[Candidate]:
    surroundings = outline.with_margin(_MARGIN_KM, _LEAST_SIDE_KM)
    with open_downloader(wanted, outline, folder, transport, runner, surroundings=surroundings) as downloader:
        choices = [downloader.choice(year, found) for year, found in downloader.search(years).items()]
        downloader.settle(choices)
        for year in (years[0], years[-1]):  # one between them can do without
            require_some(year, years, downloader)
        downloader.obtain(choices, 0.6)
        for year in years:
            borrow(year, years, downloader, runner.monitor)
    if rows := downloader.rows():
        with Outputs() as outputs:
            write_csv(outputs, os.path.join(folder, "scenes.csv"), rows)
    for year in (years[0], years[-1]):
        if not scenes_of(year, downloader):
            raise nothing_for(year, downloader)
    # The first gives the grid, so it should cover as much as any.
    return sorted((each for each in downloader.candidates if each.stack), key=lambda each: -each.sight.covered.sum())


def _warn_if_no_margin(stacks: Sequence[str], log: Log) -> None:
    if count := sum(HAS_MARGIN not in provenance.metadata_of(stack) for stack in stacks):
        log.warn(
            tr(
                "{count} of the stored images end at the outline, so small areas and the land along the edge are "
                "mapped less well; use a new folder to fetch them with a margin.",
                count=count,
            )
        )
