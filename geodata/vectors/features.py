"""Points and polygons from the user, and what their classes mean."""

from __future__ import annotations

import hashlib
import math
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Union

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr, without_secrets
from ...core.support.numbers import read_decimal
from ..rasters.gdal_calls import reading
from . import point_tables

_SPELLINGS = {"true": "1", "false": "0", **dict.fromkeys(("na", "n/a", "#n/a", "null", "?"), "")}


class Feature(NamedTuple):
    """One geometry as WKB, with the values of its fields."""

    wkb: bytes
    values: Sequence[Any] = ()


@dataclass(frozen=True)
class Features:
    """A vector layer held in memory.

    `crs` is any definition that GDAL understands; empty means the image's CRS. `path` is the layer's file, if any.
    `address` is the text that gives qgis_process the same features, if there is one. `doubts` are warnings from reading
    the layer. `layer` tells it from other layers of its file, or from other layers that have no file.
    """

    name: str
    features: Sequence[Feature]
    crs: str = ""
    fields: Sequence[str] = ()
    path: str = ""
    address: str = ""
    doubts: tuple[str, ...] = ()
    layer: str = ""

    @cached_property
    def digest(self) -> str:
        """A hash of the geometries, values, CRS and field names."""
        return hashlib.sha256(repr((self.features, self.crs, self.fields)).encode()).hexdigest()

    def has(self, field: str) -> bool:
        """Return whether there is a field of this name, ignoring case and the marks between words."""
        return _loosely(field) in map(_loosely, self.fields)

    def column(self, field: str) -> list[Any]:
        """Return a field's values. Its name may differ as in `has`."""
        if not self.has(field):
            raise BuiltupError(
                tr(
                    "{layer} has no field '{field}'; choose one of: {names}.",
                    layer=self.name,
                    field=field,
                    names=", ".join(self.fields),
                )
            )
        loose = [_loosely(name) for name in self.fields]
        index = self.fields.index(field) if field in self.fields else loose.index(_loosely(field))
        return [feature.values[index] for feature in self.features]


def _loosely(field: str) -> str:
    return re.sub(r"[\s_.-]+", "_", field.strip().casefold())


Vector = Union[str, "os.PathLike[str]", Features]


class _Part(NamedTuple):
    """A layer, a sheet or a KML folder."""

    title: str
    fields: Sequence[str]
    features: Sequence[Feature]


