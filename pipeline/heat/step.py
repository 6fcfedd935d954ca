"""Maps the temperature and measures the heat island: for `heat`, and as a step of a study."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...core.spectra.bands import Sensor
from ...core.spectra.heat import date_levels
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.rasters.source import Source
from ...geodata.results import provenance
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.raster_writer import Content
from ...geodata.results.years import holds_years
from ...geodata.styles.legends import SPAN
from ...geodata.vectors.placement import outline_of
from ...geodata.vectors.samples import ClassValues
from ..engine import plausibility
from ..engine.collection import open_collection
from ..engine.settings import ImageOptions, months_in
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner
from ..growth.dating import Date
from ..growth.opening import open_map, open_years
from ..growth.series import GrowthOptions, Series
from ..growth.zones import Zones
from ..reports import viewer
from ..reports.data_section import add_data
from ..reports.numbers import decimal
from ..reports.page import Page
from ..reports.preview import Preview
from .as_read import tell_temperatures
from .dates import YEARS_AWAY, choose_dates, year_with_images
from .report import Findings, add_heat, heat_tables
from .temperatures import ALL, NEW, ROLES, RURAL, URBAN, Sums, Temperatures

_CELSIUS = Content(["mean temperature"], units=["degC"])
_DRIFTED_SINCE = "2021"
_MIN_CLEAR_SHARE = 0.1  # of a kind of land, for a date to count
_MIN_CLEAR_PIXELS = 20  # the same, as a number


@dataclass(frozen=True)
class HeatResult:
    """The figures of `measure_heat`. A figure that cannot be computed is None.

    - `output`: the path of the raster of mean temperature.
    - `heat_island_k`: the temperature of built-up land minus that of rural land, in kelvin.
    - `warming_k`: how much more the new land warmed than rural land, in kelvin.
    - `r_ndbi`, `r_ndvi`: the correlations of the temperature with those indices.
    - `rows`, `warnings`: the rows of the table, and the warnings of the run.
    """

    output: str
    heat_island_k: float | None
    warming_k: float | None
    r_ndbi: float | None
    r_ndvi: float | None
    rows: Sequence[Row]
    warnings: tuple[str, ...]


class HeatFiles(NamedTuple):
    """The paths that `write_heat` writes to. None means that the file is not wanted."""

    output: PathLike
    table: PathLike | None
    report: PathLike | None = None


def write_heat(
    paths: Sequence[str],
    map_path: PathLike,
    files: HeatFiles,
    reading: ImageOptions,
    settings: GrowthOptions,
    runner: Runner,
    *,
    builtup_values: ClassValues = None,
    zones: Zones | None = None,
    year: float | None = None,
    months: str | Sequence[int] | None = None,
    dates: Sequence[Date] | None = None,
    is_checked: bool = False,
    title: str | None = None,
    command: str = "",
) -> tuple[HeatResult, Callable[[Page], None]]:
    """Write the files, and return the result and a function that adds its section to a report.

    `dates` has one for each of the `paths`, in place of those that the images record. Images that the job has opened
    before (`is_checked`) are not described again in the log. `zones` stand in for those of the `settings`.
    """
    log = runner.monitor
    header = read_header(os.fspath(map_path))
    mapped_area = reading.area or replace(outline_of(header.grid.window, header.grid), name=header.name)
    reading = replace(reading, area=mapped_area)
    with ExitStack() as opened:
        opening = open_collection(paths, ROLES, reading, runner, is_checked=is_checked, of_temperature=True)
        collection = opened.enter_context(opening)
        scene = collection.scene
        sources = collection.sources
        if dates:  # a year's decimals would be read as a month
            texts = [dates[place].text.partition(".")[0] for place in collection.places]
            sources = [
                source if source.date.startswith(text) else replace(source, date=text)
                for source, text in zip(sources, texts)
            ]
        maps, year = _open_map(map_path, builtup_values, year, sources, collection.images.grid, opened, log)
        chosen_dates = choose_dates(
            sources, year, maps.years[0] if len(maps.years) > 1 else None, months_in(months), log
        )
        named_zones = zones or Zones.of(
            GrowthOptions(zones=settings.zones, zone_field=settings.zone_field), Series.of_years([0]), log=log
        )
        outputs = opened.enter_context(scene.outputs(settings.zones, *header.files))
        writer = scene.writer(outputs, files.output, _CELSIUS)
        placed = named_zones.on(collection.images.grid)
        outputs.reserve(files.table, files.report)

        temperatures = Temperatures(collection, maps)
        used = [*chosen_dates.late, *chosen_dates.early]
        late = len(chosen_dates.late)
        sums, sizes, sample = temperatures.by_date(used)
        if not sums.pixels[:late, ALL].any():
            raise NothingToMap(tr("No image has a temperature on the map's land; add clear dates."))
        plausibility.check_builtup([sizes[URBAN]], [maps.names[-1]], log)
        tell_temperatures(collection, dict(zip(used, sample)), chosen_dates.kind, log)
        levels, is_linked = date_levels(sample[:late])
        if not is_linked:
            log.warn(tr("Some dates share no clear pixel with the others, so the map may have seams; add dates."))
        preview = Preview(scene.extent, viewer.SIDE)
        islands, of_new = (_differences(sums, sizes, land) for land in (URBAN, NEW))
        with writer:
            of_zones = temperatures.write_mean(
                dict(zip(chosen_dates.late, levels.tolist())), writer, placed, len(named_zones.names), preview
            )
            chosen = [sources[index] for index in chosen_dates.late]
            by_date_rows = [(source.date or source.name, *row) for source, *row in zip(chosen, sums.means(), islands)]
            early_dates = [sources[index].date or sources[index].name for index in chosen_dates.early]
            found = Findings.of(
                dates=by_date_rows,
                zones=list(zip(named_zones.names, of_zones.means())),
                warming=_mean(of_new[:late]) - _mean(of_new[late:]),
                kind=chosen_dates.kind,
                years=maps.years,
                early_dates=early_dates,
                preview=preview,
            )
            recorded = provenance.common("heat", header.name, f"{year:g}" if year else "")
            figures = tr("Heat island: {kelvin} K", kelvin=decimal(found.island, 1))
            figures += "\n" + tr("The temperature is {kind}.", kind=found.kind)
            recorded[SPAN] = "{:g},{:g}".format(*found.span)
            writer.set_metadata({**recorded, **provenance.of_images(chosen), provenance.FIGURES: figures})
        plausibility.check_heat_island(found.island, scene.source.name, log)
        _log_findings(found, log)
        if files.table:
            write_csv(outputs, files.table, found.rows)
        grid = collection.images.grid.crop(scene.extent)

        def section(page: Page) -> None:
            add_heat(page, found, grid, preview, named_zones)
            if any(source.imagery.sensor is Sensor.ETM and source.date >= _DRIFTED_SINCE for source in chosen):
                page.limit(tr("Landsat 7 passed earlier in the day in its last years, so its late scenes are cooler."))

        if files.report:
            section(page := Page(title or tr("Surface temperature"), header.name))
            add_data(page, [sources[index] for index in used], scene.ground, masks_clouds=bool(reading.flags))
            outputs.write_text(files.report, page.finish(log, command))
    result = HeatResult(
        os.fspath(files.output),
        found.island,
        found.warming,
        found.r_ndbi,
        found.r_ndvi,
        found.rows,
        tuple(log.warnings),
    )
    return result, section


def _open_map(
    path: PathLike,
    builtup_values: ClassValues,
    year: float | None,
    sources: Sequence[Source],
    grid: Grid,
    opened: ExitStack,
    log: Log,
) -> tuple[MapSeries, float | None]:
    """Return the maps of the first year and of the year that is measured, and the year of the images to use."""
    if builtup_values or not holds_years(path):
        single = open_map(path, opened, log, builtup_values=builtup_values, grid=grid)
        own_year = year_of_map(single.header, None)
        _warn_if_far_apart(year, own_year, log)
        return SeparateMaps([single], [year or own_year or 0]), year or own_year
    built = open_years(path, opened, log, grid=grid)
    own = built.years
    if year and year < int(own[0]):
        raise BuiltupError(
            tr("{name} begins in {first}; set YEAR to that year or a later one.", name=built.name, first=own[0])
        )
    wanted = year or year_with_images(sources, own[-1], log)
    nearest = min(own, key=lambda each: abs(each - wanted))
    _warn_if_far_apart(wanted, nearest, log)
    return MapsOfYears(built, sorted({own[0], nearest})), wanted


def _warn_if_far_apart(year: float | None, map_year: float | None, log: Log) -> None:
    if year and map_year and abs(year - map_year) > YEARS_AWAY:
        log.warn(
            tr(
                "The map shows {map_year:g} and the temperatures are of {year:g}, so the land that was built in "
                "between is in the wrong class; use a map of {year:g}.",
                map_year=map_year,
                year=year,
            )
        )


def _differences(sums: Sums, sizes: Floats, land: int) -> Floats:
    """Return each date's temperature of a kind of land minus the rural one; NaN if too little of either is clear."""
    is_enough = sums.pixels >= np.maximum(_MIN_CLEAR_SHARE * sizes, _MIN_CLEAR_PIXELS)
    means = np.where(is_enough, sums.means(), np.nan)
    return np.asarray(means[:, land] - means[:, RURAL])


def _mean(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(known.mean()) if known.size else np.nan


def _log_findings(found: Findings, log: Log) -> None:
    log.note(tr("The temperature is {kind}.", kind=found.kind))
    if found.r_ndvi is not None:
        log.note(
            tr("Rural land is the open land of the map that lies more than 100 m from built-up land, without water.")
        )
    if found.island is None:
        log.warn(
            tr(
                "No date shows enough of both the town and the rural land, so no heat island can be measured; map a "
                "larger area, or add dates."
            )
        )
    for table in heat_tables(found):
        log.tabulate(table)
