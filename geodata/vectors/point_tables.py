"""Reads a table of coordinates as a spreadsheet saves it, in any of its encodings, separators and decimal marks."""

from __future__ import annotations

import csv
import io
import itertools
import math
import os
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked
from ..rasters.shapes import point_wkb
from ..rasters.texts import decoded

ENDINGS = (".csv", ".tsv", ".txt")
_EAST = ("x", "lon", "long", "lng", "longitude", "easting", "xcoord", "point_x")
_NORTH = ("y", "lat", "latitude", "northing", "ycoord", "point_y")
_TITLE_LINES = 20
_SHAPE = ("wkt", "geometry", "geom", "wkt_geom", "the_geom")


def read_table(path: str) -> tuple[list[str], list[list[str]], list[bytes], str]:
    """Return the column names, the rows, each row's WKB, and the CRS.

    That is the one in a .prj beside the table, else WGS 84 if the coordinates can be degrees, else empty.
    """
    try:
        with open(path, "rb") as file:
            names, rows = _cells(decoded(file.read()))
    except (OSError, csv.Error) as error:
        raise BuiltupError(
            tr("{path} cannot be read as a table ({reason}); save it as CSV.", path=path, reason=error)
        ) from None
    east, north, shape = (_column(names, wanted) for wanted in (_EAST, _NORTH, _SHAPE))
    if shape is not None:
        shapes = [_from_wkt(row[shape]) for row in rows]
    elif east is not None and north is not None:
        shapes = [_point(row[east], row[north]) for row in rows]
    else:
        raise BuiltupError(
            tr(
                "{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.",
                path=path,
                names=", ".join(names)[:200],
            )
        )
    with suppress(OSError), open(os.path.splitext(path)[0] + ".prj", "rb") as file:
        return names, rows, shapes, decoded(file.read()).strip()
    boxes = (ogr.CreateGeometryFromWkb(wkb).GetEnvelope() for wkb in shapes if wkb)
    are_degrees = all(max(map(abs, box[:2])) <= 360 and max(map(abs, box[2:])) <= 90 for box in boxes)
    return names, rows, shapes, "EPSG:4326" if are_degrees else ""


def _cells(text: str) -> tuple[list[str], list[list[str]]]:
    """Return the header and the rows. Title lines above a header that names coordinates are passed over."""
    lines = io.StringIO(text.strip("\0\x1a\ufeff").lstrip("\r\n"), newline=None).readlines() or [""]

    def rows_from(start: int) -> Iterator[list[str]]:
        separator = max(",;\t|", key=lines[start].count)
        return csv.reader(itertools.islice(lines, start, None), delimiter=separator, skipinitialspace=True)

    headers = (
        start
        for start in range(min(len(lines), _TITLE_LINES))
        if _column(next(rows_from(start), []), _EAST + _SHAPE) is not None
    )
    names, *rows = [row for row in rows_from(next(headers, 0)) if "".join(row).strip()] or [[]]
    return [name.strip() for name in names], [row + [""] * (len(names) - len(row)) for row in rows]


def _column(names: Sequence[str], wanted: Sequence[str]) -> int | None:
    spelled = [name.strip().casefold() for name in names]
    return next((spelled.index(name) for name in wanted if name in spelled), None)


def _number(text: str) -> float:
    """Of a comma and a point, the last is the decimal mark; spaces, and a mark that repeats, group thousands."""
    text = "".join(unicodedata.normalize("NFKC", text).split())
    mark = max(",.", key=text.rfind)
    text = text.replace("," if mark == "." else ".", "")
    return float(text.replace(mark, "." if text.count(mark) == 1 else ""))


def _point(east: str, north: str) -> bytes:
    with suppress(ValueError):
        x, y = _number(east), _number(north)
        if math.isfinite(x + y):
            return point_wkb(x, y)
    return b""


def _from_wkt(text: str) -> bytes:
    with suppress(BuiltupError), Checked(str):
        geometry = ogr.CreateGeometryFromWkt(text)
        return bytes(geometry.ExportToIsoWkb()) if geometry else b""
    return b""
