import numpy as np
import pytest
from builtup.core.spectra import indices, tasseled_cap
from builtup.core.spectra.bands import Imagery, Scale, Sensor
from builtup.core.support.errors import BuiltupError
from builtup.core.support.log import Log

PIXEL = {"blue": 0.1, "green": 0.2, "red": 0.3, "nir": 0.4, "swir1": 0.6, "swir2": 0.5, "thermal": 299.4}
BY_HAND = {
    "NDVI": 1 / 7,
    "SAVI": 0.125,
    "NDWI": -1 / 3,
    "MNDWI": -0.5,
    "NDBI": 0.2,
    "BU": 0.2 - 1 / 7,
    "UI": 1 / 9,
    "BAI": 1 / 3 - 0.125 + 0.5,
    "IBI": 31,
    "IBI_RATIO": (1.2 - 23 / 28) / (1.2 + 23 / 28),
    "NBI": 0.45,
    "NBAI": -2.5 / 3.5,
    "EBBI": 0.02 / 300**0.5,
    "BRIGHTNESS": 0.03561 + 0.07944 + 0.11712 + 0.27864 + 0.13716 + 0.0798,
    "GREENNESS": -0.03344 - 0.07088 - 0.13668 + 0.27864 - 0.01452 - 0.1315,
    "WETNESS": 0.02626 + 0.04282 + 0.02778 + 0.02624 - 0.45774 - 0.2694,
}


@pytest.mark.parametrize("name", indices.NAMES)
def test_index_equals_hand_arithmetic_from_the_bands_it_asks_for(name):
    bands = {role: np.array([PIXEL[role]], np.float32) for role in indices.roles_of(name)}
    (got,) = indices.compute([name], bands, tasseled_cap.TABLES["Huang et al. 2002"])
    assert got.dtype == np.float32
    assert got[0] == pytest.approx(BY_HAND[name], rel=1e-4)


def test_negative_reflectance_keeps_a_ratio_in_range():
    bands = {"nir": np.array([-0.0075, -0.01], np.float32), "swir1": np.array([0.009, -0.02], np.float32)}
    assert indices.compute(["NDBI"], bands)[0] == pytest.approx([0.978, 0], abs=1e-3)


def test_unknown_index_lists_the_known_ones():
    with pytest.raises(BuiltupError, match="MNDWI"):
        indices.roles_of("NDXI")


@pytest.mark.parametrize("source", tasseled_cap.TABLES)
def test_tasseled_cap_is_orthonormal(source):
    table = np.array(tasseled_cap.TABLES[source])
    assert np.abs(table @ table.T - np.eye(3)).max() < 0.0015


@pytest.mark.parametrize(
    ("imagery", "first"),
    [
        (Imagery(Sensor.TM, Scale.COUNTS), 0.3037),
        (Imagery(Sensor.TM), 0.2043),
        (Imagery(Sensor.ETM), 0.3561),
        (Imagery(Sensor.OLI, level="toa"), 0.3029),
        (Imagery(Sensor.OLI, level="surface"), 0.3690),
        (Imagery(Sensor.SENTINEL2), 0.3510),
    ],
)
def test_tasseled_cap_follows_sensor_and_level(imagery, first):
    assert tasseled_cap.coefficients(imagery, Log())[0][0] == first
