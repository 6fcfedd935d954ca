"""Points and polygons from the user, and what their classes mean."""

from __future__ import annotations

import hashlib
import math
import os
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple, Union

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import reading
from . import point_tables

_SPELLINGS = {"true": "1", "false": "0", **dict.fromkeys(("na", "n/a", "#n/a", "null", "?"), "")}


class Feature(NamedTuple):
    wkb: bytes
    values: Sequence[Any] = ()


@dataclass(frozen=True)
class Features:
    """`crs` is anything GDAL understands; empty means the image's.

    `path` is their file, if any, and `address` what gives qgis_process the same features, if anything does.
    """

    name: str
    features: Sequence[Feature]
    crs: str = ""
    fields: Sequence[str] = ()
    path: str = ""
    address: str = ""

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(repr((self.features, self.crs, self.fields)).encode()).hexdigest()

    def has(self, field: str) -> bool:
        return field.strip().casefold() in (name.strip().casefold() for name in self.fields)

    def column(self, field: str) -> list[Any]:
        """Return a field's values. Its name may differ in case and outer spaces."""
        if not self.has(field):
            raise BuiltupError(
                tr(
                    "{layer} has no field '{field}'; choose one of: {names}.",
                    layer=self.name,
                    field=field,
                    names=", ".join(self.fields),
                )
            )
        loose = [name.strip().casefold() for name in self.fields]
        index = self.fields.index(field) if field in self.fields else loose.index(field.strip().casefold())
        return [feature.values[index] for feature in self.features]


Vector = Union[str, "os.PathLike[str]", Features]


def load(vector: Vector) -> Features:
    """Return the features of a vector file with one layer."""
    if isinstance(vector, Features):
        return vector
    path = os.fspath(vector)
    if path.lower().endswith(point_tables.ENDINGS):
        names, rows, shapes, definition = point_tables.read_table(path)
        return Features(os.path.basename(path), list(map(Feature, shapes, rows)), definition, names, path, path)
    with reading(path):
        address = f"/vsizip/{os.path.abspath(path)}" if path.lower().endswith(".zip") else path
        dataset = gdal.OpenEx(address, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        layers = [layer for layer in layers if layer.GetName() != "layer_styles"]
        if len(layers) != 1:
            raise BuiltupError(tr("{path} holds several layers or none; save the one you mean on its own.", path=path))
        fields = [definition.GetName() for definition in layers[0].schema]
        features = []
        for feature in layers[0]:
            geometry = feature.GetGeometryRef()
            wkb = bytes(geometry.ExportToIsoWkb()) if geometry else b""
            features.append(Feature(wkb, [feature.GetField(index) for index in range(len(fields))]))
        crs = layers[0].GetSpatialRef()
        return Features(
            os.path.basename(path), features, crs.ExportToWkt(["FORMAT=WKT2"]) if crs else "", fields, path, path
        )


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
    text = _SPELLINGS.get(text, text)
    try:
        number = float(text.replace(",", ".") if text.count(",") == 1 else text)
    except ValueError:
        return text
    return "" if math.isnan(number) else f"{number:.15g}"


def class_keys(values: str | float | Iterable[Any] | None) -> frozenset[str]:
    """Return the keys of a comma-separated list, a sequence or one number."""
    if isinstance(values, str):
        values = values.split(",")
    listed = values if isinstance(values, Iterable) else [values]
    return frozenset(map(class_key, listed)) - {""}
