import numpy as np
import pytest
from builtup.core.spatial.resampling import Taps, resampled

VALUES = np.random.default_rng(0).random((12, 18), np.float32)


def taps(size, step):
    return Taps.of(range(round(size / step)), step, range(size))


def test_larger_pixels_are_the_means_of_blocks():
    (coarse,), valid = resampled([VALUES], np.ones(VALUES.shape, bool), taps(12, 2), taps(18, 3))
    assert np.allclose(coarse, VALUES.reshape(6, 2, 6, 3).mean(axis=(1, 3))) and valid.all()


def test_smaller_pixels_are_interpolated_linearly():
    expected = np.interp((np.arange(72) + 0.5) / 4 - 0.5, np.arange(18), VALUES[0])
    assert taps(18, 0.25).apply(VALUES[0], 0) == pytest.approx(expected, abs=1e-6)


def test_no_data_has_no_weight():
    values = np.float32([[2, np.nan, np.nan, np.nan], [4, np.nan, np.nan, np.nan]])
    (coarse,), valid = resampled([values], np.isfinite(values), taps(2, 2), taps(4, 2))
    assert coarse[0, 0] == 3 and valid.tolist() == [[True, False]]
