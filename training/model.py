"""The network in PyTorch. `builtup.core.learning.network` is the same in numpy."""

from __future__ import annotations

import numpy as np
import torch
from builtup.core.learning.network import DARK
from torch import Tensor, nn
from torch.nn import functional

_DETAIL_GAIN = 2.0


class Layer(nn.Module):
    """A convolution with batch normalisation."""

    def __init__(self, inputs: int, outputs: int, size: int) -> None:
        super().__init__()
        # A matrix, as the optimiser takes no other shape.
        self.matrix = nn.Parameter(nn.init.kaiming_uniform_(torch.empty(outputs, size * size * inputs), 5**0.5))
        self.size, self.padding = size, size // 2
        self.norm = nn.BatchNorm2d(outputs, momentum=0.02)

    def kernel(self) -> Tensor:
        return self.matrix.view(len(self.matrix), self.size, self.size, -1).permute(0, 3, 1, 2)

    def forward(self, values: Tensor) -> Tensor:
        return self.norm(functional.conv2d(values, self.kernel(), padding=self.padding))


class FirstLayer(Layer):
    """It learns colour and detail apart, on whitened bands: both are faint beside brightness, and would come slowly."""

    whitening: Tensor

    def __init__(self, outputs: int, whitening: np.ndarray) -> None:
        super().__init__(6, outputs, 3)
        self.padding = 0
        self.colour = nn.Parameter(0.3 * torch.randn(outputs, 6))
        self.register_buffer("whitening", torch.tensor(whitening, dtype=torch.float32))
        with torch.no_grad():
            self.matrix[::2] *= 0.1
            self.colour[1::2] *= 0.1

    def kernel(self) -> Tensor:
        detail = super().kernel() - super().kernel().mean((2, 3), keepdim=True)
        kernel = _DETAIL_GAIN * detail + functional.pad(self.colour[:, :, None, None], (1, 1, 1, 1))
        return torch.einsum("oirc,ib->obrc", kernel, self.whitening)


class UNet(nn.Module):
    def __init__(self, widths: tuple[int, int, int, int], whitening: np.ndarray) -> None:
        super().__init__()
        full, half, quarter, last = widths
        self.first, self.fine = FirstLayer(full, whitening), Layer(full, full, 1)
        self.middle = Layer(full, half, 3)
        self.wide, self.wider = Layer(half, quarter, 3), Layer(quarter, quarter, 3)
        self.from_wide, self.merged = Layer(quarter, half, 1), Layer(half, full, 3)
        self.from_middle, self.from_fine = Layer(full, last, 1), Layer(full, last, 1)
        self.head = nn.Conv2d(last, 1, 1)

    def forward(self, bands: Tensor, valid: Tensor) -> Tensor:
        """Return the log odds. The sides are multiples of 4, and `valid` is 1 or 0."""
        half_share = functional.avg_pool2d(valid, 2)
        half_valid = (half_share > 0).float()
        quarter_share = functional.avg_pool2d(half_valid, 2)
        quarter_valid = (quarter_share > 0).float()

        logs = _filled(torch.log(bands.clamp(min=0) + DARK), valid).contiguous(memory_format=torch.channels_last)
        fine = self.fine(self.first(logs).relu_()).relu_() * valid
        middle = self.middle(functional.avg_pool2d(fine, 2) / half_share.clamp(min=0.25)).relu_() * half_valid
        wide = self.wide(functional.avg_pool2d(middle, 2) / quarter_share.clamp(min=0.25)).relu_() * quarter_valid
        wide = wide + self.wider(wide).relu_()
        merged = self.merged((middle + _doubled(self.from_wide(wide))).relu_() * half_valid).relu_()
        odds = self.head((self.from_fine(fine) + _doubled(self.from_middle(merged))).relu_())
        return _smoothed(odds * valid) / _smoothed(valid).clamp(min=1)


def _doubled(values: Tensor) -> Tensor:
    return functional.interpolate(values, scale_factor=2.0)


def _sums(values: Tensor, centre: int) -> Tensor:
    values = functional.pad(values, (1, 1, 1, 1))
    values = values[:, :, :-2] + centre * values[:, :, 1:-1] + values[:, :, 2:]
    return values[..., :-2] + centre * values[..., 1:-1] + values[..., 2:]


def _smoothed(values: Tensor) -> Tensor:
    return _sums(values, 2)


def _filled(values: Tensor, valid: Tensor) -> Tensor:
    """Return the values with one more pixel all round; where there is no data, the mean of the neighbours."""
    values, valid = functional.pad(values * valid, (1, 1, 1, 1)), functional.pad(valid, (1, 1, 1, 1))
    counts = _sums(valid, 1)
    return torch.where(valid > 0, values, torch.where(counts > 0, _sums(values, 1) / counts.clamp(min=1), -2.0))
