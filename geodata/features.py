"""Points and polygons from the user, and what their classes mean."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Union

from osgeo import gdal

from ..core.errors import BuiltupError
from ..core.messages import tr
from .gdal_calls import reading


class Feature(NamedTuple):
    wkb: bytes
    label: Any = None


@dataclass(frozen=True)
class Features:
    """Geometries with one attribute each. `crs` is anything GDAL understands; empty means the image's."""

    name: str
    features: Sequence[Feature]
    crs: str = ""
    has_labels: bool = False
    path: str = ""


Vector = Union[str, "os.PathLike[str]", Features]


def load(vector: Vector, field: str | None = None) -> Features:
    """Return the first layer of a vector file, with `field` as the label."""
    if isinstance(vector, Features):
        return vector
    path = os.fspath(vector)
    with reading(path):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        layer = dataset.GetLayer(0)
        names = [definition.GetName() for definition in layer.schema]
        index = field_index(names, field, os.path.basename(path)) if field else None
        features = []
        for feature in layer:
            geometry = feature.GetGeometryRef()
            wkb = bytes(geometry.ExportToIsoWkb()) if geometry else b""
            features.append(Feature(wkb, None if index is None else feature.GetField(index)))
        crs = layer.GetSpatialRef()
        return Features(
            os.path.basename(path), features, crs.ExportToWkt(["FORMAT=WKT2"]) if crs else "", bool(field), path
        )


def path_of(vector: Vector | None) -> str:
    """Return the file that holds the features, or an empty string."""
    return vector.path if isinstance(vector, Features) else os.fspath(vector or "")


def field_index(names: Sequence[str], field: str, layer_name: str) -> int:
    for spelling in (str, lambda name: name.strip().casefold()):
        spelled = [spelling(name) for name in names]
        if spelling(field) in spelled:
            return spelled.index(spelling(field))
    raise BuiltupError(
        tr(
            "{layer} has no field '{field}'; choose one of: {names}.",
            layer=layer_name,
            field=field,
            names=", ".join(names),
        )
    )


def class_key(value: Any) -> str:
    """Return a label in the form in which labels are compared: no case, no outer spaces, and 1.0 as 1."""
    text = "" if value is None else str(int(value) if isinstance(value, bool) else value).strip().casefold()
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
