import numpy as np
import pytest
from builtup.pipeline import map_city, update_study
from builtup.pipeline.city.second_opinion import year_to_check
from files import UTM, Listener, box, read, write_features
from landscape import TOWN, cover
from stac_server import cog


def add_land_cover(server, year, classes):
    on = (UTM[0][0], 10, 0, UTM[0][3], 0, -10), UTM[1]
    href = server.hold("data", cog(classes.repeat(3, 0).repeat(3, 1).astype("u1"), on))
    period = {"start_datetime": f"{year}-01-01T00:00:00Z", "end_datetime": f"{year + 1}-01-01T00:00:00Z"}
    item = {"id": f"17S-{year}", "collection": "io-lulc-annual-v02", "assets": {"data": {"href": href}}}
    server.items.append({**item, "properties": {"datetime": None, **period}})


@pytest.fixture
def city(server, tmp_path):
    server.add("2020-05-01")
    area = write_features(tmp_path / "area.geojson", [(box(0, 120, 0, 160), 1)])
    return lambda **more: map_city(tmp_path / "city", 2020, area=area, catalogue=server.root, **more)


@pytest.mark.parametrize(("years", "year"), [([2000, 2014], None), ([2015, 2026], 2015), ([2010, 2020, 2025], 2025)])
def test_the_last_year_near_the_other_map_is_checked(years, year):
    assert year_to_check(years) == year


def test_the_nearest_map_is_compared_without_its_clouds_and_kept(city, server, tmp_path):
    rows = np.indices(cover().shape)[0]
    theirs = np.roll(cover() == TOWN, 25, 1)
    add_land_cover(server, 2018, np.full(rows.shape, 7))
    add_land_cover(server, 2021, np.where(rows < 30, 10, np.where(theirs, 7, 5)))
    result = city()
    ours = (read(result) == 1)[30:]
    assert result.agreement_f1 == pytest.approx(2 * (ours & theirs[30:]).sum() / (ours.sum() + theirs[30:].sum()), 1e-3)
    assert all(any(words in text for text in result.warnings) for words in ("agrees poorly", "covers only 75%"))
    server.requests.clear()
    assert update_study(tmp_path / "city").agreement_f1 == result.agreement_f1 and not server.requests
    assert "Only Impact Observatory" in (tmp_path / "city/report.html").read_text(encoding="utf-8")


def test_a_study_goes_on_without_it(city, server):
    add_land_cover(server, 2020, np.full(cover().shape, 7))
    server.fail("data.tif", 503)
    log = Listener()
    assert city(monitor=log).agreement_f1 is None and log.said("cannot be had (HTTP 503)")
    assert len(server.asked("data.tif")) == 3 and not log.warned("Impact")
    assert city(cross_check=False).agreement_f1 is None and len(server.asked("data.tif")) == 3
