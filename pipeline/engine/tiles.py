"""The tile runner of all jobs: it works on every core, and returns the results in order on the calling thread."""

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

from ...core.support.cancelling import POLL_SECONDS, cancellable, run_cancellable
from ...core.support.errors import Cancelled
from ...core.support.options import check_range
from ...geodata.rasters.grid import Window
from .monitor import Monitor

Job = TypeVar("Job")
Result = TypeVar("Result")

_MAX_THREADS = 16  # more threads only wait for Python's global interpreter lock, and cost memory
_WIDE_HALO = 16
_LARGE_BLOCK_BYTES = 30 * 2**20


@dataclass(frozen=True)
class Tiling:
    """How a job splits its work into tiles and threads. It changes speed and memory use, but never a map.

    `rows` and `columns` are a tile's size in pixels, and `threads` is the number of threads. For `columns` and
    `threads`, 0 lets the job choose.
    """

    rows: int = 256
    columns: int = 0
    threads: int = 0

    def __post_init__(self) -> None:
        check_range("rows", self.rows, 1, 8192)
        check_range("columns", self.columns, 0, 8192)
        check_range("threads", self.threads, 0, 256)

    def columns_for(self, halo: int) -> int:
        """Return the width of a tile, for work that reads `halo` pixels around it."""
        # Wide tiles save calls, but moving-window work has so many layers that they would not fit the CPU cache.
        # With a wide halo, such as the network's, narrow tiles cost more in overlap than they save.
        return self.columns or (512 if 0 < halo < _WIDE_HALO else 1024)

    def windows(self, extent: Window, panel_columns: int, halo: int = 0) -> list[Window]:
        """Return the tiles of `extent`: panel by panel, and row by row in each."""
        columns = self.columns_for(halo)
        panels = extent.split(extent.rows, -(-panel_columns // columns) * columns)
        return [window for panel in panels for window in panel.split(self.rows, columns)]


class Runner:
    """Runs work on tiles in several threads, reports its progress, and stops when the job is cancelled."""

    def __init__(self, monitor: Monitor | None = None, tiling: Tiling | None = None) -> None:
        self.monitor = monitor or Monitor()
        self.tiling = tiling or Tiling()
        self.threads = self.tiling.threads or min(_cores(), _MAX_THREADS)

    def run(
        self,
        windows: Sequence[Window],
        work: Callable[[Window], Result],
        take: Callable[[Window, Result], None],
        share: float = 1.0,
    ) -> None:
        """Call `work` on each window in parallel, and pass the results to `take` in order, on the calling thread.

        No thread is still working once this returns or raises. `share` is this pass's part of the remaining progress.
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
        # After glibc has freed one large block, it reuses tile-sized blocks instead of mapping new pages for each.
        np.empty(_LARGE_BLOCK_BYTES, np.uint8)
        ahead = 3 * self.threads

        def in_order() -> Iterator[tuple[Job, Result]]:
            queue.add(jobs[:ahead])
            for index, job in enumerate(jobs):
                while queue.work_on_one(self.monitor.check):
                    self.monitor.check()
                result = self._result(queue.pop())
                queue.add(jobs[index + ahead : index + ahead + 1])
                yield job, result
                advance((index + 1) / len(jobs))

        with closing(_Queue(work, helpers=self.threads - 1)) as queue:
            yield in_order()

    def run_cancellable(self, work: Callable[[], Result]) -> Result:
        """Run one long call that writes no file, so that the job can be cancelled while it waits for the result.

        After a cancel, the call runs to its end in the background.
        """
        with cancellable(self.monitor.check):
            return run_cancellable(work)

    def _result(self, future: Future[Result]) -> Result:
        while not future.done():
            self.monitor.check()
            with suppress(futures.TimeoutError):
                future.exception(POLL_SECONDS)
        return future.result()


class _Queue(Generic[Job, Result]):
    """The pending tiles, in order. The calling thread works too, as more threads than cores would slow all down."""

    def __init__(self, work: Callable[[Job], Result], helpers: int) -> None:
        self._work = work
        self._is_closed = False
        self._pool = ThreadPoolExecutor(helpers, "builtup") if helpers else None
        self._pending: deque[tuple[Job, Future[Result]]] = deque()

    def add(self, jobs: Sequence[Job]) -> None:
        for job in jobs:
            future = self._pool.submit(self._do, job, self._check_open) if self._pool else Future()
            self._pending.append((job, future))

    def work_on_one(self, check: Callable[[], None]) -> bool:
        """Unless the first tile is ready, do one that no other thread has begun. Return whether one was done."""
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
