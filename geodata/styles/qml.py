"""Writes QGIS's style files, so that a result keeps its look in a QGIS without the plugin."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from html import escape

import numpy as np

from . import palette
from .legends import Entry
from .palette import Colour, css

MARK = "<!-- Made by Built-up Mapper -->"  # QGIS drops it when the user saves a style of their own
_NO_VALUE = -9999
# Qt 6 reads Qt 5's bold weight as extra light, and a named style needs a font family. An expression holds in both.
_ALWAYS_BOLD = (
    '<dd_properties><Option type="Map"><Option name="type" type="QString" value="collection"/>'
    '<Option name="properties" type="Map"><Option name="Bold" type="Map">'
    '<Option name="active" type="bool" value="true"/><Option name="type" type="int" value="3"/>'
    '<Option name="expression" type="QString" value="true"/></Option></Option></Option></dd_properties>'
)


def paletted(legend: Sequence[Entry]) -> str:
    """Return the style of a raster of classes."""
    entries = "".join(
        f'<paletteEntry value="{value:.10g}" color="{css(colour or palette.OPEN_LAND)}" '
        f'alpha="{255 if colour else 0}" label="{escape(label)}"/>'
        for value, colour, label in legend
    )
    return _raster('type="paletted" band="1"', f"<colorPalette>{entries}</colorPalette>")


def ramp(low: float, high: float, colours: Sequence[Colour] = palette.RAMP) -> str:
    """Return the style of a raster of measurements, whose colours run from `low` to `high`."""
    values = np.linspace(low, high if high > low else low + 1, len(colours))
    items = "".join(
        f'<item value="{value:.7g}" color="{css(colour)}" alpha="255" label="{value:.3g}"/>'
        for value, colour in zip(values, colours)
    )
    first = f"{values[0]:.7g}"
    last = f"{values[-1]:.7g}"
    precision = max(0, 1 - int(np.floor(np.log10(values[-1] - values[0]))))
    shader = (
        f'<colorrampshader colorRampType="INTERPOLATED" minimumValue="{first}" maximumValue="{last}" '
        f'labelPrecision="{precision}">{items}<rampLegendSettings useContinuousLegend="0"/></colorrampshader>'
    )
    limits = f'classificationMin="{first}" classificationMax="{last}"'
    return _raster(f'type="singlebandpseudocolor" band="1" {limits}', f"<rastershader>{shader}</rastershader>")


def colour_image(bands: Sequence[int], limits: Sequence[tuple[float, float]]) -> str:
    """Return the style that draws three bands as red, green and blue, each between its limits."""
    colours = "red", "green", "blue"
    stretches = "".join(
        f"<{name}ContrastEnhancement><minValue>{low:.7g}</minValue><maxValue>{high:.7g}</maxValue>"
        f"<algorithm>StretchToMinimumMaximum</algorithm></{name}ContrastEnhancement>"
        for name, (low, high) in zip(colours, limits)
    )
    numbers = " ".join(f'{name}Band="{number}"' for name, number in zip(colours, bands))
    return _raster(f'type="multibandcolor" {numbers}', stretches)


def filled(colour: Colour) -> str:
    """Return the style of polygons in one colour."""
    return _style(f'<renderer-v2 type="singleSymbol"><symbols>{_symbol(0, colour, None)}</symbols></renderer-v2>')


def outlines(name_field: str) -> str:
    """Return the style of zones as borders with their names."""
    # A dark line on a white one can be seen over any map.
    lines = _fill(None, palette.NO_DATA, 0.9) + _fill(None, palette.INK, 0.3)
    symbol = f'<symbol name="0" type="fill">{lines}</symbol>'
    renderer = f'<renderer-v2 type="singleSymbol"><symbols>{symbol}</symbols></renderer-v2>'
    return _style(renderer + _labels(name_field), has_labels=bool(name_field))


def outlines_by_value(field: str, colours: Mapping[float, Colour]) -> str:
    """Return the style of outlines that have a colour for each value of a field."""
    symbols = [_symbol(n, None, colour, 0.6) for n, colour in enumerate(colours.values())]
    return _by_value(field, colours, symbols)


def filled_by_value(field: str, colours: Mapping[float, Colour]) -> str:
    """Return the style of polygons that have a colour for each value of a field."""
    return _by_value(field, colours, [_symbol(n, colour, None) for n, colour in enumerate(colours.values())])


def _by_value(field: str, values: Iterable[float], symbols: Sequence[str]) -> str:
    categories = "".join(
        f'<category value="{value:g}" label="{value:g}" symbol="{n}" render="true"/>' for n, value in enumerate(values)
    )
    renderer = f"<categories>{categories}</categories><symbols>{''.join(symbols)}</symbols>"
    return _style(f'<renderer-v2 type="categorizedSymbol" attr="{field}">{renderer}</renderer-v2>')


def graduated(field: str, classes: Mapping[tuple[float, float], str], name_field: str, *, empty: str = "") -> str:
    """Return the style that shades polygons by a field, and labels them. `classes` are labels by their range.

    With a label for the `empty` ones, polygons that have no value are drawn as outlines.
    """
    shades: list[Colour | None] = [*palette.ramp(len(classes), palette.RAMP[:4])]
    if empty:
        field = f"coalesce({field}, {_NO_VALUE})"
        classes = {**classes, (_NO_VALUE, _NO_VALUE): empty}
        shades.append(None)
    ranges = "".join(
        f'<range lower="{low:.15g}" upper="{high:.15g}" label="{escape(label)}" symbol="{n}" render="true"/>'
        for n, ((low, high), label) in enumerate(classes.items())
    )
    symbols = "".join(_symbol(number, shade, palette.INK) for number, shade in enumerate(shades))
    renderer = (
        f'<renderer-v2 type="graduatedSymbol" attr="{field}"><ranges>{ranges}</ranges><symbols>{symbols}</symbols>'
    )
    return _style(f"{renderer}</renderer-v2>{_labels(name_field)}", has_labels=True)


def _labels(field: str) -> str:
    buffer = '<text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255"/>'
    font = f'fontSize="9" fontWeight="75" textColor="{_rgba(palette.INK)}"'
    text = f'<text-style fieldName="{escape(field)}" isExpression="0" {font}>{buffer}</text-style>'
    settings = f'{text}<placement placement="4"/><rendering drawLabels="1"/>{_ALWAYS_BOLD}'
    return f'<labeling type="simple"><settings>{settings}</settings></labeling>'


def _rgba(colour: Colour | None) -> str:
    return "{},{},{},255".format(*colour) if colour else "0,0,0,0"


def _symbol(number: int, fill: Colour | None, line: Colour | None, millimetres: float = 0.25) -> str:
    return f'<symbol name="{number}" type="fill">{_fill(fill, line, millimetres)}</symbol>'


def _fill(fill: Colour | None, line: Colour | None, millimetres: float) -> str:
    settings = {
        "color": _rgba(fill),
        "style": "solid" if fill else "no",
        "outline_color": _rgba(line),
        "outline_style": "solid" if line else "no",
        "outline_width": millimetres,
    }
    options = "".join(f'<Option type="QString" name="{name}" value="{value}"/>' for name, value in settings.items())
    return f'<layer class="SimpleFill"><Option type="Map">{options}</Option></layer>'


def _raster(attributes: str, content: str) -> str:
    return _style(f'<pipe><rasterrenderer opacity="1" alphaBand="-1" {attributes}>{content}</rasterrenderer></pipe>')


def _style(content: str, *, has_labels: bool = False) -> str:
    root = f'<qgis version="3.22" styleCategories="Symbology|Labeling" labelsEnabled="{int(has_labels)}">'
    return f"<!DOCTYPE qgis>\n{MARK}\n{root}\n{content}\n</qgis>\n"
