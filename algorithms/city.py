"""The `city` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.support.messages import tr
from ..gui.open_study import QgisHost
from ..pipeline import Monitor, map_city
from ..pipeline.city.settings import ImageFiles, years_of_study
from ..pipeline.engine.settings import Options
from ..pipeline.fetching.query import SceneQuery
from .support import common, fetching, growing
from .support.network import QgisTransport
from .support.parameters import Parameter, advanced, folder_output, rasters, text
from .support.studying import StudyAlgorithm


class City(StudyAlgorithm):
    """Makes a city's study, from images that it downloads or from the user's own."""

    def displayName(self) -> str:
        return tr("Map a city and its growth")

    def keywords(self) -> str:
        return "SDG 11.3.1,STAC," + tr("change detection,sprawl,expansion,time series")

    def help(self) -> Sequence[str]:
        return [
            tr("Maps when land was built, from an outline and a list of years. The images are downloaded for you."),
            tr(
                "It fetches the clearest images of each year, maps them all together, and writes a map for each year, "
                "a report on growth, form and heat, and a QGIS project. One year gives one map. A year with too "
                "little clear imagery borrows images from neighbouring years, and the report says so."
            ),
            fetching.privacy(),
            tr(
                "With a folder of your own images it makes the same study, and needs no internet. You may then leave "
                "out the outline and the years."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        images, folder = fetching.own_images()
        return [
            *fetching.where(),
            text(
                "YEARS",
                tr("Years, such as 2000,2010,2020"),
                tr(
                    "One or more from 1982 on, or a range such as 2015-2020. With your own images and no years: each "
                    "year that has an image."
                ),
            ),
            folder,
            common.title(),
            *growing.zones(),
            *growing.populations(),
            *fetching.scenes(),
            *advanced(*growing.measuring(), growing.consistent(), *growing.corrections(), *growing.samples()),
            *advanced(
                fetching.cross_check(),
                rasters(
                    "OTHER_MAPS",
                    tr("Other maps to compare with"),
                    tr("A raster of years, such as WSF Evolution, or maps of 1 and 0 with a year in their names."),
                ),
                images,
                common.dates(),
            ),
            *(parameter for parameter in common.reading() if parameter.name() != "CLOUD_FLAGS"),
            folder_output("OUTPUT_FOLDER", tr("Folder for the images and maps"), tr("Keep one folder for each city.")),
            *self.copies(),
        ]

    def check(self, settings: dict[str, Any]) -> None:
        has_files = settings["images"] or settings["folder"]
        years_of_study(settings["years"], ImageFiles(()) if has_files else Options(settings).take(SceneQuery))

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["output_folder"], monitor)
        return map_city(transport=QgisTransport(), host=QgisHost(), monitor=monitor, **values)
