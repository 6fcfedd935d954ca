"""Temporary folders and files that a run makes for itself. They are the only things that the plugin ever deletes."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


class OwnFolder:
    """A new, empty folder in `parent`, whose name is a random part between `prefix` and `suffix`."""

    def __init__(self, parent: str, prefix: str, suffix: str, *, mode: int = 0o777) -> None:
        # On Windows `tempfile.mkdtemp` hangs in a folder that cannot be written.
        self._path = os.path.join(os.path.abspath(parent), f"{prefix}{uuid.uuid4().hex[:8]}{suffix}")
        os.mkdir(self._path, mode)

    @property
    def path(self) -> str:
        return self._path

    def file(self, name: str) -> str:
        """Return the path of a file in the folder. `os.path.join` would take a name such as "K:a" for a drive."""
        return self._path + os.sep + name

    def remove(self) -> None:
        """Delete the folder with all that it holds, by the path under which it was made."""
        shutil.rmtree(self._path, ignore_errors=True)


@contextmanager
def memory_file(content: bytes) -> Iterator[str]:
    """Yield a path under which GDAL finds some bytes until the end of the block."""
    path = f"/vsimem/builtup-{uuid.uuid4().hex}.tif"
    gdal.FileFromMemBuffer(path, content)
    try:
        yield path
    finally:
        gdal.Unlink(path)
