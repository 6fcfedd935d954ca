"""Lets a long loop be cancelled, without knowing by whom."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

_check: ContextVar[Callable[[], None]] = ContextVar("builtup_check", default=lambda: None)


def checkpoint() -> None:
    """Raise `Cancelled` if the job that this thread works for has been stopped."""
    _check.get()()


@contextmanager
def cancellable(check: Callable[[], None]) -> Iterator[None]:
    """Have `checkpoint` call `check`, on this thread and inside the block."""
    token = _check.set(check)
    try:
        yield
    finally:
        _check.reset(token)
