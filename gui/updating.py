"""Updates a study in the background, for the panel and the toolbar, and says how it went in the message bar."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton

from ..core.support.messages import tr
from ..pipeline.city.folder import CityFolder
from .open_study import show_study


class _Heard(QgsProcessingFeedback):
    """Keeps the warnings and the errors of a run."""

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.errors.append(text)


class Updater:
    """Runs the algorithm `update` as a task of QGIS, one at a time."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._running: tuple[Any, QgsProcessingContext, _Heard] | None = None  # the task needs them until it ends
        self._ended: Any = None
        self._message: Any = None

    @property
    def is_running(self) -> bool:
        return self._running is not None

    def start(self, folder: CityFolder, corrections: str | None = None) -> None:
        """Update a study, with a file of corrections if one is given, and then show its layers."""
        if self._running:
            self.say(tr("The study is being updated; wait until that is done."), Qgis.MessageLevel.Warning)
            return
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        heard = _Heard()
        algorithm = QgsApplication.processingRegistry().algorithmById("builtup:update")
        task = QgsProcessingAlgRunnerTask(algorithm, {"STUDY": folder.path, "CORRECTIONS": corrections}, context, heard)
        task.executed.connect(lambda is_done, _: self._finished(folder, heard, is_done))
        self._running = task, context, heard
        self.say(tr("The study is being updated."), Qgis.MessageLevel.Info)
        QgsApplication.taskManager().addTask(task)

    def say(self, text: str, level: Any, buttons: Mapping[str, Callable[[], Any]] | None = None) -> None:
        """Show a message until it is closed, in place of the last one."""
        self.clear()
        bar = self._iface.messageBar()
        self._message = bar.createMessage(escape(text, quote=False))
        for name, action in (buttons or {}).items():
            button = QPushButton(name)
            button.clicked.connect(lambda _, action=action: action())
            self._message.layout().addWidget(button)
        bar.pushWidget(self._message, level, 0)

    def clear(self) -> None:
        """Take the last message out of the message bar."""
        if self._message is not None and not sip.isdeleted(self._message):
            self._iface.messageBar().popWidget(self._message)
        self._message = None

    def close(self) -> None:
        """Cancel an update that is under way."""
        if self._running and not sip.isdeleted(self._running[0]):
            self._running[0].cancel()
        self.clear()

    def _finished(self, folder: CityFolder, heard: _Heard, is_done: bool) -> None:
        self._ended = self._running  # the task is still sending this signal
        self._running = None
        if not is_done:
            reason = heard.errors[0] if heard.errors else tr("Cancelled; no unfinished file is left.")
            self.say(reason, Qgis.MessageLevel.Critical)
            return
        show_study(folder)
        buttons = {tr("Open the report"): lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(folder.report))}
        if heard.warnings:
            buttons[tr("Warnings: {count}", count=len(heard.warnings))] = lambda: self._show_warnings(heard)
        level = Qgis.MessageLevel.Warning if heard.warnings else Qgis.MessageLevel.Success
        self.say(tr("The study is updated."), level, buttons)

    def _show_warnings(self, heard: _Heard) -> None:
        text = "".join(f"<p>{escape(warning)}</p>" for warning in heard.warnings)
        QMessageBox.warning(self._iface.mainWindow(), "Built-up Mapper", text)
