"""Lets an algorithm's thread have something done on QGIS's main thread, which owns the layers and the layouts."""

from __future__ import annotations

from concurrent import futures
from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

from ..core.support.cancelling import POLL_SECONDS, checkpoint
from ..core.support.errors import Cancelled


class _Errand(QObject):
    asked = pyqtSignal()

    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work
        self.future: futures.Future[None] = futures.Future()

    @pyqtSlot()
    def run(self) -> None:
        if self.future.set_running_or_notify_cancel():
            try:
                self.future.set_result(self._work())
            except BaseException as error:
                self.future.set_exception(error)


def on_main_thread(work: Callable[[], None]) -> None:
    """Do some work on the main thread, and wait for it. A cancel stops the wait only until the work has begun."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(main)
    errand.asked.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    errand.asked.emit()
    while not futures.wait([errand.future], POLL_SECONDS).done:
        try:
            checkpoint()
        except Cancelled:
            if errand.future.cancel():
                raise
    errand.future.result()
