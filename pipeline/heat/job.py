"""Surface temperature and the urban heat island."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.spectra.bands import Sensor
from ...core.spectra.quality import Flag
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.source import Units
from ...geodata.vectors.features import Vector
from ...geodata.vectors.samples import ClassValues
from ..engine.collection import Paths, by_date, listed
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import ImageOptions, months_in, options_of
from ..engine.tiles import Runner, Tiling
from ..growth.series import GrowthOptions
from .step import HeatFiles, HeatResult, write_heat


@monitored
def measure_heat(
    images: Paths,
    builtup_map: PathLike,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    folder: PathLike | None = None,
    builtup_values: ClassValues = None,
    year: int | None = None,
    months: str | Sequence[int] | None = None,
    zones: Vector | None = None,
    zone_field: str | None = None,
    title: str | None = None,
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
    area: Vector | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> HeatResult:
    """Map the surface temperature, and measure the urban heat island.

    Writes to `output` the mean temperature of the dates, in degrees Celsius. Returns the heat island and the other
    figures. Given a raster of years and images of its first year too, it also measures how much the new land warmed.

    - `images`: Landsat downloads, images with a thermal band, or rasters of temperature. None if `folder` is given.
    - `folder`: a folder whose images and rasters of temperature are all read, including those in its sub-folders.
    - `builtup_map`: a built-up map or a raster of years.
    - `builtup_values`: for a map of land cover, the classes that are built-up.
    - `table`, `report`: optional paths for a CSV table by date and zone, and for an HTML report headed by `title`.
    - `year`: images within two years of it are used; by default the map's last year that has images.
    - `months`: the months whose images are used, such as [6, 7, 8] or "6-8"; by default all.
    - `area`: polygons to crop the result to; by default the map's bounds.

    The arguments from `sensor` to `dark_object` say how an image is read (its sensor, units, band numbers, clouds and
    haze). `zones`, `zone_field`, `monitor` and `tiling` are as in `measure_growth`.
    """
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
        area=area,
    )
    settings = GrowthOptions(zones=zones, zone_field=zone_field)
    paths = listed(images, folder, output, of_temperature=True)
    files = HeatFiles(output, table, report)
    typed = ",".join(map(str, months_in(months))) if months else None
    command = command_line(
        "heat",
        reading,
        settings,
        images=paths,
        map=builtup_map,
        builtup_values=builtup_values,
        year=year,
        months=typed,
        title=title,
        **files._asdict(),
    )
    runner = Runner(monitor, tiling)
    return write_heat(
        by_date(paths, of_temperature=True),
        builtup_map,
        files,
        reading,
        settings,
        runner,
        builtup_values=builtup_values,
        year=year,
        months=months,
        title=title,
        command=command,
    )[0]
