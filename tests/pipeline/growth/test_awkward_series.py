"""Series at the ends of their range, and with one awkward year."""

import json
import re

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, map_timeline, measure_growth
from files import PIXEL_HA, UTM, box, metadata, read, write, write_features
from landscape import FOREST, ROLES, TOWN, WATER, cover, reflectance

DISTRICT = np.s_[80:110, 100:140]
ITS_CORE = np.s_[83:107, 103:137]


def land(district=FOREST):
    classes = cover()
    classes[DISTRICT] = district
    return reflectance(classes)


def hidden(bands):
    bands[:, 76:114, 96:144] = np.nan
    return bands


@pytest.fixture
def timeline(tmp_path):
    """It takes pairs of a year and bands."""

    def timeline(series, **options):
        random = np.random.default_rng(0)
        images = []
        for number, (_, bands) in enumerate(series):
            noisy = bands * random.uniform(0.9, 1.1) + random.normal(0, 0.002, bands.shape)
            images.append(write(tmp_path / f"{number}.tif", np.float32(noisy), ROLES))
        dates = [year for year, _ in series]
        return map_timeline(images, tmp_path / "years.tif", dates=dates, output_folder=tmp_path / "maps", **options)

    return timeline


def said(result, pattern):
    return [found for text in result.warnings if (found := re.search(pattern, text))]


def test_a_town_that_is_all_new_is_found(timeline):
    result = timeline([(1990, reflectance(np.full((90, 90), FOREST))), (2020, reflectance(np.full((90, 90), TOWN)))])
    assert (read(result) == 2020).mean() > 0.97


def test_with_no_growth_nothing_is_new_or_lost(timeline, tmp_path):
    result = timeline([(year, land()) for year in (1990, 1990, 2020, 2020)])
    assert result.new_ha == 0 and result.rows[-1]["lost_ha"] == 0
    assert not said(result, "doubtful|one date|shifted") and not (tmp_path / "years.lost.tif").exists()


def test_two_hundred_dates_give_the_right_year(timeline):
    crops = {kind: land(kind)[:, 40:, 80:] for kind in (FOREST, TOWN)}
    series = [(year, crops[TOWN if year >= 2013 else FOREST]) for year in range(1985, 2025) for _ in range(5)]
    assert (read(timeline(series))[43:67, 23:57] == 2013).all()


def test_land_that_the_first_year_does_not_show_is_neither_old_nor_new(timeline, tmp_path):
    result = timeline([(2000, hidden(land(TOWN))), (2010, land(TOWN)), (2020, land(TOWN))])
    assert (read(result)[ITS_CORE] == 65535).all() and result.new_ha < 1
    assert [set(read(tmp_path / f"maps/builtup_{year}.tif")[ITS_CORE].flat) for year in (2000, 2010)] == [{255}, {1}]
    (found,) = said(result, r"No image shows ([\d.]+)% of the built-up land in 2000")
    assert float(found[1]) == pytest.approx(100 * 1200 / (1200 + 3500), abs=2)


def test_earlier_dates_prove_land_that_a_year_does_not_show(timeline, tmp_path):
    timeline([(2000, land(TOWN)), (2010, hidden(land(TOWN))), (2020, land(TOWN))])
    assert (read(tmp_path / "maps/builtup_2010.tif")[ITS_CORE] == 1).all()


def test_one_odd_date_does_not_outvote_its_year(timeline):
    assert timeline([*[(1990, land())] * 3, (2020, land()), (2020, land()), (2020, land(TOWN))]).new_ha == 0


def test_a_shifted_date_is_moved_back_and_named(timeline):
    result = timeline([(1990, np.roll(land(), (3, -2), (1, 2))), (2020, land()), (2020, land())])
    assert result.new_ha < 1 and said(result, r"0\.tif \(1990\) is shifted .*rows: 3, columns: -2")


def test_a_flood_on_the_only_first_date_is_named_with_its_area(timeline):
    result = timeline([(1985, land(WATER)), (2020, land(TOWN)), (2020, land(TOWN))])
    (found,) = said(result, r"(\d+), rests on one date.* (\d+) ha of the changed")
    assert found[1] == "1985" and int(found[2]) == pytest.approx(1200 * PIXEL_HA, rel=0.1)


def test_snow_on_the_only_last_date_loses_no_town(timeline):
    snowy = land(TOWN)
    snowy[:, 80:110, 100:140] = np.reshape([0.8, 0.8, 0.8, 0.7, 0.1, 0.1], (6, 1, 1))
    result = timeline([*[(1990, land(TOWN))] * 2, (2020, snowy)])
    assert result.rows[-1]["lost_ha"] < 1 and (read(result)[ITS_CORE] == 1990).all()


