import hashlib
import re

import numpy as np
import pytest
from builtup.core.methods.auto import Auto, doubts, weights
from builtup.core.spectra.bands import TM_GAIN, Imagery, Scale
from builtup.core.support.errors import BuiltupError
from builtup.core.support.log import Log
from landscape import BARE, FOREST, TOWN, WATER, ArraySurvey, cover, reflectance
from scipy import ndimage
from tools import ROOT

CLASSES = cover(bare=True)
HAZE = np.array([0.07, 0.04, 0.025, 0, 0, 0], np.float32)[:, None, None]
GAINS = np.array(list(TM_GAIN.values()), np.float32)[:, None, None]


def assert_is_the_town(mapped, classes=CLASSES, known=True, edge=2):
    assert mapped[(classes == TOWN) & known].mean() > 0.95
    assert mapped[~ndimage.binary_dilation(classes == TOWN, iterations=edge) & known].mean() < 0.003


def some(where, share=0.03):
    return where & (np.random.default_rng(0).random(where.shape) < share)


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
    assert_is_the_town(survey.map(Auto()))
    scores = survey.model.scorer.score(survey.pixels(survey.model.context)).values
    assert 0 <= scores.min() < 0.02 and 0.9 < scores.max() <= 1
    assert not any("unlike" in warning for warning in survey.log.warnings)


@pytest.mark.parametrize("instead", [FOREST, BARE, WATER])
def test_a_land_without_a_town_gets_none(instead):
    assert ArraySurvey(reflectance(np.where(CLASSES == TOWN, instead, CLASSES))).map(Auto()).mean() < 0.003


def test_gaps_and_holes_leave_no_trace():
    rows, columns = np.indices(CLASSES.shape)
    known = ((rows + columns // 7) % 32 >= 7) & (np.hypot(rows - 45, columns - 100) > 14)
    assert_is_the_town(ArraySurvey(np.where(known, reflectance(CLASSES), np.float32("nan"))).map(Auto()), known=known)


@pytest.mark.parametrize("parts", [(3, 3), (1, 2)])
def test_finer_pixels_are_seen_at_30_metres(parts):
    survey = ArraySurvey(np.kron(reflectance(CLASSES), np.ones((1, *parts), np.float32)))
    survey.pixel_sides = (30 / parts[0], 30 / parts[1])
    mapped = survey.map(Auto())[parts[0] // 2 :: parts[0], parts[1] // 2 :: parts[1]]
    assert (mapped != ArraySurvey(reflectance(CLASSES)).map(Auto())).mean() < 0.003


def test_samples_of_built_up_alone_recover_a_town_that_is_missed():
    bands = reflectance()
    town = cover() == TOWN
    bands[:, town] = 0.35 * bands[:, town] + 0.65 * np.float32([0.03, 0.06, 0.05, 0.3, 0.2, 0.09])[:, None]
    before = ArraySurvey(bands).map(Auto())
    after = ArraySurvey(bands, np.where(some(town), TOWN, -1)).map(Auto())
    assert after[town].mean() > max(before[town].mean() + 0.1, 0.85) and after[~town].mean() < 0.05


@pytest.mark.parametrize("sampled", [(TOWN, BARE), (BARE,)])
def test_samples_of_other_land_remove_a_quarry(sampled):
    bands = reflectance(np.where(CLASSES == BARE, TOWN, CLASSES))
    bands[0, CLASSES == BARE] *= 0.7
    assert ArraySurvey(bands).map(Auto())[CLASSES == BARE].mean() > 0.9
    mapped = ArraySurvey(bands, np.where(np.isin(CLASSES, sampled), CLASSES, -1)).map(Auto())
    assert mapped[CLASSES == BARE].mean() < 0.25 < 0.75 < mapped[CLASSES == TOWN].mean()


def test_samples_with_their_classes_swapped_draw_a_warning():
    survey = ArraySurvey(reflectance(), np.where(some(cover() != WATER), np.where(cover() == TOWN, FOREST, TOWN), -1))
    survey.map(Auto())
    assert "right before" in survey.log.warnings[0]


def test_bands_in_the_wrong_order_are_called_unfamiliar():
    survey = ArraySurvey(reflectance()[[3, 2, 1, 0, 5, 4]])
    survey.map(Auto())
    assert "unlike what the network was trained on" in survey.log.warnings[0]


@pytest.mark.parametrize(("undecided", "warnings"), [(10, 0), (300, 1)])
def test_a_map_of_middling_probabilities_is_called_doubtful(undecided, warnings):
    histogram = np.zeros(100, int)
    log = Log()
    histogram[[0, 45, 55, 95]] = 800, undecided, undecided, 100
    doubts.warn_if_doubtful(histogram, log)
    assert len(log.warnings) == warnings


def test_unknown_units_are_refused():
    with pytest.raises(BuiltupError, match="UNITS"):
        Auto().fit(ArraySurvey(reflectance() * 5000, imagery=Imagery(scale=Scale.UNKNOWN)))


def test_the_weights_are_small_and_are_those_of_the_model_card():
    data = weights.PATH.read_bytes()
    card = (ROOT / "docs/model-card.md").read_text(encoding="utf-8")
    (recorded,) = re.findall(rf"Version {weights.shipped_weights().version}: .* SHA-256 `(\w+)`", card)
    assert len(data) < 10**6 and hashlib.sha256(data).hexdigest() == recorded == weights.shipped_weights().sha256


def test_damaged_or_pickled_weights_are_refused(tmp_path):
    (tmp_path / "cut.npz").write_bytes(weights.PATH.read_bytes()[:5000])
    np.savez(tmp_path / "pickled.npz", **{**np.load(weights.PATH), "version": np.array({}, object)})
    for name in ("cut.npz", "pickled.npz", "absent.npz"):
        with pytest.raises(BuiltupError, match="install the plugin again"):
            weights.read_weights(tmp_path / name)
