"""Built-up Mapper: built-up land from Landsat, as a QGIS plugin and a Python package."""

from __future__ import annotations

from typing import Any

__version__ = "0.1.1"


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported here so that the package works without it."""
    from .provider import Plugin

    return Plugin()
