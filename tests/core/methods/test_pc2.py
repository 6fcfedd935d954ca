import numpy as np
import pytest
from builtup.core.learning.pca import principal_components
from builtup.core.methods import pc2
from builtup.core.methods.pc2 import Matrix, Pc2
from builtup.core.spectra.bands import floored
from builtup.core.spectra.indices import bai
from builtup.core.spectra.tasseled_cap import TABLES
from landscape import BARE, FOREST, ROLES, TOWN, WATER, ArraySurvey, cover, reflectance
from sklearn.decomposition import PCA

CLASSES = cover(bare=True)


@pytest.mark.parametrize("matrix", Matrix)
def test_published_score_is_scikit_learns_pc2(matrix):
    survey = ArraySurvey(reflectance(CLASSES))
    mapped = survey.map(Pc2(matrix=matrix, as_published=True))
    layers = np.stack(pc2.stack(survey.pixels(), np.array(TABLES["Zhai et al. 2022"]) * 10_000), -1).astype(float)
    want = PCA(2).fit_transform(layers / layers.std(0, ddof=1) if matrix else layers)[:, 1]
    land = (CLASSES != WATER).ravel()
    want *= -np.sign(np.corrcoef(want[land], layers[land, 1])[0, 1])
    assert survey.model.score(survey.pixels()).values == pytest.approx(want, abs=1e-3 * want.std())
    assert not mapped[CLASSES == WATER].any()


@pytest.mark.parametrize("labels", [None, CLASSES])
def test_correlation_removes_bare_land(labels):
    mapped = ArraySurvey(reflectance(CLASSES), labels).map(Pc2(matrix="correlation"))
    assert mapped[CLASSES == TOWN].mean() > 0.9
    assert mapped[CLASSES == BARE].mean() < 0.01


def test_automatic_bare_cut_spares_a_city_without_bare_land():
    town = floored(dict(zip(ROLES, reflectance()[:, cover() == TOWN])))
    assert (bai(town) <= pc2.automatic_bare_cut(town)).mean() > 0.98


def test_contrast_in_the_first_component_is_noticed():
    classes = np.where(cover() == WATER, FOREST, cover())
    survey = ArraySurvey(reflectance(classes))
    assert (survey.map(Pc2()) == (classes == TOWN)).mean() > 0.99
    assert survey.model.scorer.number == 1
    assert Pc2(component=2).fit(survey).scorer.number == 2
    assert Pc2(as_published=True).fit(survey).scorer.number == 2
    assert "lies in PC1" in survey.log.warnings[0]


@pytest.mark.parametrize("standardise", [False, True])
def test_the_correlations_are_numpys(standardise):
    layers = list(reflectance(cover(bare=True)).reshape(6, -1))
    components = principal_components(layers, standardise)
    scores = [components.projection(index).apply(layers) for index in range(6)]
    assert components.correlations() == pytest.approx(np.corrcoef(scores, layers)[:6, 6:], abs=1e-3)
