"""The dates of a timeline's images, and the years to report."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.band_dates import date_of_name
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.source import Source
from ...geodata.results.years import YearRaster
from .order_of_years import Dated, check_order, listing_of
from .series import MAX_MAPS, Numbers, Series
from .year_lists import parse_years

_PERIOD_TOLERANCE = 0.15


class Date(NamedTuple):
    """The date of an image in a timeline.

    `year` is the one that the image counts for. It has decimals only if the user gave it so.
    """

    year: float
    text: str

    @classmethod
    def of(cls, given: Any) -> Date:
        """Return the date that a year or a text such as "2020-06-30" stands for."""
        if isinstance(given, Date):
            return given
        text = str(given).strip()
        if re.fullmatch(r"\d{4}(\.\d+)?", text):
            return cls(float(text), text)
        day = cls.day_in(text, "DATES")
        return cls(day.year, str(day))

    @classmethod
    def texts_of(cls, given: str | Sequence[Any] | None) -> list[str]:
        """Return each date of a list, or of a text with commas, in its plain form."""
        return [cls.of(date).text for date in (given.split(",") if isinstance(given, str) else given)] if given else []

    @staticmethod
    def day_in(text: str, name: str) -> datetime.date:
        """Parse a day such as "2020-06-30". `name` is the parameter to name in the error."""
        if found := re.match(r"(\d{4})[-/.]?(\d\d?)(?:[-/.]?(\d\d?))?($|[T ])", text):
            with suppress(ValueError):
                return datetime.date(*(int(part or 1) for part in found.groups()[:3]))
        raise BuiltupError(
            tr(
                "{name} holds '{value}', and no date can be read from it; write it as YYYY-MM-DD.",
                name=name,
                value=text,
            )
        )


def dates_of(sources: Sequence[Source], given: Sequence[Date] | None, log: Log) -> list[Date]:
    """Return each image's date: as `given`, or else from its metadata, or else the year in its name."""
    own = [source.date or year_in(source.name) for source in sources]
    if given is not None:
        dated_names = [Dated(s.name, text, date.year) for s, text, date in zip(sources, own, given)]
        check_order("DATES", dated_names, log)
        return list(given)
    for source, text in zip(sources, own):
        if not text:
            raise BuiltupError(tr("{name} does not record its date; set DATES.", name=source.name))
        if not source.date:
            log.note(tr("{name} is dated {year} by its name.", name=source.name, year=text))
    return list(map(Date.of, own))


def tell_folder_order(paths: Sequence[str], dates: Sequence[Date], log: Log) -> None:
    """Warn which date each image of a folder gets, unless the file names have dates to check against."""
    names = [os.path.basename(path) for path in paths]
    if not all(map(date_of_name, names)):
        listing = listing_of([Dated(name, "", date.year) for name, date in zip(names, dates)])
        log.warn(
            tr("The folder's images are taken in the order of their names: {listing}; check DATES.", listing=listing)
        )


def reported_years(given: Numbers, seen: Sequence[float], log: Log) -> Series:
    """Return the years that a timeline reports: those that are given, or else all that are `seen`.

    `seen` are the years that have a clear image, in order.
    """
    if len(seen) < 2:
        raise BuiltupError(tr("Growth needs clear images of at least two years; add some, or check DATES."))
    years = _asked(given, seen)
    for year in years:
        if not seen[0] <= year <= seen[-1]:
            raise BuiltupError(
                tr(
                    "The clear images are from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.",
                    first=seen[0],
                    last=seen[-1],
                    year=year,
                )
            )
        if year not in seen:
            earlier = max(each for each in seen if each < year)
            log.warn(
                tr(
                    "No image is from {year:g}, so its map shows what was built by {earlier:g}. Choose years that "
                    "have data of their own.",
                    year=year,
                    earlier=earlier,
                )
            )
    _check_ends(years, seen, log)
    return Series.of_years(years)


def years_of_raster(given: Numbers, raster: YearRaster, log: Log, *, least: int = 2) -> Series:
    """Return the years to measure in a raster of years: those that are given, or else its own."""
    own = raster.years
    if len(own) < least:
        raise BuiltupError(tr("{name} holds only one year, so it shows no growth; add a map.", name=raster.name))
    years = _asked(given, own, least)
    for year in years:
        if not own[0] <= year <= own[-1]:
            raise BuiltupError(
                tr(
                    "{name} runs from {first:g} to {last:g}, and cannot show {year:g}; change YEARS.",
                    name=raster.name,
                    first=own[0],
                    last=own[-1],
                    year=year,
                )
            )
        if year not in own:
            log.warn(
                tr(
                    "{name} does not have the year {year:g}, so its figures are those of {earlier:g}. Choose years "
                    "that have data of their own.",
                    name=raster.name,
                    year=year,
                    earlier=max(each for each in own if each < year),
                )
            )
    _check_ends(years, own, log)
    return Series.of_years(years)


def warn_of_other_period(asked: float, shown: float, log: Log) -> None:
    """Warn if the growth of `shown` years is divided by a clearly different number of `asked` years."""
    if abs(shown - asked) > _PERIOD_TOLERANCE * asked:
        log.warn(
            tr(
                "The data are {shown:.3g} years apart, and the chosen years are {asked:g} apart, so the annual "
                "rates are wrong. Choose years that have data of their own.",
                shown=shown,
                asked=asked,
            )
        )


def _check_ends(years: Sequence[float], available: Sequence[float], log: Log) -> None:
    first, last = (max(each for each in available if each <= year) for year in (min(years), max(years)))
    warn_of_other_period(max(years) - min(years), last - first, log)


def _asked(given: Numbers, by_default: Sequence[float], least: int = 2) -> Sequence[float]:
    years = [float(year) for year in parse_years(given)] if given else by_default
    if not least <= len(set(years)) == len(years) <= MAX_MAPS:
        raise BuiltupError(
            tr("YEARS must hold from 2 to {limit} different years, separated by commas.", limit=MAX_MAPS)
        )
    return years
