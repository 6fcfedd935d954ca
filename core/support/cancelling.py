"""Lets a long computation be cancelled, without depending on the code that cancels it."""

from __future__ import annotations

import math
import threading
import time
from collections.abc import Iterator
from concurrent import futures
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable, TypeVar

from .errors import Cancelled

Result = TypeVar("Result")
POLL_SECONDS = 0.1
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


def pause(seconds: float) -> None:
    """Sleep for `seconds`, but raise `Cancelled` if the job is stopped meanwhile."""
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        checkpoint()
        time.sleep(min(left, POLL_SECONDS))


def run_cancellable(work: Callable[[], Result], seconds: float = math.inf) -> Result:
    """Run one long call on another thread, so that the wait can be cancelled, and return its result.

    Raises `TimeoutError` after `seconds`. After a timeout or a cancellation, the call continues in the background until
    its next `checkpoint`, so it must not write any file.
    """
    future: futures.Future[Result] = futures.Future()
    abandoned = threading.Event()
    end = time.monotonic() + seconds

    def finish() -> None:
        try:
            with cancellable(stop_when(abandoned)):
                future.set_result(work())
        except BaseException as error:
            future.set_exception(error)

    threading.Thread(target=finish, name="builtup", daemon=True).start()
    try:
        while not futures.wait([future], POLL_SECONDS).done:
            checkpoint()
            if time.monotonic() > end:
                raise TimeoutError
        return future.result()
    finally:
        abandoned.set()


def stop_when(event: threading.Event) -> Callable[[], None]:
    """Return a check for `cancellable` that raises `Cancelled` once `event` is set."""

    def check() -> None:
        if event.is_set():
            raise Cancelled

    return check


patiently = run_cancellable  # its released name
