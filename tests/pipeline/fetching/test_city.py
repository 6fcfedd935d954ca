import numpy as np
import pytest
from builtup.pipeline import BuiltupError, map_city
from files import CLOUD, PIXEL_HA, read
from landscape import TOWN, cover, reflectance

NEW = np.s_[72:98, 83:117]  # on the area's grid, without the edges


def grown():
    classes = cover()
    classes[80:110, 100:140] = TOWN
    return reflectance(classes)


@pytest.fixture
def city(server, area, tmp_path, log):
    return lambda years, **more: map_city(
        tmp_path / "city", years, area=area, catalogue=server.root, monitor=log, **more
    )


def test_two_years_give_growth_with_everything_in_the_folder(server, city, tmp_path, log):
    for month in (3, 6, 9):
        server.add(f"2000-0{month}-01", platform="landsat-5")
        server.add(f"2020-0{month}-01", grown())
    result = city("2020, 2000", populations="1500,1000")
    assert (read(result)[NEW] == 2020).mean() > 0.95 and read(result)[30, 40] == 2000
    assert result.new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1)
    assert result.m2_per_person == pytest.approx(result.builtup_ha * 10_000 / 1500)
    names = ["areas.csv", "builtup_2000.tif", "builtup_2020.tif", "first_built_up.tif", "images", "report.html"]
    assert sorted(path.name for path in (tmp_path / "city").iterdir()) == names
    assert "builtup:city" in (tmp_path / "city/report.html").read_text()
    assert not result.warnings and log.shares == sorted(log.shares)
    assert len(server.asked("search")) == 2


def test_a_cloudy_year_borrows_and_the_report_says_so(server, city, tmp_path):
    for date in ("2000-05-01", "2000-08-01"):
        server.add(date)
    server.add("2020-06-01", quality=CLOUD)
    for date in ("2019-01-05", "2019-11-01", "2021-02-01", "2021-12-20"):
        server.add(date, grown())
    assert (read(city("2000,2020"))[NEW] == 2020).mean() > 0.95
    assert (
        "2020 has too little clear imagery, and borrows 2019-11-01, 2021-02-01;"
        in (tmp_path / "city/report.html").read_text()
    )


def test_one_year_gives_one_map(server, city, tmp_path):
    for date in ("2020-05-01", "2020-08-01"):
        server.add(date)
    result = city(2020)
    assert result.output == str(tmp_path / "city/builtup_2020.tif")
    assert (read(result) == (cover() == TOWN)[10:110, 20:150]).mean() > 0.97
    assert result.builtup_ha == pytest.approx(np.sum(read(result) == 1) * PIXEL_HA, rel=1e-3)
    assert (tmp_path / "city/areas.csv").read_text().count("\n") == 2


def test_a_year_that_nothing_shows_is_named(server, city):
    server.add("2020-05-01")
    with pytest.raises(BuiltupError, match="no Landsat scene of the area for 1990"):
        city("1990,2020")


@pytest.mark.parametrize(
    ("years", "more", "words"),
    [("1970,2020", {}, "YEARS"), ("then", {}, "YEARS"), ("2000,2020", {"populations": "5"}, "POPULATIONS")],
)
def test_mistakes_are_found_before_the_download(server, city, years, more, words):
    with pytest.raises(BuiltupError, match=words):
        city(years, **more)
    assert not server.requests
