"""Requests through QGIS's network manager, with its proxy, its passwords and its certificates."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsNetworkAccessManager
from qgis.PyQt.QtCore import Qt, QThread

from .qt_network import QtTransport


class QgisTransport(QtTransport):
    """Sends requests through QGIS's network manager.

    `QgsBlockingNetworkRequest` is not used, because it follows any redirect and accepts a reply of any size.
    """

    def __init__(self) -> None:
        super().__init__(QgsNetworkAccessManager.instance, _new_manager)


def _new_manager() -> QgsNetworkAccessManager:
    """Return a manager with QGIS's settings, which passes its questions to the main thread."""
    is_main_thread = QThread.currentThread() == QgsApplication.instance().thread()
    kinds = Qt.ConnectionType
    manager = QgsNetworkAccessManager()
    connection = kinds.DirectConnection if is_main_thread else kinds.BlockingQueuedConnection
    manager.setupDefaultProxyAndCache(connection)
    return manager
