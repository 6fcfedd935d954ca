"""The step that estimates the true area from the labelled points in a city's folder, if they fit the study."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace

from ...core.assessing.accuracy import Estimate
from ...core.assessing.growth_estimates import GrowthEstimates, Interval
from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.log import Table
from ...core.support.messages import tr
from ...geodata.rasters.shapes import NONE
from ...geodata.vectors.drawn_points import DrawnPoints, OtherYears, are_drawn
from ...geodata.vectors.features import Features, load
from ...geodata.vectors.kept_strata import kept_strata_of, strata_path
from ..assessing.accuracy import assess_accuracy
from ..assessing.accuracy_report import add_method
from ..assessing.reach_of_points import misfit_of, misfit_of_design
from ..assessing.reference_points import keep_strata_of
from ..assessing.result import AccuracyResult
from ..engine.monitor import Part as PartOfJob
from ..engine.tiles import Runner
from ..growth.report import key_figures
from ..growth.sdg_report import SDG_ESTIMATE, has_sdg_ratio
from ..growth.zones import WHOLE
from ..reports.numbers import area
from ..reports.page import Part
from .estimates import Estimated, write_estimates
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
            log.announce(tr("The reference points have no labels yet."))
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
        keep_strata_of(points, old_map, strata_path(plan.draft.points), Runner(PartOfJob(plan.runner.monitor, 0.02)))
    except CannotWrite:
        raise
    except BuiltupError:  # they are from another map; the strata's areas in their fields may still serve
        return points
    return replace(points, path=plan.draft.points)


def _estimate(points: Features, study: Study) -> None:
    plan = study.plan
    log = plan.runner.monitor
    own_log = PartOfJob(log, 0.05)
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

    estimates = _estimates(found, study)
    write_estimates(plan.draft.estimates, estimates)
    count = sum(map(sum, found.matrix))
    words = {"count": count, "area": area(value), "margin": area(margin)}
    if len(study.years) > 1:
        study.figures.estimated_new_ha = value
        study.figures.estimated_new_ha_ci = margin
        sentence = tr(
            "From {count} labelled points, the true new land is estimated at {area} \u00b1 {margin} ha, with 95% "
            "confidence.",
            **words,
        )
    else:
        sentence = tr(
            "From {count} labelled points, the true built-up land is estimated at {area} \u00b1 {margin} ha, with 95% "
            "confidence.",
            **words,
        )
    log.note(sentence)
    study.page.set_certainty(sentence, is_first=True)
    _add_section(study, estimates, found, count)
    log.inputs += [(name, words) for name, words in own_log.inputs if name == points.name]
    for text in own_log.warnings:
        log.warn(text)


def _estimates(found: AccuracyResult, study: Study) -> list[Estimated]:
    """Return each figure that the points can estimate."""
    first = study.measured.rows[WHOLE][0]
    last = study.measured.rows[WHOLE][-1]
    main = Interval.of_area(Estimate(found.adjusted_ha, found.adjusted_ha_ci))
    figures: list[tuple[str, float, float | None, Interval | None]] = []
    if first is last:
        figures.append(("builtup_ha", last.year, last.builtup, main))
    else:
        growth = found.growth or GrowthEstimates(None, None, None)
        years = last.year - first.year
        figures.append(("builtup_ha", first.year, first.builtup, growth.first))
        figures.append(("builtup_ha", last.year, last.builtup, growth.last))
        figures.append(("new_ha", last.year, last.new_since_first, main))
        figures.append(("annual_rate", last.year, last.rate_since_first, growth.annual_rate(years)))
        if has_sdg_ratio(last) and last.population_rate_since_first:
            ratio = growth.sdg_ratio(years, last.population_rate_since_first)
            figures.append(("lcrpgr_2021", last.year, last.lcrpgr_2021_since_first, ratio))
    return [Estimated(name, year, mapped, interval) for name, year, mapped, interval in figures if interval]


def _add_section(study: Study, estimates: Sequence[Estimated], found: AccuracyResult, count: int) -> None:
    """Put the estimates on the first screen, and add the section that a reviewer looks for."""
    page = study.page
    cards = key_figures(study.measured)
    remarks = dict.fromkeys(cards, tr("As mapped"))
    for each in estimates:
        cards[each.label] = each.written(each.interval.value)
        remarks[each.label] = tr("{range}; mapped {mapped}", range=each.range, mapped=each.written(each.mapped))
        if each.figure == "lcrpgr_2021":
            with page.place(SDG_ESTIMATE):
                page.text(
                    tr(
                        "From the labelled points, the ratio is estimated at {ratio} ({range}). The figures below are "
                        "as mapped.",
                        ratio=cards[each.label],
                        range=each.range,
                    )
                )
    page.cards(cards, remarks)
    rows = [
        [each.label, each.written(each.mapped), each.written(each.interval.value), each.range] for each in estimates
    ]
    header = [tr("Figure"), tr("As mapped"), tr("Estimated"), tr("95% interval")]
    with page.part(Part.ACCURACY, first=True):
        page.heading(tr("Estimates from labelled points"))
        page.text(tr("Quote these estimates. The other figures of this report are as mapped, with the map's errors."))
        for table in [Table(tr("Mapped and estimated figures"), header, rows), *found.design_tables]:
            page.table(table)
        add_method(page, count, has_design=True)
        page.method(tr("The points were labelled by the user of the plugin, whose panel shows each year's images."))
        if any(each.figure == "annual_rate" for each in estimates):
            page.method(tr("The rates are estimated from the ratio of the two areas. Populations count as exact."))
    page.limit(tr("The intervals hold the error of sampling, and not errors in the labels."))
