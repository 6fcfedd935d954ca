import csv
import os

import numpy as np
import pytest
from builtup.geodata.catalogue.items import Archive, parse
from builtup.pipeline import BuiltupError, make_composite
from files import CLEAR, CLOUD, UTM, box, metadata, read, write_features
from landscape import reflectance
from stac_server import footprint

COLUMNS = np.arange(160)


def dates(result):
    return [metadata(path)["BUILTUP_DATE"] for path in result.images]


def test_a_stack_is_the_areas_reflectance_without_its_clouds(server, download):
    server.add("2020-06-01", quality=np.where(COLUMNS < 50, CLOUD, CLEAR))
    (stack,) = download().images
    np.testing.assert_allclose(read(stack), np.where(COLUMNS < 50, np.nan, reflectance())[:, 10:110, 20:150], atol=5e-5)
    assert {"BUILTUP_SENSOR": "oli", "BUILTUP_CLOUDS": "masked"}.items() <= metadata(stack).items()


def test_the_clouds_over_the_area_decide_and_the_table_says_so(server, download, tmp_path):
    server.add("2020-06-01", quality=CLOUD, **{"eo:cloud_cover": 0})
    server.add("2020-06-17", quality=np.where(COLUMNS < 85, CLOUD, CLEAR), **{"eo:cloud_cover": 1})
    server.add("2020-07-03", quality=np.where(COLUMNS < 20, CLOUD, CLEAR), **{"eo:cloud_cover": 55})
    server.add("2020-07-19", **{"eo:cloud_cover": 70})
    server.add("2020-12-05")
    assert dates(download(per_year=1, months="5-9", table=tmp_path / "table.csv")) == ["2020-07-03"]
    rows = list(csv.DictReader((tmp_path / "table.csv").read_text().splitlines()))
    assert [row["chosen"] for row in rows] == ["no", "no", "yes", "no", "no"]
    assert [float(row["area_clear_percent"]) for row in rows[:3]] == pytest.approx([0, 50, 100], abs=2)
    for row, words in zip(rows, ("cloudy over the area", "others", "clearest", "MAX_CLOUD", "another month")):
        assert words in row["reason"]


def test_each_year_gets_its_scenes_spread_over_the_seasons(server, download):
    for date in ("2019-08-01", "2020-01-10", "2020-01-18", "2020-01-26", "2020-05-20", "2020-05-28", "2020-10-01"):
        server.add(date)
    assert [date[:7] for date in dates(download("2019", per_year=3))] == ["2019-08", "2020-01", "2020-05", "2020-10"]


@pytest.mark.parametrize("drawback", [{"landsat:collection_category": "T2"}, {"platform": "landsat-7"}])
def test_tier_1_and_scenes_without_gaps_come_first(server, download, drawback):
    server.add("2020-06-01", **drawback)
    server.add("2020-06-09", quality=np.where(COLUMNS < 30, CLOUD, CLEAR))
    assert dates(download(per_year=1)) == ["2020-06-09"]
    assert len(download(per_year=2).images) == 2


def test_an_area_across_two_scenes_gets_both(server, download, tmp_path):
    east = (UTM[0][0] + 30 * 110, *UTM[0][1:]), UTM[1]
    for month in (3, 6, 9):
        server.add(f"2020-0{month}-01", reflectance()[..., :120])
        server.add(f"2020-0{month}-08", reflectance()[..., 110:], on=east)
    result = download(per_year=2)
    assert sorted(date[-2:] for date in dates(result)) == ["01", "01", "08", "08"]
    mosaic = read(make_composite(result.images, tmp_path / "mosaic.tif"))
    np.testing.assert_allclose(mosaic, reflectance()[:, 10:110, 20:150], atol=5e-5)


def test_only_the_areas_blocks_are_fetched_and_the_log_says_how_much(server, download, log):
    server.add("2020-06-01", np.random.default_rng(0).uniform(0.05, 0.3, (6, 1024, 1024)))
    download()
    assert server.sent < 0.08 * sum(map(len, server.files.values()))
    assert log.said("Scenes to fetch: 1, about 0.4 MB")
    assert log.shares == sorted(log.shares) and log.shares[-1] == pytest.approx(1)


