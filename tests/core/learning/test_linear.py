import numpy as np
import pytest
from builtup.core.learning.linear import discriminant, logistic, probability_of
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import LogisticRegression

TRUTH = np.arange(4000) < 2000
FEATURES = np.random.default_rng(0).normal(0, 1, (4000, 3)) + TRUTH[:, None] * [1, -0.5, 0]


def test_classifiers_agree_with_scikit_learn():
    ours = logistic(FEATURES, TRUTH, np.ones(4000), 1e-6)
    theirs = LogisticRegression(C=1e6, tol=1e-8).fit(FEATURES, TRUTH)
    assert [*ours.weights, ours.constant] == pytest.approx([*theirs.coef_[0], *theirs.intercept_], abs=1e-3)
    unshrunk = np.array(discriminant(list(FEATURES.T), TRUTH, ~TRUTH).weights) * 1.1
    assert unshrunk == pytest.approx(LinearDiscriminantAnalysis().fit(FEATURES, TRUTH).coef_[0], abs=0.01)


def test_probabilities_as_targets_give_back_their_own_terms():
    fitted = logistic(FEATURES, probability_of(FEATURES @ [2, -1, 0.5] + 0.25), np.ones(4000), 1e-6)
    assert [*fitted.weights, fitted.constant] == pytest.approx([2, -1, 0.5, 0.25], abs=1e-4)
