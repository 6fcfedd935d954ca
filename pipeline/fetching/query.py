"""What to download: where, when and from which catalogue."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...core.spectra.quality import Flag
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...core.support.options import check_range, choice, settle
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.outline import Outline, rectangle
from ...geodata.catalogue.search import PLANETARY_COMPUTER, checked_root
from ...geodata.vectors.features import Features, Vector, load
from ..engine.settings import months_in
from ..growth.dating import Date
from ..growth.year_lists import parse_years

FIRST_YEAR = 1982
_MAX_KM2 = {Archive.LANDSAT: 40_000, Archive.SENTINEL2: 10_000}


@dataclass(frozen=True)
class SceneQuery:
    """Describes which scenes to download: the place, the months, the satellite and the catalogue.

    `extent` is west, south, east and north in degrees. `months` are such as "6-9" or [11, 12, 1].
    """

    area: Vector | None = None
    extent: Sequence[float] | Features | None = None
    months: str | Sequence[int] | None = None
    collection: Archive = Archive.LANDSAT
    per_year: int = 6
    max_cloud: float = 60.0
    cloud_flags: Sequence[Flag] = tuple(Flag)
    catalogue: str = PLANETARY_COMPUTER
    collection_id: str | None = None

    def __post_init__(self) -> None:
        settle(self, collection=Archive)
        object.__setattr__(self, "cloud_flags", tuple(choice(Flag, flag) for flag in self.cloud_flags))
        object.__setattr__(self, "catalogue", checked_root(self.catalogue))
        object.__setattr__(self, "months", self.months and ",".join(map(str, self.month_numbers)))
        check_range("PER_YEAR", self.per_year, 1, 100)
        check_range("MAX_CLOUD", self.max_cloud, 0, 100)
        if bool(self.area) == bool(self.extent):
            raise BuiltupError(tr("Give either an AREA or an EXTENT, and not both."))

    @property
    def month_numbers(self) -> list[int]:
        return months_in(self.months)

    def outline(self) -> Outline:
        """Return the outline of the area or extent. Raises `BuiltupError` if it is too large to download."""
        area = self.area or (self.extent if isinstance(self.extent, Features) else rectangle(self.extent or ()))
        return Outline(load(area), _MAX_KM2[self.collection])


def years_in(given: Any) -> list[int]:
    """Return the years of a text such as "2000,2015-2020", each once, in the order given."""
    years = list(dict.fromkeys(parse_years(given)))
    for year in years:
        check_range("YEARS", year, FIRST_YEAR, datetime.date.today().year)
        if year % 1:
            raise BuiltupError(tr("YEARS holds {year:g}; images are fetched for whole years.", year=year))
    return [int(year) for year in years]


def period_of(start: Any, end: Any) -> tuple[datetime.date, datetime.date]:
    """Return the first and the last day of the period from `start` to `end`.

    A year or a month alone means all of it. Without an end the period runs until today.
    """
    first = _days("START", start)[0]
    last = _days("END", end)[1] if end else datetime.date.today()
    if first > last:
        raise BuiltupError(tr("START is after END; swap them."))
    return first, last


def _days(name: str, given: Any) -> tuple[datetime.date, datetime.date]:
    text = str(given).strip()
    if re.fullmatch(r"[12]\d{3}", text):
        return datetime.date(int(text), 1, 1), datetime.date(int(text), 12, 31)
    day = Date.day_in(text, name)
    is_month = re.fullmatch(r"[12]\d{3}[-/.]\d\d?", text)
    return day, (day + datetime.timedelta(31)).replace(day=1) - datetime.timedelta(1) if is_month else day
