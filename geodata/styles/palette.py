"""The colours of all results. Those of one legend differ in lightness, for grey print and the colour-blind."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

Colour = Sequence[int]

OPEN_LAND = (236, 236, 228)
NO_DATA = (255, 255, 255)
INK = (40, 44, 52)
BUILTUP = (215, 48, 39)
BARE = (191, 140, 70)
DOUBT = (0, 140, 140)
SPARSE = (253, 174, 97)
DENSE = (165, 0, 38)
BUILT_BEFORE = (48, 48, 62)
LOST = (165, 220, 130)  # not blue, which would be read as water
INFILL = (125, 45, 135)
EXTENSION = (225, 100, 45)
LEAPFROG = (250, 200, 50)
INCLUSION = (40, 115, 200)
OUTSIDE = (95, 190, 170)
WATER = (190, 215, 235)
RAMP = (255, 240, 190), (250, 170, 70), (220, 80, 60), (130, 35, 110), (45, 20, 75)  # from little to much
HEAT = RAMP[::-1]  # hot land glows, as in a thermal camera
_NEW_LAND = (130, 45, 135), (220, 85, 65), (250, 165, 30)


def css(colour: Colour) -> str:
    """Return a colour as "#rrggbb"."""
    return "#{:02x}{:02x}{:02x}".format(*colour)


def ramp(count: int, stops: Sequence[Colour] = RAMP) -> list[Colour]:
    """Return colours that run evenly through the `stops`."""
    places = np.linspace(0, len(stops) - 1, count)
    return [[round(float(np.interp(place, range(len(stops)), channel))) for channel in zip(*stops)] for place in places]


def year_colours(count: int) -> list[Colour]:
    """Return a colour for each year: the first is nearly black, and later ones are lighter, from purple to amber."""
    return [BUILT_BEFORE, *ramp(count - 1, _NEW_LAND[count <= 3 :])]
