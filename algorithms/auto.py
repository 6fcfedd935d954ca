"""The `auto` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import auto
from ..core.support.messages import tr
from .support import common
from .support.base import Group
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced


class Auto(MethodAlgorithm):
    section = Group.MAP
    method = auto.Auto

    def keywords(self) -> str:
        return tr("city,town,settlement,impervious,Sentinel-2")

    def advice(self) -> Sequence[str]:
        return [
            tr("Maps built-up land with no settings and no samples. Start here."),
            tr(
                "It looks for land that is not green, is rough from roof to roof, and is mineral rather than dry "
                "plants, and then adapts that rule to your image. The score is a confidence from 0 to 1."
            ),
            tr(
                "It maps settlements with their streets and yards, not single roofs. It takes quarries, building "
                "sites, river gravel and unmasked clouds for town, and misses houses under trees. The log says when "
                "a scene is hard."
            ),
            tr("The method is our own, and is described in the plugin's docs/methods.md."),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        help = tr("Points or polygons of built-up land, or of several classes, which correct the result.")
        return advanced(common.samples(help), *common.classes(), *common.cutting())
