"""Puts PyQt6 where QGIS 4 has it, at `qgis.PyQt`. No QGIS with Qt 6 can be installed here."""

import importlib
import sys
from types import ModuleType

import pytest
from tools import ROOT


@pytest.fixture(scope="session")
def support():
    """Return a function that imports a module of `algorithms.support`, without the algorithms, which need QGIS."""
    core = pytest.importorskip("PyQt6.QtCore", reason="scripts/test installs PyQt6 for these tests")
    application = core.QCoreApplication([])
    sys.modules["qgis"] = ModuleType("qgis")
    sys.modules["qgis.PyQt"] = sys.modules["PyQt6"]
    for name in ("QtCore", "QtNetwork"):
        sys.modules[f"qgis.PyQt.{name}"] = importlib.import_module(f"PyQt6.{name}")
    sys.modules["builtup.algorithms"] = package = ModuleType("builtup.algorithms")
    package.__path__ = [str(ROOT / "algorithms")]
    yield lambda name: importlib.import_module(f"builtup.algorithms.support.{name}")
    del application
