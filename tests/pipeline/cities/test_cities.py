import json
import shutil
import threading
from types import SimpleNamespace

import numpy as np
import pytest
from builtup.geodata.vectors.features import load
from builtup.geodata.vectors.town_layers import lie_apart, read_towns
from builtup.pipeline import BuiltupError, Cancelled, map_cities, map_city, update_study
from builtup.pipeline.cities.comparison import gathered, row_of
from builtup.pipeline.cities.one_town import Outcome
from builtup.pipeline.cities.report import comparison_page
from files import Listener, box, point, read_features, write_features
from landscape import reflectance
from osgeo import ogr
from town import classes_in, hashes_in, polygons, rows_of

WEST = box(0, 120, 0, 100), {"name": "Santa Cruz", "pop2000": "4,000", "pop2020": "5,000"}
EAST = box(0, 120, 60, 160), {"name": "../=S\u00e3o: <b>Paulo", "pop2000": "1,000", "pop2020": "3,000"}
NOWHERE = box(9000, 9100, 0, 100), {"name": "Nowhere", "pop2000": None, "pop2020": None}


@pytest.fixture
def asked(server):
    for year in (2000, 2020):
        server.add(f"{year}-05-01", reflectance(classes_in(year), seed=year))
    return {"catalogue": server.root, "cross_check": False}


def towns_of(tmp_path, features, radius=None):
    return read_towns(load(write_features(tmp_path / "t.geojson", features)), "class", radius)


def test_each_town_gets_a_folder_of_its_own_in_any_order(tmp_path):
    names = ["Lima", "lima", "..", "CON", "a/b", "a:b", "\u6cf0\u5dde", "x" * 300, None]
    features = [(box(0, 9, left, left + 9), name) for left, name in enumerate(names)]
    folders = [town.folder_name for town in towns_of(tmp_path, [*features, features[0]])]
    assert len({name.casefold() for name in folders}) == 10 and "\u6cf0\u5dde" in folders and "CON" not in folders
    assert all(0 < len(name) < 50 and not set(name) & set("./:") for name in folders)
    assert [town.folder_name for town in towns_of(tmp_path, features[7::-1])] == folders[7::-1]


def test_a_point_becomes_a_circle_of_the_radius(tmp_path):
    (town,) = towns_of(tmp_path, [(point(60, 80), "A")], radius=2)
    assert ogr.CreateGeometryFromWkb(town.area.features[0].wkb).GetArea() == pytest.approx(np.pi * 2000**2, rel=0.005)
    with pytest.raises(BuiltupError, match="set RADIUS"):
        towns_of(tmp_path, [(point(60, 80), "A")])


def test_towns_are_those_of_city_and_a_second_run_does_only_what_is_missing(tmp_path, server, asked):
    areas = write_features(tmp_path / "t.geojson", [WEST, NOWHERE, EAST])
    options = {"population_fields": "pop2000,pop2020", **asked}
    result = map_cities(areas, tmp_path / "all", "2000,2020", **options)
    east = write_features(tmp_path / "east.geojson", [EAST])
    alone = map_city(tmp_path / "one", "2000,2020", area=east, populations="1000,3000", **asked)
    assert [row["status"] for row in result.rows] == ["done", "failed", "done"] and result.rows[1]["message"]
    for key in ("new_ha", "builtup_ha", "lcrpgr_2021", "extent_ha", "image_count"):
        assert result.rows[2][key] == getattr(alone, key)
    assert result.warnings[0].startswith("Failed (1): Nowhere.")
    assert sum("rests on one date" in text and text.startswith("2 towns") for text in result.warnings) == 2
    assert [fields["new_ha"] for _, fields in read_features(result.output)] == [row["new_ha"] for row in result.rows]
    page = (tmp_path / "all/report.html").read_text(encoding="utf-8")
    assert "<b>Paulo" not in page and page.count('href="towns/Santa_Cruz/report.html"') == 3

    west = tmp_path / "all" / result.rows[0]["folder"]
    corrected = update_study(west, corrections=polygons(tmp_path / "c.geojson", ((100, 120, 0, 20), 2020)))
    (tmp_path / "all" / result.rows[2]["folder"] / "areas.csv").unlink()
    before = hashes_in(west)
    again = map_cities(areas, tmp_path / "all", "2000,2020", **options)
    assert hashes_in(west) == before and again.rows[0]["new_ha"] == corrected.new_ha > result.rows[0]["new_ha"]
    assert again.rows[2] == result.rows[2] and rows_of(tmp_path / "all" / result.rows[2]["folder"] / "areas.csv")


