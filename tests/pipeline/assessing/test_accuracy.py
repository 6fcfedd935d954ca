from pathlib import Path

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, Tiling, assess_accuracy, draw_sample
from files import PIXEL_HA, UTM, Listener, box, point, read_features, write, write_features
from osgeo import gdal

MAP = np.repeat(np.array([1, 0, 255], np.uint8), [30, 70, 20])[:, None].repeat(100, 1)
TRUTH = np.repeat(np.array([1, 0], np.uint8), [40, 80])[:, None].repeat(100, 1)


@pytest.fixture
def mapped(tmp_path):
    return write(tmp_path / "map.tif", MAP, nodata=255)


def test_points_give_xus_matrix_an_area_and_a_count_of_the_skipped(mapped, tmp_path):
    cells = [(0, 131, "Urban"), (10, 12, "forest"), (40, 2, "urban "), (50, 55, "water")]
    cells += [(110, 5, "Urban"), (500, 4, "Urban"), (60, 3, None), (61, 2, "cloud")]
    points = [(point(row + i // 100, i % 100), label) for row, count, label in cells for i in range(count)]
    listener = Listener()
    reference = write_features(tmp_path / "r.geojson", points)
    classes = {"class_field": "class", "builtup_values": "urban", "ignore_values": "Cloud"}
    result = assess_accuracy(mapped, reference=reference, **classes, monitor=listener, tiling=Tiling(7, 33))
    assert result.matrix == ((131, 12), (2, 55))
    assert result.adjusted_ha == pytest.approx((3000 * 131 / 143 + 7000 * 2 / 57) * PIXEL_HA, 1e-5)
    assert [count for _, count in listener.tables[-1].rows] == [5, 4, 0, 3, 2]
    assert listener.said("only for a probability sample")


def test_polygons_and_rasters_on_any_grid_agree(mapped, tmp_path):
    polygons = write_features(tmp_path / "r.geojson", [(box(0, 40, 0, 100), 1.0), (box(40, 120, 0, 100), 0)])
    coarse = write(tmp_path / "coarse.tif", TRUTH[::2, ::2] * 6 + 2, on=((500000, 60, 0, 4000000, 0, -60), UTM[1]))
    gdal.Warp(str(tmp_path / "degrees.tif"), str(coarse), dstSRS="EPSG:4326", width=900, height=900, dstNodata=0)
    want = ((3000, 0), (1000, 6000))
    assert assess_accuracy(mapped, reference=polygons, class_field="class").matrix == want
    for raster in (coarse, tmp_path / "degrees.tif"):
        assert assess_accuracy(mapped, reference_raster=raster, builtup_values=8).matrix == want


def test_mcnemar_uses_the_pixels_that_both_maps_cover(mapped, tmp_path):
    other = TRUTH.copy()
    other[:2] = 0
    other[30:35] = 255
    second = write(tmp_path / "other.tif", other, nodata=255)
    truth = write(tmp_path / "truth.tif", TRUTH)
    assert assess_accuracy(mapped, other_map=second, reference_raster=truth).mcnemar_chi2 == pytest.approx(299**2 / 700)


def test_a_no_data_tag_of_zero_is_named_and_overruled(tmp_path):
    tagged = write(tmp_path / "tagged.tif", TRUTH, nodata=0)
    finer = write(
        tmp_path / "finer.tif", TRUTH.repeat(2, 0).repeat(2, 1), on=((500000, 15, 0, 4000000, 0, -15), UTM[1]), nodata=0
    )
    result = assess_accuracy(tagged, reference_raster=finer)
    assert result.matrix == ((4000, 0), (0, 8000))
    assert ["no-data tag" in text for text in result.warnings] == [True, True]


def test_a_missing_class_gives_undefined_figures(tmp_path):
    empty = write(tmp_path / "empty.tif", TRUTH * 0)
    result = assess_accuracy(empty, tmp_path / "r.html", reference_raster=empty)
    assert (result.overall, result.kappa, result.f1, result.adjusted_ha) == (1, None, None, 0)
    assert "<td>undefined</td>" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize(
    ("array", "options", "cause"),
    [(MAP * 7, {}, "value 7"), (MAP, {"builtup_values": 3}, "some of: 0, 1"), (MAP | 255, {}, "only cloud or no data")],
)
def test_what_cannot_be_assessed_is_explained(tmp_path, array, options, cause):
    with pytest.raises(BuiltupError, match=cause):
        assess_accuracy(write(tmp_path / "m.tif", array), reference_raster=write(tmp_path / "t.tif", TRUTH), **options)


def drawn(path):
    return [
        (int((4000000 - p.GetY()) // 30), int((p.GetX() - 500000) // 30), fields) for p, fields in read_features(path)
    ]


def test_sample_is_stratified_seeded_shuffled_and_unlabelled(tmp_path):
    classes = np.random.default_rng(0).choice(np.array([0, 1, 255], np.uint8), (300, 700), p=[0.8, 0.05, 0.15])
    mapped = write(tmp_path / "big.tif", classes, nodata=255)
    first, again, other = (drawn(draw_sample(mapped, tmp_path / f"{i}.gpkg", seed=s)) for i, s in enumerate([1, 1, 2]))
    assert first == again != other
    assert len({place[:2] for place in first}) == 200
    assert all(
        fields["reference"] is None and fields["map_class"] == classes[row, column] for row, column, fields in first
    )
    strata = [fields["map_class"] for *_, fields in first]
    assert sum(strata) == 50 and 10 < sum(strata[:100]) < 40
    assert np.mean([place[:2] for place in first], axis=0) == pytest.approx([150, 350], rel=0.15)


def test_intervals_cover_the_true_area_about_as_often_as_they_claim(mapped, tmp_path):
    covered = []
    for seed in range(40):
        points = drawn(draw_sample(mapped, tmp_path / "points.geojson", seed=seed))
        labelled = [
            (point(row, column), {**fields, "reference": int(TRUTH[row, column])}) for row, column, fields in points
        ]
        result = assess_accuracy(mapped, reference=write_features(tmp_path / "labelled.geojson", labelled))
        covered.append(abs(result.adjusted_ha - 4000 * PIXEL_HA) < result.adjusted_ha_ci)
    assert sum(covered) >= 35


def test_the_labelling_form_replaces_no_other_style(mapped, tmp_path):
    (tmp_path / "map.qml").write_text("the map's own style")
    listener = Listener()
    points = draw_sample(mapped, tmp_path / "map.gpkg", monitor=listener)
    assert b'editWidget type="ValueMap"' in Path(points).read_bytes() and not listener.warnings
    draw_sample(mapped, tmp_path / "map.shp", monitor=listener)
    assert (tmp_path / "map.qml").read_text() == "the map's own style" and listener.warned("another layer's style")
