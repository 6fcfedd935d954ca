"""Checks that the figures of a job are possible, whatever its inputs were. Each warning names the likely cause."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.vectors.zone_layers import zone_list

_MOST_M2_PER_PERSON = 10_000
_LEAST_M2_PER_PERSON = 10  # of a whole city; the densest have more
_MOST_PEOPLE_PER_HA = 3_000  # of single cells
_MOST_PEOPLE_PER_EXTENT_HA = 1_000
_FASTEST_RATE = 0.1
_VANISHED = 0.5  # of the year before
_HOTTEST_MEDIAN = 60  # degrees Celsius
_COLDEST_MEDIAN = -40
_WIDEST_RANGE = 50  # kelvin, on one date
_LARGEST_ISLAND = 15


def check_land_per_person(whole: Sequence[float], zones: Mapping[str, Sequence[float]], source: str, log: Log) -> None:
    """Warn of too much or too little built-up land for the people that `source` gives.

    `whole` and each of the `zones` have square metres a person. Too much is the only sign that 85.000 was read as 85.
    """
    if sparse := [name for name, own in zones.items() if max(own, default=0) > _MOST_M2_PER_PERSON]:
        log.warn(
            tr(
                "There is more than 1 ha of built-up land per person in: {zones}. Check that the populations in "
                "{source} are not in thousands, or averaged to larger cells.",
                zones=zone_list(sparse),
                source=source,
            )
        )
    if whole and 0 < whole[-1] < _LEAST_M2_PER_PERSON:
        log.warn(
            tr(
                "There are only {area:.2g} m\u00b2 of built-up land per person, less than in the densest cities. Check "
                "{source} for too many people: a resampled grid, a fill value, or the people of a larger area.",
                area=whole[-1],
                source=source,
            )
        )


def check_cell_density(per_hectare: float, source: str, log: Log) -> None:
    """Warn if many cells of a population grid hold more people than fit in them."""
    if per_hectare > _MOST_PEOPLE_PER_HA:
        _warn_of_density(per_hectare, source, log)


def check_extent_density(per_hectare: float, source: str, log: Log) -> None:
    """Warn if a whole city is denser than any that is known."""
    if per_hectare > _MOST_PEOPLE_PER_EXTENT_HA:
        _warn_of_density(per_hectare, source, log)


def check_builtup(areas: Sequence[float], sources: Sequence[str], log: Log) -> None:
    """Warn of a map with no built-up land, and of a town that vanishes. Each year has an area and a source."""
    for index, (area, source) in enumerate(zip(areas, sources)):
        before = areas[index - 1] if index else 0
        if not area:
            log.warn(
                tr(
                    "{source} has no built-up land. Unless there was no town yet, check its legend, or the images.",
                    source=source,
                )
            )
        elif area < _VANISHED * before:
            log.warn(
                tr(
                    "{source} has only {share:.0%} of the built-up land of the map before it. Towns do not vanish, so "
                    "check its legend and its year.",
                    source=source,
                    share=area / before,
                )
            )


def check_rates(rates: Sequence[float], log: Log) -> None:
    """Warn of a faster growth than towns have."""
    if max(rates, default=0) > _FASTEST_RATE:
        log.warn(
            tr(
                "Few towns grow by more than 10% a year, so the maps may differ in season or quality; check the new "
                "land."
            )
        )


def check_temperatures(low: float, middle: float, high: float, source: str, log: Log) -> None:
    """Warn if one date's temperatures, in degrees Celsius, are not those of land."""
    if not _COLDEST_MEDIAN < middle < _HOTTEST_MEDIAN or high - low > _WIDEST_RANGE:
        log.warn(
            tr(
                "{source} is read as {low:.0f} to {high:.0f} \u00b0C, which land seldom has. Check its units, such as "
                "Fahrenheit, its no-data value and its clouds.",
                source=source,
                low=low,
                high=high,
            )
        )


def check_heat_island(kelvin: float | None, source: str, log: Log) -> None:
    """Warn of a larger difference between town and country than weather makes."""
    if kelvin is not None and abs(kelvin) > _LARGEST_ISLAND:
        log.warn(
            tr(
                "A heat island of {kelvin:.0f} K is very unlikely. Check {source} for cloud and fill values.",
                kelvin=kelvin,
                source=source,
            )
        )


def _warn_of_density(per_hectare: float, source: str, log: Log) -> None:
    log.warn(
        tr(
            "{source} gives {people:,.0f} people per hectare, which is too many people for any city. Check its units "
            "and its no-data value.",
            source=source,
            people=per_hectare,
        )
    )
