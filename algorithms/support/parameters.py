"""Short ways to declare a Processing parameter, each with its help."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorDestination,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...geodata.vectors.features import is_read_by_us

POINTS = QgsProcessing.SourceType.TypeVectorPoint
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


class RasterFile(QgsProcessingParameterRasterLayer):
    """A raster parameter that accepts any existing path without loading it.

    The path may be an MTL or an archive, and loading it would scan it and leave an .aux.xml.
    """

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_on_disk(value) or super().checkValueIsAcceptable(value, context)


class RasterFiles(QgsProcessingParameterMultipleLayers):
    """A parameter for several rasters that accepts paths as `RasterFile` does."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        are_paths = all(map(_is_on_disk, value if isinstance(value, list) else [value]))
        return bool(value and are_paths) or super().checkValueIsAcceptable(value, context)


class FileOrFolder(QgsProcessingParameterFile):
    """A parameter that accepts any existing file or folder. Its filter only guides the file dialog."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_on_disk(value) or super().checkValueIsAcceptable(value, context)


class FeatureFile(QgsProcessingParameterFeatureSource):
    """A vector parameter that also accepts the path of a table of coordinates, or of a KML with several folders."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return is_table(value) or super().checkValueIsAcceptable(value, context)


class FieldList(QgsProcessingParameterField):
    """Fields that are chosen from a list. A script may give their names in one text, separated by commas."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return isinstance(value, (str, list, tuple)) or super().checkValueIsAcceptable(value, context)


def _is_on_disk(value: Any) -> bool:
    return isinstance(value, str) and os.path.exists(value)


def is_table(value: Any) -> bool:
    """Return whether a value is the path of a vector file that the plugin reads itself, in place of QGIS."""
    return isinstance(value, str) and os.path.isfile(value) and is_read_by_us(value)


def explained(parameter: Parameter, help: str) -> Parameter:
    """Set a parameter's help, and return the parameter."""
    parameter.setHelp(help)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    """Mark the parameters as advanced, and return them."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def hidden(*parameters: Parameter) -> list[Parameter]:
    """Hide the parameters from dialogs, and return them. Scripts can still set them."""
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagHidden)
    return list(parameters)


def raster(key: str, label: str, help: str, optional: bool = False) -> Parameter:
    """Return a parameter for one raster."""
    return explained(RasterFile(key, label, optional=optional), help)


def rasters(key: str, label: str, help: str) -> Parameter:
    """Return an optional parameter for several rasters."""
    parameter = RasterFiles(key, label, QgsProcessing.SourceType.TypeRaster, optional=True)
    return explained(parameter, help)


def folder(key: str, label: str, help: str, *, optional: bool = True) -> Parameter:
    """Return a parameter for an input folder."""
    parameter = QgsProcessingParameterFile(key, label, QgsProcessingParameterFile.Behavior.Folder, optional=optional)
    return explained(parameter, help)


def folder_output(key: str, label: str, help: str, optional: bool = False) -> Parameter:
    """Return an output folder. An optional one is not made by default."""
    parameter = QgsProcessingParameterFolderDestination(key, label, None, optional, not optional)
    return explained(parameter, help)


def band(key: str, label: str, help: str, default: int) -> Parameter:
    """Return a parameter for a band of INPUT. It is marked optional, or qgis_process 3.22 would demand it."""
    return explained(QgsProcessingParameterBand(key, label, default, "INPUT", optional=True), help)


def features(key: str, label: str, help: str, kinds: Sequence[Any] = (POLYGONS,), optional: bool = True) -> Parameter:
    """Return a parameter for a vector layer with the geometry types `kinds`."""
    return explained(FeatureFile(key, label, list(kinds), optional=optional), help)


def field(key: str, label: str, help: str, layer_key: str) -> Parameter:
    """Return an optional parameter for one field of the layer `layer_key`."""
    return explained(QgsProcessingParameterField(key, label, None, layer_key, optional=True), help)


def fields(key: str, label: str, help: str, layer_key: str) -> Parameter:
    """Return an optional parameter for several fields of the layer `layer_key`."""
    parameter = FieldList(key, label, None, layer_key, allowMultiple=True, optional=True)
    return explained(parameter, help)


def flag(key: str, label: str, help: str, default: bool = False) -> Parameter:
    """Return a checkbox parameter."""
    return explained(QgsProcessingParameterBoolean(key, label, default), help)


def choice(key: str, label: str, help: str, options: Sequence[str], default: int = 0) -> Parameter:
    """Return a parameter whose value is the index of one of the `options`."""
    parameter = QgsProcessingParameterEnum(key, label, list(options), defaultValue=int(default))
    return explained(parameter, help)


def text(key: str, label: str, help: str, default: str | None = None, optional: bool = True) -> Parameter:
    """Return a text parameter."""
    return explained(QgsProcessingParameterString(key, label, default, optional=optional), help)


def whole(key: str, label: str, help: str, default: int | None = None, least: int = 0) -> Parameter:
    """Return an integer parameter, which is optional if it has no default.

    Upper limits are left to the job, whose message names them.
    """
    kind = QgsProcessingParameterNumber.Type.Integer
    parameter = QgsProcessingParameterNumber(key, label, kind, default, default is None, least)
    return explained(parameter, help)


def number(key: str, label: str, help: str, default: float | None = None) -> Parameter:
    """Return a decimal parameter, which is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(key, label, kind, default, default is None)
    return explained(parameter, help)


def raster_output(key: str, label: str, help: str, optional: bool = False) -> Parameter:
    """Return an output raster. An optional one is not made by default."""
    parameter = QgsProcessingParameterRasterDestination(key, label, None, optional, not optional)
    return explained(parameter, help)


def vector_output(key: str, label: str, help: str, kind: Any, optional: bool = False) -> Parameter:
    """Return an output layer of the geometry type `kind`. An optional one is not made by default."""
    parameter = QgsProcessingParameterVectorDestination(key, label, kind, None, optional, not optional)
    return explained(parameter, help)


def file_output(
    key: str, label: str, help: str, extensions: str, by_default: bool = True, *, optional: bool = True
) -> Parameter:
    """Return an output file. `by_default` is whether the dialog makes it unasked."""
    pattern = ";;".join(f"{extension.upper()} (*.{extension})" for extension in extensions.split())
    parameter = QgsProcessingParameterFileDestination(key, label, pattern, None, optional, by_default)
    return explained(parameter, help)
