"""Two ready-made Processing models. They are built in code, so that they share the algorithms' translated texts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtGui import QIcon

from ..core.support.messages import tr
from .support import common
from .support.base import icon_path
from .support.parameters import POINTS, POLYGONS, Parameter, advanced, features, text


class Model(QgsProcessingModelAlgorithm):
    """The base class of the ready-made models.

    A subclass gives `displayName`, `help` and `build`. An output's key is "step:NAME".
    """

    def __init__(self, name: str) -> None:
        super().__init__(name, tr("Ready-made models"))
        # Later QGIS names a new model's outputs differently, unless it takes the model for an old one.
        self.loadVariant({key: value for key, value in self.toVariant().items() if key != "internal_version"})
        self._labels: dict[str, tuple[str, str]] = {}
        self.build()
        self.updateDestinationParameters()
        for key, (label, help) in self._labels.items():
            self.parameterDefinition(key).setDescription(label)
            self.parameterDefinition(key).setHelp(help)

    def help(self) -> Sequence[str]:
        """Return paragraphs of plain text; the first is a one-line summary."""
        raise NotImplementedError

    def build(self) -> None:
        """Add the model's inputs with `ask`, and its steps with `step`."""
        raise NotImplementedError

    def createInstance(self) -> Model:
        return type(self)(self.name())

    def groupId(self) -> str:
        return "models"

    def shortDescription(self) -> str:
        return self.help()[0]

    def shortHelpString(self) -> str:
        return "\n".join(self.help())

    def svgIconPath(self) -> str:
        return icon_path("model")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        results = dict(super().processAlgorithm(parameters, context, feedback))
        for key, (label, _) in self._labels.items():
            if results.get(key) and context.willLoadLayerOnCompletion(results[key]):
                context.layerToLoadOnCompletionDetails(results[key]).name = label  # and not its key
        return results

    def ask(self, *parameters: Parameter) -> None:
        """Add input parameters to the model."""
        for parameter in parameters:
            self.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))

    def step(self, name: str, algorithm: str, inputs: Mapping[str, Any], outputs: Mapping[str, str]) -> None:
        """Add a step that runs one of the plugin's algorithms.

        Each of `inputs` is the name of a model parameter, a tuple of such names, or a list of the steps whose OUTPUT it
        takes. `outputs` gives the label of each output that the model keeps.
        """
        child = QgsProcessingModelChildAlgorithm(f"builtup:{algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        for key, given in inputs.items():
            sources = (
                [Source.fromChildOutput(each, "OUTPUT") for each in given]
                if isinstance(given, list)
                else [Source.fromModelParameter(each) for each in ([given] if isinstance(given, str) else given)]
            )
            child.addParameterSources(key, sources)
        kept = {key: QgsProcessingModelOutput(key, label) for key, label in outputs.items()}
        for key, output in kept.items():
            output.setChildId(name)
            output.setChildOutputName(key)
            self._labels[f"{name}:{key}"] = outputs[key], child.algorithm().parameterDefinition(key).help()
        child.setModelOutputs(kept)
        self.addChildAlgorithm(child)


class MapAndAssess(Model):
    """Maps a download, and assesses the map against reference data."""

    def displayName(self) -> str:
        return tr("From a download to a map with its accuracy")

    def help(self) -> Sequence[str]:
        return [
            tr("Maps a download automatically, and assesses the map against your reference."),
            tr("Use it when you have reference data already. Otherwise make the map first, and draw points from it."),
        ]

    def build(self) -> None:
        reference = features(
            "REFERENCE", tr("Reference"), tr("Points or polygons whose true class is known."), (POINTS, POLYGONS), False
        )
        classes = common.classes("REFERENCE")
        known = {parameter.name(): parameter.name() for parameter in (reference, *classes)}
        self.ask(common.product("PRODUCT", tr("Download")), common.area(), reference, *classes)
        self.step("map", "auto", {"INPUT": "PRODUCT", "AREA": "AREA"}, {"OUTPUT": tr("Built-up map")})
        self.step("accuracy", "accuracy", {"INPUT": ["map"], **known}, {"REPORT": tr("Report")})


class TwoDates(Model):
    """Maps the growth between two downloads."""

    def displayName(self) -> str:
        return tr("From two downloads to urban growth")

    def help(self) -> Sequence[str]:
        return [
            tr("Maps the growth between two downloads automatically."),
            tr("Prefer it for a first look with only two images. For a study, use 'Map a city and its growth'."),
            tr("Choose images from the same season with little cloud, ten or more years apart if you can."),
        ]

    def build(self) -> None:
        years = text("YEARS", tr("Years"), tr("The two years, separated by a comma. If not set: from the downloads."))
        self.ask(
            common.product("BEFORE", tr("Earlier download")),
            common.product("AFTER", tr("Later download")),
            common.area(),
            *advanced(years),
        )
        outputs = {"OUTPUT": tr("Year first built-up"), "TABLE": tr("Table"), "REPORT": tr("Report")}
        self.step("growth", "timeline", {"IMAGES": ("BEFORE", "AFTER"), "DATES": "YEARS", "AREA": "AREA"}, outputs)


MODELS = {"mapandassess": MapAndAssess, "twodates": TwoDates}
