"""The `pc2` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import pc2
from ..core.support.messages import tr
from .support import common
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, choice, number, raster_output, whole


class Pc2(MethodAlgorithm):
    """Maps built-up land from the second principal component of indices and the tasseled cap."""

    method = pc2.Pc2

    def keywords(self) -> str:
        return "PCA,BAI," + tr("tasseled cap,principal component")

    def advice(self) -> Sequence[str]:
        return [
            tr("Thresholds the second principal component of three indices and the tasseled cap, and removes water."),
            tr("Choose it for a scene in which town, vegetation, water and bare land are all well represented."),
            tr(
                "The component depends on what the scene holds, so maps of two scenes are not comparable, and in a "
                "dry scene, or one with mostly one land cover, it may show something other than built-up land. "
                "Setting an area for statistics helps."
            ),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        return [
            choice(
                "MATRIX",
                tr("Matrix"),
                tr("The paper recommends covariance. With correlation, bare land is removed by its index, BAI."),
                [tr("Covariance (CovPC2)"), tr("Correlation (CorPC2)")],
            ),
            common.as_published(),
            *advanced(
                whole(
                    "COMPONENT",
                    tr("Component"),
                    tr("From 1 to 6. If not set: PC2, or PC1 if that shows the contrast."),
                ),
                number(
                    "BARE_CUT",
                    tr("Bare land where BAI is above"),
                    tr("If not set, it is found from samples that include bare land, or from the image."),
                ),
                common.samples(tr("For DFPS, the progressive search and the bare land threshold.")),
                *common.classes(),
                *common.cutting(),
            ),
        ]

    def map_outputs(self) -> Sequence[Parameter]:
        help = tr("1 is land whose bare land index, BAI, is above its threshold.")
        return [*super().map_outputs(), raster_output("BARE", tr("Bare land"), help, optional=True)]
