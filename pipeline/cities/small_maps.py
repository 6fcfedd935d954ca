"""Draws the towns as small maps, all at one scale."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import closing, suppress

import numpy as np

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.ground import Ground, pixel_sides
from ...geodata.rasters.header import read_header
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import YearRaster, holds_years
from ...geodata.styles import palette
from ..reports import pictures

_SIDE = 160  # pixels
COLOURS = {0: palette.OPEN_LAND, 1: palette.BUILT_BEFORE, 2: palette.EXTENSION}
_NO_DATA = 255


def small_maps(paths: Sequence[str]) -> tuple[list[str | None], float]:
    """Return a square picture of each main map, and the kilometres across each. The largest town fills its square."""
    grids = [_located(path) for path in paths]
    sides = [pixel_sides(grid, grid.rows // 2, grid.columns // 2) if grid else None for grid in grids]
    widths = (max(grid.rows * own[0], grid.columns * own[1]) for grid, own in zip(grids, sides) if grid and own)
    widest = max(widths, default=0)
    metres = 1000 * math.ceil(widest / 1000)
    drawn = []
    for path, grid, own in zip(paths, grids, sides):
        checkpoint()
        codes = np.full((_SIDE, _SIDE), _NO_DATA, np.uint8)
        if grid and own:
            with suppress(BuiltupError):
                codes = _codes(path, _square(grid, metres / _SIDE / own[0], metres / _SIDE / own[1]))
        drawn.append(pictures.classes(codes, COLOURS))
    return drawn, metres / 1000


def _located(path: str) -> Grid | None:
    with suppress(BuiltupError):
        grid = read_header(path).grid
        return grid if Ground.of(grid) else None
    return None


def _square(grid: Grid, down: float, across: float) -> Grid:
    """Return a small grid around the middle of another, whose pixels are so many of its rows and columns."""
    _, x_column, x_row, _, y_column, y_row = grid.transform
    x, y = grid.to_map((grid.columns - _SIDE * across) / 2, (grid.rows - _SIDE * down) / 2)
    return Grid(_SIDE, _SIDE, (x, x_column * across, x_row * down, y, y_column * across, y_row * down), grid.crs)


def _codes(path: str, grid: Grid) -> np.ndarray:
    if holds_years(path):
        with closing(YearRaster(path, Log(), grid)) as years:
            new, before, never = years.strata(grid.window)
        return np.select([new, before, never], [2, 1, 0], _NO_DATA).astype(np.uint8)
    with closing(BuiltupMap(path, Log(), grid)) as mapped:
        builtup, valid = mapped.read(grid.window)
    return np.where(valid, builtup, _NO_DATA).astype(np.uint8)
