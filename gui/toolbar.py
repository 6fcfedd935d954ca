"""The toolbar button and the menu entry that open the labelling panel."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QDockWidget

from ..core.support.messages import tr
from ..version import ROOT
from .panel import LabellingPanel

_MENU, _WIDTH = "Built-up Mapper", 560


class PanelButton:
    """The toolbar button and menu entry that open the labelling panel, which is created at the first click."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.panel: LabellingPanel | None = None
        self.action = QAction(
            QIcon(str(ROOT / "icons" / "label.svg")), tr("Label reference points"), iface.mainWindow()
        )
        self.action.setObjectName("builtupLabelPoints")
        self.action.triggered.connect(self._open)
        iface.addToolBarIcon(self.action)
        iface.addPluginToRasterMenu(_MENU, self.action)

    def remove(self) -> None:
        """Remove the button, the menu entry and the panel from QGIS."""
        self._iface.removeToolBarIcon(self.action)
        self._iface.removePluginRasterMenu(_MENU, self.action)
        self.action.deleteLater()
        if self.panel:
            self.panel.stop()
            self._iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
            self.panel = None

    def _open(self) -> None:
        if self.panel is None:
            self.panel = LabellingPanel(self._iface.mapCanvas(), self._iface.mainWindow())
            self._dock(self.panel)
        self.panel.show()
        self.panel.raise_()
        # New tabs are laid out later, and Qt then brings another one to the front.
        QTimer.singleShot(0, self.panel.raise_)

    def _dock(self, panel: LabellingPanel) -> None:
        """Dock the panel on the right. The docks that are open there become its tabs, as it needs the full height."""
        window, right = self._iface.mainWindow(), Qt.DockWidgetArea.RightDockWidgetArea
        open_docks = [dock for dock in window.findChildren(QDockWidget) if dock.isVisible() and not dock.isFloating()]
        neighbours = [dock for dock in open_docks if window.dockWidgetArea(dock) == right]
        self._iface.addDockWidget(right, panel)
        for dock in neighbours:
            window.tabifyDockWidget(panel, dock)
        panel.show()
        window.resizeDocks([panel], [_WIDTH], Qt.Orientation.Horizontal)
