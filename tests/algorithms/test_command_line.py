import tarfile

import numpy as np
import pytest
from builtup.pipeline import map_builtup
from files import PIXEL_HA, box, read, write, write_features, write_product, write_scene
from landscape import ROLES, TOWN_BOX, reflectance
from tools.profile import Profile, RunFailed


def test_an_archive_is_mapped_in_one_step(command_line, tmp_path):
    with tarfile.open(tmp_path / "download.tar", "w") as archive:
        archive.add(write_product(tmp_path / "p").parent, "scene")
    results = command_line.run("xu", INPUT=tmp_path / "download.tar", OUTPUT=tmp_path / "map.tif")["results"]
    assert results["BUILTUP_PIXELS"] == 3500
    assert results["BUILTUP_HA"] == pytest.approx(3500 * PIXEL_HA, 1e-5)


def test_without_a_crs_the_areas_are_null(command_line, tmp_path):
    run = command_line.run(
        "xu", INPUT=write(tmp_path / "a.tif", reflectance(), ROLES, on=None), OUTPUT=tmp_path / "m.tif"
    )
    assert (run["results"]["BUILTUP_PIXELS"], run["results"]["BUILTUP_HA"]) == (3500, None)
    assert "no coordinate system" in run["log"]["warning"][-1]


def test_a_refusal_has_no_traceback_and_leaves_no_file(command_line, tmp_path):
    image = write(tmp_path / "flat.tif", np.ones((9, 9), np.float32))
    with pytest.raises(RunFailed, match="same value") as caught:
        command_line.run("threshold", INPUT=image, OUTPUT=tmp_path / "map.tif")
    assert "Traceback" not in str(caught.value)
    assert list(tmp_path.iterdir()) == [image]


def test_without_optional_packages_all_else_works(tmp_path):
    for package in ("sklearn", "matplotlib", "distributed"):
        (tmp_path / f"{package}.py").write_text("raise ImportError('not installed')")
    profile = Profile(tmp_path / "profile")
    scene = write_scene(tmp_path)
    profile.environment["PYTHONPATH"] = str(tmp_path)
    assert profile.run("baem", INPUT=scene, OUTPUT=tmp_path / "map.tif")["results"]["BUILTUP_PIXELS"] == 3500
    samples = write_features(tmp_path / "town.geojson", [(box(*TOWN_BOX), 1)])
    with pytest.raises(RunFailed, match=r"apt install python3-sklearn|conda install .* scikit-learn"):
        profile.run("ocsvm", INPUT=scene, SAMPLES=samples, OUTPUT=tmp_path / "map.tif")


def test_batch_takes_the_chosen_methods_options(command_line, tmp_path):
    write_product(tmp_path / "in")
    run = command_line.run(
        "batch", FOLDER=tmp_path / "in", METHOD="xu", SAVI_CAP=-1, NU=0.2, OUTPUT_FOLDER=tmp_path / "maps"
    )
    assert run["results"]["MAPPED"] == 1 and run["results"]["TABLE"] == str(tmp_path / "maps" / "summary.csv")
    assert [("(NU) is ignored" in text, "nearly empty" in text) for text in run["log"]["warning"]] == [
        (True, False),
        (False, True),
    ]


def test_the_network_scores_alike_with_the_blas_that_qgis_process_has(command_line, scene, tmp_path):
    command_line.run("auto", INPUT=scene, OUTPUT=tmp_path / "a.tif", SCORE=tmp_path / "there.tif")
    map_builtup(scene, tmp_path / "b.tif", score=tmp_path / "here.tif")
    assert abs(read(tmp_path / "there.tif") - read(tmp_path / "here.tif")).max() < 1e-4
