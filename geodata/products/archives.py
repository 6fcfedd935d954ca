"""Lists an archive for reading in place, through GDAL's /vsitar/ and /vsizip/. Nothing is unpacked."""

from __future__ import annotations

import os
import re
import tarfile
import zlib
from contextlib import suppress

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import reading, shown

MAX_MEMBERS = 10_000
ENDING = re.compile(r"\.(tar\.gz|tgz|tar|zip)$", re.IGNORECASE)
_QUICK_BYTES = 2**26
_ZIP_END, _LONGEST_ZIP_END = b"PK\5\6", 65_557


def is_archive(path: str) -> bool:
    return bool(ENDING.search(path))


def list_archive(path: str) -> tuple[str, list[str]]:
    """Return the archive's root as GDAL knows it, and its files below that."""
    is_zip = path.lower().endswith(".zip")
    root = ("/vsizip/" if is_zip else "/vsitar/") + os.path.abspath(path).replace(os.sep, "/")
    _check_count(root, _zip_count(path) if is_zip else _tar_count(path))  # GDAL would list millions without a stop
    with reading(root):
        names = gdal.ReadDirRecursive(root) or []
    _check_count(root, len(names))
    return root, [name for name in names if ".." not in re.split(r"[/\\]", name)]


def _check_count(root: str, count: int) -> None:
    if count > MAX_MEMBERS:
        raise BuiltupError(
            tr(
                "{path} is past the limit of {limit:,} files in an archive; unpack the one product that you need.",
                path=shown(root),
                limit=MAX_MEMBERS,
            )
        )


def _zip_count(path: str) -> int:
    with suppress(OSError), open(path, "rb") as file:
        file.seek(max(0, os.path.getsize(path) - _LONGEST_ZIP_END))
        _, found, record = file.read().rpartition(_ZIP_END)
        return int.from_bytes(record[6:8], "little") if found else 0
    return 0


def _tar_count(path: str) -> int:
    """Return how many members there are at least. In a compressed archive, look no further than is quick."""
    count, is_plain = 0, path.lower().endswith(".tar")
    with suppress(OSError, EOFError, tarfile.TarError, zlib.error), tarfile.open(path) as archive:
        for count, member in enumerate(archive, 1):
            if count > MAX_MEMBERS or (not is_plain and member.offset_data + member.size > _QUICK_BYTES):
                break
    return count
