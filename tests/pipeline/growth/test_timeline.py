import math

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, Cancelled, Tiling, assess_accuracy, draw_sample, map_timeline, measure_growth
from files import PIXEL_HA, Listener, box, metadata, point, read, read_features, write, write_features
from landscape import FOREST, ROLES, TOWN, cover, reflectance

YEARS = [2000, 2000, 2005, 2005, 2010, 2010, 2015, 2015]
DISTRICTS = {2005: np.s_[80:110, 90:120], 2015: np.s_[15:50, 120:150]}
OLD_TOWN = np.s_[25:65, 35:95]
FIELDS = np.s_[:10]


def core(district):
    return tuple(slice(side.start + 3, side.stop - 3) for side in district)


@pytest.fixture(scope="module")
def images(tmp_path_factory):
    """Each date has its own light and haze. One is half cloud, one has gaps, and on one a field looks like town."""
    folder = tmp_path_factory.mktemp("series")
    random = np.random.default_rng(0)
    paths = []
    rows, columns = np.indices(cover().shape)
    for number, year in enumerate(YEARS):
        classes = cover()
        for built, district in DISTRICTS.items():
            classes[district] = TOWN if year >= built else FOREST
        classes[:10, :60] = TOWN if number == 4 else FOREST
        bands = reflectance(classes) * random.uniform(0.9, 1.1) + random.uniform(0, 0.01)
        bands += random.normal(0, 0.002, bands.shape)
        bands[:, {0: columns < 80, 2: rows > 60, 7: (rows + columns // 7) % 32 < 7}.get(number, rows < 0)] = np.nan
        date = {"DATE_ACQUIRED": f"{year}-0{number % 2 + 5}-01"}
        paths.append(write(folder / f"{9 - number}.tif", np.float32(bands), ROLES, metadata=date))
    return paths


def test_each_district_gets_its_year_and_nothing_else_is_new(tmp_path, images):
    result = map_timeline(images[::-1], tmp_path / "years.tif")
    years = read(result)
    for year, district in DISTRICTS.items():
        assert (years[core(district)] == year).mean() > 0.95
    assert (years[OLD_TOWN] == 2000).all()
    assert not years[FIELDS].any()
    assert years.max() == 2015
    assert result.new_ha == pytest.approx((30 * 30 + 35 * 30) * PIXEL_HA, rel=0.1)


def test_tiles_and_threads_change_nothing(tmp_path, images):
    whole = read(map_timeline(images, tmp_path / "a.tif"))
    assert (read(map_timeline(images, tmp_path / "b.tif", tiling=Tiling(48, 64, 3))) == whole).all()


def test_growth_finds_the_same_figures_in_the_yearly_maps(tmp_path, images):
    zones = write_features(tmp_path / "zones.json", [(box(0, 120, 0, 110), "west"), (box(0, 120, 110, 160), "east")])
    options = {"zones": zones, "zone_field": "class", "populations": "100,120,140,160"}
    ours = map_timeline(None, tmp_path / "a.tif", folder=images[0].parent, output_folder=tmp_path / "maps", **options)
    maps = sorted((tmp_path / "maps").glob("*.tif"))
    assert [path.name for path in maps] == [f"builtup_{year}.tif" for year in (2000, 2005, 2010, 2015)]
    theirs = measure_growth(maps, tmp_path / "b.tif", **options)
    assert ours.rows == theirs.rows
    assert (read(ours) == read(theirs)).all()


def test_years_between_are_evidence_without_being_reported(tmp_path, images):
    result = map_timeline(images, tmp_path / "years.tif", years="2000,2010")
    assert metadata(result.output)["BUILTUP_YEARS"] == "2000,2010"
    assert (read(result)[core(DISTRICTS[2005])] == 2010).mean() > 0.95
    assert not read(result)[core(DISTRICTS[2015])].any()


def test_land_that_is_seen_in_one_year_alone_is_no_data(tmp_path, images):
    result = map_timeline([images[0], images[6]], tmp_path / "years.tif")
    assert ((read(result) == 65535) == (np.arange(160) < 80)).all()
    assert any("50.0% of the mapped area" in text for text in result.warnings)


def test_the_report_shows_the_clear_dates_and_the_new_patches(tmp_path, images):
    map_timeline(images, tmp_path / "years.tif", report=tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text()
    for words in ("Clear dates", "1. New by 2015", "2. New by 2005", "2010-06-01", "builtup:timeline"):
        assert words in text


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"dates": "2000,2005"}, "DATES"),
        ({"dates": "2000,2001,2002,2003,2004,2005,2006,2007-13-40"}, "no date"),
        ({"dates": ["2000"] * 8}, "at least two years"),
        ({"years": "1990,2015"}, "cannot show 1990"),
    ],
)
def test_wrong_dates_and_years_are_refused(tmp_path, images, options, words):
    with pytest.raises(BuiltupError, match=words):
        map_timeline(images, tmp_path / "years.tif", **options)
    assert not list(tmp_path.iterdir())


