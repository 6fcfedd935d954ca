"""Compares the maps of a series tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np

from ...core.assessing import growth
from ...core.support.arrays import Floats
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL, Ground
from ...geodata.results.maps import Classes
from ...geodata.results.raster_writer import NO_DATA, RasterWriter
from ...geodata.results.years import NO_YEAR
from ...geodata.vectors.placement import Placement
from ..engine.tiles import Runner
from ..reports.preview import Preview
from .series import Growing, Series

WHOLE = 0  # the zones follow it
_MOST_REACH = 150


class Map(Protocol):
    panel_columns: int

    def expect_panels(self, columns: int) -> None: ...

    def read(self, window: Window) -> Classes: ...


def measure_changes(
    maps: Sequence[Map],
    series: Series,
    settings: Growing,
    zones: Placement | None,
    zone_count: int,
    ground: Ground | None,
    writer: RasterWriter,
    preview: Preview | None,
    runner: Runner,
) -> tuple[Floats, float]:
    """Write the years. Return the areas by zone, date and measure, and the area that is valid at any date."""
    reach = int(np.clip(round(settings.distance / (ground.pixel_size if ground else LANDSAT_PIXEL)), 1, _MOST_REACH))
    panel_columns = max(each.panel_columns for each in maps)
    for each in maps:
        each.expect_panels(panel_columns)

    def work(window: Window) -> tuple[np.ndarray, list[tuple[int, Floats]], float]:
        builtup, valid = zip(*(each.read(window.grown(reach)) for each in maps))
        dates = growth.changes(builtup, valid, reach, settings.consistent)
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)

        def areas(place: Any, inside: Any) -> Floats:
            masks = ([date.get(name) for name in growth.MEASURES] for date in dates)
            return np.array(
                [[0 if m is None else weights[place][m[place] & inside].sum() for m in row] for row in masks]
            )

        sums = [(WHOLE, areas(..., True))]
        sums += [(zone, areas(part.within(window), mask)) for zone, part, mask in (zones.each(window) if zones else ())]
        always, town = dates[0]["valid"], [date["builtup"] for date in dates]
        if preview:
            firsts = growth.first_years(town, range(1, len(town) + 1))
            preview.add(window, dates=np.where(always, firsts, NO_DATA).astype(np.uint8))
        ever = np.logical_or.reduce(valid)[window.within(window.grown(reach))]
        return np.where(always, growth.first_years(town, series.years), NO_YEAR), sums, float(weights[ever].sum())

    def take(window: Window, result: tuple[np.ndarray, list[tuple[int, Floats]], float]) -> None:
        writer.write(window, [result[0]])
        for zone, areas in result[1]:
            totals[zone] += areas
        seen.append(result[2])

    totals, seen = np.zeros((zone_count, len(maps), len(growth.MEASURES))), [0.0]
    runner.run(runner.tiling.windows(writer.grid.window, panel_columns, reach), work, take)
    return totals, sum(seen)
