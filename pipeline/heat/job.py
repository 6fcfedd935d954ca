"""Surface temperature and the urban heat island."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple

import numpy as np

from ...core.spectra.bands import Sensor
from ...core.spectra.heat import date_levels
from ...core.spectra.quality import DEFAULT_FLAGS, Flag
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError, NothingToMap
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.rasters.source import Source, Units
from ...geodata.results import provenance
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.raster_writer import Content
from ...geodata.results.years import holds_years
from ...geodata.styles.legends import SPAN
from ...geodata.vectors.features import Vector
from ...geodata.vectors.placement import outline_of
from ...geodata.vectors.samples import ClassValues
from ..engine import plausibility
from ..engine.collection import Paths, by_date, listed, open_collection
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import ImageOptions, months_in, settings_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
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


@monitored
def measure_heat(
    images: Paths,
    builtup_map: PathLike,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    folder: PathLike | None = None,
    builtup_values: ClassValues = None,
    year: int | None = None,
    months: str | Sequence[int] | None = None,
    zones: Vector | None = None,
    zone_field: str | None = None,
    title: str | None = None,
    sensor: Sensor | int | str = Sensor.DETECT,
    units: Units | int | str = Units.DETECT,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = True,
    cloud_flags: Sequence[Flag | int | str] = DEFAULT_FLAGS,
    dark_object: bool = False,
    area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> HeatResult:
    """Map the surface temperature, and measure the urban heat island.

    Writes to `output` the mean temperature of the dates, in degrees Celsius. Returns the heat island and the other
    figures. Given a raster of years and images of its first year too, it also measures how much the new land warmed.

    - `images`: Landsat downloads, images with a thermal band, or rasters of temperature. None if `folder` is given.
    - `folder`: a folder whose images and rasters of temperature are all read, including those in its sub-folders.
    - `builtup_map`: a built-up map or a raster of years.
    - `builtup_values`: for a map of land cover, the classes that are built-up.
    - `table`, `report`: optional paths for a CSV table by date and zone, and for an HTML report headed by `title`.
    - `year`: images within two years of it are used; by default the map's last year that has images.
    - `months`: the months whose images are used, such as [6, 7, 8] or "6-8"; by default all.
    - `area`: polygons to crop the result to; by default the map's bounds.

    The arguments from `sensor` to `dark_object` say how an image is read (its sensor, units, band numbers, clouds and
    haze). `zones`, `zone_field`, `monitor` and `tiling` are as in `measure_growth`.
    """
    reading = settings_of(ImageOptions, locals())
    settings = GrowthOptions(zones=zones, zone_field=zone_field)
    paths = listed(images, folder, output, of_temperature=True)
    files = HeatFiles(output, table, report)
    typed = ",".join(map(str, months_in(months))) if months else None
    command = command_line(
        "heat",
        reading,
        settings,
        images=paths,
        map=builtup_map,
        builtup_values=builtup_values,
        year=year,
        months=typed,
        title=title,
        **files._asdict(),
    )
    runner = Runner(monitor, tiling)
    return write_heat(
        by_date(paths, of_temperature=True),
        builtup_map,
        files,
        reading,
        settings,
        runner,
        builtup_values=builtup_values,
        year=year,
        months=months,
        title=title,
        command=command,
    )[0]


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
