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
_LOW_SUN = 20.0  # degrees
_NO_SUN = 0.0  # degrees


class CloudView(NamedTuple):
    """Which of the outline's sample points a scene covers, and which of them are clear of cloud."""

    covered: Bools
    clear: Bools


@dataclass(eq=False)
class Candidate:
    """A scene from the catalogue that may be chosen for download.

    Until its quality band has been read (`is_judged`), its `cloud_view` counts its whole footprint as clear.
    `flaw` is the reason why it cannot be used, if any. Once it is chosen, it has the `year` that it counts for, and
    then the path of its `stack`.
    """

    item: Item
    cloud_view: CloudView
    flaw: str = ""
    is_judged: bool = False
    year: int | None = None
    stack: str = ""
    is_lost: bool = False
    better_editions: Sequence[Candidate] = ()
    footprint: Bools | None = None

    @property
    def is_spare(self) -> bool:
        """Whether better editions of this scene, which can still be read, cover all that it covers.

        The halves of a split tile do not cover each other, so neither is spare.
        """
        others = [each.footprint for each in self.better_editions if not each.is_lost and each.footprint is not None]
        if not others or self.footprint is None:
            return False
        is_covered = (self.footprint & ~np.logical_or.reduce(others)).sum() <= _SAME_FOOTPRINT * self.footprint.sum()
        return bool(is_covered)

    def judge(self, cloud_view: CloudView) -> None:
        """Record what the quality band shows, and rule the scene out if it misses the area or is too cloudy."""
        # The gaps of Landsat 7 count as cloud, not as uncovered land that would need a neighbouring scene.
        self.cloud_view = cloud_view._replace(
            covered=cloud_view.covered | (self.cloud_view.covered & self.item.has_gaps)
        )
        self.is_judged = True
        if not cloud_view.covered.any():
            self.flaw = tr("it misses the area")
        elif cloud_view.clear.sum() < LEAST_CLEAR * cloud_view.covered.sum():
            self.flaw = tr("it is cloudy over the area")

    @property
    def drawbacks(self) -> dict[str, float]:
        """The scene's drawbacks, each with the factor by which it lowers the value of a clear pixel."""
        item = self.item
        listed = (
            (item.is_tier2, tr("Tier 2, whose position is less exact"), 0.5),
            (item.has_gaps, tr("Landsat 7 with gaps"), 0.7),
            (item.sun is not None and item.sun < _LOW_SUN, tr("a low sun"), 0.6),
        )
        return {cause: worth for applies, cause, worth in listed if applies}

    def row(self) -> Row:
        """Return the scene's row in the table of scenes, with the reason why it was or was not chosen."""
        item = self.item
        shares = [round(100 * float(mask.mean()), 1) if self.is_judged else None for mask in self.cloud_view]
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


def candidates_among(items: Sequence[Item], outline: Outline, query: SceneQuery) -> list[Candidate]:
    """Return a candidate for each catalogue item, in order of date, with the flaws that its metadata shows."""
    candidates = []
    months = query.month_numbers
    editions: dict[tuple[str, str], list[Candidate]] = defaultdict(list)
    for item in sorted(items, key=lambda item: item.edition, reverse=True):
        footprint = outline.within(item.geometry)
        flaws = (
            (item.date.month not in months, tr("it is from another month")),
            ((item.cloud or 0) > query.max_cloud, tr("the scene has more cloud than MAX_CLOUD")),
            (item.sun is not None and item.sun < _NO_SUN, tr("it was taken at night")),
            (not footprint.any(), tr("it misses the area")),
            (bool(item.flaw), item.flaw),
        )
        flaw = next((text for applies, text in flaws if applies), "")
        better = tuple(editions[item.acquisition])
        candidate = Candidate(item, CloudView(footprint, footprint), flaw, better_editions=better, footprint=footprint)
        candidates.append(candidate)
        if not flaw:
            editions[item.acquisition].append(candidates[-1])
    return sorted(candidates, key=lambda each: (each.item.date, each.item.id))
