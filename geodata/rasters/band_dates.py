"""Finds the date of a band in a time series: from NetCDF's time axis, or from the band's name."""

from __future__ import annotations

import datetime
import re
from collections.abc import Mapping
from contextlib import suppress

from .clues import clues_in, year_in

_SINCE = re.compile(r"(\w+?)s? since (\d{1,4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d))?", re.IGNORECASE)
_SECONDS = {"day": 86400, "hour": 3600, "minute": 60, "second": 1, "millisecond": 1e-3, "microsecond": 1e-6}
_AXIS = "NETCDF_DIM_"


def time_on_axis(band: Mapping[str, str], dataset: Mapping[str, str]) -> str:
    """Return a band's place on a time axis as YYYY-MM-DD HH:MM, or as a plain year, or an empty string.

    `band` and `dataset` are GDAL's metadata.
    """
    for key, value in band.items():
        axis = key.removeprefix(_AXIS)
        if key.startswith(_AXIS) and (since := _SINCE.match(dataset.get(f"{axis}#units", ""))):
            with suppress(ValueError, OverflowError, KeyError):
                year, month, day, hour, minute = (int(part or 0) for part in since.groups()[1:])
                seconds = float(value) * {**_SECONDS, "nanosecond": 1e-9}[since[1].lower()]
                moment = datetime.datetime(year, month, day, hour, minute) + datetime.timedelta(seconds=seconds)
                return f"{moment:%Y-%m-%d %H:%M}"
        if key.startswith(_AXIS) and axis.lower() in ("time", "t", "year"):
            return year_in(value) or f"{axis} {value}"
    return ""


def date_of_name(name: str) -> str:
    """Return the date in a name as YYYY-MM-DD, or else its year, or an empty string."""
    return clues_in(name).date or year_in(name)
