"""Temporary folders that last as long as the job that asked for them."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..files.outputs import as_write_error
from ..files.own_folder import OwnFolder

_folders: ContextVar[list[OwnFolder]] = ContextVar("folders")


@contextmanager
def scratch_space() -> Iterator[None]:
    """Remove, at the end of the block, the scratch folders that were made in it."""
    token = _folders.set([])
    try:
        yield
    finally:
        for folder in _folders.get():
            folder.remove()
        _folders.reset(token)


def scratch_folder(suffix: str = "") -> str:
    """Return a new folder, on the thread that has entered `scratch_space`."""
    _folders.get().append(folder := _new_folder(suffix))
    return folder.path


@contextmanager
def temporary_folder() -> Iterator[str]:
    """Yield a new folder that lasts only until the end of the block."""
    folder = _new_folder("")
    try:
        yield folder.path
    finally:
        folder.remove()


def _new_folder(suffix: str) -> OwnFolder:
    parent = tempfile.gettempdir()
    with as_write_error(parent):
        return OwnFolder(parent, "builtup-", suffix, mode=0o700)
