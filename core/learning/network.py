"""The forward pass of `auto`'s network, a small U-Net, in numpy. `training/model.py` is the same in PyTorch.

Its first layer turns each 2 x 2 pixels into one cell, and its last gives each cell four log odds. Features are
rows x columns x channels, and 0 where there is no data.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, at_least, zeroed
from .convolution import RUN, Layer

DARK = 0.03  # added before the logarithm, so that noise in shadow does not look like texture
STRIDE = 4
REACH = 16  # pixels beyond a block of STRIDE x STRIDE that its result depends on
LAYERS = ("first", "fine", "middle", "wide", "wider", "from_wide", "merged", "head")
_STRIP = 16  # rows that stay in the processor's cache
_GRID = 2 * STRIDE, RUN * STRIDE  # rounding depends on a pixel's position within this many rows and columns


class Features(NamedTuple):
    """Holds the network's output, and the features that a correction can use.

    For each cell, `odds` has the log odds of its four pixels, and `last` and `fine` have the channels of two layers.
    For each pixel, `logs` has the logarithms of the bands.
    """

    odds: Floats
    last: Floats
    fine: Floats
    logs: Floats

    def channels(self) -> list[Floats]:
        """Return the features of each cell from which a correction of the log odds is computed.

        The bands are among them, because the layers have learned to ignore small colour differences that may
        distinguish a quarry from a town.
        """
        layers = self.last, self.fine, _halved(self.logs, None)[0]
        # Transposed one row at a time, because a row fits in the processor's cache.
        planes = [np.ascontiguousarray(each.swapaxes(1, 2)) for each in layers]
        return [channel for each in planes for channel in each.swapaxes(0, 1)]


def features(
    layers: Mapping[str, Layer], bands: Sequence[Floats], valid: Bools, corner: tuple[int, int] = (0, 0)
) -> Features:
    """Run the network on six bands of reflectance, whose height and width are multiples of `STRIDE`.

    The results for the outer `REACH` pixels are meaningless, unless those pixels are no data. Parts of an image give
    identical results, to the last digit, if `corner` is the row and column of each part's first pixel.
    """
    margins = [(at % grid, -(at + side) % grid) for at, side, grid in zip(corner, valid.shape, _GRID)]
    inside = tuple(slice(before, before + side) for (before, _), side in zip(margins, valid.shape))
    known = np.pad(valid, margins, constant_values=True)
    logs = np.zeros((*known.shape, len(bands)), np.float32)
    _put_logarithms(bands if valid.all() else [zeroed(band, valid) for band in bands], logs[inside])
    cells = None if valid.all() else _fill_gaps(logs, known)

    fine = _masked(layers["fine"](layers["first"](logs)), cells)
    middle = _masked(layers["middle"](fine), cells)
    middle += fine
    pooled, blocks = _halved(middle, cells)
    wide = _masked(layers["wide"](pooled), blocks)
    wide += layers["wider"](wide)
    last = layers["merged"](_masked(_joined(middle, layers["from_wide"], wide), cells))
    own = tuple(slice(part.start // 2, part.stop // 2) for part in inside)
    return Features(layers["head"](last, rectified=False)[own], last[own], fine[own], logs[inside])


def by_pixel(odds: Floats) -> Floats:
    """Return the cells' four log odds as rows x columns of pixels."""
    pixels = np.empty((2 * odds.shape[0], 2 * odds.shape[1]), np.float32)
    for index in range(4):
        pixels[index // 2 :: 2, index % 2 :: 2] = odds[..., index]
    return pixels


def doubled(cells: Floats) -> Floats:
    """Return each cell's value at its four pixels."""
    return cells.repeat(2, axis=0).repeat(2, axis=1)


def _put_logarithms(bands: Sequence[Floats], logs: Floats) -> None:
    for top in range(0, len(logs), _STRIP):
        planes = at_least(np.stack([band[top : top + _STRIP] for band in bands]), 0)
        planes += np.float32(DARK)
        for index, plane in enumerate(np.log(planes, out=planes)):
            logs[top : top + _STRIP, :, index] = plane


def _fill_gaps(logs: Floats, valid: Bools) -> Floats:
    """Fill the no-data pixels that the first layer reads, and return the mask of the cells with data.

    Otherwise the edge of a gap would look like texture.

    A pixel gets the mean of its cell, and one beside such cells the mean of its neighbours in them.
    """
    logs[~valid] = 0
    counts = _sums_of_four(valid.astype(np.float32))
    covered = doubled(np.sign(counts))
    rows, columns = np.nonzero(~valid & (covered > 0))
    total = sum(logs[rows // 2 * 2 + down, columns // 2 * 2 + across] for down, across in np.ndindex(2, 2))
    logs[rows, columns] = total / counts[rows // 2, columns // 2, None]

    neighbours = _sums(covered, 1)
    rows, columns = np.nonzero((covered == 0) & (neighbours > 0))
    downs, acrosses = (np.clip(at + np.c_[-1:2], 0, side - 1) for at, side in zip((rows, columns), valid.shape))
    total = sum(logs[down, across] for down in downs for across in acrosses)
    logs[rows, columns] = total / neighbours[rows, columns, None]
    return np.sign(counts)[..., None]


def _masked(values: Floats, mask: Floats | None) -> Floats:
    if mask is not None:
        values[mask[..., 0] == 0] = 0
    return values


def _sums_of_four(values: Floats) -> Floats:
    values = values[::2] + values[1::2]
    return values[:, ::2] + values[:, 1::2]


def _halved(values: Floats, mask: Floats | None) -> tuple[Floats, Floats | None]:
    """Return the mean of the valid cells of each 2 x 2, and the mask of those that have any."""
    total = _sums_of_four(values)
    if mask is None:
        return np.multiply(total, np.float32(0.25), out=total), None
    counts = _sums_of_four(mask)
    return np.multiply(total, 1 / np.maximum(counts, np.float32(1)), out=total), np.sign(counts)


def _joined(fine: Floats, layer: Layer, coarse: Floats) -> Floats:
    """Add the layer's output on the half-size features `coarse` to `fine`, and apply a ReLU, in place."""
    answer = layer(coarse, rectified=False)
    zeros = np.zeros(fine.shape[1:], np.float32)
    for top in range(0, len(fine), _STRIP):
        widened = answer[top // 2 : (top + _STRIP) // 2].repeat(2, axis=1)
        strip = fine[top : top + _STRIP].reshape(len(widened), 2, *fine.shape[1:])
        strip += widened[:, None]
        np.maximum(strip, zeros, out=strip)
    return fine


def _sums(values: Floats, centre: int) -> Floats:
    """Return the 3 x 3 sums with the weights 1, `centre`, 1 along both axes; beyond the edge counts as 0."""
    down = values * np.float32(centre)
    down[1:] += values[:-1]
    down[:-1] += values[1:]
    across = down * np.float32(centre)
    across[:, 1:] += down[:, :-1]
    across[:, :-1] += down[:, 1:]
    return across


def smoothed(values: Floats, valid: Bools) -> Floats:
    """Smooth the network's output as its last step, to hide the block pattern of the stride.

    The result is the mean over the valid 3 x 3 pixels, with the weights 1, 2, 1.
    """
    if valid.all():
        return _sums(values, 2) / np.float32(16)
    mask = valid.astype(np.float32)
    return _sums(values * mask, 2) / np.maximum(_sums(mask, 2), np.float32(1))
