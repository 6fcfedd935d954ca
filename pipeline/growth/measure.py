"""Measures built-up area and its change, by zone and year."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.growth import change
from ...core.support.arrays import Bools, Floats
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.results.map_series import MapSeries
from ...geodata.results.raster_writer import NO_DATA
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .rows import GrowthRow, rows_of
from .series import Growing
from .zones import WHOLE, Zones

LOST = 254  # in the preview's layer "dates", which otherwise has the number of the first built-up year, or 0
_MOST_REACH = 150


class Measurement(NamedTuple):
    """`rows` has those of the whole area and then of each zone. `mapped` is the area with data in any year."""

    rows: Sequence[Sequence[GrowthRow]]
    mapped: float
    has_hectares: bool


def measure(
    maps: MapSeries, zones: Zones, settings: Growing, runner: Runner, *, preview: Preview | None = None
) -> Measurement:
    """Return the figures of the pixels that have data in every year."""
    ground, placed = maps.ground(runner.monitor), zones.on(maps.grid)
    reach = int(np.clip(round(settings.distance / (ground.pixel_size if ground else LANDSAT_PIXEL)), 1, _MOST_REACH))

    def work(window: Window) -> tuple[list[tuple[int, Floats]], float]:
        builtup, valid = zip(*maps.read(window.grown(reach)))
        dates = change.changes(builtup, valid, reach, settings.consistent)
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)

        def areas(place: Any, inside: Any) -> Floats:
            masks = ([date.get(name) for name in change.MEASURES] for date in dates)
            return np.array(
                [[0 if m is None else weights[place][m[place] & inside].sum() for m in row] for row in masks]
            )

        sums = [(WHOLE, areas(..., True))]
        for zone, part, mask in placed.each(window) if placed else ():
            sums.append((zone, areas(part.within(window), mask)))
        if preview:
            preview.add(window, dates=_codes([date["builtup"] for date in dates], dates[0]["valid"]))
        ever = np.logical_or.reduce(valid)[window.within(window.grown(reach))]
        return sums, float(weights[ever].sum())

    def take(window: Window, result: tuple[list[tuple[int, Floats]], float]) -> None:
        for zone, areas in result[0]:
            totals[zone] += areas
        mapped.append(result[1])

    totals, mapped = np.zeros((len(zones.names), len(maps.years), len(change.MEASURES))), [0.0]
    runner.run(runner.tiling.windows(maps.grid.window, maps.panel_columns, reach), work, take)
    rows = [
        rows_of(name, maps.years, sums, populations, has_hectares=ground is not None)
        for name, sums, populations in zip(zones.names, totals, zones.populations)
    ]
    return Measurement(rows, sum(mapped), ground is not None)


def _codes(builtup: Sequence[Bools], valid: Bools) -> np.ndarray:
    numbers = change.first_years(builtup, range(1, len(builtup) + 1))
    return np.where(valid, np.where((numbers > 0) & ~builtup[-1], LOST, numbers), NO_DATA).astype(np.uint8)
