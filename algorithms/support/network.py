"""Requests through QGIS's network manager, with its proxy, its passwords and its certificates."""

from __future__ import annotations

from qgis.core import QgsNetworkAccessManager

from .qt_network import QtTransport


class QgisTransport(QtTransport):
    """Sends requests through QGIS's network manager.

    `QgsBlockingNetworkRequest` is not used, because it follows any redirect and accepts a reply of any size.
    """

    def __init__(self) -> None:
        super().__init__(QgsNetworkAccessManager.instance)
