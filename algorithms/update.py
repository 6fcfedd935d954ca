"""The `update` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputFolder

from ..core.support.messages import tr
from ..gui.open_study import QgisHost
from ..pipeline import Monitor, update_study
from .support import common, growing
from .support.network import QgisTransport
from .support.parameters import Parameter, folder, text
from .support.studying import StudyAlgorithm


class Update(StudyAlgorithm):
    """Makes a city's study again from its record."""

    def displayName(self) -> str:
        return tr("Update a study")

    def keywords(self) -> str:
        return tr("run again,repeat,corrections,add years")

    def help(self) -> Sequence[str]:
        return [
            tr(
                "Makes a city's study again with its own settings, after you have labelled points or drawn corrections."
            ),
            tr(
                "It keeps the outline, the zones, the populations and all earlier corrections. It uses the internet "
                "only for images that the folder lacks, such as those of new years. To change any other setting, run "
                "'Map a city and its growth' into the same folder."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            folder(
                "STUDY", tr("Folder of a city"), tr("The folder that 'Map a city and its growth' made."), optional=False
            ),
            text(
                "YEARS",
                tr("Other years"),
                tr("All the years to report, such as 2000,2010,2024. If not set: as before."),
            ),
            *growing.corrections(),
            common.title(),
            *self.copies(),
        ]

    def initAlgorithm(self, config: Any = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputFolder("OUTPUT_FOLDER", tr("Folder of a city")))

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["study"], monitor)
        return update_study(transport=QgisTransport(), host=QgisHost(), monitor=monitor, **values)
