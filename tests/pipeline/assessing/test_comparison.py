import csv

import numpy as np
import pytest
from builtup.geodata.imagery.reader import Image
from builtup.pipeline import compare_methods, map_builtup
from files import box, read, write, write_features, write_scene
from landscape import ROLES, TOWN, cover, reflectance

CLASSES = cover(bare=True)


@pytest.fixture
def scene(tmp_path):
    return write_scene(tmp_path, CLASSES)


def test_each_row_is_the_method_run_alone_and_the_rows_add_up(scene, tmp_path):
    result = compare_methods(scene, tmp_path / "agreement.tif", tmp_path / "table.csv")
    with open(tmp_path / "table.csv", newline="") as file:
        rows = {row["method"]: row for row in csv.DictReader(file)}
    for key, method in {"zha": "zha", "xu_savi_cap": "xu", "pc2_covariance": "pc2", "baem": "baem"}.items():
        assert int(rows[key]["builtup_pixels"]) == map_builtup(scene, tmp_path / "alone.tif", method).builtup_pixels
    assert read(result).sum() == sum(int(row["builtup_pixels"] or 0) for row in rows.values())
    assert "SAMPLES" in rows["ocsvm"]["note"] and "THERMAL" in rows["ebbi"]["note"]


def test_samples_and_their_frames_are_never_scored(scene, tmp_path):
    samples = write_features(tmp_path / "s.geojson", [(box(20, 40, 30, 60), 1)])
    truth = write(tmp_path / "truth.tif", (CLASSES == TOWN).astype(np.uint8))
    rows = compare_methods(scene, tmp_path / "a.tif", samples=samples, reference_raster=truth).rows
    ranked = [row for row in rows if "rank" in row]
    assert {row["scored_pixels"] for row in ranked} == {120 * 160 - 24 * 34}
    assert [row["f1"] for row in ranked] == sorted((row["f1"] for row in ranked), reverse=True)
    assert ranked[0]["f1"] > 0.9 and ranked[0]["mcnemar_p"] is None and ranked[-1]["mcnemar_p"] < 0.001


def test_a_reference_that_is_the_samples_ranks_nothing(scene, tmp_path):
    samples = write_features(tmp_path / "s.geojson", [(box(20, 40, 30, 60), 1), (box(0, 10, 0, 50), 0)])
    result = compare_methods(scene, tmp_path / "a.tif", samples=samples, reference=samples, class_field="class")
    assert "rank" not in result.rows[0]
    assert any("not ranked" in text for text in result.warnings)


def test_all_methods_share_their_readings(tmp_path, monkeypatch):
    windows, original = [], Image.read
    monkeypatch.setattr(Image, "read", lambda image, window: windows.append(window) or original(image, window))
    rows = compare_methods(write(tmp_path / "i.tif", reflectance(), ROLES), tmp_path / "a.tif").rows
    assert len(rows) > 15 and len(windows) <= 3
