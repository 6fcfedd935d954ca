"""Refuses the paths that Windows would read as something else than a file."""

from __future__ import annotations

import ntpath
import os
import re

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr

IS_WINDOWS = os.name == "nt"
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
