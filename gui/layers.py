"""Makes styled QGIS layers of our results, for a project or a print map."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..geodata.styles import qml
from ..pipeline.city.folder import CityFolder


class Listed(NamedTuple):
    """A file of a city's folder that is to be loaded as a layer, inside `group` unless that is empty."""

    path: str
    name: str
    group: str = ""
    is_shown: bool = False
    style: str = ""


def as_text(text: str) -> str:
    """Return a user's text so that QGIS does not evaluate the [% %] in it."""
    return text.replace("[%", "[\u200b%")


def layer_of(path: str, name: str, style: str = "") -> Any:
    """Return a layer in the style that is saved with its file, or else in the given one."""
    is_raster = path.lower().endswith((".tif", ".tiff", ".img")) or "<pipe>" in style
    layer = QgsRasterLayer(path, as_text(name), "gdal") if is_raster else QgsVectorLayer(path, as_text(name), "ogr")
    if not layer.isValid():
        raise BuiltupError(tr("QGIS cannot open {path}; check the file.", path=path))
    if style:
        apply_style(layer, style)
    return layer


def apply_style(layer: Any, style: str) -> None:
    """Give a layer a style, which is given as QML text."""
    document = QDomDocument()
    document.setContent(style)
    layer.importNamedStyle(document)


def layers_of_city(folder: CityFolder, output: str, lost: str | None) -> list[Listed]:
    """Return the layers of the last run, from the top down."""
    study = tr("Study")
    pictures = folder.pictures()
    has_growth = len(pictures) > 1
    listed = [
        Listed(folder.zone_layer, tr("Zones"), is_shown=True, style=qml.outlines("zone")),
        Listed(lost or "", tr("Lost again"), is_shown=True),
        Listed(output, tr("Year first built-up") if has_growth else tr("Built-up"), is_shown=True),
        Listed(folder.urban_extent, tr("Urban extent"), study),
        Listed(folder.form if has_growth else "", tr("Kinds of growth"), study),
        Listed(folder.heat, tr("Surface temperature") + ", \u00b0C", study),
        Listed(folder.zone_layer if has_growth else "", tr("New land by zone"), study),
        Listed(folder.new_land, tr("New built-up land"), study),
        Listed(folder.second_opinion, "Impact Observatory", study),
        Listed(folder.doubt, tr("Doubtful land"), study),
        *(
            Listed(path, tr("The land in {year}", year=year), tr("Images"), True)
            for year, path in reversed(pictures.items())
        ),
    ]
    return [each for each in listed if os.path.isfile(each.path)]


def add_to_tree(project: Any, parent: Any, listed: Listed, index: int = -1) -> Any:
    """Add a layer to the project, under a node of its tree, and return the layer."""
    layer = project.addMapLayer(layer_of(listed.path, listed.name, listed.style), False)
    if listed.group:
        group = parent.findGroup(listed.group)
        parent = parent.insertGroup(index, listed.group) if group is None else group
        index = -1
    node = parent.insertLayer(index, layer)
    node.setItemVisibilityChecked(listed.is_shown)
    node.setExpanded(layer.renderer().type() == "paletted" and listed.is_shown)
    return layer
