"""Ties weights together, so that a quarter turn of the image turns the map and changes nothing else.

Some of a layer's channels come in fours, which are one filter at four turns. The others are the same at any turn.
"""

from __future__ import annotations

from typing import NamedTuple

import torch
from torch import Tensor


class Channels(NamedTuple):
    """`total` channels, of which the first `turning` come in fours."""

    total: int
    turning: int = 0

    def turned(self) -> Tensor:
        """Return the order of the channels after a quarter turn."""
        order = torch.arange(self.total)
        return torch.cat([order[: self.turning].view(-1, 4).roll(1, 1).ravel(), order[self.turning :]])


def tied_kernel(kernel: Tensor, outputs: Channels, inputs: Channels) -> Tensor:
    """Return the sum of a kernel's four turns, halved to keep the variance of random weights."""
    rows = outputs.turned()
    columns = inputs.turned()
    total = kernel
    for _ in range(3):
        kernel = kernel[rows][:, columns].rot90(1, (2, 3))
        total = total + kernel
    return total / 2


def tied_values(values: Tensor, channels: Channels) -> Tensor:
    """Return one value for each channel, where each four share their mean."""
    fours = values[: channels.turning].view(-1, 4).mean(1).repeat_interleave(4)
    return torch.cat([fours, values[channels.turning :]])
