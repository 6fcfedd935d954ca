"""The part of QGIS's interface that the plugin uses."""

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsMapCanvas, QgsMessageBar, QgsRubberBand
from qgis.PyQt.QtWidgets import QAction, QMainWindow


class Desktop(QMainWindow):
    def __init__(self):
        super().__init__()
        self.canvas = QgsMapCanvas()
        self.buttons = []
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
        self.setCentralWidget(self.canvas)
        self.bar = QgsMessageBar(self.canvas)
        self.addToolBarIcon = self.buttons.append
        self.removeToolBarIcon = self.buttons.remove
        self.addPluginToRasterMenu = self.removePluginRasterMenu = lambda *_: None
        self.mainWindow = lambda: self
        self.mapCanvas = lambda: self.canvas
        self.messageBar = lambda: self.bar
        self.activeLayer = self.canvas.currentLayer
        self.setActiveLayer = self.canvas.setCurrentLayer
        self.actionAddFeature = lambda: QAction(self)

    def marks(self):
        return [item for item in self.canvas.scene().items() if isinstance(item, QgsRubberBand)]
