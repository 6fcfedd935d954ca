import csv
import math

import numpy as np
import pytest
from builtup.geodata.rasters.grid import Grid
from builtup.geodata.rasters.people import PopulationGrid
from builtup.pipeline import BuiltupError, Tiling, measure_growth
from files import PIXEL_HA, UTM, box, read_features, write, write_features


@pytest.fixture
def grow(tmp_path):
    """The town doubles from 2000 to 2010, so its linear rate is 0.1."""
    rows = np.arange(100)[:, None].repeat(100, 1)
    maps = [write(tmp_path / f"{n}.tif", (rows < n).astype(np.uint8), nodata=255) for n in (20, 40)]
    return lambda **options: measure_growth(maps, tmp_path / "growth.tif", years="2000,2010", **options)


def districts(folder, *parts):
    shapes = [(box(0, 100, *columns), {"name": f"D{n}", "a": a, "b": b}) for n, (columns, a, b) in enumerate(parts)]
    return {"zones": write_features(folder / "z.geojson", shapes), "zone_field": "name", "population_fields": "a,b"}


def test_census_years_need_not_be_the_maps(grow):
    result = grow(populations="1998:1000,2013:1500")
    assert result.lcrpgr_2021 == pytest.approx(0.1 / (math.log(1.5) / 15))
    assert result.rows[-1]["population"] == pytest.approx(1000 * 1.5**0.8)
    assert result.rows[-1]["total_change"] == pytest.approx(1, rel=1e-5)


def test_a_census_far_from_the_maps_gives_no_ratio(grow):
    result = grow(populations="1960:1000,1970:1500")
    assert result.lcrpgr_2021 is None and "no count of people near 2000, 2010" in result.warnings[0]


def test_a_ratio_over_a_still_population_is_left_out_with_the_reason(grow, tmp_path):
    assert grow(populations="100000,100100", report=tmp_path / "r.html").lcrpgr_2021 is None
    assert "The population hardly changed" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("east", "is_summed"), [((50, 100), True), ((70, 100), False), ((30, 100), False)])
def test_districts_give_the_citys_people_if_they_cover_it_once(grow, tmp_path, east, is_summed):
    result = grow(**districts(tmp_path, ((0, 50), 400, 700), (east, 600, 800)))
    assert result.lcrpgr_2021 == (pytest.approx(1 / math.log(1.5)) if is_summed else None)


def test_the_zones_come_back_with_their_figures(grow, tmp_path):
    grow(zone_layer=tmp_path / "out.gpkg", **districts(tmp_path, ((0, 30), 400, 800), ((30, 100), 600, 600)))
    first, second = (fields for _, fields in read_features(tmp_path / "out.gpkg"))
    assert (first["zone"], first["new_ha"]) == ("D0", pytest.approx(600 * PIXEL_HA, rel=1e-5))
    assert (first["sdg_11_3_1"], second["sdg_11_3_1"]) == (pytest.approx(1 / math.log(2), rel=1e-5), None)


@pytest.mark.parametrize(
    "on",
    [
        ((-80.995, 0.00083, 0, 36.14, 0, -0.00083), "EPSG:4326"),
        ((-80.995, 0.0001, 0, 36.14, 0, -0.0001), "EPSG:4326"),
        ((500_407, 100, 0, 3_999_590, 0, -100), UTM[1]),
        ((-7_117_000, 100, 0, 4_343_000, 0, -100), "ESRI:54009"),
    ],
)
def test_no_one_is_lost_or_counted_twice_in_any_crs(tmp_path, on):
    people = np.random.default_rng(0).uniform(-5, 50, (20, 20)).astype(np.float32)
    grid = Grid(700, 700, (470_000, 90, 0, 4_030_000, 0, -90), UTM[1])
    reader = PopulationGrid(str(write(tmp_path / "people.tif", people, on=on)), grid)
    total = sum(reader.read(window)[0].sum() for window in grid.window.split(170, 113))
    assert total == pytest.approx(people.clip(0).sum(dtype=float), rel=1e-9)


@pytest.mark.parametrize("tiling", [Tiling(), Tiling(23, 31)])
def test_population_grids_are_summed_by_zone(grow, tmp_path, tiling):
    coarse = (499_000, 100, 0, 4_001_000, 0, -100), UTM[1]
    grids = [
        write(tmp_path / f"pop_{year}.tif", np.full((50, 50), n, "f4"), on=coarse)
        for year, n in ((2010, 15), (2000, 10))
    ]
    zones = write_features(tmp_path / "z.geojson", [(box(0, 100, 0, 50), 1)])
    result = grow(population_rasters=grids, zones=zones, tiling=tiling)
    assert [row["population"] for row in result.rows] == pytest.approx([9000, 13_500, 4500, 6750], rel=0.005)


@pytest.mark.parametrize(("hole", "is_warned"), [(np.s_[:, 50:], True), (np.s_[50:], False)])
def test_a_grid_with_no_data_on_the_town_is_warned_of(grow, tmp_path, hole, is_warned):
    people = np.ones((100, 100), "f4")
    whole = write(tmp_path / "pop_2000.tif", people)
    people[hole] = -200
    result = grow(population_rasters=[whole, write(tmp_path / "pop_2010.tif", people, nodata=-200)])
    assert any("no people: Whole area (50%)" in text for text in result.warnings) == is_warned


def test_a_district_without_a_population_is_named(grow, tmp_path):
    result = grow(**districts(tmp_path, ((0, 50), 400, 700), ((50, 100), 600, None)))
    assert result.lcrpgr_2021 is None and "for that year: D1." in result.warnings[0]


def test_what_the_new_land_replaced(grow, tmp_path):
    classes = np.where(np.arange(100) < 70, 40, 10).astype(np.uint8)[None].repeat(100, 0)
    classes[:, :10] = 0
    grow(land_cover=write(tmp_path / "ESA_WorldCover.tif", classes, nodata=0), replaced=tmp_path / "t.csv")
    with open(tmp_path / "t.csv", encoding="utf-8-sig") as file:
        found = {row["name"]: float(row["replaced_ha"]) / PIXEL_HA for row in csv.DictReader(file)}
    assert found == pytest.approx({"Crops": 1200, "Trees": 600, "No data": 200}, rel=1e-5)
    with pytest.raises(BuiltupError, match="needs classes"):
        grow(land_cover=write(tmp_path / "ndvi.tif", classes / np.float32(77)))


def test_land_cover_of_another_time_or_place_is_warned_of(grow, tmp_path):
    classes = np.where(np.arange(40) < 30, 40, 10).astype(np.uint8)[None].repeat(100, 0)
    result = grow(land_cover=write(tmp_path / "WorldCover_2021.tif", classes), report=tmp_path / "r.html")
    assert "of 2021, so it does not show what the land was in 2000" in result.warnings[0]
    assert "no data on 60% of the new land" in result.warnings[1]
    assert "new land, 30.0%, was of the class" in (tmp_path / "r.html").read_text(encoding="utf-8")
