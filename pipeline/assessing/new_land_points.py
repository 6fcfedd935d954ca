"""Compares a raster of years with labelled points, and estimates its new land from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.assessing.growth_estimates import GrowthEstimates
from ...core.assessing.growth_labels import class_in, is_builtup_in
from ...core.assessing.stratified import StratifiedSample
from ...core.support.arrays import Floats, Integers
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.shapes import NONE
from ...geodata.results.labelling_form import FIRST_FIELD, LAST_FIELD, REFERENCE_FIELD
from ...geodata.results.years import STRATA, YearRaster
from ...geodata.vectors.drawn_points import DrawnPoints, are_drawn
from ...geodata.vectors.features import Feature, Features, load
from ...geodata.vectors.placement import Placement, on_no_data
from ...geodata.vectors.point_checks import warn_of_hidden_strata
from ..engine.tiles import Runner
from .against_reference import ReferenceOptions
from .against_years import match_period
from .new_land_report import Assessment, new_and_rest
from .reach_of_points import covered_share


def assess_at_points(
    years: YearRaster, options: ReferenceOptions, other: YearRaster | None, ground: Ground | None, runner: Runner
) -> Assessment:
    """Estimate the area and the accuracy of new land from the labelled points of `options`."""
    log = runner.monitor
    points = _points(load(options.reference or ""), options, years)
    placed = points.on(years.grid, log)
    truth = _classes(points, years, log)
    pairs, areas = _mapped_classes(years, placed, ground, runner)
    if not len(pairs):
        raise on_no_data(placed.name)
    sample = _sample(points, truth, pairs, areas)
    is_from_another_map = points.warn_of_another_map(_differing(points, pairs), log)
    share = covered_share(points.features, sample, years, float(areas.sum()), runner) if points.strata else None
    if not points.strata:
        by_class = sample.matrices.sum(axis=(0, 2)).tolist()
        warn_of_hidden_strata(
            points.features, years.grid, by_class, log, class_field=options.class_field or REFERENCE_FIELD
        )
    pooled = replace(sample, matrices=new_and_rest(sample.matrices))
    adjusted, of_new = (
        each.adjusted() if points.strata else each.adjusted(unseen_error=0) for each in (sample, pooled)
    )
    growth = _growth(points, pairs[:, 0], years)
    if not _has_intervals(sample, points, log):
        adjusted = adjusted.without_intervals()
        of_new = of_new.without_intervals()
        growth = None
    if other:
        match_period(years, other, log)
    return Assessment(
        placed.name,
        sample,
        areas,
        adjusted,
        of_new,
        _paired(other, placed, pairs, truth, runner) if other else Tally(2),
        is_points=not placed.has_polygons,
        design=points.strata,
        covered_share=share,
        growth=growth,
        is_from_another_map=is_from_another_map,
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
    first, last = _labelled_years(points, years)
    own = years.period
    can_show = {first, last} <= set(years.years)
    for period in (own, *[(first, last)] * can_show):
        classes = {label: class_in(label, period, first, last) for label in set(points.labels.tolist()) - {NONE}}
        if None not in classes.values():
            if period != own:
                years.period = period
                log.warn(
                    tr(
                        "The points are for {first} to {last}, so only those years are assessed. Draw new points to "
                        "assess the whole map.",
                        first=first,
                        last=last,
                    )
                )
            return np.array([STRATA.index(classes.get(label) or 0) for label in points.labels.tolist()])
    raise points.cannot_answer(f"{own[0]}\u2013{own[1]}")


def _labelled_years(points: DrawnPoints, years: YearRaster) -> tuple[float, float]:
    return _own_year(points.first or 0, years.years), _own_year(points.last or 0, years.years[::-1])


def _own_year(year: float, own: Sequence[float]) -> float:
    """Return the raster's year that a year of the points stands for. Up to version 0.3.0 they had no decimals."""
    return year if year in own else next((each for each in own if int(each) == year), year)


def _mapped_classes(
    years: YearRaster, points: Placement, ground: Ground | None, runner: Runner
) -> tuple[Integers, Floats]:
    """Return rows of a point's index and its mapped class, and the mapped area of each class."""
    pairs = [np.zeros((0, 2), np.int64)]
    areas = np.zeros(len(STRATA))

    def work(window: Window) -> tuple[list[Integers], list[float]]:
        masks = years.strata(window)
        (rows, columns, indices) = points.pixels(window)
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
    (indices, mapped) = pairs.T
    design = points.strata
    matrices = np.zeros((len(design.areas) if design else len(STRATA), len(STRATA), len(STRATA)), np.int64)
    np.add.at(matrices, (design.of_points[indices] if design else mapped, mapped, truth[indices]), 1)
    if not design:
        return StratifiedSample(matrices, matrices.sum(axis=(1, 2)).tolist(), areas.tolist())
    return StratifiedSample(matrices, design.sizes, design.areas)


def _growth(points: DrawnPoints, indices: Integers, years: YearRaster) -> GrowthEstimates | None:
    """Estimate both years' areas and their ratio from the points that lie on the map."""
    if not points.strata:
        return None
    labelled = _labelled_years(points, years)
    labels = points.labels[indices].tolist()
    first, last = (np.array([is_builtup_in(label, year, *labelled) for label in labels], bool) for year in years.period)
    return GrowthEstimates.of(points.strata.of_points[indices], first, last, points.strata.sizes, points.strata.areas)


def _paired(other: YearRaster, placed: Placement, pairs: Integers, truth: Integers, runner: Runner) -> Tally:
    """Return the tally of the new land of two maps, at the points that lie on both."""
    second = dict(_mapped_classes(other, placed, None, runner)[0].tolist())
    shared = pairs[np.isin(pairs[:, 0], list(second))]
    theirs = np.array([second[index] for index in shared[:, 0].tolist()], np.int64)
    return Tally.of([shared[:, 1] == 0, theirs == 0], truth[shared[:, 0]] == 0)


def _has_intervals(sample: StratifiedSample, points: DrawnPoints, log: Log) -> bool:
    matrix = sample.matrices.sum(axis=0)
    is_thin = any(size < 2 for size, own in zip(sample.sizes, sample.areas) if own)
    if is_thin or np.count_nonzero(matrix.sum(axis=0)) < 2:
        log.warn(
            tr(
                "A class is missing from the map or from the reference, so some figures are undefined or say "
                "little. Use a reference with both classes."
            )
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
