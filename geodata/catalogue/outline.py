"""The area in longitude and latitude: the boxes to search, and a grid of sample points for rating scenes."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ...core.support.arrays import Bools, Floats
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked, crs_from
from ..rasters.grid import Grid
from ..rasters.shapes import NONE, densified, parts_of, polygon_of, rasterise
from ..vectors.features import Feature, Features

Box = tuple[float, float, float, float]  # west, south, east, north
Polygons = Sequence[Sequence[Floats]]

DEGREES = "EPSG:4326"
_KM_PER_DEGREE = 111.2
_POINTS = 2_000
_MAX_CELLS = 250_000
_LONGEST_KM = 600
_SCENE_KM = 250


def rectangle(extent: Sequence[float], crs: str = DEGREES) -> Features:
    """Return an extent (west, south, east, north) as a polygon.

    In degrees, an extent whose west is greater than its east crosses the antimeridian.
    """
    try:
        west, south, east, north = map(float, extent)
    except (TypeError, ValueError):
        west = south = east = north = math.nan
    east += 360 if crs == DEGREES and east < west else 0
    if not (west < east and south < north):
        raise BuiltupError(tr("EXTENT must be west, south, east and north, and must not be empty."))
    ring = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])
    typed = f"{west:.10g},{east:.10g},{south:.10g},{north:.10g} [{crs}]"  # as qgis_process takes it
    return Features(tr("the extent"), [Feature(bytes(polygon_of([ring]).ExportToWkb()))], crs, address=typed)


class Outline:
    """The area to search, in degrees, with `size` evenly spread sample points inside it.

    Its longitudes continue beyond 180 where it crosses the antimeridian.
    """

    def __init__(self, area: Features, most_km2: float) -> None:
        self.area = area
        polygons = _in_degrees(area)
        self._centre = float(polygons[0][0][0, 0] + 180) % 360 - 180
        polygons = self._unwrapped(polygons)
        self._outer_rings = [rings[0] for rings in polygons]
        corners = np.concatenate(self._outer_rings)
        (west, south) = corners.min(axis=0).tolist()
        (east, north) = corners.max(axis=0).tolist()
        self._box: Box = west, south, east, north
        self._cos_latitude = max(math.cos(math.radians((south + north) / 2)), 0.05)
        width = (east - west) * self._cos_latitude * _KM_PER_DEGREE
        height = (north - south) * _KM_PER_DEGREE
        if width * height > most_km2 or max(width, height) > _LONGEST_KM:
            raise BuiltupError(
                tr(
                    "The area spans {width:,.0f} x {height:,.0f} km, past the limit of {limit:,} square km or {side} "
                    "km a side; zoom in, or select one city.",
                    width=width,
                    height=height,
                    limit=most_km2,
                    side=_LONGEST_KM,
                )
            )
        if min(width, height) < 0.03:
            raise BuiltupError(
                tr("{name} has no polygon as large as a pixel; give the area's outline.", name=area.name)
            )
        all_corners = np.concatenate([r for rings in polygons for r in rings]).round(6).tobytes()
        self.digest = hashlib.sha256(all_corners).hexdigest()
        filled = sum(polygon_of(rings).GetArea() for rings in polygons) * self._cos_latitude * _KM_PER_DEGREE**2
        step = math.sqrt(max(min(filled, width * height) / _POINTS, width * height / _MAX_CELLS))
        rows = math.ceil(height / step)
        columns = math.ceil(width / step)
        self._grid = Grid(rows, columns, (west, (east - west) / columns, 0, north, 0, (south - north) / rows), "")
        self._cells = self._rasterised(polygons)
        if not self._cells.any():  # its parts are far apart, and all fall between the points
            across, down = self._grid.to_pixels(*corners.T)
            self._cells[down.astype(int).clip(0, rows - 1), across.astype(int).clip(0, columns - 1)] = True
        self.size = int(self._cells.sum())

    def boxes(self) -> list[Box]:
        """Return the bounding boxes to search: two near the antimeridian, and otherwise one.

        Catalogues accept no box across the antimeridian, and may list a scene there on its other side.
        """
        west, south, east, north = self._box
        reach = _SCENE_KM / _KM_PER_DEGREE / self._cos_latitude
        boxes = []
        for turn in (0, 360, -360):
            if west + turn - reach < 180 and east + turn + reach > -180:
                left = min(max(west + turn, -180), 179.99)
                right = max(min(east + turn, 180), -179.99)
                boxes.append((round(left, 6), round(south, 6), round(right, 6), round(north, 6)))
        return boxes

    def with_margin(self, least_km: float, least_side_km: float) -> Features:
        """Return a box around each polygon, which reaches at least `least_km` beyond it and has at least that side."""
        per_degree = np.array([self._cos_latitude, 1]) * _KM_PER_DEGREE
        boxes: list[Feature] = []
        for ring in self._outer_rings:
            low = ring.min(axis=0)
            high = ring.max(axis=0)
            margin = np.maximum(least_km, (least_side_km - (high - low) * per_degree) / 2) / per_degree
            (west, south) = low - margin
            (east, north) = high + margin
            boxes += rectangle((west, max(south, -90), east, min(north, 90))).features
        return Features(self.area.name, boxes, DEGREES)

    def points_on(self, grid: Grid) -> tuple[Floats, Floats]:
        """Return the sample points' fractional columns and rows on a grid; not finite where its CRS is undefined."""
        rows, columns = np.nonzero(self._cells)
        x, y = self._grid.to_map(columns + 0.5, rows + 0.5)
        with suppress(BuiltupError), np.errstate(invalid="ignore"):
            return grid.to_pixels(*_transformed([np.column_stack([x, y])], DEGREES, grid.crs)[0].T)
        return x * np.nan, y * np.nan

    def within(self, geometry: Any) -> Bools:
        """Return which sample points lie in a GeoJSON footprint; all of them, if it cannot be read."""
        with suppress(BuiltupError, ValueError, AttributeError, TypeError, IndexError, RecursionError), Checked(str):
            polygons = _polygons(ogr.CreateGeometryFromJson(json.dumps(geometry)))
            if polygons and all((np.abs(ring) < 720).all() for rings in polygons for ring in rings):
                return np.asarray(self._rasterised(self._unwrapped(polygons))[self._cells])
        return np.ones(self.size, bool)

    def _unwrapped(self, polygons: Polygons) -> Polygons:
        turns = [360, 0]
        return [[ring - turns * np.round((ring[:, :1] - self._centre) / 360) for ring in rings] for rings in polygons]

    def _rasterised(self, polygons: Polygons) -> Bools:
        shapes = [polygon_of([np.column_stack(self._grid.to_pixels(*r.T)) for r in rings]) for rings in polygons]
        return np.asarray(rasterise([(shape, 0) for shape in shapes], self._grid.window) != NONE)


def _polygons(geometry: Any) -> Polygons:
    return [rings for rings in parts_of(geometry) if rings and len(rings[0]) > 2]


def _transformed(rings: Sequence[Floats], source: str, target: str) -> list[Floats]:
    with Checked(str):
        transformation = osr.CoordinateTransformation(crs_from(source), crs_from(target))
        return [np.array(transformation.TransformPoints(ring.tolist()))[:, :2] for ring in rings]


def _in_degrees(area: Features) -> Polygons:
    with Checked(str):
        found = [
            rings for each in area.features if each.wkb for rings in _polygons(ogr.CreateGeometryFromWkb(each.wkb))
        ]
    if not found:
        raise BuiltupError(tr("{name} has no polygon as large as a pixel; give the area's outline.", name=area.name))
    with suppress(BuiltupError):
        rings = _transformed([densified(ring) for each in found for ring in each], area.crs or "none", DEGREES)
        if all((np.abs(ring) <= [720, 90]).all() for ring in rings):
            in_order = iter(rings)
            return [[next(in_order) for _ in each] for each in found]
    raise BuiltupError(tr("{name} cannot be placed on the Earth; assign its right coordinate system.", name=area.name))
