"""Array types, and the few array operations that several methods share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from . import blas

Floats = np.ndarray
Bools = np.ndarray
Integers = np.ndarray
Bands = Mapping[str, Floats]


def select(bands: Bands, where: Any) -> dict[str, Floats]:
    """Return the same pixels of every band."""
    return {role: values[where] for role, values in bands.items()}


def inner(values: np.ndarray, margin: int) -> np.ndarray:
    """Return an image without its outer rows and columns."""
    return values[margin:-margin, margin:-margin] if margin else values


def finite(values: Floats) -> Floats:
    """Return the finite values, flat."""
    return values[np.isfinite(values)]


def at_least(values: Floats, least: float) -> Floats:
    """Return `np.maximum(values, least)`, which numpy 1 computes five times slower against a scalar."""
    return np.maximum(values, np.full(values.shape[-1:], least, values.dtype))


def at_most(values: Floats, most: float) -> Floats:
    """Return `np.minimum(values, most)`, computed in the same fast way as `at_least`."""
    return np.minimum(values, np.full(values.shape[-1:], most, values.dtype))


def zeroed(values: Floats, kept: Bools) -> Floats:
    """Return float32 `values` with 0 wherever `kept` is false, even in place of NaN.

    It clears the bits, which is three times as fast as `np.where`.
    """
    return (values.view(np.int32) & -kept.astype(np.int32)).view(np.float32)


def weighted_sum(layers: Sequence[Floats], weights: Sequence[float], constant: float = 0.0) -> Floats:
    """Return sum(weight x layer) + constant. Unlike a BLAS product, its rounding is the same for any shape."""
    total = layers[0] * float(weights[0])
    term = np.empty_like(total)
    for layer, weight in zip(layers[1:], weights[1:]):
        total += np.multiply(layer, float(weight), out=term)
    if constant:
        total += float(constant)
    return total


def serial_product(tall: Floats, small: Floats) -> Floats:
    """Return `tall @ small`, computed on the calling thread.

    numpy is given the rows in pieces that are too small for it to start threads of its own.
    """
    rows, inner = tall.shape
    columns = small.shape[1]
    if columns == 1:  # numpy would call the matrix-vector routine, which starts threads far sooner
        return serial_product(tall, np.repeat(small, 2, axis=1))[:, :1]
    if blas.replacement():
        return blas.product(tall, small)
    step = max(2, blas.SERIAL_PRODUCT // (inner * columns))
    whole = rows - rows % step
    product = np.empty((rows, columns), np.result_type(tall, small))
    np.matmul(tall[:whole].reshape(-1, step, inner), small, out=product[:whole].reshape(-1, step, columns))
    np.matmul(tall[whole:], small, out=product[whole:])
    return product


def plain(values: Any) -> Any:
    """Return an array as nested tuples of built-in floats, for a frozen model."""
    return tuple(map(plain, values)) if np.ndim(values) else float(values)
