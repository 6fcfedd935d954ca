"""The area of new built-up land with its interval, from a raster of years and labelled points."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

import numpy as np

from ...core.assessing.accuracy import Adjusted, Estimate, Figures
from ...core.support.arrays import Floats, Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.shapes import NONE
from ...geodata.results.labelling_form import REFERENCE_FIELD, stratum_names
from ...geodata.results.years import BEFORE, EARLIEST, LATEST, NEVER, NEW, STRATA, YearRaster
from ...geodata.vectors.features import class_key, class_keys, load, negative_among, path_of
from ...geodata.vectors.placement import Placement, on_no_data
from ..engine.record import command_line
from ..engine.tile_classes import Amount
from ..engine.tiles import Runner
from ..reports.page import Page, area, percent
from .accuracy_report import CITATION, with_margin
from .against_reference import Checking, independence_note
from .result import AccuracyResult


def assess_new_land(
    path: PathLike,
    report: PathLike | None,
    other_map: PathLike | None,
    checking: Checking,
    runner: Runner,
    *,
    band: int | None = None,
) -> AccuracyResult:
    if checking.reference is None or checking.reference_raster or other_map or checking.builtup_values:
        raise BuiltupError(
            tr(
                "A raster of years takes only a REFERENCE whose classes are 2 for new, 1 for built before and 0 for "
                "not built, or the year of building; make one with 'Draw reference points'."
            )
        )
    log = runner.monitor
    with (
        closing(YearRaster(path, log, band=band)) as years,
        Outputs([*years.header.files, path_of(checking.reference)]) as outputs,
    ):
        outputs.reserve(report)
        points, ground = _labelled(checking, years, log), years.ground(log)
        matrix, areas = _count(years, points, ground, runner)
        if not matrix.any():
            raise on_no_data(points.name)
        adjusted = Adjusted.of(matrix, areas.tolist())
        if (matrix.sum(axis=1) < 2)[areas > 0].any() or np.count_nonzero(matrix.sum(axis=0)) < 2:
            log.warn(
                tr(
                    "A class is missing from the map or from the reference, so some figures are undefined or say "
                    "little."
                )
            )
            adjusted = adjusted.without_intervals()
        elif not matrix[1:, 0].any():
            log.warn(
                tr(
                    "No point outside the mapped new land was new, so the interval leaves out what the map missed; "
                    "label more points."
                )
            )
        unit = tr("ha") if ground else tr("pixels")
        for table in _tables(stratum_names(years.first, years.last), matrix, areas, adjusted, unit):
            log.tabulate(table)
        log.note(independence_note(not points.has_polygons))
        if report:
            page = Page(tr("Accuracy of urban growth"), years.name, tr("against {name}", name=points.name))
            page.cards(
                {
                    tr("Estimated new land, {unit}", unit=unit): with_margin(adjusted.areas[0], area),
                    tr("Mapped new land, {unit}", unit=unit): area(float(areas[0])),
                    tr("Reference pixels"): f"{matrix.sum():,}",
                }
            )
            page.warnings(log)
            for table in log.tables:
                page.table(table)
            page.listing(tr("Method"), [CITATION])
            outputs.write_text(report, page.finish(log, command_line("accuracy", checking, input=path, report=report)))
    (hits, false_alarms), (misses, rest) = np.add.reduceat(np.add.reduceat(matrix, [0, 1], 0), [0, 1], 1).tolist()
    new, two_classes = adjusted.areas[0] if ground else Estimate(None, None), ((hits, false_alarms), (misses, rest))
    figures = Figures.of(np.array(two_classes))
    overall = Adjusted.of(_agreeing_on_new(matrix), areas.tolist()).overall.value
    return AccuracyResult(two_classes, *figures, overall, *new, None, None, tuple(log.warnings), *new)


def _agreeing_on_new(matrix: Integers) -> Integers:
    """Return the matrix with the mix-ups between the two kinds of land that are not new moved onto its diagonal."""
    merged = matrix.copy()
    merged[1:, 1:] = np.diag(matrix[1:, 1:].sum(axis=1))
    return merged


def _labelled(checking: Checking, years: YearRaster, log: Log) -> Placement:
    """Return the features, each with the place of its class in `STRATA`."""
    features = load(checking.reference or "")
    keys = [class_key(label) for label in features.column(checking.class_field or REFERENCE_FIELD)]
    unlabelled = {"", *negative_among(keys), *class_keys(checking.ignore_values)}

    def place_of(key: str) -> int:
        if key in unlabelled:
            return NONE
        code = int(key) if key.isdecimal() else NONE
        if EARLIEST <= code <= LATEST:
            code = BEFORE if code <= years.first else NEW if code <= years.last else NEVER
        if code not in STRATA:
            raise BuiltupError(
                tr(
                    "{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.",
                    name=features.name,
                    value=key,
                )
            )
        return STRATA.index(code)

    places = list(map(place_of, keys))
    if set(places) <= {NONE}:
        raise BuiltupError(tr("Nothing in {name} has a class; fill in the class field first.", name=features.name))
    points = Placement(features, years.grid, places)
    if not points.placed:
        raise points.nothing_placed()
    skipped = len(places) - points.placed
    (log.warn if skipped > 0.1 * len(places) else log.note)(
        tr(
            "{name}: {used} features used, and {skipped} unlabelled or off the map.",
            name=features.name,
            used=points.placed,
            skipped=skipped,
        )
    )
    return points


def _count(years: YearRaster, points: Placement, ground: Ground | None, runner: Runner) -> tuple[Integers, Floats]:
    """Return the error matrix, with the map in rows, and the mapped area of each stratum."""
    matrix, areas = np.zeros((len(STRATA), len(STRATA)), np.int64), np.zeros(len(STRATA))

    def work(window: Window) -> tuple[list[Integers], list[float]]:
        strata, (rows, columns, classes) = years.strata(window), points.pixels(window)
        counts = [np.bincount(classes[mask[rows, columns]], minlength=len(STRATA)) for mask in strata]
        return counts, [each.hectares if ground else each.pixels for each in Amount.of_each(strata, window, ground)]

    def take(_: Window, result: tuple[list[Integers], list[float]]) -> None:
        matrix[:] += result[0]
        areas[:] += result[1]

    runner.run(runner.tiling.windows(years.grid.window, years.panel_columns), work, take)
    return matrix, areas


def _tables(names: Sequence[str], matrix: Integers, areas: Floats, adjusted: Adjusted, unit: str) -> list[Table]:
    header = [tr("Class"), tr("As mapped"), tr("Estimated, 95% interval"), tr("User's"), tr("Producer's")]
    rows: list[list[Cell]] = [
        [name, area(mapped), with_margin(estimate, area), with_margin(users, percent), with_margin(producers, percent)]
        for name, mapped, estimate, users, producers in zip(
            names, areas.tolist(), adjusted.areas, adjusted.users, adjusted.producers
        )
    ]
    counts: list[list[Cell]] = [[name, *row, sum(row)] for name, row in zip(names, matrix.tolist())]
    return [
        Table(tr("Area, {unit}", unit=unit), header, rows),
        Table(tr("Error matrix"), [tr("Map (rows) and reference (columns)"), *names, tr("Total")], counts),
    ]
