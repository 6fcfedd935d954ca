"""Reads a product's metadata file, with limits on its size and depth. XML that declares entities is refused."""

from __future__ import annotations

import os
import re
from typing import Any, NamedTuple
from xml.parsers import expat

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import reading
from ..rasters.texts import decoded

MAX_BYTES = 2**20
MAX_DEPTH = 32


class Element(NamedTuple):
    """One XML element, with the tag of its parent."""

    parent: str
    tag: str
    text: str
    attributes: dict[str, str]


def read_start(path: str) -> bytes:
    """Return enough of a file, on disk or in an archive, to tell whether it is past the limit."""
    with reading(path):
        file = gdal.VSIFOpenExL(path, "rb", True)
        if file is None:
            raise RuntimeError(gdal.VSIGetLastErrorMsg())
        try:
            return bytes(gdal.VSIFReadL(1, MAX_BYTES + 1, file) or b"")
        finally:
            gdal.VSIFCloseL(file)


def plain_text(data: bytes, name: str) -> str:
    """Decode a metadata file and remove stray characters. Raises `BuiltupError` if it is over `MAX_BYTES`."""
    if len(data) > MAX_BYTES:
        raise BuiltupError(
            tr(
                "{name} is past the limit of {limit:,} bytes for metadata; choose the product's own metadata file.",
                name=os.path.basename(name),
                limit=MAX_BYTES,
            )
        )
    return re.sub("[\0\ufeff\x1a]", "", decoded(data)).replace("\xa0", " ").strip()


def too_deep(name: str) -> BuiltupError:
    """Return the error for metadata that is nested deeper than `MAX_DEPTH`."""
    return BuiltupError(
        tr(
            "{name} nests past the limit of {limit} levels; choose the product's own metadata file.",
            name=name,
            limit=MAX_DEPTH,
        )
    )


def xml_elements(text: str, name: str) -> list[Element]:
    """Return the elements as they close, without namespaces; none if the text is malformed or declares entities."""
    elements: list[Element] = []
    pieces: list[str] = []
    path: list[tuple[str, dict[str, str]]] = [("", {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        path.append((tag.rpartition(":")[2], attributes))
        pieces.clear()
        if len(path) > MAX_DEPTH:
            raise too_deep(name)

    def end(_tag: str) -> None:
        tag, attributes = path.pop()
        elements.append(Element(path[-1][0], tag, "".join(pieces).strip(), attributes))
        pieces.clear()

    def refuse_entities(*_declaration: Any) -> None:
        raise ValueError

    parser = expat.ParserCreate("utf-8")
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = pieces.append
    parser.EntityDeclHandler = refuse_entities
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except (ValueError, expat.ExpatError):
        return []
    return elements
