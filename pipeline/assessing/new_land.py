"""Estimates the area of new built-up land and its interval, from a raster of years and a reference."""

from __future__ import annotations

import os
from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np

from ...core.assessing.accuracy import Estimate, Figures
from ...core.assessing.stratified import StratifiedSample
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.ground import Ground
from ...geodata.results.years import STRATA, YearRaster, losses_path
from ...geodata.vectors.features import path_of
from ..engine.record import command_line
from ..engine.tiles import Runner
from ..reports.numbers import area
from .accuracy_report import add_method
from .against_reference import ReferenceOptions, independence_note, no_reference
from .against_years import count_pixels, fit_period, match_period, open_beside
from .new_land_points import assess_at_points
from .new_land_report import Assessment, all_tables, new_and_rest, new_land_page, paper_tables
from .result import AccuracyResult


def assess_new_land(
    path: PathLike,
    report: PathLike | None,
    other_map: PathLike | None,
    reference_options: ReferenceOptions,
    runner: Runner,
    *,
    band: int | None = None,
    other_band: int | None = None,
) -> AccuracyResult:
    """Estimate the new land of a raster of years. The accuracies are those of new land against the rest."""
    _check_reference(reference_options)
    log = runner.monitor
    with ExitStack() as files:
        years = files.enter_context(closing(YearRaster(path, log, band=band)))
        years.look_over(log)
        other = (
            open_beside(other_map, years, files, log, band=other_band, parameter="OTHER_BAND") if other_map else None
        )
        rasters = [os.fspath(each) for each in (path, other_map, reference_options.reference_raster) if each]
        inputs = [*years.header.files, *rasters, *map(losses_path, rasters), path_of(reference_options.reference)]
        outputs = files.enter_context(Outputs(inputs))
        outputs.reserve(report)
        ground = years.ground(log)
        if reference_options.reference_raster:
            if reference_options.ignore_values:
                log.warn(tr("IGNORE_VALUES is not used with a reference of years. Make those values no data in it."))
            reference = open_beside(
                reference_options.reference_raster,
                years,
                files,
                log,
                band=reference_options.reference_band,
                parameter="REFERENCE_BAND",
            )
            found = _against_raster(years, reference, other, ground, runner)
        else:
            found = assess_at_points(years, reference_options, other, ground, runner)
        if other and not found.paired.pixels:
            log.warn(
                tr(
                    "{name} has no data under the reference, so the maps cannot be tested. Use one that covers the "
                    "whole area.",
                    name=other.name,
                )
            )
        unit = tr("ha") if ground else tr("pixels")
        for table in all_tables(found, years, other, unit):
            log.tabulate(table)
        if years.left_out:
            log.note(tr("Left out, as its age is unknown") + f": {area(years.left_out)} {unit}")
        log.note(independence_note(found.is_points))
        if report:
            page = new_land_page(found, years, other, unit)
            add_method(page, int(found.matrix.sum()), has_design=bool(found.design))
            command = command_line(
                "accuracy",
                reference_options,
                input=path,
                band=band,
                other_map=other_map,
                other_band=other_band,
                report=report,
            )
            outputs.write_text(report, page.finish(log, command))
    matrix = new_and_rest(found.matrix)
    (hits, false_alarms), (misses, rest) = matrix.tolist()
    new = found.of_new.areas[0] if ground else Estimate(None, None)
    return AccuracyResult(
        ((hits, false_alarms), (misses, rest)),
        *Figures.of(matrix),
        found.of_new.overall.value,
        *new,
        *found.paired.test(0, 1),
        tuple(log.warnings),
        *new,
        found.of_new.producers[0].value,
        found.of_new.users[0].value,
        years.period,
        found.covered_share,
        found.is_from_another_map,
        found.growth if ground else None,
        paper_tables(found, years, unit) if found.design else (),
    )


def _check_reference(options: ReferenceOptions) -> None:
    if options.reference is None and not options.reference_raster:
        raise no_reference()
    if options.reference is not None and options.reference_raster:
        raise BuiltupError(tr("There are two references; give either REFERENCE or REFERENCE_RASTER."))
    if options.builtup_values:
        raise BuiltupError(
            tr(
                "A raster of years is assessed by years, or by the classes 2 for new, 1 for built before and 0 for "
                "not built; leave BUILTUP_VALUES empty."
            )
        )


def _against_raster(
    years: YearRaster, reference: YearRaster, other: YearRaster | None, ground: Ground | None, runner: Runner
) -> Assessment:
    """Compare all pixels. They are no sample, so there are no intervals."""
    fit_period(years, reference, runner.monitor)
    if other:
        match_period(years, other, runner.monitor)
    matrix, areas, paired, *_ = count_pixels(years, reference, other, ground, runner)
    by_stratum = np.eye(len(STRATA), dtype=np.int64)[:, :, None] * matrix
    sample = StratifiedSample(by_stratum, matrix.sum(axis=1).tolist(), areas.tolist())
    pooled = replace(sample, matrices=new_and_rest(sample.matrices))
    adjusted, of_new = (each.adjusted().without_intervals() for each in (sample, pooled))
    return Assessment(reference.name, sample, areas, adjusted, of_new, paired, is_points=False)
