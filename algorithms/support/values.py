"""Reads Processing's parameter values as the plain values that the pipeline takes."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
)

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr, without_secrets
from ...geodata.catalogue.outline import DEGREES, rectangle
from ...geodata.rasters.shapes import point_wkb
from ...geodata.vectors.features import Feature, Features, layer_key, load
from .parameters import Parameter, is_table

_SETTINGS = ("boolean", "enum", "number", "band", "string", "field")
_TEXTS = {
    "file": "File",
    "fileDestination": "FileOutput",
    "folderDestination": "FileOutput",
    "rasterDestination": "OutputLayer",
    "vectorDestination": "OutputLayer",
}


class Values:
    """Converts an algorithm's parameter values to the plain values that a job takes.

    Keys are returned in lower case, and a value that is not set is None.
    """

    def __init__(self, algorithm: QgsProcessingAlgorithm, given: dict[str, Any], context: QgsProcessingContext) -> None:
        self._algorithm = algorithm
        self._given = given
        self._context = context

    def check(self) -> None:
        """Raise an error for a value that Processing would refuse.

        Raster files are left to the job, which reads more formats than QGIS and gives clearer messages.
        """
        for parameter in self._algorithm.parameterDefinitions():
            value = self._given.get(parameter.name())
            if parameter.type() == "raster" and self._is_set(parameter):
                self._raster(parameter, value)
            elif parameter.type() == "multilayer" and self._is_set(parameter):
                self._rasters(parameter)
            elif not parameter.checkValueIsAcceptable(value if self._is_set(parameter) else None, self._context):
                if _is_null(value) and not _is_null(parameter.defaultValue()):
                    continue
                raise _unusable(parameter, value)

    def settings(self) -> dict[str, Any]:
        """Return the inputs without opening any: in place of a layer or a file, whether it is given."""
        inputs = [parameter for parameter in self._algorithm.parameterDefinitions() if not parameter.isDestination()]
        return {p.name().lower(): self._read(p) if p.type() in _SETTINGS else self._is_set(p) for p in inputs}

    def all(self) -> dict[str, Any]:
        """Return the values of all the parameters, with vector layers read into features."""
        return {parameter.name().lower(): self._read(parameter) for parameter in self._algorithm.parameterDefinitions()}

    def _is_set(self, parameter: Parameter) -> bool:
        return not _is_null(self._given.get(parameter.name()))

    def _as(self, kind: str, key: str) -> Any:
        return getattr(self._algorithm, f"parameterAs{kind}")(self._given, key, self._context)

    def _read(self, parameter: Parameter) -> Any:
        key = parameter.name()
        kind = parameter.type()
        if kind == "enum" and parameter.allowMultiple() and self._given.get(key) == []:
            return []
        if not self._is_set(parameter) and _is_null(parameter.defaultValue()):
            if not parameter.flags() & Parameter.Flag.FlagOptional:
                raise _unusable(parameter, None)
            return None
        if kind == "raster":
            return self._raster(parameter, self._given[key])
        if kind == "multilayer":
            return self._rasters(parameter)
        if kind == "source":
            return self._features(parameter)
        if kind == "point":
            return self._point(key)
        if kind == "field" and parameter.allowMultiple():
            has_strings = hasattr(self._algorithm, "parameterAsStrings")  # from QGIS 3.32
            return ",".join(self._as("Strings" if has_strings else "Fields", key)) or None
        if kind == "extent":
            return self._extent(key)
        if kind == "enum":
            if not parameter.allowMultiple():
                return self._as("EnumString" if parameter.usesStaticStrings() else "Enum", key)
            return self._as("EnumStrings" if parameter.usesStaticStrings() else "Enums", key)
        if kind == "number":
            return self._as("Int" if parameter.dataType() == parameter.Type.Integer else "Double", key)
        if kind == "band":
            return max(self._as("Int", key), 0) or parameter.defaultValue()
        if kind == "boolean":
            return self._as("Boolean", key)
        return self._as(_TEXTS.get(kind, "String"), key) or None

    def _extent(self, key: str) -> Features:
        box = self._as("Extent", key)
        crs = self._as("ExtentCrs", key)
        wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        name = crs.authid() if crs.authid().startswith("EPSG:") else wkt
        return rectangle((box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), name or DEGREES)

    def _point(self, key: str) -> Features:
        """A point without a CRS is in the project's, or else in the map's."""
        point = self._as("Point", key)
        crs = self._as("PointCrs", key)
        address = f"{point.x()},{point.y()}" + (f" [{crs.authid()}]" if crs.authid() else "")
        wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        return Features(key, [Feature(point_wkb(point.x(), point.y()))], wkt, address=address)

    def _rasters(self, parameter: Parameter) -> list[str]:
        """Return the paths of all the rasters.

        Processing would drop those that it cannot load, and the years would then belong to the wrong maps.
        """
        return [self._raster(parameter, each) for each in _flat(self._given[parameter.name()])]

    def _raster(self, parameter: Parameter, value: Any) -> str:
        if isinstance(value, (str, os.PathLike)) and os.path.exists(value):
            return os.fspath(value)  # it may be an MTL, an archive or a folder; and no layer holds the file open
        layer = self._algorithm.parameterAsRasterLayer({parameter.name(): value}, parameter.name(), self._context)
        if layer is None:
            if isinstance(value, str) and ("url=" in value.lower() or "://" in value):
                raise _not_a_file(without_secrets(value)[:80])
            raise _unusable(parameter, value)
        return _path(layer)

    def _features(self, parameter: Parameter) -> Features:
        key = parameter.name()
        if is_table(self._given[key]):
            return load(self._given[key])
        source = self._as("Source", key)
        if source is None:
            raise _unusable(parameter, self._given[key])
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks  # invalid polygons still have pixels
        features = [
            Feature(bytes(feature.geometry().asWkb()), [_plain(value) for value in feature.attributes()])
            for feature in source.getFeatures(QgsFeatureRequest(), unchecked)
        ]
        crs = source.sourceCrs().toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        whole = self._given[key]
        if isinstance(whole, QgsProcessingFeatureSourceDefinition):  # a layer with a limit, or its selected features
            whole = whole.source
        layer = self._algorithm.parameterAsVectorLayer({key: whole}, key, self._context)
        path = address = own = ""
        if layer is not None:
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            path = parts.get("path") or ""
            own = layer_key(path, _plain(parts.get("layerName")) or "") if path else layer.id()
            if path and layer.providerType() == "ogr" and layer.featureCount() == len(features):
                address = layer.source()
        return Features(source.sourceName() or key, features, crs, source.fields().names(), path, address, layer=own)


def _flat(value: Any) -> list[Any]:
    if isinstance(value, (list, tuple)):
        return [item for each in value for item in _flat(each)]
    return (
        value.split(";") if isinstance(value, str) and not os.path.exists(value) else [] if _is_null(value) else [value]
    )


def _is_null(value: Any) -> bool:
    return value is None or value in ("", []) or (type(value).__name__ == "QVariant" and value.isNull())


def _plain(value: Any) -> Any:
    """Return an attribute without Qt's types, which a Dask worker does not have."""
    if _is_null(value):
        return None
    if isinstance(value, (str, int, float)):
        return value
    return str(value.toString() if hasattr(value, "toString") else value)


def _path(layer: Any) -> str:
    if layer.providerType() != "gdal":
        raise _not_a_file(layer.name())
    return str(layer.source()).split("|")[0]


def _not_a_file(name: str) -> BuiltupError:
    return BuiltupError(
        tr("{name} is a web map or a virtual layer, and a file-based raster is needed; download the image.", name=name)
    )


def _unusable(parameter: Parameter, value: Any) -> BuiltupError:
    names = {"label": parameter.description(), "key": parameter.name()}
    if _is_null(value):
        return BuiltupError(tr("'{label}' ({key}) is needed; give it a value.", **names))
    return BuiltupError(
        tr("{value} cannot be opened or used as '{label}' ({key}); check the path or the value.", value=value, **names)
    )
