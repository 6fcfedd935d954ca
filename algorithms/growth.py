"""The `growth` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ..core.support.messages import tr
from ..pipeline import Monitor, measure_growth
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, explained, text


class Growth(Algorithm):
    """Measures urban growth from finished maps."""

    section = Group.ASSESS

    def displayName(self) -> str:
        return tr("Measure urban growth")

    def keywords(self) -> str:
        return "SDG 11.3.1," + tr("change detection,sprawl,expansion,time series")

    def help(self) -> Sequence[str]:
        return [
            tr(
                "Finds when land was first built-up, how fast the town grew, and whether by infill, "
                "extension or leapfrog."
            ),
            tr(
                "Give maps of two or more dates, made by one method from images from the same season. They may be on "
                "different grids. Only pixels with data at every date count, so clouds and gaps are never counted as "
                "change."
            ),
            tr(
                "Prefer it for ready-made maps, or for those of a published method. Each map's errors show up as "
                "change, so if you have the images, 'Map a city and its growth' makes far fewer errors."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        maps = QgsProcessingParameterMultipleLayers("MAPS", tr("Built-up maps"), QgsProcessing.SourceType.TypeRaster)
        return [
            explained(
                maps,
                tr(
                    "Two or more maps in any order, a file with a band for each year, or one raster of the year first "
                    "built-up."
                ),
            ),
            text(
                "YEARS",
                tr("Years"),
                tr(
                    "One for each map, in the same order, separated by commas. For a raster of years: the years to "
                    "measure. If not set: from the maps."
                ),
            ),
            growing.consistent(),
            *advanced(growing.builtup_values()),
            *growing.zones(),
            *advanced(*growing.populations(), *growing.measuring(), common.title()),
            *growing.outputs(),
        ]

    def numbers(self) -> Mapping[str, str]:
        return growing.numbers()

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return measure_growth(monitor=monitor, **values)
