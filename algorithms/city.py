"""The `city` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingOutputFile, QgsProject

from ..core.support.messages import tr
from ..geodata.files.outputs import same_file
from ..geodata.results.years import losses_of
from ..gui.layers import add_to_tree, layers_of_city
from ..gui.project import write_city_project
from ..pipeline import Monitor, map_city
from ..pipeline.city.folder import CityFolder
from ..pipeline.engine.settings import Options
from ..pipeline.fetching.query import SceneQuery, years_in
from .support import common, fetching, growing
from .support.base import Algorithm, Group
from .support.loading import read_again
from .support.network import QgisTransport
from .support.parameters import Parameter, advanced, file_output, folder_output, hidden, raster_output, text


class City(Algorithm):
    """Downloads images of a city, maps its growth, and writes a report and a QGIS project."""

    section = Group.START
    loads_unasked = ("OUTPUT",)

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
        ]

    def parameters(self) -> Sequence[Parameter]:
        help = tr("If not set, it goes into the folder.")
        return [
            *fetching.where(),
            text(
                "YEARS",
                tr("Years, such as 2000,2010,2020"),
                tr("One or more from 1982 on, or a range such as 2015-2020."),
                optional=False,
            ),
            common.title(),
            *growing.zones(),
            *growing.populations(),
            *fetching.scenes(),
            *advanced(*growing.measuring(), *growing.corrections(), *growing.samples()),
            folder_output("OUTPUT_FOLDER", tr("Folder for the images and maps"), tr("Keep one folder for each city.")),
            *hidden(
                raster_output("OUTPUT", tr("Year first built-up"), help, optional=True),
                file_output("TABLE", tr("Table"), help, "csv", by_default=False),
                file_output("REPORT", tr("Report"), help, "html", by_default=False),
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            **growing.numbers(),
            "BUILTUP_HA": tr("Built-up area in the last year, ha"),
            "IMAGE_COUNT": tr("Images"),
        }

    def initAlgorithm(self, config: Any = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputFile("PROJECT", tr("QGIS project")))

    def finish(self, result: Any, monitor: Monitor) -> dict[str, Any]:
        folder = CityFolder(result.output_folder)
        write_city_project(folder, result.output, result.title, monitor)
        return {"PROJECT": folder.project}

    def after_loading(self, key: str, result: Any) -> Callable[[Any], None] | None:
        return partial(_load_the_rest, result) if key == "OUTPUT" else None

    def check(self, settings: dict[str, Any]) -> None:
        years_in(settings["years"])
        Options(settings).take(SceneQuery)

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["output_folder"], monitor)
        return map_city(transport=QgisTransport(), monitor=monitor, **values)


def _load_the_rest(result: Any, loaded: Any) -> None:
    """Put the project's other layers above and below the result. Those of an earlier run are read again."""
    project, folder = QgsProject.instance(), CityFolder(result.output_folder)
    present, node = list(project.mapLayers().values()), project.layerTreeRoot().findLayer(loaded)
    parent = node.parent() if node else project.layerTreeRoot()
    index, groups = parent.children().index(node) if node else 0, {}
    for listed in layers_of_city(folder, result.output, losses_of(result.output)):
        earlier = [layer for layer in present if same_file(layer.source().partition("|")[0], listed.path)]
        if listed.path == result.output:
            index += bool(node)
        elif earlier:
            for layer in earlier:
                read_again(layer, keeps_style=listed.path == folder.zone_layer)
        elif listed.group:
            if listed.group not in groups:
                groups[listed.group], index = parent.insertGroup(index, listed.group), index + 1
            add_to_tree(project, groups[listed.group], listed._replace(group=""))
        else:
            add_to_tree(project, parent, listed, index)
            index += 1
