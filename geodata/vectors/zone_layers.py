"""Reads a layer of zones: one polygon for each, however many rows and other shapes the layer has."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked
from ..rasters.shapes import parts_of, polygon_of
from .features import Feature, Features, Vector, class_key, load

_LISTED_ZONES = 20
_OF_ONE_PART = re.compile(r"(^|_)(f|g|object)?id$|area|leng|perim|part", re.IGNORECASE)


def read_zones(vector: Vector, log: Log, *, field: str | None, population_fields: Sequence[str] = ()) -> Features:
    """Return the zones. Rows that have the same name in `field`, and repeat one population, become one zone."""
    zones = _polygons(load(vector), log)
    if not zones.features:
        return zones
    columns = [zones.column(name) for name in population_fields]
    people = [tuple(class_key(column[row]) for column in columns) for row in range(len(zones.features))]
    joined = []
    kept_apart = []
    features = dict(enumerate(zones.features))
    for name, rows in _repeats(zones, field, has_people=bool(columns)):
        counts = {people[row] for row in rows if any(people[row])}
        if not field or len(counts) > 1:
            kept_apart.append(name)
            continue
        values = zones.features[max(rows, key=lambda row: any(people[row]))].values
        features[rows[0]] = Feature(_union([zones.features[row].wkb for row in rows]), values)
        for row in rows[1:]:
            del features[row]
        joined.append(name)
    if joined:
        log.warn(
            tr(
                "These zones have several rows, which are joined into one, with its people counted once: {zones}. If "
                "they are different places, give each its own name.",
                zones=zone_list(joined),
            )
        )
    if kept_apart:
        log.warn(
            tr(
                "These zones occur more than once, and each row counts with its own people: {zones}. If the rows are "
                "parts of one place, dissolve them.",
                zones=zone_list(kept_apart),
            )
        )
    return replace(zones, features=list(features.values()))


def zone_list(names: Sequence[str]) -> str:
    """Return the names of zones for a message, cut short if there are many."""
    return ", ".join(names[:_LISTED_ZONES]) + ", ..." * (len(names) > _LISTED_ZONES)


def _repeats(zones: Features, field: str | None, *, has_people: bool) -> list[tuple[str, list[int]]]:
    """Return each zone that has several rows, with those. Without names, such rows are alike in all but their shape."""
    rows: dict[Any, list[int]] = defaultdict(list)
    if field:
        for row, label in enumerate(zones.column(field)):
            rows["" if label is None else str(label).strip()].append(row)
        return [(name, own) for name, own in rows.items() if name and len(own) > 1]
    for row, feature in enumerate(zones.features if has_people else ()):
        shared = [str(value) for name, value in zip(zones.fields, feature.values) if not _OF_ONE_PART.search(name)]
        rows[tuple(shared)].append(row)
    return [(" + ".join(str(row + 1) for row in own), own) for own in rows.values() if len(own) > 1]


def _polygons(zones: Features, log: Log) -> Features:
    """Return the zones without points, lines, and rows with no shape, such as a table's row of totals."""
    for doubt in zones.doubts:
        log.warn(doubt)
    kept = [feature for feature in zones.features if _has_polygon(feature.wkb)]
    if zones.features and not kept:
        raise BuiltupError(
            tr("{name} has no polygon, and points or lines cannot be zones; give their outlines.", name=zones.name)
        )
    if count := len(zones.features) - len(kept):
        log.warn(
            tr(
                "Rows of {name} that have no polygon, such as points and lines, are left out: {count}. Check "
                "the layer.",
                name=zones.name,
                count=count,
            )
        )
    return replace(zones, features=kept)


def _has_polygon(wkb: bytes) -> bool:
    with suppress(BuiltupError), Checked(str):
        return bool(wkb) and any(len(rings[0]) > 2 for rings in parts_of(ogr.CreateGeometryFromWkb(wkb)) if rings)
    return False


def _union(shapes: Sequence[bytes]) -> bytes:
    """Return one shape, in which land that two of the shapes share counts once."""
    together = ogr.Geometry(ogr.wkbMultiPolygon)
    with Checked(str):
        for wkb in shapes:
            for rings in parts_of(ogr.CreateGeometryFromWkb(wkb)):
                if len(rings[0]) > 2:
                    together.AddGeometry(polygon_of(rings))
    with suppress(BuiltupError), Checked(str):  # invalid polygons stay as they are
        together = together.UnionCascaded() or together
    return bytes(together.ExportToIsoWkb())
