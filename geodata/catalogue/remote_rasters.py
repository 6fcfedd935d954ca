"""Reads parts of a GeoTIFF on a server. Its header is fetched once, and then only the blocks that are needed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, gdal_array

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.own_folder import memory_file
from ..rasters.gdal_calls import Checked
from ..rasters.grid import Grid, Window
from ..rasters.raster import read_band
from ..vectors.features import Features
from ..vectors.placement import Placement
from .http_client import Unreadable
from .outline import Outline
from .remote_files import RemoteFile
from .tiff_layout import TiffLayout, no_geotiff
from .transport import MAX_REPLY_BYTES

_PIECE = 256, 2048  # pixels; a row of blocks lies together in the file, so it is one request
_MAX_BLOCK_PIXELS = 2**24
_MAX_PIXELS = 150_000_000
_MARGIN = 2  # pixels around the area, for resampling
_MAX_GAP = 2**12  # bytes between the blocks of one request
_MAX_RUN = 2**22  # bytes of one request
_MAX_CACHED_BYTES = 2**18  # of a quality band, kept from when a scene is rated until it is downloaded


class Crop(NamedTuple):
    """The part of a file that holds the area. `pieces` are the windows to read, with their sizes in bytes."""

    raster: RemoteRaster
    window: Window
    pieces: Mapping[Window, int]


class RemoteRaster:
    """The first band of a GeoTIFF on a server, read one window at a time."""

    def __init__(self, file: RemoteFile, layout: TiffLayout) -> None:
        self._file = file
        self._layout = layout
        self._kept: dict[int, bytes] = {}
        with _decoded(layout.packed({}), no_geotiff()) as dataset:
            self.grid = Grid.of(dataset)
            kind = dataset.GetRasterBand(1).DataType
            if np.prod(layout.block, dtype=float) * dataset.RasterCount > _MAX_BLOCK_PIXELS:
                raise _too_large()
        if gdal.DataTypeIsComplex(kind) or not self.grid.crs:
            raise no_geotiff()
        self.dtype = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(kind)).name

    @classmethod
    async def open(cls, file: RemoteFile) -> RemoteRaster:
        """Download the header of a file, and return the file as a raster."""
        layout = await TiffLayout.read(file.read_ahead)
        file.forget()
        return cls(file, layout)

    async def values_at(self, outline: Outline) -> tuple[np.ndarray, Bools]:
        """Return the file's value at each of the outline's points, and which of them lie on it."""
        columns, rows = outline.points_on(self.grid)
        values = np.zeros(outline.size, np.uint16)
        found = (columns >= 0) & (rows >= 0)
        found &= (columns < self.grid.columns) & (rows < self.grid.rows)
        places = np.flatnonzero(found)
        rows = rows[found].astype(int)
        columns = columns[found].astype(int)

        async def fill(piece: Window) -> None:
            here = (rows >= piece.top) & (rows < piece.bottom) & (columns >= piece.left) & (columns < piece.right)
            if here.any():
                pixels = await self.read(piece, keep=True)
                values[places[here]] = pixels[rows[here] - piece.top, columns[here] - piece.left]

        if places.size:
            window = Window(int(rows.min()), int(columns.min()), int(np.ptp(rows)) + 1, int(np.ptp(columns)) + 1)
            await self._file.client.loop.gather(map(fill, self._pieces(window)))
        return values, found

    def overlaps(self, wanted: Features) -> bool:
        """Return whether any of an area lies on the file."""
        return Placement(wanted, self.grid).has_polygons

    def crop(self, wanted: Features) -> Crop:
        """Return the part of the file that covers an area, without downloading its pixels."""
        area = Placement(wanted, self.grid)
        if not area.has_polygons:
            raise Unreadable(tr("it misses the area"))
        window = area.bounds().grown(_MARGIN).overlap(self.grid.window)
        pieces = [piece for piece in self._pieces(window) if area.touches(piece.grown(_MARGIN))]
        sizes = [sum(int(self._layout.sizes[n]) for n in self._missing(piece)) for piece in pieces]
        return Crop(self, window, dict(zip(pieces, sizes)))

    async def read(self, piece: Window, *, keep: bool = False) -> np.ndarray:
        """Download and decode a window. With `keep`, its blocks are cached if they are small."""
        blocks = {number: self._kept[number] for number in self._layout.blocks_in(piece) if number in self._kept}
        for fetched in await self._file.client.loop.gather(map(self._fetch, self._runs(self._missing(piece)))):
            blocks.update(fetched)
        if keep and sum(map(len, {**self._kept, **blocks}.values())) <= _MAX_CACHED_BYTES:
            self._kept.update(blocks)
        with _decoded(self._layout.packed(blocks), _damaged()) as dataset:
            return read_band(dataset.GetRasterBand(1), piece)

    def _missing(self, piece: Window) -> list[int]:
        return [number for number in self._layout.blocks_in(piece) if number not in self._kept]

    def _span(self, block: int) -> tuple[int, int]:
        start = int(self._layout.offsets[block])
        return start, start + int(self._layout.sizes[block])

    def _runs(self, blocks: Sequence[int]) -> list[list[int]]:
        """Return the blocks in groups that lie together in the file."""
        if sum(int(self._layout.sizes[block]) for block in blocks) > MAX_REPLY_BYTES:
            raise _too_large()
        runs: list[list[int]] = []
        for block in sorted(blocks, key=self._span):
            start, stop = self._span(block)
            is_next = runs and 0 <= start - self._span(runs[-1][-1])[1] <= _MAX_GAP
            if is_next and stop - self._span(runs[-1][0])[0] <= _MAX_RUN:
                runs[-1].append(block)
            else:
                runs.append([block])
        return runs

    async def _fetch(self, run: Sequence[int]) -> dict[int, bytes]:
        spans = [self._span(block) for block in run]
        first = spans[0][0]
        length = spans[-1][1] - spans[0][0]
        data = await self._file.read(first, length)
        if len(data) != length:
            raise _damaged()
        return {block: data[start - first : stop - first] for block, (start, stop) in zip(run, spans)}

    def _pieces(self, window: Window) -> list[Window]:
        """Split a window along the edges of the file's blocks, so that no block is fetched twice."""
        if window.size > _MAX_PIXELS:
            raise _too_large()
        height, width = (max(1, wanted // side) * side for wanted, side in zip(_PIECE, self._layout.block))
        return [part.overlap(window) for part in window.back_to_blocks(*self._layout.block).split(height, width)]


@contextmanager
def _decoded(content: bytes, fault: Unreadable) -> Iterator[Any]:
    """Yield a TIFF as a dataset. Any failure of GDAL is raised as the `fault`."""
    try:
        with memory_file(content) as path, Checked(str):
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            options = ["GEOREF_SOURCES=INTERNAL"]
            yield gdal.OpenEx(path, flags, ["GTiff"], options, [path.rpartition("/")[2]])
    except BuiltupError:
        raise fault from None


def _too_large() -> Unreadable:
    return Unreadable(tr("a file is too large"))


def _damaged() -> Unreadable:
    return Unreadable(tr("a file is damaged"))
