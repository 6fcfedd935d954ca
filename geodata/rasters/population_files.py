"""Works out what a population grid holds, from its names and from its cells under a map."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import closing
from itertools import combinations

import numpy as np

from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from .grid import Grid, Window
from .people import PopulationGrid, counts_in
from .raster import Raster

_SAMPLE_SIDE = 512
_FEWEST_RUNS = 100
_EVEN_RUNS = 0.8
_PUBLISHED_AT_100_M = re.compile(r"worldpop|_ppp_|ghs.?pop|landscan|gpw", re.IGNORECASE)
_FINEST_PUBLISHED = 55  # metres: 3 arc seconds at 70 degrees of latitude
_MOST_OVERLAP = 0.02


def open_grids(paths: Sequence[str], grid: Grid, log: Log) -> list[PopulationGrid]:
    """Open population grids for a map, and warn of what may make their sums wrong."""
    grids = [PopulationGrid(path, grid) for path in paths]
    for each in grids:
        name = each.header.name
        if each.is_density:
            log.warn(
                tr(
                    "{name} is a population density, and is read as people per km\u00b2. Check that this is right.",
                    name=name,
                )
            )
        elif "dens" in name.lower() or "_pd_" in name.lower() or len(each.header.data_bands) > 1:
            log.warn(
                tr(
                    "The first band of {name} is read as people per cell; check that it is not a population density.",
                    name=name,
                )
            )
        if not each.is_density and _is_resampled(each):
            log.warn(
                tr(
                    "{name} seems to have been resampled to smaller cells. Unless its counts were divided too, each "
                    "person is counted many times; give the grid with its own cell size.",
                    name=name,
                )
            )
    return grids


def refuse_overlap(tiles: Sequence[PopulationGrid]) -> None:
    """Raise an error if grids of one year count the same people. Tiles that only touch can be added up."""
    inhabited = [each.inhabited() for each in tiles] if len(tiles) > 1 else []
    for (first, one), (second, other) in combinations(zip(tiles, inhabited), 2):
        if np.count_nonzero(one & other) > _MOST_OVERLAP * np.count_nonzero(one | other):
            raise BuiltupError(
                tr(
                    "{first} and {second} have the same year, and overlap; merge them into one grid, or set "
                    "POPULATION_YEARS.",
                    first=first.header.name,
                    second=second.header.name,
                )
            )


def densest_per_hectare(grid: PopulationGrid) -> float:
    """Return the people per hectare that a hundredth of the inhabited cells reach, in the middle of the map."""
    counts = _middle(grid)
    counts = counts[counts > 0]
    if not (counts.size and grid.cell_metres):
        return 0.0
    hectares = 100 if grid.is_density else grid.cell_metres**2 / 10_000
    return float(np.percentile(counts, 99)) / hectares


def in_words(grid: PopulationGrid, year: float, people: float) -> str:
    """Return one line on a grid of a `year`, which has so many `people` on the map."""
    unit = tr("people per km\u00b2") if grid.is_density else tr("people per cell")
    cells = tr("pixels of {metres:.0f} m", metres=grid.cell_metres) if grid.cell_metres else ""
    total = tr("{people:,.0f} people in {year:g}", people=people, year=year)
    return "; ".join(filter(None, [unit, cells, total]))


def _middle(grid: PopulationGrid) -> Floats:
    cells = max(grid.cells_under(grid.onto.window), key=lambda each: each.size, default=Window(0, 0, 0, 0))
    top = cells.top + (cells.rows - _SAMPLE_SIDE) // 2
    left = cells.left + (cells.columns - _SAMPLE_SIDE) // 2
    middle = cells.overlap(Window(top, left, _SAMPLE_SIDE, _SAMPLE_SIDE))
    if not middle.size:
        return np.zeros((0, 0))
    with closing(Raster(grid.header.path, [1])) as raster:
        return counts_in(raster, middle, grid.header.bands[0])[0]


def _is_resampled(grid: PopulationGrid) -> bool:
    """Return whether a known product has cells finer than its own, or values repeat in runs of about one length."""
    if _PUBLISHED_AT_100_M.search(grid.header.name) and 0 < (grid.cell_metres or math.inf) < _FINEST_PUBLISHED:
        return True
    counts = np.pad(_middle(grid), [(0, 0), (0, 1)]).ravel()
    starts = np.flatnonzero(np.diff(counts, prepend=-1))
    runs = np.diff(starts, append=len(counts))[counts[starts] > 0]
    if len(runs) < _FEWEST_RUNS or len(np.unique(counts)) < _FEWEST_RUNS / 4:
        return False
    usual = np.median(runs)
    has_even_runs = usual >= 2 and np.mean((np.abs(runs - usual) <= 1) & (runs > 1)) >= _EVEN_RUNS
    return bool(has_even_runs)
