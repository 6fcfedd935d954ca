"""The toolbar button and the menu entry that open the labelling panel."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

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
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self._iface.mainWindow().resizeDocks([self.panel], [_WIDTH], Qt.Orientation.Horizontal)
        self.panel.show()
        self.panel.raise_()
