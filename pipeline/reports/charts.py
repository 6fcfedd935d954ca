"""Charts at the width of a printed page. Without matplotlib each is None.

matplotlib draws the data and the numbers. In the SVG, the words are set around them as text, in the reader's own fonts.
"""

from __future__ import annotations

import io
import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.support.arrays import Bools, Floats, finite
from ...core.support.cancelling import checkpoint
from ...core.support.messages import grouped
from ...geodata.styles import palette
from ...geodata.styles.palette import Colour, css
from . import printing

_WIDE = 480  # points, which are 17 cm
_HALF = 250  # points
_LINE = 15  # points


class Axes(NamedTuple):
    """The names of the axes."""

    x: str = ""
    y: str = ""


class Chart(NamedTuple):
    """A chart as `svg`, and a function that draws it as PNG. One that `is_half` is half as wide as the page."""

    svg: str
    png: Callable[[], bytes]
    is_half: bool


class Line(NamedTuple):
    """The points of one line in a chart."""

    x: Sequence[float]
    y: Sequence[float]
    colour: Colour


def lines(series: Mapping[str, Line], names: Axes, *, half: bool = False) -> Chart | None:
    """Return a line for each series, from 0 up. Several get a legend."""

    def draw(axes: Any) -> None:
        for x, y, colour in series.values():
            axes.plot(x, y, "o-", color=css(colour), markersize=4 if len(x) < 13 else 0, clip_on=False)
        axes.set_ylim(bottom=0)
        ticks = sorted({each for line in series.values() for each in line.x})
        if not half and len(ticks) < 13 and min(np.diff(ticks), default=0) >= np.ptp(ticks) / 16:
            axes.set_xticks(ticks)
        elif not half:
            axes.xaxis.get_major_locator().set_params(integer=True)
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter(lambda tick, _: grouped(tick, ",g"))

    return _chart(draw, names, {name: line.colour for name, line in series.items() if len(series) > 1}, half=half)


def stacked_bars(
    ticks: Sequence[str], series: Mapping[str, tuple[Sequence[float], Colour]], names: Axes
) -> Chart | None:
    """Return a bar for each tick, with the series stacked in it."""

    def draw(axes: Any) -> None:
        bottom = np.zeros(len(ticks))
        step = len(ticks) // 8 + 1
        for values, colour in series.values():
            axes.bar(range(len(ticks)), values, 0.6, bottom, color=css(colour))
            bottom += values
        axes.set_xticks(range(0, len(ticks), step))
        axes.set_xticklabels(ticks[::step])
        axes.set_xlim(-1, len(ticks))
        axes.yaxis.set_major_formatter(lambda tick, _: grouped(tick, ",g"))

    return _chart(draw, names, {name: colour for name, (_, colour) in series.items()})


def rose(amounts: Sequence[float], name: str) -> Chart | None:
    """Return a rose of sectors that run clockwise from north. A sector's area is in proportion to its amount."""

    def draw(axes: Any) -> None:
        width = 2 * np.pi / len(amounts)
        most = max(amounts) or 1
        axes.bar(
            np.arange(len(amounts)) * width, np.sqrt(amounts), width, color=css(palette.EXTENSION), edgecolor="white"
        )
        axes.set_theta_zero_location("N")
        axes.set_theta_direction(-1)
        axes.set_thetagrids([0, 90, 180, 270], "NESW")
        rings = [float(f"{most * share:.1g}") for share in (0.25, 0.9)]
        axes.set_rgrids(np.sqrt(rings), [grouped(ring, ",g") for ring in rings], 45)

    return _chart(draw, Axes(name), half=True, is_polar=True)


def scatter(x: Floats, y: Floats, names: Axes) -> Chart | None:
    """Return the points with their line of least squares."""

    def draw(axes: Any) -> None:
        axes.plot(x, y, ".", color=css(palette.INFILL), markersize=2, alpha=0.25, rasterized=True)
        if np.ptp(x):
            ends = np.percentile(x, [0.5, 99.5])
            axes.plot(ends, np.polyval(np.polyfit(x.astype(float), y.astype(float), 1), ends), color=css(palette.INK))

    return _chart(draw, names, half=True)


def against_equality(points: Mapping[str, tuple[float, float]], names: Axes, *, with_labels: bool) -> Chart | None:
    """Return points beside the line on which both values are equal. Their labels must be plain numbers."""

    def draw(axes: Any) -> None:
        x, y = np.array(list(points.values())).T
        axes.plot(x, y, "o", color=css(palette.EXTENSION), markersize=5 if with_labels else 3, alpha=0.8)
        axes.update_datalim([(0, 0), (x.max(), x.max())])
        axes.autoscale_view()
        ends = axes.get_xlim()
        axes.plot(ends, ends, color=css(palette.INK), linewidth=1, scalex=False, scaley=False)
        for label, place in points.items() if with_labels else ():
            axes.annotate(label, place, xytext=(4, 2), textcoords="offset points", fontsize=7)

    return _chart(draw, names)


