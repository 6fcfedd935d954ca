"""The zones that growth is measured in, with their names and populations."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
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
    def of(cls, settings: Growing, series: Series, *, log: Log | None = None) -> Zones:
        whole = series.populations(settings.populations, log)
        if settings.zones is None:
            if settings.population_fields:
                raise BuiltupError(tr("Population fields are given without the zones that hold them; set ZONES."))
            return cls(None, [tr("Whole area")], [whole])
        zones = _with_shapes(load(settings.zones), log or Log())
        labels = zones.column(settings.zone_field) if settings.zone_field else [None] * len(zones.features)
        names = [str("" if label is None else label).strip() or str(number) for number, label in enumerate(labels, 1)]
        populations = series.zone_populations(zones, settings.population_fields, log)
        return cls(zones, [tr("Whole area"), *names], [whole, *populations])

    def on(self, grid: Grid) -> Placement | None:
        """Return the zones on a grid, with their numbers as values. Raise an error if all of them miss it."""
        if self.features is None:
            return None
        placement = Placement(self.features, grid, range(1, len(self.names)))
        if not placement.placed:
            raise placement.nothing_placed()
        return placement


def _with_shapes(zones: Features, log: Log) -> Features:
    """A table may have a row of totals or of units, which is no zone."""
    for doubt in zones.doubts:
        log.warn(doubt)
    kept = [feature for feature in zones.features if feature.wkb]
    if 0 < len(kept) < len(zones.features):
        count = len(zones.features) - len(kept)
        log.warn(tr("Rows of {name} that have no polygon are left out: {count}.", name=zones.name, count=count))
    return replace(zones, features=kept or zones.features)
