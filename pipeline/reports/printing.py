"""Draws the maps and pictures of a report as PNG at 300 dpi, with their legends. It needs matplotlib."""

from __future__ import annotations

import base64
import io
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...geodata.rasters.ground import Ground, pixel_sides
from ...geodata.styles import palette
from ...geodata.styles.palette import Colour, css
from .blocks import Legend, Ramp
from .viewer import MOST_NAMES, MapView

DPI = 300
_WIDTH = 2000  # pixels, which are 17 cm
_MOST_HEIGHT = 2000
_LINE = 62  # pixels, for text of 9 points
_POINTS = 9
_GAP = 24
_WIDE_LETTERS = 0x2E80
_CHINESE_FONTS = "Microsoft YaHei", "PingFang SC", "Hiragino Sans GB", "Noto Sans CJK SC", "Noto Sans CJK JP", "SimHei"


def write_text(canvas: Any, x: float, y: float, text: str, **style: Any) -> Any:
    """Write a text on a figure or an axes. It is never read as a formula, and Chinese gets a font that has it."""
    from matplotlib import font_manager

    if any(ord(letter) >= _WIDE_LETTERS for letter in text):
        installed = {font.name for font in font_manager.fontManager.ttflist}
        style["family"] = next((name for name in _CHINESE_FONTS if name in installed), "sans-serif")
    return canvas.text(x, y, text.replace("$", r"\$"), fontsize=_POINTS, **style)


def as_png(figure: Any, **settings: Any) -> bytes:
    """Return a matplotlib figure as PNG at 300 dpi."""
    file = io.BytesIO()
    options = {"metadata": {"Software": None}, "pil_kwargs": {"compress_level": 2}}
    figure.savefig(file, format="png", dpi=DPI, facecolor="white", **options, **settings)
    return file.getvalue()


def points_for(text: str) -> float:
    """Return about how wide a text of 9 points is."""
    return sum(5.2 if ord(letter) < _WIDE_LETTERS else 9 for letter in text)


