import numpy as np
import pytest
from builtup.core.learning.thresholds import largest_typical, otsu, rein_in
from builtup.core.support.errors import NothingToSplit
from skimage.filters import threshold_otsu


def test_otsu_agrees_with_scikit_image():
    rng = np.random.default_rng(0)
    values = np.concatenate([rng.normal(0, 1, 7000), rng.normal(3, 0.7, 2000)])
    assert otsu(values) == pytest.approx(threshold_otsu(values, 1024), abs=np.ptp(values) / 1024)


def test_otsu_cuts_midway_across_a_gap_and_ignores_nan():
    assert otsu(np.array([0, 0, 0, 10, np.nan])) == pytest.approx(5, abs=0.02)


@pytest.mark.parametrize("values", [[], [np.nan], [3, 3, np.nan]])
def test_otsu_needs_two_values(values):
    with pytest.raises(NothingToSplit):
        otsu(np.array(values, float))


def test_one_wild_value_does_not_take_the_cut():
    values = np.concatenate([np.zeros(500), np.ones(500), [1e6]])
    assert otsu(values) > 1 > otsu(rein_in(values)) > 0


def test_largest_typical_leaves_out_a_stray():
    assert largest_typical(np.array([1, 2, 3, 4, 5, 100.0])) == 5
