"""The `prepare` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, prepare
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced


class Prepare(Algorithm):
    """Turns a download into one calibrated, cloud-masked raster."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Prepare a download")

    def keywords(self) -> str:
        return "Sentinel-2,HLS,ARD," + tr("calibrate,reflectance,temperature,cloud mask,MTL,USGS")

    def help(self) -> Sequence[str]:
        return [
            tr("Turns a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster."),
            tr(
                "The methods read a download directly, so use this to look at an image, to draw samples on it, "
                "or to keep a small clip of it."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        mask_clouds, *rarer = common.clouds_and_haze()
        return [
            common.product("PRODUCT", tr("Download")),
            common.area(),
            mask_clouds,
            *advanced(*common.sensor_and_units(), *rarer, common.pansharpen()),
            common.stack_output(),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return prepare(monitor=monitor, **values)
