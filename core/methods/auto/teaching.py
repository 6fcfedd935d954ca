"""Adapts the network's last layer to the user's samples."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...learning.linear import chance, logistic
from ...support.arrays import Bands, Bools, select
from ...support.messages import tr
from ..method import Survey
from .view import ODDS, FeatureView, View

_MOST_CASES = 3_000
_MOST_WEIGHT = 300  # a polygon's many pixels are alike, and weigh no more than this many points
_SCENE_WEIGHT, _SCENE_WEIGHT_FOR_ONE_CLASS = 60.0, 550.0  # in points
_PENALTY = 80.0
_LEAST_SHARE, _LEAST_TRUST = 0.3, 0.035


def taught(view: View, survey: Survey) -> View:
    """Return the view with the correction that fits the samples, and keeps the rest of the scene as it was mapped."""
    features = FeatureView(**vars(view))
    labelled, scene = survey.labelled(features), survey.pixels(features)
    scene = _thinned(scene, np.ones(len(scene[ODDS]), bool))
    town, other = (_thinned(labelled.pixels, labelled.is_builtup == kind) for kind in (True, False))
    counts, mapped = np.array([len(town[ODDS]), len(other[ODDS])]), chance(scene[ODDS])

    agreed = float(((labelled.pixels[ODDS] > 0) == labelled.is_builtup).mean())
    trust = max(agreed**2, _LEAST_TRUST)  # the more samples the network has wrong, the less it holds them back

    # Users give each class as many samples as they like, so the classes weigh by their share of the scene.
    share = float(np.clip(mapped.mean(), _LEAST_SHARE, 1 - _LEAST_SHARE))
    points = np.minimum(counts, _MOST_WEIGHT)
    if counts.all():
        totals = [*(2 * np.sqrt(points.prod()) * np.array([share, 1 - share])), trust * _SCENE_WEIGHT]
        totals[:2] = np.minimum(totals[:2], 2 * points)
    else:
        totals = [*points, trust * _SCENE_WEIGHT_FOR_ONE_CLASS * np.sqrt(points.sum() / 50)]
    groups = (town, other, scene)
    sizes = np.array([len(group[ODDS]) for group in groups])
    correction = logistic(
        np.column_stack([np.concatenate([group[name] for group in groups]) for name in features.feature_names()]),
        np.concatenate([np.ones(counts[0]), np.zeros(counts[1]), mapped]),
        np.repeat(totals / np.maximum(sizes, 1), sizes),
        trust * _PENALTY,
        np.concatenate([group[ODDS] for group in groups]),
    )
    (survey.log.note if agreed >= 0.35 or not counts.all() else survey.log.warn)(
        tr(
            "The network is adapted to {town:,} built-up and {other:,} other sample pixels, of which it had "
            "{agreed:.0%} right before.",
            town=int(labelled.is_builtup.sum()),
            other=int((~labelled.is_builtup).sum()),
            agreed=agreed,
        )
    )
    return replace(view, correction=correction)


def _thinned(pixels: Bands, where: Bools) -> Bands:
    chosen = np.flatnonzero(where)
    return select(pixels, chosen[:: len(chosen) // _MOST_CASES + 1])
