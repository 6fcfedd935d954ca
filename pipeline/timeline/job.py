"""Urban growth from images of several years."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.spectra.bands import Sensor
from ...core.spectra.quality import Flag
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.source import Units
from ...geodata.vectors.features import Vector
from ...geodata.vectors.samples import ClassValues
from ..engine.collection import Paths, by_date, listed
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import CorrectionOptions, ImageOptions, SampleOptions, options_of
from ..engine.tiles import Runner, Tiling
from ..growth.by_zone import ZoneOutputs
from ..growth.dating import Date, tell_folder_order
from ..growth.figures import GrowthResult
from ..growth.series import GrowthOptions, Numbers, one_for_each
from .step import Files, write_timeline


@monitored
def map_timeline(
    images: Paths,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    folder: PathLike | None = None,
    dates: str | Sequence[Any] | None = None,
    output_folder: PathLike | None = None,
    doubt: PathLike | None = None,
    replaced: PathLike | None = None,
    zone_layer: PathLike | None = None,
    title: str | None = None,
    years: Numbers = None,
    consistent: bool = GrowthOptions.consistent,
    distance: float = GrowthOptions.distance,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    population_rasters: PathLike | Sequence[PathLike] | None = None,
    land_cover: PathLike | None = None,
    corrections: Vector | None = None,
    value_field: str | None = None,
    samples: Vector | None = None,
    class_field: str | None = None,
    builtup_values: ClassValues = None,
    ignore_values: ClassValues = None,
    dense_samples: Vector | None = None,
    sensor: Sensor | int | str = ImageOptions.sensor,
    units: Units | int | str = ImageOptions.units,
    blue: int | None = None,
    green: int | None = None,
    red: int | None = None,
    nir: int | None = None,
    swir1: int | None = None,
    swir2: int | None = None,
    thermal: int | None = None,
    mask_clouds: bool = ImageOptions.mask_clouds,
    cloud_flags: Sequence[Flag | int | str] = ImageOptions.cloud_flags,
    dark_object: bool = ImageOptions.dark_object,
    pansharpen: bool = ImageOptions.pansharpen,
    area: Vector | None = None,
    fit_area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> GrowthResult:
    """Map and measure urban growth from images of two or more years.

    Writes to `output` the year in which each pixel was first built-up (0 never, 65535 no data), on the grid of the
    first image whose pixels are nearest to 30 m. Returns the same figures as `measure_growth`.

    - `images`: downloads or multi-band rasters, of any sensors and on any grids. It may be None if `folder` is given.
    - `folder`: a folder whose downloads and multi-band rasters are all used, including those in its sub-folders.
    - `dates`: one for each image, as "YYYY-MM-DD" or a year. By default they are read from the images.
    - `years`: the years to report, such as [2000, 2010] or "2015-2020"; by default each year that has an image.
    - `table`, `report`: optional paths for a CSV table by zone and year, and for an HTML report headed by `title`.
    - `output_folder`: an optional folder that gets a built-up map for each year.
    - `doubt`: an optional path for a raster that is 1 where the result is doubtful.
    - `replaced`, `zone_layer`: optional paths for a table of what the new land was before, and for the zones with their
      figures.
    - `distance`: how far around new land to look, in metres, to tell infill, extension and leapfrog apart.
    - `land_cover`: a raster of the first year's classes, to tell what the new land was before.
    - `corrections`: polygons in which you set the result by hand. Their `value_field` holds 0 for open land, 1 for
      built-up in all years, or the year of building.
    - `samples`: land whose class was the same in all the years, to adapt the network. Its classes are read with
      `class_field`, `builtup_values` and `ignore_values`.

    `consistent` and the arguments for zones and populations are as in `measure_growth`. The arguments from `sensor` to
    `fit_area` say how an image is read (its sensor, units, band numbers, clouds and haze) and which area is used.
    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    runner = Runner(monitor, tiling)
    by_zone = ZoneOutputs(replaced, zone_layer)
    settings = options_of(
        GrowthOptions,
        years=years,
        consistent=consistent,
        distance=distance,
        zones=zones,
        zone_field=zone_field,
        populations=populations,
        population_fields=population_fields,
        population_years=population_years,
        population_rasters=population_rasters,
        land_cover=land_cover,
    )
    reading = options_of(
        ImageOptions,
        sensor=sensor,
        units=units,
        blue=blue,
        green=green,
        red=red,
        nir=nir,
        swir1=swir1,
        swir2=swir2,
        thermal=thermal,
        mask_clouds=mask_clouds,
        cloud_flags=cloud_flags,
        dark_object=dark_object,
        pansharpen=pansharpen,
        area=area,
        fit_area=fit_area,
    )
    training = options_of(
        SampleOptions,
        samples=samples,
        class_field=class_field,
        builtup_values=builtup_values,
        ignore_values=ignore_values,
        dense_samples=dense_samples,
    )
    correcting = options_of(CorrectionOptions, corrections=corrections, value_field=value_field)
    given_paths = listed(images, folder)
    files = Files(output, table, report, output_folder, doubt, by_zone=by_zone)
    paths = by_date(given_paths)
    set_dates = [Date.of(each) for each in one_for_each("DATES", dates, len(paths))] if dates else None
    typed = set_dates and ",".join(each.text for each in set_dates)
    command = command_line(
        "timeline",
        settings,
        reading,
        training,
        correcting,
        images=given_paths,
        dates=typed,
        title=title,
        **dict(zip(Files._fields[:5], files)),
        **by_zone._asdict(),
    )
    if folder and set_dates:
        tell_folder_order(paths, set_dates, runner.monitor)
    return write_timeline(
        paths,
        set_dates,
        settings=settings,
        reading=reading,
        training=training,
        files=files,
        runner=runner,
        command=command,
        corrections=correcting.loaded(),
        title=title,
    ).result
