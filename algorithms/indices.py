"""The `indices` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ..core.spectra.indices import NAMES
from ..core.support.messages import tr
from ..pipeline import Monitor, compute_indices
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, explained, raster_output


class Indices(Algorithm):
    """Computes spectral indices from an image."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Spectral indices")

    def keywords(self) -> str:
        return ",".join([*NAMES, tr("tasseled cap,vegetation,water")])

    def help(self) -> Sequence[str]:
        return [
            tr("Computes built-up, vegetation and water indices from calibrated bands."),
            tr(
                "An index alone mistakes bare soil, and often water, for built-up land. To make a map of one, follow "
                "this with 'Threshold a score'. BU with DFPS is the method of He and others (2010)."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        names = QgsProcessingParameterEnum(
            "INDICES", tr("Indices"), list(NAMES), True, ["NDBI"], usesStaticStrings=True
        )
        return [
            common.image(),
            explained(names, tr("The indices to compute, by name. EBBI needs a thermal band.")),
            common.area(),
            *common.reading(),
            raster_output("OUTPUT", tr("Indices"), tr("One named band for each index.")),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return compute_indices(values.pop("input"), names=values.pop("indices"), monitor=monitor, **values)
