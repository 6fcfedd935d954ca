"""The items of a print layout: labels, maps, legends, a scale bar and a north arrow."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from ..geodata.styles import palette
from ..geodata.styles.palette import Colour
from ..pipeline.reports.blocks import Ramp
from .layers import as_text

MARGIN = 12  # millimetres on A4
_MINUTES = 0.25, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600
_NORTH_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="44" viewBox="0 0 20 44">'
    '<path d="M6 11V1l8 10V1" fill="none" stroke="#000" stroke-width="1.5"/>'
    '<path d="M10 15l8 27-8-7-8 7z" fill="#fff" stroke="#000"/><path d="M10 15v20l-8 7z"/></svg>'
)


class LayoutPage:
    """Places items by their millimetres on A4, from inside the margin, and enlarges them for larger paper."""

    def __init__(self, layout: Any, zoom: float) -> None:
        self._layout = layout
        self._zoom = zoom

    def label(self, text: str, place: Sequence[float], points: float, *, is_bold: bool = False) -> Any:
        label = QgsLayoutItemLabel(self._layout)
        label.setText(as_text(text))
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(self._format(points, is_bold))
        else:
            label.setFont(self._font(points, is_bold))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        return self._add(label, place)

    def map(self, layers: Sequence[Any], crs: Any, bounds: Any, place: Sequence[float]) -> Any:
        frame = self._add(QgsLayoutItemMap(self._layout), place)
        frame.setCrs(crs)
        frame.setLayers(list(layers))
        frame.setKeepLayerSet(True)
        frame.zoomToExtent(bounds)
        frame.setFrameEnabled(True)
        frame.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
        self._layout.setReferenceMap(frame)
        return frame

    def coordinates(self, frame: Any) -> None:
        """Mark longitude and latitude on a map's frame, at the bottom and the left."""
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        onto = QgsCoordinateTransform(frame.crs(), degrees, self._layout.project())
        try:
            bounds = onto.transformBoundingBox(frame.extent(), handle180Crossover=True)
        except QgsCsException:
            return
        across, up = (
            next((step for step in _MINUTES if 60 * (span % 360) / step <= 5), _MINUTES[-1])
            for span in (bounds.width(), bounds.height())
        )
        kinds = QgsLayoutItemMapGrid
        grid = frame.grid()
        grid.setEnabled(True)
        grid.setCrs(degrees)
        grid.setIntervalX(across / 60)
        grid.setIntervalY(up / 60)
        grid.setStyle(kinds.GridStyle.FrameAnnotationsOnly)
        grid.setFrameStyle(kinds.FrameStyle.ExteriorTicks)
        grid.setFrameWidth(self._zoom)
        grid.setFramePenSize(0.2)
        grid.setAnnotationEnabled(True)
        formats = kinds.AnnotationFormat
        annotation_format = formats.DegreeMinute if min(across, up) >= 1 else formats.DegreeMinuteSecond
        grid.setAnnotationFormat(annotation_format)
        grid.setAnnotationPrecision(0)
        grid.setAnnotationTextFormat(self._format(7, False))
        grid.setAnnotationFrameDistance(0.6 * self._zoom)
        grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, kinds.BorderSide.Left)
        grid.setAnnotationDisplay(kinds.DisplayMode.LatitudeOnly, kinds.BorderSide.Left)
        grid.setAnnotationDisplay(kinds.DisplayMode.LongitudeOnly, kinds.BorderSide.Bottom)
        for side in (kinds.BorderSide.Top, kinds.BorderSide.Right):
            grid.setAnnotationDisplay(kinds.DisplayMode.HideAll, side)
        frame.updateBoundingRect()

    def colour_bar(self, ramp: Ramp, place: Sequence[float]) -> None:
        """Draw a bar of colours with its labels under it, and the ramp's other classes under those."""
        left, top, width = place[:3]
        self._colours(palette.ramp(128, ramp.colours), (left, top, width, 4))
        sides = [Qt.AlignmentFlag.AlignHCenter] * len(ramp.labels)
        sides[0] = Qt.AlignmentFlag.AlignLeft
        sides[-1] = Qt.AlignmentFlag.AlignRight
        for label, side in zip(ramp.labels, sides):
            self.label(label, (left, top + 5, width, 5), 8).setHAlign(side)
        for row, (label, colour) in enumerate(ramp.others.items()):
            self.key(label, colour, (left, top + 12 + 5.5 * row, width))

    def key(self, label: str, colour: Colour, place: Sequence[float]) -> None:
        """Draw one class of a legend."""
        left, top, width = place
        self._colours([colour], (left, top, 5.5, 3.6))
        self.label(label, (left + 7.5, top, width - 7.5, 5), 9)

    def legend(self, layers: Sequence[Any], place: Sequence[float]) -> None:
        legend = QgsLayoutItemLegend(self._layout)
        if hasattr(legend, "setSyncMode"):  # from QGIS 4.0
            legend.setSyncMode(Qgis.LegendSyncMode.Manual)
        else:
            legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        count = 0
        root.removeAllChildren()
        for layer in layers:
            node = root.addLayer(layer)
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
            # Later QGIS puts the band's name first, and a transparent class has nothing to show.
            shown = {label for label, colour in layer.renderer().legendSymbologyItems() if colour.alpha()}
            entries = legend.model().layerOriginalLegendNodes(node)
            order = [number for number, entry in enumerate(entries) if entry.data(Qt.ItemDataRole.DisplayRole) in shown]
            if layer is not layers[0]:
                order = order[:1]
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, order[0], layer.name())
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, order)
            legend.model().refreshLayerLegend(node)
            count += len(order)
        line = 5.5 if count * 5.5 <= 2 * place[3] and count <= 14 else 3.2
        legend.setColumnCount(math.ceil(count * line / place[3]) or 1)
        legend.setSplitLayer(True)
        legend.setBoxSpace(0)
        legend.setSymbolHeight(self._zoom * 0.65 * line)
        legend.setSymbolWidth(self._zoom * line)
        legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, self._zoom * 0.3 * line)
        style = legend.style(QgsLegendStyle.Style.SymbolLabel)
        points = 9 if line > 5 else 6
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(self._format(points, False))
        else:
            style.setFont(self._font(points, False))
        legend.setStyle(QgsLegendStyle.Style.SymbolLabel, style)
        self._add(legend, place)

    def scale_bar(self, frame: Any, corner: Sequence[float], length: float) -> None:
        """Draw a bar of at most `length` millimetres inside a map, with its bottom left at the `corner`."""
        bar = QgsLayoutItemScaleBar(self._layout)
        bar.setStyle("Single Box")
        bar.setLinkedMap(frame)
        most = frame.scale() * length / 1000 * self._zoom / 2  # the metres of half of the bar
        power = 10 ** math.floor(math.log10(most))
        metres = power * next(step for step in (5, 2, 1) if step * power <= most)
        is_km = metres >= 500
        units = QgsUnitTypes.DistanceUnit.DistanceKilometers if is_km else QgsUnitTypes.DistanceUnit.DistanceMeters
        bar.setUnits(units)
        bar.setUnitLabel("km" if is_km else "m")
        bar.setUnitsPerSegment(metres / 1000 if is_km else metres)
        bar.setNumberOfSegments(2)
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(1.5 * self._zoom)
        bar.setLabelBarSpace(self._zoom)
        bar.setTextFormat(self._format(8, False))
        bar.setBackgroundColor(QColor(255, 255, 255, 190))
        bar.setBackgroundEnabled(True)
        self._add(bar, (corner[0], corner[1] - 7.5, 1, 1))
        bar.resizeToMinimumWidth()

    def north_arrow(self, frame: Any, place: Sequence[float]) -> None:
        arrow = self._picture(_NORTH_ARROW, place)
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

    def _colours(self, colours: Sequence[Colour], place: Sequence[float]) -> None:
        # Each rectangle runs on under the next, or thin white lines would show between them.
        count = len(colours)
        bars = "".join(
            f'<rect x="{x}" width="{count - x}" height="1" fill="{palette.css(colour)}"/>'
            for x, colour in enumerate(colours)
        )
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {count} 1">{bars}</svg>'
        self._picture(svg, place).setResizeMode(QgsLayoutItemPicture.ResizeMode.Stretch)

    def _picture(self, svg: str, place: Sequence[float]) -> Any:
        picture = self._add(QgsLayoutItemPicture(self._layout), place)
        picture.setPicturePath(
            "base64:" + base64.b64encode(svg.encode()).decode(), QgsLayoutItemPicture.Format.FormatSVG
        )
        return picture

    def _font(self, points: float, is_bold: bool) -> QFont:
        font = QFont()
        font.setPointSizeF(points * self._zoom)
        font.setBold(is_bold)
        return font

    def _format(self, points: float, is_bold: bool) -> Any:
        return QgsTextFormat.fromQFont(self._font(points, is_bold))

    def _add(self, item: Any, place: Sequence[float]) -> Any:
        left, top, width, height = place
        self._layout.addLayoutItem(item)
        scene_box = QRectF(*(self._zoom * each for each in (left + MARGIN, top + MARGIN, width, height)))
        item.attemptSetSceneRect(scene_box)
        return item
