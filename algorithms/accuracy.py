"""The `accuracy` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, assess_accuracy
from ..pipeline.assessing.accuracy_report import CITATION
from ..pipeline.assessing.against_reference import no_reference
from ..pipeline.assessing.result import figure_names
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, raster, whole


class Accuracy(Algorithm):
    """Assesses a map against reference data, and estimates the true built-up area."""

    section = Group.ASSESS

    def displayName(self) -> str:
        return tr("Assess accuracy")

    def keywords(self) -> str:
        return "kappa,F1,McNemar,Olofsson," + tr("confusion matrix,validation,confidence interval")

    def help(self) -> Sequence[str]:
        return [
            tr("Gives a map's error matrix, and its built-up area corrected for those errors, with a 95% interval."),
            tr(
                "Points from 'Draw reference points' need no class settings, and can be used for any map of their "
                "area. Polygons and rasters work too, but the intervals are valid only for a probability sample. "
                "Never use the samples that trained the map."
            ),
            tr(
                "If the map is a raster of the year first built-up, it estimates the area of new built-up land, "
                "and all figures refer to that land. A reference raster or a second map must then hold years too."
            ),
            CITATION,
        ]

    def parameters(self) -> Sequence[Parameter]:
        reference, *reference_raster = common.references()
        other = raster("OTHER_MAP", tr("Second map"), tr("McNemar's test says whether it is better or worse."), True)
        return [
            common.builtup_map(),
            reference,
            *common.classes("REFERENCE"),
            *advanced(
                whole(
                    "YEAR",
                    tr("Year of the map"),
                    tr("Used with points that were drawn for growth. If not set: from the map."),
                ),
                common.band_of("BAND", tr("Band of the map")),
                *reference_raster,
                other,
                common.band_of("OTHER_BAND", tr("Band of the second map")),
            ),
            common.report(),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            **figure_names(),
            "ADJUSTED_HA": tr("Estimated built-up area, {unit}", unit=tr("ha")),
            "ADJUSTED_HA_CI": tr("Margin of error (95% confidence), ha"),
            "NEW_HA": tr("Estimated new land, {unit}", unit=tr("ha")),
            "NEW_HA_CI": tr("Margin of error (95% confidence), ha"),
            "MCNEMAR_CHI2": tr("McNemar's chi-squared"),
            "MCNEMAR_P": tr("McNemar's p"),
        }

    def check(self, settings: dict[str, Any]) -> None:
        if not (settings["reference"] or settings["reference_raster"]):
            raise no_reference()

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return assess_accuracy(values.pop("input"), monitor=monitor, **values)
