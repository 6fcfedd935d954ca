"""Counts how much of an image could be used."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.errors import NothingToMap, all_no_data
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.imagery.reader import Tile
from ...geodata.vectors.placement import Placement

_MUCH_CLOUD = 0.3
_NEGLIGIBLE = 0.005


def count(mask: Bools | None, inside: Bools | None) -> int:
    """Return how many pixels of `mask` are true, counting only those `inside` if that is given. No mask counts 0."""
    return 0 if mask is None else int(np.count_nonzero(mask if inside is None else mask & inside))


@dataclass
class Coverage:
    """Counts the pixels that are valid, that are cloudy, and that lie in the area of interest."""

    valid: int = 0
    cloudy: int = 0
    in_area: int = 0

    @classmethod
    def of(cls, tile: Tile, inside: Bools | None = None) -> Coverage:
        return cls(count(tile.valid, inside), count(tile.cloudy, inside), count(inside, None))

    def add(self, other: Coverage) -> None:
        self.valid += other.valid
        self.cloudy += other.cloudy
        self.in_area += other.in_area

    def require_some(self) -> None:
        """Raise `NothingToMap` if no pixel is valid."""
        if self.valid:
            return
        if self.cloudy:
            raise NothingToMap(
                tr("There is nothing to map, as every pixel is cloud; use another date, or turn off MASK_CLOUDS.")
            )
        raise all_no_data()

    def tell(self, log: Log, area: Placement | None = None) -> None:
        """Log how much cloud there was and how much of the area is missing. Raise an error if no pixel is valid."""
        self.require_some()
        missing = 1 - area.share_on_grid * (self.valid + self.cloudy) / self.in_area if area else 0
        if area and missing > _NEGLIGIBLE:
            log.warn(
                tr(
                    "{share:.1%} of {name} lies off the image or on its no-data pixels, and is not in the result; "
                    "combine neighbouring scenes to cover it.",
                    share=missing,
                    name=area.name,
                )
            )
        if self.cloudy:
            share = self.cloudy / (self.cloudy + self.valid)
            (log.warn if share > _MUCH_CLOUD else log.note)(
                tr(
                    "Cloud and shadow hide {share:.1%} of the image, which is left out as no data. Add a clearer "
                    "date if you can.",
                    share=share,
                )
            )
