"""Urban growth from two or more maps, or from one raster of years."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack

import numpy as np

from ...core.growth import change
from ...core.support.arrays import Bools, Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import Header, read_header
from ...geodata.results import provenance
from ...geodata.results.class_survey import warn_of_zeros
from ...geodata.results.map_bands import MapBand, maps_in
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.year_writer import YearWriter
from ...geodata.results.years import HAS_GAPS, HAS_LOSSES, holds_years, losses_path
from ...geodata.vectors.features import Vector
from ...geodata.vectors.samples import ClassValues
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import options_of
from ..engine.tiles import Runner, Tiling
from ..reports import viewer
from ..reports.preview import Preview
from .by_zone import ZoneOutputs
from .dating import years_of_raster
from .figures import GrowthResult, give_figures
from .measure import Measurement, measure
from .opening import open_map, open_years
from .replaced import LandCover
from .report import growth_page
from .series import GrowthOptions, Numbers, Series
from .year_lists import parse_years
from .zones import WHOLE, Zones

_FEW_GAPS = 0.01  # of the land that is ever built-up


@monitored
def measure_growth(
    maps: PathLike | Sequence[PathLike],
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    builtup_values: ClassValues = None,
    replaced: PathLike | None = None,
    zone_layer: PathLike | None = None,
    title: str | None = None,
    years: Numbers = None,
    consistent: bool = GrowthOptions.consistent,
    distance: float = GrowthOptions.distance,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    population_rasters: PathLike | Sequence[PathLike] | None = None,
    land_cover: PathLike | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> GrowthResult:
    """Measure built-up area and its growth by zone and year, from finished maps.

    Writes to `output` the year in which each pixel was first built-up (0 never, 65535 no data), on the earliest map's
    grid. Returns the figures of the whole area, and the rows of the table. Only pixels with data at every date count.
    If built-up land was lost, a file that ends in ".lost.tif" has the year of that; keep it beside `output`.

    - `maps`: two or more built-up maps on any grids, a file with a band for each year, or one raster of years.
    - `table`, `report`: optional paths for a CSV table by zone and year, and for an HTML report headed by `title`.
    - `builtup_values`: for land cover maps, the classes that are built-up. By default 1 is built-up and 0 is not.
    - `years`: one for each map, in the same order; for a raster of years, the years to measure. By default they are
      read from the maps.
    - `consistent`: whether land that was built-up once stays built-up at all later dates.
    - `distance`: how far around new land to look, in metres, to tell infill, extension and leapfrog apart.
    - `zones`, `zone_field`: polygons that each get their own figures, and the field with their names.
    - `populations`: the people of the whole area, as one number for each map, or as pairs of a census year and a
      number, such as "1998:330000,2011:410000".
    - `population_fields`: the fields of `zones` that hold their populations, one for each map.
    - `population_rasters`: grids of people per cell, in place of `populations` and `population_fields`.
    - `population_years`: the years of the populations, fields or grids, if they are not those of the maps.
    - `land_cover`: a raster of the first year's classes, to tell what the new land was before.
    - `replaced`, `zone_layer`: optional paths for a CSV table of the new land by its class in `land_cover`, and for the
      zones with their figures.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    settings = options_of(
        GrowthOptions,
        years=years,
        consistent=consistent,
        distance=distance,
        zones=zones,
        zone_field=zone_field,
        populations=populations,
        population_fields=population_fields,
        population_years=population_years,
        population_rasters=population_rasters,
        land_cover=land_cover,
    )
    runner = Runner(monitor, tiling)
    if replaced and not settings.land_cover:
        raise BuiltupError(tr("The table of replaced land needs a raster of land cover; set LAND_COVER."))
    paths = [maps] if isinstance(maps, (str, os.PathLike)) else list(maps)
    log = runner.monitor
    headers = [read_header(os.fspath(path)) for path in paths]
    has_years = len(paths) == 1 and not builtup_values and holds_years(paths[0])
    has_losses = has_years and HAS_LOSSES in headers[0].metadata
    inputs = [*(file for each in headers for file in each.files), *settings.files]
    with ExitStack() as files:
        asked_years = parse_years(settings.years) if settings.years and not has_years else []
        bands = maps_in(headers, asked_years)
        if has_years:
            series, opened = _open_years(headers[0], settings, files, log)
        else:
            series, opened = _open_maps(bands, settings, builtup_values, files, log)
        outputs = files.enter_context(Outputs([*inputs, losses_path(paths[0])] if has_losses else inputs))
        named_zones = Zones.of(settings, series, log=log)
        preview = Preview(opened.grid.window, viewer.SIDE) if report else None
        outputs.reserve(table, report)
        by_zone = ZoneOutputs(replaced, zone_layer)
        layer = by_zone.reserve(outputs, named_zones, opened.grid)
        cover = None
        if settings.land_cover:
            cover = LandCover(settings.land_cover, opened.grid, series.years[0], log)
            files.callback(cover.close)
        may_lose = (has_losses or not has_years) and not settings.consistent
        writer = YearWriter(outputs, output, opened.grid, series.years, runner.threads, with_losses=may_lose)
        with writer:
            has_gaps = _write_years(opened, writer, settings, runner) or (has_years and HAS_GAPS in headers[0].metadata)
            imagery = provenance.imagery_in(*(each.metadata for each in headers))
            writer.left_out += opened.left_out
            writer.set_metadata(
                {**provenance.common("growth", "", ""), **imagery, **({HAS_GAPS: "yes"} if has_gaps else {})}
            )
        # The maps are measured themselves, as land may come and go in them more often than a raster of years can say.
        measured = measure(
            opened, named_zones, settings, runner, preview=preview, cover=cover, left_out=writer.left_out
        )
        _check_overlap(measured, log)
        if not has_years:
            _check_maps(measured, headers, builtup_values, log)
        result = give_figures(measured, settings, log, outputs=outputs, output=output, table=table)
        by_zone.write(outputs, layer, measured)
        if report and preview:
            command = command_line(
                "growth",
                settings,
                maps=paths,
                builtup_values=builtup_values,
                output=output,
                table=table,
                report=report,
                title=title,
                **by_zone._asdict(),
            )
            names = [each.name for each in headers] if has_years else [bands[index].name for index in series.order]
            certainty = tr(
                "These figures come directly from the maps, so each map's errors count as change. Label reference "
                "points to get a confidence interval."
            )
            page = growth_page(measured, settings, preview, title=title, certainty=certainty)
            page.method(tr("Growth was measured in these maps: {names}.", names="; ".join(names)), is_first=True)
            outputs.write_text(report, page.finish(log, command))
    return result


