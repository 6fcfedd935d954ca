"""The section on SDG indicator 11.3.1, as UN-Habitat's metadata of March 2021 prescribes it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.growth.rates import LEAST_POPULATION_RATE
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ..reports.numbers import area, percent, rate
from ..reports.page import Page
from .measure import Measurement
from .rows import GrowthRow
from .zones import WHOLE

SDG_ESTIMATE = "estimate of the ratio"  # a place in the report
_SAME_DENSITY = 0.02
_MOST_SENTENCES = 6


class _Period(NamedTuple):
    before: GrowthRow
    after: GrowthRow
    land_rate: float | None
    population_rate: float | None
    ratio: float | None

    @classmethod
    def since_first(cls, rows: Sequence[GrowthRow]) -> _Period:
        last = rows[-1]
        return cls(
            rows[0], last, last.linear_rate_since_first, last.population_rate_since_first, last.lcrpgr_2021_since_first
        )

    @property
    def name(self) -> str:
        return f"{self.before.year:g}\u2013{self.after.year:g}"

    def cells(self) -> list[Cell]:
        before = self.before
        after = self.after
        has_meaning = self.ratio is not None and min(self.land_rate or 0, self.population_rate or 0) >= 0
        return [
            rate(self.land_rate),
            rate(self.population_rate),
            f"{self.ratio:.2f}" if has_meaning else "\u2013",
            area(before.m2_per_person),
            area(after.m2_per_person),
            percent((after.builtup or 0) / before.builtup - 1 if before.builtup else None),
        ]

    def meaning(self) -> str:
        """Return a sentence that explains the ratio.

        The linear rate is higher than the logarithmic one, so a ratio above 1 alone does not prove sprawl.
        """
        people = self.population_rate or 0
        before = self.before.m2_per_person
        after = self.after.m2_per_person
        if abs(people) < LEAST_POPULATION_RATE:
            return tr("The population hardly changed, so the ratio would mean nothing, and is left out.")
        if min(people, self.land_rate or 0) < 0:
            return tr(
                "The population or the built-up land shrank, so the ratio is left out; read the two rates separately."
            )
        if self.ratio is None or not (before and after):
            return tr("The ratio cannot be given, as a part of the land has no data, or there was no town before.")
        values = {"ratio": self.ratio, "before": area(before), "after": area(after)}
        if abs(after / before - 1) < _SAME_DENSITY:
            return tr(
                "The ratio is {ratio:.2f}. The built-up land stayed at about {after} m\u00b2 per person.", **values
            )
        if after > before:
            return tr(
                "The ratio is {ratio:.2f}. The town spread out, from {before} to {after} m\u00b2 per person.", **values
            )
        return tr(
            "The ratio is {ratio:.2f}. The town became denser, from {before} to {after} m\u00b2 per person.", **values
        )


def has_sdg_ratio(last: GrowthRow) -> bool:
    """Return whether the ratio since the first year has a meaning: neither the land nor the people shrank."""
    least = min(last.linear_rate_since_first or 0, last.population_rate_since_first or 0)
    return last.lcrpgr_2021_since_first is not None and least >= 0


def sdg_tables(measured: Measurement) -> list[Table]:
    """Return the tables of the indicator, or of the area per person if there is no population growth rate."""
    header = [
        tr("Linear land rate"),
        tr("Population growth per year"),
        tr("Ratio"),
        tr("m\u00b2 per person before"),
        tr("m\u00b2 per person after"),
        tr("Total change in land"),
    ]
    zones = [each for each in map(_Period.since_first, measured.rows[1:]) if each.population_rate is not None]
    tables = [
        Table(
            tr("SDG 11.3.1 by period"),
            [tr("Period"), *header],
            [[each.name, *each.cells()] for each in _periods(measured)],
        ),
        Table(
            tr("SDG 11.3.1 by zone, over all the years"),
            [tr("Zone"), *header],
            [[each.after.zone, *each.cells()] for each in zones],
        ),
    ]
    if not any(table.rows for table in tables):
        known = [row for zone in measured.rows for row in zone if row.m2_per_person is not None]
        lines: list[list[Cell]] = [[row.zone, f"{row.year:g}", area(row.m2_per_person)] for row in known]
        tables = [Table(tr("Built-up area per person"), [tr("Zone"), tr("Year"), "m\u00b2"], lines)]
    return [table for table in tables if table.rows]


def add_sdg(page: Page, measured: Measurement) -> None:
    """Add the section on SDG 11.3.1 to a report, if any population is known."""
    if not (tables := sdg_tables(measured)):
        return
    page.heading(tr("Land and people: SDG 11.3.1"))
    page.text(
        tr("The indicator is the rate at which built-up land grew, divided by the rate at which the population grew.")
    )
    page.keep_place(SDG_ESTIMATE)
    periods = _periods(measured)
    for period in periods if len(periods) <= _MOST_SENTENCES else periods[-1:]:
        page.text(f"{period.name}: {period.meaning()}")
    for table in tables:
        page.table(table)
    page.text(
        tr(
            "A dash means that no meaningful ratio can be given: the population hardly changed, the population or the "
            "built-up land shrank, or data is missing."
        ),
        "quiet",
    )
    page.method(
        tr(
            "SDG indicator 11.3.1 is the linear rate of built-up land, (later - earlier) / earlier / years, divided "
            "by the logarithmic rate of the population (UN-Habitat 2021), with a constant rate assumed between "
            "population counts. Built-up land here covers whole settlements, which is more than the buildings of the "
            "official definition."
        ),
        "habitat",
    )
    page.limit(
        tr("The SDG ratio is for the given outline, and not for the official city, so it is no official figure.")
    )


def _periods(measured: Measurement) -> list[_Period]:
    """Return each period between two years of the whole area, and then that over all the years."""
    rows = measured.rows[WHOLE]
    periods = [_Period(a, b, b.linear_rate, b.population_rate, b.lcrpgr_2021) for a, b in zip(rows, rows[1:])]
    periods += [_Period.since_first(rows)] * (len(rows) > 2)
    return [each for each in periods if each.population_rate is not None]
