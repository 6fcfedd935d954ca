import numpy as np
import pytest
from builtup.pipeline import map_builtup
from files import read
from tools import scenes


@pytest.fixture(scope="module")
def labelled(data, tmp_path_factory):
    return scenes.labelled_scenes(tmp_path_factory.mktemp("scenes"))


@pytest.mark.parametrize(("method", "floor"), [("auto", 89.5), ("zha", 66), ("xu", 64), ("pc2", 60), ("baem", 60)])
def test_mean_f1_on_the_labelled_scenes_from_their_own_files(labelled, tmp_path, method, floor):
    scores = [scenes.f1(map_builtup(scene.path, tmp_path / "m.tif", method).output, scene.labels) for scene in labelled]
    assert np.mean(scores) >= floor


def test_auto_finds_no_town_in_a_forest_and_tells_one_from_sand(data, tmp_path):
    assert (read(map_builtup(next(data.glob("products/LT5224*")), tmp_path / "m.tif")) == 1).mean() < 0.02
    desert = read(map_builtup(data / "scenes/abudhabi/s2_20180328.tif", tmp_path / "m.tif", sensor=4, units=2)) == 1
    assert desert[460:620, 100:400].mean() > 0.7 and desert[:110, 470:740].mean() < 0.1
