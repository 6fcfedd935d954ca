"""Finds where the blocks of a TIFF lie, and packs some of them into a small TIFF that GDAL then decodes.

GDAL could fetch them itself, but with a proxy and certificates of its own, and not with those of QGIS.
"""

from __future__ import annotations

import struct
from collections.abc import Awaitable, Mapping
from typing import Callable, NamedTuple

import numpy as np

from ...core.support.arrays import Integers
from ...core.support.messages import tr
from ..rasters.grid import Window
from .http_client import Unreadable

_WIDTH = 256
_HEIGHT = 257
_ROWS_IN_STRIP = 278
_TILE_WIDTH = 322
_TILE_HEIGHT = 323
_OF_STRIPS = (273, 279)  # the tags with the offsets and the sizes of the blocks
_OF_TILES = (324, 325)
_CODING = (258, 259, 262, 266, 277, 284, 317, 320, 338, 339, 347, 42113, 50674)
_GEOREFERENCING = (33550, 33922, 34264, 34735, 34736, 34737)
_KEPT = {
    _WIDTH,
    _HEIGHT,
    _ROWS_IN_STRIP,
    _TILE_WIDTH,
    _TILE_HEIGHT,
    *_OF_STRIPS,
    *_OF_TILES,
    *_CODING,
    *_GEOREFERENCING,
}
_BYTES_OF_TYPE = {1: 1, 2: 1, 3: 2, 4: 4, 5: 8, 7: 1, 8: 2, 9: 4, 11: 4, 12: 8, 16: 8}
_WHOLE_NUMBERS = (3, 4, 16)
_LONG8 = 16
_MAX_TAGS = 1000
_MAX_TAG_BYTES = 2**21


class _Tag(NamedTuple):
    type: int
    data: bytes


def no_geotiff() -> Unreadable:
    """Return the error for a file that is not a georeferenced GeoTIFF."""
    return Unreadable(tr("a file is not a georeferenced GeoTIFF"))


class TiffLayout:
    """The offsets and sizes of the blocks in the first image of a TIFF. Blocks are numbered row by row."""

    def __init__(self, order: str, tags: Mapping[int, _Tag]) -> None:
        self._order = order
        self._tags = tags
        is_tiled = _TILE_WIDTH in tags
        self._block_tags = _OF_TILES if is_tiled else _OF_STRIPS
        self.offsets, self.sizes = map(self._numbers, self._block_tags)
        rows, columns = self._number(_HEIGHT), self._number(_WIDTH)
        strip_rows = min(self._number(_ROWS_IN_STRIP), rows) if _ROWS_IN_STRIP in tags else rows
        self.block = (self._number(_TILE_HEIGHT), self._number(_TILE_WIDTH)) if is_tiled else (strip_rows, columns)
        self._across = -(-columns // self.block[1])
        if not self._across * -(-rows // self.block[0]) <= len(self.offsets) == len(self.sizes):
            raise no_geotiff()

    @classmethod
    async def read(cls, read: Callable[[int, int], Awaitable[bytes]]) -> TiffLayout:
        """Parse the header of a TIFF. `read(offset, length)` returns bytes of the file, or fewer at its end."""
        try:
            start = await read(0, 16)
            order = {b"II": "<", b"MM": ">"}[start[:2]]
            # A BigTIFF has wider numbers.
            count, word, at = {42: ("H", "I", 4), 43: ("Q", "Q", 8)}[struct.unpack_from(order + "H", start, 2)[0]]
            (place,) = struct.unpack_from(order + word, start, at)
            (length,) = struct.unpack(order + count, await read(place, struct.calcsize(count)))
            entry = struct.Struct(f"{order}HH{word}{at}s")
            tags = {}
            listed = await read(place + struct.calcsize(count), min(length, _MAX_TAGS) * entry.size)
            for code, kind, values, inline in entry.iter_unpack(listed):
                if code in _KEPT and code not in tags:
                    size = values * _BYTES_OF_TYPE[kind]
                    if size > _MAX_TAG_BYTES:
                        raise Unreadable(tr("a file is too large"))
                    data = inline[:size] if size <= at else await read(struct.unpack(order + word, inline)[0], size)
                    if len(data) != size:
                        raise no_geotiff()
                    tags[code] = _Tag(kind, data)
            return cls(order, tags)
        except (KeyError, struct.error):
            raise no_geotiff() from None

    def blocks_in(self, window: Window) -> list[int]:
        """Return the blocks of the first band that overlap a window, except those that the file leaves out."""
        height, width = self.block
        numbers = (
            row * self._across + column
            for row in range(window.top // height, (window.bottom - 1) // height + 1)
            for column in range(window.left // width, (window.right - 1) // width + 1)
        )
        return [number for number in numbers if self.sizes[number] and self.offsets[number]]

    def packed(self, blocks: Mapping[int, bytes]) -> bytes:
        """Return a BigTIFF of the same grid that holds only these blocks."""
        order = self._order
        body = bytearray(16)
        offsets, sizes = np.zeros((2, len(self.offsets)), order + "u8")
        for number, data in blocks.items():
            offsets[number] = len(body)
            sizes[number] = len(data)
            body += data
        tags = {code: tag for code, tag in self._tags.items() if code not in (*_OF_STRIPS, *_OF_TILES)}
        tags.update({code: _Tag(_LONG8, each.tobytes()) for code, each in zip(self._block_tags, (offsets, sizes))})
        entries = []
        for code, (kind, data) in sorted(tags.items()):
            inline = data if len(data) <= 8 else struct.pack(order + "Q", len(body))
            entry = struct.pack(order + "HHQ8s", code, kind, len(data) // _BYTES_OF_TYPE[kind], inline)
            entries.append(entry)
            body += data
        body[:16] = struct.pack(order + "2sHHHQ", b"II" if order == "<" else b"MM", 43, 8, 0, len(body))
        return b"".join([body, struct.pack(order + "Q", len(entries)), *entries, bytes(8)])

    def _numbers(self, code: int) -> Integers:
        kind, data = self._tags[code]
        if kind not in _WHOLE_NUMBERS or not data:
            raise no_geotiff()
        return np.frombuffer(data, f"{self._order}u{_BYTES_OF_TYPE[kind]}")

    def _number(self, code: int) -> int:
        if not (number := int(self._numbers(code)[0])):
            raise no_geotiff()
        return number
