"""Saves a copy of a user's features, which reads back with the same shapes and values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from osgeo import ogr, osr

from ...core.support.messages import tr
from ..files.outputs import Outputs
from ..rasters.gdal_calls import Checked, crs_from, same_crs
from ..rasters.grid import Grid
from ..results.vector_writer import VectorWriter
from .features import Feature, Features

_LARGEST_INTEGER = 2**31 - 1


def save_copy(features: Features, path: str) -> None:
    """Write features to a new GeoPackage. Of fields whose names differ only in case, the first is kept."""
    lowered = [name.lower() for name in features.fields]
    places = [place for place, name in enumerate(lowered) if lowered.index(name) == place]
    columns = {features.fields[place]: [feature.values[place] for feature in features.features] for place in places}
    kinds = {name: _kind_of(values) for name, values in columns.items()}
    rows = (
        (feature.wkb, [None if column[row] is None else kinds[name](column[row]) for name, column in columns.items()])
        for row, feature in enumerate(features.features)
    )
    with Outputs() as outputs:
        VectorWriter(outputs, path, Grid(1, 1, (0, 1, 0, 0, 0, -1), features.crs)).write(ogr.wkbUnknown, kinds, rows)


def shapes_in(features: Features, crs: str) -> list[bytes]:
    """Return the geometries of features in a coordinate system, as two-dimensional WKB."""

    def explain(reason: str) -> str:
        return tr(
            "{name} cannot be brought into the image's coordinate system ({reason}); check both.",
            name=features.name,
            reason=reason,
        )

    def transformed(feature: Feature) -> bytes:
        shape = ogr.CreateGeometryFromWkb(feature.wkb)
        shape.FlattenTo2D()
        if onto:
            shape.Transform(onto)
        return bytes(shape.ExportToIsoWkb())

    with Checked(explain):
        is_same = same_crs(features.crs, crs)
        onto = None if is_same else osr.CoordinateTransformation(crs_from(features.crs), crs_from(crs))
        return [transformed(feature) if feature.wkb else b"" for feature in features.features]


def _kind_of(values: Sequence[Any]) -> type:
    given = [value for value in values if value is not None]
    if not given or not all(isinstance(value, (int, float)) for value in given):
        return str
    if not all(isinstance(value, int) for value in given):
        return float
    return int if max(map(abs, given)) <= _LARGEST_INTEGER else str
