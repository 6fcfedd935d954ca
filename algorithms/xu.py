"""The `xu` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import xu
from ..core.support.messages import tr
from .support import common
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, choice, number


class Xu(MethodAlgorithm):
    """Maps built-up land from three indices, by the method of Xu (2007)."""

    method = xu.Xu

    def keywords(self) -> str:
        return "SAVI,NDBI,MNDWI," + tr("maximum likelihood,principal component")

    def advice(self) -> Sequence[str]:
        return [
            tr(
                "Reduces the image to a vegetation, a built-up and a water index, and uses these to identify "
                "built-up land."
            ),
            tr(
                "Choose it for a city with water and green surroundings, with the city's outline as the area. "
                "The maximum likelihood variants need samples of every kind of land cover."
            ),
            tr("Without samples it mistakes bare soil for built-up land, and the plain logic misses leafy suburbs."),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        variants = [variant.label for variant in xu.Variant]
        return [
            choice("VARIANT", tr("Variant"), tr("How the three indices are combined."), variants, xu.Variant.SAVI_CAP),
            common.as_published(),
            *advanced(
                common.samples(tr("Built-up samples set the SAVI cap. Maximum likelihood needs other classes too.")),
                *common.classes(),
                number(
                    "SAVI_CAP",
                    tr("Built-up where SAVI is below"),
                    tr(
                        "Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: "
                        "from the samples, else Otsu's threshold."
                    ),
                ),
                number(
                    "SAVI_L", tr("SAVI soil factor"), tr("From 0 for dense vegetation to 1 for sparse."), xu.Xu.savi_l
                ),
                *common.cutting(),
            ),
        ]
