"""The tables and the report of an accuracy assessment."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable, NamedTuple

from ...core.assessing.accuracy import Adjusted, Estimate, Figures, Tally
from ...core.support.arrays import Integers
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ..reports import pictures
from ..reports.captions import map_legend
from ..reports.page import Page, area, p_value, percent
from ..reports.preview import Preview
from .against_reference import independence_note

SIGNIFICANT = 0.05
CITATION = (
    "Olofsson et al. (2014). Good practices for estimating area and assessing accuracy of land change. "
    "Remote Sensing of Environment 148."
)


class Findings(NamedTuple):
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


def skipped_table(skipped: Mapping[str, int]) -> Table:
    return Table(tr("Skipped"), [tr("Reason"), tr("Count")], list(skipped.items()))


def with_margin(estimate: Estimate, written: Callable[[float | None], str]) -> str:
    if estimate.value is None:
        return written(None)
    if not estimate.margin:
        return tr("{value}, no interval", value=written(estimate.value))
    return f"{written(estimate.value)} \u00b1 {written(estimate.margin)}"


def accuracy_tables(findings: Findings) -> list[Table]:
    matrix, figures, adjusted = findings.matrix, findings.figures, findings.adjusted
    names, other = [tr("Built-up"), tr("Not built-up")], Figures.of(matrix[::-1, ::-1])
    counts: list[list[Cell]] = [[name, *row, sum(row)] for name, row in zip(names, matrix.tolist())]
    counts.append([tr("Total"), *matrix.sum(axis=0).tolist(), int(matrix.sum())])
    both = [
        (tr("Overall accuracy"), figures.overall, adjusted.overall),
        (tr("Built-up that the map found (producer's accuracy)"), figures.producers, adjusted.producers[0]),
        (tr("Mapped built-up that is right (user's accuracy)"), figures.users, adjusted.users[0]),
        (tr("Other land, producer's accuracy"), other.producers, adjusted.producers[1]),
        (tr("Other land, user's accuracy"), other.users, adjusted.users[1]),
    ]
    accuracies: list[list[Cell]] = [[name, percent(plain), with_margin(whole, percent)] for name, plain, whole in both]
    accuracies += [["F1", percent(figures.f1), ""], ["IoU", percent(figures.iou), ""], [tr("Kappa"), figures.kappa, ""]]
    areas = [[n, area(a), with_margin(e, area)] for n, a, e in zip(names, findings.mapped_areas, adjusted.areas)]
    tables = [
        Table(
            tr("Area, {unit}", unit=findings.unit), [tr("Class"), tr("As mapped"), tr("Estimated, 95% interval")], areas
        ),
        Table(tr("Accuracy"), [tr("Figure"), tr("In the sample"), tr("Whole map, 95% interval")], accuracies),
        Table(tr("Error matrix"), [tr("Map (rows) and reference (columns)"), *names, tr("Total")], counts),
    ]
    if findings.other:
        tables.append(_test_table(findings.map_name, *findings.other))
    return [*tables, skipped_table(findings.skipped)]


def _test_table(first: str, second: str, tally: Tally) -> Table:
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


def accuracy_report(findings: Findings, preview: Preview, log: Log, command: str) -> str:
    page = Page(tr("Accuracy of a built-up map"), findings.map_name, tr("against {name}", name=findings.reference_name))
    page.cards(
        {
            tr("Estimated built-up area, {unit}", unit=findings.unit): with_margin(findings.adjusted.areas[0], area),
            tr("Mapped built-up area, {unit}", unit=findings.unit): area(findings.mapped_areas[0]),
            tr("Overall accuracy of the whole map"): with_margin(findings.adjusted.overall, percent),
            tr("Reference pixels"): f"{findings.matrix.sum():,}",
        }
    )
    page.warnings(log)
    page.text(tr("The estimated area corrects the mapped one for the errors that the reference shows."))
    page.text(independence_note(findings.is_points), "plain" if findings.is_points else "warning")
    for table in log.tables:
        page.table(table)
    page.heading(tr("Map"))
    page.pictures({findings.map_name: pictures.classes(preview.layers["map"], pictures.MAP_COLOURS)}, map_legend())
    page.heading(tr("Method"))
    page.text(CITATION)
    return page.finish(log, command)
