"""Reads numbers from text, as people and spreadsheets write them. No other file does."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

from .errors import BuiltupError
from .messages import tr

_MINUS = dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2012\u2013\u2014"), "-")
_GROUPS = re.compile(r"[+-]?\d{1,3}([.,])(\d{2,3}\1)*\d{3}")  # India groups by two


def tidied(text: str) -> str:
    """Return a text with plain digits and a plain minus, and without spaces."""
    return "".join(unicodedata.normalize("NFKC", text).translate(_MINUS).split())


def read_decimal(text: str) -> float | None:
    """Return a number that has no separators of thousands, or None if the text is something else.

    >>> read_decimal("1,5"), read_decimal("1.1.2")
    (1.5, None)
    """
    try:
        return float(unicodedata.normalize("NFKC", text).translate(_MINUS).replace(",", "."))
    except ValueError:
        return None


def read_number(text: str, grouping: str = "") -> float:
    """Return a number that may have separators of thousands, or NaN if the text is something else.

    The last comma or point is the decimal mark, unless it repeats, or is the `grouping` mark before three digits.

    >>> read_number("1,373.33"), read_number("1 373,33"), read_number("1,373"), read_number("1,373", ",")
    (1373.33, 1373.33, 1.373, 1373.0)
    """
    text = re.sub("['\u2019]", "", tidied(text))
    mark = grouping_in(text)
    if mark and (mark == grouping or text.count(mark) > 1):
        return float(text.replace(mark, ""))
    whole, decimal_mark, fraction = text.rpartition(max(",.", key=text.rfind))
    mark = grouping_in(whole)
    if mark and mark != decimal_mark:
        whole = whole.replace(mark, "")
    number = read_decimal(whole + decimal_mark + fraction)
    return math.nan if number is None else number


def grouping_in(text: str) -> str:
    """Return the mark between the groups of a text such as "1,480" or "1.480.000", and otherwise an empty string."""
    found = _GROUPS.fullmatch(text)
    return found[1] if found else ""


def grouping_among(cells: Sequence[str]) -> str:
    """Return the separator of thousands that the cells of a column show, if any. "501,215" alone is ambiguous."""
    for mark, other in ((",", "."), (".", ",")):
        groups = sum(cell.count(mark) > 1 or -1 < cell.find(mark) < cell.find(other) for cell in cells)
        decimals = sum(bool(re.search(rf"\{mark}(\d{{1,2}}|\d{{4,}})\s*$", cell)) for cell in cells)
        if groups > max(decimals, len(cells) / 4):
            return mark
    return ""


def number_in(name: str, value: object) -> float:
    """Return a value of the parameter or field `name` as a finite number, or raise an error."""
    number = read_decimal(str(value))
    if number is None or not math.isfinite(number):
        raise not_a_number(name, value)
    return number


def not_a_number(name: str, value: object) -> BuiltupError:
    """Return the error for a value of the parameter or field `name` that is not a number."""
    return BuiltupError(tr("{name} holds '{value}', which is not a number; correct it.", name=name, value=value))
