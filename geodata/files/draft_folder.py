"""Replaces many files of a folder as one: all of them or none, even if the program is killed half-way."""

from __future__ import annotations

import datetime
import json
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from types import TracebackType

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .outputs import as_write_error, check_free, save_to_disk
from .own_folder import OwnFolder

Move = tuple[str, str]  # from and to, as names inside the folder

_PREFIX = ".draft-"
_MOVES = ".moves.json"  # it exists only while the files are being moved
_REPLACED = ".replaced"


def inside(folder: str, name: str) -> str:
    """Return the path of a file in a folder, from a name with forward slashes.

    The name may come from someone else. Raises `BuiltupError` if it leads out of the folder, even through a link.
    """
    parts = name.split("/")
    path = os.path.join(folder, *parts)
    is_plain = not any(re.fullmatch(r"[. ]*", part) or re.search(r"[\\:\x00]", part) for part in parts)
    if not (is_plain and name_inside(folder, path)):
        raise BuiltupError(tr("'{name}' leads out of {folder}, so it is not touched.", name=name, folder=folder))
    return path


def name_inside(folder: str, path: str) -> str | None:
    """Return a file's name inside a folder, with forward slashes, or None if it lies elsewhere."""
    root = os.path.join(os.path.realpath(folder), "")
    parent, name = os.path.split(os.path.abspath(path))
    real = os.path.join(os.path.realpath(parent), name)
    is_inside = os.path.normcase(real).startswith(os.path.normcase(root))
    return real[len(root) :].replace(os.sep, "/") if is_inside else None


def new_earlier(folder: str) -> str:
    """Return the name of a sub-folder, which does not exist yet, for files of earlier runs."""
    names = (f"earlier/{datetime.date.today()}_{number}" for number in count(1))
    return next(name for name in names if not os.path.lexists(os.path.join(folder, name)))


class DraftFolder:
    """A hidden folder inside `folder`, in which new files wait under their final names.

    Use it in a `with` block, while you hold the folder's lock. What is not published by its end is dropped.
    """

    def __init__(self, folder: str) -> None:
        self._folder = folder
        with as_write_error(folder):
            self._own = OwnFolder(folder, _PREFIX, "")
        self.path = self._own.path
        self._name = os.path.basename(self.path)

    def __enter__(self) -> DraftFolder:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        if not os.path.exists(self._own.file(_MOVES)):  # or it holds old files that could not be put back
            self._own.remove()

    def names(self) -> list[str]:
        """Return the names of the files that wait to be published."""
        paths = (os.path.join(place, name) for place, _, names in os.walk(self.path) for name in names)
        return sorted(os.path.relpath(path, self.path).replace(os.sep, "/") for path in paths)

    def publish(self, names: Sequence[str], *, replaced: Sequence[str], put_away: Sequence[Move]) -> None:
        """Move the new files `names` into the folder, in that order.

        Before that, the `replaced` files are dropped, and others are `put_away` under new names.
        """
        moves = [
            *((name, f"{self._name}/{_REPLACED}/{name}") for name in replaced),
            *put_away,
            *((f"{self._name}/{name}", name) for name in names),
        ]
        paths = [(inside(self._folder, old), inside(self._folder, new)) for old, new in moves]
        for old, _ in paths[: len(replaced) + len(put_away)]:
            check_free(old, for_writing=False)
        self._write_moves(moves)
        done: list[tuple[str, str]] = []
        try:
            for old, new in paths:
                with as_write_error(new if old.startswith(self.path) else old):
                    _move(old, new)
                done.append((old, new))
        except BaseException:
            with suppress(OSError):
                for old, new in reversed(done):
                    os.rename(new, old)
                _close(self.path)
            raise
        with as_write_error(self.path):
            _close(self.path)

    def _write_moves(self, moves: Sequence[Move]) -> None:
        unfinished = self._own.file(_MOVES + ".partial")
        with as_write_error(self._folder):
            with open(unfinished, "w", encoding="utf-8") as file:
                json.dump(moves, file)
            save_to_disk(unfinished)
            os.rename(unfinished, self._own.file(_MOVES))


def drafts_left_in(folder: str) -> list[str]:
    """Return the names of the drafts of runs that were killed. The caller must hold the folder's lock."""
    return sorted(name for name in os.listdir(folder) if re.fullmatch(re.escape(_PREFIX) + "[0-9a-f]{8}", name))


def finish_publishing(folder: str, draft: str) -> bool:
    """Make the moves that a killed run had begun, and return whether it had begun any. No file is overwritten."""
    path = inside(folder, f"{draft}/{_MOVES}")
    if not os.path.isfile(path):
        return False
    try:
        with open(path, encoding="utf-8") as file:
            moves = [(inside(folder, old), inside(folder, new)) for old, new in json.load(file)]
    except (OSError, ValueError, TypeError, AttributeError, RecursionError):
        raise BuiltupError(tr("{path} is damaged; move it to another folder.", path=os.path.dirname(path))) from None
    for old, new in moves:
        if os.path.isfile(old) and not os.path.islink(old) and not os.path.lexists(new):
            with as_write_error(new):
                _move(old, new)
    with as_write_error(path):
        _close(os.path.dirname(path))
    return True


def _move(old: str, new: str) -> None:
    os.makedirs(os.path.dirname(new), exist_ok=True)
    if os.path.lexists(new):
        raise FileExistsError(tr("another file is in the way"))
    os.rename(old, new)


def _close(draft: str) -> None:
    os.replace(os.path.join(draft, _MOVES), os.path.join(draft, _MOVES + ".done"))