def whole_map(view: MapView, legend: Legend) -> bytes:
    """Return a map with its last image underneath, its borders, a scale bar and its legend."""
    grid = view.grid
    down, across = pixel_sides(grid, grid.rows // 2, grid.columns // 2) if Ground.of(grid) else (0, 0)
    shape = grid.rows * (down / across if across else 1), grid.columns
    zoom = min(_MOST_HEIGHT / shape[0], (_WIDTH - 2 * _GAP) / shape[1])
    height, width = (max(round(zoom * side), 1) for side in shape)
    pixels = np.where(view.valid[..., None], np.array(palette.OPEN_LAND, np.float32), 255)
    if view.images:
        pixels = 0.4 * pixels + 0.6 * view.images[-1]
    pixels = np.where(view.colours[..., 3:] > 0, view.colours[..., :3], pixels).astype(np.uint8)
    is_flipped = grid.shown.transform[5] > 0
    sheet = _Sheet(height + _GAP, legend)
    axes = sheet.picture(pixels[::-1] if is_flipped else pixels, (_WIDTH - width) // 2, _GAP, width, height)
    axes.set_xlim(0, grid.columns)
    axes.set_ylim((0, grid.rows) if is_flipped else (grid.rows, 0))
    _draw_zones(axes, view)
    if across:
        _draw_scale(axes, grid.columns * across)
    return as_png(sheet.figure)


def panels(urls: Mapping[str, str], legend: Legend, across: int) -> bytes:
    """Return pictures side by side, each with its label below it, and their legend."""
    from matplotlib.image import imread

    pictures = [imread(io.BytesIO(base64.b64decode(url.partition(",")[2])), "png") for url in urls.values()]
    rows = math.ceil(len(pictures) / across)
    room = (_WIDTH - _GAP) // across - _GAP
    tallest = min(_MOST_HEIGHT * 2 // 3, round(room * max(each.shape[0] / each.shape[1] for each in pictures)))
    step = tallest + _GAP + _LINE * any(urls)
    sheet = _Sheet(rows * step, legend)
    for index, (label, picture) in enumerate(zip(urls, pictures)):
        row, column = divmod(index, across)
        zoom = min(room / picture.shape[1], tallest / picture.shape[0])
        height, width = (max(round(zoom * side), 1) for side in picture.shape[:2])
        middle = _GAP + column * (room + _GAP) + room // 2
        top = row * step + _GAP
        sheet.picture(np.rint(picture[..., :3] * 255).astype(np.uint8), middle - width // 2, top, width, height)
        sheet.text(middle, top + height + _LINE / 2, label, "center")
    return as_png(sheet.figure)


class _Sheet:
    """A figure that is laid out in pixels from its top left corner, with a legend under the `height` of its content."""

    def __init__(self, height: int, legend: Legend) -> None:
        from matplotlib.figure import Figure

        ramp = legend if isinstance(legend, Ramp) else None
        keys = _laid_out(legend.others if isinstance(legend, Ramp) else legend)
        ramp_height = 2 * _LINE if ramp else 0
        self._height = height + ramp_height + max((y + _LINE for _, y, _, _ in keys), default=0) + 2 * _GAP
        self.figure = Figure((_WIDTH / DPI, self._height / DPI), DPI)
        top = height + _GAP
        if ramp:
            width = _WIDTH // 2
            bar = np.array([palette.ramp(256, ramp.colours)], np.uint8)
            self.picture(bar, width // 2, top, width, _LINE * 2 // 3)
            for x, label in zip(np.linspace(width / 2, width * 3 / 2, len(ramp.labels)), ramp.labels):
                self.text(x, top + 1.2 * _LINE, label, "center")
        for x, y, label, colour in keys:
            self.picture(np.array([[colour]], np.uint8), x, top + ramp_height + y + 12, 38, 38)
            self.text(x + 52, top + ramp_height + y + _LINE / 2, label, "left")

    def picture(self, pixels: np.ndarray, left: int, top: int, width: int, height: int) -> Any:
        """Draw RGB pixels without blurring them, and return the axes that frame them."""
        rows = np.arange(height) * len(pixels) // height
        columns = np.arange(width) * pixels.shape[1] // width
        opaque = np.dstack([pixels, np.full(pixels.shape[:2], 255, np.uint8)])
        bottom = self._height - top - height
        self.figure.figimage(opaque[rows].take(columns, 1), left, bottom, origin="upper", zorder=-1)
        axes = self.figure.add_axes((left / _WIDTH, bottom / self._height, width / _WIDTH, height / self._height))
        axes.patch.set_visible(False)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_visible(False)
        for side in axes.spines.values():
            side.set(linewidth=0.4, edgecolor="#999999")
        return axes

    def text(self, x: float, y: float, text: str, side: str) -> None:
        write_text(self.figure, x / _WIDTH, 1 - y / self._height, text, ha=side, va="center")


def _laid_out(legend: Mapping[str, Colour]) -> list[tuple[int, int, str, Colour]]:
    keys = []
    x = _GAP
    y = 0
    for label, colour in legend.items():
        length = round((22 + points_for(label)) * DPI / 72)
        if x + length > _WIDTH and x > _GAP:
            x = _GAP
            y += _LINE
        keys.append((x, y, label, colour))
        x += length
    return keys


def _draw_zones(axes: Any, view: MapView) -> None:
    from matplotlib.collections import LineCollection
    from matplotlib.patheffects import withStroke

    borders = view.borders()
    rings = [ring for each in borders for ring in each.rings]
    for colour, width in (("white", 1.8), (css(palette.INK), 0.6)):
        axes.add_collection(LineCollection(rings, colors=colour, linewidths=width), autolim=False)
    largest = {each.value: each.inside for each in sorted(borders, key=lambda each: each.pixels)}
    halo = [withStroke(linewidth=2, foreground="white")]
    for value, (x, y) in largest.items() if len(largest) <= MOST_NAMES else ():
        write_text(axes, x, y, view.names[value], ha="center", va="center", path_effects=halo, clip_on=True)


def _draw_scale(axes: Any, metres_across: float) -> None:
    from matplotlib.patheffects import withStroke

    power = 10 ** math.floor(math.log10(metres_across / 4))
    metres = power * next(step for step in (5, 2, 1) if step * power <= metres_across / 4)
    end = 0.03 + metres / metres_across
    style = {"transform": axes.transAxes, "path_effects": [withStroke(linewidth=4, foreground="white")]}
    axes.plot([0.03, end], [0.03, 0.03], color="black", linewidth=2, scalex=False, scaley=False, **style)
    label = f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
    write_text(axes, (0.03 + end) / 2, 0.04, label, ha="center", va="bottom", **style)
