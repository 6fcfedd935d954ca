"""Finds the city in each year, and measures its form and the kinds of its growth."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ...core.growth import compactness
from ...core.growth.compactness import Place, Rings
from ...core.growth.expansion import WALKING_METRES, City, Kind, find_city, is_cut, kinds_of_growth
from ...core.spatial.discs import Sides, disc_counts
from ...core.support.arrays import Bools, Floats, Integers
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.vectors.placement import Placement
from ..engine.memory import release_freed_memory
from ..engine.tables import Row
from ..engine.tiles import Runner
from ..growth.zones import Zones

GROWTH_KINDS = Kind.INFILL, Kind.EXTENSION, Kind.LEAPFROG, Kind.INCLUSION, Kind.OUTSIDE


@dataclass(frozen=True)
class Land:
    """A whole raster of years, held in memory for the analysis.

    `built` and `lost` hold the numbers of the `years`, from 1, and 0 for never.
    """

    grid: Grid
    years: Sequence[float]
    built: Integers
    lost: Integers
    valid: Bools
    sides: Sides
    row_hectares: Floats

    def builtup(self, index: int) -> Bools:
        """Return the land that is built-up in the year `years[index]`."""
        is_standing = (self.built > 0) & (self.built <= index + 1) & ((self.lost == 0) | (self.lost > index + 1))
        return np.asarray(is_standing)

    def hectares(self, mask: Bools, top: int = 0) -> float:
        """Return the area of a mask in hectares. `top` is the raster row at which the mask starts."""
        return float(np.count_nonzero(mask, axis=1) @ self.row_hectares[top : top + len(mask)])


class Spread(NamedTuple):
    """How built-up land is spread around the centre, by distance and by direction.

    `densities` is years x rings, and `new_by_direction` has the hectares of each sector.
    """

    rings: Rings
    densities: Floats
    new_by_direction: Floats


@dataclass(frozen=True)
class Form:
    """The results of the analysis of urban form.

    `rows` has one row for each zone and year. With three or more years, each zone also has a row for the whole period.
    `kinds` and `overall`, the whole area's row, cover the period from the first year to the last.
    """

    rows: list[Row]
    overall: Row
    kinds: Integers
    spread: Spread
    cut_years: list[float]
    has_centre: bool


def analyse(
    land: Land,
    centre: tuple[int, int] | None,
    zones: Zones,
    runner: Runner,
    keep_extent: Callable[[float, Bools], None],
) -> Form:
    """Find the city's extent in each year, and measure its shape and its kinds of growth.

    It works backwards, because the last year decides which cluster is the city. At most three years are in memory at a
    time. `keep_extent` is called with each year and its extent.
    """
    count = len(land.years)
    placed = zones.on(land.grid)
    advance = runner.monitor.stage(0.95)
    known = disc_counts(land.valid, WALKING_METRES, land.sides)

    def city_in(index: int, within: Bools | None) -> City:
        builtup = land.builtup(index)
        city = runner.run_cancellable(
            lambda: find_city(builtup, land.valid, land.sides, centre=centre, within=within, valid_counts=known)
        )
        keep_extent(land.years[index], city.extent)
        cut.extend([land.years[index]] * is_cut(city.extent, land.valid))
        release_freed_memory()
        advance((count - index) / count)
        return city

    cut: list[float] = []
    later = last = city_in(count - 1, None)
    if not last.main:
        raise BuiltupError(tr("There is no town here: no square kilometre is at least a quarter built-up."))
    within = None if centre else last.clusters == last.main
    rows = []
    middle: Place | None = centre
    for index in range(count - 1, -1, -1):
        earlier = city_in(index - 1, within) if index else None
        kinds = kinds_of_growth(earlier.builtup, earlier.extent, later) if earlier else None
        rows.append(_rows(land, index, index - 1, later, kinds, centre, zones, placed))
        if not centre and later.main:
            middle = compactness.centroid(later.extent)
        later = earlier or later
    kinds = kinds_of_growth(later.builtup, later.extent, last)
    overall = _rows(land, count - 1, 0, last, kinds, centre, zones, placed) if count > 2 else rows[0]
    spread = _spread(land, middle or (0, 0), last)
    by_year = [*rows[::-1], *[overall] * (count > 2)]
    for zone_rows, densities in zip(by_year, [*spread.densities, spread.densities[-1]]):
        zone_rows[0]["entropy"] = compactness.entropy(densities[np.isfinite(densities)])
    return Form([row for zone in zip(*by_year) for row in zone], overall[0], kinds, spread, sorted(cut), bool(centre))


def _rows(
    land: Land,
    index: int,
    since: int,
    city: City,
    kinds: Integers | None,
    centre: Place | None,
    zones: Zones,
    placed: Placement | None,
) -> list[Row]:
    """Return the row of each zone. Only the whole area has the figures of shape."""
    masks = {"extent_ha": city.extent, "builtup_in_extent_ha": city.extent & city.builtup}
    masks |= {"builtup_ha": city.builtup, "valid_ha": land.valid}
    masks |= {f"{kind.name.lower()}_ha": kinds == kind for kind in GROWTH_KINDS} if kinds is not None else {}
    sums = [
        {name: land.hectares(mask) for name, mask in masks.items()},
        *(dict.fromkeys(masks, 0.0) for _ in zones.names[1:]),
    ]
    for zone, part, inside in placed.each(land.grid.window) if placed else ():
        for name, mask in masks.items():
            sums[zone][name] += land.hectares(mask[part.within(land.grid.window)] & inside, part.top)
    rows: list[Row] = []
    for name, own, people in zip(zones.names, sums, zones.populations):
        extent = own["extent_ha"]
        population = people[index]
        row: Row = {"zone": name, "year": land.years[index] or None, "since": land.years[since] if since >= 0 else None}
        areas = *list(masks)[:2], *(f"{kind.name.lower()}_ha" for kind in GROWTH_KINDS)
        row |= {key: own.get(key) if own["valid_ha"] else None for key in areas}
        row["saturation"] = own["builtup_in_extent_ha"] / extent if extent else None
        row["share_in_extent"] = own["builtup_in_extent_ha"] / own["builtup_ha"] if own["builtup_ha"] else None
        rows.append(row | {"people_per_extent_ha": population / extent if population and extent else None})
    rows[0] |= {
        "openness": city.openness,
        "proximity": compactness.proximity(city.extent, land.sides, centre) if city.main else None,
        "cohesion": compactness.cohesion(city.extent, land.sides) if city.main else None,
    }
    return rows


def _spread(land: Land, centre: Place, last: City) -> Spread:
    """Measure density in rings and growth by direction, out to the far end of the last year's extent."""
    farthest = compactness.distances_from(centre, last.extent, land.sides)[1]
    count = len(land.years)
    width = compactness.ring_width(farthest)
    (_, x_across, x_down, _, y_across, y_down) = land.grid.transform
    across = np.array([x_across, y_across]) / np.hypot(x_across, y_across)
    down = np.array([across[1], -across[0]]) * np.sign(x_down * y_across - y_down * x_across)  # square on the ground
    rings = Rings(centre, land.sides, width, int(farthest / width) + 1, (tuple(down), tuple(across)))
    built = rings.counts(land.built, land.valid, count + 1)
    lost = rings.counts(land.lost, land.valid, count + 1) if land.lost.any() else np.zeros_like(built)
    standing = np.cumsum((built - lost).sum(axis=1)[:, 1:], axis=1).T
    totals = built.sum(axis=(1, 2))
    new = rings.counts(last.builtup & ~land.builtup(0), land.valid, 2)[:, :, 1].sum(axis=0)
    return Spread(rings, standing / np.where(totals, totals, np.nan), new * float(land.row_hectares.mean()))
