import zipfile

import numpy as np
import pytest
from builtup.geodata.rasters.clues import year_in
from builtup.geodata.rasters.header import read_header
from builtup.geodata.rasters.people import PopulationGrid
from builtup.geodata.results.copies import clip_raster
from builtup.pipeline import BuiltupError, measure_growth
from files import UTM, Listener, box, point, write, write_features
from osgeo import gdal
from round_town import BUILT, BUILT_M2, CELLS, as_read, two_maps

GHS = "GHS_POP_E{}_GLOBE_R2023A_54009_100_V1_0_R{}_C20.tif"
WEST = box(0, 160, 0, 80), {"name": "West", "pop1985": 10000, "pop2015": 30000}
EAST = box(0, 160, 80, 160), {"name": "East", "pop1985": 20000, "pop2015": 50000}
BY_NAME = {"zone_field": "name", "population_fields": "pop1985,pop2015"}


def grown(tmp_path, **options):
    log = Listener()
    return measure_growth(two_maps(tmp_path), tmp_path / "out.tif", monitor=log, **options), log


def grids(tmp_path, values, on=CELLS, name="pop_{}.tif", **options):
    return [write(tmp_path / name.format(year), values, on=on, **options) for year in (1985, 2015)]


@pytest.mark.parametrize(
    ("name", "year"),
    [(GHS.format(2020, 4), "2020"), ("ken_pop_2020_CN_100m_R2025A_v1.tif", "2020"), ("GHS_POP_R2023A.tif", "")],
)
def test_a_release_is_no_year(name, year):
    assert year_in(name) == year


def test_tiles_of_one_year_are_added(tmp_path):
    halves = {4: CELLS, 5: ((499000, 100, 0, 3997500, 0, -100), UTM[1])}
    tiles = [
        write(tmp_path / GHS.format(year, row), np.full((35, 70), count, "f4"), on=on)
        for year, count in ((1985, 20), (2015, 40))
        for row, on in halves.items()
    ]
    result, log = grown(tmp_path, population_rasters=tiles)
    assert result.m2_per_person == pytest.approx(BUILT_M2 / (40 * 48**2), rel=1e-3) and not log.warnings
    assert as_read(log, GHS.format(2015, 4)) == "people per cell; pixels of 100 m; 48,000 people in 2015"


def test_two_grids_of_one_year_and_place_are_refused(tmp_path):
    values = np.full((70, 70), 20, "f4")
    twice = [*grids(tmp_path, values), write(tmp_path / "other_2015.tif", values, on=CELLS)]
    with pytest.raises(BuiltupError, match="overlap; merge"):
        grown(tmp_path, population_rasters=twice)


@pytest.mark.parametrize("factor", [1, 2, 3])
def test_counts_that_were_copied_into_smaller_cells_draw_a_warning(tmp_path, factor):
    counts = np.random.default_rng(0).uniform(1, 5, (70, 70)).astype("f4").repeat(factor, 0).repeat(factor, 1)
    on = (499000, 100 / factor, 0, 4001000, 0, -100 / factor), UTM[1]
    _, log = grown(tmp_path, population_rasters=grids(tmp_path, counts, on))
    assert log.warned("resampled to smaller cells") == (factor > 1)


@pytest.mark.parametrize("people", [0, 3])
def test_a_grid_without_people_draws_a_warning(tmp_path, people):
    _, log = grown(tmp_path, population_rasters=grids(tmp_path, np.full((70, 70), people, "f4")))
    assert log.warned("has no people in the area") == (people == 0)


@pytest.mark.parametrize("years", [None, "1985,2015"])
def test_a_grid_with_a_band_for_each_year_is_refused_with_that_cause(tmp_path, years):
    grid = write(tmp_path / "people.tif", np.full((2, 70, 70), 20, "f4"), on=CELLS)
    with pytest.raises(BuiltupError, match=r"people\.tif has several bands"):
        grown(tmp_path, population_rasters=[grid], population_years=years)


def test_a_dated_grid_with_more_bands_gives_its_first(tmp_path):
    bands = np.stack([np.full((70, 70), count, "f4") for count in (40, 7)])
    result, log = grown(tmp_path, population_rasters=[write(tmp_path / "people_2015.tif", bands, on=CELLS)])
    assert result.m2_per_person == pytest.approx(BUILT_M2 / (40 * 48**2), rel=1e-3)
    assert log.warned("The first band of people_2015.tif")


def test_a_density_is_told_by_its_band(tmp_path):
    on = (-81.05, 1 / 120, 0, 36.2, 0, -1 / 120), "EPSG:4326"
    given = grids(tmp_path, np.full((20, 20), 4000, "f4"), on, names=["population_density"])
    result, log = grown(tmp_path, population_rasters=given)
    assert result.m2_per_person == pytest.approx(BUILT_M2 / (4000 * 4.8**2), rel=2e-3) and log.warned("per km")


