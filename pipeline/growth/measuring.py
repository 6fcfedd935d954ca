"""What `growth` and `timeline` share: from a map for each year to the raster of years, the table and the figures."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...core.assessing import growth
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.ground import Ground
from ...geodata.results.outputs import Outputs, PathLike
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.results.years import YEARS
from ...geodata.vectors.features import Features, load
from ...geodata.vectors.placement import Placement
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .changes import WHOLE, Map, measure_changes
from .report import Growth, growth_tables
from .series import Growing, Series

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
    lcrpgr_2021: float | None = None
    m2_per_person: float | None = None


class Measuring:
    """It checks the zones and the paths when it is made, before any long work."""

    def __init__(
        self,
        settings: Growing,
        series: Series,
        grid: Grid,
        outputs: Outputs,
        output: PathLike,
        table: PathLike | None,
        report: PathLike | None,
        runner: Runner,
    ) -> None:
        self._settings, self._series, self._outputs, self._table, self._runner = (
            settings,
            series,
            outputs,
            table,
            runner,
        )
        zones, self._names, self._populations = zones_of(settings, series)
        self._zones = Placement(zones, grid, range(1, len(self._names))) if zones else None
        if self._zones and not self._zones.placed:
            raise self._zones.nothing_placed()
        outputs.reserve(table, report)
        self._writer = RasterWriter(outputs, output, grid, YEARS, runner.threads)
        self.preview = Preview(grid.window) if report else None
        self._has_areas = False

    def measure(self, maps: Sequence[Map], ground: Ground | None, metadata: Mapping[str, str]) -> tuple[Floats, float]:
        """Write the years, and return what `measure_changes` does."""
        series, self._has_areas = self._series, ground is not None
        with self._writer as writer:
            writer.set_metadata({**metadata, "BUILTUP_YEARS": ",".join(f"{year:g}" for year in series.years)})
            return measure_changes(
                maps, series, self._settings, self._zones, len(self._names), ground, writer, self.preview, self._runner
            )

    def conclude(self, sums: Floats, subjects: Sequence[str]) -> tuple[Growth, GrowthResult]:
        """Log the figures, and write the table."""
        log, has_areas = self._runner.monitor, self._has_areas
        rows = [_rows(*zone, self._series.years, has_areas) for zone in zip(self._names, sums, self._populations)]
        if any((row["annual_rate"] or 0) > _IMPLAUSIBLE_RATE for row in rows[WHOLE]):
            log.warn(
                tr("Few towns grow over 10% a year, so the maps may differ in season or quality; check the new land.")
            )
        findings = Growth(subjects, rows, self._settings, tr("ha") if has_areas else tr("pixels"))
        for each in growth_tables(findings):
            log.tabulate(each)
        unit = "ha" if has_areas else "pixels"
        flat = [
            {f"{k}_{unit}" if k in growth.MEASURES else k: v for k, v in row.items()} for zone in rows for row in zone
        ]
        if self._table:
            write_csv(self._outputs, self._table, flat)
        last = rows[WHOLE][-1]
        return findings, GrowthResult(
            os.fspath(self._writer.path),
            last["new_since_first"] if has_areas else None,
            last["rate_since_first"],
            last["lcrpgr_since_first"],
            flat,
            tuple(log.warnings),
            last["lcrpgr_2021_since_first"],
            last["m2_per_person"],
        )


def zones_of(settings: Growing, series: Series) -> tuple[Features | None, list[str], list[list[float | None]]]:
    """Return the zones, and the names and the populations of the whole and of each zone."""
    whole = series.populations(settings.populations)
    if settings.zones is None:
        if settings.population_fields:
            raise BuiltupError(tr("Population fields are given without the zones that hold them; set ZONES."))
        return None, [tr("Whole area")], [whole]
    zones = load(settings.zones)
    labels = zones.column(settings.zone_field) if settings.zone_field else [None] * len(zones.features)
    names = [str(number if label is None else label) for number, label in enumerate(labels, 1)]
    return zones, [tr("Whole area"), *names], [whole, *series.zone_populations(zones, settings.population_fields)]


def _rows(
    zone: str, sums: Floats, populations: Sequence[float | None], years: Sequence[float], has_areas: bool
) -> list[Row]:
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
        for earlier, ending in ((rows[-1:], ""), (rows[:1], "_since_first")):
            land = (
                growth.linear_rate(earlier[0]["builtup"], row["builtup"], year - earlier[0]["year"])
                if earlier
                else None
            )
            row[f"linear_rate{ending}"] = land
            row[f"lcrpgr_2021{ending}"] = growth.consumption_ratio(land, row[f"population_rate{ending}"])
        row["m2_per_person"] = 10_000 * row["builtup"] / population if population and has_areas else None
        rows.append(row)
    return rows
