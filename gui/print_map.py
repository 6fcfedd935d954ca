"""Lays out a print map, as a QGIS layout that the user can go on editing."""

from __future__ import annotations

import base64
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..geodata.files.outputs import Outputs
from ..geodata.rasters.gdal_calls import cannot_write
from ..geodata.styles import palette, qml
from ..pipeline.city.contents import Contents
from ..version import __version__
from .layers import as_text, layer_of

PAPERS = {"A4": (210, 297), "A3": (297, 420)}  # millimetres
DPI = 300
_MARGIN, _HEAD, _SIDE_PANEL, _FOOT_PANEL, _CREDIT = 12, 24, 62, 48, 7  # millimetres on A4
_NORTH_ARROW = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="44" viewBox="0 0 20 44">'
    '<path d="M6 11V1l8 10V1" fill="none" stroke="#000" stroke-width="1.5"/>'
    '<path d="M10 15l8 27-8-7-8 7z" fill="#fff" stroke="#000"/><path d="M10 15v20l-8 7z"/></svg>'
)


class Sheet(NamedTuple):
    """What a print map shows. `layers` run from the top down. The first of `explained` gives the map its bounds."""

    title: str
    contents: Contents
    layers: Sequence[Any]
    explained: Sequence[Any]
    paper: str = "A4"


def lay_out(project: Any, sheet: Sheet) -> Any:
    """Add a layout to the project, and return it. The page is turned the way that gives the larger map."""
    crs, bounds = _view_of(sheet.explained[0], project)
    ways = [(is_upright, is_below) for is_upright in (True, False) for is_below in (True, False)]
    is_upright, is_legend_below = max(ways, key=lambda way: _fit(bounds, _room(*way)))
    short, long = PAPERS[sheet.paper]
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Print map"))
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*((short, long) if is_upright else (long, short))))
    layout.renderContext().setDpi(DPI)
    page = _Page(layout, short / PAPERS["A4"][0])
    (width, height), room = _inside_margins(is_upright), _room(is_upright, is_legend_below)
    fit = _fit(bounds, room)
    size = max(fit * bounds.width(), 0.35 * room[0]), max(fit * bounds.height(), 0.35 * room[1])

    title, subject = (sheet.title, sheet.contents.subject) if sheet.title else (sheet.contents.subject, "")
    letters = sum(1 if ord(letter) < 0x2E80 else 1.7 for letter in title)
    points = min(22.0, max(4.2 * width / max(letters, 1), min(15.0, 8 * width / max(letters, 1)), 7))
    page.label(title, (0, 0, width, 15), points, is_bold=True).setVAlign(Qt.AlignmentFlag.AlignVCenter)
    page.label(subject, (0, 15, width, 8), 12)
    # Open land is transparent in our styles, and on paper it must differ from land that has no data.
    land = layer_of(sheet.explained[0].source(), tr("Mapped area"), qml.ramp(0, 1, [palette.OPEN_LAND] * 2))
    layers = [*sheet.layers, project.addMapLayer(land, False)]
    frame = page.map(layers, crs, bounds, ((room[0] - size[0]) / 2 * is_legend_below, _HEAD, *size))
    if is_legend_below:
        top = _HEAD + size[1] + 4
        page.legend(sheet.explained, (0, top, 0.45 * width, _FOOT_PANEL - 4))
        figures, scale = (0.48 * width, top + 1, 0.5 * width, 26), (0.48 * width, top + 30)
    else:
        left = size[0] + 5
        page.legend(sheet.explained, (left, _HEAD, _SIDE_PANEL - 5, 85))
        figures, scale = (left, _HEAD + 90, width - left, 45), (left, _HEAD + max(size[1], 150) - 14)
    page.label("\n".join(sheet.contents.figures), figures, 10)
    if crs.isValid():
        page.scale_bar(frame, (scale[0] + 9, scale[1] + 3))
        page.north_arrow(frame, (*scale, 6, 13))
    credit = " ".join(filter(None, [sheet.contents.credit, f"Built-up Mapper {__version__}.", crs.description()]))
    page.label(credit, (0, height - _CREDIT + 2, width, _CREDIT), 7)
    project.layoutManager().addLayout(layout)
    return layout


