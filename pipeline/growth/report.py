"""The tables and the report of urban growth."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.growth.change import INFILL_SHARE, LEAPFROG_SHARE
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ..reports import pictures
from ..reports.page import Page, area
from ..reports.preview import Preview
from .measure import LOST, Measurement
from .series import Growing

_LOST_COLOUR = (30, 130, 200)


def year_colours(count: int) -> list[pictures.Colour]:
    """The first date is grey, and growth runs from yellow to purple."""
    return [(95, 100, 110), *pictures.ramp(count - 1, ((250, 190, 40), (225, 60, 40), (130, 30, 140))[count == 2 :])]


def year_labels(years: Sequence[float]) -> list[str]:
    return [tr("Built-up in {year:g}", year=years[0]), *(tr("New by {year:g}", year=year) for year in years[1:])]


def _rate(value: float | None) -> str:
    return tr("undefined") if value is None else f"{value:.2%}"


def _unit(measured: Measurement) -> str:
    return tr("ha") if measured.has_hectares else tr("pixels")


def growth_tables(measured: Measurement, settings: Growing) -> list[Table]:
    whole, *zones = measured.rows
    columns = {
        "new": tr("New"),
        "lost": tr("Lost"),
        "infill": tr("Infill"),
        "extension": tr("Extension"),
        "leapfrog": tr("Leapfrog"),
    }
    if settings.consistent:
        columns["altered"] = tr("Altered")
    dates: list[list[Cell]] = [[f"{row.year:g}", area(row.builtup)] for row in whole]
    dates[0] += [""] * (len(columns) + 1)
    for line, row in zip(dates[1:], whole[1:]):
        line += [*(area(getattr(row, key)) for key in columns), _rate(row.annual_rate)]
    header = [tr("Year"), tr("Built-up"), *columns.values(), tr("Annual rate")]
    tables = [Table(tr("Area, {unit}", unit=_unit(measured)), header, dates)]
    if zones:
        header = [tr("Zone"), f"{whole[0].year:g}", f"{whole[-1].year:g}", tr("New"), tr("Annual rate")]
        lines: list[list[Cell]] = [
            [
                last.zone,
                area(first.builtup),
                area(last.builtup),
                area(last.new_since_first),
                _rate(last.rate_since_first),
            ]
            for first, *_, last in zones
        ]
        tables.append(Table(tr("Built-up area by zone, {unit}", unit=_unit(measured)), header, lines))
    peopled = [zone[-1] for zone in measured.rows if zone[-1].population_rate_since_first is not None]
    if peopled:
        header = [
            tr("Zone"),
            tr("Population growth rate"),
            tr("Linear land rate"),
            "LCRPGR_2021",
            tr("Logarithmic land rate"),
            "LCRPGR",
        ]
        lines = [
            [
                row.zone,
                _rate(row.population_rate_since_first),
                _rate(row.linear_rate_since_first),
                row.lcrpgr_2021_since_first,
                _rate(row.rate_since_first),
                row.lcrpgr_since_first,
            ]
            for row in peopled
        ]
        tables.append(Table(tr("SDG 11.3.1: land consumption rate over population growth rate"), header, lines))
    crowds: list[list[Cell]] = [
        [row.zone, f"{row.year:g}", area(row.m2_per_person)]
        for zone in measured.rows
        for row in zone
        if row.m2_per_person is not None
    ]
    if crowds:
        tables.append(Table(tr("Built-up area per person"), [tr("Zone"), tr("Year"), "m\u00b2"], crowds))
    return tables


def growth_page(measured: Measurement, subjects: Sequence[str], preview: Preview, log: Log) -> Page:
    whole, unit = measured.rows[0], _unit(measured)
    years, labels = [row.year for row in whole], year_labels([row.year for row in whole])
    page = Page(tr("Urban growth, {first:g} to {last:g}", first=years[0], last=years[-1]), *subjects)
    page.cards(
        {
            labels[0]: f"{area(whole[0].builtup)} {unit}",
            tr("Built-up in {year:g}", year=years[-1]): f"{area(whole[-1].builtup)} {unit}",
            tr("New built-up land"): f"{area(whole[-1].new_since_first)} {unit}",
            tr("Annual rate"): _rate(whole[-1].rate_since_first),
        }
    )
    page.warnings(log)
    colours = dict(enumerate([pictures.OTHER, *year_colours(len(years))]))
    legend = {label: colours[number] for number, label in enumerate(labels, 1)}
    if (preview.layers["dates"] == LOST).any():
        colours[LOST] = legend[tr("Lost again")] = _LOST_COLOUR
    legend.update({tr("Not built-up"): pictures.OTHER, tr("No data"): pictures.BLANK})
    page.pictures({tr("When land was first built-up."): pictures.classes(preview.layers["dates"], colours)}, legend)
    page.pictures(
        {tr("Built-up area, {unit}", unit=unit): pictures.trend(years, [row.builtup for row in whole])}, across=1
    )
    for table in log.tables:
        page.table(table)
    return page


def method_notes(settings: Growing) -> list[str]:
    notes = [
        tr("The annual rate is ln(later area / earlier area) / years."),
        tr(
            "New land is infill where at least {infill:.0%} of the land within {distance:g} m was built-up at the date "
            "before, leapfrog where under {leapfrog:.0%} was, and extension otherwise.",
            infill=INFILL_SHARE,
            leapfrog=LEAPFROG_SHARE,
            distance=settings.distance,
        ),
    ]
    if settings.populations or settings.population_fields:
        notes.append(
            tr(
                "LCRPGR_2021 has the linear land rate, (later - earlier) / earlier / years, as UN-Habitat's metadata "
                "of "
                "March 2021 is reported to. LCRPGR has the logarithmic one of its earlier guidance. In both, the "
                "population's rate is logarithmic."
            )
        )
    if settings.consistent:
        notes.append(tr("Land that was built-up once is kept built-up; 'Altered' is what that added at each date."))
    return notes
