"""The simplest method: apply a threshold to a score that the user already has."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ..support.arrays import Bands
from ..support.messages import tr
from .cut_method import CutMethod
from .method import Model, Scores, Survey

SCORE = "score"


@dataclass(frozen=True)
class GivenScore:
    """Passes on the user's own score unchanged."""

    def score(self, layers: Bands) -> Scores:
        return Scores(layers[SCORE])


@dataclass(frozen=True)
class Threshold(CutMethod):
    """Maps built-up land by applying a threshold to a score that the user supplies."""

    name = "threshold"

    @property
    def spares_water(self) -> bool:
        return False

    def title(self) -> str:
        return tr("Threshold a score")

    def advice(self) -> str:
        return tr("If that is wrong, check the band, or choose another threshold (CUT).")

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return (SCORE,)

    def fit(self, survey: Survey) -> Model:
        return self.cut_score(survey, GivenScore())