def load(vector: Vector) -> Features:
    """Return the features of a vector file with one layer, or of all sheets of a workbook or folders of a KML."""
    if isinstance(vector, Features):
        return vector
    path = os.fspath(vector)
    if path.lower().endswith(point_tables.ENDINGS):
        sheets, crs, doubts = point_tables.read_table(path)
        parts = [_Part(sheet.title, sheet.names, list(map(Feature, sheet.shapes, sheet.rows))) for sheet in sheets]
        return _joined(path, parts, "sheet", crs, doubts)
    is_kml = path.lower().endswith((".kml", ".kmz"))
    with reading(path):
        dataset = gdal.OpenEx(_gdal_path(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        layers = [layer for layer in layers if layer.GetName() != "layer_styles"]
        if not layers or (len(layers) > 1 and not is_kml):
            raise BuiltupError(tr("{path} holds several layers or none; save the one you mean on its own.", path=path))
        found = layers[0].GetSpatialRef()
        # A GeoPackage has placeholders for a coordinate system that is not known.
        is_known = found and not (found.GetName() or "").startswith("Undefined ")
        return _joined(path, list(map(_part, layers)), "folder", found.ExportToWkt(["FORMAT=WKT2"]) if is_known else "")


def layer_key(path: str, name: str) -> str:
    """Return the `layer` of features that QGIS read from a file. It is empty for the first layer, as in `load`."""
    with suppress(BuiltupError), reading(path):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR) if name and os.path.isfile(path) else None
        if dataset and dataset.GetLayer(0).GetName() == name:
            return ""
    return name


def is_read_by_us(path: str) -> bool:
    """Return whether QGIS would find no geometry in a file, or only a part of it."""
    if path.lower().endswith(".zip"):
        return "/" in (_only_layer_in(_archive_root(path)) or "")
    return path.lower().endswith((*point_tables.ENDINGS, ".kml", ".kmz"))


def _gdal_path(path: str) -> str:
    if not path.lower().endswith((".zip", ".kmz")):
        return path
    # GDAL opens a KMZ itself only if it was built with LIBKML, and looks into no folder of an archive.
    root = _archive_root(path)
    inside = _only_layer_in(root)
    return f"{root}/{inside}" if inside else root if path.lower().endswith(".zip") else path


def _archive_root(path: str) -> str:
    whole = os.path.abspath(path)
    return f"/vsizip/{{{whole}}}" if path.lower().endswith(".kmz") else f"/vsizip/{whole}"


def _only_layer_in(root: str) -> str | None:
    names = [name for name in gdal.ReadDirRecursive(root) or () if not re.search(r"(^|/)(\.|__MACOSX)", name)]
    for ending in (".shp", ".gpkg", ".geojson", ".kml"):
        if layers := [name for name in names if name.lower().endswith(ending)]:
            return str(layers[0]) if len(layers) == 1 else None
    return None


def _part(layer: Any) -> _Part:
    fields = [definition.GetName() for definition in layer.schema]
    features = []
    for feature in layer:
        geometry = feature.GetGeometryRef()
        wkb = bytes(geometry.ExportToIsoWkb()) if geometry else b""
        features.append(Feature(wkb, [feature.GetField(index) for index in range(len(fields))]))
    return _Part(layer.GetName(), fields, features)


def _joined(path: str, parts: Sequence[_Part], title_field: str, crs: str, doubts: tuple[str, ...] = ()) -> Features:
    """Merge the parts into one layer. If there are several, their titles (often classes) become a field."""
    name = os.path.basename(without_secrets(path))
    parts = [part for part in parts if part.features] or parts[:1]
    if len(parts) == 1:
        return Features(name, parts[0].features, crs, parts[0].fields, path, path, doubts)
    spellings = {field.casefold(): field for part in parts for field in (*part.fields, title_field)}
    features = []
    for part in parts:
        keys = [field.casefold() for field in part.fields]
        for wkb, values in part.features:
            own = {title_field: part.title, **dict(zip(keys, values))}
            features.append(Feature(wkb, [own.get(key) for key in spellings]))
    return Features(name, features, crs, list(spellings.values()), path, path, doubts)


def path_of(vector: Vector | None) -> str:
    """Return the file that holds the features, or an empty string."""
    return vector.path if isinstance(vector, Features) else os.fspath(vector or "")


def class_key(value: Any) -> str:
    """Return a label in the form in which labels are compared: no case, no outer spaces, and 1.0 as 1."""
    text = (
        ""
        if value is None
        else " ".join(unicodedata.normalize("NFKC", str(value)).replace("\0", "").split()).casefold()
    )
    text = _SPELLINGS.get(text, text).replace("\u2212", "-")
    number = read_decimal(text)
    if number is None:
        return text
    return "" if math.isnan(number) else f"{number:.15g}"


def class_keys(values: str | float | Iterable[Any] | None) -> frozenset[str]:
    """Return the keys of a comma-separated list, a sequence or one number."""
    if isinstance(values, str):
        values = values.split(",")
    listed = values if isinstance(values, Iterable) else [values]
    return frozenset(map(class_key, listed)) - {""}


def with_ranges(keys: Iterable[str]) -> frozenset[str]:
    """Return the keys with each range of whole numbers, such as 1985-2000, spelled out."""
    spelled: set[str] = set()
    for key in keys:
        ends = re.fullmatch(r"(\d{1,5}) ?[-\u2013] ?(\d{1,5})", key)
        spelled |= set(map(str, range(int(ends[1]), int(ends[2]) + 1))) if ends else {key}
    return frozenset(spelled)


def negative_among(keys: Iterable[str]) -> set[str]:
    """Return the keys such as -1 and -9999, which other tools write for what has no label yet."""
    return {key for key in keys if re.fullmatch(r"-[\d.]+(e[+-]?\d+)?", key) and key != "-0"}
