"""Stores the observation of one image as a GeoTIFF of bytes, and reads windows of it back."""

from __future__ import annotations

import json
from collections.abc import Mapping
from contextlib import closing, suppress
from typing import Any

from ...core.growth.observations import LAYERS, NO_DATA, Observation, unobserved
from ...core.spectra.bands import REFLECTIVE
from ...core.support.errors import BuiltupError
from ..rasters.grid import Window
from ..rasters.header import read_header
from ..rasters.raster import Raster
from . import provenance
from .raster_writer import Content

_NAMES = ["probability", *(f"log {role}" for role in REFLECTIVE)]
OBSERVATION = Content(_NAMES, "uint8", NO_DATA)
PROBABILITY = Content(_NAMES[:1], "uint8", NO_DATA)
# A job reads this copy several times, in small windows. Decoding it would take longer than the fit of growth.
WORKING = Content(_NAMES, "uint8", NO_DATA, packing=["BLOCKXSIZE=128", "BLOCKYSIZE=128"])
_KEY = "BUILTUP_CACHE_KEY"
_FACTS = "BUILTUP_CACHE_FACTS"


def observation_metadata(source_name: str, key: str, facts: Mapping[str, Any]) -> dict[str, str]:
    """Return the metadata with which an observation is cached.

    `key` identifies everything that the observation depends on. `facts` are anything else that a later run needs.
    """
    return {**provenance.common("observation", source_name, ""), _KEY: key, _FACTS: json.dumps(facts)}


def stored_facts(path: str, key: str) -> dict[str, Any] | None:
    """Return the facts stored in a cached file, or None unless it is complete and was made with that key."""
    with suppress(BuiltupError, KeyError, TypeError, ValueError):
        header = read_header(path, strict=True)
        if header.metadata[_KEY] == key:
            with closing(Raster(path, range(1, len(header.bands) + 1), strict=True)) as raster:
                raster.read(Window(header.grid.rows - 1, header.grid.columns - 1, 1, 1))
            return dict(json.loads(header.metadata[_FACTS]))
    return None


class ObservationFile:
    """Reads a stored observation. `place` is the window of the job's grid that the file covers.

    Unless it `has_bands`, the file holds only the probability.
    """

    def __init__(self, path: str, place: Window, *, stays_open: bool) -> None:
        self.place = place
        layers = len(read_header(path).bands)
        self.has_bands = layers == LAYERS
        self._raster = Raster(path, range(1, layers + 1))
        self._raster.economise(False, stays_open)

    def read(self, window: Window) -> Observation:
        """Return any window of the job's grid; beyond the file there is no data."""
        observation = unobserved(window.shape)
        part = window.overlap(self.place)
        if part.size:
            own = part._replace(top=part.top - self.place.top, left=part.left - self.place.left)
            for layer, values in zip(observation, self._raster.read(own).bands):
                layer[part.within(window)] = values
        return observation

    def close(self) -> None:
        self._raster.close()
