"""Saves a report as an OpenDocument text, which Word and LibreOffice open."""

from __future__ import annotations

import os

from qgis.PyQt.QtCore import QByteArray, QUrl
from qgis.PyQt.QtGui import QImage, QTextCursor, QTextDocument, QTextDocumentWriter

from ..core.support.errors import CannotWrite
from ..core.support.messages import tr
from ..geodata.files.outputs import Outputs
from ..geodata.rasters.gdal_calls import cannot_write

_MOST_HEIGHT = 470  # pixels at 96 dpi: half a page


def write_document(rich_text: str, path: str) -> None:
    """Write a report that is given as simple HTML. Its pictures lie beside `path`."""
    document = QTextDocument()
    document.setHtml(rich_text)
    _add_pictures(document, os.path.dirname(path))
    with Outputs() as outputs:
        writer = QTextDocumentWriter(outputs.draft(path), QByteArray(b"ODF"))
        is_written = writer.write(document)
        writer.device().close()
        if not is_written:
            raise CannotWrite(cannot_write(path, tr("the file is cut short")))


def _add_pictures(document: QTextDocument, folder: str) -> None:
    """Load each picture, and give it the height that goes with its width, which Qt's writer does not work out."""
    cursor = document.find("\ufffc")
    while not cursor.isNull():
        style = cursor.charFormat().toImageFormat()
        path = os.path.join(folder, style.name())
        picture = QImage(path)
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(style.name()), picture)
        shape = max(picture.height(), 1) / max(picture.width(), 1)
        style.setHeight(min(style.width() * shape, _MOST_HEIGHT))
        style.setWidth(style.height() / shape)
        cursor.setCharFormat(style)
        cursor = document.find("\ufffc", QTextCursor(cursor))
