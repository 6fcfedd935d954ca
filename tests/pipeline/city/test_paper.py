import re
import shutil

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, draw_sample, map_city, update_study
from builtup.pipeline.city.contents import contents_of
from files import PIXEL_HA, UTM, Listener, read, read_features, write
from landscape import TOWN
from osgeo import gdal
from town import classes_in, label_truly, rows_of


def shown_in(folder):
    return (folder / "report.html").read_text(encoding="utf-8").partition("<details>")[0]


def test_a_report_has_the_order_of_a_paper_and_its_parts_as_files(study):
    page = shown_in(study)
    assert re.findall(r"<h2[^>]*>(.*?)<", page) == ["Results", "Accuracy", "Data", "Methods", "Limits", "References"]
    assert "Built-up area in each year" not in page and "kinds of growth in each period" not in page
    for kind, ending in (("Figure", "png"), ("Table", "csv")):
        numbers = [int(number) for number in re.findall(rf"<b>{kind} (\d+)\.", page)]
        files = sorted(study.glob(f"paper/*.{ending}"))
        assert numbers == list(range(1, len(files) + 1)) and len(files) >= 5
    assert min(gdal.Open(str(file)).RasterXSize for file in study.glob("paper/*.png")) >= 1000
    assert (study / "paper/figure_01.png").read_bytes().count(b"pHYs" + (11811).to_bytes(4, "big")) == 1  # 300 dpi
    assert "@article{brown2022" in (study / "paper/references.bib").read_text(encoding="utf-8")


def test_the_new_patches_add_up_to_the_new_land(study, first_run):
    patches = read_features(study / "new_land.gpkg")
    assert {fields["year"] for _, fields in patches} == {2020}
    assert sum(fields["area_ha"] for _, fields in patches) == pytest.approx(first_run.new_ha)
    assert sum(shape.GetArea() for shape, _ in patches) / 900 == pytest.approx(first_run.new_ha / PIXEL_HA, rel=1e-4)


def test_estimates_lead_in_the_table_the_report_and_the_print_map(study):
    draw_sample(study / "first_built_up.tif", study / "points.gpkg", count=200)
    label_truly(study / "points.gpkg")
    result = update_study(study)
    rows = {(row["figure"], row["year"]): row for row in rows_of(study / "estimates.csv")}
    first, last, new, rate, ratio = (float(row["estimate"]) for row in rows.values())
    assert list(rows)[:2] == [("builtup_ha", "2000"), ("builtup_ha", "2020")]
    assert (new, rate) == pytest.approx((result.estimated_new_ha, np.log(last / first) / 20))
    assert ratio == pytest.approx((last / first - 1) / np.log(8000 / 5000))
    assert all(float(row["low"]) < float(row["estimate"]) < float(row["high"]) for row in rows.values())
    page = shown_in(study)
    assert f"<b>{rate:.2%}</b>Annual rate" in page and "in shares of the area" in page and "Beside the new" in page
    assert any(line.startswith(f"Annual rate: {rate:.2%} (") for line in contents_of(result.output).figures)
    assert not any("mapped" in line for line in contents_of(study / "builtup_2000.tif").figures)


def test_other_maps_are_kept_and_compared(tmp_path, images):
    (tmp_path / "in").mkdir()
    towns = {year: classes_in(year) == TOWN for year in (2000, 2010, 2020)}
    others = [write(tmp_path / f"in/GHS_E{year}_R2023A.tif", town.astype("u1")) for year, town in towns.items()]
    others.append(write(tmp_path / "in/wsf.tif", np.where(towns[2000], 1999, 2015 * towns[2020]).astype("u2")))
    map_city(tmp_path / "city", "2000,2020", folder=images, other_maps=others)
    shutil.rmtree(tmp_path / "in")
    log = Listener()
    update_study(tmp_path / "city", monitor=log)
    (table,) = (each for each in log.tables if "other maps" in each.title)
    assert [row[:2] for row in table.rows] == [["GHS_R2023A", "2000"], ["GHS_R2023A", "2020"], ["wsf", "1999"]]
    ours = read(tmp_path / "city/builtup_2020.tif") == 1
    f1 = 2 * (ours & towns[2020]).sum() / (ours.sum() + towns[2020].sum())
    assert table.rows[1][2:] == [
        f"{towns[2020].sum() * PIXEL_HA:.0f}",
        "2020",
        f"{ours.sum() * PIXEL_HA:.0f}",
        f"{f1:.2f}",
    ]
    assert "GHS_R2023A" in (tmp_path / "city/paper/figure_02.svg").read_text(encoding="utf-8")


def test_another_map_without_a_year_is_refused_before_the_work(tmp_path, images):
    with pytest.raises(BuiltupError, match="has no year"):
        map_city(tmp_path / "city", folder=images, other_maps=write(tmp_path / "m.tif", np.ones((9, 9), "u1")))


def test_a_kept_map_stays_beside_a_new_one_of_its_name_and_one_that_misses_is_left_out(tmp_path, images):
    town = (classes_in(2020) == TOWN).astype("u1")
    map_city(tmp_path / "city", 2020, folder=images, other_maps=write(tmp_path / "m_2020.tif", town))
    (kept,) = tmp_path.glob("city/inputs/*/m_2020.tif")
    far = write(tmp_path / "wsf.tif", 2000 * town.astype("u2"), on=((600000, *UTM[0][1:]), UTM[1]))
    grid = write(tmp_path / "m_2020.tif", 1 - town)
    with pytest.raises(BuiltupError, match="repeats a year"):
        map_city(tmp_path / "city", 2020, folder=images, other_maps=[grid, kept])
    result = map_city(tmp_path / "city", 2020, folder=images, other_maps=[far, kept])
    assert any("wsf is left out" in text for text in result.warnings)
    assert [path.parent.name for path in sorted(tmp_path.glob("city/inputs/*/*.tif"))] == [
        "other_map_1",
        "other_map_1_",
    ]


def test_the_users_own_file_in_paper_is_not_moved(tmp_path, images):
    (tmp_path / "paper").mkdir()
    (tmp_path / "paper/references.bib").write_text("mine")
    with pytest.raises(BuiltupError, match="is in the way"):
        map_city(tmp_path, folder=images)
