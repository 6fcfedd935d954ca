"""The zones that growth is measured in, with their names and populations."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.rasters.grid import Grid
from ...geodata.vectors.features import Features, load
from ...geodata.vectors.placement import Placement
from .series import Growing, Series

WHOLE = 0  # the number of the whole area; the zones follow it


@dataclass(frozen=True)
class Zones:
    """`names` and `populations` start with those of the whole area. Each zone has a population for each year."""

    features: Features | None
    names: list[str]
    populations: list[list[float | None]]

    @classmethod
    def of(cls, settings: Growing, series: Series) -> Zones:
        whole = series.populations(settings.populations)
        if settings.zones is None:
            if settings.population_fields:
                raise BuiltupError(tr("Population fields are given without the zones that hold them; set ZONES."))
            return cls(None, [tr("Whole area")], [whole])
        zones = load(settings.zones)
        labels = zones.column(settings.zone_field) if settings.zone_field else [None] * len(zones.features)
        names = [str(number if label is None else label) for number, label in enumerate(labels, 1)]
        populations = series.zone_populations(zones, settings.population_fields)
        return cls(zones, [tr("Whole area"), *names], [whole, *populations])

    def on(self, grid: Grid) -> Placement | None:
        """Return the zones on a grid, with their numbers as values. Raise an error if all of them miss it."""
        if self.features is None:
            return None
        placement = Placement(self.features, grid, range(1, len(self.names)))
        if not placement.placed:
            raise placement.nothing_placed()
        return placement
