"""Chooses the images whose temperatures are used: of one kind, of the wanted months, and near the map's year."""

from __future__ import annotations

import cmath
import math
from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.source import Source
from ..engine.collection import in_short

YEARS_AWAY = 2
_SAME_SEASON_MONTHS = 2


class Dates(NamedTuple):
    """The images whose temperatures are used, as indices into the sources.

    `late` are those of the map's year, and `early` those of the first year of growth. `level` is the processing level
    that they all share.
    """

    late: list[int]
    early: list[int]
    level: str

    @property
    def kind(self) -> str:
        """The name of the temperature."""
        return {
            "surface": tr("land surface temperature"),
            "toa": tr("brightness temperature, which is a few kelvin below the surface temperature"),
        }.get(
            self.level, tr("the thermal band's temperature, which may be surface temperature or brightness temperature")
        )


def year_with_images(sources: Sequence[Source], last: float, log: Log) -> float:
    """Return the map's `last` year or, if no image is from about then, the nearest year that has one."""
    nearest = min((_year_of(source) or last for source in sources), key=lambda year: abs(year - last))
    if abs(nearest - last) <= YEARS_AWAY:
        return last
    log.warn(
        tr(
            "No image is from about {year:g}, so heat is measured in {other:g}. Use data of the same years if you can.",
            year=last,
            other=nearest,
        )
    )
    return nearest


def choose_dates(
    sources: Sequence[Source], year: float | None, first: float | None, months: Collection[int], log: Log
) -> Dates:
    """Choose the images near the map's `year` and near its `first` year, and warn of those that are unusable."""

    def keep_only(indices: Collection[int], text: str) -> None:
        if dropped := [sources[index].name for index in usable if index not in indices]:
            log.warn(f"{in_short(dropped)}: {text}")
        usable[:] = [index for index in usable if index in indices]

    usable = list(range(len(sources)))
    keep_only(
        [i for i in usable if sources[i].bands["thermal"].unit == "K"],
        tr("The thermal band is not in known units, and is left out."),
    )
    if len(months) < 12:
        keep_only(
            [i for i in usable if len(sources[i].date) > 6], tr("The month is not known, so the image is left out.")
        )
        usable[:] = [index for index in usable if int(sources[index].date[5:7]) in months]
    if not usable:
        raise BuiltupError(
            tr("No image has a temperature in the chosen months; give Landsat images with their thermal band.")
        )
    years = {index: own for index in usable if (own := _year_of(sources[index]))}
    is_series = bool(year and first and year > first)

    def near(target: float | None, other: float | None) -> list[int]:
        years_apart = {index: abs(own - (target or own)) for index, own in years.items()}
        return [
            i
            for i, away in years_apart.items()
            if away <= YEARS_AWAY and not (is_series and abs(years[i] - (other or 0)) < away)
        ]

    late = [index for index in usable if index not in years or index in near(year, first)]
    if not late:
        late = [
            index for index in usable if years[index] == min(years.values(), key=lambda own: abs(own - (year or 0)))
        ]
        log.warn(
            tr(
                "No image is from about {year:g}, so those of {other} are used. The town may have been "
                "different then. Use data of the same years if you can.",
                year=year,
                other=years[late[0]],
            )
        )
    level = Counter(sources[index].imagery.level for index in late).most_common(1)[0][0]
    usable[:] = [*late, *(index for index in near(first, year) if is_series and index not in late)]
    keep_only(
        [index for index in usable if sources[index].imagery.level == level],
        tr("Surface and brightness temperature are never mixed, so this image is left out."),
    )
    early = [index for index in usable if index not in late]
    late = [index for index in usable if index in late]
    if _months_apart(*([sources[index].date for index in each] for each in (late, early))) > _SAME_SEASON_MONTHS:
        log.warn(
            tr(
                "The images of the first and the last year are from different seasons, so the warming of the new "
                "land includes the effect of the season. Use images of the same months."
            )
        )
    return Dates(late, early, level)


def _year_of(source: Source) -> int | None:
    year = source.date[:4] or year_in(source.name)
    return int(year) if year.isdigit() else None


def _months_apart(some: Sequence[str], others: Sequence[str]) -> float:
    """Return how far apart the mean seasons of two lists of dates are; 0 if a list has no month."""
    means = []
    for dates in (some, others):
        if not (months := [int(date[5:7]) for date in dates if len(date) > 6]):
            return 0
        mean_direction = sum(cmath.rect(1, month * math.pi / 6) for month in months) / len(months)
        means.append(mean_direction)
    return math.asin(min(abs(means[0] - means[1]) / 2, 1)) * 12 / math.pi - 1e-9
