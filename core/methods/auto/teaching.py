"""Adapts the network's last layer to the user's samples."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...learning.linear import logistic, probability_of
from ...support.arrays import Bands, Bools, Floats, Integers, select
from ...support.messages import tr
from ..method import Survey
from .view import ODDS, FeatureView, View

_MAX_PIXELS = 3_000
_MOST_WEIGHT = 300  # a polygon's many pixels are alike, and weigh no more than this many points
_LOW_SCENE_WEIGHT = 60.0  # the scene's weight, in points
_HIGH_SCENE_WEIGHT = 450.0  # in points
# If the network has less than the first share of the samples right, they are all taken as corrections of the map's
# errors. Below the second share, some of them are.
_CORRECTIONS = 0.3, 0.7
_PENALTY = 140.0
_LEAST_SHARE = 0.3
_LEAST_TRUST = 0.02
_ROUNDS = 5  # of fitting
_OVERRULED = 2.2  # a change in log odds


def taught(view: View, survey: Survey) -> View:
    """Return the view with the correction that fits the samples, and keeps the rest of the scene as it was mapped."""
    features = FeatureView(**vars(view))
    labelled = survey.labelled(features)
    scene = survey.pixels(features)
    builtup, other = (_thinned(labelled.pixels, labelled.is_builtup == kind) for kind in (True, False))
    groups = builtup, other, _thinned(scene, np.ones(len(scene[ODDS]), bool))
    sizes = np.array([len(group[ODDS]) for group in groups])
    mapped = probability_of(groups[2][ODDS])

    agreed = float(((labelled.pixels[ODDS] > 0) == labelled.is_builtup).mean())
    trust = max(agreed**2, _LEAST_TRUST)  # the more samples the network has wrong, the weaker the penalty
    cases = np.column_stack([np.concatenate([group[name] for group in groups]) for name in features.feature_names()])
    odds = np.concatenate([group[ODDS] for group in groups])
    targets = np.concatenate([np.ones(sizes[0]), np.zeros(sizes[1]), mapped])
    weights = np.repeat(_totals(sizes[:2], float(mapped.mean()), agreed) / np.maximum(sizes, 1), sizes)
    weight_factors = np.ones(len(odds))
    in_scene = slice(sizes[:2].sum(), None)
    for _ in range(_ROUNDS):
        correction = logistic(cases, targets, weights * weight_factors, trust * _PENALTY, odds)
        # Scene pixels that the correction changes a lot resemble the samples, as in a town that was missed. Their
        # weight is reduced, so that they no longer resist the correction.
        weight_factors[in_scene] = 1 / (1 + (correction.apply(list(cases[in_scene].T)) / _OVERRULED) ** 4)
    adapted = tr(
        "The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had "
        "{agreed:.0%} right before.",
        town=int(labelled.is_builtup.sum()),
        other=int((~labelled.is_builtup).sum()),
        agreed=agreed,
    )
    if agreed >= 0.35 or not sizes.all():
        survey.log.note(adapted)
    else:
        survey.log.warn(adapted + " " + tr("Check that the classes are not swapped."))
    after = scene[ODDS] + correction.apply([scene[name] for name in features.feature_names()]) > 0
    gained, lost = (float(changed.mean()) for changed in (after & (scene[ODDS] <= 0), ~after & (scene[ODDS] > 0)))
    return replace(view, correction=correction, changed_shares=(gained, lost))


def _totals(counts: Integers, mapped_share: float, agreed: float) -> Floats:
    """Return the weights of the built-up samples, the other samples and the scene, in points."""
    points = np.minimum(counts, _MOST_WEIGHT)
    scene_weight = _HIGH_SCENE_WEIGHT * np.sqrt(points.sum() / 50)
    if not counts.all():
        return np.append(points, scene_weight)
    # Users give each class as many samples as they like, so the classes are weighted by their share of the scene.
    share = np.clip(mapped_share, _LEAST_SHARE, 1 - _LEAST_SHARE)
    classes = np.minimum(2 * np.sqrt(points.prod()) * np.array([share, 1 - share]), 2 * points)
    scene_weights = np.interp(agreed, _CORRECTIONS, [scene_weight, agreed**2 * _LOW_SCENE_WEIGHT])
    return np.append(classes, scene_weights)


def _thinned(pixels: Bands, where: Bools) -> Bands:
    chosen = np.flatnonzero(where)
    return select(pixels, chosen[:: len(chosen) // _MAX_PIXELS + 1])
