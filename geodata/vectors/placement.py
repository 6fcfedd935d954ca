"""Places features on a pixel grid, to find quickly which of them lie in any window."""

from __future__ import annotations

import math
import threading
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr, osr

from ...core.support.arrays import Bools, Integers
from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked, crs_from, same_crs
from ..rasters.grid import Grid, Window
from ..rasters.shapes import NONE, clamped, densified, parts_of, polygon_of, rasterise
from .features import Feature, Features

_LARGEST_INDEX = 1e9


class SamplesMiss(BuiltupError):
    """No sample lies on a valid pixel of an image."""


class Border(NamedTuple):
    """A polygon in pixel coordinates, with a point `inside` it, and its area in `pixels`."""

    value: int
    rings: list[np.ndarray]
    inside: tuple[float, float]
    pixels: float


class Placement:
    """Features in pixel coordinates, each with a whole number as its value.

    A polygon covers the pixels whose centres are inside it. One that contains no pixel centre counts as a point.
    """

    def __init__(self, features: Features, grid: Grid, values: Sequence[int] | None = None) -> None:
        """Features whose value is `NONE` are left out."""
        self.name = features.name
        self.grid = grid
        self.unusable = self.outside = self.placed = 0
        self.polygon_pixels = self._all_polygon_pixels = self._pixels_on_grid = 0.0
        self._polygons: list[tuple[Any, int]] = []
        self.off_grid: dict[int, float] = defaultdict(float)  # the polygons' area beyond the grid in pixels, by value
        self._lock = threading.Lock()
        self._transform = _transformation(features, grid)
        points: list[tuple[int, int, int]] = []
        boxes: list[Window] = []
        for feature, value in zip(features.features, values or [0] * len(features.features)):
            checkpoint()
            if value != NONE:
                self._place(feature.wkb, value, points, boxes)
        self.point_rows, self.point_columns, self.point_values = np.array(points, np.int64).reshape(-1, 3).T
        self._boxes = np.array([(b.top, b.left, b.bottom, b.right) for b in boxes], np.int64).reshape(-1, 4)

    @property
    def has_polygons(self) -> bool:
        return bool(self._polygons)

    @property
    def polygon_values(self) -> set[int]:
        """The distinct values of the polygons that were placed."""
        return {value for _, value in self._polygons}

    @property
    def share_on_grid(self) -> float:
        """The share of the polygons' area that lies on the grid."""
        return self._pixels_on_grid / self._all_polygon_pixels if self._all_polygon_pixels else 1.0

    def nothing_placed(self) -> BuiltupError:
        """Return the error that explains why no feature is on the grid."""
        if self.outside:
            return no_overlap(self.name)
        if self.unusable:
            return BuiltupError(
                tr(
                    "{name} has no usable point or polygon; lines and unreadable coordinates do not count.",
                    name=self.name,
                )
            )
        return BuiltupError(tr("{name} has no features; add some, or clear its filter.", name=self.name))

    def bounds(self) -> Window:
        """Return the window that holds all that was placed."""
        rows = np.concatenate([self._boxes[:, 0], self._boxes[:, 2] - 1, self.point_rows])
        columns = np.concatenate([self._boxes[:, 1], self._boxes[:, 3] - 1, self.point_columns])
        return Window(int(rows.min()), int(columns.min()), int(np.ptp(rows)) + 1, int(np.ptp(columns)) + 1)

    def touches(self, window: Window) -> bool:
        """Return whether a window contains a point or overlaps the bounding box of a polygon."""
        return bool(self._polygons_near(window).size or self.points_in(window).size)

    def points_in(self, window: Window) -> Integers:
        """Return the indices of the points that lie in a window."""
        rows, columns = self.point_rows, self.point_columns
        is_inside = (rows >= window.top) & (rows < window.bottom) & (columns >= window.left) & (columns < window.right)
        return np.flatnonzero(is_inside)

    def burn(self, window: Window) -> Integers:
        """Return the polygons' values in `window`, `NONE` elsewhere; the last of overlapping polygons wins."""
        near = self._polygons_near(window)
        if near.size == 0:
            return np.full(window.shape, NONE, np.int32)
        with self._lock:  # OGR geometries are not safe to share between threads
            return rasterise([self._polygons[index] for index in near], window)

    def pixels(self, window: Window, step: int = 1) -> tuple[Integers, Integers, Integers]:
        """Return the rows and columns in `window`, and the values, of every point and of the polygons' pixels.

        The polygons give only every `step`th row and column of the grid.
        """
        points = self.points_in(window)
        found = (
            self.point_rows[points] - window.top,
            self.point_columns[points] - window.left,
            self.point_values[points],
        )
        if not self._polygons_near(window).size:
            return found
        burnt = self.burn(window)
        rows, columns = window.on_lattice(burnt != NONE, step)
        return np.append(rows, found[0]), np.append(columns, found[1]), np.append(burnt[rows, columns], found[2])

    def each(self, window: Window) -> Iterator[tuple[int, Window, Bools]]:
        """Yield each polygon and point in `window` separately, even where they overlap.

        Each comes as its value, the part of `window` around it, and the mask of its pixels in that part.
        """
        for index in self._polygons_near(window):
            checkpoint()
            top, left, bottom, right = self._boxes[index].tolist()
            part = Window(top, left, bottom - top, right - left).overlap(window)
            with self._lock:
                pixels = rasterise([self._polygons[index]], part) != NONE
            yield self._polygons[index][1], part, pixels
        for index in self.points_in(window):
            place = Window(self.point_rows[index], self.point_columns[index], 1, 1)
            yield self.point_values[index], place, np.ones((1, 1), bool)

    def outlines(self, tolerance: float) -> list[Border]:
        """Return the outlines of the polygons, simplified to within `tolerance` pixels."""
        borders = []
        with self._lock:
            for polygon, value in self._polygons:
                simple = polygon
                inside = polygon.GetGeometryRef(0).GetPoint_2D(0)
                with suppress(BuiltupError), Checked(str):  # an invalid polygon stays as it is
                    simple = polygon.SimplifyPreserveTopology(tolerance)
                    inside = simple.PointOnSurface().GetPoint_2D()
                border = Border(
                    value, [ring for rings in parts_of(simple) for ring in rings], inside, polygon.GetArea()
                )
                borders.append(border)
        return borders

    def covers(self, window: Window) -> Bools:
        """Return which pixels of a window are covered by a polygon or a point."""
        covered = self.burn(window) != NONE
        points = self.points_in(window)
        covered[self.point_rows[points] - window.top, self.point_columns[points] - window.left] = True
        return covered

    def _polygons_near(self, window: Window) -> Integers:
        top, left, bottom, right = self._boxes.T
        overlaps = (top < window.bottom) & (bottom > window.top) & (left < window.right) & (right > window.left)
        return np.flatnonzero(overlaps)

    def _place(self, wkb: bytes, value: int, points: list[tuple[int, int, int]], boxes: list[Window]) -> None:
        try:
            with Checked(str):
                parts = list(parts_of(ogr.CreateGeometryFromWkb(wkb))) if wkb else []
        except BuiltupError:
            parts = []
        before = len(points) + len(boxes)
        for rings in parts:
            rings = [self._to_pixels(ring) for ring in rings]
            if not all(np.isfinite(ring).all() and np.abs(ring).max() < _LARGEST_INDEX for ring in rings):
                continue
            (left, top) = np.floor(rings[0].min(axis=0))
            (right, bottom) = np.ceil(rings[0].max(axis=0))
            box = Window(int(top), int(left), max(1, int(bottom - top)), max(1, int(right - left)))
            polygon = polygon_of(rings) if len(rings[0]) > 2 else None
            area = polygon.GetArea() if polygon else 0
            if polygon and not (area < 4 and box.size < 1024 and (rasterise([(polygon, 0)], box) == NONE).all()):
                self._all_polygon_pixels += area
                on_grid = area if box == box.overlap(self.grid.window) else self._part_on_grid(rings)
                self._pixels_on_grid += on_grid
                self.off_grid[value] += area - on_grid
                if (visible := box.overlap(self.grid.window)).size:
                    self._polygons.append((polygon, value))
                    self.polygon_pixels += min(area, visible.size)
                    boxes.append(visible)
                continue
            column, row = (math.floor(mean) for mean in rings[0][: max(1, len(rings[0]) - 1)].mean(axis=0))
            if 0 <= row < self.grid.rows and 0 <= column < self.grid.columns:
                points.append((row, column, value))
        is_placed = len(points) + len(boxes) > before
        self.placed += is_placed
        self.outside += bool(parts) and not is_placed
        self.unusable += not parts

    def _part_on_grid(self, rings: Sequence[np.ndarray]) -> float:
        """Return the area of a polygon that lies on the grid. Clamping its corners works even if it is invalid."""
        area = polygon_of([clamped(ring, self.grid.columns, self.grid.rows) for ring in rings]).GetArea()
        return float(area)

    def _to_pixels(self, ring: np.ndarray) -> np.ndarray:
        if self._transform is not None:
            try:
                with Checked(str):
                    ring = np.array(self._transform.TransformPoints(densified(ring).tolist()))
            except BuiltupError:
                return np.full((1, 2), np.inf)
        with np.errstate(invalid="ignore"):
            # Rounding keeps an edge that was drawn on a pixel's corner exactly there.
            in_fine_steps = np.column_stack(self.grid.shown.to_pixels(ring[:, 0], ring[:, 1])) * 2**16
            return np.round(in_fine_steps) / 2**16


