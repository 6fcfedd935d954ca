"""Chooses scenes one by one, each time the one that adds most clear land in a new season."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.support.arrays import Integers
from ...core.support.cancelling import checkpoint
from .candidates import Candidate

_MIN_GAIN = 0.005  # of the area
_SAME_SEASON = 0.6  # the weight of a date that is very close to a chosen one
_PER_CLOUD_PERCENT = 0.0003  # cloudy scenes have more haze that the mask misses
_PER_YEAR_AWAY = 0.6


@dataclass(eq=False)
class Choice:
    """Chooses the scenes of one year among the candidates.

    It takes up to `dates` scenes for each point of the area, so an area that lies across two scenes gets both. When it
    borrows for a year that has scenes of its `own`, a point needs no more than `enough` clear dates.
    """

    year: int
    candidates: Sequence[Candidate]
    dates: int
    season_days: float
    own: Sequence[Candidate] = ()
    enough: float = math.inf
    _last: tuple[object, list[Candidate]] = field(default=(None, []), repr=False)

    def best(self) -> list[Candidate]:
        """Return the best scenes by what is known now.

        The choice is final once all its scenes are judged, because judging can only make the others look worse.
        """
        usable = [
            each for each in self.candidates if not (each.flaw or each.is_spare) and each.year in (None, self.year)
        ]
        if self._last[0] != (state := [(id(each), each.is_judged) for each in usable]):
            self._last = state, self._greedy(usable) if usable else []
        return self._last[1]

    def _greedy(self, usable: Sequence[Candidate]) -> list[Candidate]:
        gains = np.array([each.cloud_view.clear for each in usable], np.float32)
        worth = np.array(list(map(self._worth, usable)))
        days = np.array([each.item.date.toordinal() for each in usable])
        covered = np.zeros(gains.shape[1], int)
        clear = clear_dates(self.own, gains.shape[1])
        chosen: list[Candidate] = []
        while True:
            checkpoint()
            needy = (covered < self.dates) & (clear < self.enough)
            helps = ((gains > 0) & needy).mean(axis=1) >= _MIN_GAIN
            if not helps.any():
                return chosen
            index = int(np.argmax((gains * (needy / (1 + clear))).sum(axis=1) * worth * helps))
            cloud_view = usable[index].cloud_view
            apart = np.abs(days - days[index])
            chosen.append(usable[index])
            covered = covered + cloud_view.covered
            clear = clear + cloud_view.clear
            # Overlapping scenes of one day are one date.
            season_weights = _SAME_SEASON + (1 - _SAME_SEASON) * apart * self.dates / self.season_days
            spread = (apart > 0) * np.minimum(season_weights, 1)
            gains = np.where(cloud_view.covered, np.minimum(gains, spread[:, None]), gains)

    def _worth(self, candidate: Candidate) -> float:
        item = candidate.item
        away = max(abs((item.date - datetime.date(self.year, 7, 2)).days) / 365 - 0.502, 0)
        haze = 1 - _PER_CLOUD_PERCENT * min(max(item.cloud or 0, 0), 100)
        return float(math.prod(candidate.drawbacks.values()) * haze * _PER_YEAR_AWAY**away)


def clear_dates(scenes: Sequence[Candidate], points: int) -> Integers:
    """Return on how many days each point is clear."""
    by_day: dict[datetime.date, np.ndarray] = {}
    for each in scenes:
        by_day[each.item.date] = each.cloud_view.clear | by_day.get(each.item.date, False)
    return np.asarray(sum(by_day.values(), np.zeros(points, int)))
