"""A study from files, and made again from its record: with other years, corrections and labelled points."""

import json
import shutil
import tarfile

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, assess_accuracy, draw_sample, map_city, map_timeline, update_study
from files import PIXEL_HA, UTM, Listener, box, read, read_features, write, write_features, write_product
from landscape import ROLES, reflectance
from osgeo import gdal
from town import classes_in, hashes_in, label_truly, polygons, rows_of, write_images, write_zones, years_in


def said(result, words):
    return any(words in text for text in result.warnings)


def test_from_files_it_maps_what_timeline_maps_in_every_year_with_an_image(images, tmp_path, server):
    result = map_city(tmp_path / "city", folder=images, catalogue=server.root)
    assert (read(result) == read(map_timeline(None, tmp_path / "alone.tif", folder=images))).all()
    assert [row["year"] for row in result.rows] == [2000, 2010, 2020] and not server.requests
    assert result.heat_island_k == pytest.approx(4, abs=0.3) and not (tmp_path / "city/images").exists()


def test_a_moved_study_keeps_its_zones_its_people_and_its_name(study, first_run):
    log = Listener()
    again = update_study(study, monitor=log)
    assert again.rows == first_run.rows and again.title == "Pine hill" and log.said("in the cache already: 6")
    assert first_run.output_folder not in (study / "study.json").read_text()
    form = rows_of(study / "study/form.csv")[1]
    assert float(form["people_per_extent_ha"]) == pytest.approx(8000 / again.extent_ha)


def test_with_other_years_the_people_keep_their_own(study):
    rows = update_study(study, years="2000,2010,2020").rows
    assert [row["population"] for row in rows[:6]] == pytest.approx([5000, 40e6**0.5, 8000, 4000, 20e6**0.5, 5000])
    assert update_study(study, years="2010").rows[0]["population"] == pytest.approx(40e6**0.5)
    assert not (study / "first_built_up.tif").exists()


def test_new_years_find_the_images_that_were_added_to_the_folder(tmp_path):
    folder = write_images(tmp_path / "both/images", [2000])
    assert map_city(tmp_path / "both/city", folder=folder).output.endswith("builtup_2000.tif")
    write_images(folder, [2020])
    moved = shutil.move(str(tmp_path / "both"), tmp_path / "moved")
    assert update_study(moved / "city").new_ha is None
    assert update_study(moved / "city", years="2000,2020").new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1)
    (moved / "images/2000-04-10.tif").unlink()
    with pytest.raises(BuiltupError, match=r"2000-04-10\.tif is missing"):
        update_study(moved / "city")


def test_undated_images_of_one_name_get_their_dates_for_heat_too(images, tmp_path):
    paths = []
    for number, name in enumerate(("2000-04-10", "2020-04-10")):
        (tmp_path / "ab"[number]).mkdir()
        paths.append(shutil.copy(images / f"{name}.tif", tmp_path / "ab"[number] / "image.tif"))
    result = map_city(tmp_path / "city", images=paths, dates="2000-04-10,2020-04-10")
    assert (
        result.new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1) and update_study(tmp_path / "city").rows == result.rows
    )
    assert [row["date"] for row in rows_of(tmp_path / "city/study/heat.csv")] == ["2020-04-10", ""]


def test_archives_and_a_file_of_several_dates_are_cached(tmp_path):
    (tmp_path / "in").mkdir()
    names = [f"{date}_{role}" for date in ("20000410", "20000810") for role in ROLES]
    write(tmp_path / "in/two.tif", np.concatenate([reflectance(classes_in(2000))] * 2), names)
    for ending, mode, stem in ((".tar", "w", "20200615"), (".tar.gz", "w:gz", "20200801")):
        product = f"LC08_L2SP_017035_{stem}_20200820_02_T1"
        write_product(tmp_path / stem, reflectance(classes_in(2020)), stem=product, date=f"2020-{stem[4:6]}-{stem[6:]}")
        with tarfile.open(tmp_path / "in" / (product + ending), mode) as archive:
            archive.add(tmp_path / stem, "")
    first = map_city(tmp_path / "in/city", folder=tmp_path / "in")
    again = map_city(tmp_path / "in/city", folder=tmp_path / "in", monitor=(log := Listener()))
    assert first.image_count == 4 and again.rows == first.rows and log.said("in the cache already: 4")


