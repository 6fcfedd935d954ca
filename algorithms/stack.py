"""The `stack` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, stack
from ..pipeline.preparing.stacks import ROLES
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, raster


class Stack(Algorithm):
    """Combines separate band files into one raster."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Stack band files")

    def keywords(self) -> str:
        return tr("merge,combine,bands,layer stack,Sentinel-2")

    def help(self) -> Sequence[str]:
        return [
            tr("Combines separate band files into one raster that every method reads."),
            tr(
                "Use it for bands whose names do not tell which is which. They may be on different grids, and are "
                "aligned to the finest. Values that cannot be calibrated are kept, and marked as uncalibrated."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        labels = {**common.role_labels(), "THERMAL2": tr("Second thermal"), "PAN": tr("Panchromatic")}
        help = tr("A single-band raster; leave it empty if you do not have the band.")
        bands = [raster(key, label, help, optional=True) for key, label in labels.items()]
        return [
            *bands[:6],
            raster(
                "QUALITY",
                tr("Quality band"),
                tr("QA_PIXEL, pixel_qa, Fmask or SCL, to mask clouds. If not set: the one beside the bands, if any."),
                optional=True,
            ),
            *advanced(*bands[6:]),
            common.area(),
            *advanced(*common.sensor_and_units(), *common.clouds_and_haze(), common.pansharpen()),
            common.stack_output(),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        files = {role: values.pop(role) for role in ROLES}
        return stack(files, monitor=monitor, **values)
