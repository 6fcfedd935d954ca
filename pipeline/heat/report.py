"""The figures of heat, and its section in a report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.spectra.heat import correlation
from ...core.support.arrays import Floats
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.styles import palette
from ...geodata.styles.legends import celsius_labels
from ..engine.tables import Row
from ..growth.zones import Zones
from ..reports import charts, pictures
from ..reports.blocks import Ramp
from ..reports.numbers import decimal
from ..reports.page import Page
from ..reports.preview import Preview
from ..reports.viewer import MapView
from .temperatures import ALL, RURAL, URBAN

_PLOTTED_PIXELS = 4000
_SHADES = 64


@dataclass(frozen=True)
class Findings:
    """The temperature figures that the log, the table and the report show.

    `rows` has one row for each date, and then one for each zone, with the mean of the dates. `span` holds the
    temperatures at the ends of the colours, in the report and in every other map.
    """

    rows: list[Row]
    island: float | None
    warming: float | None
    r_ndbi: float | None
    r_ndvi: float | None
    kind: str
    years: Sequence[float]
    early_dates: Sequence[str]
    span: tuple[float, float]

    @classmethod
    def of(
        cls,
        *,
        dates: Sequence[tuple],
        zones: Sequence[tuple[str, Floats]],
        warming: float,
        kind: str,
        years: Sequence[float],
        early_dates: Sequence[str],
        preview: Preview,
    ) -> Findings:
        """Collect the figures. Each of `dates` is a date, its means by kind of land, and its heat island.

        A zone's heat island is measured against all the rural land.
        """
        rows = [
            _row(zones[0][0], date, means, island) for date, means, island in sorted(dates, key=lambda each: each[0])
        ]
        islands = [row["heat_island_k"] for row in rows if row["heat_island_k"] is not None]
        island = float(np.mean(islands)) if islands else math.nan
        rural = zones[0][1][RURAL]
        rows += [
            _row(name, None, means, means[URBAN] - rural if n else island) for n, (name, means) in enumerate(zones)
        ]
        r_ndbi, r_ndvi = (correlation(*_pairs(preview, name)) for name in ("ndbi", "ndvi"))
        return cls(rows, _number(island), _number(warming), r_ndbi, r_ndvi, kind, years, early_dates, _span(preview))


def heat_tables(found: Findings) -> list[Table]:
    """Return the tables of temperature by date and by zone."""
    header = [tr("All land, \u00b0C"), tr("Built-up, \u00b0C"), tr("Rural, \u00b0C"), tr("Heat island, K")]

    def lines(key: str, rows: Sequence[Row]) -> list[list[Cell]]:
        return [[row[key], *(decimal(value, 1) for value in list(row.values())[2:])] for row in rows]

    return [
        Table(
            tr("Temperature on each date"),
            [tr("Date"), *header],
            lines("date", [row for row in found.rows if row["date"]]),
        ),
        Table(
            tr("Mean temperature by zone"),
            [tr("Zone"), *header],
            lines("zone", [row for row in found.rows if not row["date"]]),
        ),
    ]


def add_heat(page: Page, found: Findings, grid: Grid, preview: Preview, zones: Zones) -> None:
    """Add the section on heat to a report."""
    page.heading(tr("Heat"))
    page.text(_summary(found), "lead")
    celsius = preview.layers["celsius"]
    valid = np.isfinite(celsius)
    coolest, warmest = found.span
    shades = palette.ramp(_SHADES, palette.HEAT)
    steps = np.rint((np.nan_to_num(celsius) - coolest) / (warmest - coolest) * (_SHADES - 1)).clip(0, _SHADES - 1)
    codes = np.where(valid, steps, 255)
    view = MapView(
        grid, preview.step, pictures.coloured(codes, dict(enumerate(shades))), valid, zones.on(grid), zones.names
    )
    caption = tr("The mean of the dates. It is {kind}, in mid-morning, and not the air temperature.", kind=found.kind)
    page.map(view, caption, Ramp(palette.HEAT, celsius_labels(coolest, warmest)))
    for table in heat_tables(found):
        page.table(table)
    if len(zones.names) > 1:
        page.text(tr("A zone's heat island is measured against the rural land of the whole area."), "quiet")
    drawn = {}
    for name, r in (("NDBI", found.r_ndbi), ("NDVI", found.r_ndvi)):
        x, y = (values[:: len(values) // _PLOTTED_PIXELS + 1] for values in _pairs(preview, name.lower()))
        if len(x):
            caption = tr("Temperature against {index}, without water: r = {r}.", index=name, r=decimal(r))
            drawn[caption] = charts.scatter(x, y, charts.Axes(name, "\u00b0C"))
    if drawn:
        page.charts(drawn)
    count = sum(bool(row["date"]) for row in found.rows)
    page.method(tr("The temperature is {kind}. Images used: {count}.", kind=found.kind, count=count))
    if count > 1:
        page.method(
            tr(
                "Each date was brought to a common level, found on the pixels that the dates share, before they were "
                "averaged. The heat island was found on each date, and then averaged."
            )
        )
    page.method(
        tr(
            "The heat island is the mean temperature of built-up land minus that of rural land. Rural land is the "
            "open land of the map more than 100 m from built-up land."
        )
    )
    if drawn:
        page.method(tr("Water is left out."))
    page.limit(tr("The temperature is that of the surface in mid-morning on clear days, and not that of the air."))
    if found.warming is not None:
        page.limit(
            tr("Landsat Level-2 uses the emissivity of 2000 to 2008, which bears on the warming of land built later.")
        )
        page.method(tr("The warming of the new land is its change in temperature minus that of the rural land."))
        page.method(tr("The images of the first year are: {dates}.", dates=", ".join(sorted(found.early_dates))))


def _summary(found: Findings) -> str:
    sentences = []
    if found.island is not None and found.island >= 0:
        sentences.append(
            tr("Built-up land was {kelvin:.1f} K warmer than the rural land around it.", kelvin=found.island)
        )
    elif found.island is not None:
        sentences.append(
            tr(
                "Built-up land was {kelvin:.1f} K cooler than the rural land, as is common by day in dry places.",
                kelvin=-found.island,
            )
        )
    islands = [row["heat_island_k"] for row in found.rows if row["date"] and row["heat_island_k"] is not None]
    if len(islands) > 1:
        sentences.append(
            tr("On single dates the difference was {low:+.1f} to {high:+.1f} K.", low=min(islands), high=max(islands))
        )
    elif islands:
        sentences.append(tr("That is from one date, and it changes with the weather and the season."))
    if found.warming is not None:
        sentences.append(
            tr(
                "From {first:g} to {last:g}, the temperature of the new land changed by {kelvin:+.1f} K, compared "
                "with land that stayed open. That is most reliable if the images of both years are from the same "
                "season.",
                first=found.years[0],
                last=found.years[-1],
                kelvin=found.warming,
            )
        )
    return " ".join(sentences)


def _span(preview: Preview) -> tuple[float, float]:
    low, high = np.nanpercentile(preview.layers["celsius"], [2, 98])
    return math.floor(low), max(math.ceil(high), math.floor(low) + 1)


def _pairs(preview: Preview, index: str) -> tuple[Floats, Floats]:
    is_dry = preview.layers["is_dry"] & np.isfinite(preview.layers[index])
    return preview.layers[index][is_dry], preview.layers["celsius"][is_dry]


def _row(zone: str, date: str | None, means: Floats, island: float) -> Row:
    figures = {"mean_c": means[ALL], "builtup_c": means[URBAN], "rural_c": means[RURAL], "heat_island_k": island}
    return {"zone": zone, "date": date, **{name: _number(value) for name, value in figures.items()}}


def _number(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
