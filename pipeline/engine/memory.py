"""Hands freed memory back to the system between the steps of a long job."""

from __future__ import annotations

import ctypes
import sys


def release_freed_memory() -> None:
    """Release what finished threads have freed. glibc would keep it, though later threads may not reuse it.

    Without this, a city of 100 x 100 km with 40 years takes two fifths more memory.
    """
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(ctypes.c_size_t(0))
