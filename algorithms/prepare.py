"""The `prepare` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessingParameterFile

from ..core.messages import tr
from ..pipeline import Monitor, prepare
from . import common, styles
from .base import Algorithm, Group
from .parameters import Parameter, advanced, explained, raster_output


class Prepare(Algorithm):
    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Prepare a Landsat download")

    def keywords(self) -> str:
        return tr("calibrate,reflectance,temperature,cloud mask,MTL,USGS")

    def help(self) -> Sequence[str]:
        return [
            tr("Turns a Landsat 4 to 9 download into one calibrated, cloud-masked raster."),
            tr(
                "The methods read a download directly, so use this to look at an image, to draw samples on it, "
                "or to keep a small clip of it."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        files = f"Landsat (*MTL.txt *MTL.xml *MTL.json *.tar *.tar.gz *.tgz *.zip *.TIF *.tif);;{tr('All files')} (*.*)"
        mask_clouds, *rarer = common.clouds_and_haze()
        return [
            explained(
                QgsProcessingParameterFile("PRODUCT", tr("Landsat download"), fileFilter=files),
                tr("An MTL (txt, xml or json), a band file, a folder, or a .tar, .tar.gz or .zip archive."),
            ),
            common.area(),
            mask_clouds,
            *advanced(*rarer, common.pansharpen()),
            stack_output(),
        ]

    def styles(self) -> Mapping[str, styles.Style]:
        return {"OUTPUT": styles.composite}

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return prepare(monitor=monitor, **values)


def stack_output() -> Parameter:
    return raster_output(
        "OUTPUT", tr("Prepared stack"), tr("Named bands: reflectance from blue to SWIR2, then temperature in kelvin.")
    )
