"""Tells the user how much of the map their samples changed, which is often far more than they drew."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from ...core.support.messages import tr
from ..engine.scene import Scene
from ..reports.numbers import area


def tell_effect_of_samples(models: Iterable[Mapping[str, Any]], scene: Scene, valid_pixels: float) -> None:
    """Log the mean change over the `models`, which are given as plain data."""
    shares = [found for model in models if (found := (model.get("context") or {}).get("changed_shares"))]
    if not shares:
        return
    gained, lost = np.mean(shares, axis=0) * valid_pixels * (scene.ground.pixel_size**2 / 10_000 if scene.ground else 1)
    scene.runner.monitor.note(
        tr(
            "The samples change the whole map: about {gained} {unit} become built-up, and {lost} {unit} become open. "
            "To change only the land inside your polygons, use corrections.",
            gained=area(float(gained)),
            lost=area(float(lost)),
            unit=tr("ha") if scene.ground else tr("pixels"),
        )
    )
