"""A map in a report that can be zoomed and moved, with a scale, borders, images underneath and a slider of years."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from html import escape

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.ground import Ground, pixel_sides
from ...geodata.styles import palette
from ...geodata.styles.palette import css
from ...geodata.vectors.placement import Border, Placement
from . import pictures
from .blocks import Legend, Ramp

SIDE = 1600  # the most pixels across the map
MOST_NAMES = 60
_MOST_CORNERS = 200_000


@dataclass(frozen=True)
class Years:
    """The data behind the slider of years.

    `built` and `lost` hold the numbers of the `years`, from 1, and 0 for never.
    """

    years: Sequence[float]
    built: np.ndarray
    lost: np.ndarray


@dataclass(frozen=True)
class MapView:
    """The layers of a zoomable map in a report.

    The arrays hold every `step`th pixel of the `grid`. `colours` is rows x columns x RGBA. `images` are RGB pictures of
    the first and the last year. `names` are those of the `zones`, by their value.
    """

    grid: Grid
    step: int
    colours: np.ndarray
    valid: Bools
    zones: Placement | None = None
    names: Sequence[str] = ()
    images: Sequence[np.ndarray] = ()
    series: Years | None = field(default=None)

    def html(self, legend: Legend) -> str | None:
        """Return the map with its legend, or None if matplotlib is missing."""
        land = pictures.png(pictures.coloured(self.valid, {1: palette.OPEN_LAND}))
        if land is None:
            return None
        grid = self.grid
        down, across = pixel_sides(grid, grid.rows // 2, grid.columns // 2) if Ground.of(grid) else (0, 0)
        stretch = down / across if across else 1
        width = grid.columns
        height = grid.rows * stretch
        # A grid whose rows run from south to north is turned over.
        flip = (
            f"translate(0 {height:g}) scale(1 {-stretch:g})" if grid.shown.transform[5] > 0 else f"scale(1 {stretch:g})"
        )
        images = "".join(self._image(pictures.jpeg(each), "") for each in self.images)
        layers = f'{self._image(land, "classes-below")}<g class="images">{images}</g>'
        layers += self._image(pictures.png(self.colours), "classes")
        borders, names = self._zones(stretch, height if grid.shown.transform[5] > 0 else None)
        hint = escape(tr("Drag to move, and double-click to zoom."))
        buttons = "".join(f'<button value="{by}">{sign}</button>' for by, sign in ((2, "+"), (0.5, "\u2212")))
        return (
            f'<div class="map" data-metres="{across:g}">'
            f'<div class="frame" style="--shape: {width / height:.3f}" title="{hint}">'
            f'<svg viewBox="0 0 {width} {height:g}" role="img"><g transform="{flip}">{layers}{borders}</g>'
            f'<g class="names" font-size="{width / 60:g}">{names}</g></svg><div class="zoom">{buttons}</div>'
            + ('<div class="scale"></div>' if across else "")
            + f"</div>{self._controls()}{legend_html(legend)}</div>"
        )

    def _image(self, url: str | None, kind: str) -> str:
        height, width = (self.step * side for side in self.valid.shape)
        return f'<image class="{kind}" width="{width}" height="{height}" preserveAspectRatio="none" href="{url}"/>'

    def borders(self) -> list[Border]:
        """Return the outlines of the zones, with few enough corners to draw."""
        tolerance = self.step / 4
        while self.zones and tolerance <= max(self.grid.window.shape):
            found = self.zones.outlines(tolerance)
            if sum(len(ring) for each in found for ring in each.rings) <= _MOST_CORNERS:
                return found
            tolerance *= 2
        return []

    def _zones(self, stretch: float, flipped_at: float | None) -> tuple[str, str]:
        if not (found := self.borders()):
            return "", ""
        path = "".join(
            "M" + " ".join(f"{x:.1f} {y:.1f}" for x, y in ring.tolist()) for each in found for ring in each.rings
        )
        lines = ("white", 3), (css(palette.INK), 1)
        borders = "".join(f'<path d="{path}" stroke="{colour}" stroke-width="{width}"/>' for colour, width in lines)
        largest = {each.value: each.inside for each in sorted(found, key=lambda each: each.pixels)}
        names = "".join(
            f'<text x="{x:.1f}" y="{y * stretch if flipped_at is None else flipped_at - y * stretch:.1f}">'
            f"{escape(self.names[value])}</text>"
            for value, (x, y) in largest.items()
        )
        return borders, names if len(largest) <= MOST_NAMES else ""

    def _controls(self) -> str:
        shown = {"classes": tr("Map"), "images": tr("Images")} if self.images else {}
        boxes = "".join(
            f'<label><input type="checkbox" value="{kind}" checked> {escape(name)}</label>'
            for kind, name in shown.items()
        )
        if not self.series:
            return f'<div class="controls">{boxes}</div>'
        years = self.series.years
        built = self.series.built
        lost = self.series.lost
        series = {
            "years": [f"{year:g}" for year in years],
            "colours": [palette.LOST, *palette.year_colours(len(years))],
        }
        numbers = pictures.png(np.dstack([built * self.valid, lost * self.valid, 0 * built]))
        slider = (
            f'<input type="range" min="1" max="{len(years)}" value="{len(years)}" aria-label="{escape(tr("Year"))}" '
            f'data-series="{escape(json.dumps(series))}" data-numbers="{numbers}">'
        )
        return f'<div class="controls"><b><output>{years[-1]:g}</output></b>{slider}{boxes}</div>'


def legend_html(legend: Legend) -> str:
    """Return a legend as HTML: coloured squares with labels, or a bar of colours."""
    if isinstance(legend, Ramp):
        labels = "".join(f"<span>{escape(label)}</span>" for label in legend.labels)
        colours = ", ".join(map(css, legend.colours))
        bar = f'<div class="ramp"><i style="background: linear-gradient(to right, {colours})"></i>{labels}</div>'
        return bar + legend_html(legend.others)
    keys = (
        f'<span><i style="background: {css(colour)}"></i>{escape(label)}</span> ' for label, colour in legend.items()
    )
    return f'<p class="legend">{"".join(keys)}</p>' if legend else ""
