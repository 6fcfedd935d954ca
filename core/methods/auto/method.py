"""Our own method: a fixed physical rule picks seeds, and a classifier fitted to them adapts it to the scene."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ...learning.linear import chance, discriminant, logistic
from ...learning.pca import Projection
from ...spectra.bands import REFLECTIVE
from ...support.arrays import Bands, Bools, Floats, at_least, at_most, select
from ...support.errors import BuiltupError
from ...support.messages import tr
from ..cut_method import CutMethod
from ..method import Model, Scores, Survey
from .cues import FEATURES, WATER, Cues
from .rough_reflectance import gains_and_hazes

# Weights of `evidence`, fitted by scripts/accuracy, which also reports them with each place left out.
RULE = Projection((-6.37, 5.02, 26.81, -1.96), 19.21)

_GREEN = 0.5  # NDVI; below it, less green is no more built-up
_MINERAL = -0.12  # ND(SWIR2, SWIR1) of bare mineral surfaces; rock and sand go higher, and are no more built-up
_SHADED = float(np.log(0.16))  # SWIR1 of a town with its shadows; darker is wet or burnt
_SEED = 1.0  # log odds
_FEWEST_SEEDS, _MOST_CASES = 30, 5_000
_PENALTY = 8.0  # keeps a handful of samples from overturning the rule
_COARSEST_PIXEL = 120


def evidence(layers: Bands) -> list[Floats]:
    """A town is not green, is rough, is mineral rather than dry plants, and is darker than open soil."""
    return [
        at_least(layers["greenness"], _GREEN),
        layers["roughness"],
        at_most(layers["mineral"], _MINERAL),
        at_least(layers["wide_swir"], _SHADED),
    ]


def _features(layers: Bands) -> list[Floats]:
    return [layers[name] for name in FEATURES]


@dataclass(frozen=True)
class Confidence:
    """The log odds are the mean of the `rule`'s and the `scene`'s, plus the correction from `samples`."""

    rule: Projection
    scene: Projection | None = None
    samples: Projection | None = None

    def log_odds(self, layers: Bands) -> Floats:
        odds = self.rule.apply(evidence(layers))
        if self.scene:
            odds = (odds + self.scene.apply(_features(layers))) / 2
        return odds + self.samples.apply(_features(layers)) if self.samples else odds

    def score(self, layers: Bands) -> Scores:
        return Scores(chance(self.log_odds(layers)) * (1 - layers[WATER]), layers[WATER] == 0)


@dataclass(frozen=True)
class Auto(CutMethod):
    name = "auto"
    rule: ClassVar[Projection] = RULE

    def title(self) -> str:
        return tr("Map built-up land automatically")

    def variant_title(self) -> str:
        return tr("Automatic")

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return REFLECTIVE

    def fit(self, survey: Survey) -> Model:
        cues = Cues.sized(*gains_and_hazes(survey), survey.pixel_size)
        pixels, scorer = survey.pixels(cues), Confidence(self.rule)
        land, odds = pixels[WATER] == 0, scorer.log_odds(pixels)
        town, other = land & (odds > _SEED), land & (odds < -_SEED)
        survey.log.note(
            tr(
                "Seeds: {town:.1%} of the pixels are surely built-up, and {other:.1%} surely other land.",
                town=town.mean(),
                other=other.mean(),
            )
        )
        if min(town.sum(), other.sum()) >= _FEWEST_SEEDS:
            scorer = replace(scorer, scene=discriminant(_features(pixels), town, other))
        else:
            survey.log.note(
                tr("There are too few seeds of one kind to adapt to this scene, so the fixed rule decides.")
            )
        if survey.has_samples:
            scorer = _refined(survey, cues, scorer, other)
        if land.any():
            _warn_if_hard(survey, scorer.score(pixels).values[land], pixels["greenness"][land])
        return self.cut_score(survey, scorer, context=cues, automatic=0.5)


def _refined(survey: Survey, cues: Cues, scorer: Confidence, other_seeds: Bools) -> Confidence:
    """Return the scorer corrected by the samples. Where they are all built-up, seeds stand for the other land."""
    labelled, pixels = survey.labelled(cues), survey.pixels(cues)
    on_land = labelled.pixels[WATER] == 0
    town = _thinned(labelled.pixels, on_land & labelled.is_builtup)
    if not len(town[WATER]):
        raise BuiltupError(tr("All built-up samples lie on water or snow; check their place, and the image's bands."))
    other = _thinned(labelled.pixels, on_land & ~labelled.is_builtup)
    if not len(other[WATER]):
        other = _thinned(pixels, other_seeds)
    counts = [len(town[WATER]), len(other[WATER])]
    cases = {name: np.concatenate([town[name], other[name]]) for name in FEATURES}
    # The classes weigh alike, and a polygon's many pixels no more than a thousand points.
    weights = np.repeat([min(counts[0], 1000) / max(count, 1) for count in counts], counts)
    is_town = np.repeat([True, False], counts)
    correction = logistic(np.column_stack(_features(cases)), is_town, weights, _PENALTY, scorer.log_odds(cases))
    survey.log.note(tr("The result is refined by {count:,} built-up sample pixels.", count=counts[0]))
    return replace(scorer, samples=correction)


def _thinned(pixels: Bands, where: Bools) -> Bands:
    chosen = np.flatnonzero(where)
    return select(pixels, chosen[:: len(chosen) // _MOST_CASES + 1])


def _warn_if_hard(survey: Survey, confidence: Floats, greenness: Floats) -> None:
    """The arrays are of the land pixels."""
    reasons = []
    builtup, doubtful = confidence > 0.5, np.abs(confidence - 0.5) < 0.2
    if doubtful.mean() > 0.005 and doubtful.sum() > 0.5 * builtup.sum():
        reasons.append(tr("much of the land is near the threshold"))
    if np.count_nonzero(~builtup & (greenness < _GREEN)) > 0.4 * np.count_nonzero(~builtup):
        reasons.append(tr("the open land is bare or dry, and may be taken for town"))
    if survey.pixel_size > _COARSEST_PIXEL:
        reasons.append(tr("its pixels of {size:.0f} m are too coarse to show a town's texture", size=survey.pixel_size))
    if reasons:
        survey.log.warn(
            tr(
                "This is a hard scene: {reasons}. Check the map against the image; samples help.",
                reasons="; ".join(reasons),
            )
        )
