"""The system's matrix product, for where numpy's has been displaced.

QGIS on Linux is linked to GSL, whose plain `cblas_sgemm` then serves numpy too, and is several times slower.
"""

from __future__ import annotations

import ctypes
import sys
from functools import cache
from typing import Any

from .arrays import Floats

_ROW_MAJOR, _AS_IT_IS = 101, 111


@cache
def displaced_sgemm() -> Any:
    """Return the system's own function if GSL's stands before it in this process, or None."""
    if sys.platform != "linux":
        return None
    try:
        own = ctypes.CDLL("libblas.so.3").cblas_sgemm
        in_use, gsl = (ctypes.CDLL(name).cblas_sgemm for name in (None, "libgslcblas.so.0"))
    except (OSError, AttributeError):
        return None
    if ctypes.cast(in_use, ctypes.c_void_p).value != ctypes.cast(gsl, ctypes.c_void_p).value:
        return None
    whole, real, array = ctypes.c_int, ctypes.c_float, ctypes.c_void_p
    own.argtypes, own.restype = [*[whole] * 6, real, array, whole, array, whole, real, array, whole], None
    return own


def products(sgemm: Any, matrix: Floats, values: Floats, result: Floats, most: int) -> None:
    """Put `matrix @ values[i]` into each `result[i]`, in pieces of at `most` that many multiplications.

    All are float32, and contiguous along their last axis.
    """
    (outputs, inputs), columns = matrix.shape, values.shape[2]
    width = max(8, most // matrix.size // 4 * 4)
    shapes = [
        (4 * start, (_ROW_MAJOR, _AS_IT_IS, _AS_IT_IS, outputs, min(width, columns - start), inputs, 1.0))
        for start in range(0, columns, width)
    ]
    left, left_row, source_row, target_row = (
        matrix.ctypes.data,
        *(each.strides[-2] // 4 for each in (matrix, values, result)),
    )
    source, target = values.ctypes.data, result.ctypes.data
    for _ in range(len(values)):
        for offset, shape in shapes:
            sgemm(*shape, left, left_row, source + offset, source_row, 0.0, target + offset, target_row)
        source, target = source + values.strides[0], target + result.strides[0]
