"""One layer of a convolutional network, on float32 arrays of rows x columns x channels.

In that order, a pixel and its two neighbours are one row of a matrix, so a convolution is a few matrix products.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ..support import blas
from ..support.arrays import Floats

# BLAS's rounding depends on a pixel's position in a run of this many, so an array's width is a multiple of it.
RUN = 24
_STRIP_PIXELS = 3_300  # at a time: more would not fit the cache, and with fewer, threads would wait for the GIL


class Layer(NamedTuple):
    """Applies one convolutional layer with trained weights.

    `kernel` is outputs x inputs x size x size, and `bias` has one value for each output.
    """

    kernel: Floats
    bias: Floats

    def __call__(self, values: Floats, rectified: bool = True) -> Floats:
        """Return the convolution of `values`, followed by a ReLU if `rectified`.

        Kernels of size 1 or 3 keep the grid, and size 4 has a stride of 2. The number of rows must be even. Unless the
        size is 1, the result's outermost pixels are meaningless.
        """
        outputs, _, size, _ = self.kernel.shape
        convolve, stride = {1: (_pointwise, 1), 3: (_winograd, 1), 4: (_strided, 2)}[size]
        result = np.empty((len(values) // stride, values.shape[1] // stride, outputs), np.float32)
        # A whole row of each makes numpy's loops long, and numpy 1 compares arrays much faster than with a number.
        bias = np.tile(self.bias, (result.shape[1], 1))
        zeros = np.zeros_like(bias)
        for strip in convolve(self.kernel, values, result):
            strip += bias
            if rectified:
                np.maximum(strip, zeros, out=strip)
        return result


def _strips(result: Floats, margin: int, pixels: int = _STRIP_PIXELS) -> list[slice]:
    """Return runs of an even number of rows, and clear the `margin` of rows that they leave out."""
    rows, columns, _ = result.shape
    result[:margin] = result[rows - margin :] = 0
    step = max(2, pixels // columns // 2 * 2)
    return [slice(top, min(top + step, rows - margin)) for top in range(margin, rows - margin, step)]


def _pointwise(kernel: Floats, values: Floats, result: Floats) -> Iterator[Floats]:
    matrix = np.ascontiguousarray(kernel[:, :, 0, 0].T)
    for rows in _strips(result, 0):
        yield _multiplied(values[rows], matrix, result[rows])


def _strided(kernel: Floats, values: Floats, result: Floats) -> Iterator[Floats]:
    matrix = np.ascontiguousarray(kernel.transpose(2, 3, 1, 0)).reshape(-1, len(kernel))
    down, across, _ = values.strides
    for rows in _strips(result, 1):
        windows = np.empty((rows.stop - rows.start, result.shape[1], 4, len(matrix) // 4), np.float32)
        windows[:, 0] = windows[:, -1] = 0
        inner = windows[:, 1:-1]
        inner[...] = as_strided(values[2 * rows.start - 1 :, 1:], inner.shape, (2 * down, 2 * across, down, 4))
        yield _multiplied(windows, matrix, result[rows])


def _winograd(kernel: Floats, values: Floats, result: Floats) -> Iterator[Floats]:
    """Two rows of the result come from four products, in place of six: F(2, 3) of Lavin and Gray (2016)."""
    # The rows of the kernel are mixed to go with the four mixes of the image's rows.
    top, middle, bottom = np.ascontiguousarray(kernel.transpose(2, 3, 1, 0)).reshape(3, -1, len(kernel))
    matrices = top, (top + middle + bottom) / np.float32(2), (top - middle + bottom) / np.float32(2), bottom
    for rows in _strips(result, 1, 2 * _STRIP_PIXELS):
        source = values[rows.start - 1 : rows.stop + 1]
        upper = result[rows][::2]
        lower = result[rows][1::2]
        first = source[:-2:2]
        second = source[1:-1:2]
        third = source[2::2]
        fourth = source[3::2]
        both, opposed, outer = np.empty((3, *upper.shape), np.float32)
        _multiplied(_in_threes(np.add, second, third), matrices[1], both)
        _multiplied(_in_threes(np.subtract, third, second), matrices[2], opposed)
        np.add(both, opposed, out=upper)
        np.subtract(both, opposed, out=lower)
        upper += _multiplied(_in_threes(np.subtract, first, third), matrices[0], outer)
        lower += _multiplied(_in_threes(np.subtract, fourth, second), matrices[3], outer)
        yield result[rows]


def _in_threes(mix: Callable[..., object], one: Floats, other: Floats) -> Floats:
    """Return, for each pixel, the channels of `mix` of two arrays at the pixel before it, itself, and the next."""
    rows, columns, channels = one.shape
    mixed = np.empty((rows * columns + 2, channels), np.float32)
    mixed[0] = mixed[-1] = 0
    mix(one, other, mixed[1:-1].reshape(one.shape))
    return np.ndarray((rows * columns, 3 * channels), np.float32, mixed, strides=mixed.strides).copy()


def _multiplied(values: Floats, matrix: Floats, result: Floats) -> Floats:
    inputs, outputs = matrix.shape
    piece = RUN if RUN * matrix.size <= blas.SERIAL_PRODUCT else RUN // 2
    blas.multiply(values.reshape(-1, inputs), matrix, result.reshape(-1, outputs), piece)
    return result