def test_a_fetched_study_is_updated_without_a_request_and_fetches_only_new_years(server, tmp_path):
    for date in ("1999-05-01", "2010-05-01", "2020-05-01"):
        server.add(date, reflectance(classes_in(max(int(date[:4]), 2000))))
    area = write_features(tmp_path / "area.json", [(box(10, 110, 20, 150), "city")])
    first = map_city(tmp_path / "city", "2000,2020", area=area, catalogue=server.root)
    area.unlink()
    shutil.rmtree(tmp_path / "city/images/searches")
    server.requests.clear()
    again = update_study(tmp_path / "city")
    assert (
        (again.rows, again.warnings) == (first.rows, first.warnings) and said(again, "borrows") and not server.requests
    )
    assert update_study(tmp_path / "city", years="2000,2010,2020").image_count == 3
    assert len({path.partition("?")[0] for path, *_ in server.requests if "red" in path}) == 1


def test_grids_and_land_cover_are_clipped_into_the_folder(images, tmp_path):
    wide = ((470000, 100, 0, 4030000, 0, -100), UTM[1])
    grids = [write(tmp_path / f"pop_{y}.tif", np.full((700, 700), n, "f4"), on=wide) for y, n in ((2000, 2), (2020, 3))]
    cover = write(tmp_path / "worldcover.tif", np.resize(np.array([10, 40], "u1"), (700, 700)), on=wide)
    first = map_city(tmp_path / "city", "2000,2020", folder=images, population_rasters=grids, land_cover=cover)
    replaced = rows_of(tmp_path / "city/study/replaced.csv")
    for path in (*grids, cover):
        path.unlink()
    assert first.rows[1]["population"] == pytest.approx(3 * 48 * 36) and {row["name"] for row in replaced} == {
        "Trees",
        "Crops",
    }
    assert (
        update_study(tmp_path / "city").rows == first.rows and rows_of(tmp_path / "city/study/replaced.csv") == replaced
    )
    assert read(tmp_path / "city/inputs/population_2/pop_2020.tif").size < 4000


def test_city_uses_only_what_it_is_given_and_says_what_that_drops(study, images):
    result = map_city(study, "2000,2020", folder=images)
    assert said(result, "dropped: zones, populations") and len(result.rows) == 2
    assert list(study.glob("earlier/*/inputs/zones.gpkg")) and not (study / "inputs/zones.gpkg").exists()


def test_a_zone_that_no_image_shows_has_empty_figures(images, tmp_path):
    zones = write_features(tmp_path / "z.json", [(box(0, 120, 0, 160), "in"), (box(500, 520, 0, 20), "out")])
    map_city(tmp_path / "city", folder=images, zones=zones, zone_field="class")
    for table, filled in (("areas.csv", "valid_ha"), ("study/form.csv", "since"), ("study/heat.csv", "")):
        last = rows_of(tmp_path / "city" / table)[-1]
        assert {key for key, cell in last.items() if cell} <= {"zone", "year", "kinds_rule", filled} and last[
            "zone"
        ] == "out"
    assert read_features(tmp_path / "city/study/zones.gpkg")[1][1]["new_ha"] is None


def test_corrections_add_up_and_a_layer_replaces_its_own_round(study, tmp_path):
    plain = years_in(study)
    update_study(study, corrections=polygons(tmp_path / "a.json", ((0, 5, 0, 5), 1), ((0, 5, 10, 15), 2020)))
    update_study(study, corrections=polygons(tmp_path / "b.json", ((0, 5, 3, 8), 2020)))
    assert years_in(study)[2, :16].tolist() == [2000] * 3 + [2020] * 5 + [0, 0] + [2020] * 5 + [0]
    assert said(update_study(study, corrections=polygons(tmp_path / "a.json", ((0, 5, 0, 2), 2020))), "count: 2.")
    assert years_in(study)[2, :16].tolist() == [2020] * 2 + [0] + [2020] * 5 + [0] * 8
    assert len(read_features(max(study.glob("earlier/*/kept_corrections.gpkg")))) == 3
    update_study(study, corrections=polygons(tmp_path / "a.json"), value_field="value")
    assert (years_in(study) != plain).sum() == 25


