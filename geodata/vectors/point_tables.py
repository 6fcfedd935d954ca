"""Reads a table of coordinates: a workbook, or text in any encoding and with any separator."""

from __future__ import annotations

import csv
import io
import itertools
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import words
from ..rasters.gdal_calls import option_set, reading
from ..rasters.texts import decoded, encoding_of
from . import coordinates

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
ENDINGS = (".csv", ".tsv", ".txt", *WORKBOOKS)
_EAST = ("x", "lon", "long", "lng", "longitude", "longitud", "easting", "xcoord", "x coord", "point x")
_NORTH = ("y", "lat", "latitude", "latitud", "northing", "ycoord", "y coord", "point y")
_SHAPE = ("wkt", "geometry", "geom", "wkt geom", "the geom", "geo")
_TITLE_LINES = 20

Cells = list[list[str]]


class Sheet(NamedTuple):
    """One sheet of a table. `shapes` has each row's WKB, which is empty where the row has no usable coordinates."""

    title: str
    names: list[str]
    rows: Cells
    shapes: list[bytes]


class Table(NamedTuple):
    """The sheets of a file that have coordinates, with their CRS. `doubts` are warnings from reading the file."""

    sheets: list[Sheet]
    crs: str
    doubts: tuple[str, ...]


def read_table(path: str) -> Table:
    """Read the rows and geometries of a text table or a workbook.

    The CRS is that of a .prj beside the table, else WGS 84 if most coordinates can be degrees, else empty.
    """
    grids, doubts = (_workbook(path), ()) if path.lower().endswith(WORKBOOKS) else _text(path)
    sheets = [sheet for title, cells in grids.items() if (sheet := _sheet(title, cells))]
    if not sheets:
        column_names = ", ".join(name for cells in grids.values() for row in cells[:1] for name in row)[:200]
        raise BuiltupError(
            tr(
                "{path} has no coordinates among its columns ({names}); name them x and y, or lon and lat.",
                path=path,
                names=column_names,
            )
        )
    with suppress(OSError), open(os.path.splitext(path)[0] + ".prj", "rb") as file:
        return Table(sheets, decoded(file.read()).strip(), doubts)
    votes = [coordinates.can_be_degrees(wkb) for sheet in sheets for wkb in sheet.shapes if wkb]
    if 2 * sum(votes) <= len(votes):
        return Table(sheets, "", doubts)
    for sheet in sheets:
        sheet.shapes[:] = [wkb if wkb and coordinates.can_be_degrees(wkb) else b"" for wkb in sheet.shapes]
    return Table(sheets, "EPSG:4326", doubts)


def _text(path: str) -> tuple[dict[str, Cells], tuple[str, ...]]:
    try:
        with open(path, "rb") as file:
            data = file.read()
        lines = io.StringIO(decoded(data).strip("\0\x1a\ufeff").lstrip("\r\n"), newline=None).readlines() or [""]

        def rows_from(start: int) -> Iterator[list[str]]:
            separator = max(",;\t|", key=lines[start].count)
            return csv.reader(itertools.islice(lines, start, None), delimiter=separator, skipinitialspace=True)

        starts = (start for start in range(min(len(lines), _TITLE_LINES)) if _is_header(next(rows_from(start), [])))
        cells = list(rows_from(next(starts, 0)))
    except (OSError, csv.Error) as error:
        raise BuiltupError(
            tr("{path} cannot be read as a table ({reason}); save it as CSV.", path=path, reason=error)
        ) from None
    encoding, is_guess = encoding_of(data)
    doubt = tr(
        "{name} is not in UTF-8, and its code page is guessed to be {encoding}; if class names look wrong, "
        "save it as CSV UTF-8.",
        name=os.path.basename(path),
        encoding=encoding,
    )
    return {"": cells}, (doubt,) if is_guess else ()


def _workbook(path: str) -> dict[str, Cells]:
    """Return the cells of each sheet. GDAL's header detection is off, as it misses a header below a title."""
    with (
        reading(path),
        option_set("OGR_XLSX_HEADERS", "DISABLE"),
        option_set("OGR_ODS_HEADERS", "DISABLE"),
        option_set("OGR_XLS_HEADERS", "DISABLE"),
    ):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, ["XLSX", "XLS", "ODS"])
        return {
            layer.GetName(): [[row.GetFieldAsString(index) for index in range(row.GetFieldCount())] for row in layer]
            for layer in map(dataset.GetLayer, range(dataset.GetLayerCount()))
        }


def _sheet(title: str, cells: Cells) -> Sheet | None:
    """Return a sheet, or None if it has no coordinate columns. Title lines above the header are skipped."""
    filled = [row for row in cells if "".join(row).strip()]
    header_rows = (index for index, row in enumerate(filled[:_TITLE_LINES]) if _is_header(row))
    start = next(header_rows, None)
    if start is None:
        return None
    names = [name.strip() for name in filled[start]]
    rows = [(row + [""] * len(names))[: len(names)] for row in filled[start + 1 :]]
    east, north, shape = (_column(names, wanted) for wanted in (_EAST, _NORTH, _SHAPE))
    shapes = [] if shape is None else [coordinates.shape(row[shape]) for row in rows]
    if not any(shapes) and east is not None and north is not None:  # Earth Engine may export empty geometry
        shapes = coordinates.points([row[east] for row in rows], [row[north] for row in rows])
    return Sheet(title, names, rows, shapes)


def _is_header(names: Sequence[str]) -> bool:
    return _column(names, _SHAPE) is not None or None not in (_column(names, _EAST), _column(names, _NORTH))


def _column(names: Sequence[str], wanted: Sequence[str]) -> int | None:
    """Return the index of the column with one of the `wanted` names. A unit in brackets after a name is ignored."""
    spelled = [words(name.partition("(")[0]) for name in names]
    return next((spelled.index(name) for name in wanted if name in spelled), None)
