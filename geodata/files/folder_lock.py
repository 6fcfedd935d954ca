"""Keeps two runs from working in one folder at the same time. The system frees the lock of a run that dies."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.outputs import Outputs, PathLike, as_write_error


@contextmanager
def locked(folder: PathLike) -> Iterator[None]:
    """Create the folder if needed, and lock it until the end of the block."""
    path = os.fspath(folder)
    Outputs().check_folder(path)
    with as_write_error(path):
        handle = _open(path)
    try:
        if not _take(handle):
            raise BuiltupError(tr("Another run is using {folder}; wait for it, or choose another folder.", folder=path))
        yield
    finally:
        os.close(handle)


if sys.platform == "win32":
    import msvcrt

    def _open(folder: str) -> int:
        return os.open(os.path.join(folder, ".builtup-lock"), os.O_CREAT | os.O_RDWR | os.O_TEMPORARY)

    def _take(handle: int) -> bool:
        try:
            msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
        except OSError as error:
            return not isinstance(error, PermissionError)  # some network drives have no locks
        return True

else:
    import fcntl

    def _open(folder: str) -> int:
        return os.open(folder, os.O_RDONLY)

    def _take(handle: int) -> bool:
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return not isinstance(error, BlockingIOError)  # some network drives have no locks
        return True
