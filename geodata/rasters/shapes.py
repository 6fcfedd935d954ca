"""Geometry as arrays of corners, and polygons as pixels."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...core.support.arrays import Integers
from ...core.support.messages import tr
from .gdal_calls import Checked
from .grid import Window

NONE = -1  # the value of a pixel that no feature takes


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
    """A straight edge bends in another CRS, so a ring of few corners gets more."""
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
    return struct.pack("<BIdd", 1, ogr.wkbPoint, x, y)


def polygons_wkb(corners: np.ndarray, corner_counts: Sequence[int], ring_counts: Sequence[int]) -> Iterator[bytes]:
    """Yield polygons from rows of (x, y), the number of those in each ring, and the number of rings in each polygon."""
    data, sizes, start = corners.astype("<f8").tobytes(), iter(corner_counts), 0
    for rings in ring_counts:
        parts = [struct.pack("<BII", 1, ogr.wkbPolygon, rings)]
        for size in islice(sizes, rings):
            parts += struct.pack("<I", size), data[start : start + 16 * size]
            start += 16 * size
        yield b"".join(parts)


def polygon_of(rings: Sequence[np.ndarray]) -> Any:
    (wkb,) = polygons_wkb(np.concatenate(rings), [len(ring) for ring in rings], [len(rings)])
    return ogr.CreateGeometryFromWkb(wkb)


def rasterise(polygons: Sequence[tuple[Any, int]], window: Window) -> Integers:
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
