"""Estimates the area of new built-up land and its interval, from a raster of years and labelled points."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

import numpy as np

from ...core.assessing.accuracy import Adjusted, Estimate, Figures
from ...core.assessing.growth_labels import class_in
from ...core.assessing.stratified import StratifiedSample
from ...core.support.arrays import Floats, Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import grouped, tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.shapes import NONE
from ...geodata.results.labelling_form import FIRST_FIELD, LAST_FIELD, REFERENCE_FIELD, stratum_names
from ...geodata.results.years import STRATA, YearRaster, losses_path
from ...geodata.vectors.drawn_points import DrawnPoints, are_drawn
from ...geodata.vectors.features import Feature, Features, load, path_of
from ...geodata.vectors.placement import Placement, on_no_data
from ...geodata.vectors.point_checks import warn_of_hidden_strata
from ..engine.record import command_line
from ..engine.tiles import Runner
from ..reports.page import Page, area, percent, with_margin
from .accuracy_report import add_method
from .against_reference import ReferenceOptions, independence_note
from .reach_of_points import covered_share
from .result import AccuracyResult, area_table, figures_table


def assess_new_land(
    path: PathLike,
    report: PathLike | None,
    other_map: PathLike | None,
    reference_options: ReferenceOptions,
    runner: Runner,
    *,
    band: int | None = None,
) -> AccuracyResult:
    """Estimate the new land of a raster of years. The accuracies are those of new land against the rest."""
    if (
        reference_options.reference is None
        or reference_options.reference_raster
        or other_map
        or reference_options.builtup_values
    ):
        raise BuiltupError(
            tr(
                "A raster of years takes only a REFERENCE whose classes are 2 for new, 1 for built before and 0 for "
                "not built, or the year of building; make one with 'Draw reference points'."
            )
        )
    log = runner.monitor
    with (
        closing(YearRaster(path, log, band=band)) as years,
        Outputs([*years.header.files, losses_path(path), path_of(reference_options.reference)]) as outputs,
    ):
        outputs.reserve(report)
        years.look_over(log)
        points = _points(load(reference_options.reference), reference_options, years)
        placed, ground = points.on(years.grid, log), years.ground(log)
        truth = _classes(points, years, log)
        pairs, areas = _mapped_classes(years, placed, ground, runner)
        if not len(pairs):
            raise on_no_data(placed.name)
        sample = _sample(points, truth, pairs, areas)
        is_from_another_map = points.warn_of_another_map(_differing(points, pairs), log)
        share = covered_share(points.features, sample, years, float(areas.sum()), runner) if points.strata else None
        matrix, pooled = sample.matrices.sum(axis=0), replace(sample, matrices=_new_and_rest(sample.matrices))
        if not points.strata:
            truth_field = reference_options.class_field or REFERENCE_FIELD
            by_class = matrix.sum(axis=1).tolist()
            warn_of_hidden_strata(points.features, years.grid, by_class, log, class_field=truth_field)
        adjusted, of_new = (
            each.adjusted() if points.strata else each.adjusted(unseen_error=0) for each in (sample, pooled)
        )
        if not _has_intervals(sample, points, log):
            adjusted, of_new = adjusted.without_intervals(), of_new.without_intervals()
        figures, unit = Figures.of(_new_and_rest(matrix)), tr("ha") if ground else tr("pixels")
        for table in _tables(years, matrix, areas, adjusted, of_new, figures, unit):
            log.tabulate(table)
        if years.left_out:
            log.note(tr("Left out, as its age is unknown") + f": {area(years.left_out)} {unit}")
        log.note(independence_note(not placed.has_polygons))
        if report:
            page = _page(years, placed.name, of_new, float(areas[0]), int(matrix.sum()), unit, log)
            add_method(page, int(matrix.sum()), has_design=bool(points.strata))
            command = command_line("accuracy", reference_options, input=path, band=band, report=report)
            outputs.write_text(report, page.finish(log, command))
    (hits, false_alarms), (misses, rest) = _new_and_rest(matrix).tolist()
    new = of_new.areas[0] if ground else Estimate(None, None)
    return AccuracyResult(
        ((hits, false_alarms), (misses, rest)),
        *figures,
        of_new.overall.value,
        *new,
        None,
        None,
        tuple(log.warnings),
        *new,
        of_new.producers[0].value,
        of_new.users[0].value,
        years.period,
        share,
        is_from_another_map,
    )


def _points(features: Features, reference_options: ReferenceOptions, years: YearRaster) -> DrawnPoints:
    """Return the labelled points. A reference that the user made is assumed to be for the raster's years."""
    if not are_drawn(features) and not features.has(FIRST_FIELD):
        dated = [Feature(wkb, [*values, *years.period]) for wkb, values in features.features]
        features = replace(features, features=dated, fields=[*features.fields, FIRST_FIELD, LAST_FIELD])
    points = DrawnPoints.of(
        features, class_field=reference_options.class_field, ignore_values=reference_options.ignore_values
    )
    if not points.first:
        raise points.cannot_answer("\u2013".join(map(str, years.period)))
    return points


