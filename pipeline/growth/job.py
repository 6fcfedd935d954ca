"""Urban growth from two or more maps."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from typing import Any

from ...core.assessing import growth
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.outputs import Outputs, PathLike
from ...geodata.results.raster_writer import Content, RasterWriter
from ...geodata.vectors.features import Features, load, path_of
from ...geodata.vectors.placement import Placement
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import only
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from ..reports.preview import Preview
from .changes import NO_YEAR, WHOLE, measure_changes
from .report import Growth, growth_report, growth_tables
from .series import Growing, Series

_YEARS = Content(["year first built-up"], "uint16", NO_YEAR)
_IMPLAUSIBLE_RATE = 0.1


@dataclass(frozen=True)
class GrowthResult:
    """`new_ha` is built-up at the last date and not at the first. `rows` are those of the table."""

    output: str
    new_ha: float | None
    annual_rate: float | None
    lcrpgr: float | None
    rows: Sequence[Row]
    warnings: tuple[str, ...]


@monitored
def measure_growth(
    maps: Sequence[PathLike],
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> GrowthResult:
    """Write the year in which each pixel was first built-up, on the earliest map's grid: 0 never, 65535 no data.

    Only pixels that are valid at every date count.
    """
    settings, runner = only(Growing, options), Runner(monitor, tiling)
    log, headers = runner.monitor, [read_header(os.fspath(path)) for path in maps]
    series = Series.of(headers, settings.years, log)
    grid, zones = headers[series.order[0]].grid, None if settings.zones is None else load(settings.zones)
    names, populations = _zones(zones, settings, series)
    placement = Placement(zones, grid, range(1, len(names))) if zones else None
    if placement and not placement.placed:
        raise placement.nothing_placed()
    preview = Preview(grid.window) if report else None
    with ExitStack() as files:
        opened = [files.enter_context(closing(BuiltupMap(maps[index], log, grid))) for index in series.order]
        outputs = files.enter_context(Outputs([*(file for each in headers for file in each.files), path_of(zones)]))
        outputs.reserve(table, report)
        ground = opened[0].ground(log)
        with RasterWriter(outputs, output, grid, _YEARS, runner.threads) as writer:
            years = ",".join(f"{year:g}" for year in series.years)
            writer.set_metadata({**provenance.common("growth", "", ""), "BUILTUP_YEARS": years})
            sums, seen = measure_changes(
                opened, series, settings, placement, len(names), ground, writer, preview, runner
            )
        _check(sums[WHOLE], seen, opened, log)

        rows = [_rows(*zone, series.years) for zone in zip(names, sums, populations)]
        if any((row["annual_rate"] or 0) > _IMPLAUSIBLE_RATE for row in rows[WHOLE]):
            log.warn(
                tr("Few towns grow over 10% a year, so the maps may differ in season or quality; check the new land.")
            )
        findings = Growth([each.name for each in opened], rows, settings, tr("ha") if ground else tr("pixels"))
        for each in growth_tables(findings):
            log.tabulate(each)
        unit = "ha" if ground else "pixels"
        flat = [
            {f"{k}_{unit}" if k in growth.MEASURES else k: v for k, v in row.items()} for zone in rows for row in zone
        ]
        if table:
            write_csv(outputs, table, flat)
        if report and preview:
            command = command_line("growth", settings, maps=list(maps), output=output, table=table, report=report)
            outputs.write_text(report, growth_report(findings, preview, log, command))
    last = rows[WHOLE][-1]
    new_ha = last["new_since_first"] if ground else None
    return GrowthResult(
        os.fspath(output), new_ha, last["rate_since_first"], last["lcrpgr_since_first"], flat, tuple(log.warnings)
    )


def _zones(zones: Features | None, settings: Growing, series: Series) -> tuple[list[str], list[list[float | None]]]:
    """Return the names and the populations of the whole and of each zone."""
    whole = series.populations(settings.populations)
    if zones is None:
        if settings.population_fields:
            raise BuiltupError(tr("Population fields are given without the zones that hold them; set ZONES."))
        return [tr("Whole area")], [whole]
    labels = zones.column(settings.zone_field) if settings.zone_field else [None] * len(zones.features)
    names = [str(number if label is None else label) for number, label in enumerate(labels, 1)]
    return [tr("Whole area"), *names], [whole, *series.zone_populations(zones, settings.population_fields)]


def _check(whole: Floats, seen: float, maps: Sequence[BuiltupMap], log: Log) -> None:
    total = dict(zip(growth.MEASURES, whole.sum(axis=0)))
    valid = total["valid"] / len(maps)
    if not valid:
        raise BuiltupError(
            tr("No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.")
        )
    (log.warn if valid < 0.9 * seen else log.note)(
        tr("{share:.1%} of the mapped area has data at every date, and only that is counted.", share=valid / seen)
    )
    if len({each.header.metadata.get("BUILTUP_METHOD") for each in maps} - {None}) > 1:
        log.warn(tr("The maps were made by different methods, whose differences count as change; use one method."))
    if total["altered"]:
        log.note(
            tr(
                "Carrying built-up land forward added {share:.1%} of the total.",
                share=total["altered"] / total["builtup"],
            )
        )
    if max(total["lost"], total["altered"] / (len(maps) - 1)) > 0.25 * total["new"]:
        log.warn(
            tr(
                "Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is "
                "error too; use images of one season."
            )
        )


def _rows(zone: str, sums: Floats, populations: Sequence[float | None], years: Sequence[float]) -> list[Row]:
    rows: list[Row] = []
    for year, areas, population in zip(years, sums.tolist(), populations):
        row = {"zone": zone, "year": year, **dict(zip(growth.MEASURES, areas)), "population": population}
        if not rows:
            row.update(dict.fromkeys(growth.MEASURES[2:]))
        for earlier, rate_key, ending in (
            (rows[-1:], "annual_rate", ""),
            (rows[:1], "rate_since_first", "_since_first"),
        ):
            land, people = (
                growth.annual_rate(earlier[0][key], row[key], year - earlier[0]["year"]) if earlier else None
                for key in ("builtup", "population")
            )
            row.update(
                {
                    rate_key: land,
                    f"population_rate{ending}": people,
                    f"lcrpgr{ending}": growth.consumption_ratio(land, people),
                }
            )
        rows.append(row)
    return rows
