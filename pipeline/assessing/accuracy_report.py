"""The tables and the report of an accuracy assessment."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.assessing.accuracy import Adjusted, Figures, Tally
from ...core.support.arrays import Integers
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import grouped, tr
from ..reports import pictures
from ..reports.captions import map_legend
from ..reports.numbers import area, p_value, percent, with_margin
from ..reports.page import Page
from ..reports.preview import Preview
from .against_reference import independence_note
from .result import area_table, figures_table

SIGNIFICANT = 0.05
CITATION = (
    "Olofsson et al. (2014). Good practices for estimating area and assessing accuracy of land change. "
    "Remote Sensing of Environment 148."
)


class Findings(NamedTuple):
    """The results of an assessment, from which its tables and its report are made.

    `other` is the second map's name and the tally of both maps. `has_design` says that the points were weighted by the
    strata that they were drawn from.
    """

    map_name: str
    reference_name: str
    is_points: bool
    matrix: Integers
    figures: Figures
    mapped_areas: Sequence[float]
    unit: str
    adjusted: Adjusted
    skipped: Mapping[str, int]
    other: tuple[str, Tally] | None
    has_design: bool = False


def skipped_table(skipped: Mapping[str, int]) -> Table:
    """Return the table of how much of the reference was skipped, and why."""
    return Table(tr("Skipped"), [tr("Reason"), tr("Count")], list(skipped.items()))


def accuracy_tables(findings: Findings) -> list[Table]:
    """Return the tables of an assessment: areas, accuracies, error matrix, McNemar's test and skipped reference."""
    matrix = findings.matrix
    figures = findings.figures
    adjusted = findings.adjusted
    names = [tr("Built-up"), tr("Not built-up")]
    other = Figures.of(matrix[::-1, ::-1])
    counts: list[list[Cell]] = [[name, *row, sum(row)] for name, row in zip(names, matrix.tolist())]
    counts.append([tr("Total"), *matrix.sum(axis=0).tolist(), int(matrix.sum())])
    of_area = adjusted.overall, adjusted.producers[0], adjusted.users[0]
    of_other: list[list[Cell]] = [
        [tr("Producer's"), percent(other.producers), with_margin(adjusted.producers[1], percent)],
        [tr("User's"), percent(other.users), with_margin(adjusted.users[1], percent)],
    ]
    tables = [
        area_table(findings.unit, names, list(findings.mapped_areas), adjusted.areas),
        figures_table(tr("Accuracy of the built-up land"), of_area, figures._asdict()),
        Table(tr("Accuracy of the other land"), [tr("Figure"), tr("Of the sample"), tr("Of the area")], of_other),
        Table(tr("Error matrix"), [tr("Map (rows) and reference (columns)"), *names, tr("Total")], counts),
    ]
    if findings.other:
        tables.append(mcnemar_table(findings.map_name, *findings.other))
    return [*tables, skipped_table(findings.skipped)]


def mcnemar_table(first: str, second: str, tally: Tally) -> Table:
    """Return McNemar's test between two maps, given by their names."""
    chi2, p = tally.test(0, 1)
    better = first if tally.wins[0, 1] > tally.wins[1, 0] else second
    rows: list[list[Cell]] = [
        [tr("Reference pixels that both maps cover"), tally.pixels],
        [tr("Right only in {name}", name=first), int(tally.wins[0, 1])],
        [tr("Right only in {name}", name=second), int(tally.wins[1, 0])],
        [tr("Chi-squared"), chi2],
        ["p", p_value(p)],
        [tr("The better map, at the 5% level"), better if p is not None and p < SIGNIFICANT else tr("neither")],
    ]
    return Table(tr("McNemar's test"), [tr("Figure"), tr("Value")], rows)


def accuracy_report(findings: Findings, design: Sequence[Table], preview: Preview, log: Log, command: str) -> str:
    """Return the HTML report of an accuracy assessment. `design` are the tables of a sample with strata."""
    page = Page(tr("Accuracy of a built-up map"), findings.map_name, tr("against {name}", name=findings.reference_name))
    page.cards(
        {
            tr("Estimated built-up area, {unit}", unit=findings.unit): with_margin(findings.adjusted.areas[0], area),
            tr("Mapped built-up area, {unit}", unit=findings.unit): area(findings.mapped_areas[0]),
            tr("Overall accuracy, of the area"): with_margin(findings.adjusted.overall, percent),
            tr("Reference pixels"): grouped(findings.matrix.sum()),
        }
    )
    page.text(tr("The estimated area corrects the mapped one for the errors that the reference shows."))
    page.text(independence_note(findings.is_points), "plain" if findings.is_points else "warning")
    for table in [*log.tables, *design]:
        page.table(table)
    page.pictures(findings.map_name, {"": pictures.classes(preview.layers["map"], pictures.MAP_COLOURS)}, map_legend())
    add_method(page, int(findings.matrix.sum()), has_design=findings.has_design)
    return page.finish(log, command)


def add_method(page: Page, count: int, *, has_design: bool) -> None:
    """Explain on the page what the accuracies mean, and how they were estimated from `count` points or pixels."""
    meanings = [
        tr("Producer's accuracy is the share of the true class that the map found."),
        tr("User's accuracy is the share of the mapped class that is right."),
        tr("Figures of the area weigh each point by the area that it stands for. Quote those, and not the sample's."),
    ]
    page.text(" ".join(meanings), "quiet")
    page.topic(tr("Accuracy"))
    if has_design:
        sentence = tr(
            "The map was assessed at {count} points of a stratified random sample. Areas and accuracies were "
            "estimated with the weights of the strata that the points were drawn from (Stehman 2014), with 95% "
            "intervals (Olofsson et al. 2014). A stratum in which no error was found counted, in the interval of "
            "an area, as if a tenth of a point were wrong.",
            count=count,
        )
        page.method(sentence, "stehman", "olofsson")
    else:
        sentence = tr(
            "The map was assessed at {count} reference pixels. Areas and accuracies were estimated with each mapped "
            "class weighted by its area, with 95% intervals (Olofsson et al. 2014).",
            count=count,
        )
        page.method(sentence, "olofsson")
