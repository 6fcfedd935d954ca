"""Writes QGIS projects with relative paths: that of a city, and that of a print map."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from html import escape, unescape
from typing import Any

from qgis.core import QgsProject, QgsReferencedRectangle
from qgis.PyQt import sip

from ..core.support.errors import BuiltupError
from ..core.support.log import Log
from ..core.support.messages import tr
from ..geodata.files.outputs import Outputs, as_write_error
from ..geodata.products.scratch import temporary_folder
from ..geodata.rasters.gdal_calls import cannot_write
from ..pipeline.city.contents import contents_of
from ..pipeline.city.folder import CityFolder
from .layers import add_to_tree, as_text, layers_of_city
from .print_map import Sheet, lay_out

_MARK = b"Made by Built-up Mapper"  # the archive's comment, which QGIS drops when the user saves the project
_PATH = re.compile(r'(<datasource>| source=")([^<"]+)')


@contextmanager
def new_project(title: str) -> Iterator[Any]:
    """Yield a new project, separate from the user's. Its layers release their files at the end."""
    project = QgsProject()
    project.setTitle(as_text(title))
    try:
        yield project
    finally:
        project.clear()
        sip.delete(project)


def show_whole(project: Any, layer: Any) -> None:
    """Make the project open on a layer, in its CRS, with distances on the ground."""
    project.setCrs(layer.crs())
    project.setEllipsoid(layer.crs().ellipsoidAcronym() or "NONE")
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layer.extent(), layer.crs()))


def save(project: Any, outputs: Outputs, path: str) -> None:
    """Write a project as .qgz. QGIS writes it elsewhere first, so the paths are made relative here."""
    draft, folder = outputs.draft(path), os.path.dirname(os.path.abspath(path))

    def relative(found: re.Match[str]) -> str:
        file, bar, options = unescape(found[2]).partition("|")
        with suppress(ValueError):  # on Windows it may lie on another drive
            if os.path.isabs(file) and os.path.exists(file):
                file = os.path.relpath(os.path.realpath(file), os.path.realpath(folder)).replace(os.sep, "/")
                return found[1] + escape(("" if file.startswith("../") else "./") + file + bar + options)
        return found[0]

    project.writeEntryBool("Paths", "/Absolute", True)
    with temporary_folder() as scratch:
        if not project.write(plain := os.path.join(scratch, "project.qgs")):
            raise BuiltupError(cannot_write(path, project.error()))
        with open(plain, encoding="utf-8") as file:
            text = _PATH.sub(relative, file.read())
    text = re.sub(r'(<Absolute type="bool">|name="Absolute" type="bool">)true', r"\1false", text)
    text = re.sub(r' iccProfileId="[^"]*"| projectStyleId="[^"]*"', "", text)
    with as_write_error(path), zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("project.qgs", text)
        archive.comment = _MARK


def write_city_project(folder: CityFolder, output: str, title: str, log: Log) -> str | None:
    """Write the project of a city's folder and return its path, unless the user has saved one of their own there."""
    if os.path.exists(folder.project) and not _is_as_we_wrote_it(folder.project):
        log.warn(
            tr("You have changed {path}, so it is kept as it is; delete it to get a new one.", path=folder.project)
        )
        return None
    contents = contents_of(output)
    with Outputs() as outputs, new_project(title) as project:
        listed = layers_of_city(folder, output, contents.losses)
        layers = [(each, add_to_tree(project, project.layerTreeRoot(), each)) for each in listed]
        explained = [layer for path in (output, contents.losses) for each, layer in layers if each.path == path]
        show_whole(project, explained[0])
        lay_out(
            project,
            Sheet(title, contents, [layer for each, layer in layers if each.is_shown and not each.group], explained),
        )
        save(project, outputs, folder.project)
    return folder.project


def _is_as_we_wrote_it(path: str) -> bool:
    with suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return archive.comment == _MARK
    return False
