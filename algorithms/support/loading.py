"""What happens to a result when QGIS loads it. Its look comes from the style that is saved with its file."""

from __future__ import annotations

import json
from typing import Any, Callable

from qgis.core import QgsDataProvider, QgsProcessingContext, QgsProcessingLayerPostProcessorInterface

from ...core.methods.catalogue import METHODS
from ...core.support.messages import tr
from ...geodata.results import provenance

_waiting: set[_Loader] = set()  # a post-processor is lost unless Python keeps a reference to it


class _Loader(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, is_replaced: bool, then: Callable[[Any], None] | None) -> None:
        super().__init__()
        self._is_replaced = is_replaced
        self._then = then

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        if self._is_replaced:
            read_again(layer)
        else:
            layer.loadDefaultStyle()  # Processing opens its results without their saved style
        _name_by_method(layer)
        if self._then:
            self._then(layer)


def on_load(context: QgsProcessingContext, path: str, is_replaced: bool, then: Callable[[Any], None] | None) -> None:
    """Arrange what follows if QGIS loads the file. `then` gets its layer."""
    if context.willLoadLayerOnCompletion(path):
        details = context.layerToLoadOnCompletionDetails(path)
        loader = _Loader(is_replaced, then)
        _waiting.add(loader)
        details.setPostProcessor(loader)


def read_again(layer: Any) -> None:
    """Refresh a layer whose file was replaced. It would keep the old pixels, extent, CRS and legend."""
    if not layer.isEditable():
        layer.reload()
        layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
        layer.loadDefaultStyle()
        layer.triggerRepaint()


def _name_by_method(layer: Any) -> None:
    metadata = provenance.metadata_of(layer.source()) if layer.providerType() == "gdal" else {}
    if metadata.get("BUILTUP_KIND") == "map" and (method := METHODS.get(metadata.get("BUILTUP_METHOD", ""))):
        settings = json.loads(metadata["BUILTUP_PARAMETERS"])
        title = method(**{key: settings[key] for key in ("variant", "matrix") if key in settings}).variant_title()
        layer.setName(", ".join(filter(None, [tr("Built-up"), title, metadata.get("BUILTUP_DATE")])))
