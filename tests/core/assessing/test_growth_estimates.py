import numpy as np
import pytest
from builtup.core.assessing.growth_estimates import GrowthEstimates

AREAS = [500, 2000, 9000, 800]
SIZES = [60, 60, 110, 70]
# In the small strata, the shares of land that is open, built before, new and lost.
SHARES = [[0.08, 0.07, 0.85, 0], [0.05, 0.92, 0.02, 0.01], [0.6, 0.25, 0.15, 0]]
STRATA = np.repeat(range(4), SIZES)


def estimated(labels):
    return GrowthEstimates.of(STRATA, np.isin(labels, (1, 3)), np.isin(labels, (1, 2)), SIZES, AREAS)


def test_the_rate_follows_the_formula_for_a_ratio():
    labels = np.concatenate([np.resize([0, 1, 1, 2, 3, 2, 1][start:], size) for start, size in enumerate(SIZES)])
    x, y = np.isin(labels, (1, 3)), np.isin(labels, (1, 2))
    strata = [(area, STRATA == number) for number, area in enumerate(AREAS)]
    first, last = (sum(area * each[own].mean() for area, own in strata) for each in (x, y))
    variance = sum(area**2 * (y[own] / last - x[own] / first).var(ddof=1) / own.sum() for area, own in strata)
    found = estimated(labels)
    middle = np.log(last / first)
    margin = 1.96 * np.sqrt(variance)
    assert (found.first.value, found.last.value) == pytest.approx((first, last))
    assert found.annual_rate(20) == pytest.approx(np.array([middle, middle - margin, middle + margin]) / 20)
    assert found.sdg_ratio(20, 0.01).value == pytest.approx((last - first) / first / 20 / 0.01)


@pytest.mark.parametrize(("missed", "least"), [(0, 935), (0.03, 900), (0.005, 900)])
def test_the_rates_interval_holds_the_truth(missed, least):
    """`missed` is the new share of the large open stratum. Few points fall on it, which skews the estimate."""
    random = np.random.default_rng(0)
    of_strata = [*SHARES[:2], [0.99 - missed, 0.01, missed, 0], SHARES[2]]
    _, before, new, lost = np.dot(AREAS, of_strata)
    truth = np.log((before + new) / (before + lost))
    held = 0
    for _ in range(1000):
        labels = np.concatenate([random.choice(4, size, p=shares) for size, shares in zip(SIZES, of_strata)])
        _, low, high = estimated(labels).log_ratio
        held += low <= truth <= high
    assert least <= held <= 985


def test_without_a_town_in_the_first_year_there_is_no_rate():
    assert estimated(2 * (STRATA == 0)).annual_rate(20) is None
