"""Paths as Windows has them. Some of these tests run only under `scripts/test-windows`."""

import os
import subprocess
import sys

import pytest
from builtup.geodata.files import file_names
from builtup.pipeline import BuiltupError, make_composite, map_builtup, prepare
from builtup.pipeline.engine import record
from files import Listener, metadata, read, read_features, write, write_product, write_scene
from landscape import ROLES, reflectance
from osgeo import gdal


def test_landsat_at_the_root_of_a_drive(drive_root, tmp_path):
    root = drive_root
    write_product(root)
    for given in (root, *root.iterdir()):
        assert metadata(prepare(given, root / "out/stack.tif"))["BUILTUP_DATE"] == "2020-06-15"


def test_a_name_like_a_drive_deletes_nothing(drive_root, tmp_path):
    root = drive_root
    (root / "thesis.txt").write_text("mine")
    with pytest.raises(BuiltupError, match="Windows allows no ':'"):
        map_builtup(write_scene(tmp_path), f"{tmp_path}\\{root.drive}2020.tif")
    assert (root / "thesis.txt").read_text() == "mine"


def test_a_composite_may_be_made_again_in_its_own_folder(tmp_path):
    for number in range(2):
        write(tmp_path / f"{number}.tif", reflectance(seed=number), ROLES)
    output = tmp_path / "composite.tif"
    first = read(make_composite(None, output, folder=tmp_path))
    spelled_otherwise = str(output).upper() if os.name == "nt" else f"{tmp_path}/./composite.tif"
    assert (read(make_composite(None, spelled_otherwise, folder=tmp_path)) == first).all()


WORDS = ["C:\\my maps\\", "C:\\maps\\", 'say "a\\" b', "a&b", "\\\\server\\share\\\\"]


def test_the_command_line_doubles_a_backslash_before_a_quote(monkeypatch):
    monkeypatch.setattr(record, "IS_WINDOWS", True)
    line = record.command_line("city", output_folder=WORDS[0], years="2020")
    assert line == 'qgis_process run builtup:city -- "OUTPUT_FOLDER=C:\\my maps\\\\" YEARS=2020'


def test_a_program_gets_the_command_line_back_word_for_word():
    line = record.command_line("city", images=WORDS).partition(" -- ")[2]
    command = f'"{sys.executable}" -c "import sys; print(*sys.argv[1:], sep=chr(10))" {line}'
    done = subprocess.run(command, shell=os.name != "nt", capture_output=True, text=True, stdin=subprocess.DEVNULL)
    assert done.stdout.splitlines() == [f"IMAGES={word}" for word in WORDS]


@pytest.mark.parametrize(("driver", "options"), [("HFA", {"score": "a.img"}), ("CSV", {"polygons": "a.csv"})])
def test_a_format_that_this_gdal_lacks_is_named_before_the_work(tmp_path, monkeypatch, driver, options):
    scene = write_scene(tmp_path)
    named = gdal.GetDriverByName
    monkeypatch.setattr(gdal, "GetDriverByName", lambda name: None if name == driver else named(name))
    with pytest.raises(BuiltupError, match=f"has no {driver} driver"):
        map_builtup(scene, tmp_path / "map.tif", "zha", **{key: tmp_path / name for key, name in options.items()})
    assert list(tmp_path.iterdir()) == [scene]


@pytest.fixture
def short_paths(monkeypatch):
    monkeypatch.setattr(file_names, "IS_WINDOWS", True)
    monkeypatch.setattr(file_names, "_allows_long_paths", lambda: False)


@pytest.mark.usefixtures("short_paths")
@pytest.mark.parametrize(("raster", "vector"), [(".tif", ".shp"), (".gpkg", ".gpkg")])
def test_no_draft_is_too_long_where_its_result_is_not(tmp_path, raster, vector):
    folder = tmp_path / ("f" * (219 - len(str(tmp_path))))
    lengths = set()
    monitor = Listener()
    monitor.progress = lambda _: lengths.update(len(str(path)) for path in folder.rglob("*"))
    output = folder / ("m" * 33 + raster)
    polygons = folder / ("p" * 33 + vector)
    map_builtup(write_scene(tmp_path), output, "zha", polygons=polygons, monitor=monitor)
    assert 220 < max(lengths) < 260 and read(output).any() and read_features(polygons)
    assert {path.name.split(".")[0] for path in folder.iterdir()} == {output.stem, polygons.stem}
    assert raster == ".tif" or metadata(output)["IDENTIFIER"] == output.stem


@pytest.mark.usefixtures("short_paths")
def test_a_path_that_is_too_long_is_named(tmp_path):
    with pytest.raises(BuiltupError, match="too long for Windows"):
        map_builtup(write_scene(tmp_path), tmp_path / ("f" * 120) / ("m" * 120 + ".tif"))
