"""The settings of a growth run, and its maps in the order of their dates."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Union

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.options import check_range
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.header import Header
from ...geodata.results import provenance
from ...geodata.results.map_bands import MapBand
from ...geodata.vectors.features import Features, Vector, path_of
from ...geodata.vectors.head_counts import head_counts
from .order_of_years import Dated, check_order
from .year_lists import parse_years

Numbers = Union[str, Sequence[float], None]
MAX_MAPS = 100


@dataclass(frozen=True)
class GrowthOptions:
    """How growth is measured. Without `population_years`, populations have one entry for each map, in their order."""

    years: Numbers = None
    consistent: bool = False
    distance: float = 500.0
    zones: Vector | None = None
    zone_field: str | None = None
    populations: Numbers = None
    population_fields: str | Sequence[str] | None = None
    population_years: Numbers = None
    population_rasters: PathLike | Sequence[PathLike] | None = None
    land_cover: PathLike | None = None

    def __post_init__(self) -> None:
        check_range("DISTANCE", self.distance, 10, 3000)

    @property
    def grids(self) -> list[str]:
        """The paths of the population grids."""
        given = self.population_rasters or ()
        return [os.fspath(path) for path in ([given] if isinstance(given, (str, os.PathLike)) else given)]

    @property
    def field_names(self) -> list[str]:
        """The names of the population fields."""
        given = self.population_fields or ()
        return [name.strip() for name in (given.replace(";", ",").split(",") if isinstance(given, str) else given)]

    @property
    def source_of_people(self) -> str:
        """The name of the input that gives the populations, for messages."""
        if self.grids:
            return "POPULATION_RASTERS"
        return "POPULATION_FIELDS" if self.population_fields and not self.populations else "POPULATIONS"

    @property
    def files(self) -> list[str]:
        """The inputs that no output may replace."""
        return [path_of(self.zones), os.fspath(self.land_cover or ""), *self.grids]


class Series(NamedTuple):
    """The years of a set of maps, from the earliest to the latest.

    `order` holds, for each of the `years`, the index of its map in the list that the user gave.
    """

    order: list[int]
    years: list[float]

    @classmethod
    def of(cls, headers: Sequence[Header], years: Numbers, log: Log) -> Series:
        """Return the series of one map for each header."""
        return cls.of_maps([MapBand.whole(header) for header in headers], years, log)

    @classmethod
    def of_maps(cls, maps: Sequence[MapBand], years: Numbers, log: Log) -> Series:
        """Return the series of the maps, dated by `years` or else by their own metadata or names."""
        if not 2 <= len(maps) <= MAX_MAPS:
            raise BuiltupError(
                tr(
                    "Growth needs one raster of years, or from 2 to {limit} maps; choose them in MAPS. Codes that "
                    "stand for years, as in GAIA and GISA, must be turned into years first.",
                    limit=MAX_MAPS,
                )
            )
        for each in () if years else maps:
            if not each.year:
                raise BuiltupError(tr("{name} does not record its date; set YEARS.", name=each.name))
            if not provenance.date_of(each.header):
                log.note(tr("{name} is dated {year} by its name.", name=each.name, year=each.year))
        listed = parse_years(years or [each.year for each in maps])
        given = one_for_each("YEARS", [float(year) for year in listed], len(maps))
        check_order("YEARS", [Dated(each.name, each.year, year) for each, year in zip(maps, given)], log)
        if len(set(given)) < len(given):
            raise BuiltupError(tr("Two maps have the same year; set YEARS, with decimals such as 2020.5 if necessary."))
        return cls.of_years(given)

    @classmethod
    def of_years(cls, years: Sequence[float]) -> Series:
        """Return the series of years that are given in any order."""
        order = sorted(range(len(years)), key=years.__getitem__)
        return cls(order, [years[index] for index in order])

    def populations(self, given: Numbers, log: Log | None = None) -> list[float | None]:
        """Return the populations, which are given in the maps' order, in the order of time."""
        if not given:
            return [None] * len(self.order)
        cells = one_for_each("POPULATIONS", population_cells(given), len(self.order))
        counts = head_counts("POPULATIONS", cells, log or Log())
        known = [count for count in counts if count]
        if log and self.order != sorted(self.order) and known == sorted(known):
            log.warn(tr("The maps are not in the order of time, and POPULATIONS is read in their order; check it."))
        return [counts[index] for index in self.order]

    def zone_populations(
        self, zones: Features, fields: str | Sequence[str] | None, log: Log | None = None
    ) -> list[list[float | None]]:
        """Return each zone's populations in the order of time, from `fields` that are in the maps' order."""
        if not fields:
            return [self.populations(None) for _ in zones.features]
        listed = one_for_each("POPULATION_FIELDS", fields, len(self.order))
        names = [listed[index] for index in self.order]
        dated = [Dated(name, year_in(name), year) for name, year in zip(names, self.years)]
        check_order("POPULATION_FIELDS", dated, log or Log())
        counts = head_counts(
            [name for name in names for _ in zones.features],
            [cell for name in names for cell in zones.column(name)],
            log or Log(),
        )
        return [counts[zone :: len(zones.features)] for zone in range(len(zones.features))]


def population_cells(given: str | Sequence[Any]) -> list[Any]:
    """Return the entries of POPULATIONS. With semicolons between them, commas may separate thousands."""
    if not isinstance(given, str):
        return list(given)
    cells = re.split(";" if ";" in given else r",\s+" if re.search(r"\d,\d{3}\b.*,\s", given) else ",", given)
    if any(re.fullmatch(r"0\d\d", cell.strip()) for cell in cells):
        raise BuiltupError(
            tr(
                "POPULATIONS seems to have commas between thousands; leave them out, or put semicolons between the "
                "years."
            )
        )
    return cells


def one_for_each(name: str, values: Any, count: int) -> list[Any]:
    """Return the values of the parameter `name` as a list, and raise an error unless there are `count` of them."""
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