def _classes(points: DrawnPoints, years: YearRaster, log: Log) -> Integers:
    """Return each point's true class, as its index in `STRATA`.

    If the labels do not fit the raster's own period, `years` is changed to the period of the points.
    """
    first = _own_year(points.first or 0, years.years)
    last = _own_year(points.last or 0, years.years[::-1])
    own = years.period
    can_show = {first, last} <= set(years.years)
    for period in (own, *[(first, last)] * can_show):
        classes = {label: class_in(label, period, first, last) for label in set(points.labels.tolist()) - {NONE}}
        if None not in classes.values():
            if period != own:
                years.period = period
                log.warn(
                    tr(
                        "The points are for {first} to {last}, so only those years are assessed.",
                        first=first,
                        last=last,
                    )
                )
            return np.array([STRATA.index(classes.get(label) or 0) for label in points.labels.tolist()])
    raise points.cannot_answer(f"{own[0]}\u2013{own[1]}")


def _own_year(year: float, own: Sequence[float]) -> float:
    """Return the raster's year that a year of the points stands for. Up to version 0.3.0 they had no decimals."""
    return year if year in own else next((each for each in own if int(each) == year), year)


def _mapped_classes(
    years: YearRaster, points: Placement, ground: Ground | None, runner: Runner
) -> tuple[Integers, Floats]:
    """Return rows of a point's index and its mapped class, and the mapped area of each class."""
    pairs, areas = [np.zeros((0, 2), np.int64)], np.zeros(len(STRATA))

    def work(window: Window) -> tuple[list[Integers], list[float]]:
        masks, (rows, columns, indices) = years.strata(window), points.pixels(window)
        held = [indices[mask[rows, columns]] for mask in masks]
        found = [np.column_stack([own, np.full(len(own), place)]) for place, own in enumerate(held)]
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
        return found, [float(weights[mask].sum()) for mask in masks]

    def take(_: Window, result: tuple[list[Integers], list[float]]) -> None:
        pairs.extend(result[0])
        areas[:] += result[1]

    runner.run(runner.tiling.windows(years.grid.window, years.panel_columns), work, take)
    return np.concatenate(pairs), areas


def _differing(points: DrawnPoints, pairs: Integers) -> int:
    """Return how many points have another class in this map than in the one that they were drawn from."""
    indices, mapped = pairs.T
    drawn_as = points.map_classes[indices]
    return int(((drawn_as != NONE) & (drawn_as != np.array(STRATA)[mapped])).sum())


def _sample(points: DrawnPoints, truth: Integers, pairs: Integers, areas: Floats) -> StratifiedSample:
    """Return the stratified sample. For points without a sampling design, the map's classes are the strata."""
    (indices, mapped), design = pairs.T, points.strata
    matrices = np.zeros((len(design.areas) if design else len(STRATA), len(STRATA), len(STRATA)), np.int64)
    np.add.at(matrices, (design.of_points[indices] if design else mapped, mapped, truth[indices]), 1)
    if not design:
        return StratifiedSample(matrices, matrices.sum(axis=(1, 2)).tolist(), areas.tolist())
    return StratifiedSample(matrices, design.sizes, design.areas)


def _new_and_rest(matrices: Integers) -> Integers:
    return np.asarray(np.add.reduceat(np.add.reduceat(matrices, [0, 1], -2), [0, 1], -1))


def _has_intervals(sample: StratifiedSample, points: DrawnPoints, log: Log) -> bool:
    matrix = sample.matrices.sum(axis=0)
    is_thin = any(size < 2 for size, own in zip(sample.sizes, sample.areas) if own)
    if is_thin or np.count_nonzero(matrix.sum(axis=0)) < 2:
        log.warn(
            tr("A class is missing from the map or from the reference, so some figures are undefined or say little.")
        )
        return False
    if not points.strata and not matrix[1:, 0].any():
        log.warn(
            tr(
                "No point outside the mapped new land was new, so the interval leaves out what the map missed; "
                "label more points."
            )
        )
    return True


def _tables(
    years: YearRaster,
    matrix: Integers,
    areas: Floats,
    adjusted: Adjusted,
    of_new: Adjusted,
    figures: Figures,
    unit: str,
) -> list[Table]:
    names = stratum_names(*years.period)
    counts: list[list[Cell]] = [[name, *row, sum(row)] for name, row in zip(names, matrix.tolist())]
    of_area = of_new.overall, of_new.producers[0], of_new.users[0]
    return [
        area_table(unit, names, areas.tolist(), adjusted.areas),
        figures_table(tr("Accuracy of the new land against the rest"), of_area, figures._asdict()),
        Table(tr("Error matrix"), [tr("Map (rows) and reference (columns)"), *names, tr("Total")], counts),
    ]


def _page(years: YearRaster, reference: str, of_new: Adjusted, mapped: float, count: int, unit: str, log: Log) -> Page:
    page = Page(tr("Accuracy of urban growth"), years.name, tr("against {name}", name=reference))
    page.cards(
        {
            tr("Estimated new land, {unit}", unit=unit): with_margin(of_new.areas[0], area),
            tr("Mapped new land, {unit}", unit=unit): area(mapped),
            tr("Overall accuracy, of the area"): with_margin(of_new.overall, percent),
            tr("Reference pixels"): grouped(count),
        }
    )
    if years.left_out:
        page.text(tr("Left out, as its age is unknown") + f": {area(years.left_out)} {unit}")
    page.warnings(log)
    for table in log.tables:
        page.table(table)
    return page