def test_rounds_may_be_in_different_coordinate_systems(study, tmp_path):
    update_study(study, corrections=polygons(tmp_path / "a.json", ((0, 5, 0, 5), 1)))
    ring = [[-80.99, 36.143], [-80.985, 36.143], [-80.985, 36.141], [-80.99, 36.141], [-80.99, 36.143]]
    shape = {"type": "Polygon", "coordinates": [ring]}
    update_study(study, corrections=write_features(tmp_path / "b.json", [(shape, 2020)], "OGC:CRS84"))
    assert years_in(study)[2, 2] == 2000 and (years_in(study)[7:13, 31:44] == 2020).all()


def test_kept_corrections_that_miss_a_new_outline_are_a_warning_and_stay(study, images, tmp_path):
    update_study(study, corrections=polygons(tmp_path / "a.json", ((0, 5, 0, 5), 1)))
    south = write_features(tmp_path / "south.json", [(box(50, 120, 0, 160), "")])
    assert said(map_city(study, folder=images, area=south), "outside the mapped area are kept, but change nothing: 1")
    assert read(map_city(study, folder=images))[2, 2] == 2000
    with pytest.raises(BuiltupError, match="does not overlap"):
        update_study(study, corrections=polygons(tmp_path / "b.json", ((900, 905, 0, 5), 1)))


@pytest.fixture
def labelled(study):
    label_truly(draw_sample(study / "first_built_up.tif", study / "points.gpkg", count=200))
    return study


def test_points_outlive_a_correction_and_an_old_accuracy_report_does_not(labelled, tmp_path):
    years = labelled / "first_built_up.tif"
    points = labelled / "points.gpkg"
    before = assess_accuracy(years, labelled / "accuracy.html", reference=points)
    assert update_study(labelled).estimated_new_ha == before.new_ha and (labelled / "accuracy.html").exists()
    update_study(labelled, corrections=polygons(tmp_path / "a.json", ((80, 90, 100, 120), 0)))
    assert not (labelled / "accuracy.html").exists() and list(labelled.glob("earlier/*/accuracy.html"))
    label_truly(draw_sample(years, points, points=points, count=300))
    result = update_study(labelled)
    assert (
        result.estimated_new_ha_ci < 0.8 * before.new_ha_ci
        and "From 500 labelled" in (labelled / "report.html").read_text()
    )


@pytest.mark.parametrize(("change", "words"), [("years", "are for 2000\u20132020"), ("outline", "stand for only")])
def test_points_that_do_not_cover_the_study_give_a_warning_and_no_estimate(images, tmp_path, change, words):
    folder = tmp_path / "city"
    map_city(folder, folder=images, area=write_features(tmp_path / "a.json", [(box(0, 120, 0, 120), "")]))
    label_truly(draw_sample(folder / "first_built_up.tif", folder / "points.gpkg"))
    assert update_study(folder).estimated_new_ha and (folder / "estimates.csv").exists()
    result = update_study(folder, years="2010,2020") if change == "years" else map_city(folder, folder=images)
    report = (folder / "report.html").read_text(encoding="utf-8")
    assert result.estimated_new_ha is None and said(result, words) and words in report
    assert "95% confidence" not in report and not (folder / "estimates.csv").exists()


def test_the_study_of_one_year_has_its_estimate_too(labelled):
    update_study(labelled, years=2020)
    (row,) = rows_of(labelled / "estimates.csv")
    assert row["figure"] == "builtup_ha" and float(row["low"]) < 0.9 * float(row["mapped"]) < float(row["high"])


