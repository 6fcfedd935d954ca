"""Temporary folders that last as long as the job that asked for them."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from ..results.outputs import as_write_error
from ..results.own_folder import OwnFolder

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
    folders, parent = _folders.get(), tempfile.gettempdir()
    with as_write_error(parent):
        folders.append(OwnFolder(parent, "builtup-", suffix, mode=0o700))
    return folders[-1].path
