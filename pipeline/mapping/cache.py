"""Says where a study keeps each image's observation between runs, and what that observation depends on."""

from __future__ import annotations

import hashlib
import json
import os
import re
import uuid
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...core.methods.auto.weights import shipped_weights
from ...geodata.imagery.many import Member
from ...geodata.products.scratch import is_scratch
from ...geodata.rasters.grid import Window
from ...geodata.results.observation_files import OBSERVATION, PROBABILITY
from ...geodata.results.raster_writer import Content
from ...geodata.vectors.features import load
from ...version import __version__
from ..engine.collection import Collection
from ..engine.record import parameters_of
from ..engine.settings import ImageOptions, SampleOptions

_LONGEST_STEM = 100


class Entry(NamedTuple):
    """One image's file in the cache. `key` is a hash of all that the file depends on."""

    path: str
    key: str
    content: Content


@dataclass(frozen=True)
class Cache:
    """A folder that keeps what the network found in each image.

    It `keeps_bands` too where the images may be slow to read again, as the user's own are.
    """

    folder: str
    keeps_bands: bool

    @property
    def bytes_a_pixel(self) -> int:
        """About how much disk a date takes for each of its pixels, once compressed."""
        return 6 if self.keeps_bands else 1

    def entries(self, collection: Collection, training: SampleOptions, places: Sequence[Window]) -> list[Entry]:
        """Return the file of each image. `places` are the windows of the grid that the files cover."""
        entries = []
        for name, member, place in zip(_names(collection), collection.images.members, places):
            key = _key(member, place, collection.scene.reading, training)
            # Other units would need the gains that the fit has found.
            content = OBSERVATION if self.keeps_bands or not member.source.imagery.is_reflectance else PROBABILITY
            entries.append(Entry(os.path.join(self.folder, name), key, content))
        return entries


def _names(collection: Collection) -> list[str]:
    """Return a file name for each image. Images in different folders may have the same name."""
    names = []
    uses: Counter[str] = Counter()
    for source in collection.sources:
        stem = re.sub(r"[^\w.-]", "_", source.name.removesuffix(".tif"))[-_LONGEST_STEM:]
        uses[stem.casefold()] += 1
        repeat = uses[stem.casefold()]
        names.append(f"{stem}.observed.tif" if repeat == 1 else f"{stem}.observed{repeat}.tif")
    return names


def _key(member: Member, place: Window, reading: ImageOptions, training: SampleOptions) -> str:
    grid = member.grid.crop(place)
    # An archive stands for the files inside it, and a file of several dates for the image of each.
    stats = [os.stat(file) for file in member.source.files if os.path.isfile(file) and not is_scratch(file)]
    depends_on = [
        [__version__, shipped_weights().sha256],
        parameters_of(replace(reading, area=None), replace(training, samples=None)),
        [None if each is None else load(each).digest for each in (reading.area, training.samples)],
        [member.source.name, *((each.st_size, each.st_mtime_ns) for each in stats)] if stats else uuid.uuid4().hex,
        [grid.rows, grid.columns, [f"{term:.10g}" for term in grid.transform], grid.crs],
    ]
    return hashlib.sha256(json.dumps(depends_on).encode()).hexdigest()
