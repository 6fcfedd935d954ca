"""Points that keep their design, on other maps than the one that they were drawn from. Every label is true."""

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, assess_accuracy, compare_methods, draw_sample, measure_growth
from files import PIXEL_HA, UTM, Listener, read_features, write, write_scene
from landscape import TOWN, cover
from osgeo import ogr

TRUTH = np.zeros((150, 100), "u2")
TRUTH[:30] = 2000
TRUTH[30:40] = 2010
TRUTH[40:50] = 2020
CLASSES = np.where(TRUTH > 2000, 2, TRUTH > 0)


def pixel(geometry):
    return int((UTM[0][3] - geometry.GetY()) / 30), int((geometry.GetX() - UTM[0][0]) / 30)


def labelled(path, labels, limit=10**6, drop=()):
    dataset = ogr.Open(str(path), 1)
    layer = dataset.GetLayer()
    layer.StartTransaction()
    for feature in list(layer)[:limit]:
        feature["reference"] = int(labels[pixel(feature.GetGeometryRef())])
        layer.SetFeature(feature)
    layer.CommitTransaction()
    for name in drop:
        layer.DeleteField(layer.FindFieldIndex(name, True))
    return path


def mask(tmp_path, values, name="map.tif", **options):
    return write(tmp_path / name, np.asarray(values, "u1"), nodata=255, **options)


def said(result, words):
    return any(words in text for text in result.warnings)


@pytest.fixture
def years(tmp_path):
    return write(tmp_path / "years.tif", TRUTH)


@pytest.fixture
def points(tmp_path, years):
    return labelled(draw_sample(years, tmp_path / "points.gpkg", count=1200), CLASSES)


def test_each_point_carries_its_stratum_its_area_and_the_years(points):
    features = read_features(points)
    strata = np.array([1] * 28 + [3] * 2 + [2] * 20 + [3] * 2 + [0] * 98)
    assert all(fields["stratum"] == strata[pixel(shape)[0]] for shape, fields in features)
    assert all(fields["map_class"] == CLASSES[pixel(shape)] for shape, fields in features)
    rows = {fields["stratum"]: round(fields["stratum_ha"] / PIXEL_HA / 100) for _, fields in features}
    assert rows == {0: 98, 1: 28, 2: 20, 3: 4}
    assert {(fields["from_year"], fields["to_year"]) for _, fields in features} == {(2000, 2020)}


@pytest.mark.parametrize(
    ("name", "year"), [("built_2000.tif", 2000), ("built_2020.tif", 2020), ("a.tif", 2000), ("b.tif", 2020)]
)
def test_growth_points_answer_for_the_first_and_the_last_year(tmp_path, points, name, year):
    built = (TRUTH > 0) & (TRUTH <= year)
    result = assess_accuracy(mask(tmp_path, built, name), reference=points)
    assert result.adjusted_ha == pytest.approx(built.sum() * PIXEL_HA, rel=0.03) and result.adjusted_overall == 1
    assert said(result, f"taken to be of {year}") == (len(name) == 5)


def test_what_the_labels_cannot_answer_is_refused(tmp_path, years, points):
    with pytest.raises(BuiltupError, match=r"labelled for 2000.2020, and cannot tell .* 2010;"):
        assess_accuracy(mask(tmp_path, TRUTH > 0, "built_2010.tif"), reference=points)
    with pytest.raises(BuiltupError, match=r"cannot tell .* 2010.2020"):
        assess_accuracy(measure_growth(years, tmp_path / "late.tif", years="2010,2020").output, reference=points)
    of_one_year = draw_sample(mask(tmp_path, TRUTH > 0, "built_2020.tif"), tmp_path / "one.gpkg")
    for other in (years, mask(tmp_path, TRUTH == 2000, "built_2000.tif")):
        with pytest.raises(BuiltupError, match="labelled for 2020"):
            assess_accuracy(other, reference=labelled(of_one_year, TRUTH > 0))


def test_labels_that_are_years_answer_for_any_year_between(tmp_path, points):
    result = assess_accuracy(mask(tmp_path, TRUTH > 0), reference=labelled(points, TRUTH), year=2010)
    assert result.adjusted_ha == pytest.approx(4000 * PIXEL_HA, rel=0.04) and result.adjusted_users == pytest.approx(
        0.8, abs=0.03
    )


