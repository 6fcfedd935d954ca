"""Reads coordinates as people and spreadsheets write them."""

from __future__ import annotations

import json
import math
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ..rasters.gdal_calls import Checked
from ..rasters.shapes import point_wkb

_MINUS = dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2012\u2013\u2014"), "-")
_ANGLE = re.compile(
    r"([NSEW]?)(-?)([\d.,]+)[\u00b0o]?(?:([\d.,]+)['\u2032\u2019](?:([\d.,]+)(?:\"|''|\u2032\u2032|\u201d))?)?([NSEW]?)"
)


def points(easts: Sequence[str], norths: Sequence[str]) -> list[bytes]:
    """Return a WKB point for each pair of coordinate texts, or empty bytes where either is not a number."""
    grouping = _grouping_mark([*easts, *norths])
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


def _grouping_mark(cells: Sequence[str]) -> str:
    """Return the thousands separator that the cells use, if any. One cell such as "501,215" is ambiguous."""
    for mark, other in ((",", "."), (".", ",")):
        groups = sum(cell.count(mark) > 1 or -1 < cell.find(mark) < cell.find(other) for cell in cells)
        decimals = sum(bool(re.search(rf"\{mark}(\d{{1,2}}|\d{{4,}})\s*$", cell)) for cell in cells)
        if groups > max(decimals, len(cells) / 4):
            return mark
    return ""


def _number(text: str, grouping: str) -> float:
    text = "".join(unicodedata.normalize("NFKC", text).translate(_MINUS).split())
    with suppress(ValueError):
        if angle := _ANGLE.fullmatch(text):
            before, minus, *parts, after = angle.groups()
            size = sum(_decimal(part or "0", grouping) / 60**power for power, part in enumerate(parts))
            return -size if minus or (before or after) in ("S", "W") else size
        return _decimal(re.sub("['\u2019]", "", text), grouping)
    return math.nan


def _decimal(text: str, grouping: str) -> float:
    """Parse a number. The last comma or point is the decimal mark, unless it repeats and so groups thousands."""
    if grouping and re.fullmatch(rf"-?\d{{1,3}}\{grouping}\d{{3}}", text):
        return float(text.replace(grouping, ""))
    mark = max(",.", key=text.rfind)
    text = text.replace("," if mark == "." else ".", "")
    return float(text.replace(mark, "." if text.count(mark) == 1 else ""))