def _transformation(features: Features, grid: Grid) -> Any:
    if same_crs(features.crs, grid.crs):
        return None
    with Checked(
        lambda reason: tr(
            "{name} cannot be brought into the image's coordinate system ({reason}); check both.",
            name=features.name,
            reason=reason,
        )
    ):
        return osr.CoordinateTransformation(crs_from(features.crs), crs_from(grid.crs))


def place_area(features: Features, grid: Grid) -> Placement:
    """Place the polygons of an area on a grid. Raises `BuiltupError` if none of them overlaps it."""
    area = Placement(features, grid)
    if not area.placed:
        raise area.nothing_placed()
    if not area.has_polygons:
        raise BuiltupError(tr("{name} has no polygon as large as a pixel; give the area's outline.", name=area.name))
    return area


def outline_of(window: Window, grid: Grid) -> Features:
    """Return a window of a grid as a polygon."""
    top = window.top
    left = window.left
    bottom = window.bottom
    right = window.right
    corners = grid.shown.to_map(np.array([left, right, right, left, left]), np.array([top, top, bottom, bottom, top]))
    polygon = polygon_of([np.column_stack(corners).astype(float)])
    return Features(tr("the surroundings"), [Feature(bytes(polygon.ExportToWkb()))], grid.crs)


def on_no_data(name: str) -> BuiltupError:
    """Return the error for samples that lie only on cloud or no-data pixels."""
    return SamplesMiss(tr("{name} overlaps only cloud or no data; put the samples on valid pixels.", name=name))


def no_overlap(name: str) -> BuiltupError:
    """Return the error for features that lie outside the image."""
    return BuiltupError(
        tr("{name} does not overlap the image; check its coordinate system, or use features on the image.", name=name)
    )
