"""The plugin, which gives the Processing toolbox its provider, and the desktop its labelling panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms import ALGORITHMS
from .algorithms.models import MODELS
from .algorithms.support.base import icon_path
from .algorithms.support.translation import Translation
from .geodata.results import raster_writer, vector_writer
from .version import __version__


class Provider(QgsProcessingProvider):
    """Lists the plugin's algorithms and models in the Processing toolbox."""

    def id(self) -> str:
        return "builtup"

    def name(self) -> str:
        return "Built-up Mapper"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("builtup")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model looks its steps up in the registry, which has this provider only once it is loaded.
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            for name, model in MODELS.items():
                self.addAlgorithm(model(name))

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [extension[1:] for extension in raster_writer.DRIVERS]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """Return the raster formats for QGIS 4, which calls this in place of the method above."""
        return [(driver, extension[1:]) for extension, driver in raster_writer.DRIVERS.items()]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [extension[1:] for extension in vector_writer.DRIVERS]

    def supportsNonFileBasedOutput(self) -> bool:
        return False


class Plugin:
    """Adds the provider, the toolbar buttons and the translation to QGIS, and removes them again."""

    def __init__(self, iface: Any = None) -> None:
        self._iface = iface
        self.toolbar: Any = None
        self._provider: Provider | None = None
        self._translation = Translation()

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface and not self.toolbar:
            from .gui.toolbar import Toolbar  # qgis_process never gets here

            self.toolbar = Toolbar(self._iface)

    def unload(self) -> None:
        if self.toolbar:
            self.toolbar.remove()
            self.toolbar = None
        self._translation.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("builtup")
            self._provider = None
