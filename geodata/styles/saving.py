"""Chooses the style of a finished raster, and saves a style where QGIS looks for it."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress

import numpy as np

from ..files.outputs import Outputs
from ..rasters.probe import probe
from . import palette, qml
from .legends import legend_of, span_of

STYLE_TABLE = "layer_styles"
_RAMPS = "score", "indices", "texture", "count"
_BRIGHTEST_LAND = {"red": 0.3, "green": 0.27, "blue": 0.24}  # in reflectance; other bands get 0.45
_STYLE_COLUMNS = (
    "id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256), f_table_schema TEXT(256), "
    "f_table_name TEXT(256), f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT, "
    "useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30), update_time DATETIME"
)


def raster_style(path: str, metadata: Mapping[str, str], band_names: Sequence[str]) -> str | None:
    """Return the style of one of our rasters, or None if QGIS's own will do."""
    kind = metadata.get("BUILTUP_KIND")
    if legend := legend_of(metadata):
        return qml.paletted(legend)
    if kind in _RAMPS:
        return qml.ramp(*((0, 1) if kind == "score" and metadata.get("BUILTUP_METHOD") == "auto" else _limits(path, 1)))
    if kind == "heat":
        return qml.ramp(*limits_of(path, metadata), palette.HEAT)
    if kind == "picture":  # paler than it is stored, so that the dark old town stands out over it
        return qml.colour_image((1, 2, 3), [(-130, 255)] * 3)
    if kind == "backdrop":
        return qml.colour_image((1, 2, 3), [(0, 255)] * 3)
    reflective = [name for name in band_names if not name.startswith("thermal")]
    if kind != "stack" or len(reflective) < 3:
        return None
    shown = list(_BRIGHTEST_LAND) if set(_BRIGHTEST_LAND) <= set(reflective) else reflective[:-4:-1]
    numbers = [list(band_names).index(name) + 1 for name in shown]
    # Surface reflectance always gets the same stretch, so that dates can be compared.
    is_known = (metadata.get("BUILTUP_UNITS"), metadata.get("BUILTUP_LEVEL")) == ("reflectance", "surface")
    limits = [(0, _BRIGHTEST_LAND.get(name, 0.45)) if is_known else _limits(path, n) for name, n in zip(shown, numbers)]
    return qml.colour_image(numbers, limits)


def limits_of(path: str, metadata: Mapping[str, str]) -> tuple[float, float]:
    """Return the values at the ends of the colours of a raster of measurements."""
    return span_of(metadata) or _limits(path, 1)


def style_path(path: str) -> str:
    """Return where QGIS looks for a file's style."""
    return os.path.splitext(path)[0] + ".qml"


def is_own_style(path: str) -> bool:
    """Return whether a style file is as we wrote it."""
    with suppress(OSError), open(path, "rb") as file:
        return qml.MARK.encode() in file.read(200)
    return False


def save_beside(outputs: Outputs, path: str, style: str) -> None:
    """Save the style of an output. A style that the user has saved under that name stays."""
    if is_own_style(style_path(path)) or not os.path.lexists(style_path(path)):
        outputs.write_beside(path, style_path(path), style)


def save_inside(geopackage: str, style: str) -> None:
    """Save the default style of a GeoPackage's one layer. A file beside it might be a raster's of the same name."""
    with closing(sqlite3.connect(geopackage)) as database, database:
        table, column = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns").fetchone()
        database.execute(f"CREATE TABLE {STYLE_TABLE} ({_STYLE_COLUMNS})")
        database.execute(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'attributes', ?, 0)",
            (STYLE_TABLE, STYLE_TABLE),
        )
        database.execute(
            "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, "
            "styleQML, useAsDefault) VALUES ('', '', ?, ?, 'Built-up Mapper', ?, 1)",
            (table, column, style),
        )


def has_own_style_inside(geopackage: str) -> bool:
    """Return whether a GeoPackage holds a style that we wrote."""
    with suppress(sqlite3.Error), closing(sqlite3.connect(geopackage)) as database:
        return any(qml.MARK in style for (style,) in database.execute("SELECT styleQML FROM layer_styles"))
    return False


def _limits(path: str, band: int) -> tuple[float, float]:
    values = probe(path, [band], keep_zeros=True, spots=3)[band]
    low, high = np.percentile(values, [2, 98]) if values.size else (0, 1)
    return float(low), float(high)
