"""Reads the parameter YEARS, for every algorithm that has it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Union

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...core.support.options import check_range
from ...geodata.results.years import EARLIEST, LATEST

YearList = Union[str, float, Iterable[Union[str, float]]]

_SEPARATORS = r"[,;\s\uff0c\u3001]+"  # the last two are Chinese commas


def parse_years(given: YearList) -> list[float]:
    """Return the years of a text or a list, in the order given. A range stands for all its years, a date for its own.

    >>> parse_years("2000; 2010.5, 2015-2017 2020-06-30")
    [2000, 2010.5, 2015, 2016, 2017, 2020]
    """
    text = ",".join(map(str, given)) if isinstance(given, Iterable) and not isinstance(given, str) else str(given)
    parts = re.split(_SEPARATORS, re.sub(r"\s*[-\u2013]\s*", "-", text).strip(" ,;"))
    return [year for part in parts for year in _years_in(part)]


def _years_in(part: str) -> list[float]:
    if found := re.fullmatch(r"(\d{1,9})-(\d{1,9})", part):
        ends = [int(_year(end)) for end in found.groups()]
        return list(range(min(ends), max(ends) + 1))
    if found := re.fullmatch(r"(\d{1,9}(?:\.\d*)?)(?:-\d\d-\d\d)?", part):
        return [_year(found[1])]
    raise BuiltupError(tr("{name} holds '{value}', which is not a number; correct it.", name="YEARS", value=part))


def _year(text: str) -> float:
    year = float(text)
    check_range("YEARS", year, EARLIEST, LATEST)
    return int(year) if year.is_integer() else year
