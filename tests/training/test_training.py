from dataclasses import replace

import numpy as np
import pytest
from landscape import TOWN, cover, reflectance

from training.augmenting import augmented
from training.corpus import read_corpus
from training.patches import Patches
from training.recipe import Recipe


@pytest.fixture
def places(tmp_path):
    stored = np.round([*reflectance() * 1000, 100 * (cover() == TOWN)]).astype(np.uint16)
    stored[:6, :5] = 0
    stored[6, -5:] = 255
    np.savez(tmp_path / "mine_surface.npz", town=stored)
    return read_corpus(tmp_path)


def test_no_data_and_unknown_labels_are_nan(places):
    (place,) = places
    assert np.isnan(place.bands).sum() == 6 * 5 * 160 and np.isnan(place.shares).sum() == 10 * 160
    assert np.nansum(place.shares) == 3500 and np.allclose(place.bands[:, 5:], reflectance()[:, 5:], atol=6e-4)


def test_a_file_that_does_not_say_its_level_is_refused(tmp_path):
    np.savez(tmp_path / "mine.npz", town=np.ones((7, 9, 9)))
    with pytest.raises(SystemExit, match="level of its reflectance"):
        read_corpus(tmp_path)


def test_labels_turn_and_scale_with_their_bands(places):
    bands, shares, known = Patches(places, replace(Recipe(), coarse=0)).draw(np.random.default_rng(0))
    is_clear_cut = (known[:, 0] > 0.99) & (np.abs(shares[:, 0] - 0.5) > 0.49)
    assert ((bands[:, 0] > 0.055) == (shares[:, 0] > 0.5))[is_clear_cut].mean() > 0.99 and shares.mean() > 0.1


def test_gaps_carry_no_label(places):
    recipe = replace(Recipe(), gaps=1)
    random = np.random.default_rng(0)
    batch, valid = augmented(Patches(places, recipe).draw(random), recipe, random)
    assert 0.5 < valid.mean() < 0.9 and not batch.known[valid == 0].any() and np.isfinite(batch.bands).all()


def test_a_stopped_run_resumes_to_the_same_file(places, tmp_path, monkeypatch):
    pytest.importorskip("torch", reason="scripts/train installs PyTorch")
    from training import export, fitting

    def trained(name):
        run = fitting.Fitting(places, replace(Recipe(), steps=6, batch=4))
        assert export.export(run.run(tmp_path / f"{name}.pt"), run, "test", tmp_path / f"{name}.npz") < 1e-3
        return (tmp_path / f"{name}.npz").read_bytes()

    monkeypatch.setattr(fitting, "_SAVE_EVERY", 3)
    whole = trained("whole")
    schedule = fitting._schedule
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(fitting, "_schedule", lambda share: schedule(share) / (share < 0.6))
        trained("stopped")
    assert (tmp_path / "stopped.pt").exists() and trained("stopped") == whole
