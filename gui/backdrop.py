"""The layers that give a print map its setting: the pale land underneath, and the outline on top."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRasterLayer
from qgis.PyQt.QtGui import QPainter

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..geodata.styles import palette, qml
from ..pipeline.city.contents import Contents
from .layers import layer_of

_SATURATION = -60
_OPACITY = 0.45


def layers_around(project: Any, path: str, contents: Contents, backdrop: str | None) -> tuple[list[Any], list[Any]]:
    """Add the layers around the result at `path` to a project. Return those above it, and those below it.

    `backdrop` is the user's own picture, in place of the study's.
    """
    # Open land is transparent in our styles, and on paper it must differ from land that has no data.
    land = layer_of(path, tr("Mapped area"), qml.ramp(0, 1, [palette.OPEN_LAND] * 2))
    below = [land]
    if backdrop or contents.picture:
        below.append(_muted(backdrop or contents.picture or ""))
    elif contents.backdrop:
        study_backdrop = layer_of(contents.backdrop, tr("Backdrop"), qml.colour_image((1, 2, 3), [(0, 255)] * 3))
        below.append(study_backdrop)
    if len(below) > 1:
        land.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    above = [layer_of(contents.outline, tr("Outline"), qml.outlines(""))] if contents.outline else []
    for layer in (*above, *below):
        project.addMapLayer(layer, False)
    return above, below


def _muted(path: str) -> Any:
    layer = QgsRasterLayer(path, tr("Backdrop"), "gdal")
    if not layer.isValid():
        raise BuiltupError(tr("QGIS cannot open {path}; check the file.", path=path))
    layer.hueSaturationFilter().setSaturation(_SATURATION)
    layer.renderer().setOpacity(_OPACITY)
    return layer