def histogram(scores: Floats, builtup: Bools, threshold: float, names: Axes) -> Chart | None:
    """Return a histogram of the scores in percent of pixels, coloured by class, with a line at the threshold."""

    def draw(axes: Any) -> None:
        values = np.append(finite(scores), threshold)
        low, high = np.percentile(values, [0.5, 99.5])
        edges = np.histogram_bin_edges([min(low, threshold), max(high, threshold)], 90)
        parts = [finite(scores[builtup]), finite(scores[~builtup])]
        weights = [np.full(len(part), 100 / len(values)) for part in parts]
        colours = [css(palette.BUILTUP), "#b9b9ae"]
        axes.hist(parts, edges, weights=weights, stacked=True, histtype="stepfilled", color=colours)
        axes.axvline(threshold, color=css(palette.INK), linestyle="--")

    return _chart(draw, names)


def _chart(
    draw: Callable[[Any], None],
    names: Axes,
    legend: Mapping[str, Colour] | None = None,
    *,
    half: bool = False,
    is_polar: bool = False,
) -> Chart | None:
    checkpoint()
    try:
        from matplotlib.figure import Figure
    except ImportError:
        return None
    width = _HALF if half else _WIDE
    height = 185
    figure = Figure(((width - _LINE) / 72, height / 72))
    file = io.StringIO()
    left = 0.1 if is_polar else 42 / width
    place = (left, 0.11, 0.8, 0.78) if is_polar else (left, 0.1, 1 - left - 16 / width, 0.86)
    axes = figure.add_axes(place, polar=is_polar)
    for side in () if is_polar else ("top", "right"):
        axes.spines[side].set_visible(False)
    draw(axes)
    axes.tick_params(labelsize=8)
    figure.savefig(file, format="svg", dpi=300, metadata={"Date": None, "Creator": None})
    drawing = re.sub(r"^.*?<svg[^>]*>", "", file.getvalue(), count=1, flags=re.DOTALL).replace("</svg>", "")
    places, top = _legend(legend or {}, width)
    keys = "".join(
        f'<rect x="{x}" y="{y - 11}" width="9" height="9" fill="{css(colour)}"/>'
        f'<text x="{x + 12}" y="{y - 3}">{escape(name)}</text>'
        for x, y, name, colour in places
    )
    bottom = top + height + _LINE
    middle = top + height / 2
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" font-family="sans-serif" '
        f'font-size="9" width="{width}pt" height="{bottom}pt" viewBox="0 0 {width} {bottom}">'
        f'<rect width="100%" height="100%" fill="white"/><g transform="translate({_LINE} {top})">{drawing}</g>{keys}'
        f'<text x="{width / 2 + _LINE}" y="{top + height + 10}" text-anchor="middle">{escape(names.x)}</text>'
        f'<text transform="translate(10 {middle}) rotate(-90)" text-anchor="middle">{escape(names.y)}</text></svg>'
    )

    def png() -> bytes:
        from matplotlib.patches import Rectangle
        from matplotlib.transforms import Bbox

        # The words lie outside the figure, in the same places as in the SVG.
        inner = width - _LINE
        printing.write_text(figure, (width / 2) / inner, -10 / height, names.x, ha="center")
        printing.write_text(figure, -9 / inner, 0.5, names.y, ha="center", va="center", rotation=90)
        for x, y, name, colour in places:
            corner = (x - _LINE) / inner, 1 + (top - y + 2) / height
            swatch = Rectangle(corner, 9 / inner, 9 / height, color=css(colour), clip_on=False)
            figure.add_artist(swatch)
            printing.write_text(figure, corner[0] + 12 / inner, corner[1] + 1 / height, name)
        return printing.as_png(figure, bbox_inches=Bbox(np.array([[-_LINE, -_LINE], [inner, height + top]]) / 72))

    return Chart(svg, png, half)


def _legend(colours: Mapping[str, Colour], width: float) -> tuple[list[tuple[float, int, str, Colour]], int]:
    """Return the place of each key of the legend, in rows, and its height."""
    keys = []
    x = 40.0
    y = _LINE if colours else 0
    for name, colour in colours.items():
        length = 22 + printing.points_for(name)
        if x + length > width:
            x = 40
            y += _LINE
        keys.append((x, y, name, colour))
        x += length
    return keys, y
