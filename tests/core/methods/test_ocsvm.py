import sys

import numpy as np
import pytest
from builtup.core.learning import svm
from builtup.core.methods.ocsvm import OneClass
from builtup.core.support.errors import BuiltupError
from landscape import BARE, TOWN, ArraySurvey, cover, reflectance
from sklearn.svm import OneClassSVM

CLASSES = cover(bare=True)


def town_samples(count):
    labels = np.full(CLASSES.shape, -1)
    labels.flat[np.random.default_rng(0).choice(np.flatnonzero(CLASSES == TOWN), count, replace=False)] = TOWN
    return labels


@pytest.mark.parametrize("gamma", [0.1, 10, 300])
def test_labels_are_scikit_learns_with_and_without_shortcuts(gamma):
    rng = np.random.default_rng(0)
    fitted = OneClassSVM(nu=0.2, gamma=gamma).fit(rng.normal(0.4, 0.05, (2000, 7)))
    points = np.concatenate([rng.normal(0.4, 0.07, (6000, 7)), rng.random((2000, 7)), [[50] * 7]]).astype(np.float32)
    want = fitted.decision_function(points) / fitted.offset_
    points = points.T.copy()
    machine = svm.Expansion(fitted.support_vectors_, fitted.dual_coef_[0] / fitted.offset_, gamma)
    shortcuts = svm.find_shortcuts(machine, points[:, ::4], 0)
    assert svm.decide(machine, points) == pytest.approx(want, abs=1e-4)
    assert ((svm.decide(machine, points) > 0) == (want > 0)).all()
    assert ((svm.decide(machine, points, 0, shortcuts) > 0) == (want > 0)).all()
    assert shortcuts or gamma == 300
    assert all(np.abs(smaller.values(points) - want).max() <= error for smaller, error in shortcuts)


@pytest.mark.parametrize("measure", ["angle", "dissimilarity", "none"])
def test_built_up_samples_alone_tell_town_from_bare_land(measure):
    mapped = ArraySurvey(reflectance(CLASSES), town_samples(200)).map(OneClass(measure=measure))
    assert mapped[CLASSES == TOWN].mean() > 0.85
    assert mapped[CLASSES == BARE].mean() < 0.01


def test_one_bright_roof_flattens_a_band_only_as_published():
    bands = reflectance(CLASSES)
    bands[0, 0, 0] = 2.5
    survey = ArraySurvey(bands, town_samples(100))
    assert OneClass().fit(survey).scorer.scaling.spans[0] < 0.15
    assert OneClass(as_published=True).fit(survey).scorer.scaling.spans[0] > 2.4


def test_a_large_training_set_is_capped_alike_every_time():
    survey = ArraySurvey(reflectance(CLASSES), np.full(CLASSES.shape, TOWN))
    first, second = (OneClass(measure="none").fit(survey).scorer.machine for _ in range(2))
    assert (first.centres == second.centres).all()
    assert any("5,000 of the 19,200" in text for text in survey.log.adaptations)


def test_too_few_samples():
    with pytest.raises(BuiltupError, match="too few built-up samples, 3 pixels"):
        ArraySurvey(reflectance(), town_samples(3)).map(OneClass())


@pytest.mark.parametrize(("platform", "advice"), [("win32", "OSGeo4W Shell"), ("darwin", "Terminal"), ("linux", "apt")])
def test_without_scikit_learn_the_message_fits_the_platform(monkeypatch, tmp_path, platform, advice):
    monkeypatch.setattr(sys, "prefix", str(tmp_path))  # not conda's, which has its own advice
    monkeypatch.setitem(sys.modules, "sklearn.svm", None)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(BuiltupError, match=f"{advice}.*scikit-learn"):
        OneClass().fit(ArraySurvey(reflectance(), town_samples(100)))
