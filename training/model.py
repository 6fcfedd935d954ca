"""The network in PyTorch. `builtup.core.learning.network` is the same in numpy."""

from __future__ import annotations

import numpy as np
import torch
from builtup.core.learning.network import DARK
from torch import Tensor, nn
from torch.nn import functional

from .recipe import Widths
from .symmetry import Channels, tied_kernel, tied_values

_DETAIL_GAIN = 2.0
_BANDS = Channels(6)
_ODDS = Channels(1)


class Layer(nn.Module):
    """A convolution with batch normalisation. One of size 4 has a stride of 2, and no padding."""

    def __init__(self, inputs: Channels, outputs: Channels, size: int) -> None:
        super().__init__()
        self.inputs = inputs
        self.outputs = outputs
        self.size = size
        # A matrix, as the optimiser takes no other shape.
        self.matrix = nn.Parameter(nn.init.kaiming_uniform_(torch.empty(outputs.total, size**2 * inputs.total), 5**0.5))
        self.norm = nn.BatchNorm2d(outputs.total, momentum=0.02)

    def untied(self) -> Tensor:
        return self.matrix.view(len(self.matrix), self.size, self.size, -1).permute(0, 3, 1, 2)

    def kernel(self) -> Tensor:
        return tied_kernel(self.untied(), self.outputs, self.inputs)

    def statistic(self, name: str) -> Tensor:
        return tied_values(getattr(self.norm, name), self.outputs)

    def forward(self, values: Tensor) -> Tensor:
        values = functional.conv2d(values, self.kernel(), stride=1 + (self.size == 4), padding=int(self.size == 3))
        mean, variance = (
            getattr(self.norm, name) if self.training else self.statistic(name)
            for name in ("running_mean", "running_var")
        )
        scale = self.statistic("weight")
        shift = self.statistic("bias")
        return functional.batch_norm(values, mean, variance, scale, shift, self.training, self.norm.momentum or 0)


class FirstLayer(Layer):
    """It learns colour and detail apart, on whitened bands: both are faint beside brightness, and would come slowly."""

    whitening: Tensor

    def __init__(self, outputs: Channels, whitening: np.ndarray) -> None:
        super().__init__(_BANDS, outputs, 4)
        self.colour = nn.Parameter(0.3 * torch.randn(outputs.total, _BANDS.total))
        self.register_buffer("whitening", torch.tensor(whitening, dtype=torch.float32))
        with torch.no_grad():
            half = outputs.total // 2
            self.matrix[:half] *= 1.5
            self.matrix[half:] *= 0.1
            self.colour[:half] *= 0.1

    def untied(self) -> Tensor:
        detail = super().untied() - super().untied().mean((2, 3), keepdim=True)
        colour = functional.pad(self.colour[:, :, None, None].expand(-1, -1, 2, 2) / 4, (1, 1, 1, 1))
        return torch.einsum("oirc,ib->obrc", _DETAIL_GAIN * detail + colour, self.whitening)


class Head(nn.Module):
    """Gives each cell the log odds of its 2 x 2 pixels."""

    def __init__(self, inputs: Channels) -> None:
        super().__init__()
        self.inputs = inputs
        self.weight = nn.Parameter(torch.empty(1, inputs.total, 2, 2).uniform_(-0.5, 0.5))
        self.bias = nn.Parameter(torch.zeros(1))

    def kernel(self) -> Tensor:
        """Return four outputs of size 1, for the pixels of a cell in reading order."""
        return tied_kernel(self.weight, _ODDS, self.inputs).reshape(-1, 4).T[:, :, None, None]

    def forward(self, values: Tensor) -> Tensor:
        return functional.pixel_shuffle(functional.conv2d(values, self.kernel()), 2) + self.bias


class UNet(nn.Module):
    def __init__(self, widths: Widths, whitening: np.ndarray) -> None:
        super().__init__()
        first, cells, blocks, last = (Channels(*width) for width in widths)
        self.first = FirstLayer(first, whitening)
        self.fine = Layer(first, cells, 1)
        self.middle = Layer(cells, cells, 3)
        self.wide = Layer(cells, blocks, 3)
        self.wider = Layer(blocks, blocks, 3)
        self.from_wide = Layer(blocks, cells, 1)
        self.merged = Layer(cells, last, 3)
        self.head = Head(last)

    def forward(self, bands: Tensor, valid: Tensor) -> Tensor:
        """Return the log odds. The sides are multiples of 4, and `valid` is 1 or 0."""
        cells = functional.max_pool2d(valid, 2)
        share = functional.avg_pool2d(cells, 2)

        logs = _filled(torch.log(bands.clamp(min=0) + DARK), valid).contiguous(memory_format=torch.channels_last)
        fine = self.fine(self.first(logs).relu_()).relu_() * cells
        middle = fine + self.middle(fine).relu_() * cells
        wide = self.wide(functional.avg_pool2d(middle, 2) / share.clamp(min=0.25)).relu_() * share.sign()
        wide = wide + self.wider(wide).relu_()
        odds = self.head(self.merged((middle + _doubled(self.from_wide(wide))).relu_() * cells).relu_())
        return _sums(odds * valid, 2) / _sums(valid, 2).clamp(min=1)


def _doubled(values: Tensor) -> Tensor:
    return functional.interpolate(values, scale_factor=2.0)


def _sums(values: Tensor, centre: int) -> Tensor:
    values = functional.pad(values, (1, 1, 1, 1))
    values = values[:, :, :-2] + centre * values[:, :, 1:-1] + values[:, :, 2:]
    return values[..., :-2] + centre * values[..., 1:-1] + values[..., 2:]


def _filled(values: Tensor, valid: Tensor) -> Tensor:
    """Return the values with one more pixel all round. A gap gets the mean of its cell, or else of its neighbours."""
    values = values * valid
    share = functional.avg_pool2d(valid, 2)
    values = values + (1 - valid) * _doubled(functional.avg_pool2d(values, 2) / share.clamp(min=0.25))
    values, covered = (functional.pad(each, (1, 1, 1, 1)) for each in (values, _doubled(share.sign())))
    counts = _sums(covered, 1)
    return torch.where(covered > 0, values, torch.where(counts > 0, _sums(values, 1) / counts.clamp(min=1), -2.0))
