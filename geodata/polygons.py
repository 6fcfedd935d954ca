"""Turns the built-up pixels of a map into polygons."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import closing
from typing import Callable

import numpy as np
from osgeo import ogr

from ..core.outlines import Patch, Tracer
from .grid import Grid
from .ground import Ground
from .raster import Raster
from .vector_writer import VectorWriter

_STRIP_PIXELS = 2**20


def write_polygons(map_path: str, writer: VectorWriter, advance: Callable[[float], None]) -> None:
    """Write one polygon with its `area_ha` for each patch. `advance` is told the share done, and may raise."""
    grid, ground = writer.grid, Ground.of(writer.grid)
    placement = _placement(grid)

    def feature(patch: Patch) -> tuple[bytes, list[float | None]]:
        parts = [struct.pack("<BII", 1, ogr.wkbPolygon, len(patch.rings))]
        for ring in patch.rings:
            parts += [struct.pack("<I", len(ring)), placement(ring).tobytes()]
        return b"".join(parts), [patch.weight if ground else None]

    def features(raster: Raster) -> Iterator[tuple[bytes, list[float | None]]]:
        tracer = Tracer(grid.columns)
        for strip in grid.window.split(max(1, _STRIP_PIXELS // grid.columns), grid.columns):
            hectares = ground.pixel_hectares(strip) if ground else np.zeros(strip.shape)
            for count, patch in enumerate(tracer.add(raster.read(strip).bands[0] == 1, hectares)):
                if count % 1000 == 0:
                    advance(strip.top / grid.rows)
                yield feature(patch)
            advance(strip.bottom / grid.rows)
        yield from map(feature, tracer.finish())

    with closing(Raster(map_path)) as raster:
        raster.expect_panels(grid.columns)
        writer.write(ogr.wkbPolygon, {"area_ha": float}, features(raster))


def _placement(grid: Grid) -> Callable[[np.ndarray], np.ndarray]:
    """Return a function from (column, row) corners to coordinates."""
    x, x_column, x_row, y, y_column, y_row = grid.shown.transform
    origin, per_column, per_row = (np.array(pair, "<f8") for pair in ((x, y), (x_column, y_column), (x_row, y_row)))
    if x_row == y_column == 0:
        scale = per_column + per_row
        return lambda ring: ring * scale + origin
    return lambda ring: ring[:, :1] * per_column + ring[:, 1:] * per_row + origin
