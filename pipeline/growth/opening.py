"""Opens the maps that a user gives to `growth`, `form` or `heat`, in the same way for each."""

from __future__ import annotations

from contextlib import ExitStack, closing

from ...core.support.log import Log
from ...core.support.numbers import number_in
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import YearRaster
from ...geodata.vectors.features import class_keys, with_ranges
from ...geodata.vectors.samples import ClassValues


def open_map(
    path: PathLike,
    files: ExitStack,
    log: Log,
    *,
    builtup_values: ClassValues,
    grid: Grid | None = None,
    band: int | None = None,
    parameter: str = "BAND",
) -> BuiltupMap:
    """Open a map of 1 and 0 or, with `builtup_values`, of land cover. It stays open as long as `files`."""
    opened = files.enter_context(closing(BuiltupMap(path, log, grid, band=band, parameter=parameter)))
    opened.builtup_values = [number_in("BUILTUP_VALUES", key) for key in with_ranges(class_keys(builtup_values))]
    opened.look_over(log)
    return opened


def open_years(path: PathLike, files: ExitStack, log: Log, *, grid: Grid | None = None) -> YearRaster:
    """Open a raster of years. It stays open as long as `files`."""
    opened = files.enter_context(closing(YearRaster(path, log, grid)))
    opened.warn_of_gaps(log)
    opened.look_over(log)
    return opened
