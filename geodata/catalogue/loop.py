"""Runs many coroutines on the job's own thread, so that requests overlap and nothing needs a lock.

`asyncio` cannot do it: it would not wait on Qt's events, and it refuses to start inside a notebook's own loop.
"""

from __future__ import annotations

import heapq
import itertools
import threading
import time
from collections import deque
from collections.abc import Coroutine, Generator, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from typing import Any, Callable, Generic, TypeVar

from ...core.support.cancelling import POLL_SECONDS, cancellable, checkpoint, stop_when

Result = TypeVar("Result")

WORKER_THREADS = 2  # the work given to `Loop.aside` has long serial parts, so one thread would leave a core idle


class Awaited(Generic[Result]):
    """Lets a coroutine of a `Loop` wait for a future, which any thread may finish."""

    def __init__(self, future: Future[Result]) -> None:
        self._future = future

    def __await__(self) -> Generator[Future[Result], None, Result]:
        if not self._future.done():
            yield self._future
        return self._future.result()


class Slots:
    """A semaphore for coroutines: at most `count` hold a slot at one time, in the order in which they asked."""

    def __init__(self, count: int) -> None:
        self._count = count
        self._turns: deque[Future[None]] = deque()

    @contextmanager
    def turn(self) -> Iterator[Awaited[None]]:
        """Yield an object to await until a slot is free. The slot is held until the end of the block."""
        turn: Future[None] = Future()
        self._turns.append(turn)
        self._admit()
        try:
            yield Awaited(turn)
        finally:
            self._turns.remove(turn)
            self._admit()

    def _admit(self) -> None:
        for turn in list(itertools.islice(self._turns, self._count)):
            if not turn.done():
                turn.set_result(None)


class _Task(Generic[Result]):
    def __init__(self, coroutine: Coroutine[Any, Any, Result]) -> None:
        self.coroutine = coroutine
        self.outcome: Future[Result] = Future()

    def stop(self) -> None:
        if self.outcome.cancel():
            self.coroutine.close()


def _started_workers() -> ThreadPoolExecutor:
    """Return the threads for long work, running already.

    glibc gives a new thread the heap of the thread that ended last. So these start before the threads of any request,
    and end after them, or each job would fill other heaps and memory would grow from town to town.
    """
    workers = ThreadPoolExecutor(WORKER_THREADS, "builtup")
    all_started = threading.Barrier(WORKER_THREADS + 1)
    for _ in range(WORKER_THREADS):
        workers.submit(all_started.wait)
    all_started.wait()
    return workers


class Loop:
    """A small event loop that runs coroutines on the calling thread.

    `wait` blocks until an event is set or some seconds have passed, and may do the transport's work meanwhile.
    """

    def __init__(self, wait: Callable[[threading.Event, float], None]) -> None:
        self._wait = wait
        self._woken = threading.Event()
        self._ready: deque[_Task[Any]] = deque()
        self._timers: list[tuple[float, int, Future[None]]] = []
        self._numbers = itertools.count()
        self._workers: ThreadPoolExecutor

    def run(self, coroutine: Coroutine[Any, Any, Result]) -> Result:
        """Run a coroutine and return its result. None of its work is still running once this returns or raises."""
        self._workers = _started_workers()
        task = self._start(coroutine)
        try:
            while not task.outcome.done():
                checkpoint()
                self._turn()
            return task.outcome.result()
        finally:
            task.stop()
            self._workers.shutdown()

    async def gather(self, coroutines: Iterable[Coroutine[Any, Any, Result]]) -> list[Result]:
        """Return the results of coroutines that run side by side. The first error stops the others."""
        tasks = [self._start(each) for each in coroutines]
        finished: Future[None] = Future()
        left = len(tasks)

        def count(outcome: Future[Result]) -> None:
            nonlocal left
            left -= 1
            if finished.done() or outcome.cancelled():
                return
            if error := outcome.exception():
                finished.set_exception(error)
            elif not left:
                finished.set_result(None)

        for task in tasks:
            task.outcome.add_done_callback(count)
        try:
            if tasks:
                await Awaited(finished)
            return [task.outcome.result() for task in tasks]
        finally:
            for task in tasks:
                task.stop()

    async def sleep(self, seconds: float) -> None:
        """Pause the calling coroutine while the others run."""
        alarm: Future[None] = Future()
        heapq.heappush(self._timers, (time.monotonic() + seconds, next(self._numbers), alarm))
        await Awaited(alarm)

    async def aside(self, work: Callable[[Callable[[], bool]], Result]) -> Result:
        """Run long work on another thread, and return its result.

        `work` is given a function that returns whether it should stop.
        """
        stopping = threading.Event()

        def run() -> Result:
            with cancellable(stop_when(stopping)):
                return work(stopping.is_set)

        future = self._workers.submit(run)
        try:
            return await Awaited(future)
        except GeneratorExit:
            # The caller is about to remove the files that the work uses.
            stopping.set()
            if not future.cancel():
                future.exception()
            raise

    def _start(self, coroutine: Coroutine[Any, Any, Result]) -> _Task[Result]:
        task = _Task(coroutine)
        self._wake(task)
        return task

    def _wake(self, task: _Task[Any]) -> None:
        self._ready.append(task)
        self._woken.set()

    def _turn(self) -> None:
        while self._timers and self._timers[0][0] <= time.monotonic():
            heapq.heappop(self._timers)[2].set_result(None)
        self._woken.clear()
        if not self._ready:
            until = self._timers[0][0] - time.monotonic() if self._timers else POLL_SECONDS
            self._wait(self._woken, min(max(until, 0), POLL_SECONDS))
        elif not (task := self._ready.popleft()).outcome.done():
            try:
                task.coroutine.send(None).add_done_callback(lambda _: self._wake(task))
            except StopIteration as end:
                task.outcome.set_result(end.value)
            except Exception as error:
                task.outcome.set_exception(error)
