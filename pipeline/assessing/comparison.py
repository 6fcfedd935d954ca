"""Runs every method that an image and its samples allow, in one reading of the image."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

from ...core.assessing.accuracy import Figures
from ...core.spectra.bands import Sensor, all_roles
from ...core.spectra.quality import DEFAULT_FLAGS, Flag
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.source import VITAL, Units
from ...geodata.results import provenance
from ...geodata.results.raster_writer import MAP, NO_DATA, Content, RasterWriter
from ...geodata.vectors.drawn_reference import DrawnReference
from ...geodata.vectors.features import Vector, load
from ...geodata.vectors.reference import Reference
from ...geodata.vectors.samples import ClassValues
from ..engine.monitor import Monitor, monitored
from ..engine.record import as_plain, command_line
from ..engine.scene import Scene, open_scene, warn_if_uncalibrated
from ..engine.settings import ImageOptions, SampleOptions, settings_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from ..reports.preview import Preview
from .against_reference import ReferenceOptions
from .comparison_report import comparison_report, ranking_table
from .contenders import Contenders, Entry
from .every_method import Counts, apply_all


@dataclass(frozen=True)
class CompareOptions:
    """The reference takes the samples' class options, unless it has its own."""

    reference: Any = None
    reference_raster: PathLike | None = None
    reference_field: str | None = None
    reference_values: ClassValues = None
    as_published: bool = False
    bare_values: ClassValues = None
    reference_band: int | None = None

    def checking(self, training: SampleOptions) -> ReferenceOptions:
        field = self.reference_field or training.class_field
        values = self.reference_values or training.builtup_values
        return ReferenceOptions(
            self.reference, self.reference_raster, field, values, training.ignore_values, self.reference_band
        )


@dataclass(frozen=True)
class ComparisonResult:
    """`rows` are those of the table: one for each method, best first where there is a reference."""

    output: str
    rows: Sequence[Row]
    warnings: tuple[str, ...]


