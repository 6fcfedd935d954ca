"""Opens an archive: in place through GDAL's /vsitar/ and /vsizip/ or, failing that, in a temporary folder."""

from __future__ import annotations

import errno
import os
import re
import tarfile
import zlib
from contextlib import suppress
from typing import Any

from osgeo import gdal

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.outputs import as_write_error
from ..rasters.gdal_calls import UNPACKED, reading, shown
from .scratch import once, scratch_folder

MAX_MEMBERS = 10_000
ENDING = re.compile(r"\.(tar\.gz|tgz|tar|zip)$", re.IGNORECASE)
MAX_UNPACKED_BYTES = 20 * 10**9
_PIECE_BYTES = 2**20
_LONG_NAME = 100
_ZIP_END = b"PK\5\6"
_LONGEST_ZIP_END = 65_557


def is_archive(path: str) -> bool:
    """Return whether a path has the extension of a tar or zip archive."""
    return bool(ENDING.search(path))


def list_archive(path: str) -> tuple[str, list[str]]:
    """Return the archive's root as GDAL knows it, and its files below that."""
    is_zip = path.lower().endswith(".zip")
    if not is_zip and not (path.lower().endswith(".tar") and _has_short_names(path)):
        return once(os.path.abspath(path), lambda: _unpacked(path))
    root = ("/vsizip/" if is_zip else "/vsitar/") + os.path.abspath(path).replace(os.sep, "/")
    _check_count(root, _zip_count(path) if is_zip else 0)  # GDAL's listing cannot be interrupted
    with reading(root):
        names = gdal.ReadDirRecursive(root) or []
    _check_count(root, len(names))
    return root, [name for name in names if ".." not in re.split(r"[/\\]", name) and not name.endswith("/")]


def _unpacked(path: str) -> tuple[str, list[str]]:
    """Unpack a tar file into a scratch folder, and return that root and the files below it.

    A compressed tar can only be read from its start, so every read of a band would decompress it again.
    """
    root = f"{scratch_folder(UNPACKED)}/{os.path.basename(path)}".replace(os.sep, "/")
    names = []
    size = 0
    try:
        with tarfile.open(path) as archive:
            for count, member in enumerate(archive, 1):
                size += member.size
                _check_count(path, count)
                if size > MAX_UNPACKED_BYTES:
                    raise BuiltupError(
                        tr(
                            "{path} is past the limit of {limit} GB unpacked; unpack the one product that you need.",
                            path=path,
                            limit=MAX_UNPACKED_BYTES // 10**9,
                        )
                    )
                parts = [part for part in re.split(r"[/\\]", member.name) if part not in ("", ".")]
                if member.isfile() and parts and ".." not in parts and ":" not in member.name:
                    names.append("/".join(parts))
                    _copy(archive.extractfile(member), f"{root}/{names[-1]}")
    except (OSError, EOFError, tarfile.TarError, zlib.error):
        raise damaged(path) from None
    return root, sorted(set(names))


def _copy(member: Any, target: str) -> None:
    with as_write_error(target):
        os.makedirs(os.path.dirname(target), exist_ok=True)
        file = open(target, "wb", buffering=0)  # noqa: SIM115  (only its own errors are those of writing)
    with file:
        while piece := member.read(_PIECE_BYTES):
            checkpoint()
            with as_write_error(target):
                if file.write(piece) < len(piece):
                    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def damaged(path: str) -> BuiltupError:
    """Return the error for an archive that is empty, damaged or incomplete."""
    return BuiltupError(tr("{path} is empty, damaged or cut short; download it again.", path=shown(path)))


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


def _has_short_names(path: str) -> bool:
    """Return whether a tar file has only short ASCII names. Older GDAL cannot read Sentinel-2's long ones."""
    try:
        with tarfile.open(path, "r:") as archive:
            for count, member in enumerate(archive, 1):
                _check_count(path, count)
                if len(member.name) >= _LONG_NAME or not member.name.isascii():
                    return False
    except (OSError, tarfile.TarError):
        return False
    return True
