"""Checks the values of a record, which may come from someone else, and reports any fault as one clear error."""

from __future__ import annotations

import json
from typing import Any

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..growth.year_lists import parse_years
from .folder import CityFolder

NUMBER = int, float


class Checking:
    """Reports whatever is wrong with a record, inside the `with` block, as one clear error."""

    def __init__(self, folder: CityFolder) -> None:
        self._path = folder.record

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: type | None, error: BaseException | None, trace: object) -> None:
        faults = (
            BuiltupError,
            OSError,
            ValueError,
            LookupError,
            TypeError,
            AttributeError,
            OverflowError,
            RecursionError,
        )
        if isinstance(error, faults) and not isinstance(error, _Damaged):
            reason = tr("it lacks {key}", key=error) if isinstance(error, KeyError) else str(error).rstrip(".")
            raise _Damaged(
                tr(
                    "The study's record {path} is damaged ({reason}). Move it to another folder, and run 'Map a city "
                    "and its growth' again.",
                    path=self._path,
                    reason=reason[:200],
                )
            ) from None


class _Damaged(BuiltupError):
    """A record cannot be used."""


def typed(value: Any, kind: Any) -> Any:
    """Return the value, or raise `TypeError` if it is not of that kind."""
    if not isinstance(value, kind):
        raise TypeError(tr("{value} is of the wrong kind", value=json.dumps(value)[:60]))
    return value


def checked_years(values: Any) -> list[float]:
    """Return a list of years, or raise an error if it holds anything else."""
    return parse_years([typed(year, NUMBER) for year in values]) if typed(values, list) else []
