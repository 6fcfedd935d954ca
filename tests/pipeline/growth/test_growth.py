import csv
import math

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, Tiling, map_builtup, measure_growth
from files import PIXEL_HA, UTM, box, read, write, write_features, write_product
from landscape import TOWN, cover, reflectance


def rows_built(*counts):
    return [(np.arange(100)[:, None].repeat(100, 1) < count).astype(np.uint8) for count in counts]


def grow(folder, arrays, years=(2000, 2005, 2010), **options):
    maps = [write(folder / f"{index}.tif", array, nodata=255) for index, array in enumerate(arrays)]
    return measure_growth(maps, folder / "growth.tif", years=years and years[: len(maps)], **options)


def test_cloud_is_never_change(tmp_path):
    maps = np.array(rows_built(10, 15, 20))
    maps[0, 90:] = 255
    maps[1:, 90:] = 1
    result = grow(tmp_path, maps[[2, 0, 1]], [2010, 2000, 2005])
    assert (result.new_ha, result.annual_rate) == pytest.approx((1000 * PIXEL_HA, math.log(2) / 10), 1e-5)
    assert read(result)[[5, 12, 17, 50, 95], 0].tolist() == [2000, 2005, 2010, 0, 65535]
    assert [row["builtup_ha"] / PIXEL_HA for row in result.rows] == pytest.approx([1000, 1500, 2000], 1e-5)


def test_a_consistent_series_says_what_it_altered(tmp_path):
    plain, consistent = (grow(tmp_path, rows_built(20, 12, 30), consistent=flag) for flag in (False, True))
    assert [plain.rows[1][key] / PIXEL_HA for key in ("builtup_ha", "lost_ha", "altered_ha")] == pytest.approx(
        [1200, 800, 0], 1e-5
    )
    assert [consistent.rows[1][key] / PIXEL_HA for key in ("builtup_ha", "lost_ha", "altered_ha")] == pytest.approx(
        [2000, 0, 800], 1e-5
    )
    assert any("vanishes" in text for text in plain.warnings)


@pytest.mark.parametrize("tiling", [Tiling(), Tiling(13, 17)])
def test_new_land_is_infill_extension_or_leapfrog(tmp_path, tiling):
    before, after = rows_built(40, 42)
    before[15:20, 40:46] = 0
    after[80:84, 50:55] = 1
    row = grow(tmp_path, [before, after], tiling=tiling).rows[1]
    assert [row[f"{kind}_ha"] / PIXEL_HA for kind in ("infill", "extension", "leapfrog")] == pytest.approx(
        [30, 200, 20], 1e-5
    )


def test_overlapping_zones_each_get_their_figures_and_sdg_ratio(tmp_path):
    zones = [
        (box(0, 100, 0, 50), {"name": "=West<b>", "a": 100, "b": 400}),
        (box(0, 15, 0, 100), {"name": "North", "a": 5, "b": 5}),
    ]
    options = {
        "zones": write_features(tmp_path / "z.geojson", zones),
        "zone_field": "name",
        "population_fields": "a, b",
    }
    result = grow(
        tmp_path,
        rows_built(10, 20),
        populations="1000,2000",
        table=tmp_path / "t.csv",
        report=tmp_path / "r.html",
        **options,
    )
    with open(tmp_path / "t.csv", newline="") as file:
        last = {row["zone"]: row for row in csv.DictReader(file)}
    assert result.lcrpgr == pytest.approx(1)
    assert [float(last["'=West<b>"][key]) for key in ("new_ha", "lcrpgr")] == pytest.approx([500 * PIXEL_HA, 0.5], 1e-5)
    assert (float(last["North"]["annual_rate"]), last["North"]["lcrpgr"]) == (pytest.approx(math.log(1.5) / 5), "")
    page = (tmp_path / "r.html").read_text()
    assert "=West&lt;b&gt;" in page and "the linear rate of built-up land" in page and '<div class="map"' in page


def test_a_map_on_another_grid_is_aligned(tmp_path):
    before, after = rows_built(10, 20)
    finer = write(
        tmp_path / "b.tif", after.repeat(3, 0).repeat(3, 1)[:, 30:], on=((500300, 10, 0, 4000000, 0, -10), UTM[1])
    )
    result = measure_growth(
        [write(tmp_path / "a.tif", before), finer], tmp_path / "g.tif", years="2000-06-01,2010-07-01"
    )
    assert result.new_ha == pytest.approx(900 * PIXEL_HA, 1e-5)


def test_years_come_from_our_maps(tmp_path):
    grown = cover()
    grown[70:80, 30:100] = TOWN
    products = [
        write_product(tmp_path / date, reflectance(c), date=date)
        for date, c in (("2022-05-01", grown), ("2014-06-01", cover()))
    ]
    result = measure_growth(
        [map_builtup(each, each.with_name("m.tif"), "xu").output for each in products], tmp_path / "g.tif"
    )
    assert result.annual_rate == pytest.approx(math.log(1.2) / 8, 1e-4)


def test_growth_from_nothing_has_no_rate(tmp_path):
    assert grow(tmp_path, rows_built(0, 5)).annual_rate is None


@pytest.mark.parametrize(
    ("arrays", "years", "cause"),
    [
        (rows_built(1), [2000], "from 2 to 100 maps"),
        (rows_built(1, 2), None, "does not record its date"),
        (rows_built(1, 2), [2000], "1 values where 2"),
        (rows_built(1, 2), [99, 2], "YEARS is 99"),
        (rows_built(1, 2), [2000, 2000], "same year"),
        (rows_built(1, 2), [2000, "soon"], "'soon', which is not a number"),
        ([rows_built(1)[0], rows_built(1)[0] | 255], [2000, 2010], "overlap"),
    ],
)
def test_what_is_no_series_is_explained(tmp_path, arrays, years, cause):
    with pytest.raises(BuiltupError, match=cause):
        grow(tmp_path, arrays, years)
    assert not (tmp_path / "growth.tif").exists()


def test_a_distance_past_its_limit_is_warned_of(tmp_path):
    fine = ((500000, 10, 0, 4000000, 0, -10), UTM[1])
    maps = [write(tmp_path / f"{year}.tif", each, on=fine) for year, each in zip((2000, 2010), rows_built(10, 12))]
    assert "judged within 1501 m" in measure_growth(maps, tmp_path / "out.tif", distance=3000).warnings[0]


@pytest.mark.parametrize(("rows", "has_gaps"), [((20, 40, 30), False), ((20, 12, 18), True)])
def test_the_raster_gives_the_figures_of_the_maps_that_it_was_made_from(tmp_path, rows, has_gaps):
    first = grow(tmp_path, rows_built(*rows))
    again = measure_growth(first.output, tmp_path / "again.tif")
    assert again.rows[-1]["builtup_ha"] == pytest.approx(rows[-1] * 100 * PIXEL_HA, 1e-5)
    assert (again.new_ha, again.annual_rate) == pytest.approx((first.new_ha, first.annual_rate))
    assert any("comes back" in text for text in again.warnings) == has_gaps


def test_a_rate_over_years_that_the_raster_lacks_is_warned_of(tmp_path):
    raster = grow(tmp_path, rows_built(10, 15, 20)).output
    warnings = measure_growth(raster, tmp_path / "again.tif", years="2004,2010").warnings
    assert any("10 years apart, and the chosen years are 6 apart" in text for text in warnings)
