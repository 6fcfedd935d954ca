import numpy as np
import pytest
from builtup.core.assessing.accuracy import Z_95, Adjusted
from builtup.core.assessing.growth_labels import BUILT_BEFORE, LOST, NEW, OPEN, class_in
from builtup.core.assessing.sample_design import Design
from builtup.core.assessing.stratified import UNSEEN_ERROR, StratifiedSample
from hypothesis import given
from hypothesis import strategies as st

STEHMAN = {
    40_000: ("AAAAAAABBB", "AAAAACBABC"),
    30_000: ("ABBBBBBBBB", "ABBBBBAABB"),
    20_000: ("BBCCCCCCBB", "CCCCCDDBBA"),
    10_000: ("DDDDDDDDDD", "DDDDDDDCCB"),
}


def test_stehmans_example():
    matrices = np.zeros((4, 4, 4), int)
    for matrix, (mapped, actual) in zip(matrices, STEHMAN.values()):
        np.add.at(matrix, (["ABCD".index(each) for each in mapped], ["ABCD".index(each) for each in actual]), 1)
    found = StratifiedSample(matrices, [10] * 4, np.array(list(STEHMAN)) / 100_000).adjusted(unseen_error=0)
    estimates = found.areas[0], found.areas[2], found.overall, found.users[1], found.producers[1]
    wanted = [(0.35, 0.082), (0.20, 0.064), (0.63, 0.085), (0.574, 0.125), (0.794, 0.117)]
    assert np.allclose([(each.value, each.margin / Z_95) for each in estimates], wanted, atol=6e-4)


def test_with_the_maps_own_strata_it_is_olofssons():
    matrix = np.array([[66, 2, 7], [3, 55, 9], [1, 4, 153]])
    areas = [18, 13.5, 288]
    own = StratifiedSample(matrix * np.eye(3, dtype=int)[:, :, None], matrix.sum(axis=1), areas).adjusted()
    for ours, theirs in zip(own, Adjusted.of(matrix, areas)):
        assert np.allclose(ours, theirs)


def test_a_stratum_without_an_error_still_widens_the_interval():
    sample = StratifiedSample(np.array([[[40, 10], [0, 0]], [[0, 0], [0, 99]]]), [50, 99], [100, 900])
    assert sample.adjusted().areas[0].margin == pytest.approx(Z_95 * np.sqrt(100**2 * 0.16 / 49 + 900**2 * 0.001 / 98))


def test_an_unlabelled_stratum_leaves_the_area_undefined():
    assert StratifiedSample(np.array([[[4, 1], [0, 0]], [[0, 0], [0, 0]]]), [5, 0], [1, 9]).adjusted().areas[0] == (
        None,
        None,
    )


def test_the_intervals_hold_the_truth_19_times_in_20():
    pixels = np.array([14_000, 17_000, 58_000, 11_000])
    truly_new = np.array([0.88, 0.002, 0.003, 0.11])
    sizes = np.array(Design(300).allocate_more(pixels, [0] * 4))
    covered = []
    for hits in np.random.default_rng(0).binomial(sizes, truly_new, (1500, 4)):
        matrices = np.stack([hits, sizes - hits], axis=1)[:, None]
        area = StratifiedSample(matrices, sizes, pixels).total(np.array([[1, 0]]), unseen_error=UNSEEN_ERROR)
        covered.append(abs(area.value - pixels @ truly_new) <= area.margin)
    assert 0.94 <= np.mean(covered) <= 0.98


@given(st.lists(st.integers(0, 400), min_size=4, max_size=4).filter(any), st.integers(2, 500), st.integers(0, 2))
def test_a_stratum_gets_no_more_points_than_it_has_pixels(pixels, count, allocation):
    design = Design(count, allocation=allocation)
    first = np.array(design.allocate_more(pixels, [0] * 4))
    second = np.array(design.allocate_more(pixels, first.tolist()))
    assert first.sum() == min(count, sum(pixels)) and (first + second <= pixels).all()
    assert second.sum() == min(count, sum(pixels) - first.sum())


@pytest.mark.parametrize(
    ("label", "period", "wanted"),
    [
        (NEW, (2000, 2020), NEW),
        (NEW, (2010, 2020), None),
        (LOST, (2000, 2020), BUILT_BEFORE),
        (OPEN, (2005, 2010), OPEN),
        (OPEN, (2000, 2021), None),
        (2004, (2010, 2020), BUILT_BEFORE),
        (2015, (2000, 2010), OPEN),
    ],
)
def test_what_a_label_for_2000_to_2020_tells_of_a_period(label, period, wanted):
    assert class_in(label, period, 2000, 2020) == wanted
