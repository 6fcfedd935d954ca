"""Polygons in which the user sets the class or the year by hand."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.support.arrays import Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.grid import Grid, Window
from ..rasters.shapes import NONE
from ..results.years import EARLIEST, LATEST
from .features import Features, Vector, class_key, load
from .placement import Placement

_VALUE_FIELD = re.compile(r"value|year|class|built_?up", re.IGNORECASE)


@dataclass(frozen=True)
class Corrections:
    """Polygons that override the class or the year in a result.

    Each feature's value is 0 for never built-up, 1 for built-up throughout, or the year in which it was built.
    """

    features: Features
    values: Sequence[float]

    @classmethod
    def of(cls, vector: Vector, field: str | None) -> Corrections:
        """Read corrections from a layer. Without `field`, the value field is found by its name."""
        features = load(vector)
        if not features.features:  # an empty GeoJSON has no fields either
            return cls(features, [])
        likely = [name for name in features.fields if _VALUE_FIELD.fullmatch(name.strip())]
        if not field and len(likely) != 1:
            raise BuiltupError(
                tr(
                    "Set VALUE_FIELD to the field of {name} that holds 0, 1 or a year; it has: {names}.",
                    name=features.name,
                    names=", ".join(features.fields),
                )
            )
        read_values = [_value(cell, features) for cell in features.column(field or likely[0])]
        return cls(features, read_values)

    def on(self, grid: Grid, years: Sequence[float], log: Log) -> PlacedCorrections:
        """Place the corrections on the grid of a result that has these `years`.

        A correction's year is rounded up to the next of the `years`.
        """
        numbers = [(int(np.searchsorted(years, value)) + 1) % (len(years) + 1) if value else 0 for value in self.values]
        placement = Placement(self.features, grid, numbers)
        if not placement.placed:
            raise placement.nothing_placed()
        if skipped := placement.outside + placement.unusable:
            log.warn(
                tr(
                    "Corrections that lie off the map, or have no polygon, are skipped: {count}. Check the layer.",
                    count=skipped,
                )
            )
        return PlacedCorrections(placement)


@dataclass(frozen=True)
class PlacedCorrections:
    """Corrections on a pixel grid, ready to be read one window at a time."""

    placement: Placement

    def numbers(self, window: Window) -> Integers:
        """Return the number, from 1, of each pixel's first built-up year; 0 for never, and `NONE` outside the polygons.

        Where polygons overlap, the last one is used.
        """
        numbers = self.placement.burn(window).copy()
        points = self.placement.points_in(window)
        rows = self.placement.point_rows[points]
        columns = self.placement.point_columns[points]
        numbers[rows - window.top, columns - window.left] = self.placement.point_values[points]
        return numbers


def _value(cell: object, features: Features) -> float:
    key = class_key(cell)
    value = float(key) if re.fullmatch(r"\d+(\.\d+)?", key) else NONE
    if value not in (0, 1) and not EARLIEST <= value <= LATEST:
        raise BuiltupError(
            tr(
                "A correction in {name} has the value '{value}'; "
                "use 0 for open land, 1 for built-up, or the year of building.",
                name=features.name,
                value=key,
            )
        )
    return value
