"""The `heat` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, measure_heat
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, raster_output, text, whole


class Heat(Algorithm):
    """Maps surface temperature, and measures the urban heat island."""

    section = Group.STUDY

    def displayName(self) -> str:
        return tr("Measure the heat island")

    def keywords(self) -> str:
        return "LST,UHI," + tr("temperature,thermal,heat island")

    def help(self) -> Sequence[str]:
        return [
            tr("Maps the surface temperature, and measures how much warmer the town is than the land around it."),
            tr(
                "Give Landsat images with their thermal band, or rasters of temperature, ideally several from the hot "
                "season. With a raster of years, and images of its first year too, it tells how much the new land "
                "warmed."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *common.images(),
            common.builtup_map("MAP"),
            whole("YEAR", tr("Year"), tr("Images within two years of it are used. If not set: the map's last year.")),
            text("MONTHS", tr("Months"), tr("Such as 6-8. If not set: all.")),
            *advanced(growing.builtup_values(), *growing.zones(), common.area(), common.title()),
            *common.reading(),
            raster_output("OUTPUT", tr("Surface temperature"), tr("The mean of the dates, in degrees Celsius.")),
            common.table(tr("One row for each date, and one for each zone.")),
            common.report(),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            "HEAT_ISLAND_K": tr("Heat island, K"),
            "WARMING_K": tr("Warming of the new land, K"),
            "R_NDBI": tr("Correlation with {index}", index="NDBI"),
            "R_NDVI": tr("Correlation with {index}", index="NDVI"),
        }

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return measure_heat(builtup_map=values.pop("map"), monitor=monitor, **values)
