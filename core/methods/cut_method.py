"""Turns a score into a model by choosing its threshold, in the way the user asked."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..learning.thresholds import dfps, otsu, progressive_search, rein_in
from ..support.arrays import Bands, Floats, finite
from ..support.errors import BuiltupError
from ..support.log import Table
from ..support.messages import tr
from ..support.options import check_range, settle
from .method import Context, Method, Model, Scorer, Survey

MAX_RING = 50
_POOR_SUCCESS_RATE = 30


class Cut(IntEnum):
    """The ways to choose the threshold of a score."""

    AUTOMATIC = 0
    OTSU = 1
    FIXED = 2
    DFPS = 3
    PROGRESSIVE = 4

    @property
    def label(self) -> str:
        return (tr("Automatic"), tr("Otsu"), tr("Fixed value"), tr("DFPS"), tr("Progressive search"))[self]


@dataclass(frozen=True)
class CutMethod(Method):
    """The base class of methods whose threshold the user may choose in any of the ways of `Cut`."""

    cut: Cut = Cut.AUTOMATIC
    cut_value: float | None = None
    ring: int = 2

    def __post_init__(self) -> None:
        settle(self, cut=Cut)
        check_range("RING", self.ring, 1, MAX_RING)
        check_range("CUT_VALUE", self.cut_value)
        if self.cut is Cut.FIXED and self.cut_value is None:
            raise BuiltupError(tr("A fixed threshold needs its value; set CUT_VALUE."))

    @property
    def needs_samples(self) -> bool:
        return self.cut in (Cut.DFPS, Cut.PROGRESSIVE)

    def cut_score(
        self,
        survey: Survey,
        scorer: Scorer,
        *,
        context: Context | None = None,
        automatic: Cut | float = Cut.OTSU,
        literal: bool = False,
    ) -> Model:
        """Choose the threshold for `scorer`, and return the model.

        `automatic` is what `Cut.AUTOMATIC` means for this method: a way to choose the threshold, or the threshold
        itself. Otsu's threshold comes from the eligible pixels, with outliers clipped. With `literal` it comes from all
        pixels, unchanged.
        """
        if self.cut_value is not None and self.cut is not Cut.FIXED:
            survey.log.warn(
                tr("CUT_VALUE is ignored, as the threshold (CUT) is not set to a fixed value. Leave it out.")
            )
        way = automatic if self.cut is Cut.AUTOMATIC else self.cut
        if way is Cut.OTSU:
            values, eligible = scorer.score(survey.pixels(context))
            splittable = values if literal else rein_in(values if eligible is None else values[eligible])
            threshold = otsu(splittable)
        elif way is Cut.DFPS:
            threshold = self.search_islands(survey, scorer, context)
        elif way is Cut.PROGRESSIVE:
            threshold = _search_labels(survey, scorer, context)
        else:
            threshold = self.cut_value if way is Cut.FIXED and self.cut_value is not None else float(way)
        return Model(
            scorer, float(threshold), context, cut_by=(way if isinstance(way, Cut) else Cut.FIXED).name.lower()
        )

    def search_islands(self, survey: Survey, scorer: Scorer, context: Context | None, dense: bool = False) -> float:
        """Return the threshold that DFPS finds, and log its rounds."""
        if not dense and not survey.has_polygons:
            raise BuiltupError(
                tr(
                    "DFPS needs built-up polygons larger than a pixel; "
                    "give them as SAMPLES, or choose Otsu's threshold."
                )
            )
        inner, frame = (_candidates(scorer, pixels) for pixels in survey.islands(self.ring, context, dense))
        if not np.isfinite(inner).any() or not np.isfinite(frame).any():
            raise BuiltupError(
                tr("DFPS found no land inside the polygons or around them; draw built-up islands within the image.")
            )
        # Water stays in the count as pixels that are below every threshold.
        lowest = min(finite(inner).min(), finite(frame).min())
        rounds = dfps(np.maximum(inner, lowest), np.maximum(frame, lowest))
        survey.log.choose(
            tr(
                "DFPS takes 20 paces a round in a frame of {ring} pixels, and ends when a round's success rates differ "
                "by at most 0.1 points, or a narrower search could change nothing.",
                ring=self.ring,
            )
        )
        header = [tr("Round"), tr("From"), tr("To"), tr("Pace"), tr("Threshold"), tr("Best, %"), tr("Worst, %")]
        title = tr("DFPS rounds for dense built-up land") if dense else tr("DFPS rounds")
        survey.log.tabulate(Table(title, header, [[i + 1, *row] for i, row in enumerate(rounds)]))
        if rounds[-1].best_rate < _POOR_SUCCESS_RATE:
            survey.log.warn(
                tr(
                    "DFPS reached a success rate of only {rate:.0f}%, so the polygons hardly differ from their "
                    "surroundings; outline whole built-up islands.",
                    rate=rounds[-1].best_rate,
                )
            )
        return rounds[-1].cut


def _candidates(scorer: Scorer, pixels: Bands) -> Floats:
    """Return the scores, with minus infinity for pixels that can never be built-up."""
    values, eligible = scorer.score(pixels)
    return values if eligible is None else np.where(eligible | np.isnan(values), values, -np.inf)


def _search_labels(survey: Survey, scorer: Scorer, context: Context | None) -> float:
    if survey.has_samples:
        labelled = survey.labelled(context)
        values = _candidates(scorer, labelled.pixels)
        if len(np.unique(labelled.is_builtup[np.isfinite(values)])) == 2:
            threshold, f1 = progressive_search(values, labelled.is_builtup)
            survey.log.note(tr("The progressive search reached F1 {f1:.1%} on its own samples.", f1=f1))
            return threshold
    raise BuiltupError(
        tr(
            "The progressive search needs samples of built-up and of other land; "
            "give SAMPLES with CLASS_FIELD and BUILTUP_VALUES."
        )
    )
