"""The zones that growth is measured in, with their names and populations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.growth.change import MEASURES
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import grouped, tr
from ...geodata.rasters.grid import Grid
from ...geodata.vectors.features import Features
from ...geodata.vectors.placement import Placement
from ...geodata.vectors.zone_layers import read_zones, zone_list
from .populations import Census, census_of_grids, field_populations, typed_populations
from .series import GrowthOptions, Series

WHOLE = 0  # the number of the whole area; the zones follow it
NEARLY_WHOLE = 0.95
_MOST_OF_THE_TOWN = 0.9
_MOST_OVERLAP = 1.02


class PixelCounts(NamedTuple):
    """How many pixels a zone has in `total`, and how many of them are of each kind."""

    total: float = 0
    valid: float = 0  # with data in every year
    on_grids: float = 0  # inside the bounds of every population grid
    town: float = 0  # built-up in the first and the last year
    town_with_counts: float = 0  # the same, where every population grid has data

    def plus(self, more: PixelCounts) -> PixelCounts:
        """Return the sum of both counts of each kind."""
        return PixelCounts(*(own + other for own, other in zip(self, more)))


@dataclass
class ZoneSums:
    """The running totals of one zone, added up tile by tile.

    `areas` is years x `MEASURES`, and `people` has a sum for each population grid.
    """

    areas: Floats
    pixels: PixelCounts
    people: Floats
    replaced: Counter[float | None]

    @classmethod
    def nothing(cls, years: int, grids: int) -> ZoneSums:
        """Return totals of zero."""
        return cls(np.zeros((years, len(MEASURES))), PixelCounts(), np.zeros(grids), Counter())

    def add(self, more: ZoneSums) -> None:
        self.areas += more.areas
        self.pixels = self.pixels.plus(more.pixels)
        self.people += more.people
        self.replaced.update(more.replaced)

    @property
    def seen(self) -> float:
        """The share of the zone that has data in every year."""
        return float(self.pixels.valid / max(self.pixels.total, 1))


@dataclass(frozen=True)
class Zones:
    """The whole area and its zones, with their names and populations.

    `names` and `populations` start with those of the whole area. Each zone has a population for each year. With a
    `census`, the populations are still to be summed from grids of those years.
    """

    features: Features | None
    names: list[str]
    populations: list[list[float | None]]
    census: Census | None = None

    @classmethod
    def of(cls, settings: GrowthOptions, series: Series, *, log: Log | None = None) -> Zones:
        """Load the zones and the populations that the options name, and check them."""
        log = log or Log()
        whole = typed_populations(settings, series, log)
        census = census_of_grids(settings, series, log)
        if any(whole):
            log.read("POPULATIONS", _people_in_words(whole, series.years))
        if settings.zones is None:
            if settings.population_fields:
                raise BuiltupError(tr("Population fields are given without the zones that hold them; set ZONES."))
            return cls(None, [tr("Whole area")], [whole], census)
        zones = read_zones(settings.zones, log, field=settings.zone_field, population_fields=settings.field_names)
        field = settings.zone_field or name_field(zones)
        labels = zones.column(settings.zone_field) if settings.zone_field else [None] * len(zones.features)
        if field and not settings.zone_field:
            log.note(tr("The zones are numbered. To name them, set ZONE_FIELD to '{field}'.", field=field))
        names = [str("" if label is None else label).strip() or str(number) for number, label in enumerate(labels, 1)]
        people = field_populations(settings, series, zones, log)
        totals = [sum(filter(None, year)) for year in zip(*people)]
        words = [tr("zones: {count}", count=len(names)), _people_in_words(totals, series.years)]
        log.read(zones.name, "; ".join(filter(None, words)))
        return cls(zones, [tr("Whole area"), *names], [whole, *people], census)

    def on(self, grid: Grid) -> Placement | None:
        """Return the zones on a grid, with their numbers as values. Raise an error if all of them miss it."""
        if self.features is None:
            return None
        placement = Placement(self.features, grid, range(1, len(self.names)))
        if not placement.placed:
            raise placement.nothing_placed()
        return placement

    def settled_populations(
        self, sums: Sequence[ZoneSums], zoned_pixels: int, years: Sequence[float], log: Log
    ) -> list[list[float | None]]:
        """Return the populations once the zones are measured. `zoned_pixels` are the valid ones in any zone."""
        people = self._from_grids(self.census, sums, years, log) if self.census else list(self.populations)
        if not self.census and any(map(any, people[1:])):
            if gaps := [name for name, own in zip(self.names[1:], people[1:]) if None in own]:
                log.warn(
                    tr(
                        "These zones have no population in some year, so they have no SDG ratio, and the zones cannot "
                        "be added up for that year: {zones}. Add the missing populations.",
                        zones=zone_list(gaps),
                    )
                )
            if not any(people[WHOLE]):
                people[WHOLE] = _sum_of_districts(people[1:], sums, zoned_pixels, log) or people[WHOLE]
        partial = [
            f"{name} ({own.seen:.0%})"
            for zone, (name, own) in enumerate(zip(self.names, sums))
            if own.seen < NEARLY_WHOLE and (zone != WHOLE or any(people[WHOLE]))
        ]
        if partial:
            log.warn(
                tr(
                    "These zones lie partly off the maps or under cloud, so only a part of their area is measured, "
                    "and they have no figures per person: {zones}. Map a larger area, or add clear dates.",
                    zones=zone_list(partial),
                )
            )
        return people

    def _from_grids(
        self, census: Census, sums: Sequence[ZoneSums], years: Sequence[float], log: Log
    ) -> list[list[float | None]]:
        zones = list(zip(self.names, sums))
        off_grids = [name for name, own in zones if own.pixels.on_grids < NEARLY_WHOLE * own.pixels.total]
        if off_grids:
            log.warn(
                tr(
                    "The population grids do not cover these zones, so their population is unknown: {zones}. Add "
                    "the missing populations.",
                    zones=zone_list(off_grids),
                )
            )
        # Some grids have no data wherever no one lives, so the figures are kept.
        if holes := [
            f"{name} ({1 - own.pixels.town_with_counts / own.pixels.town:.0%})"
            for name, own in zones
            if name not in off_grids and own.pixels.town_with_counts < _MOST_OF_THE_TOWN * own.pixels.town
        ]:
            log.warn(
                tr(
                    "A population grid has no data on a part of the built-up land, which is read as no people: "
                    "{zones}. If the grid was clipped, the figures per person are wrong; use a whole one.",
                    zones=zone_list(holes),
                )
            )
        return [
            [None] * len(years)
            if name in off_grids or not own.pixels.valid
            else census.in_years(own.people.tolist(), years, log)
            for name, own in zones
        ]


def name_field(features: Features) -> str | None:
    """Return the field that seems to hold the features' names."""
    return next((name for name in features.fields if name.lower().startswith(("name", "nom", "city"))), None)


