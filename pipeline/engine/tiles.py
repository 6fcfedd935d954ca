"""The one tile runner: work on every core, results in order on the calling thread."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent import futures
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from typing import Callable, Generic, TypeVar

import numpy as np

from ...core.support.cancelling import POLL_SECONDS, cancellable, patiently
from ...core.support.errors import Cancelled
from ...core.support.options import check_range
from ...geodata.rasters.grid import Window
from .monitor import Monitor

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_THREADS = 16  # beyond this they queue for Python's lock, and only cost memory
_WIDE_HALO = 16
_LARGE_BLOCK_BYTES = 30 * 2**20


@dataclass(frozen=True)
class Tiling:
    """How the work is cut up, which changes speed and memory but no map. 0 leaves the choice to the job."""

    rows: int = 256
    columns: int = 0
    threads: int = 0

    def __post_init__(self) -> None:
        check_range("rows", self.rows, 1, 8192)
        check_range("columns", self.columns, 0, 8192)
        check_range("threads", self.threads, 0, 256)

    def columns_for(self, halo: int) -> int:
        # Wide tiles save calls, but work with windows has so many layers that they would fall out of the cache.
        # A wide halo, as the network has, costs more than that.
        return self.columns or (512 if 0 < halo < _WIDE_HALO else 1024)

    def windows(self, extent: Window, panel_columns: int, halo: int = 0) -> list[Window]:
        """Return the tiles of `extent`: panel by panel, and row by row in each."""
        columns = self.columns_for(halo)
        panels = extent.split(extent.rows, -(-panel_columns // columns) * columns)
        return [window for panel in panels for window in panel.split(self.rows, columns)]


class Runner:
    def __init__(self, monitor: Monitor | None = None, tiling: Tiling | None = None) -> None:
        self.monitor, self.tiling = monitor or Monitor(), tiling or Tiling()
        self.threads = self.tiling.threads or min(_cores(), _MOST_THREADS)

    def run(
        self,
        windows: Sequence[Window],
        work: Callable[[Window], Result],
        take: Callable[[Window, Result], None],
        share: float = 1.0,
    ) -> None:
        """Pass each window's result to `take`. No thread is at work once this returns or raises.

        `share` is this pass's part of the progress that is left.
        """
        with self.results(windows, work, share) as results:
            for window, result in results:
                take(window, result)

    @contextmanager
    def results(
        self, jobs: Sequence[Job], work: Callable[[Job], Result], share: float = 1.0
    ) -> Iterator[Iterator[tuple[Job, Result]]]:
        """Yield an iterator over the jobs and their results, in order. No thread is at work after the block."""
        advance = self.monitor.stage(share)
        # Once it has freed a large block, glibc keeps tile-sized ones and stops taking fresh pages for each.
        np.empty(_LARGE_BLOCK_BYTES, np.uint8)
        ahead = 3 * self.threads

        def in_order() -> Iterator[tuple[Job, Result]]:
            queue.add(jobs[:ahead])
            for index, job in enumerate(jobs):
                while queue.lend_a_hand(self.monitor.check):
                    self.monitor.check()
                result = self._result(queue.pop())
                queue.add(jobs[index + ahead : index + ahead + 1])
                yield job, result
                advance((index + 1) / len(jobs))

        with closing(_Queue(work, helpers=self.threads - 1)) as queue:
            yield in_order()

    def patiently(self, work: Callable[[], Result]) -> Result:
        """Return the result of one long call that writes no file. After a cancel it runs out on its own."""
        with cancellable(self.monitor.check):
            return patiently(work)

    def _result(self, future: Future[Result]) -> Result:
        while not future.done():
            self.monitor.check()
            with suppress(futures.TimeoutError):
                future.exception(POLL_SECONDS)
        return future.result()


class _Queue(Generic[Job, Result]):
    """Tiles in order. The calling thread works too, since one thread more than there are cores slows all."""

    def __init__(self, work: Callable[[Job], Result], helpers: int) -> None:
        self._work, self._is_closed = work, False
        self._pool = ThreadPoolExecutor(helpers, "builtup") if helpers else None
        self._pending: deque[tuple[Job, Future[Result]]] = deque()

    def add(self, jobs: Sequence[Job]) -> None:
        for job in jobs:
            future = self._pool.submit(self._do, job, self._check_open) if self._pool else Future()
            self._pending.append((job, future))

    def lend_a_hand(self, check: Callable[[], None]) -> bool:
        """Unless the first tile is ready, do one that no helper has begun. Return whether one was done."""
        if self._pending[0][1].done():
            return False
        for place, (job, future) in enumerate(self._pending):
            if future.cancel():
                finished: Future[Result] = Future()
                finished.set_result(self._do(job, check))
                self._pending[place] = job, finished
                return True
        return False

    def pop(self) -> Future[Result]:
        return self._pending.popleft()[1]

    def close(self) -> None:
        self._is_closed = True
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def _check_open(self) -> None:
        if self._is_closed:
            raise Cancelled

    def _do(self, job: Job, check: Callable[[], None]) -> Result:
        with cancellable(check), np.errstate(all="ignore"):  # no data is NaN, and arithmetic on it is routine
            return self._work(job)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
