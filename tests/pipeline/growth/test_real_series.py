"""Snow, renewal, infill and gaps through the whole job: on real series, and on a made town."""

import numpy as np
import pytest
from builtup.pipeline import Tiling, map_builtup, map_city, map_timeline, measure_growth
from builtup.pipeline.city.contents import contents_of
from files import PIXEL_HA, read, write
from landscape import ROLES, TOWN, cover, reflectance
from town import rows_of

SITE = np.s_[25:65, 35:70]


def said(result, words):
    return any(words in text for text in result.warnings)


def series(folder, bands_by_year, dates=2):
    return [
        write(folder / f"{year}-0{month + 4}-01.tif", bands(year + month).astype("f4"), ROLES, nodata=np.nan)
        for year, bands in bands_by_year.items()
        for month in range(dates)
    ]


def showing(classes, hidden=None):
    return lambda seed: reflectance(classes, seed=seed) * (1 if hidden is None else np.where(hidden, np.nan, 1))


@pytest.fixture
def jiamusi(data):
    folder = data / "scenes/jiamusi/j1"
    return lambda *days: [folder / f"{day}.tif" for day in days], read(folder / "labels.tif") == 1


def test_snow_and_an_unreadable_date_do_not_shrink_a_real_town(jiamusi, tmp_path):
    images, town = jiamusi
    days = "2015-01-02", "2015-12-04", "2015-11-02", "2015-09-08", "2016-08-09", "2016-10-12"
    result = map_timeline(images(*days), tmp_path / "all.tif")
    assert (read(result) == read(map_timeline(images(*days[3:]), tmp_path / "good.tif"))).mean() > 0.999
    assert said(result, "snow hides the town: 2015-01-02, 2015-12-04.") and said(result, "low sun: 2015-11-02.")
    assert (read(result)[town] == 2015).mean() > 0.9


def test_auto_and_a_study_of_one_year_leave_the_snow_out_too(jiamusi, tmp_path):
    images, town = jiamusi
    first, *more = images("2015-01-02", "2015-12-04", "2015-09-08")
    for result in (map_builtup(first, tmp_path / "a.tif", more_images=more), map_city(tmp_path, images=[first, *more])):
        assert (read(result)[town] == 1).mean() > 0.9 and said(result, "left out, as snow")
        assert not said(result, "looks like snow") and not said(result, "unlike what")


def test_snow_alone_is_used_with_a_warning(jiamusi, tmp_path):
    images, _ = jiamusi
    assert said(map_builtup(*images("2016-01-05"), tmp_path / "a.tif"), "% of the image looks like snow")
    assert said(
        map_timeline(images("2015-01-02", "2016-08-09"), tmp_path / "b.tif"), "Snow lies on the town on 2015-01-02"
    )


@pytest.mark.parametrize(("dates", "cleared"), [(1, [2000]), (2, [2000]), (2, [1995, 2000, 2005, 2010, 2015])])
def test_town_that_is_cleared_and_rebuilt_keeps_its_first_year(tmp_path, dates, cleared):
    without = cover()
    without[SITE] = without[115, 5]
    years = {1990: showing(cover()), **dict.fromkeys(cleared, showing(without)), 2020: showing(cover())}
    result = map_timeline(series(tmp_path, years, dates), tmp_path / "y.tif")
    assert (read(result)[SITE] == 1990).mean() > 0.95 and result.rows[1]["lost_ha"] == 0


def test_town_that_is_built_cleared_and_rebuilt_keeps_the_year_of_its_first_building(tmp_path):
    without = cover()
    without[SITE] = without[115, 5]
    years = {year: showing(without if year in (1990, 2005, 2010) else cover()) for year in range(1990, 2025, 5)}
    assert (read(map_timeline(series(tmp_path, years), tmp_path / "y.tif"))[SITE] == 1995).mean() > 0.9


def test_the_seasons_of_one_year_are_not_renewal_or_growth(data, tmp_path):
    images = sorted(data.glob("corpus/rome/2*.tif"))
    dates = [f"{year}{path.stem[4:]}" for year, path in enumerate(images, 2005)]
    assert (read(map_timeline(images, tmp_path / "y.tif", dates=dates)) > 2005).mean() < 0.01


def test_plots_that_are_built_one_by_one_get_their_own_years(tmp_path):
    built = np.kron(np.random.default_rng(0).choice(range(2002, 2012, 2), (15, 20)), np.ones((2, 2), int))
    years = {}
    for year in range(2000, 2012, 2):
        classes = cover()
        classes[80:110, 100:140][built <= year] = TOWN
        years[year] = showing(classes)
    assert (read(map_timeline(series(tmp_path, years), tmp_path / "y.tif"))[80:110, 100:140] == built).mean() > 0.85


@pytest.mark.parametrize("striped", [2000, 2020])
def test_stripes_do_not_shrink_the_town_whatever_the_tiles(tmp_path, striped):
    rows, columns = np.indices(cover().shape)
    gaps = (rows + columns // 7) % 32 < 12
    grown = cover()
    grown[80:110, 100:140] = TOWN
    years = {
        year: showing(classes, gaps if year == striped else None) for year, classes in ((2000, cover()), (2020, grown))
    }
    images = series(tmp_path, years)
    result = map_timeline(images, tmp_path / "y.tif", doubt=tmp_path / "d.tif")
    assert [row["builtup_ha"] / PIXEL_HA for row in result.rows] == pytest.approx([3500, 4700], rel=0.06)
    assert said(result, "narrow gaps") and result.left_out_ha == 0
    assert read(tmp_path / "d.tif")[gaps & (read(result) == 2020)].all()
    assert (read(map_timeline(images, tmp_path / "t.tif", tiling=Tiling(24, 40))) == read(result)).all()


def test_what_a_wide_hole_leaves_out_is_said_with_every_total(tmp_path):
    hole = np.zeros(cover().shape, bool)
    hole[10:80, 20:60] = True
    images = series(tmp_path, {2000: showing(cover(), hole), 2020: showing(cover())})
    result = map_city(tmp_path / "city", images=images)
    assert result.left_out_ha == pytest.approx(1500 * PIXEL_HA, rel=0.06)
    words = f"leave out {result.left_out_ha:.0f} ha"
    assert (
        said(result, words)
        and words in (tmp_path / "city/report.html").read_text(encoding="utf-8").partition('cards">')[0]
    )
    assert float(rows_of(result.table)[1]["left_out_ha"]) == pytest.approx(result.left_out_ha)
    assert contents_of(result.output).figures[-1].endswith(f"unknown: {result.left_out_ha:.0f} ha")
    assert measure_growth(result.output, tmp_path / "again.tif").left_out_ha == pytest.approx(result.left_out_ha)
