import numpy as np
import pytest
from builtup.core.growth.gaps import fill_gaps, find_gaps
from builtup.core.growth.histories import NEVER, Histories


def seen_but(year, rows, years=2):
    seen = np.ones((years, 60, 40), bool)
    seen[year, rows] = False
    return seen


def histories(start):
    return Histories(start, np.full_like(start, NEVER), start > 0, np.ones(start.shape, "f4"))


@pytest.mark.parametrize(("width", "scale", "is_narrow"), [(14, 1, True), (15, 1, False), (42, 3, True)])
def test_a_gap_is_narrow_up_to_14_pixels_of_30_m(width, scale, is_narrow):
    gaps = find_gaps(seen_but(0, slice(9, 9 + width)), 0, 1, scale)
    assert gaps.first.sum() == 40 * width * is_narrow and not gaps.last.any()


def test_land_in_a_first_years_gap_gets_the_age_of_the_nearest_built_up_land():
    seen = seen_but(0, slice(20, 30))
    start = np.full((60, 40), NEVER, "i2")
    start[:20, :10] = 0
    start[20:, :10] = 1
    start[24, 35] = 1
    fitted = histories(start)._replace(is_new=(start > 0) & seen[0])
    filled, is_borrowed = fill_gaps(fitted, find_gaps(seen, 0, 1), seen, 0)
    assert filled.start[18:32, 5].tolist() == [0] * 7 + [1] * 7 and filled.start[24, 35] == 0
    assert (
        is_borrowed.sum() == 101
        and not filled.confidence[is_borrowed].any()
        and (filled.start[:, 12:30] == NEVER).all()
    )


def test_open_land_in_a_last_years_gap_is_new_only_beside_new_land():
    seen = seen_but(1, slice(20, 30))
    start = np.full((60, 40), NEVER, "i2")
    start[:20, :10] = start[30:, :10] = 1
    start[:20, 30:] = 0
    filled = fill_gaps(histories(start), find_gaps(seen, 0, 1), seen, 0)[0]
    assert (filled.start[20:30, :10] == 1).all() and (filled.start[20:30, 10:] == NEVER).all()
