import ast
import configparser

import builtup
import pytest
from tools import ROOT

FORBIDDEN = {
    "core": {"geodata", "pipeline", "algorithms", "provider", "osgeo", "qgis"},
    "geodata": {"pipeline", "algorithms", "provider", "qgis"},
    "pipeline": {"algorithms", "provider", "qgis"},
    "algorithms": {"provider", "osgeo", "PyQt5", "PyQt6"},
}
# Each would start new QGIS windows, or change what other plugins see.
NEVER = {"multiprocessing", "joblib", "pickle", "pyplot", "UseExceptions", "SetConfigOption", "SetCacheMax", "seterr"}


def imported(node):
    if isinstance(node, ast.Import):
        return {part for alias in node.names for part in alias.name.split(".")}
    if isinstance(node, ast.ImportFrom):
        return {*node.module.split(".")} if node.module else {alias.name for alias in node.names}
    return set()


def nodes(layer):
    files = sorted((ROOT / layer).rglob("*.py"))
    assert files
    return [
        (path.name, node) for path in files for node in ast.walk(ast.parse(path.read_text(), feature_version=(3, 9)))
    ]


@pytest.mark.parametrize("layer", FORBIDDEN)
def test_imports_point_down(layer):
    assert [(name, imported(node)) for name, node in nodes(layer) if imported(node) & FORBIDDEN[layer]] == []


@pytest.mark.parametrize("layer", FORBIDDEN)
def test_nothing_reaches_into_the_whole_process(layer):
    assert [name for name, node in nodes(layer) if ({getattr(node, "attr", "")} | imported(node)) & NEVER] == []


def test_the_plugin_and_the_package_have_one_version():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt")
    assert dict(parser["general"])["version"] == builtup.__version__
