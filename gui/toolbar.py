"""The toolbar buttons and the menu entries for labelling points and for drawing corrections."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDockWidget

from ..core.support.messages import tr
from ..version import ROOT
from .correcting import Corrector
from .panel import LabellingPanel
from .updating import Updater

_MENU = "Built-up Mapper"
_WIDTH = 560


class Toolbar:
    """The plugin's buttons and menu entries: for the labelling panel, which the first click makes, and corrections."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.panel: LabellingPanel | None = None
        self.updater = Updater(iface)
        self._corrector = Corrector(iface, self.updater)
        self._actions = [
            self._add("label", "builtupLabelPoints", tr("Label reference points"), self._open),
            self._add("correct", "builtupCorrect", tr("Draw or apply corrections"), self._corrector.press),
        ]

    def _add(self, icon: str, name: str, text: str, work: Callable[[], None]) -> QAction:
        action = QAction(QIcon(str(ROOT / "icons" / f"{icon}.svg")), text, self._iface.mainWindow())
        action.setObjectName(name)
        action.triggered.connect(lambda: work())
        self._iface.addToolBarIcon(action)
        self._iface.addPluginToRasterMenu(_MENU, action)
        return action

    def remove(self) -> None:
        """Remove the buttons, the menu entries and the panel from QGIS."""
        self.updater.close()
        for action in self._actions:
            self._iface.removeToolBarIcon(action)
            self._iface.removePluginRasterMenu(_MENU, action)
            action.deleteLater()
        if self.panel:
            self.panel.stop()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
            self.panel = None

    def _open(self) -> None:
        if self.panel is None:
            self.panel = LabellingPanel(self._iface.mapCanvas(), self.updater, self._iface.mainWindow())
            self._dock(self.panel)
        self.panel.show()
        self.panel.raise_()
        # New tabs are laid out later, and Qt then brings another one to the front.
        QTimer.singleShot(0, self.panel.raise_)

    def _dock(self, panel: LabellingPanel) -> None:
        """Dock the panel on the right. The docks that are open there become its tabs, as it needs the full height."""
        window = self._iface.mainWindow()
        right = Qt.DockWidgetArea.RightDockWidgetArea
        open_docks = [dock for dock in window.findChildren(QDockWidget) if dock.isVisible() and not dock.isFloating()]
        neighbours = [dock for dock in open_docks if window.dockWidgetArea(dock) == right]
        self._iface.addDockWidget(right, panel)
        for dock in neighbours:
            window.tabifyDockWidget(panel, dock)
        panel.show()
        window.resizeDocks([panel], [_WIDTH], Qt.Orientation.Horizontal)
