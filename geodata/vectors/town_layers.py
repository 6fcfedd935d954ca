"""Reads a layer of many towns: each one's name, its outline, and a name for its folder."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from osgeo import ogr, osr

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.file_names import is_device
from ..rasters.gdal_calls import Checked, crs_from
from ..rasters.shapes import parts_of, polygon_of
from .features import Feature, Features

MOST_TOWNS = 20_000
_LONGEST_FOLDER = 40  # letters; Windows limits the whole path
_CORNERS = 72
_APART_METRES = 3_000
_SECOND_TOWN = 0.05  # of the largest one's area


class Town(NamedTuple):
    """One feature of the layer. Its `area` has no feature if it has no shape that can be an outline."""

    name: str
    folder_name: str
    area: Features


def read_towns(layer: Features, name_field: str | None, radius_km: float | None) -> list[Town]:
    """Return a town for each feature, in the layer's order. A point becomes a circle of that radius."""
    if not 0 < len(layer.features) <= MOST_TOWNS:
        raise BuiltupError(tr("{name} must have from 1 to {limit:,} towns.", name=layer.name, limit=MOST_TOWNS))
    if not layer.crs:
        raise _not_on_earth(layer)
    labels = layer.column(name_field) if name_field else [None] * len(layer.features)
    names = [str("" if label is None else label).strip() or str(number) for number, label in enumerate(labels, 1)]
    shapes = [_outline(feature.wkb, layer, radius_km) for feature in layer.features]
    return [
        Town(name, folder, Features(name, [Feature(shape)] if shape else [], layer.crs))
        for name, folder, shape in zip(names, _folder_names(names, layer), shapes)
    ]


def lie_apart(area: Features) -> bool:
    """Return whether an outline has sizeable parts that are several kilometres from each other."""
    with suppress(BuiltupError), Checked(str):
        parts = [rings[0] for each in area.features for rings in _parts(each.wkb) if len(rings[0]) > 2]
        if len(parts) > 1 and area.crs:
            onto = osr.CoordinateTransformation(crs_from(area.crs), _around(parts[0][0], area.crs))
            near = ogr.Geometry(ogr.wkbMultiPolygon)
            hulls = [polygon_of([np.array(onto.TransformPoints(ring.tolist()))[:, :2]]).ConvexHull() for ring in parts]
            largest = max(hull.GetArea() for hull in hulls)
            for hull in hulls:
                if hull.GetArea() >= _SECOND_TOWN * largest > 0:
                    near.AddGeometry(hull.Buffer(_APART_METRES / 2, 2))
            return not near.IsEmpty() and len(list(parts_of(near.UnionCascaded()))) > 1
    return False


def _outline(wkb: bytes, layer: Features, radius_km: float | None) -> bytes:
    parts = _parts(wkb)
    if any(len(rings[0]) > 2 for rings in parts):
        return wkb
    if len(parts) != 1:
        return b""
    if not radius_km:
        raise BuiltupError(tr("{name} has points; set RADIUS to how far around each to map.", name=layer.name))
    angles = np.append(np.arange(_CORNERS), 0) * 2 * np.pi / _CORNERS
    circle = 1000 * radius_km * np.column_stack([np.cos(angles), np.sin(angles)])
    with suppress(BuiltupError), Checked(str):
        centre = parts[0][0][0]
        back = osr.CoordinateTransformation(_around(centre, layer.crs), crs_from(layer.crs))
        ring = np.array(back.TransformPoints(circle.tolist()))[:, :2]
        if crs_from(layer.crs).IsGeographic():  # a circle stays whole across the antimeridian
            ring[:, 0] = centre[0] + (ring[:, 0] - centre[0] + 180) % 360 - 180
        if np.isfinite(ring).all():
            return bytes(polygon_of([ring]).ExportToWkb())
    return b""


def _parts(wkb: bytes) -> list[list[np.ndarray]]:
    with suppress(BuiltupError), Checked(str):
        return [rings for rings in parts_of(ogr.CreateGeometryFromWkb(wkb)) if rings] if wkb else []
    return []


def _around(place: np.ndarray, crs: str) -> osr.SpatialReference:
    """Return a projection in which the distances from a place are true."""
    onto = osr.CoordinateTransformation(crs_from(crs), crs_from("EPSG:4326"))
    longitude, latitude, _ = onto.TransformPoint(*place.tolist())
    return crs_from(f"+proj=aeqd +lat_0={latitude} +lon_0={longitude} +datum=WGS84 +units=m")


def _folder_names(names: Sequence[str], layer: Features) -> list[str]:
    """Return a name that any system allows for each town.

    Towns that would share one are told apart by their shapes, so that each keeps its folder if the rows are sorted.
    """
    plain = [
        re.sub(r"[^\w-]+", "_", unicodedata.normalize("NFC", name))[:_LONGEST_FOLDER].strip("_-") for name in names
    ]
    uses = Counter(name.casefold() for name in plain)
    taken: set[str] = set()
    folders = []
    for name, feature in zip(plain, layer.features):
        if not name or uses[name.casefold()] > 1 or is_device(name):
            name = f"{name}_{hashlib.sha256(feature.wkb).hexdigest()[:6]}".lstrip("_")
        while name.casefold() in taken:
            name += "_"
        taken.add(name.casefold())
        folders.append(name)
    return folders


def _not_on_earth(layer: Features) -> BuiltupError:
    return BuiltupError(
        tr("{name} cannot be placed on the Earth; assign its right coordinate system.", name=layer.name)
    )
