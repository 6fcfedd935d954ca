import numpy as np
import pytest
from builtup.core.methods.xu import Themes, Variant, Xu, builtup_component
from builtup.core.support.errors import BuiltupError
from landscape import BARE, FOREST, ROLES, TOWN, ArraySurvey, cover, kelvin, reflectance
from scipy.stats import multivariate_normal


def test_quanzhou_loadings_choose_minus_pc2():
    loadings = np.array([[0.571, 0.461, -0.679], [0.72, -0.679, 0.144], [0.394, 0.571, 0.72]])
    assert builtup_component(loadings) == (1, -1, True)


def test_loadings_without_the_pattern_are_noticed():
    assert not builtup_component(np.array([[0.8, 0.6, 0], [0.6, -0.8, 0], [0, 0, 1]]))[2]


@pytest.mark.parametrize("variant", Variant)
def test_every_variant_finds_the_town(variant):
    survey = ArraySurvey(reflectance(), cover() if variant >= Variant.LIKELIHOOD_INDICES else None)
    mapped = survey.map(Xu(variant=variant))
    assert mapped[cover() != TOWN].mean() < 0.01
    assert mapped[cover() == TOWN].mean() > (0.4 if variant is Variant.LOGIC else 0.95)  # plain logic misses trees


def test_published_logic_is_the_two_inequalities():
    bands = np.random.default_rng(0).uniform(0.01, 0.5, (6, 2000)).astype(np.float32)
    _, g, r, n, s, _ = bands.astype(float)
    want = ((s - n) / (s + n) > 1.5 * (n - r) / (n + r + 0.5)) & ((s - n) / (s + n) > (g - s) / (g + s))
    assert (ArraySurvey(bands).map(Xu(variant="logic", as_published=True)) == want).all()


def test_a_stray_sample_sets_the_cap_only_as_published():
    labels = np.where(cover() == TOWN, TOWN, -1)
    labels[0, :5] = TOWN
    survey = ArraySurvey(reflectance(), labels)
    assert survey.map(Xu())[cover() == FOREST].mean() == 0
    assert survey.map(Xu(as_published=True))[cover() == FOREST].mean() > 0.5


def test_likelihood_agrees_with_scipy_and_knows_bare_land():
    classes = cover(bare=True)
    survey = ArraySurvey(reflectance(classes), classes)
    assert survey.map(Xu(variant=Variant.LIKELIHOOD_INDICES))[classes == BARE].mean() == 0
    features = np.stack(Themes().of(survey.bands), -1).astype(float)
    members = [features[classes == index] for index in range(4)]
    logs = np.stack([multivariate_normal(each.mean(0), np.cov(each.T)).logpdf(features) for each in members])
    want = logs[TOWN] - np.delete(logs, TOWN, 0).max(0)
    assert survey.model.score(survey.bands).values == pytest.approx(want, rel=1e-3, abs=0.01)


@pytest.mark.parametrize(
    ("labels", "cause"),
    [(None, "needs samples"), ([TOWN] * 20, "other land"), ([TOWN] * 18 + [FOREST] * 2, "'forest' has too few")],
)
def test_likelihood_names_what_its_samples_lack(labels, cause):
    survey = ArraySurvey(reflectance()[:, 30, 40:60], labels and np.array(labels))
    with pytest.raises(BuiltupError, match=cause):
        survey.map(Xu(variant=Variant.LIKELIHOOD_INDICES))


def test_likelihood_refuses_a_class_of_one_spectrum():
    bands = reflectance()
    bands[:, cover() == FOREST] = bands[:, :1, 0]
    with pytest.raises(BuiltupError, match="'forest' has a singular covariance"):
        ArraySurvey(bands, cover()).map(Xu(variant=Variant.LIKELIHOOD_BANDS))


def test_likelihood_on_the_bands_tells_apart_what_differs_only_in_heat():
    classes = cover()
    bands = {**dict(zip(ROLES, reflectance(classes * 0))), "thermal": kelvin()}
    bands["thermal"][-1, -1] = np.nan
    survey = ArraySurvey(bands, np.where(np.arange(120)[:, None] < 50, classes, -1))
    assert (survey.map(Xu(variant=Variant.LIKELIHOOD_BANDS)) == (classes == TOWN)).all()
    assert survey.model.scorer.typical_heat == pytest.approx(295, abs=0.5)
