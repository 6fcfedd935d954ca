"""Reads the maps of others that a user sets beside a study: rasters of years, and maps with a year in their names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import ExitStack

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.rasters.probe import probe
from ...geodata.results.map_bands import MapBand, maps_in
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.years import holds_years
from ..growth.opening import open_map, open_years


def products_among(paths: Sequence[str]) -> dict[str, list[MapBand]]:
    """Return the maps by the name of their product, from the earliest on. Files that differ only in a year share one.

    A raster of years is one map without a year.
    """
    products: dict[str, list[MapBand]] = {}
    for path in paths:
        header = read_header(path)
        stem = os.path.splitext(header.name)[0]
        # The part of a raster of years that a study keeps may hold no year at all.
        if holds_years(path) or not (probe(path, [1])[1].size or all(each.year for each in maps_in([header], []))):
            products[stem + "'" * sum(name.rstrip("'") == stem for name in products)] = [MapBand(header, None, "")]
            continue
        for each in maps_in([header], []):
            if not each.year:
                raise BuiltupError(tr("{name} in OTHER_MAPS has no year; put one in its name.", name=each.name))
            name = re.sub(rf"[ _.-]*E?{each.year}", "", stem).strip(" _.-") or tr("Other map")
            if any(known.year in ("", each.year) for known in products.get(name, ())):
                raise BuiltupError(tr("{name} in OTHER_MAPS repeats a year; merge its tiles.", name=each.name))
            products.setdefault(name, []).append(each)
    return {name: sorted(maps, key=lambda each: each.year) for name, maps in products.items()}


def open_product(maps: Sequence[MapBand], grid: Grid, files: ExitStack, log: Log) -> MapSeries:
    """Open the maps of one product on a grid."""
    if not maps[0].year:
        raster = open_years(maps[0].header.path, files, log, grid=grid)
        if not raster.years:
            raise BuiltupError(
                tr(
                    "{name} has no data where the map is; check that they overlap, and its no-data tag.",
                    name=raster.name,
                )
            )
        return MapsOfYears(raster, raster.years)
    opened = [open_map(each.header.path, files, log, builtup_values=None, grid=grid, band=each.band) for each in maps]
    return SeparateMaps(opened, [int(each.year) for each in maps])
