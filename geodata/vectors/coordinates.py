"""Reads coordinates as people and spreadsheets write them."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from contextlib import suppress

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.numbers import grouping_among, read_number, tidied
from ..rasters.gdal_calls import Checked
from ..rasters.shapes import point_wkb

_ANGLE = re.compile(
    r"([NSEW]?)(-?)([\d.,]+)[\u00b0o]?(?:([\d.,]+)['\u2032\u2019](?:([\d.,]+)(?:\"|''|\u2032\u2032|\u201d))?)?([NSEW]?)"
)


def points(easts: Sequence[str], norths: Sequence[str]) -> list[bytes]:
    """Return a WKB point for each pair of coordinate texts, or empty bytes where either is not a number."""
    grouping = grouping_among([*easts, *norths])
    pairs = ((_number(east, grouping), _number(north, grouping)) for east, north in zip(easts, norths))
    return [point_wkb(x, y) if math.isfinite(x + y) else b"" for x, y in pairs]


def shape(text: str) -> bytes:
    """Convert WKT, or GeoJSON as in Earth Engine's tables, to WKB. Return empty bytes if the text is neither."""
    with suppress(BuiltupError, ValueError, TypeError, RecursionError), Checked(str):
        is_json = text.lstrip().startswith("{")
        # A GeoJSON's "crs" may be a link, which GDAL would follow.
        text = json.dumps({key: value for key, value in json.loads(text).items() if key != "crs"}) if is_json else text
        geometry = ogr.CreateGeometryFromJson(text) if is_json else ogr.CreateGeometryFromWkt(text)
        return bytes(geometry.ExportToIsoWkb()) if geometry and not geometry.IsEmpty() else b""
    return b""


def can_be_degrees(wkb: bytes) -> bool:
    """Return whether a geometry's coordinates are within the range of longitude and latitude."""
    box = ogr.CreateGeometryFromWkb(wkb).GetEnvelope()
    return bool(max(map(abs, box[:2])) <= 360 and max(map(abs, box[2:])) <= 90)


def _number(text: str, grouping: str) -> float:
    angle = _ANGLE.fullmatch(tidied(text))
    if not angle:
        return read_number(text, grouping)
    before, minus, *parts, after = angle.groups()
    size = sum(read_number(part or "0", grouping) / 60**power for power, part in enumerate(parts))
    return -size if minus or (before or after) in ("S", "W") else size
