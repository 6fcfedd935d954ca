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

from ..core.support.errors import CannotWrite
from ..geodata.files.outputs import Outputs, as_write_error
from ..geodata.products.scratch import temporary_folder
from ..geodata.rasters.gdal_calls import cannot_write
from ..pipeline.city.contents import contents_of
from ..pipeline.city.folder import CityFolder
from ..pipeline.city.older_folders import PROJECT_MARK
from .layers import add_to_tree, as_text, layers_of_city
from .print_map import Sheet, lay_out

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
    draft = outputs.draft(path)
    folder = os.path.dirname(os.path.abspath(path))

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
            raise CannotWrite(cannot_write(path, project.error()))
        with open(plain, encoding="utf-8") as file:
            text = _PATH.sub(relative, file.read())
    text = re.sub(r'(<Absolute type="bool">|name="Absolute" type="bool">)true', r"\1false", text)
    text = re.sub(r' iccProfileId="[^"]*"| projectStyleId="[^"]*"', "", text)
    with as_write_error(path), zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("project.qgs", text)
        archive.comment = PROJECT_MARK


def write_city_project(folder: CityFolder, output: str, title: str) -> None:
    """Write the project of a study, whose main map is `output`."""
    contents = contents_of(output)
    with Outputs() as outputs, new_project(title) as project:
        listed = layers_of_city(folder, output, contents.losses)
        layers = [(each, add_to_tree(project, project.layerTreeRoot(), each)) for each in listed]
        explained = [layer for path in (output, contents.losses) for each, layer in layers if each.path == path]
        show_whole(project, explained[0])
        sheet = Sheet(title, contents, [layer for each, layer in layers if each.is_shown and not each.group], explained)
        lay_out(
            project,
            sheet,
        )
        save(project, outputs, folder.project)
