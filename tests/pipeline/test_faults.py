"""Whatever stops a job, nothing looks finished and the earlier output is as it was."""

import io
import os
import subprocess
import sys
import tarfile
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import numpy as np
import pytest
from builtup import pipeline
from builtup.pipeline import BuiltupError, Cancelled, Tiling, map_builtup
from files import STEM, Listener, read, write, write_product, write_scene
from landscape import ROLES, reflectance
from osgeo import gdal
from tools import ROOT


@pytest.fixture
def results(tmp_path):
    folder = tmp_path / "results"
    folder.mkdir()
    for name in ("map.tif", "patches.gpkg"):
        (folder / name).write_text("earlier")
    return folder


def visible(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.endswith(".partial")}


needs_caps = pytest.mark.skipif(os.name == "nt", reason="Windows cannot cap a process's files or memory")
EARLIER = {"map.tif": b"earlier", "patches.gpkg": b"earlier"}


def in_child(program, *arguments):
    """Run a program that has `pipeline` and `paths`, under a cap on processor time."""
    start = "import os, sys, tools; from builtup import pipeline; paths = sys.argv[1:]\n"
    start += "import resource; resource.setrlimit(resource.RLIMIT_CPU, (20, 20))\n" * (os.name != "nt")
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "scripts"), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-c", start + program, *map(str, arguments)]
    return subprocess.run(command, env=environment, capture_output=True, text=True, stdin=subprocess.DEVNULL)


@pytest.mark.parametrize("moment", [0.0, 0.3, 0.5])
def test_cancel_while_fitting_mapping_or_tracing(tmp_path, results, moment):
    with pytest.raises(Cancelled):
        options = {"polygons": results / "patches.gpkg", "score": results / "score.tif", "tiling": Tiling(16, 64)}
        map_builtup(write_scene(tmp_path), results / "map.tif", "xu", monitor=Listener(moment), **options)
    assert visible(results) == EARLIER and len(list(results.iterdir())) == 2


def test_a_killed_process(tmp_path, results):
    program = """
class Dying(pipeline.Monitor):
    def progress(self, share):
        if share > 0.7:
            os.kill(os.getpid(), 9)
pipeline.map_builtup(*paths, monitor=Dying(), tiling=pipeline.Tiling(16, 64))
"""
    assert in_child(program, write_scene(tmp_path), results / "map.tif").returncode == (9 if os.name == "nt" else -9)
    assert visible(results) == EARLIER and list(results.rglob("*.tif")) == [results / "map.tif"]
    (draft,) = results.glob(".builtup-*.partial")
    os.utime(draft, (0, 0))
    map_builtup(write_scene(tmp_path), results / "map.tif")
    assert draft.exists()


@needs_caps
@pytest.mark.parametrize(
    ("name", "room"),
    [("map.tif", 3000), ("score.tif", 40_000), ("score.img", 40_000), ("score.gpkg", 110_000)]
    + [(f"polygons.{ending}", 110_000) for ending in ("gpkg", "shp", "geojson", "csv")]
    + [("report.html", 40_000)],
)
def test_a_full_disk(tmp_path, results, name, room):
    image = write(tmp_path / "noise.tif", np.random.default_rng(0).random((300, 300), np.float32))
    option = "" if name == "map.tif" else f"{name.split('.')[0]}=paths[2]"
    program = f"""
import matplotlib.figure
resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))
try:
    pipeline.threshold_score(*paths[:2], {option})
except pipeline.BuiltupError as error:
    print(error)
"""
    done = in_child(program, image, results / "map.tif", results / name)
    assert f"{results / name} cannot be written" in done.stdout, done.stderr
    assert visible(results) == EARLIER and len(list(results.iterdir())) == 2


def test_a_read_error_half_way(tmp_path, results):
    mtl = write_product(tmp_path / "p", np.tile(reflectance(), (1, 9, 1)), options=["COMPRESS=DEFLATE"])
    with open(mtl.with_name(f"{STEM}_SR_B5.TIF"), "r+b") as band:
        band.seek(-9000, os.SEEK_END)
        band.write(bytes(4000))
    listener = Listener()
    with pytest.raises(BuiltupError, match="SR_B5"):
        map_builtup(mtl, results / "map.tif", "zha", as_published=True, monitor=listener, tiling=Tiling(threads=1))
    assert listener.shares[-1] > 0.3 and visible(results) == EARLIER and len(list(results.iterdir())) == 2


