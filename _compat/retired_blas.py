"""Keeps the functions with which version 0.2.0 found a fast matrix product on Linux."""

from __future__ import annotations

import ctypes
import sys
from typing import Any

from ..core.support.blas import replacement


def displaced_sgemm() -> Any:
    """Return `system_sgemm()` on Linux if numpy's product is slow, or None."""
    return system_sgemm() if sys.platform == "linux" and replacement() else None


def system_sgemm() -> Any:
    """Return `cblas_sgemm` of Linux's `libblas.so.3`."""
    sgemm = ctypes.CDLL("libblas.so.3").cblas_sgemm
    integer = ctypes.c_int
    real = ctypes.c_float
    array = ctypes.c_void_p
    sgemm.argtypes = [*[integer] * 6, real, array, integer, array, integer, real, array, integer]
    sgemm.restype = None
    return sgemm
