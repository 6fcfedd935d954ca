"""Measures built-up area and its change, by zone and year."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.growth import change
from ...core.support.arrays import Bools, Floats
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.results.map_series import MapSeries
from ...geodata.results.raster_writer import NO_DATA
from ...geodata.vectors.features import Vector, load
from ...geodata.vectors.placement import Placement
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .rows import GrowthRow, rows_of
from .series import Growing
from .zones import WHOLE, Zones

LOST = 254  # in the preview's layer "dates", which otherwise has the number of the first built-up year, or 0
_MOST_REACH = 150
_NEARLY_WHOLE, _MOST_M2_PER_PERSON, _LISTED_ZONES = 0.95, 10_000, 20


class Measurement(NamedTuple):
    """`rows` has those of the whole area and then of each zone. `mapped` is the area with data in any year."""

    rows: Sequence[Sequence[GrowthRow]]
    mapped: float
    has_hectares: bool


def measure(
    maps: MapSeries,
    zones: Zones,
    settings: Growing,
    runner: Runner,
    *,
    preview: Preview | None = None,
    area: Vector | None = None,
) -> Measurement:
    """Return the figures of the pixels that have data in every year. `area` is the outline of the whole, if known."""
    ground, placed = maps.ground(runner.monitor), zones.on(maps.grid)
    outline = None if area is None else Placement(load(area), maps.grid, [WHOLE] * len(load(area).features))
    reach = int(np.clip(round(settings.distance / (ground.pixel_size if ground else LANDSAT_PIXEL)), 1, _MOST_REACH))

    def work(window: Window) -> tuple[list[tuple[int, Floats, Floats]], float]:
        builtup, valid = zip(*maps.read(window.grown(reach)))
        dates = change.changes(builtup, valid, reach, settings.consistent)
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)

        def areas(place: Any, inside: Any) -> Floats:
            masks = ([date.get(name) for name in change.MEASURES] for date in dates)
            return np.array(
                [[0 if m is None else weights[place][m[place] & inside].sum() for m in row] for row in masks]
            )

        def seen(place: Any, inside: Bools) -> Floats:
            return np.array([np.count_nonzero(dates[0]["valid"][place] & inside), np.count_nonzero(inside)])

        ever = np.logical_or.reduce(valid)[window.within(window.grown(reach))]
        sums = [(WHOLE, areas(..., True), seen(..., outline.covers(window) if outline else ever))]
        for zone, part, mask in placed.each(window) if placed else ():
            sums.append((zone, areas(part.within(window), mask), seen(part.within(window), mask)))
        if preview:
            preview.add(window, dates=_codes([date["builtup"] for date in dates], dates[0]["valid"]))
        return sums, float(weights[ever].sum())

    def take(window: Window, result: tuple[list[tuple[int, Floats, Floats]], float]) -> None:
        for zone, areas, counts in result[0]:
            totals[zone] += areas
            pixels[zone] += counts
        mapped.append(result[1])

    totals, mapped = np.zeros((len(zones.names), len(maps.years), len(change.MEASURES))), [0.0]
    pixels = np.zeros((len(zones.names), 2))  # with data in every year, and in all
    for placement in filter(None, (placed, outline)):
        for zone, beyond in placement.off_grid.items():
            pixels[zone, 1] += beyond
    runner.run(runner.tiling.windows(maps.grid.window, maps.panel_columns, reach), work, take)
    shares = pixels[:, 0] / np.maximum(pixels[:, 1], 1)
    rows = [
        rows_of(name, maps.years, sums, people, has_hectares=ground is not None, is_whole=share >= _NEARLY_WHOLE)
        for name, sums, people, share in zip(zones.names, totals, zones.populations, shares)
    ]
    _warn_of_partial_zones(zones, shares, runner.monitor)
    _warn_of_odd_populations(rows, runner.monitor)
    return Measurement(rows, sum(mapped), ground is not None)


def _warn_of_partial_zones(zones: Zones, shares: Floats, log: Log) -> None:
    partial = [
        f"{zones.names[zone]} ({share:.0%})"
        for zone, share in enumerate(shares)
        if share < _NEARLY_WHOLE and (zone != WHOLE or any(zones.populations[WHOLE]))
    ]
    if partial:
        log.warn(
            tr(
                "These zones lie partly off the maps or under cloud, so their areas are of a part only, and they have "
                "no figures per person: {zones}.",
                zones=_in_short(partial),
            )
        )


def _warn_of_odd_populations(rows: Sequence[Sequence[GrowthRow]], log: Log) -> None:
    """A table reader that takes 85.000 for a decimal number leaves 85, and no other sign."""
    odd = [zone[0].zone for zone in rows if any((row.m2_per_person or 0) > _MOST_M2_PER_PERSON for row in zone)]
    if odd:
        log.warn(
            tr(
                "There is over 1 ha of built-up land per person in: {zones}. Check that the populations are not in "
                "thousands.",
                zones=_in_short(odd),
            )
        )


def _in_short(names: Sequence[str]) -> str:
    return ", ".join(names[:_LISTED_ZONES]) + ", ..." * (len(names) > _LISTED_ZONES)


def _codes(builtup: Sequence[Bools], valid: Bools) -> np.ndarray:
    numbers = change.first_years(builtup, range(1, len(builtup) + 1))
    return np.where(valid, np.where((numbers > 0) & ~builtup[-1], LOST, numbers), NO_DATA).astype(np.uint8)
