"""A scene that the catalogue offers, and what is known of it so far."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.messages import tr
from ...geodata.catalogue.items import Item
from ...geodata.catalogue.outline import Outline
from ..engine.tables import Row
from .query import SceneQuery

LEAST_CLEAR = 0.2  # of the part of the area that a scene covers
_SAME_FOOTPRINT = 0.02  # editions draw their outlines a little differently
_LOW_SUN, _NO_SUN = 20.0, 0.0  # degrees


class CloudView(NamedTuple):
    """What a scene shows at each of the outline's points."""

    covered: Bools
    clear: Bools


@dataclass(eq=False)
class Candidate:
    """Until its quality band `is_judged`, `sight` is the best that its footprint allows.

    `flaw` rules it out. Once it is chosen it has the `year` that it counts for, and then a `stack`.
    """

    item: Item
    sight: CloudView
    flaw: str = ""
    is_judged: bool = False
    year: int | None = None
    stack: str = ""
    is_lost: bool = False
    better_editions: Sequence[Candidate] = ()
    footprint: Bools | None = None

    @property
    def is_spare(self) -> bool:
        """Whether better editions that can still be read show all that it does. The halves of a split tile do not."""
        others = [each.footprint for each in self.better_editions if not each.is_lost and each.footprint is not None]
        if not others or self.footprint is None:
            return False
        return bool((self.footprint & ~np.logical_or.reduce(others)).sum() <= _SAME_FOOTPRINT * self.footprint.sum())

    def judge(self, sight: CloudView) -> None:
        # The gaps of Landsat 7 are like cloud: they are no call for a neighbouring scene.
        self.sight = sight._replace(covered=sight.covered | (self.sight.covered & self.item.has_gaps))
        self.is_judged = True
        if not sight.covered.any():
            self.flaw = tr("it misses the area")
        elif sight.clear.sum() < LEAST_CLEAR * sight.covered.sum():
            self.flaw = tr("it is cloudy over the area")

    @property
    def drawbacks(self) -> dict[str, float]:
        """What a clear pixel of it is worth beside one of a better scene, by the cause."""
        item = self.item
        listed = (
            (item.is_tier2, tr("Tier 2, whose position is less exact"), 0.5),
            (item.has_gaps, tr("Landsat 7 with gaps"), 0.7),
            (item.sun is not None and item.sun < _LOW_SUN, tr("a low sun"), 0.6),
        )
        return {cause: worth for applies, cause, worth in listed if applies}

    def row(self) -> Row:
        item, shares = (
            self.item,
            [round(100 * float(mask.mean()), 1) if self.is_judged else None for mask in self.sight],
        )
        if self.stack:
            reason = tr("it is among the clearest of its season")
            reason = reason if self.year == item.date.year else tr("it is borrowed for {year}", year=self.year)
        elif self.is_spare and not self.flaw:
            reason = tr("it is another edition of a scene in this list")
        else:
            reason = self.flaw or "; ".join([tr("others are as clear, or better spread"), *self.drawbacks])
        return {
            "id": item.id,
            "date": str(item.date),
            "sensor": item.sensor.label,
            "scene_cloud_percent": item.cloud,
            "area_covered_percent": shares[0],
            "area_clear_percent": shares[1],
            "chosen": "yes" if self.stack else "no",
            "reason": reason,
            "file": os.path.basename(self.stack),
        }


def candidates_among(items: Sequence[Item], outline: Outline, wanted: SceneQuery) -> list[Candidate]:
    """Return them by date, with the flaws that the catalogue itself shows."""
    candidates, months = [], wanted.month_numbers
    editions: dict[tuple[str, str], list[Candidate]] = defaultdict(list)
    for item in sorted(items, key=lambda item: item.edition, reverse=True):
        footprint = outline.within(item.geometry)
        flaws = (
            (item.date.month not in months, tr("it is from another month")),
            ((item.cloud or 0) > wanted.max_cloud, tr("the scene has more cloud than MAX_CLOUD")),
            (item.sun is not None and item.sun < _NO_SUN, tr("it was taken at night")),
            (not footprint.any(), tr("it misses the area")),
            (bool(item.flaw), item.flaw),
        )
        flaw = next((text for applies, text in flaws if applies), "")
        better = tuple(editions[item.acquisition])
        candidates.append(
            Candidate(item, CloudView(footprint, footprint), flaw, better_editions=better, footprint=footprint)
        )
        if not flaw:
            editions[item.acquisition].append(candidates[-1])
    return sorted(candidates, key=lambda each: (each.item.date, each.item.id))
