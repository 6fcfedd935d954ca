"""Lays out a print map, as a QGIS layout that the user can go on editing."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutExporter,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import Qt

from ..core.growth.change import stored_years
from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..geodata.files.outputs import Outputs
from ..geodata.rasters.gdal_calls import cannot_write
from ..geodata.styles import palette, qml
from ..geodata.styles.legends import Entry
from ..pipeline.city.contents import Contents
from ..version import __version__
from .backdrop import layers_around
from .layers import layer_of
from .layout_items import MARGIN, LayoutPage

PAPERS = {"A4": (210, 297), "A3": (297, 420)}  # millimetres
DPI = 300
_RADIUS = 6_378_137  # metres
_DEGREE = math.radians(_RADIUS)
# Millimetres on A4.
_HEAD = 24
_SIDE_PANEL = 66
_FOOT_PANEL = 50
_CREDIT = 7
_TICKS = 5
_PANEL_CAPTION = 6
_PANEL_GAP = 3
_PANEL_FOOT = 14
_MAP_MARGIN = 0.04  # of the longer side


class Sheet(NamedTuple):
    """What a print map shows. `layers` run from the top down. The first of `explained` gives the map its bounds.

    `backdrop` is the user's own raster to lie underneath. With `has_panels`, each year gets a small map.
    """

    title: str
    contents: Contents
    layers: Sequence[Any]
    explained: Sequence[Any]
    paper: str = "A4"
    backdrop: str | None = None
    has_panels: bool = False


def lay_out(project: Any, sheet: Sheet) -> Any:
    """Add a layout to the project, and return it. The page is turned the way that gives the larger map."""
    crs, bounds = _view_of(sheet.explained[0], project)
    bounds = bounds.buffered(_MAP_MARGIN * max(bounds.width(), bounds.height()))
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Print map"))
    layout.renderContext().setDpi(DPI)
    (_lay_out_panels if sheet.has_panels else _lay_out_one)(layout, sheet, crs, bounds)
    _join_across_180_degrees(project)
    project.layoutManager().addLayout(layout)
    return layout


def export(layout: Any, outputs: Outputs, path: str) -> None:
    """Write a layout as PDF or PNG, by the path's ending."""
    exporter = QgsLayoutExporter(layout)
    draft = outputs.draft(path)
    if path.lower().endswith(".pdf"):
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.dpi = DPI
        settings.appendGeoreference = False
        settings.exportMetadata = False
        is_written = exporter.exportToPdf(draft, settings) == QgsLayoutExporter.ExportResult.Success
    else:
        is_written = exporter.renderPageToImage(0, dpi=DPI).save(draft, "PNG")
    if not is_written:
        raise BuiltupError(cannot_write(path, tr("the file is cut short")))


def _lay_out_one(layout: Any, sheet: Sheet, crs: Any, bounds: Any) -> None:
    ways = [(is_upright, is_below) for is_upright in (True, False) for is_below in (True, False)]
    is_upright, is_legend_below = max(ways, key=lambda way: _fit(bounds, _room(*way)))
    page = _begin_page(layout, sheet, crs, is_upright)
    width = _inside_margins(is_upright)[0]
    room = _room(is_upright, is_legend_below)
    fit = _fit(bounds, room)
    across = max(fit * bounds.width(), 0.35 * room[0])
    down = max(fit * bounds.height(), 0.35 * room[1])
    left = _TICKS + (room[0] - across) / 2 * is_legend_below
    outline, below = layers_around(layout.project(), sheet.explained[0].source(), sheet.contents, sheet.backdrop)
    frame = page.map([*outline, *sheet.layers, *below], crs, bounds, (left, _HEAD, across, down))
    if crs.isValid():
        page.coordinates(frame)
        page.scale_bar(frame, (left + 2, _HEAD + down - 2), min(40, across / 2))
        page.north_arrow(frame, (left + across - 8, _HEAD + 2, 5, 11))
    if is_legend_below:
        top = _HEAD + down + _TICKS + 3
        key = (_TICKS, top, 0.36 * width, _FOOT_PANEL - 4)
        figures = (0.44 * width, top, 0.56 * width, _FOOT_PANEL - 4)
    else:
        side = left + across + 5
        key = (side, _HEAD, _SIDE_PANEL - 5, 60)
        figures = (side, _HEAD + 62, width - side, 85)
    if sheet.contents.ramp:
        page.colour_bar(sheet.contents.ramp, key)
    else:
        page.legend(sheet.explained, key)
    page.label("\n".join(sheet.contents.figures), figures, 9)