def test_a_second_run_fetches_only_what_is_missing_cut_short_or_of_another_area(server, download, tmp_path):
    for date in ("2020-02-01", "2020-06-01", "2020-10-01"):
        server.add(date)
    gone, cut, kept = download().images
    server.requests.clear()
    assert download().image_count == 3
    assert not server.asked("/files/")
    os.remove(gone)
    os.truncate(cut, os.path.getsize(cut) // 2)
    assert all((read(path) == read(kept)).all() for path in download().images)
    assert {path.split("/")[2] for path, *_ in server.asked("/files/")} == {"0", "1"}
    larger = write_features(tmp_path / "larger.json", [(box(0, 120, 0, 160), 1)])
    assert [read(path).shape for path in download(area=larger).images] == [(6, 120, 160)] * 3


def test_an_area_across_the_antimeridian(server, download):
    server.add("2020-06-01", on=((817500, 30, 0, -1859000, 0, -30), "EPSG:32660"))
    (stack,) = download(area=None, extent=(179.99, -16.815, -179.99, -16.8)).images
    assert read(stack).shape[2] == pytest.approx(0.02 * 111_320 * np.cos(np.radians(16.8)) / 30, abs=3)
    boxes = sorted(body["bbox"][::2] for *_, body in server.asked("search"))
    assert boxes == [[-180, -179.99], [179.99, 180]]


def test_a_footprint_that_lies_is_found_out(server, download):
    far = server.add("2020-06-01", on=((200000, 30, 0, 2000000, 0, -30), "EPSG:32650"))
    far["geometry"] = server.add("2020-07-01")["geometry"]
    assert download().rows[0]["reason"] == "it misses the area"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"start": "2021"}, "START is after END"),
        ({"start": "June"}, "START holds 'June'"),
        ({"months": "0-3"}, "MONTHS"),
        ({"extent": (1, 2, 3, 4)}, "either an AREA or an EXTENT"),
        ({"area": None, "extent": (0, 40, 9, 49)}, "past the limit"),
        ({"area": None, "extent": (500000, 4000000, 501000, 4001000)}, "cannot be placed"),
        ({"catalogue": "file:///catalogue"}, "plain http"),
    ],
)
def test_mistakes_are_refused_before_any_request(server, download, options, words):
    with pytest.raises(BuiltupError, match=words):
        download(**options)
    assert not server.requests


def test_no_scenes_and_no_clear_ones_are_told_apart(server, download):
    with pytest.raises(BuiltupError, match="no Landsat scene of the area for 2020-01-01 - 2020-12-31"):
        download()
    server.add("2019-06-01", quality=CLOUD)
    with pytest.raises(BuiltupError, match="1 x it is cloudy over the area"):
        download("2019")


def test_a_low_sun_is_known_from_its_zenith_too(server, download):
    server.add("2020-06-01", **{"s2:mean_solar_zenith": 75})
    server.add("2020-07-01", **{"s2:mean_solar_zenith": 40, "eo:cloud_cover": 30})
    assert [row["reason"].endswith("a low sun") for row in download(per_year=1).rows] == [True, False]


def edition(server, made, columns=(0, 160)):
    """Add an edition of one tile at one instant, whose data lies between the `columns`."""
    inside = (COLUMNS >= columns[0]) & (COLUMNS < columns[1])
    properties = {"s2:mgrs_tile": "17SNV", "s2:generation_time": made}
    item = server.add("2020-06-01", np.where(inside, reflectance(), np.nan), name=f"made_{made}", **properties)
    left = UTM[0][0] + 30 * columns[0]
    item["geometry"] = footprint((120, columns[1] - columns[0]), ((left, *UTM[0][1:]), UTM[1]))
    return item


def names(result):
    return [metadata(path)["BUILTUP_SOURCE"] for path in result.images]


def test_both_halves_of_a_split_tile_are_fetched_and_their_older_editions_are_not(server, download):
    for made, columns in {"2020a": (0, 90), "2020b": (80, 160), "2024a": (0, 90), "2024b": (80, 160)}.items():
        edition(server, made, columns=columns)
    assert names(download()) == ["made_2024a", "made_2024b"]


@pytest.mark.parametrize("lost", ["red", "qa_pixel"])
def test_an_older_edition_stands_in_for_one_whose_files_are_missing(server, download, lost):
    edition(server, "2020"), edition(server, "2024")
    del server.files[f"/files/1/{lost}.tif"]
    assert names(download()) == names(download()) == ["made_2020"]


@pytest.mark.parametrize(
    ("platform", "keys"),
    [
        ("landsat-8", "SR_B2 SR_B3 SR_B4 SR_B5 SR_B6 SR_B7"),
        ("landsat-5", "SR_B1.TIF SR_B2.TIF SR_B3.TIF SR_B4.TIF SR_B5.TIF SR_B7.TIF"),
    ],
)
def test_assets_may_have_the_names_of_usgss_files(server, download, platform, keys):
    item = server.add("2020-06-01", platform=platform)
    item["assets"] = dict(zip([*keys.split(), "QA_PIXEL"], item["assets"].values()))
    for _ in range(2):  # the second time from the stored search
        np.testing.assert_allclose(read(download().images[0]), reflectance()[:, 10:110, 20:150], atol=5e-5)


def test_the_finest_of_sentinel2s_assets_is_taken():
    keys = [
        "B02_60m",
        "B02_10m",
        "B02_20m",
        "B03_10m",
        "B04_10m",
        "B08_10m",
        "B11_60m",
        "B11_20m",
        "B12_20m",
        "SCL_20m",
    ]
    assets = {key: {"href": f"https://example.org/{key}"} for key in keys}
    feature = {"id": "a", "properties": {"datetime": "2022-08-17"}, "assets": assets}
    item = parse(feature, Archive.SENTINEL2, "https://example.org")
    assert (item.flaw, item.files["blue"][-3:], item.files["swir1"][-3:]) == ("", "10m", "20m")
    del assets["B03_10m"]
    assert "no green band among its assets: b02 b04" in parse(feature, Archive.SENTINEL2, "https://example.org").flaw
