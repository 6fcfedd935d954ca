"""Maps a city's growth from an outline and a list of years."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from statistics import fmean

from ...core.spectra.quality import Flag
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.search import PLANETARY_COMPUTER
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.yearly_maps import without, yearly_map
from ...geodata.results.years import HAS_LOSSES, losses_path
from ...geodata.vectors.features import Features, Vector, load, path_of
from ...geodata.vectors.samples import ClassValues
from ..engine.memory import release_freed_memory
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import CorrectionOptions, ImageOptions, SampleOptions, settings_of
from ..engine.tables import write_csv
from ..engine.tiles import Runner, Tiling
from ..fetching.borrowing import borrow, nothing_for, require_some, scenes_of
from ..fetching.candidates import Candidate
from ..fetching.downloader import open_downloader
from ..fetching.query import SceneQuery, years_in
from ..fetching.store import HAS_MARGIN
from ..growth.by_zone import ZoneOutputs
from ..growth.dating import Date, warn_of_other_period
from ..growth.figures import GrowthResult
from ..growth.series import GrowthOptions, Numbers, Series
from ..growth.zones import Zones
from ..timeline.job import Files, write_timeline
from .folder import CityFolder
from .one_year import map_one_year
from .study import add_study, estimate_from_points, name_of_city

# The network and the fit look 1 km around a pixel, and the dates are levelled on several square km.
_MARGIN_KM, _LEAST_SIDE_KM = 1.0, 6.0


@dataclass(frozen=True)
class CityResult(GrowthResult):
    """The paths and figures that `map_city` returns, in addition to those of `GrowthResult`.

    `builtup_ha` is the built-up area in the last year, in hectares. `image_count` is the number of images used, and
    `title` is the city's name in the report. With one year, `output` is its built-up map, and there are no figures of
    growth.
    """

    output_folder: str = ""
    table: str = ""
    report: str = ""
    builtup_ha: float | None = None
    image_count: int = 0
    title: str = ""


@monitored
def map_city(
    output_folder: PathLike,
    years: str | int | Sequence[int],
    output: PathLike | None = None,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    title: str | None = None,
    transport: Transport | None = None,
    area: Vector | None = None,
    extent: Sequence[float] | Features | None = None,
    months: str | Sequence[int] | None = None,
    collection: Archive | int | str = Archive.LANDSAT,
    per_year: int = 6,
    max_cloud: float = 60.0,
    cloud_flags: Sequence[Flag | int | str] = tuple(Flag),
    catalogue: str = PLANETARY_COMPUTER,
    collection_id: str | None = None,
    consistent: bool = False,
    distance: float = 500.0,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    population_rasters: PathLike | Sequence[PathLike] | None = None,
    land_cover: PathLike | None = None,
    corrections: Vector | None = None,
    value_field: str | None = None,
    samples: Vector | None = None,
    class_field: str | None = None,
    builtup_values: ClassValues = None,
    ignore_values: ClassValues = None,
    dense_samples: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> CityResult:
    """Download images of a city, map its built-up land in each year, and write the whole study into a folder.

    The main result is a raster of the year in which each pixel was first built-up (0 never, 65535 no data), or with one
    year its built-up map. The folder also gets a map for each year, a CSV table, and an HTML report on growth, form and
    heat. Returns the paths and the main figures. Only the algorithm writes the QGIS project, as that needs QGIS.

    - `output_folder`: the city's folder. A second run into it downloads only what is missing.
    - `years`: one or more years from 1982 on, such as [2000, 2010] or "2015-2020".
    - `output`, `table`, `report`: optional paths for these three files; by default they go into the folder.
    - `title`: the city's name in the report; by default it comes from the outline or the folder.
    - `area`: polygons of the city's outline. Or give `extent`, as west, south, east and north in degrees.
    - `months`: the months to take images from, such as [6, 7, 8] or "11-2"; by default all.
    - `collection`: the satellite, Landsat (30 m pixels) or Sentinel-2 (10 m pixels, from 2015 on).
    - `per_year`: the number of scenes per year for each part of the area.
    - `max_cloud`: the maximum cloud cover of a scene, in percent. `cloud_flags` are the quality flags to mask.
    - `catalogue`, `collection_id`: the URL of a STAC API, and the collection's id there if it is unusual.
    - `transport`: an optional object that makes the network requests, in place of the default one.

    The arguments from `consistent` to `land_cover` are as in `measure_growth`, and those for corrections and samples as
    in `map_timeline`. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size
    and threads.
    """
    given, runner, asked = locals(), Runner(monitor, tiling), years_in(years)
    query, training = settings_of(SceneQuery, given), settings_of(SampleOptions, given)
    correction_options = settings_of(CorrectionOptions, given)
    growth_options = replace(settings_of(GrowthOptions, given), years=asked)
    folder, outline, series = CityFolder(output_folder), query.outline(), Series.of_years(asked)
    yearly, has_growth = [yearly_map(folder.path, year) for year in asked], len(asked) > 1
    output_file = output or (folder.years if has_growth else yearly[0])
    doubt = folder.doubt if has_growth else None
    by_zone = ZoneOutputs(
        folder.replaced if has_growth else None, None if growth_options.zones is None else folder.zone_layer
    )
    pictures = [folder.picture(year) for year in sorted({min(asked), max(asked)})]
    files = Files(
        output_file, table or folder.table, report or folder.report, folder.path, doubt, folder.cache, by_zone, pictures
    )
    written = [
        os.fspath(path) for path in (*files[:3], doubt, *(yearly if has_growth else ()), *by_zone, *pictures) if path
    ]
    name = title or name_of_city(outline.area if query.area else None, folder)

    # Mistakes are found before the long download.
    Zones.of(growth_options, series)
    polygons = correction_options.loaded() or folder.kept_corrections(runner.monitor)
    if training.samples is not None:
        load(training.samples)
    if growth_options.land_cover:
        read_header(os.fspath(growth_options.land_cover))
    planned = [*written, *folder.form, *folder.heat]
    Outputs([path_of(outline.area), path_of(training.samples), *growth_options.files]).check(*planned)
    folder.refuse_foreign(without(planned, (output, table, report)))

    with locked(folder.images):
        earlier = folder.own_results()
        scenes = _download(query, outline, sorted(asked), folder.images, transport, runner)
        release_freed_memory()
        paths, reading = [each.stack for each in scenes], ImageOptions(area=outline.area)
        _warn_if_no_margin(paths, runner.monitor)
        warn_of_other_period(max(asked) - min(asked), _years_between_ends(scenes), runner.monitor)
        recorded_query = replace(query, extent=outline.area) if query.extent else query
        command = command_line(
            "city", recorded_query, training, growth_options, correction_options, title=title, output_folder=folder.path
        )
        dates = [Date(each.year or 0, str(each.item.date)) for each in scenes]
        of_years = partial(write_timeline, paths, dates, estimate=partial(estimate_from_points, folder))
        result, page = (of_years if has_growth else partial(map_one_year, paths, series))(
            settings=growth_options,
            reading=reading,
            training=training,
            files=files,
            runner=runner,
            command=command,
            corrections=polygons,
            title=name,
        )
        if HAS_LOSSES in provenance.metadata_of(result.output):
            written.append(losses_path(result.output))
        if polygons and correction_options.corrections is not None:
            folder.keep_corrections(polygons, runner.monitor)
        try:
            if page:
                written += add_study(page, folder, result.output, scenes, outline.area, growth_options, runner)
                with Outputs() as outputs:
                    outputs.write_text(files.report or folder.report, page.finish(runner.monitor, command))
        finally:
            folder.put_away(earlier, written, runner.monitor)
    runner.monitor.stage(1)(1)
    return CityResult(
        **vars(replace(result, warnings=tuple(runner.monitor.warnings))),
        output_folder=folder.path,
        table=os.fspath(files.table or ""),
        report=os.fspath(files.report or ""),
        builtup_ha=result.rows[len(asked) - 1].get("builtup_ha"),
        image_count=len(scenes),
        title=name,
    )


def _download(
    query: SceneQuery, outline: Outline, years: Sequence[int], folder: str, transport: Transport | None, runner: Runner
) -> list[Candidate]:
    surroundings = outline.with_margin(_MARGIN_KM, _LEAST_SIDE_KM)
    with open_downloader(query, outline, folder, transport, runner, surroundings=surroundings) as downloader:
        choices = [downloader.choice(year, found) for year, found in downloader.search(years).items()]
        downloader.settle(choices)
        for year in (years[0], years[-1]):  # a year between them may have no images of its own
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
    # The first image gives the grid, so the one that covers the most comes first.
    return sorted((each for each in downloader.candidates if each.stack), key=lambda each: -each.sight.covered.sum())


def _years_between_ends(scenes: Sequence[Candidate]) -> float:
    """Return the mean time between the images of the first year and of the last, which may be borrowed ones."""
    years = [each.year or 0 for each in scenes]
    first, last = (
        fmean(each.item.date.year for each in scenes if each.year == end) for end in (min(years), max(years))
    )
    return last - first


def _warn_if_no_margin(stacks: Sequence[str], log: Log) -> None:
    if count := sum(HAS_MARGIN not in provenance.metadata_of(stack) for stack in stacks):
        log.warn(
            tr(
                "{count} of the stored images end at the outline, so small areas and the land along the edge are "
                "mapped less well; use a new folder to fetch them with a margin.",
                count=count,
            )
        )
