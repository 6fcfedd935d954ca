"""Keeps the layers of a study in the user's project in step with its folder."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable, NamedTuple

from qgis import utils
from qgis.core import QgsDataProvider, QgsProject
from qgis.PyQt.QtXml import QDomDocument

from ..geodata.files.draft_folder import name_inside
from ..geodata.files.outputs import same_file
from ..geodata.results.years import losses_of
from ..pipeline.city.folder import CityFolder
from ..pipeline.city.host import Host
from .document import write_document
from .layers import add_to_tree, layers_of_city
from .main_thread import on_main_thread
from .project import write_city_project


class QgisHost(Host):
    """Adds the QGIS project to a study, and lets go of its layers while their files are replaced."""

    def add_files(self, draft: CityFolder, main_map: str, title: str) -> None:
        on_main_thread(lambda: write_city_project(draft, main_map, title))

    def write_document(self, rich_text: str, path: str) -> None:
        on_main_thread(lambda: write_document(rich_text, path))

    def with_files_closed(self, folder: CityFolder, work: Callable[[], None]) -> None:
        def closed_work() -> None:
            with _layers_closed(folder):
                work()

        on_main_thread(closed_work)


def file_of(layer: Any) -> str:
    """Return the file that a layer reads, or an empty string."""
    path = layer.source().partition("|")[0] if layer is not None else ""
    return path if os.path.isfile(path) else ""


def layers_of_file(path: str) -> list[Any]:
    """Return the layers of the user's project that read a file."""
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if file_of(layer) and same_file(file_of(layer), path)]


def studies_in_project() -> list[CityFolder]:
    """Return the studies whose main map is loaded, from the top of the layer tree down."""
    paths = [file_of(node.layer()) for node in QgsProject.instance().layerTreeRoot().findLayers()]
    folders = {path: CityFolder(os.path.dirname(path)) for path in paths if path}
    return [
        folder for path, folder in folders.items() if folder.is_study and same_file(folder.present_map() or "", path)
    ]


def show_study(folder: CityFolder, main_layer: Any = None) -> None:
    """Load the layers of a study that the project lacks, above and below the layer of its main map."""
    project = QgsProject.instance()
    main_map = folder.present_map() or ""
    if main_layer is None:
        main_layer = next(iter(layers_of_file(main_map)), None)
    node = None if main_layer is None else project.layerTreeRoot().findLayer(main_layer)
    parent = project.layerTreeRoot() if node is None else node.parent()
    index = 0 if node is None else parent.children().index(node)
    groups: dict[str, Any] = {}
    loaded = {
        listed.path: layers_of_file(listed.path) for listed in layers_of_city(folder, main_map, losses_of(main_map))
    }
    for listed in layers_of_city(folder, main_map, losses_of(main_map)):
        if listed.path == main_map and main_layer is not None:
            index += node is not None
        elif loaded[listed.path]:
            sibling = project.layerTreeRoot().findLayer(loaded[listed.path][-1])
            if listed.group and sibling is not None and sibling.parent().name() == listed.group:
                groups.setdefault(listed.group, sibling.parent())
        elif listed.group:
            if listed.group not in groups:
                groups[listed.group] = parent.insertGroup(index, listed.group)
                index += 1
            add_to_tree(project, groups[listed.group], listed._replace(group=""))
        else:
            add_to_tree(project, parent, listed, index)
            index += 1


class _Closed(NamedTuple):
    """A layer that has let go of its file, with what it needs to open it again."""

    layer: Any
    source: str
    style: QDomDocument
    written: int


@contextmanager
def _layers_closed(folder: CityFolder) -> Iterator[None]:
    """Close the files of a study's layers. Afterwards the layers show the new files, or go if theirs are gone."""
    if utils.iface is not None:
        utils.iface.mapCanvas().waitWhileRendering()
    closed = []
    try:
        for layer in list(QgsProject.instance().mapLayers().values()):
            if _may_be_replaced(file_of(layer), folder) and not layer.isEditable():
                style = QDomDocument()
                layer.exportNamedStyle(style)
                closed_layer = _Closed(layer, layer.source(), style, os.stat(file_of(layer)).st_mtime_ns)
                closed.append(closed_layer)
                layer.reload()  # or the connections that drew a vector layer stay open
                _set_source(layer, "")
        yield
    finally:
        for each in closed:
            _open_again(each, folder)


def _may_be_replaced(path: str, folder: CityFolder) -> bool:
    name = name_inside(folder.path, path) if path else None
    is_the_users = any(same_file(path, other) for other in (folder.points, folder.drawn_corrections))
    return name is not None and not is_the_users and not name.startswith(("images/", "earlier/"))


def _open_again(closed: _Closed, folder: CityFolder) -> None:
    layer = closed.layer
    path = closed.source.partition("|")[0]
    if not os.path.isfile(path):
        QgsProject.instance().removeMapLayer(layer)
        return
    _set_source(layer, closed.source)
    layer.importNamedStyle(closed.style)
    if os.stat(path).st_mtime_ns != closed.written:
        layer.reload()
        is_outline = same_file(path, folder.zone_layer) and layer.renderer().type() == "singleSymbol"
        if not is_outline:  # the years, and so the legend, may have changed
            layer.loadDefaultStyle()
    layer.triggerRepaint()


def _set_source(layer: Any, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
