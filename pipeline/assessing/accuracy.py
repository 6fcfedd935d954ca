"""Assesses a map's accuracy: its error matrix, its estimated area, and a test against a second map."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import dataclass, field

from ...core.assessing.accuracy import Adjusted, Estimate, Figures, Tally
from ...core.assessing.stratified import StratifiedSample
from ...core.support.log import Table
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import NEW, holds_years
from ...geodata.vectors.drawn_points import DrawnPoints
from ...geodata.vectors.drawn_reference import DrawnReference
from ...geodata.vectors.features import Vector
from ...geodata.vectors.placement import Placement, on_no_data
from ...geodata.vectors.point_checks import warn_of_hidden_strata
from ...geodata.vectors.reference import FeatureReference, Reference
from ...geodata.vectors.samples import ClassValues
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import options_of
from ..engine.tile_classes import Amount, with_no_data
from ..engine.tiles import Runner, Tiling
from ..reports.preview import Preview
from .accuracy_report import Findings, accuracy_report, accuracy_tables
from .against_reference import AtPoints, ReferenceOptions, independence_note, labelled_among, no_reference, score
from .design_tables import classes_table, design_table, shares_table, strata_names
from .new_land import assess_new_land
from .reach_of_points import covered_share
from .result import AccuracyResult

_ENOUGH_POINTS = 100


@dataclass
class _Counts:
    builtup: Amount = field(default_factory=Amount)
    other: Amount = field(default_factory=Amount)
    own: Tally = field(default_factory=lambda: Tally(1))
    paired: Tally = field(default_factory=lambda: Tally(2))
    at_points: AtPoints = field(default_factory=AtPoints)
    on_no_data: int = 0

    def add(self, more: _Counts) -> None:
        self.builtup.add(more.builtup)
        self.other.add(more.other)
        self.own.add(more.own)
        self.paired.add(more.paired)
        self.at_points.add(more.at_points)
        self.on_no_data += more.on_no_data


@monitored
def assess_accuracy(
    builtup_map: PathLike,
    report: PathLike | None = None,
    other_map: PathLike | None = None,
    *,
    reference: Vector | None = None,
    reference_raster: PathLike | None = None,
    class_field: str | None = None,
    builtup_values: ClassValues = None,
    ignore_values: ClassValues = None,
    year: int | None = None,
    band: int | None = None,
    reference_band: int | None = None,
    other_band: int | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> AccuracyResult:
    """Assess a map against a reference, and estimate its built-up area with a 95% confidence interval.

    Returns the error matrix, the accuracies and the area. The only file that it writes is the HTML `report`, if given.

    - `builtup_map`: a map (1 built-up, 0 other), or a raster of the year first built-up, whose new land is assessed.
    - `other_map`: a second map. McNemar's test says whether it is better or worse than the first.
    - `reference`: points or polygons whose true class is known. Points from `draw_sample` need no class options, and
      may have been drawn from any map of the area.
    - `reference_raster`: true classes on any grid, instead of `reference`. For a raster of years, it and `other_map`
      are rasters of years too.
    - `class_field`, `builtup_values`, `ignore_values`: the reference's class field, the values that mean built-up (by
      default 1), and the values to leave out.
    - `year`: the year of the map, if the map does not record it and the points were labelled for two years.
    - `band`, `reference_band`, `other_band`: the band to read, from 1, of a raster that has one for each year.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    reference_options = options_of(
        ReferenceOptions,
        reference=reference,
        reference_raster=reference_raster,
        class_field=class_field,
        builtup_values=builtup_values,
        ignore_values=ignore_values,
        reference_band=reference_band,
    )
    runner = Runner(monitor, tiling)
    if holds_years(builtup_map, band):
        if year:
            runner.monitor.warn(
                tr("YEAR is not used, as a raster of years is assessed by its new land. Give the map of one year.")
            )
        return assess_new_land(
            builtup_map, report, other_map, reference_options, runner, band=band, other_band=other_band
        )
    log = runner.monitor
    with ExitStack() as files:
        mapped = files.enter_context(closing(BuiltupMap(builtup_map, log, band=band)))
        other = None
        if other_map:
            other = BuiltupMap(other_map, log, mapped.grid, band=other_band, parameter="OTHER_BAND")
            files.callback(other.close)
        for each in filter(None, (mapped, other)):
            each.look_over(log)
        map_year = (
            year or year_of_map(mapped.header, band) or _likelier_year(mapped, reference_options.drawn_points(), log)
        )
        truth = reference_options.open(mapped.grid, mapped.panel_columns, log, year=map_year)
        if truth is None:
            raise no_reference()
        files.callback(truth.close)
        guarded_outputs = Outputs([*mapped.header.files, *truth.files, *(other.header.files if other else ())])
        outputs = files.enter_context(guarded_outputs)
        outputs.reserve(report)

        ground = mapped.ground(log)
        preview = Preview(mapped.grid.window) if report else None
        counts = _count(mapped, other, truth, ground, preview, runner)
        findings = _findings(counts, mapped, other, truth, ground is not None, log)
        if isinstance(truth, FeatureReference) and truth.is_points:
            by_class = findings.matrix.sum(axis=1).tolist()
            warn_of_hidden_strata(truth.features, mapped.grid, by_class, log, class_field=truth.class_field)
        is_from_another_map = counts.at_points.are_from_another_map(truth, log)
        share = None
        design: list[Table] = []
        if isinstance(truth, DrawnReference) and (sample := counts.at_points.sample(truth)):
            share = covered_share(truth.points.features, sample, mapped, sum(findings.mapped_areas), runner)
            design = _design_tables(truth, sample, findings)
        for table in accuracy_tables(findings):
            log.tabulate(table)
        log.note(independence_note(truth.is_points))
        if report and preview:
            command = command_line(
                "accuracy",
                reference_options,
                input=builtup_map,
                year=year,
                band=band,
                other_map=other_map,
                other_band=other_band,
                report=report,
            )
            outputs.write_text(report, accuracy_report(findings, design, preview, log, command))
    area = findings.adjusted.areas[0] if ground else Estimate(None, None)
    (hits, false_alarms), (misses, rejections) = findings.matrix.tolist()
    reference_years = (truth.year,) if isinstance(truth, DrawnReference) and truth.year else ()
    return AccuracyResult(
        ((hits, false_alarms), (misses, rejections)),
        *findings.figures,
        findings.adjusted.overall.value,
        *area,
        *counts.paired.test(0, 1),
        tuple(log.warnings),
        adjusted_producers=findings.adjusted.producers[0].value,
        adjusted_users=findings.adjusted.users[0].value,
        years=reference_years,
        covered_share=share,
        is_from_another_map=is_from_another_map,
        design_tables=design,
    )


