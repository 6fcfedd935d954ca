"""The `publish` algorithm."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..gui.print_map import PAPERS
from ..gui.publishing import publish
from ..pipeline import Monitor
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, choice, file_output, raster


class Publish(Algorithm):
    """Makes a print map of a result, as PDF or PNG."""

    section = Group.STUDY

    def displayName(self) -> str:
        return tr("Make a print map")

    def keywords(self) -> str:
        return "PDF,PNG," + tr("layout,print,publish,figure")

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # a layout needs the main thread

    def help(self) -> Sequence[str]:
        return [
            tr("Makes a map for print of any of our results, as PDF or as PNG at 300 dpi."),
            tr(
                "It has a title, a legend, a scale bar, a north arrow, the key figures and the imagery's credit. Save "
                "the project too if you want to go on editing the layout."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        layouts = [tr("One map"), tr("A panel for each year")]
        return [
            raster("INPUT", tr("Result"), tr("A map, a raster of years, or a map of form or heat.")),
            common.title(),
            *growing.zones(),
            *advanced(
                choice("PAPER", tr("Paper"), tr("Portrait or landscape is chosen to fit the city."), list(PAPERS)),
                raster(
                    "BACKDROP",
                    tr("Backdrop"),
                    tr("It is drawn pale. If not set: the picture in the city's folder."),
                    True,
                ),
            ),
            choice(
                "LAYOUT", tr("Layout"), tr("A raster of years can have a panel for each year, up to twelve."), layouts
            ),
            file_output("OUTPUT", tr("Print map"), tr("A .pdf or a .png file."), "pdf png", optional=False),
            file_output(
                "PROJECT", tr("QGIS project"), tr("It holds the layout, for further editing."), "qgz", by_default=False
            ),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        for key, endings in (("output", (".pdf", ".png")), ("project", (".qgz",))):
            if values[key] and os.path.splitext(values[key])[1].lower() not in endings:
                raise BuiltupError(tr("{path} must end in {endings}.", path=values[key], endings=", ".join(endings)))
        paper = list(PAPERS)[values.pop("paper")]
        return publish(values.pop("input"), paper=paper, has_panels=bool(values.pop("layout")), log=monitor, **values)
