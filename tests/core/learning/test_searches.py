import numpy as np
import pytest
from builtup.core.learning.thresholds import dfps, progressive_search

RNG = np.random.default_rng(1)
INNER = RNG.normal(2.5, 1, 1700)
FRAME = RNG.normal(0, 1, 600)


def test_dfps_comes_close_to_an_exhaustive_search_in_narrowing_rounds():
    rounds = dfps(INNER, FRAME)
    best = max(100 * ((INNER > cut).sum() - (FRAME > cut).sum()) / len(INNER) for cut in np.concatenate([INNER, FRAME]))
    assert best - 0.3 < rounds[-1].best_rate <= best
    assert [each.pace / rounds[0].pace for each in rounds] == pytest.approx(0.1 ** np.arange(len(rounds)))


@pytest.mark.parametrize(("inner", "frame"), [([1] * 9, [0] * 9), ([0, 1, 1, 1], [0, 0, 0, 1]), ([0, 1], [0, 1])])
def test_dfps_ends_on_plateaus_and_ties(inner, frame):
    rounds = dfps(np.array(inner, float), np.array(frame, float))
    assert len(rounds) <= 3 and 0 <= rounds[-1].cut < 1


def test_progressive_search_finds_the_best_f1():
    values = np.concatenate([INNER, FRAME])
    truth = np.arange(2300) < 1700
    cut, f1 = progressive_search(values, truth)
    each = [2 * truth[values > c].sum() / ((values > c).sum() + truth.sum()) for c in [cut, *values]]
    assert f1 == pytest.approx(each[0]) and f1 > max(each) - 0.001