def test_an_image_without_a_date_is_named(tmp_path, images):
    with pytest.raises(BuiltupError, match=r"undated\.tif does not record its date"):
        map_timeline([*images, write(tmp_path / "undated.tif", reflectance(), ROLES)], tmp_path / "years.tif")


def test_cancelling_leaves_no_file(tmp_path, images):
    with pytest.raises(Cancelled):
        map_timeline(images, tmp_path / "years.tif", monitor=Listener(cancel_at=0.6))
    assert not list(tmp_path.iterdir())


def test_the_two_land_rates_of_a_town_that_doubles(tmp_path):
    maps = [write(tmp_path / f"{rows}.tif", np.uint8(np.indices((100, 100))[0] < rows)) for rows in (20, 40)]
    result = measure_growth(maps, tmp_path / "years.tif", years="2000,2010", populations="1000,1500")
    assert result.lcrpgr == pytest.approx(math.log(2) / math.log(1.5), rel=1e-4)
    assert result.lcrpgr_2021 == pytest.approx(1 / math.log(1.5), rel=1e-4)
    assert result.m2_per_person == pytest.approx(4000 * PIXEL_HA * 10_000 / 1500, rel=1e-4)


def test_the_rare_new_land_gets_enough_points(tmp_path):
    years = np.zeros((200, 200), np.uint16)
    years[:60] = 2000
    years[60:62] = 2020
    points = read_features(draw_sample(write(tmp_path / "years.tif", years), tmp_path / "points.gpkg", count=300))
    strata = {code: [shape for shape, fields in points if fields["map_class"] == code] for code in (0, 1, 2)}
    assert len(points) == 300
    assert len(strata[2]) >= 30  # by its area it would get three
    for code, year in {0: 0, 1: 2000, 2: 2020}.items():
        assert {years[int((4000000 - shape.GetY()) // 30), 0] for shape in strata[code]} == {year}


def test_new_land_has_the_interval_of_olofssons_worked_example(tmp_path):
    """Tables 8 and 9 of Olofsson et al. (2014), at a hundredth of the size. Deforestation stands for new land.

    Their small stratum of forest gain has no such point, and is left out, which changes neither figure.
    """
    sizes = {2020: 2_000, 2000: 32_000, 0: 64_500}
    found = {2020: (66, 5, 4), 2000: (1, 153, 11), 0: (2, 9, 314)}
    years = np.repeat(np.uint16(list(sizes)), list(sizes.values())).reshape(-1, 250)
    labelled = [
        (point(*place), {"reference": int(label)})
        for year, counts in found.items()
        for place, label in zip(np.argwhere(years == year).tolist(), np.repeat([2, 1, 0], counts))
    ]
    reference = write_features(tmp_path / "points.json", labelled)
    report = tmp_path / "report.html"
    result = assess_accuracy(write(tmp_path / "years.tif", years), report, reference=reference)
    assert 100 * result.new_ha * 0.09 / PIXEL_HA == pytest.approx(21_158, abs=1)
    assert 100 * result.new_ha_ci * 0.09 / PIXEL_HA == pytest.approx(6_158, abs=1)
    wrong_about_new = 2_000 * 9 / 75 + 32_000 * 1 / 165 + 64_500 * 2 / 325
    assert result.adjusted_overall == pytest.approx(1 - wrong_about_new / 98_500)
    assert "Estimated new land" in report.read_text()
