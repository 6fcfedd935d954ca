"""The `batch` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import fields
from typing import Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
)

from ..core.methods.catalogue import DEFAULT_METHOD, METHODS, method_named
from ..core.support.messages import tr
from ..pipeline import Monitor, map_folder
from .support import common
from .support.base import Algorithm, Group
from .support.method_base import MethodAlgorithm
from .support.parameters import Parameter, advanced, explained, folder_output, whole


class Batch(Algorithm):
    """Maps every download and image in a folder."""

    section = Group.MAP

    def displayName(self) -> str:
        return tr("Map a folder of downloads")

    def keywords(self) -> str:
        return "Dask," + tr("batch,many scenes,time series,cluster")

    def help(self) -> Sequence[str]:
        return [
            tr(
                "Makes one map for each download and image in a folder and its sub-folders, and a table of their areas."
            ),
            tr(
                "A download that fails gets a row with the reason, and the others are still mapped. Run it again to "
                "resume: what is finished with the same settings is skipped."
            ),
            tr("Each scene is fitted on its own, and scenes overlap, so their areas must not simply be added up."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        folder = QgsProcessingParameterFile(
            "FOLDER", tr("Folder of downloads"), QgsProcessingParameterFile.Behavior.Folder
        )
        method = QgsProcessingParameterEnum(
            "METHOD", tr("Method"), list(METHODS), False, DEFAULT_METHOD, usesStaticStrings=True
        )
        return [
            explained(folder, tr("Archives, unpacked products and multi-band rasters. Our own maps are left out.")),
            explained(method, tr("Its options are among the advanced parameters; those of other methods are ignored.")),
            common.area(),
            *advanced(
                common.scheduler(),
                *_options_of_all_methods(),
                whole(
                    "MEDIAN",
                    tr("Median filter, pixels"),
                    tr("An odd window size, or 0. If not set: the method's default."),
                ),
                common.fit_area(),
                *common.sensor_and_units(),
                *common.clouds_and_haze(),
            ),
            folder_output("OUTPUT_FOLDER", tr("Folder for the maps"), tr("Choose the same folder again to resume.")),
            common.table(
                tr("One row for each download. If not set: summary.csv in the folder of the maps."), by_default=False
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            "MAPPED": tr("Downloads mapped"),
            "SKIPPED": tr("Downloads finished earlier"),
            "FAILED": tr("Downloads that failed"),
        }

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        own = {field.name for field in fields(method_named(values["method"]))}  # type: ignore[arg-type]
        for name in {field.name for method in METHODS.values() for field in fields(method)} - own:  # type: ignore[arg-type]
            if values.pop(name, None) not in (None, self.parameterDefinition(name.upper()).defaultValue()):
                monitor.warn(tr("{name} is ignored, as this method does not have it. Leave it out.", name=name.upper()))
        common.warn_if_temporary(values["output_folder"], monitor)
        return map_folder(monitor=monitor, **values)


def _options_of_all_methods() -> list[Parameter]:
    """Return each method's parameters once. One that belongs to a single method is labelled with its name."""
    owners: dict[str, list[str]] = {}
    options: dict[str, Parameter] = {}
    algorithms = {each.method.name: each for each in MethodAlgorithm.__subclasses__()}
    for name in METHODS:
        for parameter in algorithms[name]().method_parameters():
            options.setdefault(parameter.name(), parameter)
            owners.setdefault(parameter.name(), []).append(name)
    del options["DENSE_SAMPLES"]  # it makes a second output
    for key, parameter in options.items():
        if len(owners[key]) == 1:
            parameter.setDescription(f"{owners[key][0]}: {parameter.description()}")
    return list(options.values())
