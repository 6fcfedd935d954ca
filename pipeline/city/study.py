"""Adds the sections on form and heat to a city's study. If one fails, it says why, and the other is still made."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.rasters.header import read_header
from ...geodata.styles.legends import listed_years
from ...geodata.vectors.drawn_points import DrawnPoints
from ...geodata.vectors.features import Features, load
from ..assessing.accuracy import assess_accuracy
from ..engine.monitor import Part, Quiet
from ..engine.settings import ImageOptions
from ..engine.tiles import Runner
from ..fetching.candidates import Candidate
from ..form.job import FormFiles, write_form
from ..growth.series import GrowthOptions
from ..growth.zones import name_field
from ..heat.job import HeatFiles, write_heat
from ..reports.page import Page, area
from .folder import CityFolder

Section = Callable[[Page], None]


def add_study(
    page: Page,
    folder: CityFolder,
    result: str,
    scenes: Sequence[Candidate],
    outline: Features,
    settings: GrowthOptions,
    runner: Runner,
) -> list[str]:
    """Write the files of form and heat, add their sections to the report, and return the files."""
    zones_only = GrowthOptions(zones=settings.zones, zone_field=settings.zone_field)
    years = sorted({each.year or 0 for each in scenes})
    ends = [each.stack for each in scenes if each.year in (years[0], years[-1])]
    thermal = [path for path in ends if any(band.label.name == "thermal" for band in read_header(path).bands)]
    form_files, heat_files = FormFiles(*folder.form), HeatFiles(*folder.heat)

    def form(own: Runner) -> Section:
        return write_form(result, form_files, zones_only, own)[1]

    def heat(own: Runner) -> Section:
        if not thermal:
            raise BuiltupError(tr("The images have no thermal band. Sentinel-2 and some Landsat products have none."))
        return write_heat(thermal, result, heat_files, ImageOptions(area=outline), zones_only, own)[1]

    written: list[str] = []
    for heading, job, files in ((tr("The form of the city"), form, folder.form), (tr("Heat"), heat, folder.heat)):
        log = Part(runner.monitor, 0.5)
        try:
            job(Runner(log, runner.tiling))(page)
            written += files
        except BuiltupError as error:
            reason = tr("This section is left out: {reason}", reason=error)
            page.heading(heading)
            page.text(reason)
            runner.monitor.note(f"{heading}. {reason}")
        for text in log.warnings:
            runner.monitor.warn(text)
    return written


def name_of_city(area_given: Features | None, folder: CityFolder) -> str:
    """Return the name of the outline's only feature, or else the folder's name, unless QGIS generated that."""
    field = name_field(area_given) if area_given and len(area_given.features) == 1 else None
    if area_given and field and (name := str(area_given.column(field)[0] or "").strip()):
        return name
    name = os.path.basename(os.path.abspath(folder.path))
    return "" if name == "OUTPUT_FOLDER" else name[:1].upper() + name[1:].replace("_", " ")


def estimate_from_points(folder: CityFolder, years_path: str) -> str | None:
    """Return a sentence with the estimate of the new land, if the folder has labelled points that give one."""
    with suppress(BuiltupError):
        if os.path.isfile(folder.points):
            found = assess_accuracy(years_path, reference=folder.points, monitor=Quiet())
            is_sound = not any("map_class" in text for text in found.warnings) and found.new_ha_ci
            if is_sound and _has_same_years(folder, years_path):
                return tr(
                    "From {count} labelled points, the true new land is estimated at {area} \u00b1 {margin} ha, "
                    "with 95% confidence.",
                    count=sum(map(sum, found.matrix)),
                    area=area(found.new_ha),
                    margin=area(found.new_ha_ci),
                )
    return None


def _has_same_years(folder: CityFolder, years_path: str) -> bool:
    points = DrawnPoints.of(load(folder.points))
    years = listed_years(read_header(years_path).metadata)
    return (points.first, points.last) == (years[0], years[-1])
