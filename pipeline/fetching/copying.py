"""Copies the area's part of a scene's files to disk, and makes a prepared stack of them."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from typing import Callable

from ...core.spectra.bands import REFLECTIVE, Sensor
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.items import QUALITY, SENTINEL2_OFFSET, Item
from ...geodata.catalogue.loop import WORKER_THREADS, Loop
from ...geodata.catalogue.remote_rasters import Crop
from ...geodata.files.outputs import Outputs
from ...geodata.imagery.of_product import product_source
from ...geodata.imagery.units import shows_offset
from ...geodata.products.product import Product
from ...geodata.products.scratch import temporary_folder
from ...geodata.rasters.clues import Clues
from ...geodata.rasters.grid import Window
from ...geodata.rasters.probe import probe
from ...geodata.rasters.source import Source, Units
from ...geodata.results.raster_writer import Content, RasterWriter
from ..engine.monitor import Quiet
from ..engine.settings import ImageOptions
from ..engine.tiles import Runner, Tiling
from ..preparing.stacks import write_stack
from .query import SceneQuery
from .scene_files import Lost, as_loss, thermal_left_out
from .store import THERMAL_FAILED, Store


class Copier:
    """Downloads the area's part of a scene, and writes it to the store as a prepared stack."""

    def __init__(
        self,
        loop: Loop,
        store: Store,
        query: SceneQuery,
        reading: ImageOptions,
        tiling: Tiling,
        metadata: Mapping[str, str],
    ) -> None:
        self._loop = loop
        self._store = store
        self._reading = reading
        # Stacks are made side by side, and share the cores. More threads would only take more memory.
        self._tiling = replace(tiling, threads=max(1, Runner(tiling=tiling).threads // WORKER_THREADS))
        self._coding = query.collection.coding
        self._metadata = metadata

    async def copy(self, item: Item, crops: Mapping[str, Crop], count_bytes: Callable[[int], None], log: Log) -> None:
        """Write the item's stack, or raise `Lost`. The stack is made on another thread, while more is fetched."""
        with temporary_folder() as folder:
            paths = {role: os.path.join(folder, f"{role}.tif") for role in crops}
            if failure := await self._fetch(crops, paths, count_bytes):
                log.warn(thermal_left_out(item, failure))
                del paths["thermal"]
            metadata = {**self._store.stamp(item), **self._metadata}
            if "thermal" in item.files and "thermal" not in paths:
                metadata[THERMAL_FAILED] = "yes"

            def write(is_stopped: Callable[[], bool]) -> None:
                runner = Runner(Quiet(is_stopped), self._tiling)
                source = self._source(item, paths, log)
                write_stack(source, self._store.path_of(item), self._reading, runner, metadata, is_compact=True)

            await self._loop.aside(write)

    async def _fetch(
        self, crops: Mapping[str, Crop], paths: Mapping[str, str], count_bytes: Callable[[int], None]
    ) -> Lost | None:
        """Write each band's part to its path. If the thermal band fails, return that failure, and go on without it."""
        thermal_failures: list[Lost] = []

        async def copy(role: str, piece: Window) -> None:
            try:
                with as_loss(role):
                    writers[role].write(piece, [await crops[role].raster.read(piece)])
            except Lost as loss:
                if role != "thermal":
                    raise
                thermal_failures.append(loss)
            count_bytes(crops[role].pieces[piece])

        writers = {}
        with Outputs(is_scratch=True) as outputs, ExitStack() as files:
            for role, (raster, window, _) in crops.items():
                content = Content([role], raster.dtype, 0, compressed=False)
                writers[role] = files.enter_context(RasterWriter(outputs, paths[role], raster.grid, content, 1, window))
            copies = (copy(role, piece) for role, crop in crops.items() for piece in crop.pieces)
            await self._loop.gather(copies)
        return next(iter(thermal_failures), None)

    def _source(self, item: Item, paths: Mapping[str, str], log: Log) -> Source:
        calibrations = {role: each for role, each in item.calibrations.items() if role in paths}
        if item.is_in_doubt:
            values = {role: probe(paths[role], [1])[1] * calibrations[role].gain for role in REFLECTIVE}
            is_there = shows_offset(values) if all(each.size for each in values.values()) else None
            if is_there is None:
                log.warn(
                    tr(
                        "The values do not show whether they hold the 1,000 offset, so the catalogue is followed. Look "
                        "at the image before you use it."
                    )
                )
            else:
                calibrations = {
                    role: replace(c, offset=SENTINEL2_OFFSET * is_there) for role, c in calibrations.items()
                }
        units = Units.SENTINEL2_OFFSET if calibrations["nir"].offset else Units.SCALED
        product = Product(
            item.id,
            Clues(sensor=item.sensor, date=str(item.date), level="surface"),
            {role: paths[role] for role in calibrations},
            calibrations,
            units if item.sensor is Sensor.SENTINEL2 else Units.LEVEL2,
            tr("the catalogue"),
            paths[QUALITY],
            self._coding,
        )
        return product_source(product, (), log, Sensor.DETECT, Units.DETECT)
