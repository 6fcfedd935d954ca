"""The step that estimates the true area from the labelled points in a city's folder, if they fit the study."""

from __future__ import annotations

import os
from dataclasses import replace

from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs
from ...geodata.rasters.shapes import NONE
from ...geodata.vectors.drawn_points import DrawnPoints, OtherYears, are_drawn
from ...geodata.vectors.features import Features, load
from ...geodata.vectors.kept_strata import kept_strata_of, strata_path
from ..assessing.accuracy import assess_accuracy
from ..assessing.reach_of_points import misfit_of, misfit_of_design
from ..assessing.reference_points import keep_strata_of
from ..engine.monitor import Part
from ..engine.tables import write_csv
from ..engine.tiles import Runner
from ..growth.zones import WHOLE
from ..reports.page import area
from .study import Study


def add_estimate(study: Study) -> None:
    """Give the estimate of the new land, or of one year's built-up land, or else say why the points give none."""
    plan = study.plan
    log = plan.runner.monitor
    if not os.path.isfile(plan.folder.points):
        return
    try:
        points = load(plan.folder.points)
        if not are_drawn(points):
            raise BuiltupError(tr("{name} was not made by 'Draw reference points'.", name=points.name))
        points = _with_strata(points, study)
        if (DrawnPoints.of(points).labels == NONE).all():
            log.note(tr("The reference points have no labels yet."))
            return
        _estimate(points, study)
    except CannotWrite:
        raise
    except BuiltupError as error:
        log.warn(tr("The report has no estimate from the labelled points. {reason}", reason=error))


def _with_strata(points: Features, study: Study) -> Features:
    """Save the strata of points that an earlier release drew, while their map is still there."""
    plan = study.plan
    old_map = plan.folder.present_map()
    if kept_strata_of(points) or not old_map:
        return points
    try:
        keep_strata_of(points, old_map, strata_path(plan.draft.points), Runner(Part(plan.runner.monitor, 0.02)))
    except CannotWrite:
        raise
    except BuiltupError:  # they are from another map; the strata's areas in their fields may still serve
        return points
    return replace(points, path=plan.draft.points)


def _estimate(points: Features, study: Study) -> None:
    plan = study.plan
    log = plan.runner.monitor
    own_log = Part(log, 0.05)
    try:
        found = assess_accuracy(study.main_map, reference=points, monitor=own_log, tiling=plan.runner.tiling)
    except OtherYears as error:
        drawn = DrawnPoints.of(points)
        labelled = [year for year in (drawn.first, drawn.last) if year]
        raise BuiltupError(misfit_of_design(labelled, None, study.years) or error) from None
    if misfit := misfit_of(found, study.years):
        raise BuiltupError(misfit)
    value = found.adjusted_ha
    margin = found.adjusted_ha_ci
    if value is None or not margin:
        raise BuiltupError(tr("There are too few labels for an interval; label more points."))

    last = study.measured.rows[WHOLE][-1]
    words = {"count": sum(map(sum, found.matrix)), "area": area(value), "margin": area(margin)}
    if len(study.years) > 1:
        study.figures.estimated_new_ha = value
        study.figures.estimated_new_ha_ci = margin
        row = {"figure": "new_ha", "year": last.year, "mapped": last.new_since_first}
        sentence = tr(
            "From {count} labelled points, the true new land is estimated at {area} \u00b1 {margin} ha, with 95% "
            "confidence.",
            **words,
        )
    else:
        row = {"figure": "builtup_ha", "year": last.year, "mapped": last.builtup}
        sentence = tr(
            "From {count} labelled points, the true built-up land is estimated at {area} \u00b1 {margin} ha, with 95% "
            "confidence.",
            **words,
        )
    with Outputs() as outputs:
        interval = {"estimate": value, "low": max(value - margin, 0.0), "high": value + margin}
        write_csv(outputs, plan.draft.estimates, [{**row, **interval}])
    study.page.set_certainty(sentence)
    log.note(sentence)
    log.inputs += [(name, words) for name, words in own_log.inputs if name == points.name]
    for text in own_log.warnings:
        log.warn(text)
