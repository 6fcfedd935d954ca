import numpy as np
import pytest
from builtup.core.methods.zha import Recode
from builtup.core.spectra.bands import Imagery, Scale, Sensor
from landscape import TOWN, ArraySurvey, cover, reflectance

COUNTS = Imagery(Sensor.TM, Scale.COUNTS)
# The paper's least and greatest counts in bands 3, 4 and 5.
TABLE = {
    "built-up": ([(35, 25, 29), (61, 51, 82)], True),
    "barren": ([(70, 66, 103), (98, 79, 154)], True),
    "farmland": ([(34, 41, 55), (56, 79, 103)], False),
    "woodland": ([(25, 38, 41), (39, 59, 70)], False),
    "river": ([(54, 28, 8), (63, 35, 18)], False),
    "lake": ([(27, 17, 9), (32, 20, 13)], False),
}


def published(pixels, **options):
    bands = dict(zip(("red", "nir", "swir1"), np.array(pixels, np.float32).T))
    return ArraySurvey(bands, imagery=COUNTS).map(Recode(as_published=True, **options)).tolist()


@pytest.mark.parametrize("name", TABLE)
def test_the_papers_land_covers(name):
    pixels, is_builtup = TABLE[name]
    assert published(pixels) == [is_builtup] * 2


def test_zero_is_not_positive():
    assert published([(50, 50, 60), (60, 50, 50)]) == [True, False]


def test_both_cuts_can_be_set():
    assert published([(34, 41, 55)], ndvi_cut=0.1) == [True]
    assert published([(34, 41, 55)], ndvi_cut=0.1, ndbi_cut=0.15) == [False]


def test_on_reflectance_the_literal_rule_warns_and_the_default_works():
    literal = ArraySurvey(reflectance())
    adapted = ArraySurvey(reflectance())
    assert literal.map(Recode(as_published=True)).mean() < 0.001
    assert "8-bit TM counts" in literal.log.warnings[0]
    assert (adapted.map(Recode()) == (cover() == TOWN)).mean() > 0.995
    assert len(adapted.log.adaptations) == 2
