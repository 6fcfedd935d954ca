import math

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, measure_form, measure_growth
from files import PIXEL_HA, UTM, box, read, read_features, write, write_features
from osgeo import gdal

GRIDS = {
    "30 m": (UTM, (30, 30)),
    "oblong": (((500000, 15, 0, 4000000, 0, -40), "EPSG:32617"), (40, 15)),
    "degrees at 60 north": (((10, 0.0003, 0, 60.05, 0, -0.0003), "EPSG:4326"), (33.42, 16.74)),
    "Mercator at 60 north": (((0, 60, 0, 8_410_000, 0, -60), "EPSG:3857"), (29.95, 30)),
    "feet, from the south": (((2_000_000, 100, 0, 700_000, 0, 100), "EPSG:2264"), (30.48, 30.48)),
}


def rings(folder, radii, grid="30 m"):
    """Write a round town, from its radius in metres by year."""
    on, sides = GRIDS[grid]
    distances = np.hypot(*np.meshgrid(*(np.arange(-5000, 5000, side) for side in sides), indexing="ij"))
    years = np.select([distances < radius for radius in radii.values()], list(radii))
    return write(folder / "years.tif", years.astype(np.uint16), on=on)


def hectares(radius):
    return math.pi * radius**2 / 10_000


@pytest.mark.parametrize("grid", GRIDS)
def test_a_round_town_has_its_figures_on_any_grid(tmp_path, grid):
    result = measure_form(rings(tmp_path, {2000: 2000, 2020: 3000}, grid), tmp_path / "form.tif")
    assert result.extent_ha == pytest.approx(hectares(3100), rel=0.015) and not result.warnings
    assert result.infill_ha == pytest.approx(hectares(2100) - hectares(2000), rel=0.16)
    assert result.infill_ha + result.extension_ha == pytest.approx(hectares(3000) - hectares(2000), rel=0.01)
    assert (result.leapfrog_ha, result.inclusion_ha) == (0, 0)
    assert (result.saturation, result.proximity, result.cohesion) == pytest.approx((0.94, 1, 1), abs=0.01)


def test_the_extents_the_zones_and_the_report(tmp_path):
    halves = [(box(0, 334, 0, 167), "West"), (box(0, 334, 167, 334), "East")]
    result = measure_form(
        rings(tmp_path, {1990: 1000, 2005: 2000, 2020: 3000}),
        tmp_path / "form.tif",
        report=tmp_path / "r.html",
        urban_extent=tmp_path / "extent.gpkg",
        zones=write_features(tmp_path / "z.geojson", halves),
        zone_field="class",
    )
    areas = {fields["year"]: shape.Area() / 10_000 for shape, fields in read_features(tmp_path / "extent.gpkg")}
    assert areas == pytest.approx({1990: hectares(1090), 2005: hectares(2090), 2020: hectares(3090)}, rel=0.015)
    overall = {row["zone"]: row["extension_ha"] for row in result.rows if (row["since"], row["year"]) == (1990, 2020)}
    assert overall["West"] + overall["East"] == pytest.approx(result.extension_ha)
    assert (read(result) == 3).sum() * PIXEL_HA == pytest.approx(result.extension_ha, rel=1e-4)
    assert "Atlas of Urban Expansion" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_no_growth_and_a_town_that_is_all_new(tmp_path):
    built = (read(rings(tmp_path, {2000: 2000})) > 0).astype(np.uint8)
    town = write(tmp_path / "town.tif", built)
    nothing = write(tmp_path / "nothing.tif", 0 * built)
    same = measure_growth([town, town], tmp_path / "same.tif", years="1990,2020").output
    still = measure_form(same, tmp_path / "a.tif", report=tmp_path / "a.html")
    assert (still.infill_ha, still.extension_ha, still.leapfrog_ha) == (0, 0, 0)
    grown = measure_growth([nothing, town], tmp_path / "grown.tif", years="1990,2020").output
    new = measure_form(grown, tmp_path / "b.tif", report=tmp_path / "b.html")
    assert new.leapfrog_ha == pytest.approx(hectares(2000), rel=0.01)


def test_one_map_has_a_shape_and_no_growth(tmp_path):
    mapped = write(tmp_path / "map.tif", (read(rings(tmp_path, {2000: 2000})) > 0).astype(np.uint8))
    result = measure_form(mapped, tmp_path / "form.tif", tmp_path / "t.csv", tmp_path / "r.html")
    assert result.infill_ha is None and result.extent_ha == pytest.approx(hectares(2090), rel=0.01)


def test_the_most_years(tmp_path):
    result = measure_form(rings(tmp_path, {1921 + n: 1010 + 20 * n for n in range(100)}), tmp_path / "form.tif")
    assert len(result.rows) == 101 and result.extent_ha == pytest.approx(hectares(3080), rel=0.01)


def test_a_city_that_runs_off_the_map_is_warned_of(tmp_path):
    (warning,) = measure_form(rings(tmp_path, {2000: 2000, 2020: 5500}), tmp_path / "form.tif").warnings
    assert "runs off the map" in warning


def test_what_cannot_be_measured_is_refused(tmp_path):
    huge = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "huge.tif"), 7000, 7000, 1, options=["SPARSE_OK=YES"])
    del huge
    house = np.zeros((99, 99), np.uint8)
    house[50, 50] = 1
    cases = {
        "limit of 36,000,000": (tmp_path / "huge.tif", {}),
        "no town": (write(tmp_path / "house.tif", house), {}),
        "no coordinate system": (write(tmp_path / "plain.tif", house, on=None), {}),
        "CENTRE": (rings(tmp_path, {2000: 2000, 2020: 3000}), {"centre": (0, 0)}),
    }
    for cause, (path, options) in cases.items():
        with pytest.raises(BuiltupError, match=cause):
            measure_form(path, tmp_path / "form.tif", **options)
    assert not (tmp_path / "form.tif").exists()


def test_a_first_year_without_a_town_is_warned_of(tmp_path):
    result = measure_form(rings(tmp_path, {1990: 50, 2005: 1000, 2020: 2000}), tmp_path / "form.tif")
    assert result.infill_ha == 0 and "no town yet in 1990," in result.warnings[0]


@pytest.mark.parametrize(("other_town", "share"), [(0, 1), (1, 0.6)])
def test_people_are_divided_by_the_extent_with_a_warning_if_they_may_live_elsewhere(tmp_path, other_town, share):
    town = np.zeros((200, 400), np.uint8)
    town[50:110, 50:110] = 1
    town[50:110, 300:340] = other_town
    result = measure_form(write(tmp_path / "map.tif", town, nodata=255), tmp_path / "form.tif", populations="30000")
    assert result.rows[0]["people_per_extent_ha"] == pytest.approx(30_000 / result.extent_ha)
    assert result.rows[0]["share_in_extent"] == pytest.approx(share)
    assert any("outside the urban extent" in text for text in result.warnings) == bool(other_town)


def test_a_map_of_doubt_is_not_taken_for_a_town_in_silence(tmp_path):
    path = write(tmp_path / "doubtful.tif", np.pad(np.ones((60, 60), np.uint8), 50), nodata=255)
    gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("BUILTUP_KIND", "doubt")
    assert "doubtful or bare land" in measure_form(path, tmp_path / "form.tif").warnings[0]
