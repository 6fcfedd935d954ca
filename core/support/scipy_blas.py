"""Calls scipy's BLAS without holding the GIL, so that each tile's thread can multiply at the same time."""

from __future__ import annotations

import ctypes
import threading
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

_REALS = {"f": ("sgemm", ctypes.c_float), "d": ("dgemm", ctypes.c_double)}
_GEMM = ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * 13)


class ScipyBlas:
    """scipy's matrix product, through the pointers that it offers to Cython."""

    def __init__(self) -> None:
        from scipy.linalg import cython_blas

        self._gemm = {kind: _GEMM(_pointer(cython_blas.__pyx_capi__[name])) for kind, (name, _) in _REALS.items()}
        self.threads = _OpenBlasThreads(Path(cython_blas.__file__))

    def multiply(self, left: np.ndarray, right: np.ndarray, result: np.ndarray) -> np.ndarray:
        """Fill the contiguous `result` with `left @ right`, and return it. All are float32, or all float64."""
        (rows, inner) = left.shape
        columns = right.shape[1]
        kind = result.dtype.char
        is_whole = result.flags.c_contiguous and (len(right), result.shape) == (inner, (rows, columns))
        if not (is_whole and left.dtype == right.dtype == result.dtype and max(rows, inner, columns) < 2**31):
            raise ValueError(f"{left.shape} @ {right.shape} does not go into {result.shape}")
        # BLAS uses column-major order, so it sees each matrix transposed, and computes result' = right' @ left'.
        (first, first_order) = _in_rows(right)
        (second, second_order) = _in_rows(left)
        sizes, one, first_step, second_step, zero, step = _scalars(
            kind, columns, rows, inner, first.shape[1], second.shape[1]
        )
        operands = _address(first), first_step, _address(second), second_step
        with self.threads:
            self._gemm[kind](first_order, second_order, *sizes, one, *operands, zero, _address(result), step)
        return result


class _OpenBlasThreads:
    """Keeps OpenBLAS on the calling thread while any thread is in its `with` block, and then restores its setting.

    Its own threads would compete with the tile threads for the cores. Another BLAS is left as it is.
    """

    def __init__(self, module: Path) -> None:
        self._lock = threading.Lock()
        self._products = 0
        self._before = 1
        self.count: Any = None
        # Linux and macOS look in the libraries that the module is linked to. On Windows they lie beside scipy.
        for path in (module, *module.parents[2].glob("scipy.libs/*openblas*.dll")):
            for prefix in ("scipy_openblas", "openblas"):
                with suppress(OSError, AttributeError):
                    library = ctypes.PyDLL(str(path))  # these calls are too short to be worth releasing the GIL
                    self.set_count, self.count = (library[f"{prefix}_{verb}_num_threads"] for verb in ("set", "get"))
                    return

    def __enter__(self) -> None:
        with self._lock:
            if self.count and not self._products:
                self._before = self.count()
                self.set_count(1)
            self._products += 1

    def __exit__(self, *error: object) -> None:
        with self._lock:
            self._products -= 1
            if self.count and not self._products:
                self.set_count(self._before)


@lru_cache(maxsize=256)
def _scalars(kind: str, columns: int, rows: int, inner: int, first_step: int, second_step: int) -> tuple[Any, ...]:
    """Return pointers to the numbers that BLAS takes. A scene has 100,000 products, and few shapes among them."""

    def integer(value: int) -> Any:
        return ctypes.byref(ctypes.c_int(value))

    one, zero = (ctypes.byref(_REALS[kind][1](value)) for value in (1, 0))
    steps = [integer(max(step, 1)) for step in (first_step, second_step, columns)]
    return tuple(map(integer, (columns, rows, inner))), one, steps[0], steps[1], zero, steps[2]


def _address(matrix: np.ndarray) -> int:
    if matrix.flags.writeable and matrix.size:
        return ctypes.addressof(ctypes.c_char.from_buffer(matrix.data))  # several times as fast as the next line
    return int(matrix.ctypes.data)


def _in_rows(matrix: np.ndarray) -> tuple[np.ndarray, bytes]:
    """Return the matrix or its transpose, whichever is contiguous, and BLAS's letter for which it is."""
    if matrix.flags.f_contiguous and not matrix.flags.c_contiguous:
        return matrix.T, b"T"
    return np.ascontiguousarray(matrix), b"N"


def _pointer(capsule: object) -> int:
    # `ctypes.pythonapi` is shared with other plugins, so the types are set on prototypes of our own.
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    prototype = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    name = name_of(capsule)
    if not name.startswith(b"void (char *, char *, int *, int *, int *, "):
        raise ValueError(f"scipy's BLAS has another signature: {name!r}")
    return int(prototype(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, name))
