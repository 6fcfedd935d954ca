"""Refuses a long job before it begins, if the disk has no room for it."""

from __future__ import annotations

import shutil
from contextlib import suppress

from ...core.support.errors import CannotWrite
from ...core.support.messages import tr


def check_space(folder: str, needed: int) -> None:
    """Raise `CannotWrite` if the folder's disk has fewer free bytes than are `needed`."""
    with suppress(OSError):  # some network drives do not tell
        if (free := shutil.disk_usage(folder).free) < needed:
            raise CannotWrite(
                tr(
                    "The images need about {needed:,.0f} MB, and the disk of {folder} has {free:,.0f} MB free; "
                    "choose another disk, a smaller area or fewer years.",
                    needed=needed / 1e6,
                    folder=folder,
                    free=free / 1e6,
                )
            )
