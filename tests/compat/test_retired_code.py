"""Retired code gives the results that it gave in version 0.3.0."""

import ctypes.util

import numpy as np
import pytest
from builtup._compat.retired_auto import RULE, Confidence, Cues, gains_and_hazes
from builtup.core.support import blas
from landscape import ROLES, ArraySurvey, reflectance


def test_the_rule_of_the_first_auto_maps_the_same_town():
    layers = Cues.sized((1,) * 6, (0,) * 6, 30).layers(dict(zip(ROLES, reflectance())))
    means = [layers[name].mean() for name in ("mineral", "wide_swir", "roughness", "water")]
    assert means == pytest.approx([-0.31569, -1.58472, -3.32032, 0.09363], abs=1e-4)
    probabilities = Confidence(RULE).score(layers).values
    assert probabilities.mean() == pytest.approx(0.20107, abs=1e-4) and (probabilities > 0.5).sum() == 3264


def test_the_same_haze_is_found():
    hazy = reflectance() + np.float32([0.08, 0.05, 0.03, 0, 0, 0])[:, None, None]
    gains, hazes = gains_and_hazes(ArraySurvey(hazy))
    assert gains == (1,) * 6 and hazes == pytest.approx([0.08393, 0.06295, 0.03871, 0, 0, 0], abs=1e-4)


@pytest.mark.skipif(ctypes.util.find_library("blas") != "libblas.so.3", reason="the system has no libblas.so.3")
def test_the_systems_product_still_multiplies():
    left = np.float32([[1, 2], [3, 4]])
    result = np.empty_like(left)
    with pytest.warns(DeprecationWarning, match="retired_blas"):
        sgemm = blas.system_sgemm()
    sgemm(101, 111, 111, 2, 2, 2, 1, left.ctypes.data, 2, left.ctypes.data, 2, 0, result.ctypes.data, 2)
    assert result.tolist() == [[7, 10], [15, 22]]
