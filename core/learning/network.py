"""The forward pass of `auto`'s network, a small U-Net, in numpy. `training/model.py` is the same in PyTorch.

Arrays are rows x channels x columns. In that order, three rows with their three shifted copies are one matrix, so a
3 x 3 convolution is one product for each row. Where there is no data, every layer's features are 0.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..support.arrays import Bools, Floats, at_least, zeroed
from ..support.blas import displaced_sgemm, products

DARK = 0.03  # added before the logarithm, so that noise in shadow is not texture
STRIDE = 4
REACH = 16  # pixels beyond a block of STRIDE x STRIDE that its result depends on
LAYERS = ("first", "fine", "middle", "wide", "wider", "from_wide", "merged", "from_middle", "from_fine")

_SERIAL_PRODUCT = 2**18  # OpenBLAS starts threads of its own above this many multiplications
_WIDEST_PRODUCT = 64
_STRIP_CELLS = 2**19  # values at a time; with fewer, threads would queue for Python's lock


class Layer(NamedTuple):
    """`kernel` is outputs x inputs x size x size, for a size of 1 or 3, and `bias` has one value for each output."""

    kernel: Floats
    bias: Floats

    def __call__(self, values: Floats, rectified: bool = True, left: int = 0) -> Floats:
        """Return the convolution, in the same rows and columns. For size 3 its outermost pixels mean nothing.

        `left` is the place of the first column in the whole image.
        """
        outputs, inputs, size, _ = self.kernel.shape
        rows, _, columns = values.shape
        matrix = np.ascontiguousarray(self.kernel.transpose(0, 2, 3, 1)).reshape(outputs, -1)
        # Against the negated bias, the rectifier's two arguments are arrays, which numpy 1 compares much faster.
        bias = np.repeat(self.bias, columns).reshape(outputs, columns)
        floor = -bias
        result, margin = np.empty((rows, outputs, columns), np.float32), size // 2
        result[:margin] = result[rows - margin :] = 0
        step = max(4, _STRIP_CELLS // ((size * inputs + outputs) * columns))
        shifted = np.zeros((step + 2, 3, inputs, columns), np.float32) if margin else values
        for top in range(margin, rows - margin, step):
            strip = result[top : min(top + step, rows - margin)]
            source = values[top - margin : top + len(strip) + margin]
            _multiply(matrix, _neighbourhoods(source, shifted) if margin else source, strip, left)
            if rectified:
                np.maximum(strip, floor, out=strip)
            strip += bias
        return result


def _neighbourhoods(values: Floats, buffer: Floats) -> Floats:
    """Return a view with the 9 x channels values around each pixel, without the first and the last row."""
    rows, channels, columns = values.shape
    flat, shifted = values.reshape(rows, -1), buffer[:rows].reshape(rows, 3, -1)
    shifted[:, 0, 1:], shifted[:, 1], shifted[:, 2, :-1] = flat[:, :-1], flat, flat[:, 1:]
    return as_strided(buffer, (rows - 2, 9 * channels, columns), (buffer.strides[0], *buffer.strides[2:]))


def _multiply(matrix: Floats, values: Floats, result: Floats, left: int) -> None:
    """Put `matrix @ values` into `result`, in pieces so small that BLAS stays on this thread.

    BLAS rounds a column by its place in a piece, so the pieces are fixed to the image, and not to a tile.
    """
    is_plain = all(each.dtype == np.float32 and each.strides[-1] == 4 for each in (matrix, values))
    if is_plain and (sgemm := displaced_sgemm()):
        products(sgemm, matrix, values, result, _SERIAL_PRODUCT)
        return
    columns = values.shape[2]
    width = max(8, min(_WIDEST_PRODUCT, _SERIAL_PRODUCT // matrix.size // 8 * 8))
    start = min(-left % width, columns)
    stop = columns - (columns - start) % width

    def pieces(array: Floats) -> Floats:
        return array[..., start:stop].reshape(*array.shape[:2], (stop - start) // width, width).swapaxes(1, 2)

    np.matmul(matrix, pieces(values), out=pieces(result))
    for part, at in ((slice(0, start), left % width), (slice(stop, columns), 0)):
        if count := part.stop - part.start:
            whole = np.zeros((*values.shape[:2], width), np.float32)
            whole[..., at : at + count] = values[..., part]
            result[..., part] = (matrix @ whole)[..., at : at + count]


class Features(NamedTuple):
    """What the last layer may weigh: `last` and `spectral` for each pixel, and `around` for each 2 x 2."""

    last: Floats
    spectral: Floats
    around: Floats


def features(layers: Mapping[str, Layer], bands: Sequence[Floats], valid: Bools, left: int = 0) -> Features:
    """Return the features of six bands of reflectance, whose sides are multiples of `STRIDE`.

    The outer `REACH` pixels mean nothing, unless they have no data. `left` is as for a `Layer`.
    """

    def step(name: str, values: Floats, rectified: bool = True) -> Floats:
        return layers[name](values, rectified, left * values.shape[2] // valid.shape[1])

    full = None if valid.all() else valid[:, None].astype(np.float32)
    logs = _logarithms(bands, valid, full)
    fine = _masked(step("fine", step("first", logs)), full)
    pooled, half = _halved(fine, full)
    middle = _masked(step("middle", pooled), half)
    pooled, quarter = _halved(middle, half)
    wide = _masked(step("wide", pooled), quarter)
    wide += step("wider", wide)
    merged = step("merged", _masked(_joined(middle, step("from_wide", wide, rectified=False)), half))
    last = _joined(step("from_fine", fine, rectified=False), step("from_middle", merged, rectified=False))
    return Features(last, fine, merged)


def _logarithms(bands: Sequence[Floats], valid: Bools, mask: Floats | None) -> Floats:
    """A pixel without data gets the mean of its neighbours, so that the edge of a gap is not texture."""
    logs = np.empty((valid.shape[0], len(bands), valid.shape[1]), np.float32)
    for index, band in enumerate(bands):
        np.add(at_least(band if mask is None else zeroed(band, valid), 0), np.float32(DARK), out=logs[:, index])
    np.log(logs, out=logs)
    if mask is not None:
        logs *= mask
        counts = _sums(mask, 1)
        rows, columns = np.nonzero(~valid & (counts[:, 0] > 0))
        framed = np.clip(rows + np.arange(-1, 2)[:, None, None], 0, len(logs) - 1)
        beside = np.clip(columns + np.arange(-1, 2)[:, None], 0, logs.shape[2] - 1)
        around = logs[framed, :, beside].reshape(9, len(rows), len(bands))
        logs[rows, :, columns] = sum(around) / counts[rows, :, columns]
    return logs


def _masked(values: Floats, mask: Floats | None) -> Floats:
    return values if mask is None else np.multiply(values, mask, out=values)


def _halved(values: Floats, mask: Floats | None) -> tuple[Floats, Floats | None]:
    """Return the mean of the valid pixels of each 2 x 2, and the mask of those that have any."""

    def sums(array: Floats) -> Floats:
        array = array[::2] + array[1::2]
        return array[..., ::2] + array[..., 1::2]

    total = sums(values)
    if mask is None:
        return np.multiply(total, np.float32(0.25), out=total), None
    counts = sums(mask)
    return np.multiply(total, 1 / np.maximum(counts, np.float32(1)), out=total), np.sign(counts)


def _joined(fine: Floats, coarse: Floats) -> Floats:
    """Add features of half the size to `fine`, and rectify it, in place."""
    zeros, doubled = np.zeros(fine.shape[1:], np.float32), np.empty((8, *fine.shape[1:]), np.float32)
    for top in range(0, len(coarse), len(doubled)):
        part = coarse[top : top + len(doubled)]
        doubled[: len(part), :, ::2] = doubled[: len(part), :, 1::2] = part
        strip = fine[2 * top : 2 * (top + len(part))].reshape(len(part), 2, *fine.shape[1:])
        strip += doubled[: len(part), None]
        np.maximum(strip, zeros, out=strip)
    return fine


def _sums(values: Floats, centre: int) -> Floats:
    """Return the 3 x 3 sums with the weights 1, `centre`, 1 along both axes; beyond the edge counts as 0."""
    down = values * np.float32(centre)
    down[1:] += values[:-1]
    down[:-1] += values[1:]
    across = down * np.float32(centre)
    across[..., 1:] += down[..., :-1]
    across[..., :-1] += down[..., 1:]
    return across


def smoothed(values: Floats, valid: Bools) -> Floats:
    """Return the last step: each channel's mean over the valid 3 x 3, with the weights 1, 2, 1. It hides the stride."""
    if valid.all():
        return _sums(values, 2) / np.float32(16)
    mask = valid[:, None].astype(np.float32)
    return _sums(values * mask, 2) / np.maximum(_sums(mask, 2), np.float32(1))
