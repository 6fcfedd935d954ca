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
    """Holds the trained weights of the network, and a summary of its training spectra.

    `spectra` are clusters of the log spectra that it was trained on. Coarse pixels blur the texture of built-up land,
    and `coarse_bias` compensates for that in the log odds.
    """

    version: str
    sha256: str
    layers: Mapping[str, Layer] = field(repr=False, compare=False)
    spectra: tuple[Gaussian, ...] = field(repr=False, compare=False)
    least_likelihood: float = field(repr=False, compare=False)
    coarse_bias: float = field(repr=False, compare=False)


def read_weights(path: Path) -> Weights:
    """Read the network's weights from an .npz file."""
    with stored_arrays(path) as (file, sha256):
        clusters = zip(file["spectra.means"], file["spectra.whitenings"])
        spectra = tuple(Gaussian("", False, plain(mean), plain(whitening)) for mean, whitening in clusters)
        return Weights(
            str(file["version"]),
            sha256,
            {name: Layer(file[f"{name}.kernel"], file[f"{name}.bias"]) for name in LAYERS},
            spectra,
            float(file["spectra.least"]),
            float(file["head.coarse_bias"]),
        )


@cache
def shipped_weights() -> Weights:
    """Return the weights that come with the plugin. The file is read only once."""
    return read_weights(PATH)
