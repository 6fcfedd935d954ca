"""Reads windows of one raster file from any thread, decoding each block once, in bounded memory."""

from __future__ import annotations

import threading
from collections import OrderedDict
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import nullcontext, suppress
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, gdal_array

from ...core.support.arrays import Bools
from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .gdal_calls import no_such_band, open_raster, reading, shown
from .grid import Grid, Window
from .warping import Alignment, check_alignable, warp, warp_source

# Tiles are visited in panels this wide, so the blocks that a halo needs again are still in the cache.
PANEL_COLUMNS = 8192
_CHUNK_ROWS = 256
_CHUNK_COLUMNS = 512
_STRIP_CHUNK_ROWS = 64
_CACHED_ROWS = 768
_MASKS = (0, gdal.GMF_PER_DATASET, gdal.GMF_PER_DATASET | gdal.GMF_NODATA)  # the last is a NODATA_VALUES item
_CACHE_BYTES = 96 * 2**20


class Stored(NamedTuple):
    """Bands as the file stores them, and where its mask or alpha band, if any, says that there is data."""

    bands: list[np.ndarray]
    unmasked: Bools | None


class Raster:
    """Some bands of a file. Where `alignment` needs it they are resampled, as float32 with NaN for no data.

    GDAL's block cache belongs to the whole process and grows to gigabytes, so it is emptied after every read,
    and decoded chunks are kept here.
    """

    def __init__(
        self,
        path: str,
        numbers: Sequence[int] = (1,),
        alignment: Alignment | None = None,
        strict: bool = False,
    ) -> None:
        self.path = path
        self._numbers = list(numbers)
        self._strict = strict
        self._handles: dict[int, list[Any]] = {}
        self._chunks: OrderedDict[tuple[int, int], Future[Stored]] = OrderedDict()
        self._lock = threading.Lock()
        self._caches = True
        self._stays_open = True
        self._keeps_all = False
        self._holds_all = False
        # A compressed archive can only be read forwards cheaply, so its threads share one handle.
        self._is_stream = path.startswith("/vsizip/")
        self._stream_lock = threading.Lock() if self._is_stream else nullcontext()

        with reading(path):
            dataset = open_raster(path, strict)
            self._describe(dataset, alignment)
        if self._is_stream and not self._warp:  # opening it again would decompress it again
            self._handles[0] = [dataset]

    def _describe(self, dataset: Any, alignment: Alignment | None) -> None:
        if not 1 <= min(self._numbers) <= max(self._numbers) <= dataset.RasterCount:
            raise no_such_band(self.path, max(self._numbers), dataset.RasterCount)
        bands = [dataset.GetRasterBand(number) for number in self._numbers]
        if any(gdal.DataTypeIsComplex(band.DataType) for band in bands):
            raise BuiltupError(tr("{path} holds complex numbers; use an optical image.", path=shown(self.path)))
        own_grid = Grid.of(dataset)
        self._warp = None if alignment is None or alignment.grid.matches(own_grid) else alignment
        self.grid = alignment.grid if alignment else own_grid
        if self._warp:
            check_alignable(self.path, own_grid, self.grid)
        self.tags = [None if self._warp else band.GetNoDataValue() for band in bands]
        self._alpha = None if self._warp else _alpha_band(dataset, self._numbers)
        self._has_mask = not self._warp and bands[0].GetMaskFlags() in _MASKS

        block_columns, block_rows = bands[0].GetBlockSize()
        self.reads_whole_rows = self._is_stream or block_columns >= own_grid.columns or _is_vrt_of_strips(dataset)
        if self._warp:
            block_columns = _CHUNK_COLUMNS
            block_rows = 128
        if self.reads_whole_rows:
            self._chunk = (_whole_blocks(_STRIP_CHUNK_ROWS, block_rows), self.grid.columns)
        else:
            self._chunk = (_whole_blocks(_CHUNK_ROWS, block_rows), _whole_blocks(_CHUNK_COLUMNS, block_columns))
        self._pixel_bytes = sum(4 if self._warp else gdal.GetDataTypeSize(band.DataType) // 8 for band in bands)
        self.expect_panels(self.grid.columns if self.reads_whole_rows else PANEL_COLUMNS)

    def expect_panels(self, columns: int) -> None:
        """Size the cache for tiles that come row by row, in panels this wide."""
        rows, width = self._chunk
        across = min(-(-columns // width) + 2, -(-self.grid.columns // width))
        affordable = _CACHE_BYTES // (rows * width * across * self._pixel_bytes)
        needed = -(-_CHUNK_ROWS // rows) + (2 if rows <= _CHUNK_ROWS else 1)
        self._capacity = across * max(needed, min(affordable, _CACHED_ROWS // rows))

    @property
    def cache_bytes(self) -> int:
        """The most memory that the cache of decoded chunks will use."""
        return min(self._capacity * self._chunk[0] * self._chunk[1], self.grid.window.size) * self._pixel_bytes

    def economise(self, caches: bool, stays_open: bool, *, keeps_all: bool = False) -> None:
        """Set whether the raster caches chunks and keeps its file open, and close it for now.

        A job with many rasters has neither the memory for all their caches nor the handles for all their files.
        With `keeps_all`, every chunk goes into the cache, for a job that will read it a second time. A small
        raster then stays there whole.
        """
        self._caches = caches
        self._stays_open = stays_open
        self._keeps_all = keeps_all
        self._holds_all = keeps_all and self.grid.window.size * self._pixel_bytes <= _CACHE_BYTES
        self.close()

    def prefetch(self, window: Window) -> None:
        """Decode the chunks of `window` that no other thread is decoding, without waiting for those that are."""
        for key in () if self._skips_cache(window) else self._keys(window):
            self._claim(key)

    def read(self, window: Window) -> Stored:
        """Return a window that lies inside the grid. The arrays may be shared: do not write to them."""
        if self._skips_cache(window):
            return self._decode(window)
        claims = [(self._extent(key), self._claim(key)) for key in self._keys(window)]
        chunks = [(extent, claim.result()) for extent, claim in claims]

        def assemble(pieces: list[Any]) -> np.ndarray:
            if len(pieces) == 1:
                return pieces[0][window.within(chunks[0][0])]
            whole = np.empty(window.shape, pieces[0].dtype)
            for (extent, _), piece in zip(chunks, pieces):
                shared = extent.overlap(window)
                whole[shared.within(window)] = piece[shared.within(extent)]
            return whole

        bands = [assemble([chunk.bands[i] for _, chunk in chunks]) for i in range(len(self._numbers))]
        masks = [chunk.unmasked for _, chunk in chunks]
        return Stored(bands, None if masks[0] is None else assemble(masks))

    def close(self) -> None:
        """Close the file. A later read opens it again."""
        self._chunks.clear()
        with suppress(BuiltupError), reading(self.path):
            for datasets in self._handles.values():
                while datasets:
                    datasets.pop()
        self._handles.clear()

    def _skips_cache(self, window: Window) -> bool:
        """Return whether to skip the cache: if it is disabled, or if no other tile needs these blocks."""
        (top, left, rows, columns) = window
        (height, width) = self._chunk
        ends_on_row = rows % height == 0 or top + rows == self.grid.rows
        ends_on_column = columns % width == 0 or left + columns == self.grid.columns
        is_whole = top % height == 0 and left % width == 0 and ends_on_row and ends_on_column
        return not self._caches or (is_whole and not self._keeps_all)

    def _keys(self, window: Window) -> list[tuple[int, int]]:
        rows, columns = self._chunk
        return [
            (row, column)
            for row in range(window.top // rows, (window.bottom - 1) // rows + 1)
            for column in range(window.left // columns, (window.right - 1) // columns + 1)
        ]

    def _extent(self, key: tuple[int, int]) -> Window:
        rows, columns = self._chunk
        return Window(key[0] * rows, key[1] * columns, rows, columns).overlap(self.grid.window)

    def _claim(self, key: tuple[int, int]) -> Future[Stored]:
        with self._lock:
            if key in self._chunks:
                self._chunks.move_to_end(key)
                return self._chunks[key]
            future: Future[Stored] = Future()
            self._chunks[key] = future
            while len(self._chunks) > self._capacity and not self._holds_all:
                self._chunks.popitem(last=False)
        try:
            chunk = self._decode(self._extent(key))
        except BaseException as error:
            future.set_exception(error)
            raise
        future.set_result(chunk)
        return future

    def _decode(self, extent: Window) -> Stored:
        with self._stream_lock, reading(self.path):
            checkpoint()
            return self._read_file(extent)

    def _read_file(self, extent: Window) -> Stored:
        datasets = self._handles.setdefault(0 if self._is_stream else threading.get_ident(), [])
        if not datasets:
            datasets.append(open_raster(self.path, self._strict))
            if self._warp:
                datasets.append(warp_source(datasets[0], self._numbers, self._warp))
        if self._warp:
            bands = warp(datasets[1], self.grid.crop(extent), self._warp)
        else:
            bands = [read_band(datasets[0].GetRasterBand(number), extent) for number in self._numbers]
        unmasked = None
        if self._alpha:
            unmasked = read_band(datasets[0].GetRasterBand(self._alpha), extent) > 0
        elif self._has_mask:
            mask = datasets[0].GetRasterBand(self._numbers[0]).GetMaskBand()
            unmasked = read_band(mask, extent) > 0
            mask.FlushCache()
        datasets[0].FlushCache()
        while datasets and not self._stays_open:
            datasets.pop()
        return Stored(bands, unmasked)


def has_data(stored: np.ndarray, tag: float | None) -> Bools:
    """Return where stored values are neither NaN, infinite nor the no-data tag."""
    if stored.dtype.kind != "f":
        limits = np.iinfo(stored.dtype)
        is_possible = tag is not None and limits.min <= tag <= limits.max and tag == int(tag)
        return stored != int(tag or 0) if is_possible else np.ones(stored.shape, bool)
    known = np.isfinite(stored)
    if tag is not None and abs(tag) <= float(np.finfo(stored.dtype).max):
        known &= stored != stored.dtype.type(tag)
    return known


def read_band(band: Any, extent: Window) -> np.ndarray:
    """Return a window of a GDAL band as a read-only array of its stored type."""
    data = band.ReadRaster(extent.left, extent.top, extent.columns, extent.rows)
    if data is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return np.ndarray(extent.shape, _dtype(band.DataType), data)


@cache
def _dtype(code: int) -> np.dtype:
    return np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(code))


def _whole_blocks(wanted: int, block: int) -> int:
    return max(1, wanted // block) * block


def _alpha_band(dataset: Any, numbers: Sequence[int]) -> int | None:
    """GDAL itself treats alpha as a mask only in images of two or four bands."""
    last = dataset.RasterCount
    is_alpha = dataset.GetRasterBand(last).GetColorInterpretation() == gdal.GCI_AlphaBand
    # A four-band byte GeoTIFF is RGBA unless its writer said otherwise, so a band in use is not treated as alpha.
    return last if is_alpha and last not in numbers else None


def _is_vrt_of_strips(dataset: Any) -> bool:
    """A VRT reports small blocks of its own, whatever its sources have."""
    if dataset.GetDriver().ShortName != "VRT":
        return False
    for path in (dataset.GetFileList() or [])[1:2]:
        with suppress(BuiltupError):  # a NetCDF file opens only by its variables
            source = open_raster(path)
            return bool(source.GetRasterBand(1).GetBlockSize()[0] >= source.RasterXSize)
    return False
