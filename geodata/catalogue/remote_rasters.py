"""One attempt to read a part of a GeoTIFF on a server, through GDAL.

GDAL's messages hold the address with its token, so none of them is passed on.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np
from osgeo import gdal, gdal_array

from ...core.support.arrays import Bools
from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked
from ..rasters.grid import Grid, Window
from ..rasters.raster import read_band
from ..vectors.features import Features
from ..vectors.placement import Placement
from .asking import is_passing
from .outline import Outline
from .transport import USER_AGENT

STALL_SECONDS = 20
_PIECE = 1024  # pixels a side
_MOST_BLOCK_PIXELS, _MOST_PIXELS = 2**24, 150_000_000
_MARGIN = 2  # pixels around the area, for resampling
_STATUS = re.compile(r"HTTP (?:response |error )?code(?: on \S+)?: ([345]\d\d)\b")
_STAT_SETS_ERROR = 8


class Unreadable(Exception):
    """`status` is that of HTTP, or 0. Where the fault `is_passing`, another attempt may succeed."""

    def __init__(self, reason: str, is_passing: bool = False, status: int = 0) -> None:
        super().__init__(reason)
        self.is_passing, self.status = is_passing, status


class Crop(NamedTuple):
    """The part of a file that holds the area. `pieces` are the windows to read, with their sizes in bytes."""

    grid: Grid
    window: Window
    dtype: str
    pieces: Mapping[Window, int]


def gdal_path(address: str, proxy: Mapping[str, str]) -> str:
    """Options in the path need no state that threads or other plugins share."""
    limits = {"connecttimeout": STALL_SECONDS, "low_speed_time": STALL_SECONDS, "low_speed_limit": 200, "timeout": 900}
    options = {"empty_dir": "yes", "max_retry": 0, **limits, "useragent": USER_AGENT, **proxy, "url": address}
    return "/vsicurl?" + "&".join(f"{key}={quote(str(value), safe='')}" for key, value in options.items())


def forget(path: str) -> None:
    """GDAL remembers a file's blocks, and a failure too."""
    with suppress(BuiltupError), Checked(str):
        gdal.VSICurlPartialClearCache(path)


def values_at(path: str, outline: Outline) -> tuple[np.ndarray, Bools]:
    """Return the file's value at each of the outline's points, and which of them lie on it."""
    with _opened(path) as dataset:
        grid, band = Grid.of(dataset), dataset.GetRasterBand(1)
        columns, rows = outline.points_on(grid)
        values, found = np.zeros(outline.size, np.uint16), (columns >= 0) & (rows >= 0)
        found &= (columns < grid.columns) & (rows < grid.rows)
        places, rows, columns = np.flatnonzero(found), rows[found].astype(int), columns[found].astype(int)
        if places.size:
            window = Window(int(rows.min()), int(columns.min()), int(np.ptp(rows)) + 1, int(np.ptp(columns)) + 1)
            for piece in _pieces(window, band):
                here = (rows >= piece.top) & (rows < piece.bottom) & (columns >= piece.left) & (columns < piece.right)
                if here.any():
                    values[places[here]] = _read(band, piece)[rows[here] - piece.top, columns[here] - piece.left]
        return values, found


def crop_of(path: str, wanted: Features) -> Crop:
    with _opened(path) as dataset:
        grid, band = Grid.of(dataset), dataset.GetRasterBand(1)
        area = Placement(wanted, grid)
        if not area.has_polygons:
            raise Unreadable(tr("it misses the area"))
        window = area.bounds().grown(_MARGIN).overlap(grid.window)
        pieces = {
            piece: _bytes_in(piece, band) for piece in _pieces(window, band) if area.touches(piece.grown(_MARGIN))
        }
        return Crop(grid, window, np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(band.DataType)).name, pieces)


def read_piece(path: str, piece: Window) -> np.ndarray:
    with _opened(path) as dataset:
        return _read(dataset.GetRasterBand(1), piece)


def _read(band: Any, piece: Window) -> np.ndarray:
    checkpoint()
    values = read_band(band, piece)
    band.FlushCache()
    return values


def _pieces(window: Window, band: Any) -> list[Window]:
    """They end where the file's blocks do, so that no block is fetched twice."""
    if window.size > _MOST_PIXELS:
        raise Unreadable(tr("a file is past the limits of size"))
    width, height = (max(1, _PIECE // side) * side for side in band.GetBlockSize())
    return [part.overlap(window) for part in window.back_to_blocks(height, width).split(height, width)]


def _bytes_in(piece: Window, band: Any) -> int:
    width, height = band.GetBlockSize()
    return sum(
        int(band.GetMetadataItem(f"BLOCK_SIZE_{column}_{row}", "TIFF") or 0)
        for row in range(piece.top // height, (piece.bottom - 1) // height + 1)
        for column in range(piece.left // width, (piece.right - 1) // width + 1)
    )


@contextmanager
def _opened(path: str) -> Iterator[Any]:
    try:
        with Checked(str):
            dataset = gdal.OpenEx(path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, ["GTiff"], ["GEOREF_SOURCES=INTERNAL"])
            band = dataset.GetRasterBand(1)
        with Checked(str):
            if np.prod(band.GetBlockSize(), dtype=float) * dataset.RasterCount > _MOST_BLOCK_PIXELS:
                raise Unreadable(tr("a file is past the limits of size"))
            if gdal.DataTypeIsComplex(band.DataType) or not Grid.of(dataset).crs:
                raise Unreadable(tr("a file is no georeferenced GeoTIFF"))
            yield dataset
    except BuiltupError as error:
        raise _explained(path, str(error)) from None


def _explained(path: str, message: str) -> Unreadable:
    is_unknown_format = "recognized" in message
    if is_unknown_format and len(start := _first_bytes(path)) == 2 and start not in (b"II", b"MM"):
        return Unreadable(tr("a file is no georeferenced GeoTIFF"))
    if found := _STATUS.search(_complaint(path) if is_unknown_format else message):
        return Unreadable(f"HTTP {found[1]}", is_passing(int(found[1])), int(found[1]))
    return Unreadable(tr("the connection failed, or a file is damaged"), is_passing=True)


def _complaint(path: str) -> str:
    """Older GDAL calls a refused file one of unknown format, and tells the status only in a warning of this call."""
    messages: list[str] = []
    forget(path)
    gdal.PushErrorHandler(lambda _level, _number, message: messages.append(message))
    try:
        with suppress(RuntimeError):
            gdal.VSIStatL(path, gdal.VSI_STAT_EXISTS_FLAG | gdal.VSI_STAT_SIZE_FLAG | _STAT_SETS_ERROR)
    finally:
        gdal.PopErrorHandler()
    return " ".join(messages)


def _first_bytes(path: str) -> bytes:
    with suppress(BuiltupError), Checked(str):
        if file := gdal.VSIFOpenL(path, "rb"):
            start = gdal.VSIFReadL(1, 2, file)
            gdal.VSIFCloseL(file)
            return bytes(start or b"")
    return b""
