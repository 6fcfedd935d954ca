"""The form of a city: its urban extent, the kinds of its growth, and how compact it is."""

from __future__ import annotations

import os
from collections.abc import Sequence

from ...geodata.files.outputs import PathLike
from ...geodata.rasters.shapes import point_wkb
from ...geodata.vectors.features import Feature, Features, Vector, load
from ...geodata.vectors.samples import ClassValues
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import options_of
from ..engine.tiles import Runner, Tiling
from ..growth.series import GrowthOptions, Numbers
from .step import FormFiles, FormResult, write_form


@monitored
def measure_form(
    builtup_map: PathLike,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    urban_extent: PathLike | None = None,
    builtup_values: ClassValues = None,
    years: Numbers = None,
    centre: Vector | Sequence[float] | None = None,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    title: str | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> FormResult:
    """Measure a city's extent, compactness and kinds of growth, by the rules of the Atlas of Urban Expansion.

    Writes to `output` a raster with 0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion and 6 new
    outside the city. Returns the figures of the whole area, and the rows of the table.

    - `builtup_map`: a raster of years, or one built-up map. It must hold the whole city, with open land around it.
    - `table`, `report`: optional paths for a CSV table by zone and period, and for an HTML report headed by `title`.
    - `urban_extent`: an optional path for a polygon layer of the city's outline in each year.
    - `builtup_values`: for a map of land cover, the classes that are built-up.
    - `years`: the years to measure, such as [1990, 2005, 2020]; by default all the years of the raster.
    - `centre`: a layer with one point, or a longitude and a latitude in degrees. It selects the city and is the centre
      of the distance rings. By default the largest town is measured.

    The arguments for zones and populations, `monitor` and `tiling` are as in `measure_growth`.
    """
    settings = options_of(
        GrowthOptions,
        years=years,
        zones=zones,
        zone_field=zone_field,
        populations=populations,
        population_fields=population_fields,
        population_years=population_years,
    )
    files = FormFiles(output, urban_extent, table, report)
    point = _as_point(centre)
    command = command_line(
        "form", settings, input=builtup_map, builtup_values=builtup_values, centre=point, title=title, **files._asdict()
    )
    runner = Runner(monitor, tiling)
    return write_form(
        builtup_map, files, settings, runner, builtup_values=builtup_values, centre=point, title=title, command=command
    )[0]


def _as_point(centre: Vector | Sequence[float] | None) -> Features | None:
    if centre is None or isinstance(centre, (str, os.PathLike, Features)):
        return None if centre is None else load(centre)
    x, y = centre
    return Features("CENTRE", [Feature(point_wkb(x, y))], "EPSG:4326", address=f"{x},{y} [EPSG:4326]")
