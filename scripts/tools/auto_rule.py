"""Fits the fixed rule of `auto`, and scores the method with each place left out of that fit."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import numpy as np
from builtup.core.learning.linear import logistic
from builtup.core.learning.pca import Projection
from builtup.core.methods.auto import method as auto
from builtup.core.methods.auto.cues import WATER, Cues
from builtup.core.methods.auto.rough_reflectance import gains_and_hazes
from builtup.core.methods.method import with_context
from builtup.core.spectra.bands import REFLECTIVE
from builtup.pipeline import map_builtup
from builtup.pipeline.engine.scene import open_scene
from builtup.pipeline.engine.settings import Reading, Training
from builtup.pipeline.engine.survey import SceneSurvey
from builtup.pipeline.engine.tiles import Runner
from osgeo import gdal

from .scenes import Scene, f1

_PIXELS_A_CLASS = 2_000
_OTHER_WEIGHT = 1.5  # most land is not built-up


class Cases(NamedTuple):
    evidence: np.ndarray
    is_builtup: np.ndarray
    weights: np.ndarray


def cases(scene: Scene) -> Cases:
    """Return labelled land pixels, weighted so that each class of each scene counts alike."""
    runner = Runner()
    with open_scene(Reading().source(scene.path, runner.monitor), REFLECTIVE, Reading(), runner) as opened:
        survey = SceneSurvey(opened, Training())
        cues = Cues.sized(*gains_and_hazes(survey), survey.pixel_size)
        layers = with_context(opened.image.read(opened.extent.grown(cues.halo)).bands, cues)
    labels = np.where((layers[WATER] == 0) & np.isfinite(layers["red"]), scene.labels, -1).ravel()
    random = np.random.default_rng(0)
    town, other = (random.permutation(np.flatnonzero(labels == label))[:_PIXELS_A_CLASS] for label in (1, 0))
    counts = [len(town), len(other)]
    weights = np.repeat(np.array([1, _OTHER_WEIGHT]) / np.maximum(counts, 1), counts) * scene.weight
    evidence = np.column_stack([layer.ravel()[np.append(town, other)] for layer in auto.evidence(layers)])
    return Cases(evidence, np.repeat([True, False], counts), weights)


def fit(found: Sequence[Cases]) -> Projection:
    evidence, is_builtup, weights = (np.concatenate(column) for column in zip(*found))
    return logistic(evidence, is_builtup, weights, penalty=0.03)


def outcome(scene: Scene, rule: Projection, folder: Path) -> str:
    with mock.patch.object(auto.Auto, "rule", rule):
        path = map_builtup(scene.path, folder / "map.tif", "auto").output
    if (scene.labels == 1).any():
        return f"{f1(path, scene.labels):.0f}"
    return f"{(gdal.Open(path).ReadAsArray()[scene.labels == 0] == 1).mean():.1%} built-up"


def leave_one_out(scenes: Sequence[Scene], folder: Path) -> list[list[str]]:
    """Return a row for each scene: its result with the shipped rule, and with one fitted without its place."""
    found = [cases(scene) for scene in scenes]
    print("The rule, fitted on all scenes:", fit(found))
    rows = []
    for scene in scenes:
        elsewhere = fit([each for each, other in zip(found, scenes) if other.place != scene.place])
        rows.append([scene.name, outcome(scene, auto.RULE, folder), outcome(scene, elsewhere, folder)])
    return rows
