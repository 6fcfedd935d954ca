"""The docked panel for labelling reference points: one key press labels a point, saves it, and shows the next."""

from __future__ import annotations

import os
from collections.abc import Iterator
from concurrent.futures import wait
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QScrollArea, QVBoxLayout, QWidget

from ..core.assessing.growth_labels import CANNOT_TELL
from ..core.support.errors import BuiltupError
from ..core.support.messages import tr
from ..pipeline.labelling.session import Inputs, Session, put_points_away
from ..pipeline.reports.numbers import area
from .main_map import MainMap
from .point_page import PointPage
from .start_page import StartPage
from .steady_text import SteadyText
from .updating import Updater

_GLANCE_SECONDS = 0.15
_POLL_MILLISECONDS = 30
_ADDED_POINTS = 100
_STEPS = {Qt.Key.Key_Backspace: -1, Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_TURNS = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class LabellingPanel(QDockWidget):
    """The dock in which the user labels reference points. It shows the start page, and then one point at a time."""

    def __init__(self, canvas: Any, updater: Updater, parent: QWidget | None = None) -> None:
        super().__init__(tr("Label reference points"), parent)
        self.setObjectName("BuiltupLabellingPanel")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._canvas = canvas
        self._timer = QTimer(self)
        self._updater = updater
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._show_view)
        self.session: Session | None = None
        self.page: PointPage | None = None
        self._main_map: MainMap | None = None
        self.start_page = StartPage()
        self.message = SteadyText(3)
        self.start_page.start.clicked.connect(self._start_from_page)
        scrolling = QScrollArea()  # or the panel would push QGIS's window off a small screen
        scrolling.setWidgetResizable(True)
        scrolling.setFrameShape(QScrollArea.Shape.NoFrame)
        scrolling.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scrolling.setWidget(QWidget())
        self.setWidget(scrolling)
        self._layout = QVBoxLayout(scrolling.widget())
        self._layout.setContentsMargins(4, 0, 4, 4)
        self._layout.addWidget(self.start_page, 1)
        self._layout.addWidget(self.message)

    def start(self, inputs: Inputs, count: int) -> None:
        """Draw the points or open them, and show the first that has no label."""
        self.stop()
        session = self.session = Session(inputs, count=count)
        page = self.page = PointPage(session.names)
        page.chosen.connect(self._label)
        page.back.clicked.connect(lambda: self._step(-1))
        page.forward.clicked.connect(lambda: self._step(1))
        page.estimate.clicked.connect(self._estimate)
        page.add.clicked.connect(self._add_points)
        page.assess.clicked.connect(self._assess)
        page.update_study.clicked.connect(self._update_study)
        page.new_set.clicked.connect(self._draw_a_new_set)
        page.stop.clicked.connect(self.stop)
        page.wanted.editingFinished.connect(self.setFocus)
        page.note.editingFinished.connect(self._save_note)
        self.start_page.hide()
        self._layout.insertWidget(0, page, 1)
        page.update_study.setVisible(inputs.study is not None)
        page.new_set.setVisible(session.misfit is not None)
        self._main_map = MainMap(self._canvas, session.grid.crs, inputs.map)
        self._canvas.installEventFilter(self)
        QgsProject.instance().cleared.connect(self.stop)
        self._show_point()
        if session.misfit:
            page.estimate_text.setText(session.misfit)
        if self._main_map.hidden:
            self.message.setText(tr("The maps are hidden while you label, so that they cannot influence your labels."))
        self.setFocus()

    def stop(self) -> None:
        """Close the points and the images, and undo all that was done to the map."""
        if not (self.session and self.page and self._main_map):
            return
        self._save_note()
        QgsProject.instance().cleared.disconnect(self.stop)
        self._timer.stop()
        if not sip.isdeleted(self._canvas):
            self._canvas.removeEventFilter(self)
        self._main_map.close()
        self.session.close()
        self.page.hide()
        self.page.deleteLater()
        self.session = self.page = self._main_map = None
        self.message.clear()
        self.start_page.show()

    def showEvent(self, event: Any) -> None:
        self.start_page.suggest()
        super().showEvent(event)

    def closeEvent(self, event: Any) -> None:
        self.stop()
        super().closeEvent(event)

    def event(self, event: Any) -> bool:
        return self._takes(event) or bool(super().event(event))

    def eventFilter(self, watched: Any, event: Any) -> bool:
        """Let the digit keys label a point even when the map has the focus. The map keeps its other keys."""
        is_digit = event.type() in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride) and event.text().isdigit()
        return is_digit and self._takes(event)

    def _takes(self, event: Any) -> bool:
        """Act on one of our keys, before any of QGIS's shortcuts can, and return whether it was one."""
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride) or not self.session:
            return False
        digits = {str(value): value for value in self.session.names}
        label = CANNOT_TELL if event.key() == Qt.Key.Key_Space else digits.get(event.text())
        is_shortcut = event.modifiers() & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier)
        if is_shortcut or (label is None and event.key() not in (*_STEPS, *_TURNS)):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress and event.key() in _TURNS and self.page:
            self.page.chips.turn(_TURNS[event.key()])
        elif event.type() == QEvent.Type.KeyPress and label is None:
            self._step(_STEPS[event.key()])
        elif event.type() == QEvent.Type.KeyPress and label is not None and not event.isAutoRepeat():
            self._label(label)
        return True

    @contextmanager
    def _errors_shown(self, *, is_slow: bool = False) -> Iterator[None]:
        self.message.clear()
        if is_slow:
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            yield
        except BuiltupError as error:
            self.message.setText(str(error))
        finally:
            if is_slow:
                QApplication.restoreOverrideCursor()

    def _start_from_page(self) -> None:
        with self._errors_shown(is_slow=True):
            self.start(self.start_page.inputs(), self.start_page.count.value())

    def _label(self, value: int) -> None:
        # A point that is not shown yet cannot have been judged.
        if self.session and self.page and not self._timer.isActive():
            self._save_note()
            with self._errors_shown():
                self.session.label(value)
                if self.session.labelled == len(self.session.points) and self.session.inputs.study:
                    self.message.setText(tr("All the points are labelled. Press 'Update the study'."))
                elif self.session.labelled == len(self.session.points):
                    self.message.setText(tr("All the points are labelled. Press 'Assess accuracy'."))
            self._show_point()

    def _save_note(self) -> None:
        """Save what was typed, and take the keys back from the note's box."""
        if not (self.session and self.page):
            return
        if self.page.note.text().strip() != self.session.current.note:
            with self._errors_shown():
                self.session.note(self.page.note.text())
        if self.page.note.hasFocus():
            self.setFocus()

    def _step(self, by: int) -> None:
        if self.session:
            self._save_note()
            self.session.step(by)
            self._show_point()

    def _show_point(self) -> None:
        if self.session and self.page and self._main_map:
            self.page.show_point(self.session)
            self._main_map.show(self.session.outline())
            wait([self.session.view()], _GLANCE_SECONDS)
            self._show_view()

    def _show_view(self) -> None:
        if not (self.session and self.page):
            return
        future = self.session.view()
        view = None
        self._timer.stop()
        if not future.done():
            self._timer.start(_POLL_MILLISECONDS)
        elif isinstance(future.exception(), BuiltupError):
            self.message.setText(str(future.exception()))
        else:
            view = future.result()
            if self.session.log.warnings:
                self.message.setText(" ".join(self.session.log.warnings[:3]))
                self.session.log.warnings.clear()
        self.page.chips.show_view(view)
        self.page.plot.show_view(view)

    def _estimate(self) -> None:
        if not (self.session and self.page):
            return
        with self._errors_shown(is_slow=True):
            hectares, margin, more = self.session.progress(self.page.wanted.value() / 100)
            if margin is None:
                self.page.estimate_text.setText(tr("There are too few labels for an interval; label more points."))
                return
            amount = f"{area(hectares)} \u00b1 {area(margin)} " + tr("ha")
            name = tr("New built-up land") if self.session.period else tr("Built-up")
            outlook = (
                tr("Points that are still needed to reach your target: about {count:,}.", count=more)
                if more
                else tr("Your target is reached.")
            )
            self.page.estimate_text.setText(f"{name}: {amount}. {outlook}")

    def _add_points(self) -> None:
        if self.session:
            self._save_note()
            with self._errors_shown(is_slow=True):
                self.session.add_points(_ADDED_POINTS)
            self._show_point()

    def _update_study(self) -> None:
        if self.session and (study := self.session.inputs.study):
            self.stop()
            self._updater.start(study)

    def _draw_a_new_set(self) -> None:
        if not self.session:
            return
        inputs = self.session.inputs
        self.stop()
        with self._errors_shown(is_slow=True):
            earlier = put_points_away(inputs)
            self.start(inputs, self.start_page.count.value())
            self.message.setText(tr("The earlier points were moved to {folder}.", folder=earlier))

    def _assess(self) -> None:
        if not self.session:
            return
        report = os.path.splitext(self.session.inputs.points)[0] + "_accuracy.html"
        with self._errors_shown(is_slow=True):
            self.session.assess(report)
            self.message.setText(tr("The report is saved as {path}.", path=report))
            QDesktopServices.openUrl(QUrl.fromLocalFile(report))
