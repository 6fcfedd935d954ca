"""Pictures and charts as PNG. They hold no words, which the page sets in the reader's own fonts.

Without matplotlib each is None, and the report keeps its tables.
"""

from __future__ import annotations

import io
from collections.abc import Mapping, Sequence
from functools import wraps
from typing import Any, Callable

import numpy as np

from ...core.spatial.windows import dilate
from ...core.support.arrays import Bools, Floats, finite
from ...core.support.cancelling import checkpoint
from ...geodata.results.raster_writer import BUILTUP_COLOUR
from .preview import COMPOSITE, SIDE, Preview

Colour = Sequence[int]
OTHER, BLANK, INK = (226, 226, 218), (255, 255, 255), (40, 44, 52)
MAP_COLOURS = {1: BUILTUP_COLOUR, 0: OTHER}


def css(colour: Colour) -> str:
    return "#{:02x}{:02x}{:02x}".format(*colour)


def ramp(count: int, stops: Sequence[Colour]) -> list[Colour]:
    places = np.linspace(0, len(stops) - 1, count)
    return [[round(float(np.interp(place, range(len(stops)), channel))) for channel in zip(*stops)] for place in places]


def _with_matplotlib(draw: Callable[..., bytes]) -> Callable[..., bytes | None]:
    @wraps(draw)
    def attempt(*arguments: Any, **named: Any) -> bytes | None:
        checkpoint()
        try:
            return draw(*arguments, **named)
        except ImportError:
            return None

    return attempt


def _png(pixels: np.ndarray) -> bytes:
    from matplotlib.image import imsave

    file = io.BytesIO()
    imsave(file, np.ascontiguousarray(pixels, np.uint8), format="png", metadata={"Software": None})
    return file.getvalue()


@_with_matplotlib
def image(preview: Preview) -> bytes:
    """Return the false-colour composite or, where the input is only a score, that in grey."""
    layers = preview.layers
    channels = [layers[role] for role in COMPOSITE] if "nir" in layers else [layers["score"]] * 3
    shown = layers["valid"] & np.isfinite(channels[0])
    return _png(np.dstack([_stretched(channel, shown) for channel in channels]))


@_with_matplotlib
def chip(channels: Sequence[Floats], outlined: Bools) -> bytes:
    """Return a small image, enlarged, with a line around some of its pixels."""
    shown, zoom = np.isfinite(channels[0]), max(2, 420 // max(outlined.shape))
    # One stretch for all three keeps the colours alike from date to date.
    high = float(np.percentile([channel[shown] for channel in channels], 99)) if shown.any() else 1
    pixels = np.dstack([np.where(shown, np.clip(channel / high, 0, 1) * 255, 255) for channel in channels])
    pixels, inside = (each.repeat(zoom, axis=0).repeat(zoom, axis=1) for each in (pixels, outlined))
    pixels[dilate(inside, 2) & ~inside] = (255, 0, 200)
    return _png(pixels)


def _stretched(values: Floats, shown: Bools) -> Floats:
    low, high = np.percentile(values[shown], [1, 99]) if shown.any() else (0, 1)
    return np.where(shown, np.clip((values - low) / ((high - low) or 1), 0, 1) * 255, 255)


@_with_matplotlib
def classes(codes: np.ndarray, colours: Mapping[int, Colour], side: int = SIDE) -> bytes:
    palette = np.full((256, 3), BLANK, np.uint8)
    palette[list(colours)] = list(colours.values())
    step = -(-max(codes.shape) // side)
    return _png(palette[codes[::step, ::step]])


def _chart(draw: Callable[[Any], None], height: float = 2.6) -> bytes:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure, file = Figure((8, height), dpi=130), io.BytesIO()
    FigureCanvasAgg(figure)
    axes = figure.subplots()
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    draw(axes)
    figure.savefig(file, format="png", bbox_inches="tight", metadata={"Software": None})
    return file.getvalue()


@_with_matplotlib
def histogram(scores: Floats, builtup: Bools, threshold: float) -> bytes:
    def draw(axes: Any) -> None:
        values = np.append(finite(scores), threshold)
        low, high = np.percentile(values, [0.5, 99.5])
        edges = np.histogram_bin_edges([min(low, threshold), max(high, threshold)], 90)
        parts = [finite(scores[builtup]), finite(scores[~builtup])]
        weights = [np.full(len(part), 100 / len(values)) for part in parts]
        axes.hist(parts, edges, weights=weights, stacked=True, color=[css(BUILTUP_COLOUR), "#b9b9ae"])
        axes.axvline(threshold, color=css(INK), linestyle="--")
        axes.yaxis.set_major_formatter("{x:g}%")

    return _chart(draw)


@_with_matplotlib
def trend(years: Sequence[float], areas: Sequence[float]) -> bytes:
    def draw(axes: Any) -> None:
        axes.plot(years, areas, "o-", color=css(BUILTUP_COLOUR), clip_on=False)
        axes.fill_between(years, areas, color=css(BUILTUP_COLOUR), alpha=0.15)
        axes.set_ylim(bottom=0)
        axes.set_xticks(sorted({round(year, 1) for year in years[:: len(years) // 12 + 1]}))
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter("{x:,g}")

    return _chart(draw)
