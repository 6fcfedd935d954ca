"""The `baem` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition

from ..core.methods import baem
from ..core.support.messages import tr
from .support import common
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, choice, features, raster_output


class Baem(MethodAlgorithm):
    """Maps built-up land by the built-up area extraction method (BAEM) of Bhatti and Tripathi (2014)."""

    method = baem.Baem

    def keywords(self) -> str:
        return "DFPS," + tr("thermal,pansharpen,density")

    def advice(self) -> Sequence[str]:
        return [
            tr("Adds surface heat to a built-up index, and finds its threshold from polygons that you draw."),
            tr(
                "Choose it for Landsat 8 or 9 in a warm, green season. Draw a few whole built-up islands, such as "
                "villages amid fields; the frames around them are made for you. Without samples it uses "
                "Otsu's threshold."
            ),
            tr("Dry soil is hot too, and is mistaken for built-up land. In a desert a city is often the cooler part."),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        return [
            common.samples(tr("Polygons of whole built-up islands, each surrounded by other land.")),
            common.as_published(),
            *advanced(
                *common.classes(),
                features(
                    "DENSE_SAMPLES",
                    tr("Dense built-up samples"),
                    tr(
                        "Polygons of dense built-up land surrounded by sparser built-up land. A second search "
                        "then makes the density map."
                    ),
                ),
                common.pansharpen(),
                choice(
                    "MNDWI_BAND", tr("Band in MNDWI"), tr("The paper does not say which it uses."), ["SWIR1", "SWIR2"]
                ),
                *common.cutting(),
            ),
        ]

    def map_outputs(self) -> Sequence[Parameter]:
        help = tr("2 is dense and 1 sparse built-up land. It is made whenever there are dense samples.")
        return [*super().map_outputs(), raster_output("DENSITY", tr("Density map"), help, optional=True)]

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        if parameters.get("DENSE_SAMPLES") and not parameters.get("DENSITY"):
            project = getattr(parameters.get("OUTPUT"), "destinationProject", None)  # it loads where the map does
            parameters = {
                **parameters,
                "DENSITY": QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project),
            }
        return super().processAlgorithm(parameters, context, feedback)
