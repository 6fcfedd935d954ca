"""Adds scenes from neighbouring years to a year that has too little clear imagery."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .candidates import Candidate
from .choosing import Choice, clear_dates
from .downloader import Downloader
from .query import FIRST_YEAR

_ENOUGH_DATES = 2
_ENOUGH_AREA = 0.9


def scenes_of(year: int, downloader: Downloader) -> list[Candidate]:
    """Return the scenes that were chosen for a year, including borrowed ones."""
    return [each for each in downloader.candidates if each.year == year]


def require_some(year: int, asked: Sequence[int], downloader: Downloader) -> None:
    """Raise an error if neither the year nor those that it may borrow from have a clear scene. No band is fetched."""
    for away in (0, 1, 2):
        choice = _choice_beside(year, away, asked, downloader)
        downloader.settle([choice])
        if choice.best():
            return
    raise nothing_for(year, downloader)


def nothing_for(year: int, downloader: Downloader) -> BuiltupError:
    """Return the error for a year that has no usable scene within two years of it."""
    return downloader.nothing_usable(str(year), range(year - 2, year + 3))


def _choice_beside(year: int, away: int, asked: Sequence[int], downloader: Downloader) -> Choice:
    earliest = max([FIRST_YEAR, *(other + 1 for other in asked if other < year)])
    latest = min([datetime.date.today().year, *(other - 1 for other in asked if other > year)])
    found = downloader.search([other for other in sorted({year - away, year + away}) if earliest <= other <= latest])
    return downloader.choice(year, [each for candidates in found.values() for each in candidates])


def borrow(year: int, asked: Sequence[int], downloader: Downloader, log: Log) -> None:
    """Download scenes of the neighbouring years if a year has too few clear dates, and warn about it.

    Scenes from two years away are taken only for land that has no clear date at all. It never borrows from another
    `asked` year, or from beyond one.
    """

    def share_with(dates: int) -> float:
        share = (clear_dates(scenes_of(year, downloader), downloader.outline.size) >= dates).mean()
        return float(share)

    for away, enough in ((1, min(_ENOUGH_DATES, downloader.query.per_year)), (2, 1)):
        if share_with(enough) < _ENOUGH_AREA:
            choice = _choice_beside(year, away, asked, downloader)
            downloader.obtain([replace(choice, own=scenes_of(year, downloader), enough=enough)], 0.1)
    if dates := [str(each.item.date) for each in scenes_of(year, downloader) if each.item.date.year != year]:
        log.warn(
            tr(
                "{year} has too little clear imagery, and borrows {dates}; land built in between may get the "
                "wrong year. Allow more months or more cloud, or choose another year.",
                year=year,
                dates=", ".join(dict.fromkeys(dates)),
            )
        )
    if 0 < (seen := share_with(1)) < _ENOUGH_AREA:
        log.warn(
            tr(
                "The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or "
                "choose another year.",
                year=year,
                share=seen,
            )
        )
