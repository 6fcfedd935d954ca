"""Finds every image in a folder and its sub-folders: downloads, archives and multi-band rasters."""

from __future__ import annotations

import os
import re
import zlib
from collections import Counter, defaultdict
from typing import NamedTuple

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import CUBE_ENDINGS, RASTER_ENDINGS
from ..rasters.header import read_header
from ..rasters.roles import is_temperature
from ..results import provenance
from .archives import ENDING, is_archive
from .downloads import downloads_among, files_below

MAP_ENDING = "_builtup.tif"
_SENTINEL2_PART = re.compile(r"/(GRANULE/.*|R[126]0m)$")


class Found(NamedTuple):
    """One image that was found in a folder.

    `name` is unique in the folder. `files` are those whose change would change the map.
    """

    name: str
    path: str
    files: tuple[str, ...]


def find_products(folder: str, *, of_temperature: bool = False) -> list[Found]:
    """Return every image in a folder and its sub-folders, sorted by name. Raises `BuiltupError` if there is none.

    With `of_temperature`, a raster that is named as a temperature is an image too.
    """
    if not os.path.isdir(folder):
        raise BuiltupError(tr("{path} is not a folder; choose the one that holds the downloads.", path=folder))
    places = defaultdict(list)
    for path in files_below(os.path.abspath(folder)):
        places[_SENTINEL2_PART.sub("", os.path.dirname(path)).rstrip("/")].append(path)
    found = [each for paths in places.values() for each in _images_among(paths, of_temperature)]
    if not found:
        raise BuiltupError(
            tr("{path} holds no download and no multi-band raster; choose the folder of images.", path=folder)
        )
    uses = Counter(each.name.casefold() for each in found)

    def told_apart(each: Found) -> Found:
        unique_name = f"{each.name}_{zlib.crc32(os.fsencode(os.path.relpath(each.path, folder))):08x}"
        return each._replace(name=unique_name)

    return sorted(each if uses[each.name.casefold()] == 1 else told_apart(each) for each in found)


def _images_among(paths: list[str], of_temperature: bool) -> list[Found]:
    found = [Found(each.name, each.files[0], each.files) for each in downloads_among(paths)]
    headers = {os.path.splitext(path)[0] for path in paths if path.lower().endswith(".hdr")}
    for path in sorted(set(paths) - {file for each in found for file in each.files}):
        checkpoint()
        if is_archive(path) or path.lower().endswith(CUBE_ENDINGS):
            found.append(Found(re.sub(r"\.nc4?$", "", ENDING.sub("", os.path.basename(path))), path, (path,)))
        elif (path in headers or path.lower().endswith(RASTER_ENDINGS)) and _is_image(path, of_temperature):
            found.append(Found(os.path.splitext(os.path.basename(path))[0], path, (path,)))
    return found


def _is_image(path: str, of_temperature: bool) -> bool:
    """Return whether a raster is an image to map. An unreadable one counts, so that it is reported; RGB does not."""
    try:
        header = read_header(path)
    except BuiltupError:
        return not path.lower().endswith((MAP_ENDING, ".dat"))
    if of_temperature and any(is_temperature(band.label.name or header.name) for band in header.bands):
        return not provenance.is_result(header)
    is_named = any("ir" in band.label.name.lower() for band in header.bands)
    return not provenance.is_result(header) and len(header.bands) >= (3 if is_named else 5)
