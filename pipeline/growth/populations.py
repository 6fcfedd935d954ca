"""The people of the whole area and of each zone: typed, from fields or from grids, and for any census years."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.growth.rates import population_in
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.header import read_header
from ...geodata.results.map_bands import MapBand
from ...geodata.vectors.features import Features
from ...geodata.vectors.head_counts import head_counts
from .order_of_years import Dated, check_order
from .series import GrowthOptions, Series, one_for_each, population_cells
from .year_lists import parse_years

_NEAR_YEARS = 3  # beyond a census
_FAR_YEARS = 10  # beyond a census


@dataclass(frozen=True)
class Census:
    """The years of population counts, from which the population in the maps' years is estimated.

    A year repeats if its grid comes in tiles, whose counts are added.
    """

    years: Sequence[float]

    @property
    def tiles(self) -> list[list[int]]:
        """For each year, the places of its counts."""
        return [[place for place, own in enumerate(self.years) if own == year] for year in dict.fromkeys(self.years)]

    def in_years(self, counts: Sequence[float | None], wanted: Sequence[float], log: Log) -> list[float | None]:
        """Return the people in the `wanted` years, at a constant rate between the counts, and a little beyond them."""
        known: dict[float, float] = {}
        for year, count in zip(self.years, counts):
            if count is not None:
                known[year] = known.get(year, 0) + count
        if not known:
            return [None] * len(wanted)
        beyond = {year: max(min(known) - year, year - max(known)) for year in wanted}
        if far := [f"{year:g}" for year in wanted if beyond[year] > _NEAR_YEARS]:
            log.warn(
                tr(
                    "There is no count of people near {years}. The nearest rate of growth is continued for up to "
                    "{limit} years. Further from a count, the population is unknown. Add the missing populations.",
                    years=", ".join(far),
                    limit=_FAR_YEARS,
                )
            )
        return [population_in(year, known) if beyond[year] <= _FAR_YEARS else None for year in wanted]


def typed_populations(settings: GrowthOptions, series: Series, log: Log) -> list[float | None]:
    """Return the whole area's people in each year of the series."""
    cells = population_cells(settings.populations) if settings.populations else []
    if any(":" in str(cell) for cell in cells):
        if not all(str(cell).count(":") == 1 for cell in cells):
            raise BuiltupError(tr("Write POPULATIONS as pairs, such as 1998:330000,2011:410000, or as numbers alone."))
        years, cells = (list(each) for each in zip(*(str(cell).split(":") for cell in cells)))
        census = _census(one_for_each("POPULATIONS", parse_years(years), len(cells)))
    elif cells and settings.population_years and not (settings.population_fields or settings.population_rasters):
        census = _census(one_for_each("POPULATION_YEARS", parse_years(settings.population_years), len(cells)))
    else:
        return series.populations(settings.populations, log)
    return census.in_years(head_counts("POPULATIONS", cells, log), series.years, log)


def field_populations(settings: GrowthOptions, series: Series, zones: Features, log: Log) -> list[list[float | None]]:
    """Return each zone's people in each year of the series."""
    names = settings.field_names
    named = list(map(year_in, names))
    if not names or not (settings.population_years or (all(named) and len(names) != len(series.years))):
        return series.zone_populations(zones, names, log)
    census = _census(_years_of(names, named, settings, log))
    counts = head_counts([n for n in names for _ in zones.features], [c for n in names for c in zones.column(n)], log)
    return [
        census.in_years(counts[zone :: len(zones.features)], series.years, log) for zone in range(len(zones.features))
    ]


def census_of_grids(settings: GrowthOptions, series: Series, log: Log) -> Census | None:
    """Return the years of the population grids: as given, or from their names, or else those of the maps."""
    if not settings.grids:
        return None
    if settings.populations or settings.population_fields:
        raise BuiltupError(tr("Give the population as POPULATION_RASTERS, or as numbers and fields, and not both."))
    grids = [MapBand.whole(read_header(path)) for path in settings.grids]
    names = [each.name for each in grids]
    own = [each.year for each in grids]
    are_dated = bool(settings.population_years) or all(own)
    years = parse_years(settings.population_years or own) if are_dated else series.years
    if len(grids) < len(years):
        _refuse_several_bands(grids)
    if are_dated:
        return Census(_years_of(names, own, settings, log))
    one_for_each("POPULATION_RASTERS", names, len(series.years))
    log.warn(
        tr(
            "The population grids have no years, so they are matched to the maps in the order given; set "
            "POPULATION_YEARS."
        )
    )
    return Census([series.years[series.order.index(place)] for place in range(len(names))])


def _refuse_several_bands(grids: Sequence[MapBand]) -> None:
    for each in grids:
        if len(each.header.data_bands) > 1:
            raise BuiltupError(
                tr(
                    "{name} has several bands, and only the first would be read. Save each year's population as a "
                    "file of its own.",
                    name=each.name,
                )
            )


def _years_of(names: Sequence[str], own: Sequence[str], settings: GrowthOptions, log: Log) -> list[float]:
    years = one_for_each("POPULATION_YEARS", parse_years(settings.population_years or own), len(names))
    check_order("POPULATION_YEARS", list(map(Dated, names, own, years)), log)
    return years


def _census(years: Sequence[float]) -> Census:
    if len(set(years)) < len(years):
        raise BuiltupError(tr("Two population counts have the same year; give each year once."))
    return Census(years)
