"""Finds the download that a file, a folder or an archive stands for."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Callable

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import clues_in
from ..rasters.gdal_calls import RASTER_ENDINGS, no_such_file, shown
from ..rasters.header import read_header
from . import ard, collection1, hls, landsat, loose, sentinel2
from .archives import MAX_MEMBERS, damaged, is_archive, list_archive
from .product import Download, as_prefix, folder_prefix

# Each finds its downloads among some paths. If two find the same bands, the first one is used.
KINDS: tuple[Callable[[Sequence[str]], Iterable[Download]], ...] = (
    landsat.find,
    sentinel2.find,
    hls.find,
    ard.find,
    collection1.find,
    loose.find,
)
_PICTURE = re.compile(r"(_TCI(_\d\dm)?|_PVI)\.jp2$|\.(jpe?g|png)$", re.IGNORECASE)
_SAFE_DEPTH = 5


def downloads_among(paths: Sequence[str]) -> list[Download]:
    """Return the downloads of every known kind among some files."""
    found: list[Download] = []
    taken: set[str] = set()
    for download in (each for kind in KINDS for each in kind(paths)):
        # The coastal band may be in no product's list, so one file does not make a download new.
        if len(set(download.files) - taken) > len(download.files) / 2 or download.has_metadata:
            found.append(download)
            taken.update(download.files)
    # If all the bands of a metadata file were renamed, list only the renamed bands as a download.
    return [each for each in found if not (each.is_hollow and _renamed_bands(each, found))]


def find(path: str) -> Download | str:
    """Return the download that `path` belongs to or, if there is none, the path of a raster."""
    if path.startswith("/vsi") or not os.path.exists(path):
        if path.startswith("/vsi") or re.match(r"\w\w+:|<", path):  # one of GDAL's own forms
            return path
        raise no_such_file(path)
    full = os.path.abspath(path).replace(os.sep, "/")
    if is_archive(path):
        root, names = list_archive(path)
        return _only_image(root, [f"{root}/{name}" for name in names if not _is_hidden(name)])
    if os.path.isdir(path):
        beside = _files_in(full)
        if not any(map(sentinel2.is_metadata, beside)) and (found := downloads_among(beside)):
            return _choose_one(full, found)
        return _only_image(full, list(islice(files_below(full), MAX_MEMBERS)))
    return path if _is_whole_image(full) else _download_with(full) or path


def files_below(folder: str) -> Iterator[str]:
    """Yield the files in a folder and its sub-folders in sorted order, except hidden ones."""
    for place, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not _is_hidden(name))
        yield from (as_prefix(place) + name for name in sorted(names) if not _is_hidden(name))


def _is_hidden(name: str) -> bool:
    return any(part.startswith((".", "__MACOSX")) and part != "." for part in name.split("/"))


def _files_in(folder: str) -> list[str]:
    with suppress(OSError):
        return [as_prefix(folder) + name for name in sorted(os.listdir(folder)) if not _is_hidden(name)]
    return []


def _is_whole_image(path: str) -> bool:
    """Return whether a file is a complete image or a result, even if it is named after a product beside it."""
    if _PICTURE.search(path) or not path.lower().endswith(RASTER_ENDINGS) or os.path.basename(path).startswith("MSK_"):
        return False
    with suppress(BuiltupError):
        header = read_header(path, strict=path.lower().endswith((".tif", ".tiff", ".jp2")))
        return sum(not band.is_alpha for band in header.bands) > 1 or "BUILTUP_KIND" in header.metadata
    return False


def _download_with(path: str) -> Download | None:
    scene = clues_in(os.path.basename(path)).scene
    safe = _safe_folder(path)
    if safe:
        paths = list(islice(files_below(safe), MAX_MEMBERS))
    else:  # other scenes' MTLs need no reading; one legacy ETM+ product uses two prefixes
        ending = scene[3:]
        paths = [each for each in _files_in(os.path.dirname(path)) if _scene_of(each)[3:] in (ending, "") or not scene]
    if landsat.is_mtl(path):  # it counts, whichever other forms of it there are
        paths = [each for each in paths if each == path or not landsat.is_mtl(each)]
    found = downloads_among(paths)
    owners = [each for each in found if path in each.files]
    if not owners and (scene or safe or landsat.is_mtl(path)):
        owners = [each for each in found if not scene or safe or scene[3:] in map(_ending, each.files)]
    if not owners and path.lower().endswith(".txt"):
        with suppress(BuiltupError):  # an MTL under any name
            return landsat.download_of(path, landsat.read_mtl(path), paths)
    return _choose_one(path, owners) if owners else None


def _scene_of(path: str) -> str:
    return clues_in(os.path.basename(path)).scene


def _ending(path: str) -> str:
    return _scene_of(path)[3:]


def _safe_folder(path: str) -> str | None:
    """Return the folder that holds all of a Sentinel-2 product's sub-folders, if the file is in one."""
    folder = os.path.dirname(path)
    for _ in range(_SAFE_DEPTH):
        inside = path[len(as_prefix(folder)) :]
        is_part = "/" not in inside or inside.startswith(("GRANULE/", "DATASTRIP/", "AUX_DATA/", "HTML/", "rep_info/"))
        if is_part and any(map(sentinel2.is_metadata, _files_in(folder))):
            return folder
        folder = os.path.dirname(folder)
    above, name = os.path.split(os.path.dirname(path))
    return above if re.fullmatch("R[126]0m", name) else None


def _renamed_bands(hollow: Download, found: Sequence[Download]) -> list[Download]:
    prefix = folder_prefix(hollow.files[0])
    scene = _scene_of(hollow.files[0])
    return [
        each
        for each in found
        if not each.has_metadata and each.files[0].startswith(prefix) and scene in ("", _scene_of(each.files[0]))
    ]


def _only_image(root: str, paths: Sequence[str]) -> Download | str:
    if found := downloads_among(paths):
        return _choose_one(root, found)
    rasters = [path for path in paths if path.lower().endswith(RASTER_ENDINGS)]
    if len(rasters) == 1:
        return rasters[0]
    if not paths and root.startswith("/vsi"):
        raise damaged(root)
    raise BuiltupError(
        tr(
            "{path} holds no product, no band files with known names and no single raster; choose the image itself, "
            "or combine its bands with 'Stack band files'.",
            path=shown(root),
        )
    )


def _choose_one(place: str, found: Sequence[Download]) -> Download:
    """Choose among downloads of one scene: the one with metadata, or else the surface reflectance one."""
    originals = [each for each in found if each.has_metadata]
    corrected = [each for each in found if clues_in(*map(os.path.basename, each.files)).level == "surface"]
    if len({clues_in(each.name).date for each in found} - {""}) <= 1:
        for best in (found, originals, corrected):
            if len(best) == 1:
                return best[0]
    raise BuiltupError(
        tr(
            "{path} holds {count} products; choose a file of one, such as {name}.",
            path=shown(place),
            count=len(found),
            name=os.path.basename(found[0].files[0]),
        )
    )
