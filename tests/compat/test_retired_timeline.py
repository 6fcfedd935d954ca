import itertools

import numpy as np
import pytest
from builtup._compat.retired_timeline import (
    LEAST_STRENGTH,
    NEVER,
    Contrast,
    fit_histories,
    fit_levellings,
    has_enough,
    log_spectra,
)
from hypothesis import given
from hypothesis import strategies as st
from landscape import BARE, FOREST, SPECTRA, TOWN


def starts(chances, strength=5):
    histories = fit_histories(np.float32(chances))
    return histories.starts(np.full(histories.start.shape, strength))


@given(st.lists(st.sampled_from([0.0, 1.0, np.nan]), min_size=2, max_size=9))
def test_no_other_history_has_fewer_wrong_dates(series):
    def wrong(start):
        return sum(value == (start == NEVER or date < start) for date, value in enumerate(series))

    (found,) = starts(np.array(series)[:, None])
    assert wrong(found) == min(map(wrong, range(NEVER, len(series))))


def test_one_wrong_date_is_no_growth():
    assert starts([[0.1, 0.9], [0.1, 0.9], [0.9, 0.1], [0.1, 0.9], [0.1, 0.9]]).tolist() == [NEVER, 0]


def test_a_change_under_cloud_gets_the_first_date_that_shows_it():
    assert starts([[0], [np.nan], [np.nan], [1]]).tolist() == [3]


def test_without_a_change_of_spectrum_the_majority_holds_for_all_dates():
    assert starts([[0, 0], [1, 0], [1, 1]], strength=1).tolist() == [0, NEVER]


def test_a_rise_that_ends_in_doubt_needs_a_plain_change_of_spectrum():
    chances = [[0.05, 0.35, 0.6], [0.45, 0.45, 0.95]]
    assert starts(chances, strength=5).tolist() == [NEVER, NEVER, 0]
    assert starts(chances, strength=50).tolist() == [1, NEVER, 1]


def test_known_years_are_found_through_noise_and_clouds():
    random = np.random.default_rng(0)
    dates = np.arange(30)[:, None]
    truth = random.choice([NEVER, 0, 9, 21], 4000)
    is_built = (truth != NEVER) & (dates >= truth)
    chances = np.where(is_built ^ (random.random(is_built.shape) < 0.1), 0.85, 0.15)
    found = starts(np.where(random.random(chances.shape) < 0.3, np.nan, chances))
    assert (np.abs(found - truth)[truth > 0] <= 3).mean() > 0.88
    assert (found == truth)[truth <= 0].mean() > 0.85


def test_a_pixel_needs_two_years_and_half_of_all():
    assert has_enough(np.array([1, 2]), 2).tolist() == [False, True]
    assert has_enough(np.array([4, 5]), 10).tolist() == [False, True]


@pytest.mark.parametrize("dates", [2, 8])
def test_another_light_and_haze_are_no_change_but_a_new_town_is(dates):
    random = np.random.default_rng(1)
    cover = random.choice([FOREST, TOWN, BARE], 3000)
    spectra = []
    is_new = (np.arange(3000) < 300) & (cover == FOREST)
    for date in range(dates):
        land = SPECTRA[np.where(is_new & (date >= dates // 2), TOWN, cover)] * random.normal(1, 0.03, (3000, 6))
        spectra.append(log_spectra(list(np.float32(land * random.uniform(0.7, 1.3, 6) + random.uniform(0, 0.04)).T)))
    contrast = Contrast(3000, 6)
    for date, levelling, values in zip(itertools.count(), fit_levellings(np.array(spectra)), spectra):
        contrast.add(levelling(values), np.full(3000, date >= dates // 2))
    has_changed = contrast.strength() > LEAST_STRENGTH
    assert has_changed[is_new].all()
    assert has_changed[~is_new].mean() < 0.02
