import numpy as np
import pytest
from builtup.core.methods.baem import Baem
from landscape import ROLES, TOWN, WATER, ArraySurvey, cover, kelvin, reflectance
from sklearn.decomposition import PCA


def survey_with(labels=None, **thermal):
    return ArraySurvey({**dict(zip(ROLES, reflectance())), **thermal}, labels)


@pytest.mark.parametrize("swir", [0, 1])
def test_index_equals_independent_arithmetic(swir):
    survey = survey_with(thermal=kelvin(), thermal2=kelvin() * 0.8 + 57)
    _, green, red, nir, *rest = (values.astype(float).ravel() for values in survey.bands.values())
    short, heat = (np.abs(PCA(1).fit(np.transpose(pair)).components_[0]) @ pair for pair in (rest[:2], rest[2:]))
    (low, high), (cold, hot) = (np.percentile(each[cover().ravel() != WATER], [1, 99]) for each in (short, heat))
    p = short + np.maximum((heat - cold) / (hot - cold) * (high - low), 0)
    want = (p - nir) / (p + nir) - (nir - red) / (nir + red) - (green - rest[swir]) / (green + rest[swir])
    assert Baem(mndwi_band=swir).fit(survey).score(survey.pixels()).values == pytest.approx(want, abs=1e-4)


@pytest.mark.parametrize("labels", [None, np.where(cover() == TOWN, TOWN, -1)])
def test_one_thermal_band_finds_the_town_by_otsu_or_dfps(labels):
    survey = survey_with(labels, thermal=kelvin())
    assert (survey.map(Baem()) == (cover() == TOWN)).mean() > 0.999
    assert [table.title for table in survey.log.tables] == ([] if labels is None else ["DFPS rounds"])
    assert survey.log.warnings == []


@pytest.mark.parametrize("thermal", [{}, {"thermal": kelvin() * np.nan}, {"thermal": kelvin() * 0 + 300}])
def test_no_usable_thermal_band_is_a_warning(thermal):
    survey = survey_with(**thermal)
    assert (survey.map(Baem()) == (cover() == TOWN)).mean() > 0.999
    assert "without its thermal term" in survey.log.warnings[0]


def test_a_thermal_gap_is_still_mapped():
    thermal = kelvin()
    thermal[30:40] = np.nan
    survey = survey_with(thermal=thermal)
    assert (survey.map(Baem()) == (cover() == TOWN)).mean() > 0.99
    assert "have no temperature" in survey.log.warnings[0]
