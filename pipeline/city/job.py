"""Makes a city's study from an outline and some years, or from the user's own images."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from ...core.spectra.bands import Sensor
from ...core.spectra.quality import Flag
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.outline import rectangle
from ...geodata.catalogue.transport import Transport
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.source import Units
from ...geodata.vectors.features import Features, Vector, load
from ...geodata.vectors.samples import ClassValues
from ...geodata.vectors.town_layers import lie_apart
from ..engine.collection import Paths, listed
from ..engine.monitor import Monitor, monitored
from ..engine.settings import CorrectionOptions, ImageOptions, SampleOptions, options_of
from ..engine.tiles import Runner, Tiling
from ..fetching.query import SceneQuery
from ..growth.dating import Date
from ..growth.series import GrowthOptions, Numbers
from . import older_folders
from .folder import CityFolder
from .host import Host
from .making import CityResult, Copies, Run, make_study, opened_study
from .publication import OldStudy
from .settings import ImageFiles, Settings, name_of_city, years_of_study


@monitored
def map_city(
    output_folder: PathLike,
    years: str | float | Sequence[float] | None = None,
    output: PathLike | None = None,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    title: str | None = None,
    transport: Transport | None = None,
    area: Vector | None = None,
    extent: Sequence[float] | Features | None = None,
    images: Paths = None,
    folder: PathLike | None = None,
    dates: str | Sequence[Any] | None = None,
    months: str | Sequence[int] | None = None,
    collection: Archive | int | str = SceneQuery.collection,
    per_year: int = SceneQuery.per_year,
    max_cloud: float = SceneQuery.max_cloud,
    cloud_flags: Sequence[Flag | int | str] = SceneQuery.cloud_flags,
    catalogue: str = SceneQuery.catalogue,
    collection_id: str | None = None,
    consistent: bool = GrowthOptions.consistent,
    distance: float = GrowthOptions.distance,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    population_rasters: PathLike | Sequence[PathLike] | None = None,
    land_cover: PathLike | None = None,
    cross_check: bool = Settings.cross_check,
    other_maps: Paths = None,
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
    dark_object: bool = ImageOptions.dark_object,
    host: Host | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> CityResult:
    """Map a city's built-up land in each year, and write the whole study into a folder.

    It downloads the images, unless you give your own. The main result is a raster of the year in which each pixel was
    first built-up (0 never, 65535 no data), or with one year its built-up map. The folder also gets a map for each
    year, a CSV table, an HTML report on growth, form and heat, and a record for `update_study`. Returns the paths and
    the main figures. After an error or a cancel, the folder holds its old study untouched.

    - `output_folder`: the city's folder. A second run into it downloads only what is missing, and uses the corrections
      and the labelled points that are there.
    - `years`: one or more years, such as [2000, 2010] or "2015-2020". Downloads begin in 1982.
    - `output`, `table`, `report`: optional paths for copies of these three files.
    - `title`: the city's name in the report; by default it comes from the outline or the folder.
    - `area`: polygons of the city's outline. Or give `extent`, as west, south, east and north in degrees.
    - `images`, `folder`, `dates`: your own images, as in `map_timeline`. No request is then sent, and the area and the
      years may be left out. The arguments from `sensor` to `dark_object` say how they are read.
    - `months`: the months to take images from, such as [6, 7, 8] or "11-2"; by default all.
    - `collection`: the satellite, Landsat (30 m pixels) or Sentinel-2 (10 m pixels, from 2015 on).
    - `per_year`: the number of scenes per year for each part of the area.
    - `max_cloud`: the maximum cloud cover of a scene, in percent. `cloud_flags` are the quality flags to mask.
    - `catalogue`, `collection_id`: the URL of a STAC API, and the collection's id there if it is unusual.
    - `cross_check`: whether to compare with Impact Observatory's map from the same catalogue, where images are fetched.
    - `other_maps`: rasters of years, or maps of 1 and 0 with a year in their names, to show beside this one.
    - `transport`: an optional object that makes the network requests, in place of the default one.
    - `host`: how the plugin adds the QGIS project, which plain Python cannot write.

    The arguments from `consistent` to `land_cover` are as in `measure_growth`, and those for corrections and samples as
    in `map_timeline`. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size
    and threads.
    """
    runner = Runner(monitor, tiling)
    city = CityFolder(output_folder)
    outline = _outline(area, extent)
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
        cloud_flags=SceneQuery.cloud_flags if cloud_flags is None else cloud_flags,
        dark_object=dark_object,
    )
    source: SceneQuery | ImageFiles
    if images or folder:
        source = ImageFiles(listed(images, folder), os.fspath(folder) if folder else None, Date.texts_of(dates))
    else:
        source = options_of(
            SceneQuery,
            area=outline,
            months=months,
            collection=collection,
            per_year=per_year,
            max_cloud=max_cloud,
            cloud_flags=reading.flags,
            catalogue=catalogue,
            collection_id=collection_id,
        )
    growth = options_of(
        GrowthOptions,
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
    settings = Settings(
        title=title or name_of_city(outline, city),
        years=years_of_study(years, source),
        area=outline,
        source=source,
        reading=reading,
        growth=growth,
        training=SampleOptions(samples, class_field, builtup_values, ignore_values),
        cross_check=Settings.cross_check if cross_check is None else bool(cross_check),
        other_maps=listed(other_maps) if other_maps else [],
    )
    _warn_of_unused(settings, has_dates=bool(dates), has_months=bool(months), log=runner.monitor)
    if dense_samples:
        runner.monitor.warn(tr("Only BAEM uses DENSE_SAMPLES, so they have no effect here; leave them out."))
    _point_to_cities(settings, runner.monitor)
    new_corrections = CorrectionOptions(corrections, value_field).loaded()
    with opened_study(city, runner) as old:
        _warn_of_dropped(settings, old, runner.monitor)
        run = Run(runner, host or Host(), transport, Copies(output, table, report), new_corrections)
        return make_study(settings, old, run)


def _outline(area: Vector | None, extent: Sequence[float] | Features | None) -> Features | None:
    if area and extent:
        raise BuiltupError(tr("Give either an AREA or an EXTENT, and not both."))
    if extent:
        return extent if isinstance(extent, Features) else rectangle(extent)
    return load(area) if area else None


def _point_to_cities(settings: Settings, log: Log) -> None:
    """Say that outlines which lie apart are one study, and where to get one for each."""
    if not (settings.area and lie_apart(settings.area)):
        return
    advice = tr(
        "The parts of the outline lie apart, and are mapped as one city. For a study of each, use 'Map and compare "
        "many towns'."
    )
    try:
        if isinstance(settings.source, SceneQuery):
            settings.source.outline()
    except BuiltupError as error:
        raise BuiltupError(f"{error} {advice}") from None
    log.warn(advice)


def _warn_of_unused(settings: Settings, *, has_dates: bool, has_months: bool, log: Log) -> None:
    if isinstance(settings.source, ImageFiles):
        if has_months:
            log.warn(
                tr(
                    "MONTHS chooses among the scenes of a catalogue; all of your own images are used. Clear MONTHS, "
                    "and give only the images that you want."
                )
            )
        return
    plain = ImageOptions(mask_clouds=settings.reading.mask_clouds, cloud_flags=settings.reading.cloud_flags)
    if has_dates or settings.reading != plain:
        log.warn(
            tr(
                "The dates, sensor, units, bands and haze can be set only for your own images, and are not "
                "used. Clear those settings."
            )
        )


def _warn_of_dropped(settings: Settings, old: OldStudy, log: Log) -> None:
    """Warn of what the last run had and this one lacks, as `city` uses only what it is given."""
    recorded = old.record.settings if old.record else {}
    if old.record:
        had_zones = bool(recorded.get("zones"))
        had_populations = old.record.has_populations
    else:
        had_zones = older_folders.has_zones(old.folder)
        had_populations = older_folders.has_populations(old.folder)
    dropped = {
        tr("zones"): had_zones and settings.growth.zones is None,
        tr("populations"): had_populations and not settings.has_populations,
        tr("land cover"): recorded.get("land_cover") and not settings.growth.land_cover,
        tr("other maps"): recorded.get("other_maps") and not settings.other_maps,
        tr("samples"): recorded.get("samples") and settings.training.samples is None,
    }
    if names := [name for name, is_dropped in dropped.items() if is_dropped]:
        log.warn(
            tr(
                "The last run had inputs that this one is not given, so they are dropped: {names}. Give them again; "
                "next time, 'Update a study' keeps them.",
                names=", ".join(names),
            )
        )
