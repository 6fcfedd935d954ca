"""The settings of a growth run, and its maps in the order of their dates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Union

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.options import check_range
from ...geodata.rasters.header import Header
from ...geodata.results import provenance
from ...geodata.vectors.features import Features, Vector
from .year_lists import parse_years

Numbers = Union[str, Sequence[float], None]
MAX_MAPS = 100


@dataclass(frozen=True)
class Growing:
    """`years`, `populations` and `population_fields` have one entry for each map, in the maps' order."""

    years: Numbers = None
    consistent: bool = False
    distance: float = 500.0
    zones: Vector | None = None
    zone_field: str | None = None
    populations: Numbers = None
    population_fields: str | Sequence[str] | None = None

    def __post_init__(self) -> None:
        check_range("DISTANCE", self.distance, 10, 3000)


class Series(NamedTuple):
    """`order` holds the maps' places as they were given, from the earliest to the latest."""

    order: list[int]
    years: list[float]

    @classmethod
    def of(cls, headers: Sequence[Header], years: Numbers, log: Log) -> Series:
        if not 2 <= len(headers) <= MAX_MAPS:
            raise BuiltupError(
                tr(
                    "Growth needs one raster of years or at least 2 maps, and its limit is {limit}; choose them in "
                    "MAPS.",
                    limit=MAX_MAPS,
                )
            )
        recorded = [provenance.date_of(header)[:4] for header in headers]
        for header, own in zip(headers, recorded):
            if not years and not own.isdigit():
                raise BuiltupError(tr("{name} does not record its date; set YEARS.", name=header.name))
        given = one_for_each("YEARS", [float(year) for year in parse_years(years or recorded)], len(headers))
        for header, year, own in zip(headers, given, recorded):
            if own.isdigit() and abs(int(own) - year) > 1:
                log.warn(
                    tr(
                        "{name} is from {own}, and is given the year {year:g}; check YEARS.",
                        name=header.name,
                        own=own,
                        year=year,
                    )
                )
        if len(set(given)) < len(given):
            raise BuiltupError(tr("Two maps have the same year; set YEARS, with decimals such as 2020.5 if need be."))
        return cls.of_years(given)

    @classmethod
    def of_years(cls, years: Sequence[float]) -> Series:
        order = sorted(range(len(years)), key=years.__getitem__)
        return cls(order, [years[index] for index in order])

    def populations(self, given: Numbers) -> list[float | None]:
        if not given:
            return [None] * len(self.order)
        listed = one_for_each("POPULATIONS", given, len(self.order))
        return [_population("POPULATIONS", listed[index]) for index in self.order]

    def zone_populations(self, zones: Features, fields: str | Sequence[str] | None) -> list[list[float | None]]:
        if not fields:
            return [self.populations(None) for _ in zones.features]
        names = one_for_each("POPULATION_FIELDS", fields, len(self.order))
        columns = [[_population(names[index], value) for value in zones.column(names[index])] for index in self.order]
        return [list(row) for row in zip(*columns)]


def one_for_each(name: str, values: Any, count: int) -> list[Any]:
    listed = values.split(",") if isinstance(values, str) else list(values)
    if len(listed) != count:
        raise BuiltupError(
            tr(
                "{name} has {given} values where {count} are needed; give one for each date, separated by commas.",
                name=name,
                given=len(listed),
                count=count,
            )
        )
    return listed


def number_in(name: str, value: Any) -> float:
    try:
        if math.isfinite(float(value)):
            return float(value)
    except (TypeError, ValueError):
        pass
    raise BuiltupError(tr("{name} holds '{value}', which is no number; correct it.", name=name, value=value))


def _population(name: str, value: Any) -> float | None:
    """It may be unknown at some dates."""
    if value is None or not str(value).strip():
        return None
    check_range(name, number_in(name, value), 0, 1e11)
    return number_in(name, value)
