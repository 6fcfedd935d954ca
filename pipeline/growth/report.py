"""The tables and the report of urban growth."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.growth.change import INFILL_SHARE, LEAPFROG_SHARE
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ...geodata.results.raster_writer import NO_DATA
from ...geodata.styles import palette
from ...geodata.styles.legends import year_labels
from ...geodata.styles.palette import year_colours
from ..reports import charts, pictures
from ..reports.captions import years_ramp
from ..reports.numbers import area, decimal, percent, rate
from ..reports.page import Page
from ..reports.preview import Preview
from ..reports.viewer import MapView, Years
from .by_zone import replaced_rows
from .measure import LOST, Measurement
from .sdg_report import add_sdg, has_sdg_ratio, sdg_tables
from .series import GrowthOptions
from .zones import WHOLE

_MOST_CLASSES_ACROSS = 6
_PALE = 170  # added to a third of the image where the map has no data


def growth_tables(measured: Measurement, settings: GrowthOptions, *, with_kinds: bool = True) -> list[Table]:
    """Return the tables for the log."""
    return [*_area_tables(measured, settings, with_kinds), *sdg_tables(measured), *_replaced_tables(measured)]


def growth_page(
    measured: Measurement,
    settings: GrowthOptions,
    preview: Preview,
    *,
    title: str | None,
    certainty: str,
    images: Sequence[np.ndarray] = (),
    with_kinds: bool = True,
) -> Page:
    """Return the report's opening, its map, and its sections on area, people and the land that was replaced.

    `certainty` is a sentence on how sure the figures are. `with_kinds` adds infill, extension and leapfrog.
    """
    whole = measured.rows[WHOLE]
    unit = _unit(measured)
    years = [row.year for row in whole]
    first = whole[0]
    last = whole[-1]
    subject = tr("Urban growth, {first:g} to {last:g}", first=years[0], last=years[-1])
    page = Page(title, subject) if title else Page(subject)
    happened = tr(
        "Built-up land went from {before} {unit} in {first:g} to {after} {unit} in {last:g}, and {new} {unit} were "
        "newly built.",
        before=area(first.builtup),
        after=area(last.builtup),
        new=area(last.new_since_first),
        first=years[0],
        last=years[-1],
        unit=unit,
    )
    page.lead(" ".join(filter(None, [happened, left_out_sentence(measured)])), certainty)
    page.cards(key_figures(measured))
    _add_map(page, measured, preview, images)
    page.heading(tr("How much was built"))
    draw_growth(page, measured, {})
    for table in _area_tables(measured, settings, with_kinds):
        page.table(table)
    _add_methods(page, settings, with_kinds)
    add_sdg(page, measured)
    _add_replaced(page, measured)
    return page


def key_figures(measured: Measurement) -> dict[str, str]:
    """Return the first and the last area, the new land, the annual rate and any SDG ratio, by their labels."""
    first = measured.rows[WHOLE][0]
    last = measured.rows[WHOLE][-1]
    unit = _unit(measured)
    figures = {tr("Built-up in {year:g}", year=row.year): f"{area(row.builtup)} {unit}" for row in (first, last)}
    if first is not last:
        figures[tr("New built-up land")] = f"{area(last.new_since_first)} {unit}"
        figures[tr("Annual rate")] = rate(last.rate_since_first)
    if has_sdg_ratio(last):
        figures[tr("SDG 11.3.1 ratio")] = decimal(last.lcrpgr_2021_since_first)
    return figures


def draw_growth(page: Page, measured: Measurement, others: Mapping[str, charts.Line]) -> None:
    """Draw the built-up area by year, with the lines of `others` beside it, unless no line has three points."""
    whole = measured.rows[WHOLE]
    own = charts.Line([row.year for row in whole], [row.builtup or 0 for row in whole], palette.BUILTUP)
    series = {tr("This map"): own, **others}
    with page.place("chart of growth"):
        if max(len(line.x) for line in series.values()) > 2:
            axes = charts.Axes(tr("Year"), tr("Built-up area, {unit}", unit=_unit(measured)))
            page.charts({tr("Built-up area in each year."): charts.lines(series, axes)})


def left_out_sentence(measured: Measurement) -> str:
    """Return a sentence on the built-up land that the totals leave out, or nothing if there is none."""
    if not measured.left_out:
        return ""
    return tr(
        "The totals leave out {amount} {unit} that are built-up in {year:g}, as too few earlier images show them.",
        amount=area(measured.left_out),
        unit=_unit(measured),
        year=measured.rows[WHOLE][-1].year,
    )


def _unit(measured: Measurement) -> str:
    return tr("ha") if measured.has_hectares else tr("pixels")


def _add_map(page: Page, measured: Measurement, preview: Preview, images: Sequence[np.ndarray]) -> None:
    years = [row.year for row in measured.rows[WHOLE]]
    layers = preview.layers
    colours = dict(enumerate(year_colours(len(years)), 1))
    keys = dict(zip(year_labels(years), colours.values()))
    lost = {tr("Lost again"): palette.LOST} if (layers["dates"] == LOST).any() else {}
    legend = years_ramp(years, has_losses=bool(lost)) or {**keys, **lost}
    colours[LOST] = palette.LOST
    valid = layers["dates"] != NO_DATA
    paled_images = [np.where(valid[..., None], image, image // 3 + _PALE).astype(np.uint8) for image in images]
    view = MapView(
        measured.grid,
        preview.step,
        pictures.coloured(layers["dates"], colours),
        valid,
        measured.zones.on(measured.grid),
        measured.zones.names,
        paled_images,
        Years(years, layers["built"], layers["lost"]),
    )
    page.map(view, tr("When land was first built-up."), legend)


def _area_tables(measured: Measurement, settings: GrowthOptions, with_kinds: bool) -> list[Table]:
    whole, *zones = measured.rows
    if len(whole) == 1:
        amounts: list[list[Cell]] = [[own[0].zone, area(own[0].builtup)] for own in measured.rows]
        return [Table(tr("Built-up area, {unit}", unit=_unit(measured)), [tr("Zone"), f"{whole[0].year:g}"], amounts)]
    columns = {"new": tr("New"), "lost": tr("Lost")}
    if with_kinds:
        columns |= {"infill": tr("Infill"), "extension": tr("Extension"), "leapfrog": tr("Leapfrog")}
    if settings.consistent:
        columns["altered"] = tr("Altered")
    dates: list[list[Cell]] = [[f"{row.year:g}", area(row.builtup)] for row in whole]
    dates[0] += [""] * (len(columns) + 1)
    for line, row in zip(dates[1:], whole[1:]):
        line += [*(area(getattr(row, key)) for key in columns), rate(row.annual_rate)]
    header = [tr("Year"), tr("Built-up"), *columns.values(), tr("Annual rate")]
    tables = [Table(tr("Area, {unit}", unit=_unit(measured)), header, dates)]
    if zones:
        header = [tr("Zone"), f"{whole[0].year:g}", f"{whole[-1].year:g}", tr("New"), tr("Annual rate")]
        lines: list[list[Cell]] = [
            [
                own[0].zone,
                *map(area, (own[0].builtup, own[-1].builtup, own[-1].new_since_first)),
                rate(own[-1].rate_since_first),
            ]
            for own in zones
        ]
        tables.append(Table(tr("Built-up area by zone, {unit}", unit=_unit(measured)), header, lines))
    return tables


def _class_name(row: dict) -> str:
    return str(row["name"] or tr("Class {number}", number=row["class"]))


def _replaced_tables(measured: Measurement) -> list[Table]:
    """Return the tables of what the new land was before. The zones get a column for each of the largest classes."""
    whole = replaced_rows(measured)[: len(measured.replaced[WHOLE])]
    if not whole:
        return []
    total = sum(row["amount"] for row in whole)
    unit = _unit(measured)
    lines: list[list[Cell]] = [[_class_name(row), area(row["amount"]), percent(row["amount"] / total)] for row in whole]
    tables = [
        Table(tr("What the new land was before"), [tr("Class"), tr("Area, {unit}", unit=unit), tr("Share")], lines)
    ]
    if shown := whole[:_MOST_CLASSES_ACROSS] * (len(measured.rows) > 1):
        zones = zip(measured.rows[1:], measured.replaced[1:])
        lines = [
            [own[0].zone, *(area(amounts[row["class"]] if own[0].valid else None) for row in shown)]
            for own, amounts in zones
        ]
        tables.append(
            Table(
                tr("What the new land was before, by zone, {unit}", unit=unit),
                [tr("Zone"), *map(_class_name, shown)],
                lines,
            )
        )
    return tables


def _add_replaced(page: Page, measured: Measurement) -> None:
    if measured.cover and (tables := _replaced_tables(measured)):
        page.heading(tr("The land that was built on"))
        for name, _, share in [row for row in tables[0].rows if row[0] != tr("No data")][:1]:
            page.text(
                tr("The largest part of the new land, {share}, was of the class '{name}'.", share=share, name=name)
            )
        for table in tables:
            page.table(table)
        page.method(measured.cover.method)


def _add_methods(page: Page, settings: GrowthOptions, with_kinds: bool) -> None:
    page.method(tr("Areas are measured on the ground, and include only the pixels that have data in every year."))
    page.limit(tr("The figures are for the mapped area, so another outline gives other figures."))
    page.method(tr("The annual rate is ln(later area / earlier area) / years."))
    if with_kinds:
        page.method(
            tr(
                "New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the "
                "previous date, leapfrog where less than {leapfrog:.0%} was, and extension otherwise.",
                infill=INFILL_SHARE,
                leapfrog=LEAPFROG_SHARE,
                distance=settings.distance,
            )
        )
    if settings.consistent:
        page.method(tr("Land that was built-up once is kept built-up; 'Altered' is what that added at each date."))