def test_a_longer_raster_is_assessed_for_the_points_years(tmp_path, years):
    early = measure_growth(years, tmp_path / "early.tif", years="2000,2010").output
    points = labelled(draw_sample(early, tmp_path / "early.gpkg", count=600), np.where(TRUTH == 2020, 0, CLASSES))
    result = assess_accuracy(years, reference=points)
    assert result.new_ha == pytest.approx(1000 * PIXEL_HA, rel=1e-3) and result.f1 == 1 and said(result, "2000 to 2010")


def test_a_rerun_that_misses_half_gets_the_true_area_and_its_own_accuracy(tmp_path, points):
    poorer = write(tmp_path / "poorer.tif", np.where((TRUTH > 2000) & (np.arange(100) < 50), 0, TRUTH).astype("u2"))
    result = assess_accuracy(poorer, tmp_path / "report.html", reference=points)
    assert result.new_ha == pytest.approx(2000 * PIXEL_HA, rel=1e-3) and not result.warnings
    assert (result.adjusted_producers, result.adjusted_overall) == pytest.approx((0.5, 1 - 1000 / 15_000), abs=0.04)
    page = (tmp_path / "report.html").read_text()
    assert f"<td>Overall accuracy, of the sample</td><td>{result.overall:.1%}</td><td>OVERALL</td>" in page
    assert f"<td>Overall accuracy, of the area</td><td>{result.adjusted_overall:.1%}" in page


def test_a_map_of_a_part_or_of_more_than_the_area(tmp_path, points):
    half = assess_accuracy(mask(tmp_path, TRUTH[:, :50] > 0), reference=points, year=2020)
    assert abs(half.adjusted_ha - 2500 * PIXEL_HA) < half.adjusted_ha_ci
    more = assess_accuracy(mask(tmp_path, np.tile(TRUTH > 0, 2)), reference=points, year=2020)
    assert more.adjusted_ha == pytest.approx(5000 * PIXEL_HA, rel=0.03) and said(more, "only 50% of this map")


def test_points_of_0_2_0_work_and_warn_on_another_map(tmp_path, years):
    path = draw_sample(years, tmp_path / "old.gpkg", beside=0)
    old = labelled(path, CLASSES, drop=("stratum", "stratum_ha", "drawn_from"))
    result = assess_accuracy(years, reference=old)
    assert result.new_ha == pytest.approx(2000 * PIXEL_HA, rel=1e-3) and not said(result, "map_class")
    assert not said(assess_accuracy(mask(tmp_path, TRUTH > 0), reference=old, year=2020), "map_class")
    assert said(assess_accuracy(write(tmp_path / "other.tif", TRUTH[::-1].copy()), reference=old), "map_class")
    assert said(assess_accuracy(mask(tmp_path, TRUTH[::-1] > 0), reference=old, year=2020), "map_class")


@pytest.mark.parametrize("ending", [".gpkg", ".shp", ".geojson"])
def test_points_are_added_to_a_set_that_is_partly_labelled(tmp_path, years, ending):
    path = draw_sample(years, tmp_path / f"points{ending}", count=3000)
    first = read_features(labelled(path, CLASSES, 40) if ending != ".geojson" else path)
    both = read_features(draw_sample(years, path, count=3000, points=path))
    assert [fields for _, fields in both[:3000]] == [pytest.approx(fields) for _, fields in first]
    assert len({pixel(shape) for shape, _ in both}) == len({fields["id"] for _, fields in both}) == 6000
    for strata in tmp_path.glob("*.strata.tif"):
        strata.unlink()
    with pytest.raises(BuiltupError, match="not drawn from this map"):
        draw_sample(write(tmp_path / "other.tif", TRUTH[::-1].copy()), tmp_path / "more.gpkg", points=path)


