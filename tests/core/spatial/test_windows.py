import numpy as np
import pytest
from builtup.core.spatial.windows import box_sums, dilate, median_filter
from scipy import ndimage, signal

MASK = np.random.default_rng(0).random((40, 50)) < 0.45


@pytest.mark.parametrize("size", [3, 5, 13])
def test_median_agrees_with_scipy_inside(size):
    inside = np.s_[size // 2 : -(size // 2), size // 2 : -(size // 2)]
    got = median_filter(MASK, np.ones_like(MASK), size)
    assert (got == ndimage.median_filter(MASK.astype(np.uint8), size))[inside].all()


def test_no_data_has_no_vote():
    valid = np.array([[0, 0, 0], [0, 1, 1], [0, 0, 0]], bool)
    assert (median_filter(valid, valid, 3) == valid).all()


@pytest.mark.parametrize(("rows", "columns"), [(1, 1), (2, 7), (6, 5)])
def test_box_sums_equal_plain_sums(rows, columns):
    values = np.arange(120).reshape(10, 12) ** 2
    assert (box_sums(values, rows, columns) == signal.convolve2d(values, np.ones((rows, columns), int), "valid")).all()


def test_dilate_agrees_with_scipy():
    seeds = np.random.default_rng(1).random((30, 30)) < 0.01
    assert (dilate(seeds, 2) == ndimage.binary_dilation(seeds, np.ones((5, 5)))).all()