@pytest.mark.parametrize("version", ["0.2.0", "0.3.0"])
def test_a_released_folder_is_updated_gains_a_record_and_keeps_its_points(data, tmp_path, version):
    folder = shutil.copytree(data / "released" / version / "city", tmp_path / "city", copy_function=shutil.copyfile)
    for each in (folder, *filter(lambda path: path.is_dir(), folder.rglob("*"))):
        each.chmod(0o755)
    before = hashes_in(folder)
    wanted = json.loads((data / "released" / version / "figures.json").read_text())
    result = update_study(folder)
    assert set(before.values()) <= set(hashes_in(folder).values())
    assert result.estimated_new_ha == pytest.approx(wanted["city_adjusted_ha"], abs=1e-2)
    assert result.rows[0]["valid_ha"] == pytest.approx(2305.777707) and update_study(folder).rows == result.rows
    count = len(read_features(folder / "points.gpkg"))
    draw_sample(result.output, folder / "points.gpkg", points=folder / "points.gpkg", count=50)
    assert len(read_features(folder / "points.gpkg")) == count + 50
    assert update_study(folder).estimated_new_ha == pytest.approx(result.estimated_new_ha)


def test_a_folder_without_a_record_keeps_its_zones_and_people(server, tmp_path):
    for year in (2000, 2020):
        server.add(f"{year}-05-01", reflectance(classes_in(year)))
    area = write_features(tmp_path / "area.json", [(box(0, 120, 0, 160), "")])
    zones = {"zones": write_zones(tmp_path / "z.json"), "zone_field": "name", "population_fields": "a,b"}
    first = map_city(tmp_path / "city", "2000,2020", area=area, catalogue=server.root, title="A & B", **zones)
    (tmp_path / "city/study.json").unlink()
    shutil.rmtree(tmp_path / "city/inputs")
    again = update_study(tmp_path / "city")
    assert again.rows == first.rows and again.title == "A & B" and said(again, "has no record")


def test_a_copy_of_a_study_and_its_files_is_on_its_own(tmp_path):
    first = tmp_path / "first"
    images = write_images(first / "images", (2000, 2010))
    map_city(
        first / "city", folder=images, corrections=polygons(first / "c.json", ((0, 5, 0, 5), 1), ((0, 5, 9, 12), 1))
    )
    second = shutil.copytree(first, tmp_path / "second")
    write_images(second / "images", [2020])
    update_study(second / "city", years="2000,2020", corrections=polygons(second / "c.json", ((0, 5, 0, 5), 1)))
    shutil.rmtree(first)
    assert read(update_study(second / "city"))[2, [2, 10]].tolist() == [2000, 0]


def test_a_round_that_is_given_again_comes_on_top(study, tmp_path):
    for name, value in (("a", 1), ("b", 0), ("a", 1)):
        update_study(study, corrections=polygons(tmp_path / f"{name}.json", ((0, 5, 0, 5), value)))
    assert years_in(study)[2, 2] == 2000


def test_the_copy_of_the_land_cover_has_its_latest_class_names(images, tmp_path):
    for name in ("Forest", "Rice"):
        dataset = gdal.Open(str(write(tmp_path / "cover.tif", np.ones((120, 160), "u1"))), gdal.GA_Update)
        dataset.GetRasterBand(1).SetCategoryNames(["", name])
        del dataset
        map_city(tmp_path / "city", folder=images, land_cover=tmp_path / "cover.tif")
    update_study(tmp_path / "city")
    assert rows_of(tmp_path / "city/study/replaced.csv")[0]["name"] == "Rice"


def test_labels_are_not_lost_when_new_points_are_drawn_over_them(labelled):
    years = labelled / "first_built_up.tif"
    points = labelled / "points.gpkg"
    before = assess_accuracy(years, reference=points)
    draw_sample(years, points, points=points, count=10)
    assert not list(labelled.glob("earlier/*"))
    draw_sample(years, points, count=50, monitor=(log := Listener()))
    (kept,) = labelled.glob("earlier/*/points.gpkg")
    assert assess_accuracy(years, reference=kept) == before and log.warned("had labelled points")
