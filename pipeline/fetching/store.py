"""The folder of downloaded stacks, and what earlier runs left in it."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections.abc import Sequence
from contextlib import closing, suppress

import numpy as np

from ...core.spectra.quality import Flag
from ...core.support.cancelling import cancellable
from ...core.support.errors import BuiltupError
from ...geodata.catalogue.items import Item
from ...geodata.catalogue.outline import Outline
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import read_header
from ...geodata.rasters.raster import Raster
from .candidates import CloudView

HAS_MARGIN = "BUILTUP_HAS_MARGIN"  # in the metadata of a stack that holds the land around the area too
_MEMORY = "looked_at.json"


class Store:
    """A stack or a sight serves again only for the same area and cloud flags."""

    def __init__(self, folder: PathLike, outline: Outline, flags: Sequence[Flag]) -> None:
        self.folder, self._points = os.path.abspath(folder), outline.size
        self._request = _digest(f"{outline.digest} {outline.size} {sorted(map(int, flags))}")
        self.searches, self._is_saved = os.path.join(self.folder, "searches"), True
        self._sights: dict[str, list[str]] = {}
        self._suspects: dict[str, str] = {}
        self._memory = os.path.join(self.folder, _MEMORY)
        with suppress(OSError, ValueError, KeyError, TypeError), open(self._memory, encoding="utf-8") as file:
            self._sights, self._suspects = map(dict, json.load(file)[self._request])

    def path_of(self, item: Item) -> str:
        name = re.sub(r"[^A-Za-z0-9_-]", "_", item.id)[:70]
        return os.path.join(
            self.folder, f"{item.date}_{name}{'' if name == item.id else '_' + _digest(item.id)[:8]}.tif"
        )

    def stamp(self, item: Item) -> dict[str, str]:
        return {"BUILTUP_DOWNLOAD": _digest(f"{self._request} {item.id}")}

    def holds(self, item: Item) -> bool:
        """Return whether the item's stack is there, and whole."""
        with suppress(BuiltupError):
            header = read_header(self.path_of(item), strict=True)
            with closing(Raster(header.path, range(1, len(header.bands) + 1), strict=True)) as raster:
                raster.read(Window(header.grid.rows - 1, header.grid.columns - 1, 1, 1))
            return self.stamp(item).items() <= header.metadata.items()
        return False

    def sight_of(self, item: Item) -> CloudView | None:
        with suppress(KeyError, ValueError, TypeError):
            masks = [np.unpackbits(np.frombuffer(bytes.fromhex(text), np.uint8)) for text in self._sights[item.id]]
            return CloudView(*(mask[: self._points].reshape(self._points) > 0 for mask in masks))
        return None

    def remember(self, item: Item, sight: CloudView) -> None:
        self._sights[item.id] = [np.packbits(mask).tobytes().hex() for mask in sight]
        self._is_saved = False

    def is_suspect(self, item: Item, role: str) -> bool:
        return self._suspects.get(item.id) == role

    def suspect(self, item: Item, role: str) -> None:
        self._suspects[item.id] = role
        self._is_saved = False
        self.save()

    def save(self) -> None:
        if self._is_saved:
            return
        self._is_saved = True
        # What was looked at is worth keeping after a cancel too.
        with cancellable(lambda: None), Outputs() as outputs:
            outputs.write_text(self._memory, json.dumps({self._request: [self._sights, self._suspects]}))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]
