"""Temporary folders that last as long as the job that asked for them."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Callable, TypeVar

from ..files.outputs import as_write_error
from ..files.own_folder import OwnFolder

Made = TypeVar("Made")
_folders: ContextVar[list[OwnFolder]] = ContextVar("folders")
_made: ContextVar[dict[str, Any]] = ContextVar("made")


@contextmanager
def scratch_space() -> Iterator[None]:
    """Remove, at the end of the block, the scratch folders that were made in it."""
    token = _folders.set([])
    made_token = _made.set({})
    try:
        yield
    finally:
        for folder in _folders.get():
            folder.remove()
        _folders.reset(token)
        _made.reset(made_token)


def scratch_folder(suffix: str = "") -> str:
    """Return a new folder, on the thread that has entered `scratch_space`."""
    _folders.get().append(folder := _new_folder(suffix))
    return folder.path


def once(key: str, make: Callable[[], Made]) -> Made:
    """Return what `make` puts into a scratch folder. It is called only once in a scratch space for each `key`."""
    if key not in _made.get():
        _made.get()[key] = make()
    return _made.get()[key]


def is_scratch(path: str) -> bool:
    """Return whether a file lies in one of this job's scratch folders."""
    return any(os.path.abspath(path).startswith(folder.path + os.sep) for folder in _folders.get())


@contextmanager
def temporary_folder(parent: str | None = None) -> Iterator[str]:
    """Yield a new folder that lasts only until the end of the block. By default it is in the system's own."""
    folder = _new_folder("", parent)
    try:
        yield folder.path
    finally:
        folder.remove()


def _new_folder(suffix: str, parent: str | None = None) -> OwnFolder:
    parent = parent or tempfile.gettempdir()
    with as_write_error(parent):
        os.makedirs(parent, exist_ok=True)
        return OwnFolder(parent, "builtup-", suffix, mode=0o700)
