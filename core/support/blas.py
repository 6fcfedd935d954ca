"""A matrix product that stays on the calling thread, and is fast where numpy's has been displaced.

QGIS on Linux is linked to GSL, whose plain `cblas_sgemm` then serves numpy too, and is about ten times slower.
"""

from __future__ import annotations

import ctypes
import os
import shutil
import sys
import threading
from functools import cache
from typing import Any

import numpy as np

SERIAL_PRODUCT = 2**18  # OpenBLAS starts threads of its own above this many multiplications
_ROW_MAJOR, _AS_IT_IS = 101, 111
_OWN_THREADS = 1  # OpenBLAS's code for a build that starts threads without OpenMP
_LOADING = threading.Lock()


def multiply(tall: np.ndarray, small: np.ndarray, result: np.ndarray, piece: int = 1) -> np.ndarray:
    """Return `result`, filled with `tall @ small`. All are contiguous float32. numpy takes `piece` rows at a time."""
    (rows, inner), columns = tall.shape, small.shape[1]
    is_plain = all(array.dtype.char == "f" and array.flags.c_contiguous for array in (tall, small, result))
    if not is_plain or (len(small), result.shape, rows % piece) != (inner, (rows, columns), 0):
        raise ValueError(f"{tall.shape} @ {small.shape} in pieces of {piece} does not go into {result.shape}")
    if sgemm := displaced_sgemm():
        left, right, target = (array.ctypes.data for array in (tall, small, result))
        sgemm(
            _ROW_MAJOR, _AS_IT_IS, _AS_IT_IS, rows, columns, inner, 1, left, inner, right, columns, 0, target, columns
        )
    else:
        np.matmul(tall.reshape(-1, piece, inner), small, out=result.reshape(-1, piece, columns))
    return result


def displaced_sgemm() -> Any:
    """Return the system's own function if GSL's stands before it in this process, or None."""
    with _LOADING:
        return _displaced_sgemm()


@cache
def _displaced_sgemm() -> Any:
    if sys.platform != "linux":
        return None
    try:
        names = None, "libgslcblas.so.0", "libblas.so.3"
        in_use, gsl, system = (_address(ctypes.CDLL(name).cblas_sgemm) for name in names)
        return system_sgemm() if in_use == gsl != system else None  # in conda, GSL's name is a link to OpenBLAS
    except (OSError, AttributeError):
        return None


def system_sgemm() -> Any:
    """Return `cblas_sgemm` of Linux's `libblas.so.3`, which stays on the calling thread if that can be had."""
    library = ctypes.CDLL("libblas.so.3")
    sgemm = (_serial_copy(library) or library).cblas_sgemm
    whole, real, array = ctypes.c_int, ctypes.c_float, ctypes.c_void_p
    sgemm.argtypes, sgemm.restype = [*[whole] * 6, real, array, whole, array, whole, real, array, whole], None
    return sgemm


def _serial_copy(library: ctypes.CDLL) -> ctypes.CDLL | None:
    """Return a second instance of OpenBLAS, set to one thread, since the setting of the first is the whole process's.

    Its threads would fight the tiles' for the cores, and products too small to start them cost too many calls.
    """
    try:
        if library.openblas_get_parallel() != _OWN_THREADS:
            return None
        found = (ctypes.c_char_p * 4)()  # a Dl_info, which starts with the file's name
        ctypes.CDLL(None).dladdr(library.openblas_get_parallel, found)
        # The loader knows a library by its file and name, so the copy is another file, and stays open.
        copy = os.memfd_create("openblas")
        with open(found[0] or b"", "rb") as source, open(copy, "wb", closefd=False) as target:
            shutil.copyfileobj(source, target)
        serial = ctypes.CDLL(f"/proc/self/fd/{copy}", os.RTLD_LOCAL | os.RTLD_DEEPBIND)
        serial.openblas_set_num_threads(1)
    except (OSError, AttributeError):
        return None
    return serial


def _address(function: Any) -> int | None:
    return ctypes.cast(function, ctypes.c_void_p).value
