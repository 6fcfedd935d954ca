"""What `city` and `update` share: their outputs, and the way their study is shown."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingOutputFile, QgsProject

from ...core.support.messages import tr
from ...gui.open_study import layers_of_file, show_study
from ...pipeline.city.folder import CityFolder
from . import growing
from .base import Algorithm, Group
from .parameters import Parameter, file_output, hidden, raster_output


class StudyAlgorithm(Algorithm):
    """The base class of the algorithms that make a city's study. `call` returns a `CityResult`."""

    section = Group.START
    loads_unasked = ("OUTPUT",)

    def copies(self) -> list[Parameter]:
        """Return the outputs with which a model or a script gets a copy of the main results."""
        help = tr("The folder always has it. Set this for a copy in another place.")
        return hidden(
            raster_output("OUTPUT", tr("Year first built-up"), help, optional=True),
            file_output("TABLE", tr("Table"), help, "csv", by_default=False),
            file_output("REPORT", tr("Report"), help, "html", by_default=False),
        )

    def numbers(self) -> Mapping[str, str]:
        return {
            **growing.numbers(),
            "BUILTUP_HA": tr("Built-up area in the last year, ha"),
            "IMAGE_COUNT": tr("Images"),
            "ESTIMATED_NEW_HA": tr("Estimated new land, {unit}", unit=tr("ha")),
            "ESTIMATED_NEW_HA_CI": tr("Half the 95% interval of the estimated new land, ha"),
            "AGREEMENT_F1": tr("Agreement with Impact Observatory's map, F1"),
            "EXTENT_HA": tr("Urban extent in the last year, ha"),
            "HEAT_ISLAND_K": tr("Heat island, K"),
        }

    def initAlgorithm(self, config: Any = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputFile("PROJECT", tr("QGIS project")))

    def finish(self, result: Any, context: QgsProcessingContext) -> dict[str, Any]:
        folder = CityFolder(result.output_folder)
        is_users_project = context.project() is QgsProject.instance()
        if is_users_project and context.willLoadLayerOnCompletion(result.output) and layers_of_file(result.output):
            # Its layer shows the new study already.
            to_load = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion({path: each for path, each in to_load.items() if path != result.output})
            show_study(folder)
        return {"OUTPUT_FOLDER": folder.path, "PROJECT": folder.project}

    def after_loading(self, key: str, result: Any) -> Callable[[Any], None] | None:
        return (lambda layer: show_study(CityFolder(result.output_folder), layer)) if key == "OUTPUT" else None
