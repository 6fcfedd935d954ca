import numpy as np
import pytest
from builtup.core.spectra.compositing import Rule, composite, median


@pytest.mark.filterwarnings("ignore:All-NaN")
@pytest.mark.parametrize("dates", [1, 2, 3, 4, 7, 16, 30, 33])
def test_the_median_is_numpys(dates):
    random = np.random.default_rng(dates)
    layers = random.normal(size=(dates, 130, 300)).astype(np.float32)
    layers[random.random(layers.shape) < np.linspace(0, 1, 300)] = np.nan
    np.testing.assert_allclose(median(list(layers)), np.nanmedian(layers, axis=0), atol=1e-6)


DATES = [
    {"red": np.float32([0.2, np.nan, np.nan]), "nir": np.float32([0.3, np.nan, np.nan])},
    {"red": np.float32([0.05, 0.1, np.nan]), "nir": np.float32([0.2, 0.15, np.nan])},
]


def test_the_greenest_date_gives_all_the_bands():
    np.testing.assert_equal(composite(DATES, Rule.GREENEST), DATES[1])


def test_first_clear_fills_only_the_gaps():
    np.testing.assert_equal(composite(DATES, Rule.FIRST_CLEAR)["nir"], np.float32([0.3, 0.15, np.nan]))
