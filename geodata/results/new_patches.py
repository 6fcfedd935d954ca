"""Writes the new land of a raster of years as polygons, for planners."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from osgeo import ogr

from ...core.spatial.outlines import Patches, Tracer
from ...core.support.cancelling import checkpoint
from ..rasters.ground import Ground
from ..rasters.shapes import Polygons
from ..styles import palette, qml
from .polygons import MOST_CORNERS
from .vector_writer import VectorWriter
from .years import YearRaster


def write_new_patches(years: YearRaster, writer: VectorWriter) -> None:
    """Write each patch that is built-up in the last year and not in the first, with its `year` and `area_ha`."""
    grid = years.grid
    ground = Ground.of(grid)
    tracers = {year: Tracer(grid.columns, MOST_CORNERS) for year in years.years[1:]}

    def features(year: float, patches: Patches) -> Iterator[tuple[bytes, list[float | None]]]:
        if len(patches.weights):
            corners = np.column_stack(grid.shown.to_map(*patches.corners.T.astype(float)))
            shapes = Polygons(corners, patches.corner_counts, patches.ring_counts)
            for wkb, hectares in zip(shapes.wkbs(), patches.weights.tolist()):
                yield wkb, [year, hectares if ground else None]

    def all_features() -> Iterator[tuple[bytes, list[float | None]]]:
        for strip in grid.window.split(max(1, MOST_CORNERS // grid.columns), grid.columns):
            built = np.where(years.strata(strip)[0], years.history(strip).built, 0)
            hectares = ground.pixel_hectares(strip) if ground else np.zeros(strip.shape)
            for year, tracer in tracers.items():
                checkpoint()
                yield from features(year, tracer.add(built == np.float32(year), hectares))
        for year, tracer in tracers.items():
            yield from features(year, tracer.finish())

    are_whole = all(year == int(year) for year in tracers)
    writer.write(ogr.wkbPolygon, {"year": int if are_whole else float, "area_ha": float}, all_features())
    colours = dict(zip(tracers, palette.year_colours(len(years.years))[1:]))
    writer.save_style(qml.filled_by_value("year", colours))
