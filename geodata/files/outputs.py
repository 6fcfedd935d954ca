"""Writes every output file safely: first in a draft folder beside its final path, and then renamed."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from types import TracebackType
from typing import Union

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.messages import tr
from ..rasters.gdal_calls import cannot_write, shown
from .file_names import check_length, check_name, is_too_long
from .own_folder import OwnFolder

PathLike = Union[str, "os.PathLike[str]"]

_DRAFT_PREFIX = ".builtup-"
_DRAFT_SUFFIX = ".partial"
# The most characters that a draft adds to its file's path or, with the short names used near the limit, its folder's.
_USUAL_DRAFT = 50
_SHORT_DRAFT = 26
_SIDE_FILES = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".vat.dbf", "-wal", "-shm")
_SIDE_EXTENSIONS = {".img": (".rrd", ".ige"), ".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")}


class Outputs:
    """The outputs of one job. They replace earlier files at the end of the `with` block, once all are complete."""

    def __init__(self, inputs: Iterable[str] = (), *, is_scratch: bool = False) -> None:
        """`inputs` may not be overwritten. Scratch files need not survive a power cut, so they are not synced."""
        self._is_scratch = is_scratch
        self._inputs = [_outer_file(path) for path in inputs if path]
        self._drafts: dict[str, str] = {}
        self._beside: dict[str, str] = {}
        self._folders: dict[str, OwnFolder] = {}

    def __enter__(self) -> Outputs:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        try:
            if kind is None:
                self.publish()
        finally:
            self.discard()

    def check(self, *paths: PathLike | None) -> None:
        """Raise an error now for any path that a later step could not write. No file is written."""
        try:
            self.reserve(*paths)
        finally:
            self.discard()

    def draft(self, path: PathLike) -> str:
        """Return the temporary path at which to write the output `path`. Call it early, to find a bad path early."""
        check_name(os.fspath(path))
        target = os.path.abspath(os.fspath(path))
        check_length(target, _SHORT_DRAFT)
        if any(same_file(target, other) for other in self._inputs):
            raise BuiltupError(tr("{path} is also an input; write the output to another file.", path=target))
        if any(same_file(target, other) for other in self._drafts):
            raise BuiltupError(tr("{path} is given for two outputs; give each its own file.", path=target))
        with as_write_error(target):
            if os.path.isdir(target):
                raise OSError(tr("it is a folder"))
            check_free(target)
            os.makedirs(os.path.dirname(target), exist_ok=True)
            folder = self._folders[target] = _draft_folder(target)
        # GDAL needs the extension of some formats; the others get a name that nobody takes for a result.
        stem, extension = os.path.splitext(os.path.basename(target))
        keeps_extension = extension.lower() in (".shp", ".gpkg", ".img", ".csv")
        if _is_near_the_limit(target):
            self._drafts[target] = folder.file("a" + (extension if keeps_extension else ".tmp"))
        else:
            self._drafts[target] = folder.file(stem + extension + ("" if keeps_extension else _DRAFT_SUFFIX))
        return self._drafts[target]

    def check_folder(self, folder: str) -> None:
        """Make a folder, and refuse it if it cannot be written."""
        check_name(folder)
        check_length(os.path.join(os.path.abspath(folder), "a"), _SHORT_DRAFT)
        with as_write_error(folder):
            os.makedirs(folder, exist_ok=True)
            _draft_folder(os.path.join(os.path.abspath(folder), "a")).remove()

    def reserve(self, *paths: PathLike | None) -> None:
        """Check and register paths that `write_text` will be given later. Empty paths are skipped."""
        for path in paths:
            if path:
                self.draft(path)

    def has(self, path: PathLike) -> bool:
        """Return whether a file is one of the outputs."""
        return os.path.abspath(os.fspath(path)) in self._drafts

    def withdraw(self, path: PathLike) -> None:
        """Drop the draft of a file that turned out not to be needed."""
        target = os.path.abspath(os.fspath(path))
        del self._drafts[target]
        self._folders.pop(target).remove()

    def write_text(self, path: PathLike, text: str, encoding: str = "utf-8") -> None:
        """Write a text file as one of the outputs."""
        target = os.path.abspath(os.fspath(path))
        draft = self._drafts.get(target) or self.draft(target)
        with as_write_error(target), open(draft, "w", encoding=encoding, errors="replace", newline="") as file:
            file.write(text)

    def write_beside(self, path: PathLike, side_path: str, text: str) -> None:
        """Write a sidecar file for the output at `path`, unless that was withdrawn or the name is already in use."""
        target = os.path.abspath(os.fspath(path))
        side = os.path.abspath(side_path)
        if target in self._folders and side not in (*self._drafts, *self._beside.values(), *self._inputs):
            draft = self._folders[target].file("b.tmp")
            with as_write_error(side), open(draft, "w", encoding="utf-8") as file:
                file.write(text)
            self._beside[draft] = side

    def discard(self) -> None:
        """Drop all drafts."""
        self._drafts.clear()
        self._beside.clear()
        while self._folders:
            self._folders.popitem()[1].remove()

    def make_ready(self) -> dict[str, str]:
        """Save the drafts to the disk and check that they can be renamed. Return each file's final path."""
        moves: dict[str, str] = {}
        for target, draft in self._drafts.items():
            folder = self._folders[target]
            for name in sorted(os.listdir(folder.path), key=lambda name: name == os.path.basename(draft)):
                moves[folder.file(name)] = self._beside.get(folder.file(name)) or _final_path(
                    folder.file(name), draft, target
                )
        for draft, target in moves.items():
            if not self._is_scratch:
                with as_write_error(target):
                    save_to_disk(draft)  # a full or remote disk may only complain now
            check_free(target)
        return moves

    def publish(self) -> None:
        """Give all the drafts their final names now, and not at the end of the `with` block."""
        if not self._drafts:
            return
        moves = self.make_ready()
        checkpoint()
        _replace_all(moves)
        # The statistics and overviews of a file that is replaced go with it, or they would show the old pixels.
        for target, folder in self._folders.items():
            for path in set(side_files(target)) - set(moves.values()):
                if not any(same_file(path, other) for other in self._inputs):
                    with suppress(OSError):
                        os.replace(path, folder.file("side"))
        self.discard()


