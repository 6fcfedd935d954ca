"""Copies the area's part of a scene's files to disk, and makes a prepared stack of them."""

from __future__ import annotations

import os
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...core.spectra.bands import REFLECTIVE, Sensor
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.fetcher import Fetcher, Loss, Task
from ...geodata.catalogue.items import QUALITY, SENTINEL2_OFFSET, Item
from ...geodata.catalogue.remote_rasters import Crop, read_piece
from ...geodata.imagery.of_product import product_source
from ...geodata.imagery.units import shows_offset
from ...geodata.products.product import Product
from ...geodata.products.scratch import scratch_folder, scratch_space
from ...geodata.rasters.clues import Clues
from ...geodata.rasters.grid import Window
from ...geodata.rasters.probe import probe
from ...geodata.rasters.source import Source, Units
from ...geodata.results.outputs import Outputs
from ...geodata.results.raster_writer import Content, RasterWriter
from ..engine.monitor import Part
from ..engine.settings import Reading
from ..engine.tiles import Runner
from ..preparing.stacks import write_stack
from .store import Store
from .wanted import Wanted


class Copier:
    def __init__(
        self,
        fetcher: Fetcher,
        store: Store,
        wanted: Wanted,
        reading: Reading,
        runner: Runner,
        metadata: Mapping[str, str],
    ) -> None:
        self._fetcher, self._store, self._reading, self._runner = fetcher, store, reading, runner
        self._coding, self._metadata = wanted.collection.coding, metadata

    def copy(
        self, item: Item, crops: Mapping[str, Crop], count_bytes: Callable[[int], None], log: Log
    ) -> dict[str, Loss]:
        """Write the item's stack, unless it is among the losses that are returned."""
        with scratch_space():
            folder = scratch_folder()
            paths = {role: os.path.join(folder, f"{role}.tif") for role in crops}
            lost = self._fetch(item, crops, paths, count_bytes)
            if not lost:
                quiet = Runner(Part(self._runner.monitor, 0), self._runner.tiling)
                source = self._source(item, paths, log)
                metadata = {**self._store.stamp(item), **self._metadata}
                write_stack(source, self._store.path_of(item), self._reading, quiet, metadata)
        return lost

    def _fetch(
        self, item: Item, crops: Mapping[str, Crop], paths: Mapping[str, str], count_bytes: Callable[[int], None]
    ) -> dict[str, Loss]:
        def take(writer: RasterWriter, piece: Window, size: int, values: np.ndarray) -> None:
            writer.write(piece, [values])
            count_bytes(size)

        with Outputs() as outputs, ExitStack() as files:
            tasks = []
            for role, crop in crops.items():
                content = Content([role], crop.dtype, 0, compressed=False)
                writer = files.enter_context(RasterWriter(outputs, paths[role], crop.grid, content, 1, crop.window))
                for piece, size in crop.pieces.items():
                    tasks.append(Task(item, role, partial(read_piece, piece=piece), partial(take, writer, piece, size)))
            return self._fetcher.run(tasks)

    def _source(self, item: Item, paths: Mapping[str, str], log: Log) -> Source:
        calibrations = {role: each for role, each in item.calibrations.items() if role in paths}
        if item.is_in_doubt:
            values = {role: probe(paths[role], [1])[1] * calibrations[role].gain for role in REFLECTIVE}
            is_there = shows_offset(values) if all(each.size for each in values.values()) else None
            if is_there is None:
                log.warn(tr("The values do not show whether they hold the 1,000 offset, so the catalogue is followed."))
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
