import numpy as np
import pytest
from builtup.core.learning.linear import discriminant, logistic
from builtup.core.methods.auto import Auto
from builtup.core.spectra.bands import TM_GAIN, Imagery, Scale
from builtup.core.support.errors import BuiltupError
from landscape import BARE, FOREST, TOWN, WATER, ArraySurvey, cover, reflectance
from scipy import ndimage
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.linear_model import LogisticRegression

CLASSES = cover(bare=True)
HAZE = np.array([0.07, 0.04, 0.025, 0, 0, 0], np.float32)[:, None, None]
GAINS = np.array(list(TM_GAIN.values()), np.float32)[:, None, None]


@pytest.mark.parametrize(
    ("bands", "imagery"),
    [
        (reflectance(CLASSES), None),
        (reflectance(CLASSES) + HAZE, Imagery(level="toa")),
        (np.round((reflectance(CLASSES) + HAZE) * GAINS * 0.7 + 3), Imagery(scale=Scale.COUNTS)),
    ],
    ids=["surface", "hazy", "counts"],
)
def test_town_is_told_from_bare_land_forest_and_water(bands, imagery):
    survey = ArraySurvey(bands, imagery=imagery)
    mapped = survey.map(Auto())
    assert mapped[CLASSES == TOWN].mean() > 0.97
    assert mapped[~ndimage.binary_dilation(CLASSES == TOWN, iterations=2)].mean() < 0.002
    scores = survey.model.scorer.score(survey.pixels(survey.model.context)).values
    assert 0 <= scores.min() < 0.01 and 0.99 < scores.max() <= 1


@pytest.mark.parametrize("instead", [FOREST, BARE, WATER])
def test_no_seeds_means_no_town(instead):
    survey = ArraySurvey(reflectance(np.where(CLASSES == TOWN, instead, CLASSES)))
    assert survey.map(Auto()).mean() < 0.002
    assert survey.model.scorer.scene is None


def test_a_shadow_in_town_is_town_and_a_lake_is_not():
    classes = cover()
    classes[30:32, 40:42] = classes[45:60, 60:80] = WATER
    mapped = ArraySurvey(reflectance(classes)).map(Auto())
    assert mapped[30:32, 40:42].all() and not mapped[45:60, 60:80].any()


def test_a_desert_is_called_hard():
    survey = ArraySurvey(reflectance(np.where(CLASSES == TOWN, TOWN, BARE)))
    survey.map(Auto())
    assert "hard scene: the open land is bare or dry" in survey.log.warnings[0]


def test_samples_of_built_up_alone_recover_a_town_that_the_rule_misses():
    bands, town = reflectance(), cover() == TOWN
    bands[5, town] *= 0.65  # thatched roofs
    assert ArraySurvey(bands).map(Auto())[town].mean() < 0.3
    labels = np.where(town & (np.random.default_rng(0).random(town.shape) < 0.03), TOWN, -1)
    assert (ArraySurvey(bands, labels).map(Auto()) == town).mean() > 0.97


def test_samples_of_several_classes_remove_a_quarry():
    bands = reflectance(np.where(CLASSES == BARE, TOWN, CLASSES))
    bands[0, CLASSES == BARE] *= 0.6
    assert ArraySurvey(bands).map(Auto())[CLASSES == BARE].mean() > 0.9
    mapped = ArraySurvey(bands, np.where(np.isin(CLASSES, (TOWN, BARE)), CLASSES, -1)).map(Auto())
    assert mapped[CLASSES == BARE].mean() < 0.1 < 0.9 < mapped[CLASSES == TOWN].mean()


def test_unknown_units_are_refused():
    with pytest.raises(BuiltupError, match="UNITS"):
        Auto().fit(ArraySurvey(reflectance() * 5000, imagery=Imagery(scale=Scale.UNKNOWN)))


def test_classifiers_agree_with_scikit_learn():
    rng, truth = np.random.default_rng(0), np.arange(4000) < 2000
    features = rng.normal(0, 1, (4000, 3)) + truth[:, None] * [1, -0.5, 0]
    ours, theirs = (
        logistic(features, truth, np.ones(4000), 1e-6),
        LogisticRegression(C=1e6, tol=1e-8).fit(features, truth),
    )
    assert [*ours.weights, ours.constant] == pytest.approx([*theirs.coef_[0], *theirs.intercept_], abs=1e-3)
    unshrunk = np.array(discriminant(list(features.T), truth, ~truth).weights) * 1.1
    assert unshrunk == pytest.approx(LinearDiscriminantAnalysis().fit(features, truth).coef_[0], abs=0.01)
