"""The small model that decides whether a change is new built-up land. `training/growth` writes its weights."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import numpy as np

from ..learning.stored_weights import stored_arrays
from ..support.arrays import Bools, Floats, at_least, serial_product
from ..support.cancelling import checkpoint
from . import steps

PATH = Path(__file__).with_name("weights.npz")
LAYERS = ("first", "second", "joined", "verdict")
OPEN, OLD, NEW = range(3)
# In pixels of 30 m. Each window averages its own channels, which give a pixel the context of its surroundings.
WINDOWS = (1, 3, 10)
SHARED_CHANNELS = 6


@dataclass(frozen=True)
class GrowthModel:
    """Classifies each pixel as open, built-up throughout or newly built, from the features of its `Step`.

    `layers` holds the matrix and the bias of each of the `LAYERS`.
    """

    version: str
    sha256: str
    layers: Mapping[str, tuple[Floats, Floats]] = field(repr=False, compare=False)

    def probabilities(self, features: Floats, is_seen: Bools, scale: float = 1) -> Floats:
        """Return the probabilities of `OPEN`, `OLD` and `NEW`, as 3 x rows x columns."""
        seen = is_seen.astype(np.float32)
        own = self._hidden("second", self._hidden("first", _by_pixel(features)))
        shared = own[:, : len(WINDOWS) * SHARED_CHANNELS].T.reshape(len(WINDOWS), SHARED_CHANNELS, *seen.shape)
        around = [steps.window_means(each, seen, steps.window_size(r, scale)) for each, r in zip(shared, WINDOWS)]
        joined = self._hidden("joined", np.hstack([own, _by_pixel(np.concatenate(around))]))
        odds = np.ascontiguousarray(self._linear("verdict", joined).T).reshape(-1, *seen.shape)
        powers = np.exp(odds - odds.max(axis=0))
        return np.asarray(powers / powers.sum(axis=0))

    def _hidden(self, name: str, values: Floats) -> Floats:
        return at_least(self._linear(name, values), 0)

    def _linear(self, name: str, values: Floats) -> Floats:
        checkpoint()
        matrix, bias = self.layers[name]
        product = serial_product(values, matrix)
        product += bias
        return product


def _by_pixel(layers: Floats) -> Floats:
    return np.ascontiguousarray(layers.reshape(len(layers), -1).T)


def read_model(path: Path) -> GrowthModel:
    """Read a growth model from an .npz file of weights."""
    with stored_arrays(path) as (file, sha256):
        return GrowthModel(str(file["version"]), sha256, {n: (file[f"{n}.matrix"], file[f"{n}.bias"]) for n in LAYERS})


@cache
def shipped_model() -> GrowthModel:
    """Return the growth model that comes with the plugin. The file is read only once."""
    return read_model(PATH)
