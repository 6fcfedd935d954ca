"""Makes a study from its settings: finds the images, runs the steps into a draft, and publishes once."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from typing import NamedTuple

from ...core.support.cancelling import cancellable, checkpoint
from ...core.support.installing import warn_of_missing
from ...core.support.messages import tr
from ...geodata.catalogue.transport import Transport
from ...geodata.files.draft_folder import DraftFolder, inside, name_inside
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike, as_write_error, same_file
from ...geodata.rasters.header import read_header
from ...geodata.results.copies import copy_map
from ...geodata.results.yearly_maps import yearly_map
from ...geodata.vectors.corrections import Corrections
from ...geodata.vectors.features import path_of
from ..engine.tables import write_csv
from ..engine.tiles import Runner
from ..fetching.query import SceneQuery
from ..growth.figures import GrowthResult
from ..growth.series import Series
from ..growth.zones import Zones
from . import corrections, inputs, second_opinion
from .figures import last_builtup_ha, main_figures, recorded_figures
from .folder import CityFolder
from .host import Host
from .images import find_images
from .other_maps import products_among
from .publication import OldStudy, Publication, recover
from .record import Record, read_record
from .recorded_settings import inputs_in, plain_settings
from .settings import Settings
from .steps import LATER_STEPS, map_the_land
from .study import Plan, Study


@dataclass(frozen=True)
class CityResult(GrowthResult):
    """The paths and figures of a study, in addition to those of `GrowthResult`. A figure that it lacks is None.

    - `builtup_ha`: the built-up area in the last year, in hectares.
    - `image_count`, `title`: the number of images used, and the city's name in the report.
    - `estimated_new_ha`, `estimated_new_ha_ci`: the new land that the labelled points give, and half its 95% interval.
    - `agreement_f1`: how well the map agrees with Impact Observatory's, from 0 to 1.
    - `extent_ha`, `heat_island_k`: the urban extent and the heat island in the last year.

    With one year, `output` is its built-up map, and there are no figures of growth.
    """

    output_folder: str = ""
    table: str = ""
    report: str = ""
    builtup_ha: float | None = None
    image_count: int = 0
    title: str = ""
    estimated_new_ha: float | None = None
    estimated_new_ha_ci: float | None = None
    extent_ha: float | None = None
    heat_island_k: float | None = None
    agreement_f1: float | None = None


class Copies(NamedTuple):
    """Where the caller wants a copy of the main map, the table and the report."""

    output: PathLike | None = None
    table: PathLike | None = None
    report: PathLike | None = None


class Run(NamedTuple):
    """What belongs to one run, and not to the study.

    With `same_images`, the recorded images are used again. If it `searches_again`, short years are searched anew.
    """

    runner: Runner
    host: Host
    transport: Transport | None
    copies: Copies
    new_corrections: Corrections | None
    same_images: bool = False
    searches_again: bool = True


@contextmanager
def opened_study(folder: CityFolder, runner: Runner) -> Iterator[OldStudy]:
    """Lock a folder, put it right if a run was killed in it, and yield the study that it holds."""
    with locked(folder.path):
        recover(folder, runner.monitor)
        yield OldStudy(folder, read_record(folder))


def make_study(settings: Settings, old: OldStudy, run: Run) -> CityResult:
    """Make a study, and replace the `old` one with it. After an error or a cancel, the old one is untouched."""
    folder = old.folder
    log = run.runner.monitor
    kept = corrections.kept_corrections(folder, is_needed=run.new_corrections is not None)
    _check_early(settings, old, run)
    warn_of_missing(log, "scipy", "matplotlib")
    with log.briefly(), DraftFolder(folder.path) as drafts:
        draft = CityFolder(drafts.path)
        settings = inputs.with_copied_layers(settings, folder, draft)
        earlier = old.record if run.same_images else None
        images = find_images(
            settings, folder, earlier, run.transport, run.runner, run.host, searches_again=run.searches_again
        )
        settings = inputs.with_clipped_rasters(settings, images.mapped_grid, folder, draft)
        published = inputs.as_published(settings, folder, draft)
        all_rounds = corrections.add_round(kept, run.new_corrections, images.grid, folder, draft, log)
        applied = corrections.within(all_rounds, images.grid, images.area, log)
        command = published.command(folder, has_corrections=applied is not None)
        transport = None if run.same_images else run.transport or Transport()
        second_opinion.obtain(settings, old, draft, images.mapped_grid, transport, log, run.host)

        plan = Plan(settings, images, applied, folder, draft, command, run.runner, run.host)
        study = map_the_land(plan)
        for step in LATER_STEPS:
            step(study)
        run.host.add_files(draft, study.main_map, settings.title)
        _publish(study, published, drafts, old, run)
    log.progress(1.0)
    log.show_inputs()
    log.announce(main_figures(study))
    log.announce(tr("The report is saved as {path}.", path=folder.report))
    growth = replace(study.growth, warnings=tuple(log.warnings))
    return CityResult(
        **{**vars(growth), "output": os.fspath(run.copies.output or folder.main_map(study.years))},
        **asdict(study.figures),
        output_folder=folder.path,
        table=os.fspath(run.copies.table or folder.table),
        report=os.fspath(run.copies.report or folder.report),
        builtup_ha=last_builtup_ha(study),
        image_count=len(images.images),
        title=settings.title,
    )


def _check_early(settings: Settings, old: OldStudy, run: Run) -> None:
    """Find mistakes before the long download."""
    folder = old.folder
    if settings.years:
        Zones.of(settings.growth_options, Series.of_years(settings.years))
    if settings.growth.land_cover:
        read_header(os.fspath(settings.growth.land_cover))
    products_among(settings.other_maps)
    if isinstance(settings.source, SceneQuery):
        settings.source.outline()
    planned = [*folder.usual_results, *(yearly_map(folder.path, year) for year in settings.years)]
    own = (folder.main_map(list(settings.years) or [0, 0]), folder.table, folder.report)
    copies = [os.fspath(copy) for copy, path in zip(run.copies, own) if copy and not same_file(os.fspath(copy), path)]
    layers = (settings.area, settings.training.samples, run.new_corrections.features if run.new_corrections else None)
    outputs = Outputs(
        [*map(path_of, layers), *settings.growth.files, *settings.other_maps, folder.points, folder.corrections]
    )
    old.refuse_foreign(planned)
    if old.record or not old.results:  # or the files may be ours, and their record lost
        old.refuse_foreign([folder.new_land, *folder.files_for_a_paper()])
    existing = [path for path in (folder.document, folder.new_land) if os.path.isfile(path)]
    run.host.with_files_closed(folder, lambda: outputs.check(*planned, folder.record, *existing, *copies))


def _publish(study: Study, settings: Settings, drafts: DraftFolder, old: OldStudy, run: Run) -> None:
    folder = old.folder
    log = run.runner.monitor
    images = study.plan.images
    with Outputs() as elsewhere:
        _write_copies(study, run.copies, elsewhere)
        if images.scenes:
            write_csv(elsewhere, folder.scenes, images.scenes)
        record = Record(
            plain_settings(settings, folder),
            study.years,
            images.recorded(),
            images.fetch_warnings,
            {},
            recorded_figures(study),
            list(log.warnings),
        )
        main_map = os.path.basename(study.main_map)
        publication = Publication.plan(old, drafts, main_map, inputs_in(record, folder), log)
        replace(record, results=publication.results).write(study.plan.draft.record)
        elsewhere.make_ready()
        checkpoint()  # from here on, a cancel comes too late
        run.host.with_files_closed(folder, lambda: publication.carry_out(drafts))
        with cancellable(lambda: None):
            elsewhere.publish()
    publication.tell(log)


def _write_copies(study: Study, copies: Copies, elsewhere: Outputs) -> None:
    """Write the copies that the caller asked for. One that lies inside the folder becomes a result of the study."""
    folder = study.plan.folder
    draft = study.plan.draft
    with Outputs() as drafted:
        for copy, source in zip(copies, (study.main_map, draft.table, draft.report)):
            name = name_inside(folder.path, os.fspath(copy)) if copy else None
            target = inside(draft.path, name) if name else copy
            if not target or same_file(os.fspath(target), source):
                continue
            outputs = drafted if name else elsewhere
            if source == study.main_map:
                copy_map(source, outputs, target)
            else:
                with as_write_error(os.fspath(target)):
                    shutil.copyfile(source, outputs.draft(target))
