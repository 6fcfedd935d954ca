"""Gives a year with too little clear imagery scenes of the years beside it."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace

from ...core.support.log import Log
from ...core.support.messages import tr
from .candidates import Candidate
from .choosing import clear_dates
from .downloader import Downloader
from .wanted import FIRST_YEAR

_ENOUGH_DATES, _ENOUGH_AREA = 2, 0.9


def scenes_of(year: int, downloader: Downloader) -> list[Candidate]:
    return [each for each in downloader.candidates if each.year == year]


def borrow(year: int, asked: Sequence[int], downloader: Downloader, log: Log) -> None:
    """Two years away it borrows only for land that is not seen at all. It never reaches another `asked` year."""

    def share_with(dates: int) -> float:
        return float((clear_dates(scenes_of(year, downloader), downloader.outline.size) >= dates).mean())

    earliest = max([FIRST_YEAR, *(other + 1 for other in asked if other < year)])
    latest = min([datetime.date.today().year, *(other - 1 for other in asked if other > year)])
    for away, enough in ((1, min(_ENOUGH_DATES, downloader.wanted.per_year)), (2, 1)):
        if share_with(enough) < _ENOUGH_AREA:
            beside = [other for other in (year - away, year + away) if earliest <= other <= latest]
            choice = downloader.choice(year, [each for other in beside for each in downloader.search(other)])
            downloader.obtain([replace(choice, own=scenes_of(year, downloader), enough=enough)], 0.1)
    if dates := [str(each.item.date) for each in scenes_of(year, downloader) if each.item.date.year != year]:
        log.warn(
            tr(
                "{year} has too little clear imagery, and borrows {dates}; land built in between may get the wrong "
                "year.",
                year=year,
                dates=", ".join(dict.fromkeys(dates)),
            )
        )
    if 0 < (seen := share_with(1)) < _ENOUGH_AREA:
        log.warn(tr("The images of {year} show only {share:.0%} of the area.", year=year, share=seen))
