"""Hands freed memory back to the system between the steps of a long job."""

from __future__ import annotations

import ctypes
import sys


def release_freed_memory() -> None:
    """Release what finished threads have freed. glibc would keep it, though later threads may not reuse it."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(ctypes.c_size_t(0))
