"""An index with a threshold and nothing more: the baseline that the papers compare with."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ..spectra import indices
from ..support.arrays import Bands
from ..support.messages import tr
from .cut_method import Cut, CutMethod
from .method import Model, Scores, Survey

BUILTUP_INDICES = ("NDBI", "BU", "UI", "IBI", "IBI_RATIO", "NBI", "NBAI", "EBBI")


@dataclass(frozen=True)
class PlainIndex(CutMethod):
    """Maps built-up land by applying a threshold to one spectral index."""

    index: str = "NDBI"
    as_published: bool = False

    name = "index"

    @property
    def spares_water(self) -> bool:
        return False

    def title(self) -> str:
        return tr("{index} alone", index=self.index)

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return indices.roles_of(self.index)

    def fit(self, survey: Survey) -> Model:
        way = self.published_cut(survey) if self.as_published else Cut.OTSU
        if self.as_published:
            survey.log.note(tr("Threshold: {way}.", way=way.label if isinstance(way, Cut) else "0"))
        return self.cut_score(survey, self, automatic=way)

    def published_cut(self, survey: Survey) -> Cut | float:
        """Return the threshold, or the way to choose it, that the papers use for this index.

        Zha and Xu threshold NDBI at 0. Bhatti and Tripathi threshold BU by DFPS. The CovPC2 paper uses its progressive
        search for the rest. Without suitable samples, Otsu's threshold is used.
        """
        if self.index == "NDBI":
            return 0.0
        if self.index == "BU" and survey.has_polygons:
            return Cut.DFPS
        has_both_classes = survey.has_samples and not survey.labelled().is_builtup.all()
        return Cut.PROGRESSIVE if has_both_classes else Cut.OTSU

    def score(self, layers: Bands) -> Scores:
        """Return the index as the score."""
        index = indices.compute([self.index], {role: layers[role] for role in self.roles(())})[0]
        return Scores(index)
