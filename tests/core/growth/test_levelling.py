import numpy as np
import pytest
from builtup.core.growth.levelling import fit_levels, steady_spectra
from builtup.core.growth.observations import observed
from landscape import FOREST, TOWN, WATER, cover, reflectance


def test_levelling_undoes_gains_and_finds_the_noise():
    random = np.random.default_rng(0)
    land = random.normal(-2, 0.4, (3000, 6))
    dates = np.float32(
        [land * gain + offset + random.normal(0, 0.03, land.shape) for gain, offset in [(1, 0), (0.9, 0.3)]]
    )
    dates[1, :300] += 1
    levels = fit_levels(dates)
    first, second = (date @ terms[:-1] + terms[-1] for date, terms in zip(dates, levels.terms))
    assert np.abs((second - first)[300:].mean(axis=0)).max() < 0.005
    assert np.exp(levels.log_noise) == pytest.approx(0.03, rel=0.15)
    changed, steady = np.split(np.linalg.norm((second - first) @ levels.whitening, axis=1), [300])
    assert changed.min() > 5 * steady.max()


def test_new_land_its_neighbours_and_water_are_not_steady():
    then = cover()
    now = cover()
    then[20:70, 30:60] = FOREST
    years = [[observed(np.float32(classes == TOWN), reflectance(classes))] for classes in (then, now)]
    assert steady_spectra(years, np.ones(now.shape, bool)).shape == (2, (now != WATER).sum() - 52 * 32, 6)


def test_with_no_steady_land_the_dates_stay_as_they_are():
    levels = fit_levels(np.zeros((3, 0, 6), np.float32))
    assert (levels.terms == np.eye(7, 6)).all() and np.exp(levels.log_noise) == pytest.approx(0.05)
