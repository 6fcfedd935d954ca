"""The `form` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterPoint

from ..core.support.messages import tr
from ..pipeline import Monitor, measure_form
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import POLYGONS, Parameter, advanced, explained, raster_output, text, vector_output


class Form(Algorithm):
    """Measures a city's extent, compactness and kinds of growth."""

    section = Group.STUDY

    def displayName(self) -> str:
        return tr("Measure urban form")

    def keywords(self) -> str:
        return tr("sprawl,infill,leapfrog,compactness,entropy,urban extent")

    def help(self) -> Sequence[str]:
        return [
            tr("Finds the city's extent in each year, and whether it grew by infill, extension or leapfrog."),
            tr(
                "It follows the Atlas of Urban Expansion, and also gives compactness, density by distance, growth by "
                "direction and entropy. The map must hold the whole city, with open land around it."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        centre = QgsProcessingParameterPoint("CENTRE", tr("City centre"), optional=True)
        return [
            common.builtup_map(),
            text("YEARS", tr("Years"), tr("Such as 1990,2005,2020. If not set: all the years of the raster.")),
            explained(
                centre,
                tr(
                    "It selects the city to measure, and is the centre of the distance rings. If not set: the largest "
                    "town."
                ),
            ),
            *advanced(growing.builtup_values(), *growing.zones(), *growing.populations(), common.title()),
            raster_output(
                "OUTPUT",
                tr("Kinds of growth"),
                tr("0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion, 6 new outside the city."),
            ),
            vector_output("URBAN_EXTENT", tr("Urban extent"), tr("The city's outline in each year."), POLYGONS, True),
            common.table(tr("One row for each zone and period.")),
            common.report(),
        ]

    def numbers(self) -> Mapping[str, str]:
        kinds = {
            "INFILL": tr("Infill"),
            "EXTENSION": tr("Extension"),
            "LEAPFROG": tr("Leapfrog"),
            "INCLUSION": tr("Inclusion"),
        }
        return {
            "EXTENT_HA": tr("Extent, ha"),
            "SATURATION": tr("Saturation"),
            "OPENNESS": tr("Openness"),
            "PROXIMITY": tr("Proximity"),
            "COHESION": tr("Cohesion"),
            "ENTROPY": tr("Entropy"),
            **{f"{key}_HA": f"{name}, {tr('ha')}" for key, name in kinds.items()},
        }

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return measure_form(values.pop("input"), monitor=monitor, **values)
