"""Makes one stack from several dates or neighbouring scenes."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack

import numpy as np

from ...core.spectra.bands import Imagery, Scale, Sensor
from ...core.spectra.compositing import Rule, composite
from ...core.spectra.quality import Flag
from ...core.support.arrays import Bands
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.options import choice
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.source import Source, Units
from ...geodata.results import provenance
from ...geodata.results.raster_writer import Content, is_small
from ...geodata.vectors.features import Vector
from ..engine.collection import Paths, by_date, listed, open_collection
from ..engine.coverage import Coverage
from ..engine.coverage import count as count_of
from ..engine.monitor import Monitor, monitored
from ..engine.settings import ImageOptions, options_of
from ..engine.tiles import Runner, Tiling

_OUTSIDE = 65535
_COUNT = Content(["clear dates"], "uint16", _OUTSIDE)


@monitored
def make_composite(
    images: Paths,
    output: PathLike,
    rule: Rule | int | str = Rule.MEDIAN,
    count: PathLike | None = None,
    *,
    folder: PathLike | None = None,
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
    """Combine several dates or neighbouring scenes into one cloud-free stack.

    Writes the stack to `output`, on the first image's grid extended to hold all the images, and returns its path.

    - `images`: downloads or multi-band rasters, of any sensors and on any grids. It may be None if `folder` is given.
    - `rule`: what each pixel gets: the "median" of each band, its "greenest" date, or its "first_clear" date in the
      order given.
    - `count`: an optional path for a raster of each pixel's number of clear dates.
    - `folder`: a folder whose downloads and multi-band rasters are all used, including those in its sub-folders.

    The arguments from `sensor` to `fit_area` say how an image is read (its sensor, units, band numbers, clouds and
    haze) and which area is used. `monitor` receives messages and progress and can cancel the job, and `tiling` sets the
    tile size and threads.
    """
    way = choice(Rule, rule)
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
    with (
        open_collection(by_date(listed(images, folder, output)), (), reading, runner) as collection,
        ExitStack() as files,
    ):
        scene = collection.scene
        sources = collection.sources
        roles = collection.images.roles
        imagery = _shared_imagery(sources, runner.monitor)
        coverage = Coverage()
        outputs = files.enter_context(scene.outputs())
        content = Content(
            roles,
            units=[sources[0].bands[role].unit or "uncalibrated" for role in roles],
            compressed=is_small(scene.extent),
        )
        writer = files.enter_context(scene.writer(outputs, output, content))
        counter = files.enter_context(scene.writer(outputs, count, _COUNT)) if count else None
        is_masked = bool(reading.flags) and not any("quality" in source.absent for source in sources)
        writer.set_metadata(
            {**scene.metadata("stack"), **provenance.of_stack(imagery, is_masked), **provenance.of_images(sources)}
        )
        if counter:
            counter.set_metadata(scene.metadata("count"))

        def work(window: Window) -> tuple[list[np.ndarray], np.ndarray, Coverage]:
            inside = scene.inside(window)
            counts = np.zeros(window.shape, np.uint16)
            cloudy = np.zeros(window.shape, bool)

            def dates() -> Iterator[Bands]:
                for _, tile in collection.images.read(window) if inside is None or inside.any() else ():
                    np.add(counts, tile.valid, out=counts)
                    if tile.cloudy is not None:
                        np.logical_or(cloudy, tile.cloudy, out=cloudy)
                    if tile.valid.any():
                        yield tile.bands
                    if way is Rule.FIRST_CLEAR and not counter and counts.all():
                        return

            bands = composite(dates(), way) or dict.fromkeys(roles, np.full(window.shape, np.nan, np.float32))
            found = Coverage(
                count_of(counts > 0, inside), count_of(cloudy & (counts == 0), inside), count_of(inside, None)
            )
            if inside is None:
                return [bands[role] for role in roles], counts, found
            return (
                [np.where(inside, bands[r], np.float32("nan")) for r in roles],
                np.where(inside, counts, _OUTSIDE),
                found,
            )

        def take(window: Window, result: tuple[list[np.ndarray], np.ndarray, Coverage]) -> None:
            writer.write(window, result[0])
            if counter:
                counter.write(window, [result[1]])
            coverage.add(result[2])

        runner.run(collection.windows(0, 4 * len(roles) if way is Rule.MEDIAN else 0), work, take)
        coverage.tell(runner.monitor, scene.area)
    return os.fspath(output)


def _shared_imagery(sources: Sequence[Source], log: Log) -> Imagery:
    for source in sources:
        if source.imagery.scale is not sources[0].imagery.scale:
            raise BuiltupError(
                tr(
                    "{first} and {second} are in different units, and cannot be mixed; use their original products.",
                    first=sources[0].name,
                    second=source.name,
                )
            )
    levels = {source.imagery.level: source.name for source in sources}
    if {"toa", "surface"} <= levels.keys():
        log.warn(
            tr(
                "Level-1 ({first}) is mixed with Level-2 ({second}), so haze will show as patches; use one level.",
                first=levels["toa"],
                second=levels["surface"],
            )
        )
    if sources[0].imagery.scale is not Scale.REFLECTANCE and len(sources) > 1:
        log.warn(tr("Raw counts differ between dates with the sun and the gains; use the original products."))
    sensor = Counter(source.imagery.sensor for source in sources).most_common(1)[0][0]
    return Imagery(sensor, sources[0].imagery.scale, next(iter(levels)) if len(levels) == 1 else "")
