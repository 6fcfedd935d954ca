"""Measures built-up area and its change, by zone and year."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...core.growth import change
from ...core.support.arrays import Bools, Floats
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters import population_files
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.rasters.people import People
from ...geodata.results.map_series import MapSeries
from ...geodata.results.raster_writer import NO_DATA
from ...geodata.vectors.features import Vector, load
from ...geodata.vectors.placement import Placement
from ..engine import plausibility
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .replaced import Cover
from .rows import GrowthRow, rows_of
from .series import GrowthOptions
from .zones import NEARLY_WHOLE, WHOLE, PixelCounts, Zones, ZoneSums

LOST = 254  # in the preview's layer "dates", which otherwise has the number of the first built-up year, or 0
_MOST_REACH = 150


class Measurement(NamedTuple):
    """All that `measure` found, from which the tables and the report are made.

    `rows` has the rows of the whole area and then of each zone. `mapped` is the area with data in any year. `replaced`
    has each zone's new land by the class of the `cover`, with None where that has no data. `distance` is how far around
    new land its kind was judged, in metres. `left_out` is built-up in the last year, and in no figure.
    """

    rows: Sequence[Sequence[GrowthRow]]
    mapped: float
    has_hectares: bool
    grid: Grid
    zones: Zones
    cover: Cover | None
    replaced: Sequence[Counter[float | None]]
    distance: float
    left_out: float


@dataclass
class _Tile:
    """The layers of one tile, from which each zone takes its sums. `people` has a layer for each population grid."""

    dates: list[dict[str, Bools]]
    weights: Floats
    people: list[People]
    cover: tuple[np.ndarray, Bools] | None
    sums: list[tuple[int, ZoneSums]] = field(default_factory=list)

    def add(self, zone: int, place: Any, inside: Bools) -> None:
        weights = self.weights[place]
        valid = self.dates[0]["valid"][place]
        masks = ([date.get(name) for name in change.MEASURES] for date in self.dates)
        areas_by_mask = [[0 if m is None else weights[m[place] & inside].sum() for m in row] for row in masks]
        areas = np.array(areas_by_mask, float)
        people = np.array([each.counts[place][inside].sum() for each in self.people])
        on_grids = np.logical_and.reduce([inside, *(each.covered[place] for each in self.people)])
        town = self.dates[0]["builtup"][place] & self.dates[-1]["builtup"][place] & inside
        counted = np.logical_and.reduce([town, *(each.known[place] for each in self.people)])
        pixels = PixelCounts(*map(np.count_nonzero, (inside, valid & inside, on_grids, town, counted)))
        replaced: Counter[float | None] = Counter()
        if self.cover:
            is_new = self.dates[-1]["new_since_first"][place] & inside
            (classes, known) = self.cover
            found, indices = np.unique(classes[place][is_new & known[place]], return_inverse=True)
            by_cover = dict(zip(found.tolist(), np.bincount(indices, weights[is_new & known[place]]).tolist()))
            replaced.update(by_cover)
            replaced[None] += weights[is_new & ~known[place]].sum().item()
        self.sums.append((zone, ZoneSums(areas, pixels, people, replaced)))


def measure(
    maps: MapSeries,
    zones: Zones,
    settings: GrowthOptions,
    runner: Runner,
    *,
    preview: Preview | None = None,
    area: Vector | None = None,
    cover: Cover | None = None,
    left_out: float = 0.0,
) -> Measurement:
    """Measure built-up area by zone and year, counting only the pixels that have data in every year.

    `area` is the outline of the whole area, if it is known. `left_out` is built-up land that the maps lack.
    """
    log = runner.monitor
    grid = maps.grid
    ground = maps.ground(log)
    placed = zones.on(grid)
    grids = population_files.open_grids(settings.grids, grid, log)
    tiles = zones.census.tiles if zones.census else []
    for places in tiles:
        population_files.refuse_overlap([grids[place] for place in places])
    outline = None if area is None else Placement(load(area), grid)
    pixel_size = ground.pixel_size if ground else LANDSAT_PIXEL
    reach = int(np.clip(round(settings.distance / pixel_size), 1, _MOST_REACH))
    if round(settings.distance / pixel_size) > _MOST_REACH:
        log.warn(
            tr(
                "DISTANCE is limited to {pixels} pixels, so infill, extension and leapfrog are judged within "
                "{metres:.0f} m. Set a shorter distance.",
                pixels=_MOST_REACH,
                metres=_MOST_REACH * pixel_size,
            )
        )

    def work(window: Window) -> tuple[list[tuple[int, ZoneSums]], float, int]:
        builtup, valid = zip(*maps.read(window.grown(reach)))
        dates = change.changes(builtup, valid, reach, settings.consistent)
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
        has_new = len(dates) > 1 and dates[-1]["new_since_first"].any()
        people = [each.read(window) for each in grids]
        tile = _Tile(
            dates, weights, _with_shared_reach(people, tiles), cover.values(window) if cover and has_new else None
        )
        ever = np.logical_or.reduce(valid)[window.within(window.grown(reach))]
        tile.add(WHOLE, ..., outline.covers(window) | ever if outline else ever)
        in_zones = np.zeros(window.shape, bool)
        for zone, part, mask in placed.each(window) if placed else ():
            tile.add(zone, part.within(window), mask)
            in_zones[part.within(window)] |= mask
        if preview:
            preview.add(window, **_numbers([date["builtup"] for date in dates], dates[0]["valid"]))
        return tile.sums, float(weights[ever].sum()), np.count_nonzero(in_zones & dates[0]["valid"])

    sums = [ZoneSums.nothing(len(maps.years), len(grids)) for _ in zones.names]
    mapped = 0.0
    zoned = 0
    for placement in filter(None, (placed, outline)):
        for zone, beyond in placement.off_grid.items():
            sums[zone].pixels = sums[zone].pixels.plus(PixelCounts(total=beyond, on_grids=beyond))
    with runner.results(runner.tiling.windows(grid.window, maps.panel_columns, reach), work) as results:
        for _, (of_zones, more_mapped, more_zoned) in results:
            for zone, more in of_zones:
                sums[zone].add(more)
            mapped = mapped + more_mapped
            zoned = zoned + more_zoned
    populations = zones.settled_populations(sums, zoned, maps.years, log)
    rows = [
        rows_of(name, maps.years, own.areas, people, has_hectares=bool(ground), is_whole=own.seen >= NEARLY_WHOLE)
        for name, own, people in zip(zones.names, sums, populations)
    ]
    for each, year, count in zip(grids, zones.census.years if zones.census else (), sums[WHOLE].people):
        log.read(each.header.name, population_files.in_words(each, year, count))
        plausibility.check_cell_density(population_files.densest_per_hectare(each), each.header.name, log)
    for places in tiles:
        if sums[WHOLE].pixels.on_grids and not sums[WHOLE].people[places].any():
            name = grids[places[0]].header.name
            log.warn(
                tr("{name} has no people in the area; check that it is a population grid of this place.", name=name)
            )
    _check_figures(rows, maps.names, settings.source_of_people, log)
    distance = min(settings.distance, round(_MOST_REACH * pixel_size))
    return Measurement(
        rows, mapped, ground is not None, grid, zones, cover, [+own.replaced for own in sums], distance, left_out
    )


def _with_shared_reach(people: Sequence[People], tiles: Sequence[Sequence[int]]) -> list[People]:
    """Return each grid's people, with the pixels that all the tiles of its year cover together."""
    shared = list(people)
    for places in tiles:
        covered = np.logical_or.reduce([people[place].covered for place in places])
        known = np.logical_or.reduce([people[place].known for place in places])
        for place in places:
            shared[place] = People(people[place].counts, covered, known)
    return shared


def _check_figures(rows: Sequence[Sequence[GrowthRow]], maps: Sequence[str], source_of_people: str, log: Log) -> None:
    per_person = [[row.m2_per_person for row in zone if row.m2_per_person] for zone in rows]
    by_zone = {zone[0].zone: own for zone, own in zip(rows, per_person)}
    plausibility.check_land_per_person(per_person[WHOLE], by_zone, source_of_people, log)
    if rows[WHOLE][0].valid:
        plausibility.check_builtup([row.builtup or 0 for row in rows[WHOLE]], maps, log)
    plausibility.check_rates([row.annual_rate or 0 for row in rows[WHOLE]], log)


def _numbers(builtup: Sequence[Bools], valid: Bools) -> dict[str, np.ndarray]:
    """Return the layers of the preview: the numbers of the years in which land was built and lost, and both in one."""
    built, lost = (numbers.astype(np.uint8) for numbers in change.built_and_lost(builtup))
    return {
        "built": built,
        "lost": lost,
        "dates": np.where(valid, np.where(lost, LOST, built), NO_DATA).astype(np.uint8),
    }
