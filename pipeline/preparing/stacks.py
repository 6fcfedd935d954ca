"""Jobs that write a prepared stack: calibrated Float32 bands, named by role, with NaN for no data."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence

import numpy as np

from ...core.spectra.bands import REFLECTIVE, THERMAL, Sensor, all_roles
from ...core.spectra.quality import Flag
from ...core.support.arrays import Floats
from ...core.support.options import not_a_choice
from ...geodata.files.outputs import PathLike
from ...geodata.imagery.band_files import band_files_source
from ...geodata.rasters.source import Source, Units
from ...geodata.results import provenance
from ...geodata.results.raster_writer import Content, is_small
from ...geodata.vectors.features import Vector
from ..engine.monitor import Monitor, monitored
from ..engine.scene import open_scene
from ..engine.settings import ImageOptions, options_of
from ..engine.tiles import Runner, Tiling
from .layers import write_layers

ROLES = (*REFLECTIVE, *THERMAL, "pan", "quality")
# Powers of two leave the last bits of each value empty, which DEFLATE then drops. A predictor would save a tenth
# more, and make reading three times as slow.
_STEPS = {"reflectance": 2**-14, "K": 2**-7}


@monitored
def prepare(
    product: PathLike,
    output: PathLike,
    *,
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
) -> str:
    """Turn a Landsat, Sentinel-2 or HLS download into one calibrated, cloud-masked raster.

    Writes the stack to `output`, and returns its path. Its Float32 bands are named: reflectance from blue to SWIR2,
    then temperature in kelvin, with NaN for no data. `product` is the download's metadata file, any of its band files,
    its folder or its archive; or a multi-band raster.

    The arguments from `sensor` to `fit_area` say how an image is read (its sensor, units, band numbers, clouds and
    haze) and which area is used. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the
    tile size and threads.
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
        pansharpen=pansharpen,
        area=area,
        fit_area=fit_area,
    )
    runner = Runner(monitor, tiling)
    return write_stack(reading.source(product, runner.monitor), output, reading, runner)


@monitored
def stack(
    files: Mapping[str, PathLike | None],
    output: PathLike,
    *,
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
) -> str:
    """Combine single-band files into one raster that every method can read.

    Writes a stack like that of `prepare` to `output`, and returns its path. `files` gives the path of each band by its
    role: "blue", "green", "red", "nir", "swir1", "swir2", "thermal", "thermal2", "pan" or "quality". Leave out the
    bands that you do not have. The files may be on different grids, and are aligned to the finest.

    The arguments from `sensor` to `fit_area` say how an image is read (its sensor, units, band numbers, clouds and
    haze) and which area is used. The band numbers are not used here. `monitor` receives messages and progress and can
    cancel the job, and `tiling` sets the tile size and threads.
    """
    for role in files.keys() - set(ROLES):
        raise not_a_choice(role, ROLES)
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
    runner = Runner(monitor, tiling)
    paths = {role: os.fspath(path) for role in ROLES if (path := files.get(role))}
    return write_stack(band_files_source(paths, runner.monitor, reading.sensor, reading.units), output, reading, runner)


def write_stack(
    source: Source,
    output: PathLike,
    reading: ImageOptions,
    runner: Runner,
    more: Mapping[str, str] | None = None,
    *,
    is_compact: bool = False,
) -> str:
    """Write a source as a prepared stack, and return its path. `more` is additional metadata.

    A stack that `is_compact` is rounded to about the precision of its counts, and is compressed at any size.
    """
    roles = source.usable(all_roles, runner.monitor)
    with open_scene(source, roles, reading, runner) as scene:
        content = Content(
            roles,
            units=[source.bands[role].unit or "uncalibrated" for role in roles],
            compressed=is_compact or is_small(scene.extent),
        )
        is_masked = bool(reading.flags) and "quality" not in source.absent
        metadata = {**scene.metadata("stack"), **provenance.of_stack(source.imagery, is_masked), **(more or {})}
        steps = {role: _STEPS.get(source.bands[role].unit, 0) * is_compact for role in roles}
        return write_layers(
            scene, output, content, metadata, lambda bands: [_rounded(bands[r], steps[r]) for r in roles]
        )


def _rounded(values: Floats, step: float) -> Floats:
    return np.rint(values * np.float32(1 / step)) * np.float32(step) if step else values
