"""Reads the folders of versions 0.2.0 and 0.3.0, which have no record, from their results."""

from __future__ import annotations

import csv
import html
import os
import re
import zipfile
from contextlib import closing, suppress
from dataclasses import replace

from ...core.support.errors import BuiltupError
from ...core.support.installing import require_scipy
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.draft_folder import name_inside
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.shapes import traced
from ...geodata.results import provenance
from ...geodata.results.maps import ClassRaster
from ...geodata.results.yearly_maps import is_of_a_timeline, yearly_maps_in
from ...geodata.styles.legends import listed_years
from ...geodata.styles.saving import has_own_style_inside, is_own_style, style_path
from ...geodata.vectors.features import Feature, Features, load
from ..engine.settings import ImageOptions, SampleOptions
from ..engine.tables import Row
from ..growth.by_zone import NAME_FIELD
from ..growth.series import GrowthOptions
from .folder import CityFolder
from .settings import ImageFiles, Settings, name_of_city

PROJECT_MARK = b"Made by Built-up Mapper"  # the archive's comment, which QGIS drops when the user saves the project
_TABLE_STARTS = "zone,year,", "zone,date,", "zone,class,", "figure,year,mapped,"


def results_in(folder: CityFolder) -> list[str]:
    """Return the names of the results in a folder. A file counts only if both its name and its content are ours."""
    named = [*folder.usual_results, folder.project, *yearly_maps_in(folder.path), *folder.pictures().values()]
    results = [path for path in named if os.path.isfile(path) and _is_own(path, folder)]
    styles = [style_path(path) for path in results if path.endswith(".tif") and is_own_style(style_path(path))]
    return [name for path in (*results, *styles) if (name := name_inside(folder.path, path))]


def stacks_of(folder: CityFolder, result: str) -> dict[str, str]:
    """Return the date of each stack that a result was made from, by its path."""
    stacks = os.listdir(folder.images) if os.path.isdir(folder.images) else []
    dates = provenance.recorded_images(provenance.metadata_of(result))
    return {os.path.join(folder.images, name): date for name, date in dates.items() if name in stacks}


def has_zones(folder: CityFolder) -> bool:
    """Return whether the study's table has figures by zone."""
    return len({row.get("zone") for row in _rows(folder)}) > 1


def has_populations(folder: CityFolder) -> bool:
    """Return whether the study's table has any population."""
    return any(row.get("population") for row in _rows(folder))


def settings_of(folder: CityFolder, log: Log) -> Settings:
    """Return the settings of a study, as far as its results tell them. It uses the stored images, and fetches none."""
    result = folder.require_map()
    if not _is_own(result, folder):
        raise folder.not_a_study()
    require_scipy()
    with closing(ClassRaster(result, Log())) as raster:
        header = raster.header
        outline = traced(raster.values(raster.grid.window)[1], raster.grid)
    # The map of one year may have the date of a borrowed image, so its name gives the year.
    years = listed_years(header.metadata) or [int(year_in(os.path.basename(result)))]
    stacks = stacks_of(folder, result)
    if not stacks or len(stacks) < len(provenance.recorded_images(header.metadata)):
        raise BuiltupError(
            tr("The study's images are no longer in {path}; run 'Map a city and its growth' again.", path=folder.images)
        )
    log.warn(
        tr(
            "This study is from an earlier version, and has no record. Its outline, zones and populations are taken "
            "from its results. If it had samples or land cover, run 'Map a city and its growth' with them again."
        )
    )
    dates = [_as_counted(date, years) for date in stacks.values()]
    return Settings(
        title=_title(folder, header.metadata),
        years=years,
        area=Features(tr("the outline"), [Feature(outline)], header.grid.crs),
        source=ImageFiles(list(stacks), dates=dates),
        reading=ImageOptions(),
        growth=_zones_and_people(folder, years, log),
        training=SampleOptions(),
    )


def _is_own(path: str, folder: CityFolder) -> bool:
    with suppress(OSError, zipfile.BadZipFile):
        if path == folder.project:
            with zipfile.ZipFile(path) as archive:
                return archive.comment == PROJECT_MARK
        if path.endswith(".gpkg"):
            return has_own_style_inside(path)
        if path.endswith(".tif"):
            return _is_own_raster(path, folder)
        with open(path, encoding="utf-8-sig", errors="replace") as file:
            return "builtup:city" in file.read() if path == folder.report else file.readline().startswith(_TABLE_STARTS)
    return False


def _is_own_raster(path: str, folder: CityFolder) -> bool:
    metadata = provenance.metadata_of(path)
    if os.path.dirname(path) == folder.study:
        return metadata.get("BUILTUP_KIND") in ("form", "heat", "picture")
    # The map of a single year is made by `auto`, from stacks in this folder, or from files if the record was lost.
    is_of_one_year = metadata.get("BUILTUP_METHOD") == "auto" and (stacks_of(folder, path) or folder.pictures())
    return is_of_a_timeline(path) or bool(is_of_one_year)


def _rows(folder: CityFolder) -> list[Row]:
    with suppress(OSError, ValueError, csv.Error), open(folder.table, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
    return []


def _as_counted(date: str, years: list[float]) -> str:
    """Return an image's date or, if it was borrowed, the year that borrowed it."""
    nearest = min(years, key=lambda year: abs(year + 0.5 - int(date[:4]) - int(date[5:7] or 6) / 12))
    return date if int(date[:4]) in years else f"{nearest:g}"


def _title(folder: CityFolder, metadata: dict[str, str]) -> str:
    if metadata.get("BUILTUP_VERSION") != "0.2.0":  # whose reports have no name of the city
        with suppress(OSError), open(folder.report, encoding="utf-8", errors="replace") as file:
            if found := re.search(r'<h1>(.*?)</h1>\n<p class="quiet">', file.read()):
                return html.unescape(found[1])
    return name_of_city(None, folder)


def _zones_and_people(folder: CityFolder, years: list[float], log: Log) -> GrowthOptions:
    """Read the zones from their layer, and the people from the table, which has a row for each zone and year."""
    cells = [row.get("population") or "" for row in _rows(folder)]
    whole, *by_zone = [cells[start : start + len(years)] for start in range(0, len(cells), len(years))] or [[]]
    options = GrowthOptions(populations=";".join(whole) if any(whole) else None)
    layer = load(folder.zone_layer) if os.path.isfile(folder.zone_layer) else None
    if layer is None or len(layer.features) != len(by_zone):
        if by_zone:
            log.warn(tr("The shapes of the zones were not kept; run 'Map a city and its growth' with ZONES again."))
        return options
    fields = [f"people_{year:g}" for year in years]
    features = [
        Feature(feature.wkb, [name, *(float(cell) if cell else None for cell in people)])
        for feature, name, people in zip(layer.features, layer.column(NAME_FIELD), by_zone)
    ]
    zones = Features(layer.name, features, layer.crs, [NAME_FIELD, *fields])
    return replace(
        options, zones=zones, zone_field=NAME_FIELD, population_fields=fields if any(map(any, by_zone)) else None
    )
