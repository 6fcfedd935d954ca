"""Geometry as arrays of corners, and polygons as pixels."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal, ogr

from ...core.support.arrays import Bools, Floats, Integers
from ...core.support.messages import tr
from .gdal_calls import Checked
from .grid import Grid, Window

NONE = -1  # the value of a pixel that no feature takes
# The header of a polygon in WKB, padded in front to whole words.
_PADDING = 3
_HEAD = np.dtype([("pad", f"V{_PADDING}"), ("order", "u1"), ("kind", "<u4"), ("rings", "<u4")])


def parts_of(geometry: Any) -> Iterator[list[np.ndarray]]:
    """Yield each point and polygon as a list of rings of (x, y). Lines are neither."""
    if geometry.HasCurveGeometry():
        geometry = geometry.GetLinearGeometry()
    kind = ogr.GT_Flatten(geometry.GetGeometryType())
    children = [geometry.GetGeometryRef(index) for index in range(geometry.GetGeometryCount())]
    if geometry.IsEmpty():
        return
    if kind == ogr.wkbPoint:
        yield [np.array(geometry.GetPoints())[:, :2]]
    elif kind == ogr.wkbPolygon:
        yield [np.array(ring.GetPoints())[:, :2] for ring in children if ring.GetPointCount()]
    else:
        for child in children:
            yield from parts_of(child)


def densified(ring: np.ndarray) -> np.ndarray:
    """Add points along the edges of a ring with few corners, because a straight edge bends in another CRS."""
    if not 2 < len(ring) < 64:
        return ring
    steps = np.arange((len(ring) - 1) * 16 + 1) / 16
    return np.column_stack([np.interp(steps, np.arange(len(ring)), axis) for axis in ring.T])


def clamped(ring: np.ndarray, width: int, height: int) -> np.ndarray:
    """Return a ring whose parts outside a rectangle from (0, 0) run along its sides."""
    for axis, limit in ((0, 0), (0, width), (1, 0), (1, height)):
        beyond = ring[:, axis] - limit
        crossing = np.flatnonzero(beyond[:-1] * beyond[1:] < 0)
        share = beyond[crossing] / (beyond[crossing] - beyond[crossing + 1])
        ring = np.insert(ring, crossing + 1, ring[crossing] + share[:, None] * (ring[crossing + 1] - ring[crossing]), 0)
    return np.asarray(ring.clip(0, [width, height]))


def point_wkb(x: float, y: float) -> bytes:
    """Return a point as WKB."""
    return struct.pack("<BIdd", 1, ogr.wkbPoint, x, y)


class Polygons(NamedTuple):
    """Many polygons, stored in flat arrays.

    Rows of (x, y), the number of those in each ring, and the number of rings in each polygon.
    """

    corners: Floats
    corner_counts: Integers
    ring_counts: Integers

    def wkbs(self) -> list[bytes]:
        """Return each polygon as WKB.

        All go into one array of 4-byte words: a polygon's head, and for each ring its size and its corners.
        """
        heads = np.zeros(len(self.ring_counts), _HEAD)
        heads["order"] = 1
        heads["kind"] = ogr.wkbPolygon
        heads["rings"] = self.ring_counts
        outer = _starts(self.ring_counts)
        width = _HEAD.itemsize // 4
        gaps = np.ones(len(self.corner_counts), np.intp)
        gaps[outer] += width
        lengths = np.column_stack([gaps, 4 * self.corner_counts]).ravel()
        places = _starts(lengths)
        words = np.empty(lengths.sum(), "<u4")
        words[np.tile([False, True], len(gaps)).repeat(lengths)] = (
            np.ascontiguousarray(self.corners, "<f8").view("<u4").ravel()
        )
        words[places[1::2] - 1] = self.corner_counts
        words[places[2 * outer, None] + np.arange(width)] = heads.view("<u4").reshape(-1, width)
        data = words.tobytes()
        bounds = [*(4 * places[2 * outer]).tolist(), words.nbytes]
        return [data[start + _PADDING : stop] for start, stop in zip(bounds, bounds[1:])]


def _starts(lengths: Integers) -> Integers:
    return np.asarray(np.cumsum(lengths) - lengths)


def polygon_of(rings: Sequence[np.ndarray]) -> Any:
    """Return an OGR polygon from rings of (x, y), the outer ring first."""
    parts = [struct.pack("<I", len(ring)) + np.asarray(ring, "<f8").tobytes() for ring in rings]
    return ogr.CreateGeometryFromWkb(struct.pack("<BII", 1, ogr.wkbPolygon, len(rings)) + b"".join(parts))


def rasterise(polygons: Sequence[tuple[Any, int]], window: Window) -> Integers:
    """Burn (polygon, value) pairs, given in pixel coordinates, into a window. Other pixels are `NONE`."""
    with Checked(
        lambda reason: tr("The polygons cannot be rasterised ({reason}); repair their geometry.", reason=reason)
    ):
        memory = gdal.GetDriverByName("MEM")
        vectors = memory if memory.GetMetadataItem("DCAP_VECTOR") else gdal.GetDriverByName("Memory")  # before 3.11
        holder = vectors.Create("", 0, 0, 0, gdal.GDT_Unknown)
        layer = holder.CreateLayer("polygons")
        layer.CreateField(ogr.FieldDefn("value", ogr.OFTInteger))
        for polygon, value in polygons:
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(polygon)
            feature.SetField(0, int(value))
            layer.CreateFeature(feature)
        target = memory.Create("", window.columns, window.rows, 1, gdal.GDT_Int32)
        target.SetGeoTransform((window.left, 1, 0, window.top, 0, 1))
        target.GetRasterBand(1).Fill(NONE)
        gdal.RasterizeLayer(target, [1], layer, options=["ATTRIBUTE=value"])
        return np.frombuffer(target.ReadRaster(), np.int32).reshape(window.shape).copy()


def as_multipolygon(wkb: bytes) -> bytes:
    """Return the polygons of any geometry as one flat multipolygon, or nothing if it has none."""
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for rings in parts_of(ogr.CreateGeometryFromWkb(wkb)):
        if len(rings[0]) > 2:
            whole.AddGeometry(polygon_of(rings))
    return b"" if whole.IsEmpty() else bytes(whole.ExportToWkb())


def traced(mask: Bools, grid: Grid) -> bytes:
    """Return the true pixels as one multipolygon, in the grid's coordinates."""
    with Checked(str):
        raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows, 1, gdal.GDT_Byte)
        raster.SetGeoTransform(grid.shown.transform)
        band = raster.GetRasterBand(1)
        band.WriteRaster(0, 0, grid.columns, grid.rows, mask.tobytes())
        vectors = (gdal.GetDriverByName("Memory") or gdal.GetDriverByName("MEM")).Create("", 0, 0, 0, gdal.GDT_Unknown)
        layer = vectors.CreateLayer("patches", None, ogr.wkbPolygon)
        whole = ogr.Geometry(ogr.wkbMultiPolygon)
        gdal.Polygonize(band, band, layer, -1)
        for feature in layer:
            whole.AddGeometry(feature.GetGeometryRef())
        return bytes(whole.ExportToWkb())