def _design_tables(reference: DrawnReference, sample: StratifiedSample, findings: Findings) -> list[Table]:
    names = [tr("Built-up"), tr("Not built-up")]
    points = reference.points
    of_strata = strata_names(points.first, points.last) if points.first and points.last else {1: names[0], 0: names[1]}
    design = [design_table(points.strata, of_strata, findings.unit)] if points.strata else []
    return [*design, shares_table(sample, names), classes_table(findings.adjusted, names)]


def _likelier_year(mapped: BuiltupMap, points: DrawnPoints | None, log: Monitor) -> float | None:
    """Guess the year of an undated map from points that were labelled for two years.

    It is their last year if the map shows most of their new land as built-up, and otherwise their first.
    """
    if not (points and points.first):
        return None
    placed = Placement(points.features, mapped.grid, points.map_classes.tolist())
    is_new = placed.point_values == NEW
    new_pixels = zip(placed.point_rows[is_new].tolist(), placed.point_columns[is_new].tolist())
    pixels = list(new_pixels)[:_ENOUGH_POINTS]
    built = sum(mapped.read(Window(row, column, 1, 1)).builtup.item() for row, column in pixels)
    year = points.last if 2 * built >= len(pixels) else points.first
    log.warn(
        tr(
            "The points are for {first} and {last}, and {name} does not record its year. It is taken to be of "
            "{year}, which it matches better; set YEAR if that is wrong.",
            first=points.first,
            last=points.last,
            name=mapped.name,
            year=year,
        )
    )
    return year


def _count(
    mapped: BuiltupMap,
    other: BuiltupMap | None,
    reference: Reference,
    ground: Ground | None,
    preview: Preview | None,
    runner: Runner,
) -> _Counts:
    def work(window: Window) -> _Counts:
        (builtup, valid) = mapped.read(window)
        truth = reference.at(window)
        if preview:
            preview.add(window, map=with_no_data(builtup, valid))
        built, rest = Amount.of_each([builtup, valid & ~builtup], window, ground)
        counts = _Counts(built, rest)
        counts.own = score(truth, [builtup], valid)
        counts.on_no_data = labelled_among(truth, ~valid)
        counts.at_points = AtPoints.of(truth, [builtup], valid)
        if other and truth.is_builtup.size:
            second = other.read(window)
            counts.paired = score(truth, [builtup, second.builtup], valid & second.valid)
        return counts

    total = _Counts()
    if other:
        other.expect_panels(mapped.panel_columns)
    runner.run(runner.tiling.windows(mapped.grid.window, mapped.panel_columns), work, lambda _, more: total.add(more))
    return total


def _findings(
    counts: _Counts, mapped: BuiltupMap, other: BuiltupMap | None, reference: Reference, has_areas: bool, log: Monitor
) -> Findings:
    skipped = {tr("Reference pixels on no data"): counts.on_no_data, **reference.finish()}
    if not counts.own.pixels:
        raise on_no_data(reference.name)
    matrix = counts.own.matrices[0]
    if not (matrix.sum(axis=0).all() and matrix.sum(axis=1).all()):
        log.warn(
            tr(
                "A class is missing from the map or from the reference, so some figures are undefined or say "
                "little. Use a reference with both classes."
            )
        )
    if other and not counts.paired.pixels:
        log.warn(
            tr(
                "{name} has no data under the reference, so the maps cannot be tested. Use one that covers the "
                "whole area.",
                name=other.name,
            )
        )
    areas = [amount.hectares if has_areas else float(amount.pixels) for amount in (counts.builtup, counts.other)]
    sample = counts.at_points.sample(reference)
    adjusted = sample.adjusted() if sample else Adjusted.of(matrix, areas)
    return Findings(
        mapped.name,
        reference.name,
        reference.is_points,
        matrix,
        Figures.of(matrix),
        areas,
        tr("ha") if has_areas else tr("pixels"),
        adjusted if matrix.sum(axis=0).all() else adjusted.without_intervals(),
        skipped,
        (other.name, counts.paired) if other else None,
        sample is not None,
    )
