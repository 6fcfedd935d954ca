"""Reads from several files at a time, and tries each again a bounded number of times.

Its threads only make single attempts, and write no file, so a cancel need not wait for them. Tokens, retries and
results are the business of the calling thread.
"""

from __future__ import annotations

import queue
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

from ...core.support.cancelling import POLL_SECONDS, cancellable, checkpoint, stop_when
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from . import asking
from .items import Item
from .remote_rasters import Unreadable, forget, gdal_path
from .tokens import Tokens
from .transport import Transport

_THREADS = 8
_MOST_REFUSALS = 3
_MOST_LOST_IN_A_ROW = 12  # scenes


@dataclass(eq=False)
class Task:
    """`work` gets the file's path for GDAL, on another thread, and `take` its result, on the calling one."""

    item: Item
    role: str
    work: Callable[[str], Any]
    take: Callable[[Any], None]
    address: str = ""
    path: str = ""
    failures: int = 0
    due: float = 0.0


class Loss(NamedTuple):
    """The file that lost a scene, and why."""

    role: str
    reason: str


class Fetcher:
    def __init__(self, transport: Transport, tokens: Tokens) -> None:
        self._transport, self._tokens = transport, tokens
        self._todo: queue.SimpleQueue[Task | None] = queue.SimpleQueue()
        self._done: queue.SimpleQueue[tuple[Task, Any]] = queue.SimpleQueue()
        self._closed, self._lost_in_a_row = threading.Event(), 0
        self._paths: set[str] = set()
        for _ in range(_THREADS):
            threading.Thread(target=self._serve, name="builtup", daemon=True).start()

    def close(self) -> None:
        self._closed.set()
        for _ in range(_THREADS):
            self._todo.put(None)
        for path in self._paths:
            forget(path)

    def run(self, tasks: Sequence[Task]) -> dict[str, Loss]:
        """Return why scenes were lost, by id. A lost scene's other tasks are dropped."""
        waiting, busy = list(tasks), 0
        lost: dict[str, Loss] = {}
        while waiting or busy:
            checkpoint()
            # One that waits for its next attempt keeps its place, or a busy server would only get more requests.
            for task in [task for task in waiting[: _THREADS - busy] if task.due <= time.monotonic()]:
                waiting.remove(task)
                self._start(task)
                busy += 1
            try:
                task, result = self._done.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            busy -= 1
            if task.item.id in lost:
                continue
            if not isinstance(result, BaseException):
                task.take(result)
                self._lost_in_a_row = 0
            elif not isinstance(result, Unreadable):
                raise result
            elif self._may_retry(task, result):
                waiting.insert(0, task)
            else:
                lost[task.item.id] = Loss(task.role, str(result))
                waiting = [each for each in waiting if each.item.id not in lost]
                self._count_loss(result)
        return lost

    def _start(self, task: Task) -> None:
        plain = task.item.files[task.role]
        task.address = self._tokens.signed(plain, task.item.collection)
        task.path = gdal_path(task.address, self._transport.proxy_for(plain))
        self._paths.add(task.path)
        self._todo.put(task)

    def _may_retry(self, task: Task, error: Unreadable) -> bool:
        forget(task.path)
        task.failures += 1
        if error.status in (401, 403) and task.address != task.item.files[task.role]:
            self._tokens.forget(task.address)
            return task.failures <= _MOST_REFUSALS
        task.due = time.monotonic() + asking.back_off(task.failures)
        return error.is_passing and task.failures < asking.ATTEMPTS

    def _count_loss(self, error: Unreadable) -> None:
        self._lost_in_a_row += bool(error.is_passing or error.status in (401, 403))
        if self._lost_in_a_row >= _MOST_LOST_IN_A_ROW:
            raise BuiltupError(
                tr(
                    "One scene after another cannot be read ({reason}); check the connection and CATALOGUE, and run "
                    "this again, which keeps what is finished.",
                    reason=error,
                )
            )

    def _serve(self) -> None:
        with cancellable(stop_when(self._closed)):
            while task := self._todo.get():
                try:
                    self._done.put((task, task.work(task.path)))
                except BaseException as error:
                    self._done.put((task, error))