def _is_near_the_limit(target: str) -> bool:
    return is_too_long(len(target) + _USUAL_DRAFT)


def _draft_folder(target: str) -> OwnFolder:
    prefix, suffix = (".b", "") if _is_near_the_limit(target) else (_DRAFT_PREFIX, _DRAFT_SUFFIX)
    return OwnFolder(os.path.dirname(target), prefix, suffix)


def _final_path(path: str, draft: str, target: str) -> str:
    """Return where a file of a draft goes. The others are named after it, with or without its extension."""
    if path.startswith(draft):
        return target + path[len(draft) :]
    return os.path.splitext(target)[0] + path[len(os.path.splitext(draft)[0]) :]


def side_files(path: str) -> list[str]:
    """Return the files that GDAL and QGIS have put beside a dataset, and that mean nothing without it."""
    stem, extension = os.path.splitext(path)
    names = [*(path + end for end in _SIDE_FILES), *(stem + e for e in _SIDE_EXTENSIONS.get(extension.lower(), ()))]
    return [name for name in names if os.path.isfile(name)]


def check_free(path: str, *, for_writing: bool = True) -> None:
    """Raise an error if a file is in use.

    On Windows a loaded layer's file can be opened for writing, but not renamed, not even to its own name.
    """
    if not os.path.isfile(path):
        return
    if for_writing:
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
                    undoing.callback(_take_back, target, draft)
        undoing.pop_all()


def _restore(earlier: str, target: str) -> None:
    if same_file(earlier, target):
        return
    try:
        os.replace(earlier, target)
    except OSError:  # the new file has been locked meanwhile, and the draft folder is about to go
        with suppress(OSError):
            os.replace(earlier, target + ".earlier")


def _take_back(target: str, draft: str) -> None:
    with suppress(OSError):
        os.replace(target, draft)


@contextmanager
def as_write_error(path: str) -> Iterator[None]:
    """Turn an `OSError` in the block into a `BuiltupError` that says that `path` cannot be written."""
    try:
        yield
    except OSError as error:
        raise CannotWrite(cannot_write(path, error.strerror or error)) from None


def save_to_disk(path: str) -> None:
    """Wait until the system has written a file's contents to the disk."""
    with open(path, "rb+") as file:
        os.fsync(file.fileno())


def _outer_file(path: str) -> str:
    """Return the archive, for a path inside one."""
    outer = shown(path)
    while outer != path and not os.path.exists(outer) and os.path.dirname(outer) != outer:
        outer = os.path.dirname(outer)
    return outer


def same_file(first: str, second: str) -> bool:
    """Return whether two paths name one file, however they are spelled."""
    with suppress(OSError, ValueError):
        return os.path.samefile(first, second)
    return os.path.normcase(os.path.abspath(first)) == os.path.normcase(os.path.abspath(second))
