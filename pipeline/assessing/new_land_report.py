"""The tables and the report of an assessment of new land."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.assessing.accuracy import Adjusted, Figures, Tally
from ...core.assessing.growth_estimates import GrowthEstimates
from ...core.assessing.stratified import StratifiedSample
from ...core.support.arrays import Floats, Integers
from ...core.support.log import Cell, Table
from ...core.support.messages import grouped, tr
from ...geodata.results.labelling_form import stratum_names
from ...geodata.results.years import YearRaster
from ...geodata.vectors.drawn_points import Strata
from ..reports.numbers import area, percent, with_margin
from ..reports.page import Page
from .accuracy_report import mcnemar_table
from .design_tables import classes_table, design_table, shares_table, strata_names
from .result import area_table, figures_table


class Assessment(NamedTuple):
    """What a reference says of a raster of years.

    `areas` are the mapped ones of the `STRATA`. `adjusted` is for those three classes, and `of_new` for new land
    against the rest. `paired` compares two maps. Only points of ours have a `design`, a `covered_share` and `growth`.
    """

    reference_name: str
    sample: StratifiedSample
    areas: Floats
    adjusted: Adjusted
    of_new: Adjusted
    paired: Tally
    is_points: bool
    design: Strata | None = None
    covered_share: float | None = None
    growth: GrowthEstimates | None = None
    is_from_another_map: bool = False

    @property
    def matrix(self) -> Integers:
        """The error matrix of the three classes, in points or pixels."""
        return np.asarray(self.sample.matrices.sum(axis=0))


def new_and_rest(matrices: Integers) -> Integers:
    """Return error matrices of the `STRATA` as matrices of new land against the rest."""
    return np.asarray(np.add.reduceat(np.add.reduceat(matrices, [0, 1], -2), [0, 1], -1))


def paper_tables(found: Assessment, years: YearRaster, unit: str) -> list[Table]:
    """Return the design, the error matrix by area, and each class's accuracy."""
    names = stratum_names(*years.period)
    tables = [shares_table(found.sample, names), classes_table(found.adjusted, names)]
    if found.design:
        tables.insert(0, design_table(found.design, strata_names(*years.period), unit))
    return tables


def all_tables(found: Assessment, years: YearRaster, other: YearRaster | None, unit: str) -> list[Table]:
    """Return the tables for the log and the report."""
    names = stratum_names(*years.period)
    counts: list[list[Cell]] = [[name, *row, sum(row)] for name, row in zip(names, found.matrix.tolist())]
    of_area = found.of_new.overall, found.of_new.producers[0], found.of_new.users[0]
    figures = Figures.of(new_and_rest(found.matrix))
    return [
        area_table(unit, names, found.areas.tolist(), found.adjusted.areas),
        figures_table(tr("Accuracy of the new land against the rest"), of_area, figures._asdict()),
        Table(tr("Error matrix"), [tr("Map (rows) and reference (columns)"), *names, tr("Total")], counts),
        *([mcnemar_table(years.name, other.name, found.paired)] if other else []),
    ]


def new_land_page(found: Assessment, years: YearRaster, other: YearRaster | None, unit: str) -> Page:
    """Return the report, without its methods."""
    page = Page(tr("Accuracy of urban growth"), years.name, tr("against {name}", name=found.reference_name))
    page.cards(
        {
            tr("Estimated new land, {unit}", unit=unit): with_margin(found.of_new.areas[0], area),
            tr("Mapped new land, {unit}", unit=unit): area(float(found.areas[0])),
            tr("Overall accuracy, of the area"): with_margin(found.of_new.overall, percent),
            tr("Reference pixels"): grouped(int(found.matrix.sum())),
        }
    )
    if years.left_out:
        page.text(tr("Left out, as its age is unknown") + f": {area(years.left_out)} {unit}")
    for table in [*all_tables(found, years, other, unit), *paper_tables(found, years, unit)]:
        page.table(table)
    return page
