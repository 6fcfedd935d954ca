import numpy as np
import pytest
from builtup.core.growth.observations import CLOUD, is_water_or_snow, observed, probabilities_in, reflectance
from builtup.core.growth.yearly import Yearly

NAN = np.nan


def date(*probabilities):
    return observed(np.float32([probabilities]), np.full((6, 1, len(probabilities)), 0.1, np.float32))


def one_date_a_year(table):
    return Yearly.of([[date(*row)] for row in table])


def test_seven_bytes_keep_the_probability_and_the_bands():
    random = np.random.default_rng(0)
    probabilities = random.random((9, 9), np.float32)
    bands = random.random((6, 9, 9), np.float32)
    probabilities[0] = NAN
    observation = observed(probabilities, bands, cloudy=np.eye(9, dtype=bool))
    np.testing.assert_allclose(probabilities_in(observation), probabilities, atol=0.0021)
    np.testing.assert_allclose(reflectance(observation)[:, 1:] + 0.03, bands[:, 1:] + 0.03, rtol=0.0071)
    assert np.argwhere(observation[0] == CLOUD).tolist() == [[0, 0]]


def test_water_and_snow_are_told_from_roofs_and_forest():
    water = [0.04, 0.05, 0.03, 0.02, 0.01, 0.01]
    snow = [0.8, 0.8, 0.8, 0.7, 0.1, 0.1]
    roofs = [0.11, 0.12, 0.13, 0.19, 0.21, 0.18]
    forest = [0.02, 0.05, 0.03, 0.36, 0.15, 0.06]
    bands = np.float32([water, snow, roofs, forest]).T[:, None]
    assert is_water_or_snow(observed(np.zeros((1, 4), np.float32), bands)).tolist() == [[True, True, False, False]]


def test_one_odd_date_of_three_has_no_say():
    yearly = Yearly.of([[date(0.1, 0.2, NAN), date(1.0, 0.4, NAN), date(0.2, NAN, NAN)]])
    assert yearly.probabilities[0, 0] == pytest.approx([0.2, 0.3, 0])
    assert yearly.counts[0, 0].tolist() == [3, 2, 0]
    assert yearly.spread[0] == pytest.approx([np.std([0.1, 1, 0.2], ddof=1), np.std([0.2, 0.4], ddof=1), 0], abs=1e-4)


@pytest.mark.parametrize("rising", [True, False])
def test_the_split_is_that_of_least_squares(rising):
    random = np.random.default_rng(1)
    table = random.integers(251, size=(7, 200)) / 250
    table[random.random(table.shape) < 0.2] = NAN
    yearly = one_date_a_year(table)
    for values, split in zip(table.T, yearly.best_split(yearly.whole(), rising=rising)[0]):
        seen = np.flatnonzero(np.isfinite(values))
        squares = {}
        for year in seen[1:]:
            before = values[seen[seen < year]]
            after = values[seen[seen >= year]]
            if (after.mean() > before.mean()) == rising:
                squares[year] = before.var() * len(before) + after.var() * len(after)
        if squares:
            assert squares[split] == pytest.approx(min(squares.values()), abs=1e-5)


def test_the_best_run_bridges_a_weak_year_and_a_gap():
    run = one_date_a_year([[0.1, 0.1], [0.9, 0.2], [0.4, 0.1], [NAN, 0.3], [0.9, 0.1], [0.1, 0.1]]).best_run()
    assert (run.first.tolist(), run.stop.tolist()) == ([[1, 0]], [[5, 0]])
