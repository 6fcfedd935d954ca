"""Temporary folders that last as long as the job that asked for them."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_folders: ContextVar[list[str]] = ContextVar("folders")


@contextmanager
def scratch_space() -> Iterator[None]:
    token = _folders.set([])
    try:
        yield
    finally:
        for folder in _folders.get():
            shutil.rmtree(folder, ignore_errors=True)
        _folders.reset(token)


def scratch_folder(suffix: str) -> str:
    """Return a new folder, on the thread that has entered `scratch_space`."""
    folders = _folders.get()
    folders.append(tempfile.mkdtemp(suffix, "builtup-"))
    return folders[-1]
