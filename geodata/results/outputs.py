"""The one way in which files are made: in a draft folder beside their place, then renamed."""

from __future__ import annotations

import glob
import os
import shutil
import time
import uuid
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from types import TracebackType
from typing import Union

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import cannot_write, shown

PathLike = Union[str, "os.PathLike[str]"]

_DRAFT_PREFIX, _DRAFT_SUFFIX = ".builtup-", ".partial"
_ABANDONED_AFTER = 7 * 24 * 3600
_SIDE_FILES = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".vat.dbf", "-wal", "-shm")
_SIDE_EXTENSIONS = {".img": (".rrd", ".ige"), ".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")}


class Outputs:
    """The files of one job. They replace earlier ones only once all are whole, at the end of the `with` block."""

    def __init__(self, inputs: Iterable[str] = ()) -> None:
        self._inputs = [_outer_file(path) for path in inputs if path]
        self._drafts: dict[str, str] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        try:
            if kind is None:
                self._publish()
        finally:
            self._discard()

    def check(self, *paths: PathLike | None) -> None:
        """Refuse now the paths that a later step could not write, and write nothing."""
        try:
            self.reserve(*paths)
        finally:
            self._discard()

    def draft(self, path: PathLike) -> str:
        """Return where to write what is to become `path`. Asking first finds a bad path before any work is done."""
        target = os.path.abspath(os.fspath(path))
        if any(_same_file(target, other) for other in self._inputs):
            raise BuiltupError(tr("{path} is also an input; write the output to another file.", path=target))
        if any(_same_file(target, other) for other in self._drafts):
            raise BuiltupError(tr("{path} is given for two outputs; give each its own file.", path=target))
        with as_write_error(target):
            if os.path.isdir(target):
                raise OSError(tr("it is a folder"))
            _check_free(target)
            os.makedirs(os.path.dirname(target), exist_ok=True)
            _remove_abandoned_drafts(os.path.dirname(target))
            folder = _new_draft_folder(os.path.dirname(target))
        # GDAL needs the extension of some formats; the others get a name that nobody takes for a result.
        keeps_extension = target.lower().endswith((".shp", ".gpkg", ".img", ".csv"))
        self._drafts[target] = os.path.join(
            folder, os.path.basename(target) + ("" if keeps_extension else _DRAFT_SUFFIX)
        )
        return self._drafts[target]

    def check_folder(self, folder: str) -> None:
        """Make a folder, and refuse it if it cannot be written."""
        with as_write_error(folder):
            os.makedirs(folder, exist_ok=True)
            os.rmdir(_new_draft_folder(folder))

    def reserve(self, *paths: PathLike | None) -> None:
        """Check the paths, of those that are wanted, that `write_text` will get."""
        for path in paths:
            if path:
                self.draft(path)

    def write_text(self, path: PathLike, text: str, encoding: str = "utf-8") -> None:
        target = os.path.abspath(os.fspath(path))
        draft = self._drafts.get(target) or self.draft(target)
        with as_write_error(target), open(draft, "w", encoding=encoding, errors="replace", newline="") as file:
            file.write(text)

    def _discard(self) -> None:
        while self._drafts:
            shutil.rmtree(os.path.dirname(self._drafts.popitem()[1]), ignore_errors=True)

    def _publish(self) -> None:
        moves: dict[str, str] = {}
        for target, draft in self._drafts.items():
            folder = os.path.dirname(draft)
            for name in sorted(os.listdir(folder), key=lambda name: name == os.path.basename(draft)):
                final_name = name.replace(os.path.basename(draft), os.path.basename(target), 1)
                moves[os.path.join(folder, name)] = os.path.join(os.path.dirname(target), final_name)
        for draft, target in moves.items():
            with as_write_error(target):
                save_to_disk(draft)  # a full or remote disk may only complain now
            _check_free(target)
        checkpoint()
        _replace_all(moves)
        for target in self._drafts:
            stem, extension = os.path.splitext(target)
            stale = [target + end for end in _SIDE_FILES] + [
                stem + e for e in _SIDE_EXTENSIONS.get(extension.lower(), ())
            ]
            for path in set(stale) - set(moves.values()):
                _remove(path)


def _check_free(path: str) -> None:
    """On Windows a loaded layer's file can be opened for writing, but not renamed; not even to its own name."""
    if not os.path.isfile(path):
        return
    with as_write_error(path):
        open(path, "rb+").close()
    try:
        os.replace(path, path)
    except OSError:
        raise BuiltupError(
            tr(
                "{path} is open in QGIS or another program; remove its layer or close it, or choose another name.",
                path=path,
            )
        ) from None


def _replace_all(moves: Mapping[str, str]) -> None:
    """Rename the drafts to their targets: all of them, or none."""
    with ExitStack() as undoing:
        for draft, target in moves.items():
            with as_write_error(target):
                if os.path.lexists(target):
                    earlier = draft + ".earlier"
                    try:
                        os.link(target, earlier)  # so the target is never missing
                    except OSError:
                        os.replace(target, earlier)
                    undoing.callback(_restore, earlier, target)
                    os.replace(draft, target)
                else:
                    os.replace(draft, target)
                    undoing.callback(_remove, target)
        undoing.pop_all()


def _restore(earlier: str, target: str) -> None:
    if _same_file(earlier, target):
        return
    try:
        os.replace(earlier, target)
    except OSError:  # the new file has been locked meanwhile, and the draft folder is about to go
        with suppress(OSError):
            os.replace(earlier, target + ".earlier")


def _remove(path: str) -> None:
    with suppress(OSError):
        os.remove(path)


@contextmanager
def as_write_error(path: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise BuiltupError(cannot_write(path, error.strerror or error)) from None


def save_to_disk(path: str) -> None:
    with open(path, "rb+") as file:
        os.fsync(file.fileno())


def _new_draft_folder(parent: str) -> str:
    """On Windows `tempfile.mkdtemp` hangs in a folder that cannot be written, and makes what it holds private."""
    folder = os.path.join(parent, f"{_DRAFT_PREFIX}{uuid.uuid4().hex[:8]}{_DRAFT_SUFFIX}")
    os.mkdir(folder)
    return folder


def _outer_file(path: str) -> str:
    """Return the archive, for a path inside one."""
    outer = shown(path)
    while outer != path and not os.path.exists(outer) and os.path.dirname(outer) != outer:
        outer = os.path.dirname(outer)
    return outer


def _same_file(first: str, second: str) -> bool:
    with suppress(OSError, ValueError):
        return os.path.samefile(first, second)
    return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))


def _remove_abandoned_drafts(folder: str) -> None:
    """A killed process cannot clear up after itself."""
    for draft in glob.glob(os.path.join(glob.escape(folder), f"{_DRAFT_PREFIX}*{_DRAFT_SUFFIX}")):
        with suppress(OSError):
            if time.time() - os.path.getmtime(draft) > _ABANDONED_AFTER:
                shutil.rmtree(draft)
