"""All that the user chose for a study: what `city` builds, and `update` reads back."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.header import read_header
from ...geodata.results.map_bands import MapBand
from ...geodata.vectors.features import Features
from ..engine.record import command_line
from ..engine.settings import ImageOptions, SampleOptions
from ..fetching.query import SceneQuery, years_in
from ..growth.series import GrowthOptions, population_cells
from ..growth.year_lists import YearList, parse_years
from ..growth.zones import name_field
from .corrections import VALUE_FIELD
from .folder import CityFolder


@dataclass(frozen=True)
class ImageFiles:
    """Images that the user has on disk.

    `paths` are all of them, with those that were found in the `folder`. `dates` has one for each image, or is empty.
    """

    paths: Sequence[str]
    folder: str | None = None
    dates: Sequence[str] = ()


@dataclass(frozen=True)
class Settings:
    """The settings of a study.

    `years` are in the order given, which the populations follow; none means each year that has an image. `source` says
    where the images come from. The `area` and the `years` here count, and not those inside the other options.
    """

    title: str
    years: Sequence[float]
    area: Features | None
    source: SceneQuery | ImageFiles
    reading: ImageOptions
    growth: GrowthOptions
    training: SampleOptions
    cross_check: bool = True
    other_maps: Sequence[str] = ()
    key: str = ""  # by which `cities` knows a study that it has made

    @property
    def image_options(self) -> ImageOptions:
        """How the images are read. Fetched stacks are calibrated and masked already."""
        reading = self.reading if isinstance(self.source, ImageFiles) else ImageOptions()
        return replace(reading, area=self.area)

    @property
    def growth_options(self) -> GrowthOptions:
        """How growth is measured, and in which years."""
        return replace(self.growth, years=list(self.years) or None)

    @property
    def has_populations(self) -> bool:
        people = self.growth.populations or self.growth.population_fields or self.growth.population_rasters
        return bool(people)

    def for_years(self, years: Sequence[float], earlier: Sequence[float]) -> Settings:
        """Return the settings for other years. Populations that followed the `earlier` years keep those as dates."""
        growth = self.growth
        cells = population_cells(growth.populations) if growth.populations else []
        has_sources = bool(growth.population_fields or growth.grids)
        if cells and ":" not in str(cells[0]) and (has_sources or not growth.population_years):
            growth = replace(growth, populations=";".join(f"{year:g}:{cell}" for year, cell in zip(earlier, cells)))
        if has_sources and not growth.population_years and not _are_dated_by_names(growth, len(earlier)):
            growth = replace(growth, population_years=list(earlier))
        return replace(self, years=years, growth=growth)

    def command(self, folder: CityFolder, *, has_corrections: bool) -> str:
        """Return the qgis_process line that makes this study again."""
        files = self.source if isinstance(self.source, ImageFiles) else None
        options = replace(self.source, area=self.area) if isinstance(self.source, SceneQuery) else self.image_options
        return command_line(
            "city",
            options,
            replace(self.training, dense_samples=None),
            self.growth_options,
            cloud_flags=list(self.reading.cloud_flags) if files else None,  # their default differs from `timeline`'s
            images=list(files.paths) if files else None,
            dates=",".join(files.dates) if files and files.dates else None,
            corrections=os.path.abspath(folder.corrections) if has_corrections else None,
            value_field=VALUE_FIELD if has_corrections else None,
            cross_check=None if self.cross_check else False,
            other_maps=list(self.other_maps),
            title=self.title or None,
            output_folder=os.path.abspath(folder.path),
        )


def years_of_study(given: YearList | None, source: SceneQuery | ImageFiles) -> list[float]:
    """Return the years that were asked for, each once, in the order given. Only one's own images need none."""
    if isinstance(source, ImageFiles):
        return list(dict.fromkeys(parse_years(given))) if given else []
    if not given:
        raise BuiltupError(tr("Set YEARS, such as 2000,2010,2020, or give your own images in IMAGES or FOLDER."))
    return list(years_in(given))


def name_of_city(area: Features | None, folder: CityFolder) -> str:
    """Return the name of the outline's only feature, or else the folder's name, unless QGIS generated that."""
    field = name_field(area) if area and len(area.features) == 1 else None
    if area and field and (name := str(area.column(field)[0] or "").strip()):
        return name
    name = os.path.basename(os.path.abspath(folder.path))
    return "" if name == "OUTPUT_FOLDER" else name[:1].upper() + name[1:].replace("_", " ")


def _are_dated_by_names(growth: GrowthOptions, years: int) -> bool:
    if growth.grids:
        return all(MapBand.whole(read_header(path)).year for path in growth.grids)
    return len(growth.field_names) != years and all(map(year_in, growth.field_names))
