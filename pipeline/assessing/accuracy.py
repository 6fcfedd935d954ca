"""How good a map is: its error matrix, its estimated area, and its test against another map."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from typing import Any

from ...core.assessing.accuracy import Adjusted, Estimate, Figures, Tally
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import holds_years
from ...geodata.vectors.placement import on_no_data
from ...geodata.vectors.reference import Reference
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import only
from ..engine.tile_classes import Amount, with_no_data
from ..engine.tiles import Runner, Tiling
from ..reports.preview import Preview
from .accuracy_report import Findings, accuracy_report, accuracy_tables
from .against_reference import Checking, independence_note, labelled_among, no_reference, score
from .new_land import assess_new_land
from .result import AccuracyResult


@dataclass
class _Counts:
    builtup: Amount = field(default_factory=Amount)
    other: Amount = field(default_factory=Amount)
    own: Tally = field(default_factory=lambda: Tally(1))
    paired: Tally = field(default_factory=lambda: Tally(2))
    on_no_data: int = 0

    def add(self, more: _Counts) -> None:
        self.builtup.add(more.builtup)
        self.other.add(more.other)
        self.own.add(more.own)
        self.paired.add(more.paired)
        self.on_no_data += more.on_no_data


@monitored
def assess_accuracy(
    builtup_map: PathLike,
    report: PathLike | None = None,
    other_map: PathLike | None = None,
    *,
    band: int | None = None,
    other_band: int | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> AccuracyResult:
    """Return a map's accuracy against `reference` features or a `reference_raster`, given with the class options."""
    checking, runner = only(Checking, options), Runner(monitor, tiling)
    if holds_years(builtup_map, band):
        return assess_new_land(builtup_map, report, other_map, checking, runner, band=band)
    log = runner.monitor
    with ExitStack() as files:
        mapped = files.enter_context(closing(BuiltupMap(builtup_map, log, band=band)))
        other = (
            files.enter_context(
                closing(BuiltupMap(other_map, log, mapped.grid, band=other_band, parameter="OTHER_BAND"))
            )
            if other_map
            else None
        )
        reference = checking.open(mapped.grid, mapped.panel_columns, log)
        if reference is None:
            raise no_reference()
        files.callback(reference.close)
        outputs = files.enter_context(
            Outputs([*mapped.header.files, *reference.files, *(other.header.files if other else ())])
        )
        outputs.reserve(report)

        ground, preview = mapped.ground(log), Preview(mapped.grid.window) if report else None
        counts = _count(mapped, other, reference, ground, preview, runner)
        findings = _findings(counts, mapped, other, reference, ground is not None, log)
        for table in accuracy_tables(findings):
            log.tabulate(table)
        log.note(independence_note(reference.is_points))
        if report and preview:
            command = command_line(
                "accuracy",
                checking,
                input=builtup_map,
                band=band,
                other_map=other_map,
                other_band=other_band,
                report=report,
            )
            outputs.write_text(report, accuracy_report(findings, preview, log, command))
    area = findings.adjusted.areas[0] if ground else Estimate(None, None)
    (hits, false_alarms), (misses, rejections) = findings.matrix.tolist()
    return AccuracyResult(
        ((hits, false_alarms), (misses, rejections)),
        *findings.figures,
        findings.adjusted.overall.value,
        *area,
        *counts.paired.test(0, 1),
        tuple(log.warnings),
    )


def _count(
    mapped: BuiltupMap,
    other: BuiltupMap | None,
    reference: Reference,
    ground: Ground | None,
    preview: Preview | None,
    runner: Runner,
) -> _Counts:
    def work(window: Window) -> _Counts:
        (builtup, valid), truth = mapped.read(window), reference.at(window)
        if preview:
            preview.add(window, map=with_no_data(builtup, valid))
        town, rest = Amount.of_each([builtup, valid & ~builtup], window, ground)
        counts = _Counts(town, rest)
        counts.own, counts.on_no_data = score(truth, [builtup], valid), labelled_among(truth, ~valid)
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
            tr("A class is missing from the map or from the reference, so some figures are undefined or say little.")
        )
    if other and not counts.paired.pixels:
        log.warn(tr("{name} has no data under the reference, so the maps cannot be tested.", name=other.name))
    areas = [amount.hectares if has_areas else float(amount.pixels) for amount in (counts.builtup, counts.other)]
    return Findings(
        mapped.name,
        reference.name,
        reference.is_points,
        matrix,
        Figures.of(matrix),
        areas,
        tr("ha") if has_areas else tr("pixels"),
        Adjusted.of(matrix, areas) if matrix.sum(axis=0).all() else Adjusted.of(matrix, areas).without_intervals(),
        skipped,
        (other.name, counts.paired) if other else None,
    )
