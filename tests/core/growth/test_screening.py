"""Which dates lose their vote. The land is 60 x 60 pixels, with a town in its top left corner."""

import numpy as np
import pytest
from builtup.core.growth.observations import observed
from builtup.core.growth.screening import Flaw, screen_dates
from builtup.core.spectra.snow import is_snow

TOWN = np.s_[5:25, 5:25]
FIELD = (0.05, 0.07, 0.06, 0.35, 0.18, 0.09)
ROOFS = (0.12, 0.13, 0.14, 0.19, 0.22, 0.2)
SNOW = 0.7, 0.66, 0.7, 0.72, 0.08, 0.08
NOT_SNOW = {
    "white roofs": (0.6, 0.63, 0.65, 0.66, 0.55, 0.42),
    "dry salt": (0.55, 0.6, 0.63, 0.65, 0.4, 0.25),
    "wet salt": (0.33, 0.39, 0.42, 0.38, 0.04, 0.04),
    "bright sand": (0.3, 0.42, 0.53, 0.6, 0.68, 0.6),
    "gypsum sand": (0.5, 0.58, 0.63, 0.66, 0.38, 0.14),
    "turbid water": (0.26, 0.31, 0.35, 0.32, 0.05, 0.04),
    "glacial water": (0.2, 0.22, 0.18, 0.07, 0.01, 0.01),
    "cloud": (0.6, 0.6, 0.62, 0.66, 0.5, 0.35),
}


def date(*parts, town=0.9, missing=None):
    bands = np.tile(np.array(FIELD, "f4")[:, None, None], (1, 60, 60))
    scores = np.full((60, 60), 0.02, "f4")
    scores[TOWN] = town
    for place, spectrum in ((TOWN, ROOFS), *parts):
        bands[(slice(None), *place)] = np.array(spectrum)[:, None, None]
    if missing is not None:
        scores[missing] = np.nan
    return observed(scores, list(bands))


def snowy(town=0.2):
    return date((np.s_[:, :], SNOW), town=town)


def test_snow_is_snow():
    assert is_snow(**dict(zip(("blue", "green", "red", "nir", "swir1"), np.array(SNOW))))


@pytest.mark.parametrize("name", NOT_SNOW)
def test_other_bright_land_is_not_snow_even_all_around_the_town(name):
    assert not is_snow(**dict(zip(("blue", "green", "red", "nir", "swir1"), np.array(NOT_SNOW[name]))))
    assert screen_dates([date(), date((np.s_[:, :], NOT_SNOW[name])), date()], [2000] * 3, 8) == {}


def test_snow_on_the_town_loses_its_vote_even_where_it_has_the_majority():
    assert screen_dates([snowy(), snowy(), date(), date()], [2000, 2000, 2000, 2010], 8) == dict.fromkeys(
        (0, 1), (Flaw.SNOW, False)
    )


def test_a_year_with_nothing_else_keeps_its_snow():
    assert screen_dates([snowy(), date(), date()], [2000, 2010, 2010], 8) == {0: (Flaw.SNOW, True)}
    assert screen_dates([snowy(), snowy()], [2000, 2010], 8) == dict.fromkeys((0, 1), (Flaw.SNOW, True))


def test_a_snowy_scene_is_kept_where_it_is_the_only_one():
    assert screen_dates([snowy(), date(missing=np.s_[20:])], [2000, 2000], 8) == {0: (Flaw.SNOW, True)}


def test_a_snowy_mountain_does_not_cost_the_town_its_date():
    mountain = date((np.s_[30:, :], SNOW), (np.s_[:, 30:], SNOW))
    assert screen_dates([mountain, date(), date()], [2000] * 3, 8) == {}


def test_salt_that_looks_like_snow_on_every_date_costs_none():
    shore = date((np.s_[:, 20:], SNOW), (TOWN, ROOFS))
    assert screen_dates([shore] * 4, [2000, 2000, 2010, 2010], 8) == {}


def test_snow_that_a_quality_band_has_masked_is_known_by_what_is_left():
    outside = np.ones((60, 60), bool)
    outside[TOWN] = False
    half_white = (TOWN, (0.25, 0.24, 0.25, 0.28, 0.18, 0.16))
    assert screen_dates([date(half_white, town=0.6, missing=outside), date()], [2000] * 2, 8) == {0: (Flaw.SNOW, False)}
    assert screen_dates([date(town=0.6, missing=outside), date()], [2000] * 2, 8) == {}


def test_dates_that_miss_the_town_do_not_outvote_the_rest():
    dates = [date(town=0.05), date(town=0.1), date(), date(), date()]
    assert screen_dates(dates, [2000] * 3 + [2010] * 2, 8) == dict.fromkeys((0, 1), (Flaw.UNREADABLE, False))


def test_of_two_dates_that_disagree_neither_is_dropped():
    assert screen_dates([date(town=0.05), date()], [2000] * 2, 8) == {0: (Flaw.UNREADABLE, True)}


@pytest.mark.parametrize("towns", [(0.02, 0.02, 0.9, 0.9, 0.9), (0.9, 0.9, 0.02, 0.02, 0.02)])
def test_a_town_that_is_built_or_lost_is_no_flaw(towns):
    assert screen_dates([date(town=each) for each in towns], [2000, 2000, 2010, 2010, 2020], 8) == {}