def _lay_out_panels(layout: Any, sheet: Sheet, crs: Any, bounds: Any) -> None:
    """Draw a small map of each year, all at one scale."""
    captions = sheet.contents.panels

    def fit_of(is_upright: bool, columns: int) -> float:
        width, height = _inside_margins(is_upright)
        rows = math.ceil(len(captions) / columns)
        free = height - _HEAD - _CREDIT - _PANEL_FOOT
        return _fit(bounds, ((width + _PANEL_GAP) / columns - _PANEL_GAP, free / rows - _PANEL_CAPTION - _PANEL_GAP))

    ways = [(is_upright, columns) for is_upright in (True, False) for columns in range(1, len(captions) + 1)]
    is_upright, columns = max(ways, key=lambda way: fit_of(*way))
    page = _begin_page(layout, sheet, crs, is_upright)
    across = fit_of(is_upright, columns) * bounds.width()
    down = fit_of(is_upright, columns) * bounds.height()
    project = layout.project()
    outline, below = layers_around(project, sheet.explained[0].source(), sheet.contents, sheet.backdrop)
    zones = [layer for layer in sheet.layers if layer not in sheet.explained]
    for number, (year, caption) in enumerate(captions.items()):
        row, column = divmod(number, columns)
        left = column * (across + _PANEL_GAP)
        top = _HEAD + row * (down + _PANEL_CAPTION + _PANEL_GAP) + _PANEL_CAPTION
        page.label(caption, (left, top - _PANEL_CAPTION, across + _PANEL_GAP, _PANEL_CAPTION), 9, is_bold=True)
        own = [project.addMapLayer(layer, False) for layer in _layers_of_year(sheet, year)]
        frame = page.map([*outline, *zones, *own, *below], crs, bounds, (left, top, across, down))
        if crs.isValid() and not number:
            page.scale_bar(frame, (left + 1, top + down - 1), min(30, across / 2))
            page.north_arrow(frame, (left + across - 5, top + 1, 3.6, 8))
    keys = {tr("Built before"): palette.BUILT_BEFORE, tr("New since the panel before"): palette.EXTENSION}
    if sheet.contents.losses:
        keys[tr("Lost again")] = palette.LOST
    for number, (label, colour) in enumerate(keys.items()):
        page.key(label, colour, (62 * number, top + down + 5, 60))


def _layers_of_year(sheet: Sheet, year: float) -> list[Any]:
    """Return the land that is lost by a year, and that which is built by then."""
    years = sheet.contents.years
    shown = list(sheet.contents.panels)
    before = shown[max(shown.index(year) - 1, 0)]
    until = [(own, value) for own, value in zip(years, stored_years(years)) if own <= year]
    built = [
        Entry(value, palette.BUILT_BEFORE if own <= before else palette.EXTENSION, f"{own:g}") for own, value in until
    ]
    layers = [layer_of(sheet.explained[0].source(), f"{year:g}", qml.paletted(built))]
    if sheet.contents.losses and len(until) > 1:
        lost = [Entry(value, palette.LOST, f"{own:g}") for own, value in until[1:]]
        layers.insert(0, layer_of(sheet.contents.losses, tr("Lost by {year:g}", year=year), qml.paletted(lost)))
    return layers


def _begin_page(layout: Any, sheet: Sheet, crs: Any, is_upright: bool) -> LayoutPage:
    """Turn the page, and write its title and its credit."""
    short, long = PAPERS[sheet.paper]
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*((short, long) if is_upright else (long, short))))
    page = LayoutPage(layout, short / PAPERS["A4"][0])
    width, height = _inside_margins(is_upright)
    title, subject = (sheet.title, sheet.contents.subject) if sheet.title else (sheet.contents.subject, "")
    letters = sum(1 if ord(letter) < 0x2E80 else 1.7 for letter in title)
    fitting_points = max(4.2 * width / max(letters, 1), min(15.0, 8 * width / max(letters, 1)), 7)
    points = min(22.0, fitting_points)
    page.label(title, (0, 0, width, 15), points, is_bold=True).setVAlign(Qt.AlignmentFlag.AlignVCenter)
    page.label(subject, (0, 15, width, 8), 12)
    credit = " ".join(filter(None, [sheet.contents.credit, f"Built-up Mapper {__version__}.", crs.description()]))
    page.label(credit, (0, height - _CREDIT + 2, width, _CREDIT), 7)
    return page


def _inside_margins(is_upright: bool) -> list[float]:
    return [side - 2 * MARGIN for side in PAPERS["A4"][:: 1 if is_upright else -1]]


def _room(is_upright: bool, is_legend_below: bool) -> tuple[float, float]:
    """Return the maximum width and height of the map, with the legend below it or beside it."""
    width, height = _inside_margins(is_upright)
    width -= _TICKS
    height -= _HEAD + _CREDIT + _TICKS
    return (width, height - _FOOT_PANEL) if is_legend_below else (width - _SIDE_PANEL, height)


def _fit(bounds: Any, room: Sequence[float]) -> float:
    return float(min(room[0] / bounds.width(), room[1] / bounds.height()))


def _view_of(layer: Any, project: Any) -> tuple[Any, Any]:
    """Return a CRS and the layer's bounds in it. A geographic CRS would distort the city, so UTM replaces it."""
    crs = layer.crs()
    bounds = layer.extent()
    if crs.isGeographic():
        middle = bounds.center()
        zone = int((middle.x() + 180) // 6) % 60 + 1
        crs = QgsCoordinateReferenceSystem(f"EPSG:{(32600 if middle.y() >= 0 else 32700) + zone}")
        bounds = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(bounds)
    return crs, bounds


def _join_across_180_degrees(project: Any) -> None:
    """Give a layer whose longitudes run past 180 degrees a CRS in which they may. QGIS would lose that part."""
    for layer in project.mapLayers().values():
        bounds = layer.extent()
        if layer.crs().isGeographic() and (bounds.xMaximum() > 180 or bounds.xMinimum() < -180):
            centre = 180 if bounds.xMaximum() > 180 else -180
            # A plate carree in units of one degree has the same coordinates as the layer.
            terms = f"+lon_0={centre} +x_0={centre * _DEGREE} +R={_RADIUS} +to_meter={_DEGREE}"
            unwrapped = QgsCoordinateReferenceSystem.fromProj(f"+proj=eqc {terms}")
            if project.crs() == layer.crs():
                project.setCrs(unwrapped)
                project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(bounds, unwrapped))
            layer.setCrs(unwrapped)
