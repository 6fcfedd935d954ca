"""Built-up Mapper: built-up land from Landsat, as a QGIS plugin and a Python package."""

from __future__ import annotations

from typing import Any

from .version import __version__

__all__ = ["__version__", "classFactory"]


def classFactory(iface: Any) -> Any:
    """Return the plugin; QGIS calls this to load it. QGIS is imported here so that the package works without it."""
    from .provider import Plugin

    return Plugin(iface)
