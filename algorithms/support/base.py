"""What all our algorithms share: their place in the toolbox, and the way a job is started and its errors shown."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping, Sequence
from enum import Enum
from typing import Any, Callable, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...core.support.errors import BuiltupError, Cancelled
from ...core.support.messages import tr
from ...pipeline import Monitor
from ...version import ROOT
from .feedback import Feedback, with_labels
from .loading import on_load
from .parameters import Parameter
from .values import Values


class Group(Enum):
    """The groups of algorithms in the Processing toolbox."""

    START = "start"
    PREPARE = "prepare"
    MAP = "map"
    PUBLISHED = "published"
    ASSESS = "assess"
    STUDY = "study"

    @property
    def label(self) -> str:
        """The group's name in the toolbox. It starts with a number, because the toolbox sorts groups by name."""
        labels = {
            Group.START: tr("Start here"),
            Group.PREPARE: tr("Get and prepare images"),
            Group.MAP: tr("Map your own images"),
            Group.PUBLISHED: tr("Map by a published method"),
            Group.ASSESS: tr("Measure accuracy and growth"),
            Group.STUDY: tr("Study and publish"),
        }
        return f"{list(labels).index(self) + 1}. {labels[self]}"


def icon_path(name: str) -> str:
    """Return the path of one of the plugin's SVG icons."""
    return str(ROOT / "icons" / f"{name}.svg")


class Algorithm(QgsProcessingAlgorithm):
    """The base class of the plugin's algorithms, which runs a pipeline job from Processing.

    A subclass gives `displayName`, `help`, `parameters` and `call`. Its name in lower case is its id.
    """

    section: ClassVar[Group]
    loads_unasked: ClassVar[Sequence[str]] = ()  # outputs that no dialog shows
    _result: Any = None
    _outputs: Mapping[str, Any] = {}

    def help(self) -> Sequence[str]:
        """Return paragraphs of plain text; the first is a one-line summary."""
        raise NotImplementedError

    def parameters(self) -> Sequence[Parameter]:
        """Return the inputs and the output files, in the order of the dialog."""
        raise NotImplementedError

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        """Run the job on the values, whose keys are in lower case, and return what has the `numbers` as attributes."""
        raise NotImplementedError

    def numbers(self) -> Mapping[str, str]:
        """Return the labels of the numeric outputs, by key."""
        return {}

    def finish(self, result: Any, context: QgsProcessingContext) -> dict[str, Any]:
        """Do what needs QGIS's main thread, after `call`, and return any further outputs."""
        return {}

    def after_loading(self, key: str, result: Any) -> Callable[[Any], None] | None:
        """Return what is to be done with an output's layer once QGIS has loaded it."""
        return None

    def keywords(self) -> str:
        """Return comma-separated search terms."""
        return ""

    def check(self, settings: dict[str, Any]) -> None:
        """Raise `BuiltupError` for a mistake that shows before any file is opened."""

    def name(self) -> str:
        return type(self).__name__.lower()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def group(self) -> str:
        return self.section.label

    def groupId(self) -> str:
        return self.section.value

    def tags(self) -> list[str]:
        return [word.strip() for word in f"landsat,{tr('built-up,urban')},{self.keywords()}".split(",") if word]

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.name() if os.path.exists(icon_path(self.name())) else "method")

    def shortDescription(self) -> str:
        return self.help()[0]

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(paragraph, quote=False) for paragraph in self.help())

    def initAlgorithm(self, config: Any = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for key, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(key, label))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        values = Values(self, parameters, context)
        try:
            values.check()
            self.check(values.settings())
        except BuiltupError as error:
            return False, with_labels(str(error), self._labels())
        return True, ""

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        try:
            values = Values(self, parameters, context).all()
            keys = [definition.name() for definition in self.destinationParameterDefinitions()]
            replaced = {key for key in keys if os.path.exists(values[key.lower()] or "")}
            result = self.call(dict(values), Feedback(feedback, self._labels()))
            paths = {key: values[key.lower()] or getattr(result, key.lower(), None) for key in keys}
            files = {key: path for key, path in paths.items() if path and isinstance(path, str)}
        except BuiltupError as error:
            raise QgsProcessingException(with_labels(str(error), self._labels())) from None
        except Cancelled:
            raise QgsProcessingException(tr("Cancelled; no unfinished file is left.")) from None
        for key in self.loads_unasked:
            if not values[key.lower()] and context.project():
                details = QgsProcessingContext.LayerDetails(self._labels()[key], context.project(), key)
                details.forceName = True
                context.addLayerToLoadOnCompletion(files[key], details)
                replaced.add(key)
        for key, path in files.items():
            on_load(context, path, key in replaced, self.after_loading(key, result))
        self._result = result
        self._outputs = {**files, **{key: getattr(result, key.lower()) for key in self.numbers()}}
        return dict(self._outputs)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        try:
            return {**self._outputs, **self.finish(self._result, context)}
        except BuiltupError as error:
            raise QgsProcessingException(with_labels(str(error), self._labels())) from None

    def _labels(self) -> dict[str, str]:
        return {parameter.name(): parameter.description() for parameter in self.parameterDefinitions()}
