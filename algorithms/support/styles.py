"""How results are named and drawn when they load."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import (
    QgsColorRampShader,
    QgsContrastEnhancement,
    QgsDataProvider,
    QgsFillSymbol,
    QgsMultiBandColorRenderer,
    QgsPalettedRasterRenderer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core.methods.catalogue import METHODS
from ...core.support.messages import tr
from ...geodata.rasters.header import read_header
from ...geodata.results import labelling_form
from ...geodata.results.raster_writer import BARE, BUILTUP_COLOUR, DENSITY
from ...geodata.results.years import stored_years
from ...pipeline.assessing.comparison_report import AGREEMENT_STOPS
from ...pipeline.growth.report import year_colours, year_labels
from ...pipeline.reports import pictures

Style = Callable[[Any], None]

_RAMP = ("#2c5aa0", "#91bfdb", "#ffffbf", "#fc8d59", "#b2182b")
_SAMPLE_PIXELS = 250_000
_waiting: set[_Styler] = set()  # a post-processor is lost unless Python keeps a reference to it


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style, is_replaced: bool) -> None:
        super().__init__()
        self._style, self._is_replaced = style, is_replaced

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        # For a file that is in the project already, QGIS hands over that layer, with the old pixels, extent and CRS.
        if self._is_replaced and not layer.isEditable():
            layer.reload()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
        self._style(layer)
        layer.triggerRepaint()


def style_on_load(context: QgsProcessingContext, path: str, style: Style, is_replaced: bool) -> None:
    if context.willLoadLayerOnCompletion(path):
        details, styler = context.layerToLoadOnCompletionDetails(path), _Styler(style, is_replaced)
        _waiting.add(styler)
        details.setPostProcessor(styler)


def classes(layer: Any, legend: Mapping[Any, tuple[QColor, str]]) -> None:
    entries = [
        QgsPalettedRasterRenderer.Class(value, colour, label) for value, (colour, label) in sorted(legend.items())
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, entries))


def builtup_map(layer: Any) -> None:
    metadata = read_header(layer.source()).metadata
    if method := METHODS.get(metadata.get("BUILTUP_METHOD", "")):
        settings = json.loads(metadata["BUILTUP_PARAMETERS"])
        title = method(**{key: settings[key] for key in ("variant", "matrix") if key in settings}).variant_title()
        layer.setName(", ".join(filter(None, [tr("Built-up"), title, metadata.get("BUILTUP_DATE")])))
    classes(layer, {1: (QColor(*BUILTUP_COLOUR), tr("Built-up")), 0: (QColor(0, 0, 0, 0), tr("Not built-up"))})


def bare(layer: Any) -> None:
    classes(layer, {1: (QColor(*BARE.colours[1]), tr("Bare land")), 0: (QColor(0, 0, 0, 0), tr("Other"))})


def density(layer: Any) -> None:
    labels = {2: tr("Dense"), 1: tr("Sparse"), 0: tr("Not built-up")}
    classes(layer, {value: (QColor(*DENSITY.colours[value]), label) for value, label in labels.items()})


def agreement(layer: Any) -> None:
    count = len(read_header(layer.source()).metadata["BUILTUP_METHODS"].split(","))
    shades = enumerate(pictures.ramp(count, AGREEMENT_STOPS), 1)
    classes(layer, {n: (QColor(*shade), tr("{count} of {total}", count=n, total=count)) for n, shade in shades})


def years(layer: Any) -> None:
    dates = [float(year) for year in read_header(layer.source()).metadata["BUILTUP_YEARS"].split(",")]
    legend = zip(stored_years(dates), year_colours(len(dates)), year_labels(dates))
    classes(layer, {year: (QColor(*colour), label) for year, colour, label in list(legend)[::-1]})


def years_or_map(layer: Any) -> None:
    (years if "BUILTUP_YEARS" in read_header(layer.source()).metadata else builtup_map)(layer)


def labelling(layer: Any) -> None:
    document = QDomDocument()
    ends = (labelling_form.FIRST_FIELD, labelling_form.LAST_FIELD)
    point = next(layer.getFeatures(), None) if set(ends) <= set(layer.fields().names()) else None
    document.setContent(
        labelling_form.style_text(None if point is None else (int(point[ends[0]]), int(point[ends[1]])))
    )
    layer.importNamedStyle(document)


def patches(layer: Any) -> None:
    colour = QColor(*BUILTUP_COLOUR)
    fill = QgsFillSymbol.createSimple({"color": colour.name(), "outline_style": "no"})
    layer.setRenderer(QgsSingleSymbolRenderer(fill))  # a new symbol alone would not reach the legend


def ramp(layer: Any) -> None:
    """Draw the first band from its 2nd to its 98th percentile."""
    low, high = layer.dataProvider().cumulativeCut(1, 0.02, 0.98, layer.extent(), _SAMPLE_PIXELS)
    values = [low + (high - low) * index / (len(_RAMP) - 1) for index in range(len(_RAMP))]
    colours = QgsColorRampShader(low, high)
    colours.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(v, QColor(c), f"{v:.3g}") for v, c in zip(values, _RAMP)]
    )
    colours.setSourceColorRamp(colours.createColorRamp())
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(colours)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def composite(layer: Any) -> None:
    """Draw a stack in natural colour or, if it lacks those bands, in its last three reflective ones."""
    names = [layer.bandName(number).rpartition(" ")[2] for number in range(1, layer.bandCount() + 1)]
    reflective = [name for name in names if not name.startswith("thermal")]
    if len(reflective) < 3:
        return
    shown = ["red", "green", "blue"] if {"red", "green", "blue"} <= set(names) else reflective[:-4:-1]
    layer.setRenderer(QgsMultiBandColorRenderer(layer.dataProvider(), *(names.index(name) + 1 for name in shown)))
    layer.setContrastEnhancement(
        QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum,
        QgsRasterMinMaxOrigin.Limits.CumulativeCut,
    )
