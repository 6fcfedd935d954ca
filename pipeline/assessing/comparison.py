"""Runs every method that an image and its samples allow, in one reading of the image."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any

from ...core.assessing.accuracy import Figures
from ...core.spectra.bands import Sensor, all_roles
from ...core.spectra.quality import Flag
from ...core.support.log import Log
from ...core.support.messages import grouped, tr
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
from ..engine.settings import ImageOptions, SampleOptions, options_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from ..reports.preview import Preview
from .against_reference import ReferenceOptions
from .comparison_report import comparison_report, ranking_table
from .contenders import Contenders, Entry
from .every_method import Counts, apply_all


@dataclass(frozen=True)
class CompareOptions:
    """The options of a comparison: its reference, and whether the methods run as published."""

    reference: Any = None
    reference_raster: PathLike | None = None
    reference_field: str | None = None
    reference_values: ClassValues = None
    as_published: bool = False
    bare_values: ClassValues = None
    reference_band: int | None = None

    def reference_options(self, training: SampleOptions) -> ReferenceOptions:
        """Return the options of the reference. Class options that it does not have are taken from the samples."""
        field = self.reference_field or training.class_field
        values = self.reference_values or training.builtup_values
        return ReferenceOptions(
            self.reference, self.reference_raster, field, values, training.ignore_values, self.reference_band
        )


@dataclass(frozen=True)
class ComparisonResult:
    """What `compare_methods` returns.

    `output` is the path of the agreement raster. `rows` are the rows of the table, as dictionaries: one for each
    method, best first if there is a reference. `warnings` are those that the job logged.
    """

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
    as_published: bool = CompareOptions.as_published,
    bare_values: ClassValues = None,
    samples: Vector | None = None,
    class_field: str | None = None,
    builtup_values: ClassValues = None,
    ignore_values: ClassValues = None,
    dense_samples: Vector | None = None,
    sensor: Sensor | int | str = ImageOptions.sensor,
    units: Units | int | str = ImageOptions.units,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = ImageOptions.mask_clouds,
    cloud_flags: Sequence[Flag | int | str] = ImageOptions.cloud_flags,
    dark_object: bool = ImageOptions.dark_object,
    pansharpen: bool = ImageOptions.pansharpen,
    area: Vector | None = None,
    fit_area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> ComparisonResult:
    """Run every method that the image and the samples allow, and compare their maps.

    Writes to `output` a raster of how many methods call each pixel built-up, with 255 for no data. Returns each
    method's area and, if there is a reference, its accuracy and rank. Pixels that were used as samples are not scored.

    - `image`: a multi-band raster, or any file, the folder or the archive of a download.
    - `table`, `report`, `output_folder`: optional paths for a CSV table, an HTML report, and the map of each method.
    - `reference` or `reference_raster`: the true classes, as points or polygons, or as a raster on any grid.
    - `reference_field`, `reference_values`: the reference's class field and its values for built-up. By default they
      are the same as for the samples.
    - `reference_band`: the band of `reference_raster` to read, from 1.
    - `as_published`: follow each paper exactly, instead of adapting the method to the image.
    - `bare_values`: the reference's classes of bare land, to show how much of it each method maps as built-up.

    `samples` are labelled points or polygons, whose classes are read with `class_field`, `builtup_values` and
    `ignore_values`. `dense_samples` are polygons of densely built land, for BAEM. The arguments from `sensor` to
    `fit_area` say how an image is read (its sensor, units, band numbers, clouds and haze) and which area is used.
    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    runner = Runner(monitor, tiling)
    reading = options_of(
        ImageOptions,
        sensor=sensor,
        units=units,
        blue=blue,
        green=green,
        red=red,
        nir=nir,
        swir1=swir1,
        swir2=swir2,
        thermal=thermal,
        mask_clouds=mask_clouds,
        cloud_flags=cloud_flags,
        dark_object=dark_object,
        pansharpen=pansharpen,
        area=area,
        fit_area=fit_area,
    )
    training = options_of(
        SampleOptions,
        samples=samples,
        class_field=class_field,
        builtup_values=builtup_values,
        ignore_values=ignore_values,
        dense_samples=dense_samples,
    )
    compare_options = options_of(
        CompareOptions,
        reference=reference,
        reference_raster=reference_raster,
        reference_field=reference_field,
        reference_values=reference_values,
        as_published=as_published,
        bare_values=bare_values,
        reference_band=reference_band,
    )
    log = runner.monitor
    source = reading.source(image, log)
    warn_if_uncalibrated(source, log)
    source.require(VITAL)
    with ExitStack() as files:
        roles = source.usable(all_roles, log)
        scene = files.enter_context(open_scene(source, roles, reading, runner))
        truth = compare_options.reference_options(training).open(
            scene.image.grid,
            scene.image.panel_columns,
            log,
            compare_options.bare_values,
            year=int(source.date[:4]) if source.date[:4].isdigit() else None,
        )
        if truth:
            files.callback(truth.close)
        if isinstance(truth, DrawnReference) and truth.points.first and not source.date:
            log.warn(
                tr(
                    "The image has no date, so it is taken to be of {year}, the points' last year. Check that this "
                    "is right.",
                    year=truth.year,
                )
            )
        guarded_outputs = scene.outputs(training.samples, training.dense_samples, *(truth.files if truth else ()))
        outputs = files.enter_context(guarded_outputs)
        writer = scene.writer(outputs, output, Content(["methods that agree"], "uint8", NO_DATA))
        outputs.reserve(table, report)

        contenders = Contenders(scene, _own_classes(training, compare_options, log), files)
        entries, left_out = contenders.fit(compare_options.as_published)
        preview = Preview(scene.extent) if report else None
        own_maps = _open_own_maps(scene, entries, output_folder, outputs, files) if output_folder else []
        counts = apply_all(scene, contenders.survey, entries, truth, writer, preview, own_maps)
        skipped = _skipped(counts, truth, log) if truth else {}
        if compare_options.bare_values and not counts.bare[-1]:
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
                compare_options,
                input=image,
                output=output,
                table=table,
                report=report,
                output_folder=output_folder,
            )
            is_points = truth.is_points if truth else None
            html = comparison_report(scene, rows, skipped, is_points, preview, log, command)
            outputs.write_text(report, html)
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


def _own_classes(training: SampleOptions, compare_options: CompareOptions, log: Log) -> SampleOptions:
    """Return the sample options without the class options that were meant only for the reference."""
    if training.samples is None or (compare_options.reference is None and not compare_options.reference_raster):
        return training
    samples = load(training.samples)
    if training.class_field and (samples.has(training.class_field) or compare_options.reference_field):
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
        log.note(f"{reason}: {grouped(count)}")
    if isinstance(reference, DrawnReference):
        if reference.points.strata:
            log.note(
                tr("The accuracies are of the area: each point is weighted by the stratum that it was drawn from.")
            )
        else:
            log.warn(
                tr(
                    "These points do not carry their strata, so the accuracies are of the sample, and not of the "
                    "area. Draw new points to assess the whole map."
                )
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
        entry = entries[index]
        amount = counts.amounts[index]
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
