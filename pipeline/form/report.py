"""The tables of urban form, and its section in a report."""

from __future__ import annotations

import numpy as np

from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ...geodata.styles.legends import form_legend
from ...geodata.styles.palette import year_colours
from ..engine.tables import Row
from ..growth.zones import Zones
from ..reports import charts, pictures, viewer
from ..reports.numbers import area, decimal, percent
from ..reports.page import Page
from .analysis import GROWTH_KINDS, Form, Land

_MOST_LINES = 6


def form_tables(form: Form) -> list[Table]:
    """Return the tables of the urban extent and of the kinds of growth, leaving out empty ones."""
    whole = rows_of_whole(form)
    shapes = "saturation", "openness", "proximity", "cohesion", "entropy"
    header = [
        tr("Year"),
        tr("Extent, ha"),
        tr("Saturation"),
        tr("Openness"),
        tr("Proximity"),
        tr("Cohesion"),
        tr("Entropy"),
    ]
    by_year = {row["year"]: row for row in whole}
    lines: list[list[Cell]] = [
        [f"{year:g}" if year else "", area(row["extent_ha"]), *(decimal(row[name]) for name in shapes)]
        for year, row in by_year.items()
    ]
    if any(row["people_per_extent_ha"] for row in whole):
        header.append(tr("People per ha"))
        for line, row in zip(lines, by_year.values()):
            line.append(area(row["people_per_extent_ha"]))
    kinds = [entry.label for entry in form_legend()[1:]]
    periods = [[_period(row), *_amounts(row)] for row in whole[1:]]
    zones = [[row["zone"], *_amounts(row)] for row in form.rows[2 * len(whole) - 1 :: len(whole)] if row["since"]]
    tables = [
        Table(tr("The urban extent"), header, lines),
        Table(tr("Kinds of growth, ha"), [tr("Period"), *kinds], periods),
        Table(tr("Kinds of growth by zone, ha"), [tr("Zone"), *kinds], zones),
    ]
    return [table for table in tables if table.rows]


def add_form(page: Page, form: Form, land: Land, zones: Zones) -> None:
    """Add the section on urban form to a report."""
    page.heading(tr("The form of the city"))
    page.text(_summary(form), "lead")
    step = -(-max(land.valid.shape) // viewer.SIDE)
    legend = form_legend(has_growth=len(land.years) > 1)
    colours = {int(entry.value): entry.colour or () for entry in legend}
    kinds = form.kinds[::step, ::step]
    valid = land.valid[::step, ::step]
    view = viewer.MapView(land.grid, step, pictures.coloured(kinds, colours), valid, zones.on(land.grid), zones.names)
    caption = tr(
        "Infill lies inside the earlier urban extent, extension is joined to it, and leapfrog is apart from it but in "
        "the later extent. Inclusion is older built-up land that the city has taken in."
    )
    page.map(
        view,
        caption if len(land.years) > 1 else tr("Built-up"),
        dict(zip((each.label for each in legend), colours.values())),
    )
    tables = form_tables(form)
    page.table(tables[0])
    page.text(
        tr(
            "Saturation is the built-up share of the extent, and openness is the open share of the land around its "
            "buildings. Proximity and cohesion are 1 for a round city, and less for a long or scattered one. Entropy "
            "is near 1 where the land is built on evenly at all distances from the centre."
        ),
        "quiet",
    )
    periods = rows_of_whole(form)[1 : len(land.years)]
    if len(periods) > 1:
        series = {
            entry.label: ([row[f"{kind.name.lower()}_ha"] for row in periods], entry.colour or ())
            for kind, entry in zip(GROWTH_KINDS, legend[1:])
        }
        chart = charts.stacked_bars(list(map(_period, periods)), series, charts.Axes(tr("Period"), tr("ha")))
        page.charts({tr("The kinds of growth in each period."): chart})
    for table in tables[1:]:
        page.table(table)
    _add_spread(page, form, land)


def _add_spread(page: Page, form: Form, land: Land) -> None:
    rings, densities, by_direction = form.spread
    shown = np.unique(np.linspace(0, len(land.years) - 1, _MOST_LINES).round().astype(int))
    colours = year_colours(len(land.years))
    middles = (np.arange(rings.count) + 0.5) * rings.metres / 1000
    series = {
        f"{land.years[index]:g}": charts.Line(middles.tolist(), 100 * densities[index], colours[index])
        for index in shown
    }
    axes = charts.Axes(tr("Distance from the centre, km"), tr("Built-up, %"))
    drawn = {tr("Built-up density around the centre."): charts.lines(series, axes, half=True)}
    if by_direction.any():
        drawn[tr("New land by direction from the centre.")] = charts.rose(
            by_direction.tolist(), tr("New built-up area, ha")
        )
    page.charts(drawn)
    page.method(
        tr(
            "The urban extent and the kinds of growth follow the Atlas of Urban Expansion (Angel et al. 2016), "
            "as far as its rules could be inferred from other implementations. The extent consists of built-up "
            "pixels with at least a quarter of the land within 564 m built-up, the open land within 100 m of "
            "them, enclosed patches under 200 ha, and clusters that are linked by buffers of a quarter of each "
            "cluster's area."
        ),
        "angel",
    )
    values = {"count": rings.count, "width": rings.metres}
    if form.has_centre:
        sentence = tr(
            "Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the given "
            "centre.",
            **values,
        )
    else:
        sentence = tr(
            "Shannon's entropy (Yeh and Li 2001) is computed from {count} rings of {width:g} m around the middle of "
            "the earliest extent.",
            **values,
        )
    page.method(sentence, "yeh")
    page.limit(tr("In the urban form, water counts as open space, so a town on a coast or a lake seems more open."))


def _summary(form: Form) -> str:
    row = form.overall
    text = tr(
        "The city's extent, with the open space in it, is {extent} ha, of which {share} is built-up.",
        extent=area(row["extent_ha"]),
        share=percent(row["saturation"]),
    )
    parts = {name: row[f"{name}_ha"] or 0 for name in ("infill", "extension", "leapfrog")}
    if total := sum(parts.values()):
        shares = {name: amount / total for name, amount in parts.items()}
        text += " " + tr(
            "Of the new land in it, {infill:.0%} is infill, {extension:.0%} extension and {leapfrog:.0%} leapfrog.",
            **shares,
        )
    return text + " " + tr("These figures are computed from the map, so they include its errors.")


def rows_of_whole(form: Form) -> list[Row]:
    """Return the rows of the whole area, which are the only ones with figures of shape."""
    return [row for row in form.rows if "cohesion" in row]


def _period(row: Row) -> str:
    return f"{row['since']:g}\u2013{row['year']:g}"


def _amounts(row: Row) -> list[Cell]:
    return [area(row[f"{kind.name.lower()}_ha"]) for kind in GROWTH_KINDS]
