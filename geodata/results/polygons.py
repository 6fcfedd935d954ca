"""Turns the built-up pixels of a map into polygons."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from typing import Callable

import numpy as np
from osgeo import ogr

from ...core.spatial.outlines import Patches, Tracer
from ..rasters.ground import Ground
from ..rasters.raster import Raster
from ..rasters.shapes import polygons_wkb
from .vector_writer import VectorWriter

# No GIS draws a polygon of much over a million corners, and it would take gigabytes to write.
MOST_CORNERS = 2**20
# GDAL stops reading a CSV at a line of ten million characters, and spends 600 bytes on each corner of a GeoJSON.
MOST_CORNERS_AS_TEXT = 2**16


def write_polygons(map_path: str, writer: VectorWriter, advance: Callable[[float], None]) -> None:
    """Write one polygon with its `area_ha` for each patch. `advance` is told the share done, and may raise."""
    grid, ground = writer.grid, Ground.of(writer.grid)
    most_corners = MOST_CORNERS_AS_TEXT if writer.is_text else MOST_CORNERS

    def features(patches: Patches) -> Iterator[tuple[bytes, list[float | None]]]:
        patches = patches.turned() if grid.shown.is_mirrored else patches
        corners = np.column_stack(grid.shown.to_map(*patches.corners.T.astype(float)))
        shapes = polygons_wkb(corners, patches.corner_counts.tolist(), patches.ring_counts.tolist())
        return ((wkb, [area if ground else None]) for wkb, area in zip(shapes, patches.weights.tolist()))

    def traced(raster: Raster) -> Iterator[tuple[bytes, list[float | None]]]:
        tracer = Tracer(grid.columns, most_corners)
        # A patch is cut only between strips, and gains at most about a corner from each pixel.
        for strip in grid.window.split(max(1, most_corners // grid.columns), grid.columns):
            hectares = ground.pixel_hectares(strip) if ground else np.zeros(strip.shape)
            yield from features(tracer.add(raster.read(strip).bands[0] == 1, hectares))
            advance(strip.bottom / grid.rows)
        yield from features(tracer.finish())

    with closing(Raster(map_path)) as raster:
        raster.expect_panels(grid.columns)
        writer.write(ogr.wkbPolygon, {"area_ha": float}, traced(raster))
