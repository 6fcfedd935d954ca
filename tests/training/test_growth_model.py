import numpy as np
import pytest
from builtup.core.growth.model import NEW, OLD, OPEN
from landscape import TOWN, cover, reflectance

from training.corpus import Place
from training.growth.pasts import make_past
from training.growth.sites import sites_of


def place(name):
    return Place(name, "cities", False, reflectance(), np.float32(cover() == TOWN))


def test_a_citys_dates_make_one_site_and_taizhou_is_left_out():
    (site,) = sites_of([place("lyon_2016"), place("lyon_2018"), place("taizhou_2000")])
    assert site.name == "lyon" and len(site.dates) == 2 and site.town.sum() == 3500


def test_the_labels_of_a_past_are_what_its_images_show():
    (site,) = sites_of([place("lyon_2016")])
    kinds = set()
    for seed in range(12):
        past = make_past(site, site, 3, np.random.default_rng(seed))
        labels = past.labels()
        first = np.where(past.year > 0, past.then.dates[0], past.now.dates[0])
        was_town = first[0] > 0.05
        is_town = past.now.dates[0, 0] > 0.05
        for kind, expected in {OPEN: ~was_town & ~is_town, OLD: was_town & is_town, NEW: ~was_town & is_town}.items():
            assert ((labels == kind) == expected).mean() > 0.995
        kinds |= set(labels.flat)
    assert kinds >= {OPEN, OLD, NEW}


def test_one_seed_gives_one_file_on_which_numpy_and_pytorch_agree(tmp_path):
    pytest.importorskip("torch", reason="scripts/train installs PyTorch")
    from training.growth.examples import example_of, make_series
    from training.growth.fitting import export, fit

    def trained(name):
        examples = [example_of(make_series(sites_of([place("lyon_2016")]), (0, number))) for number in range(2)]
        assert export(fit(examples, 30, 0), examples[0], "test", tmp_path / name) < 1e-4
        return (tmp_path / name).read_bytes()

    assert trained("a.npz") == trained("b.npz")
