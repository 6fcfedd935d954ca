import numpy as np
import pytest
from builtup.core.assessing.accuracy import Adjusted, Figures, Tally, mcnemar
from builtup.core.assessing.sample_design import Design, sample_size
from scipy import stats
from sklearn import metrics


@pytest.mark.parametrize(
    ("matrix", "overall", "kappa"),
    [
        ([[131, 12], [2, 55]], 0.930, 0.836),
        ([[122, 16], [1, 61]], 0.915, 0.813),
        ([[120, 0], [3, 77]], 0.985, 0.969),
        ([[132, 15], [1, 52]], 0.920, 0.811),
        ([[131, 4], [2, 63]], 0.970, 0.932),
        ([[123, 75], [0, 2]], 0.625, 0.032),
    ],
)
def test_xus_error_matrices(matrix, overall, kappa):
    assert Figures.of(matrix)[:2] == pytest.approx((overall, kappa), abs=0.001)


def test_zhas_checked_pixels():
    assert Figures.of([[63, 5], [0, 0]]).users == pytest.approx(0.926, abs=5e-4)


def test_covpc2s_f1_and_iou():
    figures = Figures.of([[90_000, 90_000 / 0.9588 - 90_000], [10_000, 0]])
    assert (figures.f1, figures.iou) == pytest.approx((0.9285, 0.8665), abs=5e-5)


@pytest.mark.parametrize(
    ("b", "c", "chi2"), [(39977, 19210, 7285.8357), (162921, 36123, 80773.4933), (102130, 11778, 71665.7583)]
)
def test_published_mcnemar_statistics(b, c, chi2):
    assert mcnemar(b, c)[0] == pytest.approx(chi2, abs=1e-4)


def test_mcnemars_p_agrees_with_scipy():
    assert mcnemar(25, 12) == pytest.approx((144 / 37, stats.chi2.sf(144 / 37, 1)))


def test_olofssons_worked_example():
    matrix = [[66, 0, 5, 4], [0, 55, 8, 12], [1, 0, 153, 11], [2, 1, 9, 313]]
    adjusted = Adjusted.of(matrix, np.array([200_000, 150_000, 3_200_000, 6_450_000]) * 0.09)
    areas = [(21157.76, 6157.63), (11686.15, 3755.83), (285769.93, 15509.84), (581386.15, 16281.66)]
    assert np.array(adjusted.areas) == pytest.approx(np.array(areas), abs=0.01)
    assert adjusted.overall == pytest.approx((0.9465, 0.0185), abs=5e-5)
    assert adjusted.producers[0] == pytest.approx((0.7487, 0.2133), abs=5e-5)
    assert adjusted.users[0] == pytest.approx((0.88, 1.96 * (0.88 * 0.12 / 74) ** 0.5))


def test_what_cannot_be_known_is_undefined():
    assert Figures.of([[0, 0], [0, 9]]) == (1, None, None, None, None, None)
    assert mcnemar(0, 0) == (None, None)
    assert Adjusted.of([[0, 0], [1, 9]], [5, 95]).areas[0] == (None, None)
    assert Adjusted.of([[1, 0], [0, 9]], [5, 95]).areas[0] == (5, None)
    assert Adjusted.of([[0, 0], [1, 9]], [0, 100]).areas[0] == pytest.approx((10, 19.6))


def test_tally_agrees_with_scikit_learn():
    truth, first, second = np.random.default_rng(0).random((3, 500)) < 0.3
    tally = Tally.of([first, second], truth)
    assert (tally.matrices[1] == metrics.confusion_matrix(truth, second, labels=[True, False]).T).all()
    assert Figures.of(tally.matrices[0]).kappa == pytest.approx(metrics.cohen_kappa_score(truth, first))
    assert tally.wins[0, 1] == ((first == truth) & (second != truth)).sum()


def test_sample_size():
    assert sample_size([0.2, 0.8], [0.8, 0.9], 0.01) == 1024  # ((0.2 x 0.4 + 0.8 x 0.3) / 0.01)^2
    assert Design(target_se=0.02, expected_accuracy=0.9).total() == 225


@pytest.mark.parametrize(
    ("allocation", "pixels", "want"),
    [
        ("proportional", (500, 9500), (10, 190)),
        ("equal", (500, 9500), (100, 100)),
        ("minimum", (500, 9500), (50, 150)),
        ("minimum", (9500, 500), (150, 50)),
        ("equal", (30, 9500), (30, 170)),
        ("equal", (30, 40), (30, 40)),
        ("minimum", (0, 900), (0, 200)),
    ],
)
def test_allocation(allocation, pixels, want):
    assert Design(count=200, allocation=allocation).allocate(*pixels) == want
