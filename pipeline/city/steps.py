"""The steps of a study. Each writes into the draft, and none publishes. A new section is one more in `LATER_STEPS`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace

from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.installing import is_installed
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs
from ...geodata.results.new_patches import write_new_patches
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.yearly_maps import yearly_map
from ...geodata.results.years import YearRaster
from ..engine.memory import release_freed_memory
from ..engine.monitor import Part
from ..engine.tiles import Runner
from ..form.step import FormFiles, write_form
from ..growth.by_zone import ZoneOutputs
from ..growth.series import GrowthOptions, Series
from ..heat.step import HeatFiles, write_heat
from ..mapping.cache import Cache
from ..reports.paper import as_rich_text, write_paper
from ..reports.web_page import web_page
from ..timeline.step import Files, write_timeline
from .agreement import add_agreement
from .estimating import add_estimate
from .one_year import map_one_year
from .settings import ImageFiles
from .study import Plan, Study

_FORM_FIGURES = "saturation", "openness", "proximity", "cohesion", "infill_ha", "extension_ha", "leapfrog_ha"


def map_the_land(plan: Plan) -> Study:
    """Map the built-up land with its corrections, measure it, and begin the report. This is the first step."""
    settings = plan.settings
    draft = plan.draft
    paths = [image.path for image in plan.images.images]
    dates = [image.date for image in plan.images.images]
    years = list(settings.years or sorted({date.year for date in dates}))
    plan.runner.monitor.announce(tr("Mapping the built-up land. Images: {count}.", count=len(paths)))
    zone_layer = None if settings.growth.zones is None else draft.zone_layer
    cache = Cache(plan.folder.cache, keeps_bands=isinstance(settings.source, ImageFiles))
    if len(years) == 1:
        files = Files(yearly_map(draft.path, years[0]), draft.table, None, None, by_zone=ZoneOutputs(None, zone_layer))
        written = map_one_year(
            paths,
            Series.of_years(years),
            settings=settings.growth_options,
            reading=settings.image_options,
            training=settings.training,
            files=files._replace(picture_folder=draft.study),
            runner=plan.runner,
            corrections=plan.corrections,
            title=settings.title,
            cache=cache,
        )
    else:
        by_zone = ZoneOutputs(draft.replaced, zone_layer)
        timeline_files = Files(draft.years, draft.table, None, draft.path, draft.doubt, by_zone, draft.study)
        written = write_timeline(
            paths,
            dates,
            settings=settings.growth_options,
            reading=settings.image_options,
            training=settings.training,
            files=timeline_files,
            runner=plan.runner,
            corrections=plan.corrections,
            title=settings.title,
            cache=cache,
            with_page=True,
            with_kinds=False,  # the section on form has the kinds of growth, by the Atlas's rule
        )
    if written.page is None:
        raise ValueError("a study needs its report")
    return Study(plan, written.result, written.measured, written.page)


def add_form(study: Study) -> None:
    """Measure the urban extent and the kinds of growth, with the people that the first step counted."""
    release_freed_memory()  # this step needs the most
    study.plan.runner.monitor.announce(tr("Measuring the form of the city, and its heat."))
    draft = study.plan.draft
    files = FormFiles(draft.form, draft.urban_extent, draft.form_table)
    people = [
        [row.population if row.m2_per_person is not None else None for row in zone] for zone in study.measured.rows
    ]
    zones = replace(study.measured.zones, populations=people, census=None)
    with _section(study, tr("The form of the city")) as runner:
        result, add_section = write_form(study.main_map, files, GrowthOptions(), runner, zones=zones)
        add_section(study.page)
        study.figures.extent_ha = result.extent_ha
        study.form_figures = {name: getattr(result, name) for name in _FORM_FIGURES}
        for table in runner.monitor.tables:
            study.plan.runner.monitor.tabulate(table)


def add_heat(study: Study) -> None:
    """Map the surface temperature of the last year, and measure the heat island and the warming of the new land."""
    plan = study.plan
    seen = [image.date.year for image in plan.images.images]
    ends = {max(year for year in seen if year <= end) for end in (study.years[0], study.years[-1])}
    images = [image for image in plan.images.images if image.has_thermal and image.date.year in ends]
    with _section(study, tr("Heat")) as runner:
        if not images and any(image.has_lost_thermal for image in plan.images.images):
            raise BuiltupError(
                tr("The thermal bands could not be fetched. Run 'Map a city and its growth' again to fetch them.")
            )
        if not images:
            raise BuiltupError(tr("The images have no thermal band. Sentinel-2 and some Landsat products have none."))
        result, add_section = write_heat(
            [image.path for image in images],
            study.main_map,
            HeatFiles(plan.draft.heat, plan.draft.heat_table),
            plan.settings.image_options,
            plan.settings.growth,
            runner,
            zones=study.measured.zones,
            dates=[image.date for image in images],
            is_checked=True,
        )
        add_section(study.page)
        main_map = os.path.basename(study.main_map)
        plan.runner.monitor.inputs += [(name, words) for name, words in runner.monitor.inputs if name != main_map]
        study.figures.heat_island_k = result.heat_island_k


def add_new_land(study: Study) -> None:
    """Write the new patches as polygons."""
    if len(study.years) > 1 and is_installed("scipy"):
        with Outputs() as outputs, closing(YearRaster(study.main_map, Log())) as years:
            write_new_patches(years, VectorWriter(outputs, study.plan.draft.new_land, years.grid))


def write_report(study: Study) -> None:
    """Finish the report, and take it apart for a paper. This is the last step."""
    plan = study.plan
    plan.runner.monitor.announce(tr("Writing the report."))
    document = study.page.document(plan.runner.monitor, plan.command)
    with Outputs() as outputs:
        outputs.write_text(plan.draft.report, web_page(document))
    write_paper(document, plan.draft.paper)
    plan.host.write_document(as_rich_text(document), plan.draft.document)


LATER_STEPS = add_estimate, add_agreement, add_new_land, add_form, add_heat, write_report


@contextmanager
def _section(study: Study, heading: str) -> Iterator[Runner]:
    """Yield the runner of a section that the study can do without. If its inputs do not allow it, it says why."""
    whole = study.plan.runner
    log = Part(whole.monitor, 0.5)
    try:
        yield Runner(log, whole.tiling)
    except CannotWrite:
        raise
    except BuiltupError as error:
        reason = tr("This section is left out: {reason}", reason=error)
        study.page.heading(heading)
        study.page.text(reason)
        whole.monitor.announce(f"{heading}. {reason}")
    for text in log.warnings:
        whole.monitor.warn(text)
