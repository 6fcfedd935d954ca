import threading
import time

import numpy as np
import pytest
from builtup.core.support.cancelling import checkpoint
from builtup.geodata.rasters.grid import Window
from builtup.pipeline import Cancelled, Tiling
from builtup.pipeline.engine.tiles import Runner
from files import Listener

WINDOWS = Tiling(7, 9).windows(Window(3, 5, 50, 60), panel_columns=20)


def test_windows_cover_the_extent_once():
    seen = np.zeros((60, 70), int)
    for window in WINDOWS:
        seen[window.top : window.bottom, window.left : window.right] += 1
    assert (seen[3:53, 5:65] == 1).all() and seen.sum() == 3000


def test_results_come_in_order_on_the_calling_thread_with_few_waiting():
    started = []
    taken = []

    def take(window, _):
        assert len(started) - len(taken) <= 10
        taken.append((window, threading.get_ident()))

    Runner(tiling=Tiling(threads=3)).run(WINDOWS, started.append, take)
    assert taken == [(window, threading.get_ident()) for window in WINDOWS]


def test_the_calling_thread_is_one_of_the_workers():
    three_at_once = threading.Barrier(3, timeout=30)
    workers = set()

    def work(_):
        if threading.get_ident() not in workers:
            workers.add(threading.get_ident())
            three_at_once.wait()

    Runner(tiling=Tiling(threads=3)).run(WINDOWS, work, lambda *_: None)
    assert len(workers) == 3 and threading.get_ident() in workers


@pytest.mark.parametrize("threads", [1, 4])
def test_a_failing_tile_ends_the_run_with_its_error(threads):
    def work(window):
        if window == WINDOWS[9]:
            raise OSError("tile 9")

    with pytest.raises(OSError, match="tile 9"):
        Runner(tiling=Tiling(threads=threads)).run(WINDOWS, work, lambda *_: None)


def test_cancel_stops_the_work_and_its_threads():
    started = []
    threads = threading.active_count()
    with pytest.raises(Cancelled):
        Runner(Listener(cancel_at=0.1), Tiling(threads=2)).run(WINDOWS, started.append, lambda *_: None)
    assert len(started) < len(WINDOWS) / 2
    assert threading.active_count() == threads


def test_cancel_reaches_into_the_tiles_in_hand():
    listener = Listener()
    begun = threading.Barrier(3, timeout=30)
    finished = []

    def work(window):
        begun.wait()
        listener.progress(3.0)
        for _ in range(3000):
            checkpoint()
            time.sleep(0.01)
        finished.append(window)

    with pytest.raises(Cancelled):
        Runner(listener, Tiling(threads=3)).run(WINDOWS, work, lambda *_: None)
    assert finished == []


def test_a_long_call_can_be_cancelled():
    release = threading.Event()
    with pytest.raises(Cancelled):
        Runner(Listener(cancel_at=-1)).run_cancellable(release.wait)
    release.set()
