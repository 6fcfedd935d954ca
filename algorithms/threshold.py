"""The `threshold` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.methods import given_score
from ..core.support.messages import tr
from ..pipeline import Monitor, threshold_score
from .support import common
from .support.base import Group
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, band, raster


class Threshold(MethodAlgorithm):
    """Turns a raster of scores into a built-up map with a threshold."""

    section = Group.MAP
    method = given_score.Threshold

    def keywords(self) -> str:
        return tr("Otsu,DFPS,cut,reclassify")

    def advice(self) -> Sequence[str]:
        return [
            tr("Makes a map from any raster in which higher values are more built-up."),
            tr(
                "Use it on an index or on a method's score. It does not remove water or bare soil, and Otsu's "
                "threshold splits any raster in two, whether or not there is a town."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            raster("INPUT", tr("Score"), tr("An index or a score; higher is more built-up.")),
            band("BAND", tr("Band"), tr("The band that holds the score."), 1),
            *common.cutting(),
            *advanced(common.samples(tr("For DFPS and the progressive search.")), *common.classes()),
            *self.map_parameters(),
            *self.map_outputs(),
        ]

    def check(self, settings: dict[str, Any]) -> None:
        super().check({**settings, "band": None})

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return threshold_score(values.pop("input"), monitor=monitor, **values)
