"""Refuses paths that are too long for Windows, or that Windows would not treat as an ordinary file."""

from __future__ import annotations

import ctypes
import ntpath
import os
import re
import sys
from functools import cache

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr

IS_WINDOWS = os.name == "nt"
_LONGEST_PATH = 259
# A colon names a drive, or a hidden stream of another file.
_FORBIDDEN = re.compile(r'[<>:"|?*\x00-\x1f]')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\..*)?", re.IGNORECASE)


def check_name(path: str) -> None:
    """Raise `BuiltupError` on Windows if a file or folder cannot have this path."""
    if not IS_WINDOWS:
        return
    for name in re.split(r"[\\/]", ntpath.splitdrive(path)[1]):
        if found := _FORBIDDEN.search(name) or _DEVICE.fullmatch(name):
            raise BuiltupError(
                tr(
                    "{path} cannot be written, as Windows allows no '{part}' in a name; rename it.",
                    path=path,
                    part=found[0],
                )
            )


def is_device(name: str) -> bool:
    """Return whether Windows takes a name, such as "Con", for a device."""
    return bool(_DEVICE.fullmatch(name))


def is_too_long(characters: int) -> bool:
    """Return whether a path of this length exceeds the limit on Windows. Elsewhere it never does."""
    return IS_WINDOWS and characters > _LONGEST_PATH and not _allows_long_paths()


def check_length(path: str, room: int) -> None:
    """Raise `BuiltupError` if a path, or its folder plus `room` characters, is too long for Windows."""
    if not path.startswith("\\\\?\\") and is_too_long(max(len(path), len(os.path.dirname(path)) + room)):
        raise BuiltupError(tr("{path} is too long for Windows; choose a folder with a shorter path.", path=path))


@cache
def _allows_long_paths() -> bool:
    """Return whether long paths are enabled. Both Windows and the running program must have opted in."""
    if sys.platform == "win32" and (ask := getattr(ctypes.WinDLL("ntdll"), "RtlAreLongPathsEnabled", None)):
        return bool(ask() & 0xFF)
    return False