def export(layout: Any, outputs: Outputs, path: str) -> None:
    """Write a layout as PDF or PNG, by the path's ending."""
    exporter, draft = QgsLayoutExporter(layout), outputs.draft(path)
    if path.lower().endswith(".pdf"):
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi, settings.appendGeoreference, settings.exportMetadata = DPI, False, False
        is_written = exporter.exportToPdf(draft, settings) == QgsLayoutExporter.ExportResult.Success
    else:
        is_written = exporter.renderPageToImage(0, dpi=DPI).save(draft, "PNG")
    if not is_written:
        raise BuiltupError(cannot_write(path, tr("the file is cut short")))


def _inside_margins(is_upright: bool) -> list[float]:
    return [side - 2 * _MARGIN for side in PAPERS["A4"][:: 1 if is_upright else -1]]


def _room(is_upright: bool, is_legend_below: bool) -> tuple[float, float]:
    """Return the maximum width and height of the map, with the legend below it or beside it."""
    width, height = _inside_margins(is_upright)
    height -= _HEAD + _CREDIT
    return (width, height - _FOOT_PANEL) if is_legend_below else (width - _SIDE_PANEL, height)


def _fit(bounds: Any, room: Sequence[float]) -> float:
    return float(min(room[0] / bounds.width(), room[1] / bounds.height()))


def _view_of(layer: Any, project: Any) -> tuple[Any, Any]:
    """Return a CRS and the layer's bounds in it. A geographic CRS would distort the city, so UTM replaces it."""
    crs, bounds = layer.crs(), layer.extent()
    if crs.isGeographic():
        middle = bounds.center()
        zone = int((middle.x() + 180) // 6) % 60 + 1
        crs = QgsCoordinateReferenceSystem(f"EPSG:{(32600 if middle.y() >= 0 else 32700) + zone}")
        bounds = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(bounds)
    return crs, bounds


class _Page:
    """Places items by their millimetres on A4, from inside the margin, and enlarges them for larger paper."""

    def __init__(self, layout: Any, zoom: float) -> None:
        self._layout, self._zoom = layout, zoom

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

    def legend(self, layers: Sequence[Any], place: Sequence[float]) -> None:
        legend = QgsLayoutItemLegend(self._layout)
        legend.setAutoUpdateModel(False)
        root, count = legend.model().rootGroup(), 0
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
        style, points = legend.style(QgsLegendStyle.Style.SymbolLabel), 9 if line > 5 else 6
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(self._format(points, False))
        else:
            style.setFont(self._font(points, False))
        legend.setStyle(QgsLegendStyle.Style.SymbolLabel, style)
        self._add(legend, place)

    def scale_bar(self, frame: Any, corner: Sequence[float]) -> None:
        bar = QgsLayoutItemScaleBar(self._layout)
        bar.setStyle("Single Box")
        bar.setLinkedMap(frame)
        most = frame.scale() * 0.04 * self._zoom / 2  # the metres of half of a bar of 4 cm
        power = 10 ** math.floor(math.log10(most))
        metres = power * next(step for step in (5, 2, 1) if step * power <= most)
        is_km = metres >= 500
        bar.setUnits(
            QgsUnitTypes.DistanceUnit.DistanceKilometers if is_km else QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        bar.setUnitLabel("km" if is_km else "m")
        bar.setUnitsPerSegment(metres / 1000 if is_km else metres)
        bar.setNumberOfSegments(2)
        bar.setNumberOfSegmentsLeft(0)
        bar.setHeight(1.5 * self._zoom)
        bar.setLabelBarSpace(self._zoom)
        bar.setTextFormat(self._format(8, False))
        self._add(bar, (*corner, 45, 10))

    def north_arrow(self, frame: Any, place: Sequence[float]) -> None:
        arrow = self._add(QgsLayoutItemPicture(self._layout), place)
        arrow.setPicturePath(
            "base64:" + base64.b64encode(_NORTH_ARROW.encode()).decode(), QgsLayoutItemPicture.Format.FormatSVG
        )
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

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
        item.attemptSetSceneRect(
            QRectF(*(self._zoom * each for each in (left + _MARGIN, top + _MARGIN, width, height)))
        )
        return item
