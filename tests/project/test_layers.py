import ast

import builtup
import pytest
from tools import ROOT

# From the top down. A file imports only from its own wing and those after it.
WINGS = {
    "algorithms": ["", "support"],
    "gui": [""],
    "pipeline": [
        "",
        "labelling",
        "cities",
        "city",
        "fetching",
        "batch",
        "form",
        "heat",
        "timeline",
        "growth",
        "assessing",
        "preparing",
        "mapping",
        "reports",
        "engine",
    ],
    "geodata": ["", "catalogue", "vectors", "imagery", "products", "results", "styles", "files", "rasters"],
    "core": ["", "growth", "methods", "assessing", "spatial", "learning", "spectra", "support"],
}
ORDER = [(layer, wing) for layer, wings in WINGS.items() for wing in wings]
FORBIDDEN = {
    "core": {"osgeo", "qgis", "torch"},
    "geodata": {"qgis", "torch"},
    "pipeline": {"qgis", "torch"},
    "gui": {"osgeo", "numpy", "PyQt5", "PyQt6", "torch"},
    "algorithms": {"osgeo", "PyQt5", "PyQt6", "torch"},
}
# Each would start new QGIS windows, or change what other plugins see.
NEVER = {"multiprocessing", "joblib", "pickle", "pyplot", "UseExceptions", "SetConfigOption", "SetCacheMax", "seterr"}


def imported(node):
    if isinstance(node, ast.Import):
        return {part for alias in node.names for part in alias.name.split(".")}
    if isinstance(node, ast.ImportFrom):
        return {*(node.module or "").split("."), *(alias.name for alias in node.names)}
    return set()


@pytest.mark.parametrize(
    "line", ["import matplotlib.pyplot as plt", "from matplotlib import pyplot", "from matplotlib.pyplot import plot"]
)
def test_a_library_is_seen_however_it_is_imported(line):
    assert "pyplot" in imported(ast.parse(line).body[0])


def nodes(layer):
    files = sorted((ROOT / layer).rglob("*.py"))
    assert files
    return [
        (path.relative_to(ROOT), node)
        for path in files
        for node in ast.walk(ast.parse(path.read_text(), feature_version=(3, 9)))
    ]


def rank(parts):
    """Return a module's place from the top. `version` and `old_paths` are below all, and other root files above."""
    if not parts or parts[0] not in WINGS:
        return len(ORDER) if parts[:1] in (["version"], ["old_paths"]) else -1
    return ORDER.index((parts[0], parts[1] if parts[1:] and (ROOT / parts[0] / parts[1]).is_dir() else ""))


@pytest.mark.parametrize("layer", WINGS)
def test_imports_point_down_between_layers_and_wings(layer):
    upwards = []
    for path, node in nodes(layer):
        if isinstance(node, ast.ImportFrom) and node.level:
            package = [*path.parts[: -node.level], *(node.module.split(".") if node.module else [])]
            upwards += [(path, a.name) for a in node.names if rank([*package, a.name]) < rank(list(path.parts))]
    assert upwards == []


@pytest.mark.parametrize("layer", WINGS)
def test_a_layer_keeps_to_its_libraries(layer):
    assert [path for path, node in nodes(layer) if imported(node) & {"builtup", *FORBIDDEN[layer]}] == []


@pytest.mark.parametrize("layer", WINGS)
def test_nothing_reaches_into_the_whole_process(layer):
    assert [path for path, node in nodes(layer) if ({getattr(node, "attr", "")} | imported(node)) & NEVER] == []


@pytest.mark.parametrize("layer", WINGS)
def test_only_a_runs_own_folder_is_ever_deleted(layer):
    deleting = {"rmtree", "unlink", "rmdir", "removedirs", "Unlink", "RmdirRecursive", "Delete", "DeleteDataSource"}

    def deletes(node):
        if isinstance(node, ast.Attribute):
            return node.attr in deleting or (node.attr == "remove" and getattr(node.value, "id", "") == "os")
        return isinstance(node, ast.ImportFrom) and {alias.name for alias in node.names} & {"remove", *deleting}

    assert {path.name for path, node in nodes(layer) if deletes(node)} <= {"own_folder.py"}


@pytest.mark.parametrize("layer", ["core", "geodata", "pipeline"])
def test_every_folder_is_described_and_in_the_wheel(layer):
    for folder in {path.parent for path in (ROOT / layer).rglob("*.py")}:
        assert ast.get_docstring(ast.parse((folder / "__init__.py").read_text())), folder
        assert f'"builtup.{".".join(folder.relative_to(ROOT).parts)}"' in (ROOT / "pyproject.toml").read_text()


def test_the_version_comes_from_the_metadata():
    assert f"\nversion={builtup.__version__}\n" in (ROOT / "metadata.txt").read_text()
    assert f"\nversion: {builtup.__version__}\n" in (ROOT / "CITATION.cff").read_text()


@pytest.mark.parametrize("layer", WINGS)
def test_only_download_and_city_know_the_network(layer):
    network = {"request", "http", "socket", "QtNetwork", "transport", "network"}
    users = {
        path.parent.name if layer != "algorithms" else path.stem
        for path, node in nodes(layer)
        if imported(node) & network and "learning" not in imported(node)  # the other network is the neural one
    }
    assert users - {"auto", "learning"} <= {
        "catalogue",
        "fetching",
        "network",
        "qt_network",
        "download",
        "city",
        "cities",
        "update",
    }
