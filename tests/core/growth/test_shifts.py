import numpy as np
import pytest
from builtup.core.growth.observations import observed, unobserved
from builtup.core.growth.shifts import Edges, find_shifts
from landscape import reflectance
from scipy import ndimage


def chips(shift, seed=0):
    bands = np.fft.ifft2(ndimage.fourier_shift(np.fft.fft2(reflectance(seed=seed)), (0, *shift))).real
    return Edges.of([observed(np.zeros(bands.shape[1:], np.float32), np.float32(bands))])


@pytest.mark.parametrize("shift", [(1, 0), (-2, 2), (0, -17)])
@pytest.mark.parametrize("place", range(3))
def test_the_one_date_that_is_off_is_found(shift, place):
    shifts = [shift if number == place else (0, 0) for number in range(3)]
    assert find_shifts(map(chips, shifts)) == shifts


def test_of_two_dates_the_latest_is_right():
    assert find_shifts([chips((2, 1)), chips((0, 0))]) == [(0, 0), (-2, -1)]


def test_a_part_of_a_pixel_is_no_shift():
    assert find_shifts(map(chips, [(0.3, -0.3), (-0.3, 0.3), (0, 0)])) == [(0, 0)] * 3


def test_dates_with_nothing_in_common_are_left_alone():
    noise = np.random.default_rng(0).uniform(0.1, 0.2, (2, 6, 120, 160)).astype(np.float32)
    dates = [Edges.of([observed(np.zeros((120, 160), np.float32), bands)]) for bands in noise]
    assert find_shifts([Edges.of([unobserved((120, 160))]), *dates]) == [(0, 0)] * 3