@pytest.mark.parametrize("afterwards", [WATER, FOREST])
def test_a_town_that_comes_and_goes_counts_as_new_and_then_as_lost(timeline, tmp_path, afterwards):
    kinds = {1990: FOREST, 2000: TOWN, 2010: TOWN, 2020: afterwards}
    result = timeline([(year, land(kind)) for year, kind in kinds.items()] * 2, report=tmp_path / "report.html")
    assert [read(tmp_path / f"maps/builtup_{year}.tif")[ITS_CORE].mean() for year in kinds] == pytest.approx(
        [0, 1, 1, 0], abs=0.01
    )
    assert (read(result)[ITS_CORE] == 2000).all() and (
        read(tmp_path / "years.lost.tif")[ITS_CORE] == 2020
    ).mean() > 0.99
    assert result.rows[-1]["lost_ha"] == pytest.approx(1200 * PIXEL_HA, rel=0.1)
    assert "Lost again" in (tmp_path / "report.html").read_text()
    again = measure_growth([result.output], tmp_path / "again.tif")
    assert again.rows == result.rows and (read(tmp_path / "again.lost.tif") == read(tmp_path / "years.lost.tif")).all()
    (tmp_path / "years.lost.tif").unlink()
    assert said(measure_growth([result.output], tmp_path / "third.tif"), "years.lost.tif is not beside it")


def test_an_area_finds_what_the_whole_image_does(timeline, tmp_path):
    series = [(1990, land()), (2020, land(TOWN))]
    whole = read(timeline(series))
    area = write_features(tmp_path / "area.json", [(box(77, 95, 97, 111), "")])
    assert (read(timeline(series, area=area)) == whole[77:95, 97:111]).all() and (whole[77:95, 97:111] == 2020).any()


def test_the_order_of_fine_and_coarse_images_changes_nothing(tmp_path):
    ten_metres = ((UTM[0][0], 10, 0, UTM[0][3], 0, -10), UTM[1])
    coarse = write(tmp_path / "coarse.tif", land(), ROLES)
    fine = write(tmp_path / "fine.tif", land(TOWN).repeat(3, 1).repeat(3, 2), ROLES, on=ten_metres)
    one = read(map_timeline([coarse, fine], tmp_path / "one.tif", dates="1990,2020"))
    assert (read(map_timeline([fine, coarse], tmp_path / "other.tif", dates="2020,1990")) == one).all()
    assert (one[ITS_CORE] == 2020).all()


def test_images_of_ten_metres_alone_keep_their_grid(tmp_path):
    ten_metres = ((UTM[0][0], 10, 0, UTM[0][3], 0, -10), UTM[1])
    images = [
        write(tmp_path / f"{k}.tif", land(k).repeat(3, 1).repeat(3, 2), ROLES, on=ten_metres) for k in (FOREST, TOWN)
    ]
    result = map_timeline(images, tmp_path / "years.tif", dates="2016,2024")
    assert read(result).shape == (360, 480) and result.new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1)


def test_two_reported_years_within_one_stay_apart(timeline):
    result = timeline([(2020, land()), (2020.5, land(TOWN))])
    assert (read(result)[ITS_CORE] == 2020.5).all() and result.new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1)


def test_doubt_lies_where_the_town_thins_out_and_the_model_is_recorded(timeline, tmp_path):
    thinning = land() + np.clip((np.arange(160) - 100) / 60, 0, 1) * (land(TOWN) - land())
    result = timeline([(1990, land()), (2020, thinning)], doubt=tmp_path / "doubt.tif")
    doubt = read(tmp_path / "doubt.tif")
    assert doubt[ITS_CORE].any() and not doubt[25:65, 35:95].any() and not doubt[:12].any()
    assert json.loads(metadata(result.output)["BUILTUP_FITTED"])["growth_model"]["sha256"]


def test_maps_of_an_earlier_run_are_named_and_left(timeline, tmp_path):
    timeline([(1990, land()), (2020, land())])
    write(tmp_path / "maps/builtup_1975.tif", np.ones((2, 2), np.uint8))
    (found,) = said(timeline([(2000, land()), (2020, land())]), "earlier run.*: (.*)")
    assert found[1] == "builtup_1990.tif." and (tmp_path / "maps/builtup_1990.tif").exists()


@pytest.mark.parametrize("name", ["maps/builtup_1990.tif", "years.lost.tif"])
def test_a_file_of_the_users_is_never_replaced(timeline, tmp_path, name):
    (tmp_path / "maps").mkdir()
    (tmp_path / name).write_text("mine")
    with pytest.raises(BuiltupError, match="is in the way"):
        timeline([(1990, land()), (2020, land())])
    assert (tmp_path / name).read_text() == "mine"
