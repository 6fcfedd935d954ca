import numpy as np
import pytest
from builtup.core.spectra import calibration, quality
from builtup.core.spectra.quality import DEFAULT_FLAGS, Coding, Flag


def test_level2_counts():
    assert calibration.LEVEL2_REFLECTANCE.apply(np.array([7000, 18000], np.uint16)) == pytest.approx(
        [-0.0075, 0.295], 1e-4
    )
    assert calibration.LEVEL2_TEMPERATURE.apply(np.array([44000], np.uint16)) == pytest.approx(299.393, abs=1e-3)


def test_brightness_temperature_inverts_planck():
    radiance = 774.8853 / (np.exp(1321.0789 / 300) - 1)
    got = calibration.brightness_temperature(np.array([radiance, 0, -1]), 774.8853, 1321.0789)
    assert got == pytest.approx([300, np.nan, np.nan], nan_ok=True)


def test_haze_leaves_dark_objects_one_percent_and_is_never_negative():
    assert calibration.haze(np.repeat([0.06, 0.3], 500)) == pytest.approx(0.05)
    assert calibration.haze(np.repeat([0.002, 0.3], 500)) == 0


@pytest.mark.parametrize(
    ("coding", "clear", "cloudy"),
    [
        (Coding.COLLECTION2, [21824, 21952, 5440, 5504], [22280, 23888, 55052, 5896, 7440, 21762]),
        (Coding.COLLECTION1, [2720, 672], [2800, 2976, 752, 928, 6816]),
        (Coding.PRE_COLLECTION, [20480, 36864], [53248, 28672]),
        (Coding.FMASK, [0, 1, 3], [2, 4]),
        (Coding.SCENE_CLASSES, [4, 5, 6], [3, 8, 9, 10]),
    ],
)
def test_quality_codes(coding, clear, cloudy):
    got = quality.is_flagged(np.array(clear + cloudy, np.uint16), coding, DEFAULT_FLAGS)
    assert got.tolist() == [False] * len(clear) + [True] * len(cloudy)
    for code in cloudy:
        assert not quality.is_all_clear(np.array([*clear, code], np.uint16), coding, DEFAULT_FLAGS)


def test_the_quick_look_clears_land_and_water_but_not_fill():
    land = 21824
    water = 21952
    fill = 1
    assert quality.is_all_clear(np.array([land, water], np.uint16), Coding.COLLECTION2, DEFAULT_FLAGS)
    assert not quality.is_all_clear(np.array([land, fill], np.uint16), Coding.COLLECTION2, DEFAULT_FLAGS)


def test_flags_are_selectable():
    assert quality.is_flagged(np.array([22280, 23888], np.uint16), Coding.COLLECTION2, [Flag.SHADOW]).tolist() == [0, 1]
