"""The names of the files in a city's folder."""

from __future__ import annotations

import os
import re

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.results.yearly_maps import FIRST_BUILT_UP, backdrop_path, pictures_in, yearly_map, yearly_maps_in
from ...geodata.results.years import losses_path

INPUTS = "inputs"
RECORD = "study.json"
_FOR_A_PAPER = re.compile(r"figure_\d\d+\.(png|svg)|table_\d\d+\.csv|references\.bib|report\.odt")


class CityFolder:
    """Names the files of a study: in a city's folder, or in the draft that will replace them."""

    def __init__(self, path: PathLike) -> None:
        self.path = os.fspath(path)
        self.record = os.path.join(path, RECORD)
        self.images = os.path.join(path, "images")
        self.scenes = os.path.join(self.images, "scenes.csv")
        self.cache = os.path.join(path, "cache")
        self.inputs = os.path.join(path, INPUTS)
        self.outline = os.path.join(self.inputs, "outline.gpkg")
        self.corrections = os.path.join(path, "kept_corrections.gpkg")
        self.drawn_corrections = os.path.join(path, "corrections.gpkg")
        self.points = os.path.join(path, "points.gpkg")

        self.years = os.path.join(path, FIRST_BUILT_UP)
        self.doubt = os.path.join(path, "doubtful.tif")
        self.table = os.path.join(path, "areas.csv")
        self.estimates = os.path.join(path, "estimates.csv")
        self.report = os.path.join(path, "report.html")
        self.project = os.path.join(path, "project.qgz")
        self.new_land = os.path.join(path, "new_land.gpkg")
        self.paper = os.path.join(path, "paper")
        self.document = os.path.join(self.paper, "report.odt")
        self.study = os.path.join(path, "study")
        self.form = os.path.join(self.study, "form.tif")
        self.urban_extent = os.path.join(self.study, "urban_extent.gpkg")
        self.form_table = os.path.join(self.study, "form.csv")
        self.heat = os.path.join(self.study, "heat.tif")
        self.heat_table = os.path.join(self.study, "heat.csv")
        self.replaced = os.path.join(self.study, "replaced.csv")
        self.zone_layer = os.path.join(self.study, "zones.gpkg")
        self.second_opinion = os.path.join(self.study, "impact_observatory.tif")
        self.backdrop = backdrop_path(self.study)

    @property
    def usual_results(self) -> list[str]:
        """The results whose names do not depend on the years, without the project."""
        return [
            *(self.years, losses_path(self.years), self.doubt, self.table, self.estimates, self.report),
            *(self.form, self.urban_extent, self.form_table, self.heat, self.heat_table),
            *(self.replaced, self.zone_layer),
        ]

    @property
    def is_study(self) -> bool:
        """Whether `city` made the folder. Before there was a record, it always had its images in it."""
        return os.path.isfile(self.record) or (os.path.isdir(self.images) and self.present_map() is not None)

    def main_map(self, years: list[float]) -> str:
        """Return the main result of a study of these years: the raster of years, or the map of its only year."""
        return self.years if len(years) > 1 else yearly_map(self.path, years[0])

    def present_map(self) -> str | None:
        """Return the main result that the folder holds, judged by the files' names."""
        if os.path.isfile(self.years):
            return self.years
        # The user may have put maps of other years beside it, but only the study's own has a picture.
        maps = [yearly_map(self.path, year) for year in self.pictures()] or yearly_maps_in(self.path)
        maps = [path for path in maps if os.path.isfile(path)]
        return maps[-1] if maps else None

    def require_map(self) -> str:
        """Return the `present_map`, or raise an error if there is none."""
        if path := self.present_map():
            return path
        raise self.not_a_study()

    def not_a_study(self) -> BuiltupError:
        """Return the error for a folder that holds no study."""
        return BuiltupError(
            tr("{path} holds no result of 'Map a city and its growth'; choose its folder.", path=self.path)
        )

    def files_for_a_paper(self) -> list[str]:
        """Return the files in `paper` that are named as ours are, whoever made them."""
        names = sorted(os.listdir(self.paper)) if os.path.isdir(self.paper) else []
        return [os.path.join(self.paper, name) for name in names if _FOR_A_PAPER.fullmatch(name)]

    def pictures(self) -> dict[float, str]:
        """Return the satellite pictures that the folder holds, by year, from the earliest on."""
        return pictures_in(self.study)