def _people_in_words(counts: Sequence[float | None], years: Sequence[float]) -> str:
    """Return the people of the first and the last year that have any."""
    known = [(count, year) for count, year in zip(counts, years) if count]
    ends = dict.fromkeys([*known[:1], *known[-1:]])
    return "; ".join(
        tr("{people:,.0f} people in {year:g}", people=count, year=year) if year else grouped(round(count))
        for count, year in ends
    )


def _sum_of_districts(
    people: Sequence[Sequence[float | None]], sums: Sequence[ZoneSums], zoned_pixels: int, log: Log
) -> list[float | None] | None:
    """Return the people of the whole area if the zones cover it once, and do not reach beyond it."""
    whole, *zones = sums
    inside = [(counts, own) for counts, own in zip(people, zones) if own.pixels.valid]
    valid, in_all = np.sum([(own.pixels.valid, own.pixels.total) for _, own in inside], axis=0) if inside else (0, 1)
    if (
        min(zoned_pixels / max(whole.pixels.valid, 1), valid / in_all) < NEARLY_WHOLE
        or valid > _MOST_OVERLAP * zoned_pixels
    ):
        log.note(tr("The zones do not cover the area exactly, so their populations are not added up; set POPULATIONS."))
        return None
    log.note(tr("The zones cover the area, so its population is the sum of theirs."))
    return [None if None in year else sum(year) for year in zip(*(counts for counts, _ in inside))]
