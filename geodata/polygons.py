"""Turns the built-up pixels of a map into polygons."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import Callable

import numpy as np
from osgeo import ogr

from ..core.outlines import Patches, Tracer
from .ground import Ground
from .raster import Raster
from .shapes import polygons_wkb
from .vector_writer import VectorWriter

_STRIP_PIXELS = 2**20


def write_polygons(map_path: str, writer: VectorWriter, advance: Callable[[float], None]) -> None:
    """Write one polygon with its `area_ha` for each patch. `advance` is told the share done, and may raise."""
    grid, ground = writer.grid, Ground.of(writer.grid)

    def features(patches: Patches) -> Iterator[tuple[bytes, list[float | None]]]:
        corners = np.column_stack(grid.shown.to_map(*patches.corners.T.astype(float)))
        shapes = polygons_wkb(corners, patches.corner_counts.tolist(), patches.ring_counts.tolist())
        return ((wkb, [area if ground else None]) for wkb, area in zip(shapes, patches.weights.tolist()))

    def traced(raster: Raster) -> Iterator[tuple[bytes, list[float | None]]]:
        tracer = Tracer(grid.columns)
        for strip in grid.window.split(max(1, _STRIP_PIXELS // grid.columns), grid.columns):
            hectares = ground.pixel_hectares(strip) if ground else np.zeros(strip.shape)
            yield from features(tracer.add(raster.read(strip).bands[0] == 1, hectares))
            advance(strip.bottom / grid.rows)
        yield from features(tracer.finish())

    with closing(Raster(map_path)) as raster:
        raster.expect_panels(grid.columns)
        writer.write(ogr.wkbPolygon, {"area_ha": float}, traced(raster))
