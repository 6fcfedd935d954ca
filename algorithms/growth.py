"""The `growth` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from ..core.support.messages import tr
from ..pipeline import Monitor, measure_growth
from ..pipeline.growth import series
from .support import common, styles
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, explained, features, field, flag, number, raster_output, text


class Growth(Algorithm):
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
                "Give maps of two or more dates, made by one method from images of one season. They may be on "
                "different grids. Only pixels with data at every date count, so cloud and gaps are never change."
            ),
            tr("Each map's errors show up as change. Land that seems to be lost tells you how large they are."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        maps = QgsProcessingParameterMultipleLayers("MAPS", tr("Built-up maps"), QgsProcessing.SourceType.TypeRaster)
        return [
            explained(maps, tr("Two or more maps, in any order.")),
            text(
                "YEARS",
                tr("Years"),
                tr("One for each map, in the same order, separated by commas. If not set: from the maps."),
            ),
            flag(
                "CONSISTENT",
                tr("Built-up stays built-up"),
                tr("Carry built-up land forward to later dates. It hides misses, and keeps every false alarm."),
            ),
            features("ZONES", tr("Zones"), tr("Polygons, such as districts, that each get their own figures.")),
            *advanced(
                field("ZONE_FIELD", tr("Zone name field"), tr("If not set, the zones are numbered."), "ZONES"),
                text("POPULATIONS", tr("Populations"), tr("Of the whole area, one for each map, separated by commas.")),
                text(
                    "POPULATION_FIELDS",
                    tr("Population fields of the zones"),
                    tr("One field name for each map, separated by commas."),
                ),
                number(
                    "DISTANCE",
                    tr("Neighbourhood, metres"),
                    tr("How far around new land to look, to tell infill, extension and leapfrog."),
                    series.Growing.distance,
                ),
            ),
            raster_output("OUTPUT", tr("Year first built-up"), tr("0 is never built-up, and 65535 no data.")),
            common.table(tr("One row for each zone and date.")),
            common.report(),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            "NEW_HA": tr("New built-up area, ha"),
            "ANNUAL_RATE": tr("Annual rate"),
            "LCRPGR": tr("Land consumption over population growth (SDG 11.3.1)"),
        }

    def styles(self) -> Mapping[str, styles.Style]:
        return {"OUTPUT": styles.years}

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return measure_growth(monitor=monitor, **values)
