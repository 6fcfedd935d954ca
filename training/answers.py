"""Stores PyTorch's answers for a small image, so that tests can check the numpy network without PyTorch."""

from __future__ import annotations

import numpy as np
import torch
from builtup.core.learning.network import LAYERS
from builtup.core.methods.auto.weights import PATH, read_weights
from tools import ROOT
from torch import nn

from .export import save_arrays
from .model import UNet
from .recipe import Recipe

ANSWERS = ROOT / "tests/training/pytorch_answers.npz"
_SIDE = 48
_EDGE = 16  # it is no data, and wider than the padding of PyTorch's layers reaches
_FIELD = (0.03, 0.06, 0.04, 0.35, 0.17, 0.07)
_ROOF = (0.11, 0.125, 0.135, 0.19, 0.21, 0.18)


def _image() -> np.ndarray:
    """Return a town among fields, with a cloud and single gaps."""
    random = np.random.default_rng(0)
    is_town = np.zeros((_SIDE, _SIDE), bool)
    is_town[8:34, 14:] = True
    bands = np.where(is_town, *(np.array(each)[:, None, None] for each in (_ROOF, _FIELD)))
    bands *= 1 + np.where(is_town, 0.3, 0.03) * random.uniform(-1, 1, is_town.shape)
    bands[:, 29:40, 5:22] = bands[:, random.random(is_town.shape) < 0.05] = np.nan
    return bands.astype(np.float32)


def _shipped_network() -> UNet:
    """Return the network that is trained, with each layer replaced by a plain one of the shipped weights."""
    network = UNet(Recipe().widths, np.eye(6))
    layers = read_weights(PATH).layers
    for name in LAYERS:
        outputs, inputs, size, _ = layers[name].kernel.shape
        plain = nn.Conv2d(inputs, outputs, size, stride=1 + (size == 4), padding=int(size == 3))
        plain.load_state_dict({"weight": torch.tensor(layers[name].kernel), "bias": torch.tensor(layers[name].bias)})
        setattr(network, name, nn.Sequential(plain, nn.PixelShuffle(2)) if name == "head" else plain)
    return network


def store_answers() -> None:
    """Write the image and PyTorch's log odds for it, with the hash of the weights."""
    bands = _image()
    framed = np.pad(bands, [(0, 0), *[(_EDGE, _EDGE)] * 2], constant_values=np.nan)[None]
    with torch.no_grad():
        valid = torch.tensor(np.isfinite(framed[:, :1]), dtype=torch.float32)
        odds = _shipped_network()(torch.tensor(np.nan_to_num(framed)), valid)[0, 0, _EDGE:-_EDGE, _EDGE:-_EDGE]
    save_arrays(ANSWERS, {"bands": bands, "odds": odds.numpy(), "sha256": np.array(read_weights(PATH).sha256)})


if __name__ == "__main__":
    store_answers()