def test_a_point_that_was_added_by_hand_is_refused(years, points):
    dataset = ogr.Open(points, 1)
    feature = ogr.Feature(dataset.GetLayer().GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (500100 3999900)"))
    dataset.GetLayer().CreateFeature(feature)
    del feature, dataset
    with pytest.raises(BuiltupError, match="added by hand"):
        assess_accuracy(years, reference=points)


def test_compare_weighs_the_points(tmp_path):
    """Half of the points lie in a small stratum, whose land is all wrongly labelled as town."""
    corner = np.zeros((120, 160), bool)
    corner[:10, :10] = True
    points = labelled(
        draw_sample(mask(tmp_path, corner), tmp_path / "points.gpkg", allocation="equal"), corner | (cover() == TOWN)
    )
    best = compare_methods(write_scene(tmp_path), tmp_path / "out.tif", reference=points).rows[0]
    assert best["overall"] == pytest.approx(1 - 100 / corner.size, abs=0.011)


@pytest.mark.parametrize("years", ["2000,2010,2020", "2010.2,2010.8,2020", "2000.5,2010.5,2020.5"])
def test_points_and_accuracy_see_the_new_land_that_growth_measures(tmp_path, years):
    """Rows 0-19 are old, 20-39 are built and lost again, 40-59 are new, and 60-69 are old and lost."""
    rows = np.indices((100, 100))[0]
    old = (rows < 20) | (rows // 10 == 6)
    maps = [old, rows < 50, (rows < 20) | (rows // 20 == 2)]
    paths = [write(tmp_path / f"{number}.tif", each.astype("u1")) for number, each in enumerate(maps)]
    grown = measure_growth(paths, tmp_path / "years.tif", years=years)
    dataset = ogr.Open(draw_sample(grown.output, tmp_path / "points.gpkg", count=200), 1)
    layer = dataset.GetLayer()
    for feature in list(layer):
        row = int((UTM[0][3] - feature.GetGeometryRef().GetY()) / 30)
        feature["reference"] = 1 if row < 20 else 3 if row // 10 == 6 else 2 if row // 20 == 2 else 0
        layer.SetFeature(feature)
    assert feature["from_year"] == float(years.split(",")[0])
    del feature, layer, dataset
    log = Listener()
    found = assess_accuracy(grown.output, reference=tmp_path / "points.gpkg", monitor=log)
    assert found.f1 == 1 and found.new_ha == pytest.approx(grown.new_ha, rel=1e-4)
    assert log.tables[0].rows[0][1] == "180" and grown.new_ha == pytest.approx(2000 * PIXEL_HA)


def test_points_are_added_from_their_own_strata_after_the_map_has_changed(tmp_path, years, points):
    changed = write(tmp_path / "changed.tif", np.roll(TRUTH, 7, axis=0))
    from_changed = draw_sample(changed, tmp_path / "a.gpkg", points=points, count=100)
    from_first = draw_sample(years, tmp_path / "b.gpkg", points=points, count=100)
    assert [(pixel(shape), row) for shape, row in read_features(from_changed)] == [
        (pixel(shape), row) for shape, row in read_features(from_first)
    ]
    again = labelled(draw_sample(changed, tmp_path / "a.gpkg", points=from_changed, count=100), CLASSES)
    assert len({pixel(shape) for shape, _ in read_features(again)}) == 1400
    assert assess_accuracy(changed, reference=again).new_ha == pytest.approx(2000 * PIXEL_HA, rel=1e-4)


@pytest.mark.parametrize("has_strata", [True, False])
def test_an_outline_of_the_same_size_in_another_place_is_not_covered(tmp_path, years, points, has_strata):
    if not has_strata:
        (tmp_path / "points.strata.tif").unlink()
    moved = write(tmp_path / "moved.tif", TRUTH, on=((501500, *UTM[0][1:]), UTM[1]))
    found = assess_accuracy(moved, reference=points)
    assert found.covered_share == pytest.approx(0.5, abs=0.1 * (not has_strata)) and said(found, "drawn from only")
    assert assess_accuracy(years, reference=points).covered_share == pytest.approx(1)
    assert assess_accuracy(write(tmp_path / "part.tif", TRUTH[:, :40]), reference=points).covered_share > 0.97


def test_a_narrow_strip_with_much_new_land_is_not_covered(tmp_path, points):
    wider = write(tmp_path / "wider.tif", np.pad(TRUTH, ((0, 0), (0, 2)), constant_values=2020))
    assert assess_accuracy(wider, reference=points).covered_share == pytest.approx(2000 / 2300)