def _open_maps(
    bands: Sequence[MapBand], settings: GrowthOptions, builtup_values: ClassValues, files: ExitStack, log: Log
) -> tuple[Series, MapSeries]:
    series = Series.of_maps(bands, settings.years, log)
    grid = bands[series.order[0]].header.grid
    maps = [
        open_map(header.path, files, log, builtup_values=builtup_values, grid=grid, band=band, parameter="YEARS")
        for header, band, _ in (bands[index] for index in series.order)
    ]
    _warn_of_zeros_in_some(maps, log)
    return series, SeparateMaps(maps, series.years)


def _warn_of_zeros_in_some(maps: Sequence[BuiltupMap], log: Log) -> None:
    """Warn of maps of land cover that have a class 0 which the others lack, as a gap under cloud leaves."""
    with_zeros = [each for each in maps if 0 in each.classes and each.classes - {0, *each.builtup_values}]
    if maps[0].builtup_values and any(0 not in each.classes for each in maps):
        for each in with_zeros:
            warn_of_zeros(each.label, log)


def _open_years(header: Header, settings: GrowthOptions, files: ExitStack, log: Log) -> tuple[Series, MapSeries]:
    built = open_years(header.path, files, log)
    series = years_of_raster(settings.years, built, log)
    return series, MapsOfYears(built, series.years)


def _write_years(maps: MapSeries, writer: YearWriter, settings: GrowthOptions, runner: Runner) -> bool:
    """Write the raster of years. Return whether much land vanishes and comes back, which that raster cannot hold."""
    counts = np.zeros(2, np.int64)

    def work(window: Window) -> tuple[Integers, Integers, Bools, Bools, int]:
        builtup, valid = zip(*maps.read(window))
        (built, lost) = change.built_and_lost(builtup)
        counted = np.logical_and.reduce(valid)
        return (
            built,
            lost * (not settings.consistent),
            counted,
            builtup[-1],
            np.count_nonzero(change.comes_back(builtup) & counted),
        )

    with runner.results(runner.tiling.windows(maps.grid.window, maps.panel_columns), work, 0.3) as results:
        for window, (built, lost, counted, standing, returning) in results:
            writer.write(window, built, lost, counted, standing=standing)
            counts += returning, np.count_nonzero(built[counted])
    return not settings.consistent and bool(counts[0] > _FEW_GAPS * counts[1])


def _check_overlap(measured: Measurement, log: Log) -> None:
    valid = measured.rows[WHOLE][0].valid
    if not valid:
        raise BuiltupError(
            tr("No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.")
        )
    counted = tr(
        "{share:.1%} of the mapped area has data at every date, and only that is counted.",
        share=valid / measured.mapped,
    )
    if valid < 0.9 * measured.mapped:
        log.warn(counted + " " + tr("Use maps with less cloud, or leave out a cloudy one."))
    else:
        log.note(counted)


def _check_maps(measured: Measurement, headers: Sequence[Header], builtup_values: ClassValues, log: Log) -> None:
    rows = measured.rows[WHOLE]
    if builtup_values and not any(row.builtup for row in rows):
        raise BuiltupError(tr("No map has a pixel of the classes in BUILTUP_VALUES; check the maps' legend."))
    new, lost, altered = np.sum([(row.new or 0, row.lost or 0, row.altered or 0) for row in rows], axis=0)
    if len({each.metadata.get("BUILTUP_METHOD") for each in headers} - {None}) > 1:
        log.warn(tr("The maps were made by different methods, whose differences count as change; use one method."))
    if altered:
        share = altered / sum(row.builtup or 0 for row in rows)
        log.note(tr("Carrying built-up land forward added {share:.1%} of the total.", share=share))
    if max(lost, altered / (len(rows) - 1)) > 0.25 * new:
        log.warn(
            tr(
                "Much built-up land vanishes between dates. That is mostly error, and about as much of the new land "
                "is error too; use images from the same season."
            )
        )
