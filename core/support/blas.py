"""Matrix products that are fast even where numpy's are not.

numpy has no BLAS in QGIS on Windows. On Linux, QGIS replaces numpy's BLAS with GSL's unoptimised one. Both are
about ten times slower, so there the products go to scipy's BLAS.
"""

from __future__ import annotations

import threading
import timeit
import warnings
from functools import cache
from importlib import import_module
from typing import Any, Callable, NamedTuple

import numpy as np

from .log import Log
from .messages import tr
from .scipy_blas import ScipyBlas

SERIAL_PRODUCT = 2**18  # OpenBLAS starts threads of its own above this many multiplications
_FAST = 4e9  # multiplications a second: plain loops do 1 or 2 billion, and a tuned BLAS 10 to 50
_WORTH_CHANGING = 2  # times as fast
_CHOOSING = threading.Lock()


class _Choice(NamedTuple):
    replacement: ScipyBlas | None
    is_fast: bool


def replacement() -> ScipyBlas | None:
    """Return scipy's BLAS if numpy's products are slow and scipy's are faster."""
    with _CHOOSING:
        return _choose().replacement


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """Return `left @ right` of two matrices."""
    dtype = np.result_type(left, right)
    if dtype.char in "fd" and left.size and right.size and (library := replacement()):
        result = np.empty((len(left), right.shape[1]), dtype)
        return library.multiply(np.asarray(left, dtype), np.asarray(right, dtype), result)
    return np.asarray(left @ right)


def multiply(tall: np.ndarray, small: np.ndarray, result: np.ndarray, piece: int = 1) -> np.ndarray:
    """Fill `result` with `tall @ small` on the calling thread, and return it.

    All three are contiguous float32. numpy takes `piece` rows at a time.
    """
    (rows, inner) = tall.shape
    columns = small.shape[1]
    is_plain = all(array.dtype.char == "f" and array.flags.c_contiguous for array in (tall, small, result))
    if not is_plain or (len(small), result.shape, rows % piece) != (inner, (rows, columns), 0):
        raise ValueError(f"{tall.shape} @ {small.shape} in pieces of {piece} does not go into {result.shape}")
    if library := replacement():
        return library.multiply(tall, small, result)
    np.matmul(tall.reshape(-1, piece, inner), small, out=result.reshape(-1, piece, columns))
    return result


def note_if_slow(log: Log) -> None:
    """Tell the user why the network is slow, if no fast matrix library is available."""
    with _CHOOSING:
        is_fast = _choose().is_fast
    if not is_fast:
        log.announce(
            tr(
                "This run is several times slower than usual, because neither numpy nor scipy has a fast matrix "
                "library (BLAS) here. The result is the same. Install scipy, or on Linux OpenBLAS, to speed it up."
            )
        )


@cache
def _choose() -> _Choice:
    """Choose the library by timing it, because numpy's build information does not show that GSL replaced its BLAS."""
    numpy_speed = _speed(np.matmul)
    if numpy_speed >= _FAST:
        return _Choice(None, True)
    try:
        library = ScipyBlas()
    except (ImportError, OSError, AttributeError, KeyError, ValueError):
        return _Choice(None, False)
    scipy_speed = _speed(library.multiply)
    return (
        _Choice(library, scipy_speed >= _FAST) if scipy_speed >= _WORTH_CHANGING * numpy_speed else _Choice(None, False)
    )


def _speed(matmul: Callable[[np.ndarray, np.ndarray, np.ndarray], object]) -> float:
    """Return the multiplications per second. numpy gets a small matrix, so that its BLAS starts no threads."""
    rows = 64 if matmul is np.matmul else 1024
    left, right, result = (np.ones(shape, np.float32) for shape in ((rows, 64), (64, 64), (rows, 64)))
    best_seconds = min(timeit.repeat(lambda: matmul(left, right, result), number=1, repeat=20))
    return rows * 64**2 / max(best_seconds, 1e-9)


def displaced_sgemm() -> Any:
    """Retired; see `_compat/retired_blas.py`."""
    return _retired().displaced_sgemm()


def system_sgemm() -> Any:
    """Retired; see `_compat/retired_blas.py`."""
    return _retired().system_sgemm()


def _retired() -> Any:
    retired = import_module("..._compat.retired_blas", __package__)
    warnings.warn(f"this function has moved to {retired.__name__}", DeprecationWarning, stacklevel=3)
    return retired
