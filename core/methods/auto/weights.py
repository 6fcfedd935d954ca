"""The trained weights that ship with the plugin. `training/export.py` writes the file."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from ...learning.convolution import Layer
from ...learning.likelihood import Gaussian
from ...learning.network import LAYERS
from ...learning.stored_weights import stored_arrays
from ...support.arrays import plain

PATH = Path(__file__).with_name("weights.npz")


@dataclass(frozen=True)
class Weights:
    """`spectra` are clusters of the log spectra that were trained on.

    Coarse pixels blur the texture of a town, and `coarse_bias` makes up for that in the log odds.
    """

    version: str
    sha256: str
    layers: Mapping[str, Layer] = field(repr=False, compare=False)
    spectra: tuple[Gaussian, ...] = field(repr=False, compare=False)
    least_likelihood: float = field(repr=False, compare=False)
    coarse_bias: float = field(repr=False, compare=False)


def read_weights(path: Path) -> Weights:
    with stored_arrays(path) as (file, sha256):
        clusters = zip(file["spectra.means"], file["spectra.whitenings"])
        return Weights(
            str(file["version"]),
            sha256,
            {name: Layer(file[f"{name}.kernel"], file[f"{name}.bias"]) for name in LAYERS},
            tuple(Gaussian("", False, plain(mean), plain(whitening)) for mean, whitening in clusters),
            float(file["spectra.least"]),
            float(file["head.coarse_bias"]),
        )


@cache
def shipped_weights() -> Weights:
    return read_weights(PATH)
