"""Turns the built-up pixels of a map into polygons."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Callable

import numpy as np

from ...core.spatial.outlines import Patches, Tracer
from ..rasters.grid import Window
from ..rasters.ground import Ground
from ..rasters.raster import Raster
from ..rasters.shapes import Polygons
from ..styles import palette, qml
from .vector_writer import VectorWriter

# No GIS draws a polygon of much over a million corners, and it would take gigabytes to write.
MOST_CORNERS = 2**20
# GDAL stops reading a CSV at a line of ten million characters, and spends 600 bytes on each corner of a GeoJSON.
MOST_CORNERS_AS_TEXT = 2**16
_STRIPS_AHEAD = 4  # strips that one thread traces, in order, while the other writes


def write_polygons(map_path: str, writer: VectorWriter, advance: Callable[[float], None]) -> None:
    """Write one polygon with its `area_ha` for each patch. `advance` gets the progress (0 to 1), and may raise."""
    grid = writer.grid
    ground = Ground.of(writer.grid)
    most_corners = MOST_CORNERS_AS_TEXT if writer.is_text else MOST_CORNERS
    tracer = Tracer(grid.columns, most_corners)
    # A patch is cut only between strips, and gains at most about a corner from each pixel.
    strips = list(grid.window.split(max(1, most_corners // grid.columns), grid.columns))

    def trace(strip: Window | None) -> Patches:
        if strip is None:
            return tracer.finish()
        hectares = ground.pixel_hectares(strip) if ground else np.zeros(strip.shape)
        return tracer.add(raster.read(strip).bands[0] == 1, hectares)

    def batches() -> Iterator[tuple[Polygons, list[float | None]]]:
        steps = [*strips, None]
        coming = deque(pool.submit(trace, strip) for strip in steps[:_STRIPS_AHEAD])
        for done in range(len(steps)):
            patches = coming.popleft().result()
            coming.extend(pool.submit(trace, strip) for strip in steps[done + _STRIPS_AHEAD :][:1])
            advance(done / len(strips))
            if len(patches.weights):
                patches = patches.turned() if grid.shown.is_mirrored else patches
                corners = np.column_stack(grid.shown.to_map(*patches.corners.T.astype(float)))
                areas = patches.weights.tolist() if ground else [None] * len(patches.weights)
                yield Polygons(corners, patches.corner_counts, patches.ring_counts), areas

    with closing(Raster(map_path)) as raster, ThreadPoolExecutor(1, "builtup") as pool:
        raster.expect_panels(grid.columns)
        writer.write_polygons("area_ha", batches())
    writer.save_style(qml.filled(palette.BUILTUP), inside=False)
