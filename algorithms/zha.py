"""The `zha` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import zha
from ..core.support.messages import tr
from .support import common
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, number


class Zha(MethodAlgorithm):
    """Maps built-up land from NDBI and NDVI, by the method of Zha, Gao and Ni (2003)."""

    method = zha.Recode

    def keywords(self) -> str:
        return "NDBI,NDVI"

    def advice(self) -> Sequence[str]:
        return [
            tr("Maps land as built-up if it is brighter in shortwave than in near infrared, and not green."),
            tr("Choose it for a simple, well-known rule in a green season. It needs no samples."),
            tr(
                "It mistakes bare soil and dry fields for built-up land. As published it suits raw 8-bit TM counts "
                "only, and gives an empty map on reflectance."
            ),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        return [
            common.as_published(),
            *advanced(
                number(
                    "NDVI_CUT",
                    tr("Vegetation where NDVI is above"),
                    tr(
                        "Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: "
                        "Otsu's threshold, or 0 with 'As published'."
                    ),
                ),
                number(
                    "NDBI_CUT",
                    tr("Built-up where NDBI is above"),
                    tr("Computed on values scaled to Landsat TM counts, unless 'As published' is on. If not set: 0."),
                ),
            ),
        ]
