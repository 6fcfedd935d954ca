"""Checks the years that the user typed against the years that the files record."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr

_SLACK = 2  # years; an image may be used for a neighbouring year
_LISTED = 12


class Dated(NamedTuple):
    """A file or a field with the year that the user has `given` it. `own` is the date that it records, or empty."""

    name: str
    own: str
    given: float


def check_order(parameter: str, items: Sequence[Dated], log: Log) -> None:
    """Refuse years whose order contradicts the items' own dates, and warn of a year far from its item's date."""
    known = [(int(item.own[:4]), item) for item in items if item.own[:4].isdigit()]
    own_years = sorted(year for year, _ in known)
    is_shuffled = own_years == sorted(int(item.given) for _, item in known)
    least_apart = 0 if is_shuffled else _SLACK
    for year, item in known:
        if any(other - year > least_apart and later.given < item.given for other, later in known):
            raise BuiltupError(
                tr(
                    "{parameter} does not follow the order of its inputs, so {name} of {own} would count as {year:g}. "
                    "The order is: {listing}. Change {parameter}, or leave it empty.",
                    parameter=parameter,
                    name=item.name,
                    own=year,
                    year=item.given,
                    listing=listing_of(items),
                )
            )
    for item in [item for year, item in known if abs(year - item.given) > _SLACK][:1]:
        log.warn(
            tr(
                "{name} is from {own}, and is given the year {year:g}; check {parameter}.",
                name=item.name,
                own=item.own,
                year=item.given,
                parameter=parameter,
            )
        )


def listing_of(items: Sequence[Dated]) -> str:
    """Return the first few items as "name = year", for a message."""
    return ", ".join(f"{item.name} = {item.given:g}" for item in items[:_LISTED]) + ", ..." * (len(items) > _LISTED)
