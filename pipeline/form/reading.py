"""Reads a whole map or raster of years into memory, for the analysis of its form."""

from __future__ import annotations

import os
from contextlib import ExitStack

import numpy as np

from ...core.growth import change
from ...core.growth.expansion import FRINGE_METRES, WALKING_METRES
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import Ground, pixel_sides
from ...geodata.rasters.header import read_header
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.maps import ClassRaster
from ...geodata.results.years import holds_years
from ...geodata.vectors.samples import ClassValues
from ..engine.tiles import Runner
from ..growth.dating import years_of_raster
from ..growth.opening import open_map, open_years
from ..growth.series import GrowthOptions, Series
from ..growth.year_lists import parse_years
from .analysis import Land
from .upright import Upright

MAX_PIXELS = 36_000_000  # for the memory
MAX_PIXEL_YEARS = 1_200_000_000  # for the time: 100 x 100 km with the most years that a series may have
_FINEST = 4  # metres


def open_maps(
    path: PathLike, settings: GrowthOptions, builtup_values: ClassValues, opened: ExitStack, runner: Runner
) -> tuple[ClassRaster, Series, MapSeries]:
    """Return the raster at `path`, the years to measure, and the map of each."""
    log = runner.monitor
    grid = read_header(os.fspath(path)).grid
    _check_size(grid, 1)
    asked = parse_years(settings.years) if settings.years else []
    if builtup_values or not holds_years(path):
        single = open_map(path, opened, log, builtup_values=builtup_values)
        if len(asked) > 1:
            raise BuiltupError(
                tr(
                    "{name} is the map of one year; make a raster of years with 'Measure urban growth'.",
                    name=single.name,
                )
            )
        series = Series.of_years(asked or [year_of_map(single.header, None) or 0])
        return single, series, SeparateMaps([single], series.years)
    built = open_years(path, opened, log)
    series = years_of_raster(settings.years, built, log, least=1)
    _check_size(grid, len(series.years))
    return built, series, MapsOfYears(built, series.years)


def _check_size(grid: Grid, years: int) -> None:
    if grid.window.size > MAX_PIXELS or grid.window.size * years > MAX_PIXEL_YEARS:
        raise BuiltupError(
            tr(
                "The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip "
                "the map to the city, or set fewer YEARS.",
                pixels=MAX_PIXELS,
                total=MAX_PIXEL_YEARS,
            )
        )


def read_land(maps: MapSeries, name: str, runner: Runner) -> tuple[Land, Upright]:
    """Return the land on an upright grid, and the way back to the stored one."""
    grid = maps.grid
    ground = Ground.of(maps.grid)
    if ground is None:
        raise BuiltupError(
            tr("{name} has no coordinate system, and urban form is measured in metres; assign one.", name=name)
        )
    upright = Upright.of(grid)
    _check_size(upright.grid, len(maps.years))
    sides = pixel_sides(upright.grid, grid.rows // 2, upright.grid.columns // 2)
    if not _FINEST <= ground.pixel_size <= WALKING_METRES:
        raise BuiltupError(
            tr(
                "Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample "
                "the map to 30 m.",
                size=ground.pixel_size,
            )
        )
    if min(sides) > 1.002 * FRINGE_METRES:
        runner.monitor.warn(
            tr(
                "The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small. "
                "Use finer pixels if you can."
            )
        )
    (built, lost) = np.zeros((2, *grid.window.shape), np.uint8)
    valid = np.zeros(grid.window.shape, bool)

    def work(window: Window) -> None:
        builtup, known = zip(*maps.read(window))
        place = window.within(grid.window)
        built[place], lost[place] = change.built_and_lost(builtup)
        valid[place] = known[0]

    runner.run(runner.tiling.windows(grid.window, maps.panel_columns), work, lambda *_: None, 0.05)
    hectares = ground.pixel_hectares(Window(0, grid.columns // 2, grid.rows, 1))[:, 0].astype(float)
    built, lost, valid = map(upright.from_stored, (built, lost, valid))
    return Land(upright.grid, maps.years, built, lost, valid, sides, hectares), upright
