"""The report that compares many towns."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import Callable
from urllib.parse import quote

from ...core.support.log import Cell, Table
from ...core.support.messages import grouped, tr
from ...geodata.files.draft_folder import inside
from ..city.folder import CityFolder
from ..engine.tables import Row
from ..reports import charts
from ..reports.blocks import Linked
from ..reports.captions import network_sentence, settlement_limit
from ..reports.numbers import area, decimal, rate
from ..reports.page import Page
from .one_town import DONE
from .small_maps import COLOURS, small_maps

_ENDS_OF_A_RANKING = 15
_MOST_NUMBERED = 30  # points of a chart
_MOST_MAPS = 500
_LEAST_FOR_A_RATE = 10  # built-up hectares; below that, a few pixels make the rate


def comparison_page(rows: Sequence[Row], years: Sequence[float], folder: str, report: str, title: str | None) -> Page:
    """Return the report. `folder` holds the studies, and the links to them are as seen from the file `report`."""
    has_growth = len(years) > 1
    key = "annual_rate" if has_growth else "builtup_ha"
    done = [_without_an_uncertain_rate(row) for row in rows if row["status"] == DONE]
    done.sort(key=lambda row: (row[key] is None, -(row[key] or 0)))
    studies = [CityFolder(inside(folder, row["folder"])) for row in done]
    links = [_link(study.report, report) for study in studies]
    labels = [f"{rank}. {row['name']}" for rank, row in enumerate(done, 1)]
    page = Page(
        title or tr("Towns compared"), "\u2013".join(dict.fromkeys(f"{year:g}" for year in (years[0], years[-1])))
    )
    _add_opening(page, done, len(rows), has_growth)
    page.method(network_sentence() + " " + tr("Each town was mapped on its own; its report has the details."), "brown")
    page.limit(settlement_limit())
    page.limit(tr("The figures are for the mapped area, so another outline gives other figures."))
    if not done:
        return page
    name = tr("Annual rate") if has_growth else tr("Built-up area, {unit}", unit=tr("ha"))
    written = rate if has_growth else area
    bars = [Linked(label, link, written(row[key]), row[key] or 0) for label, link, row in zip(labels, links, done)]
    if len(bars) > 2 * _ENDS_OF_A_RANKING + 1:
        bars[_ENDS_OF_A_RANKING:-_ENDS_OF_A_RANKING] = [Linked("...", "", "", 0)]
    if len(bars) > 1:
        page.ranking(tr("The towns in order of: {figure}.", figure=name), bars)
    page.heading(tr("All towns"))
    page.text(tr("Click a heading to sort by it, and a name for that town's report."), "quiet")
    page.table(_table(done, labels), links=links)
    if has_growth and any((row["builtup_ha"] or 0) < _LEAST_FOR_A_RATE for row in done):
        page.text(tr("A town of under {least} ha is too small for a rate.", least=_LEAST_FOR_A_RATE), "quiet")
    _add_land_and_people(page, done)
    _add_maps(page, studies[:_MOST_MAPS], labels, links, years)
    return page


def _without_an_uncertain_rate(row: Row) -> Row:
    if (row["builtup_ha"] or 0) >= _LEAST_FOR_A_RATE:
        return row
    return {**row, "annual_rate": None, "lcrpgr_2021": None}


def _add_opening(page: Page, done: Sequence[Row], count: int, has_growth: bool) -> None:
    cards = {tr("Towns mapped"): tr("{count} of {total}", count=len(done), total=count)}
    cards[tr("Built-up")] = f"{area(sum(row['builtup_ha'] or 0 for row in done))} {tr('ha')}"
    rates = [row["annual_rate"] for row in done if row["annual_rate"] is not None]
    finding = ""
    if has_growth and rates:
        cards[tr("New built-up land")] = f"{area(sum(row['new_ha'] or 0 for row in done))} {tr('ha')}"
        cards[tr("Annual rate of the median town")] = rate(median(rates))
        finding = tr("{name} grew fastest, by {rate} a year.", name=done[0]["name"], rate=rate(rates[0]))
    page.lead(finding, tr("These are mapped figures, so small differences between towns may be errors of the maps."))
    page.cards(cards)
    page.limit(tr("Where outlines overlap, the totals count that land twice."))


def _table(done: Sequence[Row], labels: Sequence[str]) -> Table:
    columns: dict[str, tuple[str, Callable[[float | None], str]]] = {
        "builtup_ha": (tr("Built-up area, {unit}", unit=tr("ha")), area),
        "new_ha": (tr("New built-up area, ha"), area),
        "estimated_new_ha": (tr("Estimated new land, {unit}", unit=tr("ha")), area),
        "left_out_ha": (tr("Left out, as its age is unknown") + f", {tr('ha')}", area),
        "annual_rate": (tr("Annual rate"), rate),
        "lcrpgr_2021": (tr("SDG 11.3.1 ratio"), decimal),
        "m2_per_person": (tr("m\u00b2 per person"), area),
        "saturation": (tr("Saturation"), decimal),
        "cohesion": (tr("Cohesion"), decimal),
        "heat_island_k": (tr("Heat island, K"), lambda value: decimal(value, 1)),
        "agreement_f1": (tr("Agreement") + ", F1", decimal),
    }
    shown = {key: column for key, column in columns.items() if any(row[key] for row in done)}
    lines: list[list[Cell]] = [
        [label, *("\u2013" if _is_missing(row, key) else written(row[key]) for key, (_, written) in shown.items())]
        for label, row in zip(labels, done)
    ]
    return Table(tr("The towns in their last year"), [tr("Town"), *(name for name, _ in shown.values())], lines)


def _is_missing(row: Row, key: str) -> bool:
    """Return whether a town lacks a figure. As in its own report, an SDG ratio needs land and people to grow."""
    has_shrunk = min(row["annual_rate"] or 0, row["population_rate"] or 0) < 0
    return row[key] is None or (key == "lcrpgr_2021" and has_shrunk)


def _add_land_and_people(page: Page, done: Sequence[Row]) -> None:
    points = {
        str(rank): (100 * row["population_rate"], 100 * row["annual_rate"])
        for rank, row in enumerate(done, 1)
        if None not in (row["population_rate"], row["annual_rate"])
    }
    if len(points) < 3:
        return
    page.heading(tr("Land and people"))
    page.text(
        tr(
            "In {count} of {total} towns the built-up land grew faster than the population.",
            count=grouped(sum(land > people for people, land in points.values())),
            total=grouped(len(points)),
        )
    )
    axes = charts.Axes(tr("Population growth per year") + ", %", tr("Annual rate") + ", %")
    caption = tr("On the line, the density stayed the same. Towns above it spread out, and those below became denser.")
    page.charts({caption: charts.against_equality(points, axes, with_labels=len(points) <= _MOST_NUMBERED)})


def _add_maps(
    page: Page, studies: Sequence[CityFolder], labels: Sequence[str], links: Sequence[str], years: Sequence[float]
) -> None:
    urls, kilometres = small_maps([study.main_map(list(years)) for study in studies])
    legend = {tr("Built-up in {year:g}", year=years[0]): COLOURS[1]}
    if len(years) > 1:
        legend[tr("New by {year:g}", year=years[-1])] = COLOURS[2]
    page.heading(tr("Maps"))
    caption = tr("The first {count} towns, each in a square of {km:g} km.", count=len(studies), km=kilometres)
    tiles = [Linked(label, link, url or "", 0) for label, link, url in zip(labels, links, urls)]
    page.gallery(caption, tiles, legend)


def _link(target: str, report: str) -> str:
    with suppress(ValueError):  # on Windows it may lie on another drive
        relative_path = os.path.relpath(target, os.path.dirname(os.path.abspath(report))).replace(os.sep, "/")
        return quote(relative_path)
    return Path(target).absolute().as_uri()