@monitored
def compare_methods(
    image: PathLike,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    output_folder: PathLike | None = None,
    reference: Vector | None = None,
    reference_raster: PathLike | None = None,
    reference_field: str | None = None,
    reference_values: ClassValues = None,
    reference_band: int | None = None,
    as_published: bool = False,
    bare_values: ClassValues = None,
    samples: Vector | None = None,
    class_field: str | None = None,
    builtup_values: ClassValues = None,
    ignore_values: ClassValues = None,
    dense_samples: Vector | None = None,
    sensor: Sensor | int | str = Sensor.DETECT,
    units: Units | int | str = Units.DETECT,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = True,
    cloud_flags: Sequence[Flag | int | str] = DEFAULT_FLAGS,
    dark_object: bool = False,
    pansharpen: bool = False,
    area: Vector | None = None,
    fit_area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> ComparisonResult:
    """Write how many methods call each pixel built-up, and return their areas and, with a reference, their ranks.

    `output_folder` gets the map of each method.
    """
    given, runner = locals(), Runner(monitor, tiling)
    reading, training = settings_of(ImageOptions, given), settings_of(SampleOptions, given)
    comparing = settings_of(CompareOptions, given)
    log = runner.monitor
    source = reading.source(image, log)
    warn_if_uncalibrated(source, log)
    source.require(VITAL)
    with ExitStack() as files:
        roles = source.usable(all_roles, log)
        scene = files.enter_context(open_scene(source, roles, reading, runner))
        truth = comparing.checking(training).open(
            scene.image.grid,
            scene.image.panel_columns,
            log,
            comparing.bare_values,
            year=int(source.date[:4]) if source.date[:4].isdigit() else None,
        )
        if truth:
            files.callback(truth.close)
        if isinstance(truth, DrawnReference) and truth.points.first and not source.date:
            log.warn(
                tr("The image has no date, so it is taken to be of {year}, the points' last year.", year=truth.year)
            )
        outputs = files.enter_context(scene.outputs(training.samples, *(truth.files if truth else ())))
        writer = scene.writer(outputs, output, Content(["methods that agree"], "uint8", NO_DATA))
        outputs.reserve(table, report)

        contenders = Contenders(scene, _own_classes(training, comparing, log), files)
        entries, left_out = contenders.fit(comparing.as_published)
        preview = Preview(scene.extent) if report else None
        own_maps = _open_own_maps(scene, entries, output_folder, outputs, files) if output_folder else []
        counts = apply_all(scene, contenders.survey, entries, truth, writer, preview, own_maps)
        skipped = _skipped(counts, truth, log) if truth else {}
        if comparing.bare_values and not counts.bare[-1]:
            log.warn(tr("No scored reference pixel has one of the BARE_VALUES; check them."))
        rows = _rows(entries, counts, truth, scene.ground is not None) + left_out
        log.tabulate(ranking_table(rows))
        if table:
            write_csv(outputs, table, rows)
        if report and preview:
            command = command_line(
                "compare",
                reading,
                training,
                comparing,
                input=image,
                output=output,
                table=table,
                report=report,
                output_folder=output_folder,
            )
            is_points = truth.is_points if truth else None
            outputs.write_text(report, comparison_report(source, rows, skipped, is_points, preview, log, command))
    return ComparisonResult(os.fspath(output), rows, tuple(log.warnings))


def _open_own_maps(
    scene: Scene, entries: Sequence[Entry], folder: PathLike, outputs: Outputs, files: ExitStack
) -> list[RasterWriter]:
    writers = []
    for entry in entries:
        writer = files.enter_context(scene.writer(outputs, os.path.join(folder, f"{entry.key}_builtup.tif"), MAP))
        of_method = provenance.of_method(entry.method.name, as_plain(entry.method), as_plain(entry.as_run))
        writer.set_metadata({**scene.metadata("map"), **of_method})
        writers.append(writer)
    return writers


def _own_classes(training: SampleOptions, comparing: CompareOptions, log: Log) -> SampleOptions:
    """Return the training without class options that were meant for the reference alone."""
    if training.samples is None or (comparing.reference is None and not comparing.reference_raster):
        return training
    samples = load(training.samples)
    if training.class_field and (samples.has(training.class_field) or comparing.reference_field):
        return replace(training, samples=samples)
    log.note(tr("{name} has no class field, so all of its features are built-up.", name=samples.name))
    return SampleOptions(samples)


def _skipped(counts: Counts, reference: Reference, log: Log) -> dict[str, int]:
    skipped = {
        tr("Reference pixels on no data"): counts.on_no_data,
        tr("Reference pixels used for training or for a threshold"): counts.in_training,
        **reference.finish(),
    }
    for reason, count in skipped.items():
        log.note(f"{reason}: {count:,}")
    if isinstance(reference, DrawnReference):
        if reference.points.strata:
            log.note(
                tr("The accuracies are of the area: each point is weighted by the stratum that it was drawn from.")
            )
        else:
            log.warn(
                tr("These points do not carry their strata, so the accuracies are of the sample, and not of the area.")
            )
        if reference.points.first:
            log.note(tr("The points are read for {year}.", year=reference.year))
    if not counts.tally.pixels:
        log.warn(
            tr(
                "No reference pixel is left to score, so the methods are not ranked; "
                "keep the reference apart from the samples."
            )
        )
    return skipped


def _rows(entries: list[Entry], counts: Counts, reference: Reference | None, has_areas: bool) -> list[Row]:
    samples = [counts.at_points.sample(reference, number) for number in range(len(entries))]
    figures = [Figures.of(each.weighted_matrix() if each else own) for each, own in zip(samples, counts.tally.matrices)]
    order = sorted(range(len(entries)), key=lambda index: (-(figures[index].f1 or 0), -(figures[index].overall or 0)))
    rows: list[Row] = []
    for rank, index in enumerate(order, 1):
        entry, amount = entries[index], counts.amounts[index]
        scored: Row = {}
        if counts.tally.pixels:
            chi2, p = counts.tally.test(order[0], index)
            scored = {
                "rank": rank,
                "scored_pixels": counts.tally.pixels,
                **figures[index]._asdict(),
                "mcnemar_chi2": chi2,
                "mcnemar_p": p,
            }
        if counts.bare[-1]:
            scored.update(bare_pixels=int(counts.bare[-1]), bare_as_builtup=float(counts.bare[index] / counts.bare[-1]))
        rows.append(
            {
                "method": entry.key,
                "title": entry.method.title_as_run(entry.as_run),
                "builtup_pixels": amount.pixels,
                "builtup_ha": entry.result.builtup_ha if entry.result else amount.hectares if has_areas else None,
                "builtup_share": amount.pixels / counts.coverage.valid,
                "threshold": entry.threshold,
                **scored,
                "note": " ".join(entry.log.warnings),
                "cut_by": entry.as_run.cut_by,
            }
        )
    return rows