@pytest.mark.parametrize(("kind", "fill"), [("i4", 2**31 - 1), ("u2", 65535), ("f4", 3.4e38)])
def test_fill_without_a_tag_is_no_people(tmp_path, kind, fill):
    counts = np.where(np.indices((70, 70))[1] < 14, fill, 40).astype(kind)
    result, _ = grown(tmp_path, population_rasters=grids(tmp_path, counts))
    assert result.m2_per_person == pytest.approx(BUILT_M2 / (40 * 48 * 44), rel=1e-3)


def test_impossible_figures_name_the_input(tmp_path):
    counts = np.where(np.indices((70, 70))[1] < 14, 9999, 40).astype("f4")
    _, log = grown(tmp_path, population_rasters=grids(tmp_path, counts))
    assert log.warned("pop_2015.tif gives 9,99") and log.warned("Check POPULATION_RASTERS for too many people")
    assert grown(tmp_path, populations="30,80")[1].warned("in POPULATIONS are not in thousands")


def test_at_the_antimeridian_only_the_citys_cells_are_read_and_copied(tmp_path):
    world = write(tmp_path / "w.tif", np.ones((20, 36000), "f4"), on=((-180, 0.01, 0, -16.7, 0, -0.01), "EPSG:4326"))
    fiji = write(tmp_path / "m.tif", BUILT.astype("u1"), on=((817500, 30, 0, 8142000, 0, -30), "EPSG:32760"))
    grid = read_header(str(fiji)).grid
    clip_raster(str(world), grid, str(tmp_path / "copy.tif"))
    for path in (world, tmp_path / "copy.tif"):
        people = PopulationGrid(str(path), grid)
        assert [cells.columns < 10 for cells in people.cells_under(grid.window)] == [True, True]
        assert people.read(grid.window).counts.sum() == pytest.approx(4800**2 / (1066 * 1107), rel=0.01)


def cut_up(zone, random):
    """The zone's rows in strips, each with all its attributes."""
    left = 0 if zone is WEST else 80
    edges = [0, *sorted(random.choice(np.arange(1, 160), random.integers(1, 5), replace=False).tolist()), 160]
    return [(box(top, bottom, left, left + 80), zone[1]) for top, bottom in zip(edges, edges[1:])]


@pytest.mark.parametrize("seed", range(5))
def test_no_figure_changes_with_parts_order_or_projection(tmp_path, seed):
    random = np.random.default_rng(seed)
    whole, log = grown(tmp_path, zones=write_features(tmp_path / "whole.geojson", [WEST, EAST]), **BY_NAME)
    assert as_read(log, "whole") == "zones: 2; 30,000 people in 1985; 80,000 people in 2015" and not log.warnings
    rows = [*cut_up(WEST, random), *cut_up(EAST, random), *[EAST] * (seed % 2)]
    parts = write_features(tmp_path / "parts.geojson", [rows[index] for index in random.permutation(len(rows))])
    crs = ["EPSG:4326", "EPSG:3857", "ESRI:54009", "EPSG:32618", "EPSG:5070"][seed]
    gdal.VectorTranslate(str(tmp_path / "moved.gpkg"), str(parts), format="GPKG", dstSRS=crs)
    cut, log = grown(tmp_path, zones=tmp_path / "moved.gpkg", **BY_NAME)
    assert log.warned("several rows")
    expected = {(row["zone"], row["year"]): pytest.approx(row) for row in whole.rows}
    assert {(row["zone"], row["year"]): row for row in cut.rows} == expected


def test_rows_of_one_name_with_their_own_people_stay_apart(tmp_path):
    zones = write_features(tmp_path / "z.geojson", [WEST, (EAST[0], {**EAST[1], "name": "West"})])
    result, log = grown(tmp_path, zones=zones, **BY_NAME)
    assert result.m2_per_person == pytest.approx(BUILT_M2 / 80000, rel=1e-3) and log.warned("more than once")


def test_points_and_lines_are_no_zones(tmp_path):
    town = point(80, 80), {"name": "Town", "pop1985": 30000, "pop2015": 80000}
    border = {"type": "LineString", "coordinates": EAST[0]["coordinates"][0]}, {**EAST[1], "name": "Border"}
    result, log = grown(tmp_path, zones=write_features(tmp_path / "z.geojson", [town, WEST, border, EAST]), **BY_NAME)
    assert result.m2_per_person == pytest.approx(BUILT_M2 / 80000, rel=1e-3) and log.warned("are left out: 2")
    with pytest.raises(BuiltupError, match="has no polygon"):
        grown(tmp_path, zones=write_features(tmp_path / "p.geojson", [town]))


def test_a_shapefile_zipped_with_its_folder_on_a_mac(tmp_path):
    (tmp_path / "wards").mkdir()
    gdal.VectorTranslate(str(tmp_path / "wards/wards.shp"), str(write_features(tmp_path / "z.geojson", [WEST, EAST])))
    with zipfile.ZipFile(tmp_path / "wards.zip", "w") as archive:
        for file in (tmp_path / "wards").iterdir():
            archive.write(file, f"wards/{file.name}")
            archive.writestr(f"__MACOSX/wards/._{file.name}", b"\0\5\26\7")
    result, _ = grown(tmp_path, zones=tmp_path / "wards.zip", **BY_NAME)
    assert result.m2_per_person == pytest.approx(BUILT_M2 / 80000, rel=1e-3)
