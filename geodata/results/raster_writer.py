"""Writes a raster tile by tile into a draft."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.outputs import Outputs, PathLike, as_write_error, save_to_disk
from ..rasters.gdal_calls import writing
from ..rasters.grid import Grid, Window
from ..styles import palette
from ..styles.saving import STYLE_TABLE, raster_style, save_beside

DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".img": "HFA", ".gpkg": "GPKG"}
_SAVE_EVERY_BYTES = 2**27  # saving gigabytes at the end would take seconds, and could not be cancelled
NO_DATA = 255
DEFLATE = "COMPRESS=DEFLATE", "ZLEVEL=1"


@dataclass(frozen=True)
class Content:
    """The bands of a raster to write. Floats have NaN for no data.

    Computed floats hardly compress, and trying takes longer than computing them; those are not `compressed`. `packing`
    has GeoTIFF's options for the others.
    """

    names: Sequence[str]
    dtype: str = "float32"
    no_data: float = float("nan")
    units: Sequence[str] = ()
    colours: Mapping[int, tuple[int, ...]] = field(default_factory=dict)
    compressed: bool = True
    packing: Sequence[str] = DEFLATE


MAP = Content(["built-up"], "uint8", NO_DATA, colours={0: (*palette.OPEN_LAND, 0), 1: (*palette.BUILTUP, 255)})
BARE = replace(MAP, names=["bare land"], colours={**MAP.colours, 1: (*palette.BARE, 255)})
DOUBT = replace(MAP, names=["doubtful"], colours={**MAP.colours, 1: (*palette.DOUBT, 255)})
PICTURE = Content(["red", "green", "blue"], "uint8", 0)
DENSITY = replace(MAP, names=["density"], colours={**MAP.colours, 1: (*palette.SPARSE, 255), 2: (*palette.DENSE, 255)})


def is_small(extent: Window) -> bool:
    """Return whether a stack is small enough to compress.

    For a whole scene, compression takes three times as long as all the other work.
    """
    return extent.size <= 2**22


class RasterWriter:
    """Writes one output raster, tile by tile.

    Use it from one thread, in a `with` block inside the block of its `Outputs`.
    """

    def __init__(
        self, outputs: Outputs, path: PathLike, grid: Grid, content: Content, threads: int, origin: Window | None = None
    ) -> None:
        """`threads` compress the tiles. `origin` is the part of `grid` that the file covers, by default all."""
        self.path = os.fspath(path)
        self._content = content
        self._origin = origin or grid.window
        # Compressing a map's tile takes less time than handing it to another thread.
        self._threads = 1 if content.dtype == "uint8" else threads
        self._unsaved_bytes = 0
        self.grid = grid.crop(self._origin)
        self._driver = DRIVERS.get(os.path.splitext(self.path)[1].lower(), "")
        if not self._driver or (self._driver == "GPKG" and len(content.names) > 1):
            raise BuiltupError(
                tr(
                    "{path} is in a format that cannot hold this result; use .tif, .img or, for one band, .gpkg.",
                    path=self.path,
                )
            )
        check_driver(self._driver, self.path)
        check_replaceable(self.path)
        self.draft = outputs.draft(path)
        self._outputs = outputs
        self._metadata: dict[str, str] = {}
        self._dataset: Any = None
        self._saver = ThreadPoolExecutor(1, "builtup")
        self._saving: Future[None] | None = None

    def __enter__(self) -> RasterWriter:
        content = self._content
        # A GeoPackage keeps bytes as pictures, which read back as four bands without a no-data value.
        dtype = "uint16" if self._driver == "GPKG" and content.dtype == "uint8" else content.dtype
        self._dtype = np.dtype(dtype)
        with writing(self.path):
            self._dataset = gdal.GetDriverByName(self._driver).Create(
                self.draft,
                self.grid.columns,
                self.grid.rows,
                len(content.names),
                gdal_array.NumericTypeCodeToGDALTypeCode(self._dtype),
                self._creation_options(),
            )
            self.grid.stamp(self._dataset)
            if self._driver == "GPKG" and not self.grid.is_located:
                self._dataset.SetGeoTransform(self.grid.shown.transform)
            for index, name in enumerate(content.names):
                self._describe(
                    self._dataset.GetRasterBand(index + 1), name, content.units[index] if content.units else ""
                )
        return self

    def __exit__(self, kind: type | None, *_: object) -> None:
        with suppress(*([BuiltupError] if kind else [])), writing(self.path), self._saver:
            try:
                self._dataset.FlushCache()
                self._finish_saving()
            finally:
                self._dataset = None
        if not kind and (style := raster_style(self.draft, self._metadata, self._content.names)):
            save_beside(self._outputs, self.path, style)

    def set_metadata(self, metadata: Mapping[str, str]) -> None:
        """Add items to the metadata of the file."""
        self._metadata.update(metadata)
        with writing(self.path):
            for key, value in metadata.items():
                self._dataset.SetMetadataItem(key, value)

    def write(self, window: Window, bands: Sequence[np.ndarray]) -> None:
        """Write one array for each band into a window of the grid that the writer was given."""
        left = window.left - self._origin.left
        top = window.top - self._origin.top
        with writing(self.path):
            for index, values in enumerate(bands):
                band = self._dataset.GetRasterBand(index + 1)
                band.WriteRaster(
                    left, top, window.columns, window.rows, values.astype(self._dtype, copy=False).tobytes()
                )
                band.FlushCache()  # or the tiles pile up in GDAL's cache
        self._unsaved_bytes += window.size * len(bands) * self._dtype.itemsize
        if self._unsaved_bytes > _SAVE_EVERY_BYTES and self._driver == "GTiff":
            self._finish_saving()
            self._saving = self._saver.submit(save_to_disk, self.draft)
            self._unsaved_bytes = 0

    def _finish_saving(self) -> None:
        with as_write_error(self.path), suppress(PermissionError):  # it may not be open to a second handle
            if self._saving:
                self._saving.result()

    def _creation_options(self) -> list[str]:
        if self._driver != "GTiff":
            name = os.path.splitext(os.path.basename(self.path))[0]  # the draft may have another
            return {"HFA": ["COMPRESSED=YES"], "GPKG": [f"RASTER_TABLE={name}"]}[self._driver]
        compression = [*self._content.packing, f"NUM_THREADS={self._threads}"] if self._content.compressed else []
        return ["TILED=YES", "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", *compression]

    def _describe(self, band: Any, name: str, unit: str) -> None:
        band.SetDescription(name)
        band.SetNoDataValue(float(self._content.no_data))
        if unit:
            band.SetUnitType(unit)
        if self._content.colours and self._driver != "GPKG":
            table = gdal.ColorTable()
            for value, colour in self._content.colours.items():
                table.SetColorEntry(value, colour)
            band.SetColorTable(table)


def check_driver(driver: str, path: str) -> None:
    """Raise `BuiltupError` if GDAL lacks the driver that is needed to write `path`."""
    if gdal.GetDriverByName(driver) is None:
        raise BuiltupError(
            tr(
                "{path} cannot be written, as this GDAL has no {driver} driver; choose another format.",
                path=path,
                driver=driver,
            )
        )


def check_replaceable(path: str) -> None:
    """Refuse to replace a GeoPackage that holds more than one result."""
    if not (path.lower().endswith(".gpkg") and os.path.isfile(path)):
        return
    layers = 0
    with suppress(BuiltupError), writing(path):
        dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VECTOR)
        if dataset:
            names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
            layers = len(set(names) - {STYLE_TABLE}) + (len(dataset.GetSubDatasets()) or min(dataset.RasterCount, 1))
        del dataset
    if layers > 1:
        raise BuiltupError(tr("{path} holds other layers, which would be lost; write to a new file.", path=path))