def test_a_cancel_keeps_the_finished_towns_and_other_settings_make_them_again(tmp_path, asked):
    areas = write_features(tmp_path / "t.geojson", [WEST, EAST])
    with pytest.raises(Cancelled):
        map_cities(areas, tmp_path / "all", 2020, monitor=Listener(cancel_at=0.55), **asked)
    assert len(list(tmp_path.glob("all/towns/*/study.json"))) == 1 and not (tmp_path / "all/towns.csv").exists()
    log = Listener()
    assert map_cities(areas, tmp_path / "all", 2020, monitor=log, **asked).done_count == 2 and log.said("finished: 1")
    assert map_cities(areas, tmp_path / "all", 2020, population_fields="pop2020", **asked).rows[0]["population"] == 5000


def test_a_hamlet_does_not_lead_500_towns_and_a_warning_of_all_is_short(tmp_path):
    towns = towns_of(tmp_path, [(box(0, 9, left, left + 9), f"Town{left}") for left in range(500)])
    figures = [{"builtup_ha": 50, "annual_rate": rank / 1e4} for rank in range(499)]
    figures.append({"builtup_ha": 1, "annual_rate": 0.3})
    outcomes = [Outcome("done", each, ["Look at 2 images."]) for each in figures]
    assert gathered(towns, outcomes) == ["All towns have this warning. That of Town0 is: Look at 2 images."]
    rows = list(map(row_of, towns, outcomes))
    page = comparison_page(rows, [2000, 2020], str(tmp_path), str(tmp_path / "r.html"), None).finish(Listener(), "")
    assert "Town498 grew fastest" in page and "500. Town499" in page and "30.00%" not in page


def test_once_the_disk_is_too_small_for_three_towns_the_rest_are_not_tried(tmp_path, server, asked, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=100_000))
    areas = write_features(tmp_path / "t.geojson", [(box(0, 120, left, 160), str(left)) for left in range(5)])
    result = map_cities(areas, tmp_path / "all", 2020, name_field="class", **asked)
    assert result.failed_count == 5 and "MB free" in result.rows[4]["message"]
    assert len(server.asked("search")) == 3 and not list(tmp_path.glob("all/towns/*/images/*.tif"))


def test_city_points_to_cities(tmp_path, server):
    assert not lie_apart(load(write_features(tmp_path / "near.geojson", [WEST, (box(150, 250, 0, 100), 1)])))
    far = write_features(tmp_path / "far.geojson", [WEST, (box(9000, 9100, 9000, 9100), 1)])
    with pytest.raises(BuiltupError, match=r"past the limit.*many towns"):
        map_city(tmp_path / "city", 2020, area=far, catalogue=server.root)


def test_a_cluster_gives_the_same_though_a_worker_dies(cluster, tmp_path, server, asked):
    address, start_worker = cluster
    victim = start_worker()
    _ = start_worker()
    searches = threading.Barrier(2)

    def kill_once_both_fetch(path, first_byte):
        if path.endswith("search") and victim.poll() is None:
            searches.wait(60)
            victim.kill()
            victim.wait()

    server.before_reply = kill_once_both_fetch
    areas = write_features(tmp_path / "t.geojson", [WEST, EAST])
    far = map_cities(areas, tmp_path / "far", 2020, scheduler=address, **asked)
    assert victim.returncode == -9 and far.done_count == 2
    for there, here in zip(far.rows, map_cities(areas, tmp_path / "here", 2020, **asked).rows):
        assert there == pytest.approx(here)
    assert json.loads((tmp_path / "far/towns/Santa_Cruz/study.json").read_text())["settings"]["title"] == "Santa Cruz"
