import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, map_city
from builtup.pipeline.labelling.session import Inputs, Session
from files import UTM, box, read_features, write, write_features
from landscape import FOREST, ROLES, TOWN, cover, reflectance
from tools import ROOT

EARLIER = np.where(np.arange(160) >= 65, FOREST, cover())
YEARS = np.where(EARLIER == TOWN, 1990, 2020 * (cover() == TOWN)).astype("u2")


def pixel(point):
    return int((UTM[0][3] - point.y) / 30), int((point.x - UTM[0][0]) / 30)


@pytest.fixture
def inputs(tmp_path):
    """The image of 2020 has pixels of 10 m, and one of 2019 is all cloud."""
    fine = reflectance().repeat(3, 1).repeat(3, 2)
    images = [
        write(tmp_path / "1990-06-01.tif", reflectance(EARLIER), ROLES),
        write(tmp_path / "2019-06-01.tif", np.where(np.arange(160) < 159, np.nan, reflectance()).astype("f4"), ROLES),
        write(tmp_path / "2020-06-01.tif", fine, ROLES, on=((UTM[0][0], 10, 0, UTM[0][3], 0, -10), UTM[1])),
    ]
    return Inputs.of_map(write(tmp_path / "years.tif", YEARS), images)


def test_a_view_shows_the_points_own_pixel_in_each_year(inputs):
    with closing(Session(inputs, count=40)) as session:
        while YEARS[pixel(session.current)] != 2020:
            session.step(1)
        view = session.view().result()
        place = pixel(session.current)
    then, now = (reflectance(classes)[:, place[0], place[1]] for classes in (EARLIER, cover()))
    assert np.allclose(view.ndvi, [(each[3] - each[2]) / (each[3] + each[2]) for each in (then, now)])
    assert [(chip.date, len(chip.pixels)) for chip in view.chips] == [("1990-06-01", 25), ("2020-06-01", 75)]
    assert np.allclose([np.ptp(chip.outline[:, 0]) for chip in view.chips], [1, 3])
    shown = np.concatenate([view.chips[0].pixels[12, 12], view.chips[1].pixels[37, 37]])
    assert np.corrcoef(shown, np.concatenate([then[[4, 3, 2]], now[[4, 3, 2]]]))[0, 1] > 0.99


def test_a_crash_loses_no_label_and_the_next_session_goes_on(inputs):
    code = f"""
import os, sys
sys.path.insert(0, {str(ROOT / "scripts")!r})
import tools
from builtup.pipeline.labelling.session import Inputs, Session
session = Session(Inputs(*{inputs[:3]!r}), count=40)
for label in (2, 0, -1):
    session.label(label)
os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", code]).returncode == 9
    assert [fields["reference"] for _, fields in read_features(inputs.points)[:4]] == [2, 0, -1, None]
    with closing(Session(inputs)) as session:
        assert (session.index, session.labelled, len(session.points)) == (3, 3, 40)


def test_the_estimate_says_how_many_more_points_are_needed(inputs):
    with closing(Session(inputs, count=60)) as session:
        for _ in range(60):
            session.label({0: 0, 1990: 1, 2020: 2}[YEARS[pixel(session.current)]])
        hectares, margin, _ = session.progress(0.5)
        assert hectares == pytest.approx(50 * 35 * 0.09, rel=0.01)
        assert session.progress(margin / hectares / 2).more_points == pytest.approx(180, abs=1)
        session.add_points(100)
        assert (session.index, session.labelled, len(session.points)) == (60, 60, 160)


@pytest.mark.parametrize(("years", "labels"), [("2015,2020", [0, 1, 2, 3]), ("2020", [0, 1])])
def test_a_citys_folder_needs_no_setting_up(tmp_path, server, years, labels):
    server.add("2015-06-01", reflectance(EARLIER)), server.add("2020-06-01")
    area = write_features(tmp_path / "area.json", [(box(10, 110, 10, 150), "")])
    map_city(tmp_path / "city", years, area=area, catalogue=server.root)
    with closing(Session(Inputs.of_city(tmp_path / "city"), count=20)) as session:
        assert list(session.names) == labels and "#mapCenter=-80.9" in session.links()["Esri Wayback"]
        assert [chip.date[:4] for chip in session.view().result().chips] == years.split(",")
    with pytest.raises(BuiltupError, match="holds no result"):
        Inputs.of_city(tmp_path)
