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
THERMAL_FAILED = "BUILTUP_THERMAL_FAILED"
STAMP = "BUILTUP_DOWNLOAD"
_MEMORY = "looked_at.json"


class Store:
    """A cache of downloaded scenes and cloud masks, in one folder.

    A stack or a cloud mask is used again only for the same area and cloud flags.
    """

    def __init__(self, folder: PathLike, outline: Outline, flags: Sequence[Flag]) -> None:
        self.folder = os.path.abspath(folder)
        self._points = outline.size
        self._request = _digest(f"{outline.digest} {outline.size} {sorted(map(int, flags))}")
        self.searches = os.path.join(self.folder, "searches")
        self._is_saved = True
        self._cloud_views: dict[str, list[str]] = {}
        self._suspects: dict[str, str] = {}
        self._memory = os.path.join(self.folder, _MEMORY)
        with suppress(OSError, ValueError, KeyError, TypeError), open(self._memory, encoding="utf-8") as file:
            self._cloud_views, self._suspects = map(dict, json.load(file)[self._request])

    def path_of(self, item: Item) -> str:
        """Return the path that the item's stack has, or will have."""
        name = re.sub(r"[^A-Za-z0-9_-]", "_", item.id)[:70]
        return os.path.join(
            self.folder, f"{item.date}_{name}{'' if name == item.id else '_' + _digest(item.id)[:8]}.tif"
        )

    def stamp(self, item: Item) -> dict[str, str]:
        """Return the metadata that marks a stack as made for this item, area and cloud flags."""
        return {STAMP: _digest(f"{self._request} {item.id}")}

    def holds(self, item: Item) -> bool:
        """Return whether the item's stack is in the folder, is complete, and has the right `stamp`."""
        with suppress(BuiltupError):
            header = read_header(self.path_of(item), strict=True)
            with closing(Raster(header.path, range(1, len(header.bands) + 1), strict=True)) as raster:
                raster.read(Window(header.grid.rows - 1, header.grid.columns - 1, 1, 1))
            return self.stamp(item).items() <= header.metadata.items()
        return False

    def lacks_thermal(self, item: Item) -> bool:
        """Return whether the item has a thermal band that its stack does not have."""
        names = {band.label.name for band in read_header(self.path_of(item), strict=True).bands}
        return "thermal" in item.files and "thermal" not in names

    def cloud_view_of(self, item: Item) -> CloudView | None:
        """Return the item's cached cloud view, or None if there is none."""
        with suppress(KeyError, ValueError, TypeError):
            masks = [np.unpackbits(np.frombuffer(bytes.fromhex(text), np.uint8)) for text in self._cloud_views[item.id]]
            return CloudView(*(mask[: self._points].reshape(self._points) > 0 for mask in masks))
        return None

    def remember(self, item: Item, cloud_view: CloudView) -> None:
        """Add the item's cloud view to the cache. It is written to disk by `save`."""
        self._cloud_views[item.id] = [np.packbits(mask).tobytes().hex() for mask in cloud_view]
        self._is_saved = False

    def is_suspect(self, item: Item, role: str) -> bool:
        """Return whether the item's file with this role could not be read before."""
        return self._suspects.get(item.id) == role

    def has_failed(self, item: Item) -> bool:
        """Return whether a file of the item could not be read before, and it has no stack since."""
        return item.id in self._suspects and not self.holds(item)

    def suspect(self, item: Item, role: str) -> None:
        """Record on disk that the item's file with this role could not be read."""
        self._suspects[item.id] = role
        self._is_saved = False
        self.save()

    def save(self) -> None:
        """Write the cloud views and the unreadable files to the folder, if they have changed."""
        if self._is_saved:
            return
        self._is_saved = True
        # The cloud views are saved even after a cancel.
        with cancellable(lambda: None), Outputs() as outputs:
            outputs.write_text(self._memory, json.dumps({self._request: [self._cloud_views, self._suspects]}))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:32]
