import os
import shutil
import sys
from pathlib import Path

import offline
import pytest
from hypothesis import settings
from tools import ROOT

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--without", default="", help="packages that these tests must not import, comma-separated")


class PlainFolders:
    """Keeps pytest from importing the checkout by its folder's name, which fails where that has a hyphen."""

    @pytest.hookimpl(tryfirst=True)
    def pytest_collect_directory(self, path, parent):
        return pytest.Dir.from_parent(parent, path=path)


def pytest_configure(config):
    config.pluginmanager.register(PlainFolders())  # this file's own hooks do not reach the folder above it
    offline.guard()
    for name in filter(None, config.getoption("--without").split(",")):
        sys.modules[name] = None


@pytest.fixture(autouse=True)
def _stays_on_this_machine():
    yield
    attempts = list(offline.attempts)
    offline.attempts[:] = []
    assert attempts == [], "a request to another host"


@pytest.fixture
def server(monkeypatch):
    """A catalogue on 127.0.0.1, whose faults are retried without delay."""
    from builtup.geodata.catalogue import http_client
    from stac_server import serving

    monkeypatch.setattr(http_client, "FIRST_WAIT", 0.01)
    monkeypatch.setattr(http_client, "LONGEST_WAIT", 0.05)
    monkeypatch.setattr(http_client, "PATIENCE", 20)
    with serving() as running:
        yield running


@pytest.fixture(scope="session")
def data():
    """The folder of real scenes, products and MTL files, which is not part of the repository."""
    folder = ROOT / os.environ.get("BUILTUP_DATA", "../shared/data")
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no test data in {folder}; set BUILTUP_DATA")
    return folder.resolve()


@pytest.fixture
def drive_root():
    """The empty root of a drive."""
    if not (drive := os.environ.get("BUILTUP_SPARE_DRIVE")):
        pytest.skip("needs a spare drive, which scripts/test-windows gives")
    root = Path(drive + "\\")
    assert not list(root.iterdir())
    yield root
    for path in root.iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """The plugin's algorithms in QGIS, which takes only one provider of a name."""
    from builtup import classFactory
    from qgis.core import QgsApplication, QgsNetworkAccessManager

    QgsNetworkAccessManager.setRequestPreprocessor(offline.guard_qgis)
    plugin = classFactory(None)
    plugin.initGui()
    yield QgsApplication.processingRegistry().providerById("builtup")
    plugin.unload()
