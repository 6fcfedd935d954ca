"""Shows the current point in QGIS's own map, and hides our results there so that they cannot sway the user."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..geodata.files.outputs import same_file
from ..geodata.results import provenance
from ..pipeline.city.folder import CityFolder
from .point_pictures import OUTLINE

_PIXELS_ACROSS = 30


class MainMap:
    """Outlines the current point on QGIS's map canvas, and hides the plugin's results while the user labels.

    Call `close` to leave the canvas and the project as they were.
    """

    def __init__(self, canvas: Any, crs: str, map_path: str) -> None:
        self._canvas = canvas
        self._crs = QgsCoordinateReferenceSystem.fromWkt(crs)
        self._is_zoomed = False
        self._extent_before = canvas.extent()
        self._outline = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        self._outline.setFillColor(QColor(0, 0, 0, 0))
        self._outline.setStrokeColor(OUTLINE)
        self._outline.setSecondaryStrokeColor(QColor(0, 0, 0))
        self._outline.setWidth(2)
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        self.hidden = [node.layerId() for node in nodes if node.isVisible() and _is_result(node.layer(), map_path)]
        self._set_visible(False)

    def show(self, corners: Sequence[Sequence[float]]) -> None:
        """Centre the map on a pixel. After the first, the user's own zoom is kept."""
        shape = QgsGeometry.fromPolygonXY([[QgsPointXY(*corner) for corner in corners]])
        onto = QgsCoordinateTransform(self._crs, self._canvas.mapSettings().destinationCrs(), QgsProject.instance())
        with suppress(QgsCsException):
            shape.transform(onto)
            self._outline.setToGeometry(shape, None)
            box = shape.boundingBox()
            if not self._is_zoomed:
                box.scale(_PIXELS_ACROSS)
                self._canvas.setExtent(box)
                self._is_zoomed = True
            self._canvas.setCenter(box.center())
            self._canvas.refresh()

    def close(self) -> None:
        self._set_visible(True)
        if not sip.isdeleted(self._canvas):
            self._canvas.scene().removeItem(self._outline)
            self._canvas.setExtent(self._extent_before)
            self._canvas.refresh()

    def _set_visible(self, is_visible: bool) -> None:
        for layer_id in self.hidden:
            node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
            if node is not None:  # in QGIS 4.0 a node without children is false
                node.setItemVisibilityChecked(is_visible)


def _is_result(layer: Any, map_path: str) -> bool:
    path = layer.source().partition("|")[0] if layer is not None else ""
    if not os.path.isfile(path):
        return False
    if not isinstance(layer, QgsRasterLayer):
        # The extent and the corrections tell what the map says, and a zone's name would hide the outlined pixel.
        folder = CityFolder(os.path.dirname(map_path))
        is_correction = same_file(path, folder.corrections) or same_file(path, folder.drawn_corrections)
        return is_correction or same_file(os.path.dirname(path), folder.study)
    kind = provenance.metadata_of(path).get("BUILTUP_KIND", "stack")
    return kind not in ("stack", "picture") or same_file(path, map_path)