def test_overwriting_drops_stale_side_files(tmp_path, results):
    for ending in (".aux.xml", ".ovr", ".notes"):
        (results / f"map.tif{ending}").write_text("stale")
    map_builtup(write_scene(tmp_path), results / "map.tif")
    assert set(visible(results)) == {"map.tif", "map.qml", "map.tif.notes", "patches.gpkg"}


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="open files are listed from /proc")
def test_every_file_is_closed_on_return_and_on_an_error(tmp_path):
    def still_open():
        paths = []
        for name in os.listdir("/proc/self/fd"):
            with suppress(OSError):
                paths.append(os.readlink(f"/proc/self/fd/{name}"))
        return [path for path in paths if path.startswith(str(tmp_path))]

    mtl = write_product(tmp_path / "p")
    mapped = tmp_path / "map.gpkg"
    other = tmp_path / "other.tif"
    map_builtup(mtl, mapped, polygons=tmp_path / "a.gpkg", score=tmp_path / "s.img")
    pipeline.compare_methods(mtl, other, samples=tmp_path / "a.gpkg", reference_raster=mapped)
    pipeline.measure_growth([mapped, mapped], other, years="2000,2010")
    pipeline.assess_accuracy(
        mapped, other_map=mapped, reference=pipeline.draw_sample(mapped, tmp_path / "b.shp"), class_field="map_class"
    )
    assert still_open() == []
    kept = []  # a traceback keeps its frames' variables alive
    for failing in (
        lambda: pipeline.assess_accuracy(other, reference_raster=mapped),
        lambda: pipeline.threshold_score(other, tmp_path / "t.tif", band=3),
        lambda: map_builtup(mtl, mapped, polygons=tmp_path / "a.gpkg", monitor=Listener(0.55)),
        lambda: map_builtup(mtl, mapped, area=tmp_path / "b.shp"),
    ):
        with pytest.raises((BuiltupError, Cancelled)) as caught:
            failing()
        kept.append(caught)
        assert still_open() == []


def test_runs_at_once_do_not_disturb_each_other(tmp_path, results):
    images = [write(tmp_path / f"{seed}.tif", np.roll(reflectance(), 20 * seed, 2), ROLES) for seed in range(4)]
    alone = [read(map_builtup(image, tmp_path / "alone.tif")) for image in images]

    def onto_one_file(image):
        with suppress(*[BuiltupError] * (os.name == "nt")):  # Windows refuses a file that another run has open
            map_builtup(image, results / "map.tif", tiling=Tiling(16, 64))

    with ThreadPoolExecutor(8) as pool:
        own = pool.map(lambda image: map_builtup(image, results / image.name, tiling=Tiling(16, 64)), images)
        list(pool.map(onto_one_file, images))
    assert all((read(result) == want).all() for result, want in zip(own, alone))
    assert sum((read(results / "map.tif") == want).all() for want in alone) == 1


def test_results_are_the_same_when_another_plugin_switches_gdal_exceptions_on(tmp_path):
    program = """
from osgeo import gdal, ogr, osr
gdal.UseExceptions(), ogr.UseExceptions(), osr.UseExceptions()
print(pipeline.map_builtup(paths[0], paths[1], "xu", polygons=paths[1] + ".gpkg").builtup_pixels)
try:
    pipeline.map_builtup(paths[0] + ".lost", paths[1])
except pipeline.BuiltupError:
    print("refused")
"""
    assert in_child(program, write_product(tmp_path / "p"), tmp_path / "m.tif").stdout.split() == ["3500", "refused"]


def oversized(folder, kind):
    path = folder / {"MTL size": "a_MTL.txt", "pixels": "a.vrt"}.get(
        kind, f"a_MTL.{kind}" if kind in ("xml", "json") else f"a.{kind}"
    )
    if kind == "MTL size":
        with open(path, "wb") as file:
            file.truncate(8 * 2**30)
    elif kind in ("xml", "json"):
        path.write_text(("<a>" if kind == "xml" else '{"a":') * 200_000)
    elif kind == "pixels":
        gdal.GetDriverByName("VRT").Create(str(path), 400_000, 400_000, 6).FlushCache()
    elif kind == "zip":
        with zipfile.ZipFile(path, "w") as archive:
            for number in range(12_000):
                archive.writestr(f"{number}/a", b"")
    else:
        with tarfile.open(path, "w:gz" if kind == "tar.gz" else "w") as archive:
            for number in range(12_000):
                archive.addfile(tarfile.TarInfo(f"{number}/a"), io.BytesIO())
    return path


@needs_caps
@pytest.mark.parametrize("kind", ["MTL size", "xml", "json", "pixels", "zip", "tar", "tar.gz"])
def test_past_a_limit_comes_a_refusal_under_a_cap_on_memory_and_time(tmp_path, kind):
    program = """
resource.setrlimit(resource.RLIMIT_DATA, (2**29, 2**29))
try:
    pipeline.map_builtup(*paths)
except pipeline.BuiltupError as error:
    print(error)
"""
    done = in_child(program, oversized(tmp_path, kind), tmp_path / "m.tif")
    assert "past the limit" in done.stdout, done.stderr


def test_without_scipy_polygons_are_refused_before_the_work_and_a_map_is_made(tmp_path, monkeypatch):
    for name in ("scipy", "scipy.ndimage"):
        monkeypatch.setitem(sys.modules, name, None)
    scene = write_scene(tmp_path)
    monitor = Listener()
    with pytest.raises(BuiltupError, match="This needs scipy"):
        map_builtup(scene, tmp_path / "map.tif", polygons=tmp_path / "town.gpkg", monitor=monitor)
    assert monitor.shares == [0]
    assert map_builtup(scene, tmp_path / "map.tif").builtup_pixels > 3000
