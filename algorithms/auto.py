"""The `auto` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import auto
from ..core.support.messages import tr
from .support import common
from .support.base import Group
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, rasters


class Auto(MethodAlgorithm):
    """Maps built-up land with the plugin's neural network."""

    section = Group.MAP
    method = auto.Auto

    def keywords(self) -> str:
        return tr("city,town,settlement,impervious,Sentinel-2")

    def advice(self) -> Sequence[str]:
        return [
            tr("Maps built-up land with no settings and no samples."),
            tr(
                "A small neural network, trained by us and shipped in the plugin, looks at each pixel and the land "
                "around it. The score is the probability that the pixel is built-up."
            ),
            tr(
                "It maps settlements with their streets and gardens, not single roofs. It may mistake quarries, "
                "building sites and unmasked clouds for built-up land, and miss houses under trees. The log warns "
                "when an image is unfamiliar or the map is doubtful."
            ),
            tr("The plugin's docs/model-card.md says what it was trained on, and how well it does."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        image, *others = super().parameters()
        help = tr("Other dates of about the same year, or neighbouring scenes. Each date makes the map better.")
        return [image, rasters("MORE_IMAGES", tr("Further images"), help), *others]

    def method_parameters(self) -> Sequence[Parameter]:
        help = tr(
            "Points or polygons of built-up land, of other land or of both, which adapt the network to the image."
        )
        return advanced(common.samples(help), *common.classes(), *common.cutting())
