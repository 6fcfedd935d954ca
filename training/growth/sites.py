"""The training places that can be given a past, each with all its real dates on one grid."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from builtup.core.growth.observations import observed
from builtup.core.growth.shifts import Edges, find_shifts
from scipy import ndimage

from ..corpus import Place

_SMALLEST = 70  # pixels a side
# Taizhou's surveyed change measures the result.
_LEFT_OUT = ("taizhou",)
_SEVERAL_DATES = ("pantanal_burn", "montana_mountains", "montana_flathead", "suburbs_")
_ENOUGH_TO_COPY = 150  # pixels


@dataclass(frozen=True)
class Site:
    """`dates` is dates x 6 x rows x columns of surface reflectance. `town` and `open_land` hold at every date."""

    name: str
    is_held_out: bool
    dates: np.ndarray
    shares: np.ndarray
    town: np.ndarray
    open_land: np.ndarray

    @cached_property
    def fields(self) -> np.ndarray:
        """Dry open land away from the town."""
        is_dry = ((self.dates[:, 4] > 0.6 * self.dates[:, 1]) & (self.dates[:, 3] > 0.05)).all(axis=0)
        return np.asarray(ndimage.binary_erosion(self.open_land & is_dry, iterations=2))

    @property
    def has_fields(self) -> bool:
        return bool(self.fields.sum() >= _ENOUGH_TO_COPY)

    @property
    def weight(self) -> float:
        """How often it is drawn. Real seasons are rare in the corpus, and so is town beside open land."""
        mixture = min(self.town.sum(), 2 * self.fields.sum() + 500, 12_000)
        return float((np.sqrt(mixture) + 6) * (4 if len(self.dates) > 1 else 1))


def sites_of(places: list[Place]) -> list[Site]:
    dates = defaultdict(list)
    for place in places:
        if min(place.shares.shape) >= _SMALLEST and place.group != "europe_chips":
            has_others = place.group == "cities" or place.name.startswith(_SEVERAL_DATES)
            dates[place.name.rpartition("_")[0] if has_others else place.name].append(place)
    return [_site(name, own) for name, own in dates.items() if not name.startswith(_LEFT_OUT)]


def _site(name: str, places: list[Place]) -> Site:
    rows, columns = np.min([place.shares.shape for place in places], axis=0)
    layers = [np.concatenate([place.surface(), place.shares[None]])[:, :rows, :columns] for place in places]
    shifts = find_shifts(Edges.of([observed(np.zeros((rows, columns), np.float32), each[:6])]) for each in layers)
    stack = np.stack([np.roll(each, (-down, -right), (1, 2)) for each, (down, right) in zip(layers, shifts)])
    shares = stack[:, 6]
    return Site(
        name,
        places[0].is_held_out,
        stack[:, :6],
        np.nan_to_num(shares).mean(axis=0),
        (shares >= 0.5).all(axis=0),
        (shares < 0.5).all(axis=0),
    )
