"""An index cut by Otsu's threshold and nothing more: the baseline that the papers compare with."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ..spectra import indices
from ..support.arrays import Bands
from ..support.messages import tr
from .cut_method import CutMethod
from .method import Model, Scores, Survey

BUILTUP_INDICES = ("NDBI", "BU", "UI", "IBI", "IBI_RATIO", "NBI", "NBAI", "EBBI")


@dataclass(frozen=True)
class PlainIndex(CutMethod):
    index: str = "NDBI"

    name = "index"

    @property
    def spares_water(self) -> bool:
        return False

    def title(self) -> str:
        return tr("{index} alone", index=self.index)

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return indices.roles_of(self.index)

    def fit(self, survey: Survey) -> Model:
        return self.cut_score(survey, self)

    def score(self, layers: Bands) -> Scores:
        return Scores(indices.compute([self.index], {role: layers[role] for role in self.roles(())})[0])
