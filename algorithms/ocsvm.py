"""The `ocsvm` algorithm."""

from __future__ import annotations

from collections.abc import Sequence

from ..core.methods import ocsvm
from ..core.support.messages import tr
from .support import common
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, number
from .texture import texture_parameters


class Ocsvm(MethodAlgorithm):
    """Maps built-up land with a one-class support vector machine, from built-up samples only."""

    method = ocsvm.OneClass
    reports_by_default = False  # a report needs exact scores, which take several times as long

    def keywords(self) -> str:
        return "SVM," + tr("support vector machine,supervised,variogram")

    def advice(self) -> Sequence[str]:
        return [
            tr("Learns what built-up land looks like, in colour and texture, from samples of built-up land alone."),
            tr(
                "Choose it where bare soil confuses the indices, and you can mark some hundreds of built-up pixels "
                "of every kind. It needs the Python package scikit-learn."
            ),
            tr(
                "It misses any kind of built-up land that is not in the samples. By design it also misses about a "
                "tenth of the pixels that look like the samples."
            ),
        ]

    def method_parameters(self) -> Sequence[Parameter]:
        return [
            common.samples(tr("Points or polygons on built-up land: centre, suburbs and industry."), optional=False),
            common.as_published(),
            *advanced(
                *common.classes(),
                *texture_parameters(tr("None, the bands alone")),
                number(
                    "NU", tr("Nu"), tr("The share of the samples that may fall outside the class."), ocsvm.OneClass.nu
                ),
                number(
                    "GAMMA",
                    tr("Gamma"),
                    tr("Higher values fit the samples more tightly. If not set: from the spread of the samples."),
                ),
                *common.cutting(),
            ),
        ]
