import csv

import numpy as np
import pytest
from builtup.geodata.imagery.reader import Image
from builtup.pipeline import compare_methods, compute_indices, map_builtup, threshold_score
from files import Listener, box, read, write, write_features, write_scene
from landscape import BARE, ROLES, TOWN, TOWN_BOX, cover, reflectance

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
    windows = []
    original = Image.read
    monkeypatch.setattr(Image, "read", lambda image, window: windows.append(window) or original(image, window))
    rows = compare_methods(write(tmp_path / "i.tif", reflectance(), ROLES), tmp_path / "a.tif").rows
    assert len(rows) > 15 and len(windows) <= 3


def by_method(result):
    return {row["method"]: row for row in result.rows}


def test_as_published_each_baseline_is_cut_as_its_paper_did(scene, tmp_path):
    samples = write_features(tmp_path / "s.geojson", [(box(*TOWN_BOX), 1), (box(80, 110, 110, 150), 0)])
    options = {"samples": samples, "class_field": "class"}
    rows = by_method(compare_methods(scene, tmp_path / "a.tif", as_published=True, **options))
    assert rows["ndbi"]["threshold"] == 0
    for index, cut in {"BU": "dfps", "UI": "progressive"}.items():
        alone = threshold_score(
            compute_indices(scene, tmp_path / "i.tif", index), tmp_path / "m.tif", cut=cut, **options
        )
        assert rows[index.lower()]["threshold"] == pytest.approx(alone.threshold)


def test_as_published_a_real_level_1_product_gives_each_methods_own_map(data, tmp_path):
    product = next(data.glob("products/LE07_L1*"))
    log = Listener()
    rows = by_method(compare_methods(product, tmp_path / "a.tif", as_published=True, monitor=log))
    for key, method in {"zha": "zha", "xu_savi_cap": "xu", "baem": "baem"}.items():
        alone = map_builtup(product, tmp_path / "m.tif", method, as_published=True)
        assert (rows[key]["builtup_ha"], rows[key]["threshold"]) == pytest.approx((alone.builtup_ha, alone.threshold))
    assert log.said("is sharpened") and any("thermal component is stretched" in text for text in log.choices)


@pytest.mark.parametrize("kind", ["named", "raster"])
def test_the_bare_land_that_each_method_takes_for_town(scene, tmp_path, kind):
    features = [(box(*TOWN_BOX), "town"), (box(75, 115, 105, 155), "Bare soil"), (box(0, 9, 0, 9), "wood")]
    options = {
        "named": {
            "reference": write_features(tmp_path / "r.json", features),
            "reference_field": "class",
            "reference_values": "town",
        },
        "raster": {"reference_raster": write(tmp_path / "r.tif", np.uint8(CLASSES)), "bare_values": BARE},
    }
    rows = by_method(compare_methods(scene, tmp_path / "a.tif", report=tmp_path / "r.html", **options[kind]))
    for key in ("zha", "auto"):
        alone = read(map_builtup(scene, tmp_path / "m.tif", key))[CLASSES == BARE].mean()
        assert (rows[key]["bare_pixels"], rows[key]["bare_as_builtup"]) == (2000, pytest.approx(alone))
    assert rows["zha"]["bare_as_builtup"] > 0.9 and "Bare land taken for town" in (tmp_path / "r.html").read_text()
