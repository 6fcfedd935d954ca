"""The rows of the growth table: one for each zone and year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields

from ...core.growth import rates
from ...core.growth.change import MEASURES
from ...core.support.arrays import Floats
from ..engine.tables import Row


@dataclass(frozen=True)
class GrowthRow:
    """The figures of one zone in one year.

    Areas are in hectares, or in pixels on a map with no coordinate system. None means undefined. A change or a rate is
    since the previous year of the series, unless its name ends in `since_first`.
    """

    zone: str
    year: float
    valid: float
    builtup: float | None
    new: float | None
    lost: float | None
    infill: float | None
    extension: float | None
    leapfrog: float | None
    new_since_first: float | None
    altered: float | None
    population: float | None
    annual_rate: float | None
    population_rate: float | None
    lcrpgr: float | None
    rate_since_first: float | None
    population_rate_since_first: float | None
    lcrpgr_since_first: float | None
    linear_rate: float | None
    lcrpgr_2021: float | None
    linear_rate_since_first: float | None
    lcrpgr_2021_since_first: float | None
    m2_per_person: float | None
    total_change: float | None = None

    def columns(self, *, has_hectares: bool) -> Row:
        """Return the row as the table has it, where the name of an area ends in its unit."""
        unit = "ha" if has_hectares else "pixels"
        return {f"{name}_{unit}" if name in MEASURES else name: value for name, value in asdict(self).items()}


@dataclass(frozen=True)
class _Rates:
    land: float | None = None
    linear_land: float | None = None
    population: float | None = None

    @classmethod
    def since(cls, earlier: GrowthRow, year: float, builtup: float, population: float | None) -> _Rates:
        years = year - earlier.year
        return cls(
            rates.annual_rate(earlier.builtup, builtup, years),
            rates.linear_rate(earlier.builtup, builtup, years),
            rates.annual_rate(earlier.population, population, years),
        )


def rows_of(
    zone: str,
    years: Sequence[float],
    sums: Floats,
    populations: Sequence[float | None],
    *,
    has_hectares: bool,
    is_whole: bool = True,
) -> list[GrowthRow]:
    """Return a zone's rows, from its areas as years x `MEASURES`.

    Figures that compare land with population are given only if the maps cover the zone (`is_whole`). A zone that no
    image shows has no figures of land at all.
    """
    if not sums[0, MEASURES.index("valid")]:
        return [_unseen(zone, year, population) for year, population in zip(years, populations)]
    rows: list[GrowthRow] = []
    for year, areas, population in zip(years, sums.tolist(), populations):
        measured = dict(zip(MEASURES, areas))
        builtup = measured["builtup"]
        lately = _Rates()
        overall = _Rates()
        if rows:
            lately, overall = (_Rates.since(earlier, year, builtup, population) for earlier in (rows[-1], rows[0]))
        else:
            measured.update(dict.fromkeys(MEASURES[2:]))
        ratio = rates.consumption_ratio if is_whole else lambda *_: None
        growth_row = GrowthRow(
            zone=zone,
            year=year,
            **measured,
            population=population,
            annual_rate=lately.land,
            population_rate=lately.population,
            lcrpgr=ratio(lately.land, lately.population),
            rate_since_first=overall.land,
            population_rate_since_first=overall.population,
            lcrpgr_since_first=ratio(overall.land, overall.population),
            linear_rate=lately.linear_land,
            lcrpgr_2021=ratio(lately.linear_land, lately.population),
            linear_rate_since_first=overall.linear_land,
            lcrpgr_2021_since_first=ratio(overall.linear_land, overall.population),
            m2_per_person=10_000 * builtup / population if population and has_hectares and is_whole else None,
            total_change=builtup / rows[-1].builtup - 1 if rows and rows[-1].builtup else None,
        )
        rows.append(growth_row)
    return rows


def _unseen(zone: str, year: float, population: float | None) -> GrowthRow:
    cells: Row = {field.name: None for field in fields(GrowthRow)}
    return GrowthRow(**cells | {"zone": zone, "year": year, "valid": 0.0, "population": population})
