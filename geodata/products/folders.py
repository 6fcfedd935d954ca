"""Finds the Landsat downloads in a folder and its sub-folders."""

from __future__ import annotations

import os
import re
import zlib
from collections import Counter
from typing import NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .archives import ENDING, is_archive
from .downloads import product_names, stem_of

MAP_ENDING = "_builtup.tif"
_BAND_FILE = re.compile(r"(L[COTEM]\d.*?)(_S[RT])?_B\d+(_VCID_\d)?\.tiff?", re.IGNORECASE)


class Found(NamedTuple):
    """`name` is unique in the folder. `files` are those whose change would change the map."""

    name: str
    path: str
    files: tuple[str, ...]


def find_products(folder: str) -> list[Found]:
    """Return each archive and MTL, and one band file of each product that has lost its MTL."""
    if not os.path.isdir(folder):
        raise BuiltupError(tr("{path} is no folder; choose the one that holds the downloads.", path=folder))
    found = []
    for place, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        names = sorted(name for name in names if not name.startswith("."))
        mtls = {stem_of(name): name for name in product_names(names)}
        for stem, name in {**_without_mtl(names, mtls), **mtls}.items():
            own = [each for each in names if each.lower().startswith(stem.lower()) and _is_input(each)]
            paths = [os.path.join(place, each) for each in (name, *own)]
            found.append(Found(stem or os.path.basename(place), paths[0], tuple(paths)))
        archives = [os.path.join(place, name) for name in names if is_archive(name)]
        found += [Found(ENDING.sub("", os.path.basename(path)), path, (path,)) for path in archives]
    if not found:
        raise BuiltupError(
            tr("{path} holds no Landsat archive or _MTL file; choose the folder of downloads.", path=folder)
        )
    uses = Counter(each.name.casefold() for each in found)

    def told_apart(each: Found) -> Found:
        return each._replace(name=f"{each.name}_{zlib.crc32(os.fsencode(os.path.relpath(each.path, folder))):08x}")

    return sorted(each if uses[each.name.casefold()] == 1 else told_apart(each) for each in found)


def _without_mtl(names: list[str], mtls: dict[str, str]) -> dict[str, str]:
    bands = {match.group(1): name for name in names if (match := _BAND_FILE.fullmatch(name))}
    # One legacy ETM+ product uses two prefixes, which differ in their first three characters.
    return {stem: name for stem, name in bands.items() if stem[3:].lower() not in {each[3:].lower() for each in mtls}}


def _is_input(name: str) -> bool:
    """The maps may be written among the bands."""
    return name.lower().endswith(".tif") and not name.endswith(MAP_ENDING)
