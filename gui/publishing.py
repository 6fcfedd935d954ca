"""Makes the print map of one result."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from ..core.support.errors import BuiltupError
from ..core.support.log import Log
from ..core.support.messages import tr
from ..geodata.files.outputs import Outputs
from ..geodata.imagery.many import footprint
from ..geodata.rasters.header import read_header
from ..geodata.styles import qml
from ..geodata.vectors.features import Features, path_of
from ..geodata.vectors.placement import Placement, no_overlap
from ..pipeline.city.contents import contents_of
from ..pipeline.growth.zones import name_field
from .layers import apply_style, layer_of
from .print_map import Sheet, export, lay_out
from .project import new_project, save, show_whole


def publish(
    path: str,
    *,
    output: str,
    project: str | None,
    title: str | None,
    zones: Features | None,
    zone_field: str | None,
    paper: str,
    has_panels: bool = False,
    backdrop: str | None = None,
    log: Log,
) -> None:
    """Write a PDF or a PNG, and if wanted the project that holds its layout."""
    contents = contents_of(path)
    if has_panels and not contents.panels:
        raise BuiltupError(tr("A panel for each year needs a raster of years; choose one, or the layout of one map."))
    if backdrop and not footprint(read_header(backdrop).grid, grid := read_header(path).grid).overlap(grid.window).size:
        raise no_overlap(read_header(backdrop).name)
    if zones and not (placed := Placement(zones, read_header(path).grid)).placed:
        raise placed.nothing_placed()
    with Outputs([path, path_of(zones), backdrop or ""]) as outputs, new_project(title or contents.subject) as own:
        outputs.check(output, project)
        explained = [layer_of(path, contents.subject, contents.style)]
        if contents.losses:
            explained.append(layer_of(contents.losses, tr("Lost again"), contents_of(contents.losses).style))
        layers = [*([_outlines(zones, zone_field, bool(project), log)] if zones else []), *explained[::-1]]
        own.addMapLayers(layers)
        show_whole(own, explained[0])
        layout = lay_out(own, Sheet(title or "", contents, layers, explained, paper, backdrop, has_panels))
        export(layout, outputs, output)
        if project:
            save(own, outputs, project)


def _outlines(zones: Features, field: str | None, is_saved: bool, log: Log) -> Any:
    field = field or name_field(zones)
    names = zones.column(field) if field else [""] * len(zones.features)
    layer = QgsVectorLayer(zones.address, tr("Zones"), "ogr") if zones.address else None
    if layer is not None and layer.isValid() and layer.isSpatial():
        apply_style(layer, qml.outlines(field or ""))
        return layer
    if is_saved:
        log.warn(tr("The zones are not a whole layer in a file, so the project cannot keep them; save them first."))
    layer = QgsVectorLayer("MultiPolygon?field=name:string", tr("Zones"), "memory")
    crs = layer.crs()
    crs.createFromUserInput(zones.crs)
    layer.setCrs(crs)
    for own, name in zip(zones.features, names):
        feature = QgsFeature(layer.fields())
        geometry = QgsGeometry()
        geometry.fromWkb(own.wkb)
        geometry.convertToMultiType()
        feature.setGeometry(geometry)
        feature.setAttributes(["" if name is None else str(name)])
        layer.dataProvider().addFeature(feature)
    apply_style(layer, qml.outlines("name"))
    return layer
