"""A study while it is being made: what its steps read, and what they have found so far."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ...geodata.vectors.corrections import Corrections
from ..engine.tiles import Runner
from ..growth.figures import GrowthResult
from ..growth.measure import Measurement
from ..growth.zones import WHOLE
from ..reports.page import Page
from .folder import CityFolder
from .host import Host
from .images import Images
from .settings import Settings


class Plan(NamedTuple):
    """What a study is made from.

    Steps write only into the `draft`. From the `folder` they read the labelled points and the cache. `command` repeats
    the run.
    """

    settings: Settings
    images: Images
    corrections: Corrections | None
    folder: CityFolder
    draft: CityFolder
    command: str
    runner: Runner
    host: Host


@dataclass
class Figures:
    """The figures that the steps after the first add to a study. None means that there is none."""

    estimated_new_ha: float | None = None
    estimated_new_ha_ci: float | None = None
    agreement_f1: float | None = None
    extent_ha: float | None = None
    heat_island_k: float | None = None


@dataclass
class Study:
    """A study whose land is mapped. Each later step adds its files, its `figures` and a section of the `page`."""

    plan: Plan
    growth: GrowthResult
    measured: Measurement
    page: Page
    figures: Figures = field(default_factory=Figures)
    form_figures: dict[str, float | None] = field(default_factory=dict)  # only for the record

    @property
    def years(self) -> list[float]:
        """The years that are reported, from the earliest on."""
        return [row.year for row in self.measured.rows[WHOLE]]

    @property
    def main_map(self) -> str:
        """The raster of years, or the map of the only year, in the draft. All later steps read it."""
        return self.growth.output
