"""The jobs that make one built-up map: from an image by a method, or from a score by a threshold."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from ...core.methods.catalogue import DEFAULT_METHOD, method_named
from ...core.methods.cut_method import Cut
from ...core.methods.given_score import Threshold
from ...core.spectra.bands import Sensor
from ...core.spectra.quality import Flag
from ...geodata.files.outputs import PathLike
from ...geodata.imagery.opening import builtup_score_source
from ...geodata.rasters.source import Units
from ...geodata.vectors.features import Vector
from ...geodata.vectors.samples import ClassValues
from ..engine.collection import Paths, by_date, listed
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import ImageOptions, SampleOptions, options_of
from ..engine.tiles import Runner, Tiling
from .making import MapResult, make_map, map_dates, map_image
from .plan import Extras, Plan, Smoothing


@monitored
def map_builtup(
    image: PathLike,
    output: PathLike,
    method: str = DEFAULT_METHOD,
    *,
    more_images: Paths = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> MapResult:
    """Map the built-up land of a satellite image.

    Writes the map to `output` (1 built-up, 0 other, 255 no data), and returns its area and threshold. Raises
    `BuiltupError` for input that cannot be used, and then leaves no file behind.

    - `image`: a multi-band raster, or any file, the folder or the archive of a Landsat, Sentinel-2 or HLS download.
    - `method`: "auto" (a neural network that needs no samples), "zha", "xu", "baem", "pc2" or "ocsvm".
    - `more_images`: other dates of about the same year, or neighbouring scenes. Only "auto" takes them.
    - `options`: the parameters and further outputs of the method's algorithm, in lower case, as listed in
      docs/algorithms.md. Examples are `area` (polygons to crop to), `samples`, `median` (a filter's size in pixels),
      `sensor`, `units`, and the paths `score`, `polygons` and `report`.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    plan = Plan.of(method_named(method), options)
    runner = Runner(monitor, tiling)
    if not more_images:
        return map_image(image, output, plan, runner)
    more = listed(more_images)
    command = command_line("auto", *plan, input=image, more_images=more, output=output)
    return map_dates(by_date([os.fspath(image), *more]), output, plan, runner, command)


@monitored
def threshold_score(
    raster: PathLike,
    output: PathLike,
    band: int = 1,
    *,
    cut: Cut | int | str = Threshold.cut,
    cut_value: float | None = None,
    ring: int = Threshold.ring,
    median: int | None = None,
    score: PathLike | None = None,
    polygons: PathLike | None = None,
    report: PathLike | None = None,
    density: PathLike | None = None,
    bare: PathLike | None = None,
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
) -> MapResult:
    """Make a built-up map from any raster in which higher values are more built-up, such as an index.

    Writes the map to `output` (1 built-up, 0 other, 255 no data), and returns its area and threshold.

    - `band`: the band of `raster` that holds the score, from 1.
    - `cut`: how the threshold is found: "automatic", "otsu", "fixed", "dfps" (needs built-up polygons as samples) or
      "progressive" (needs samples of built-up and of other land).
    - `cut_value`: the fixed threshold. Pixels whose score is above it are built-up.
    - `ring`: for DFPS, the width in pixels of the frame around each polygon.
    - `median`: the odd size in pixels of a median filter that removes specks; 0 for none.
    - `score`, `polygons`, `report`: optional paths for the score, the built-up polygons and an HTML report.
    - `area`, `fit_area`: polygons that the map is cropped to, and polygons in which the threshold is fitted.

    `samples` are labelled points or polygons, whose classes are read with `class_field`, `builtup_values` and
    `ignore_values`. The other arguments are as for `map_builtup`.
    """
    method = options_of(Threshold, cut=cut, cut_value=cut_value, ring=ring)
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
    extras = options_of(Extras, score=score, polygons=polygons, density=density, report=report, bare=bare)
    plan = Plan(method, reading, training, Smoothing(median), extras)
    runner = Runner(monitor, tiling)
    command = command_line("threshold", *plan, input=raster, band=band, output=output)
    return make_map(builtup_score_source(raster, band, runner.monitor), output, plan, runner, command)
