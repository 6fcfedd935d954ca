"""Gives a real place a past, by putting other land where its town did not stand yet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from builtup.core.growth.model import NEW, OLD, OPEN
from scipy import ndimage, spatial

from ..augmenting import Random
from .sites import Site

SIDE = 96
UNKNOWN = -1
_TRIES = 24


@dataclass(frozen=True)
class Land:
    """`dates` is real dates x 6 x rows x columns, and `shares` the built-up share."""

    dates: np.ndarray
    shares: np.ndarray
    town: np.ndarray
    open_land: np.ndarray

    @classmethod
    def at(cls, site: Site, rows: np.ndarray, columns: np.ndarray, dates: int) -> Land:
        chosen = site.dates[np.arange(dates) % len(site.dates)][:, :, rows, columns]
        return cls(chosen, *(layer[rows, columns] for layer in (site.shares, site.town, site.open_land)))

    def mixed(self, other: Land, part: np.ndarray) -> Land:
        """Return this land with a `part` of each pixel taken from the other."""
        is_other = part > 0.5
        return Land(
            self.dates + part * (other.dates - self.dates),
            self.shares + part * (other.shares - self.shares),
            np.where(is_other, other.town, self.town),
            np.where(is_other, other.open_land, self.open_land),
        )


@dataclass(frozen=True)
class Past:
    """Each pixel shows `then` before its `year`, and `now` from it on. The year 0 is no change.

    Town that is rebuilt may lie bare from the year `cleared` until then.
    """

    then: Land
    now: Land
    year: np.ndarray
    cleared: np.ndarray

    def labels(self) -> np.ndarray:
        has_changed = self.year > 0
        was_town = np.where(has_changed, self.then.town, self.now.town)
        was_open = np.where(has_changed, self.then.open_land, self.now.open_land)
        kinds = [self.now.open_land & was_open, self.now.town & was_town, self.now.town & was_open]
        return np.select(kinds, [OPEN, OLD, NEW], UNKNOWN).astype(np.int8)


def make_past(site: Site, elsewhere: Site, years: int, random: Random) -> Past:
    """Districts are built, at once or plot by plot; fields change; and blocks are rebuilt, some after years.

    Some open land comes from `elsewhere`.
    """
    now = Land.at(site, *_crop(site, random), len(site.dates))
    districts, centres = _districts(random)
    count = len(centres)
    has_town = np.bincount(districts[now.town], minlength=count) > 0
    is_new = has_town & _latest(centres, has_town, random)
    is_swapped = ~has_town & (random.random(count) < random.uniform(-0.3, 0.35))
    is_rebuilt = has_town & ~is_new & (random.random(count) < random.uniform(-0.15, 0.15))

    source = site if site.has_fields and random.random() < 0.85 else elsewhere
    pool = source.open_land if random.random() < 0.15 else source.fields  # with water, and the edges of the town
    fields = _copied(source, pool, districts, len(site.dates), random)
    # Half of the past is whole districts. In the rest only roofs and roads go, and the land between them stays.
    part = is_new[districts].astype(np.float32)
    if random.random() < 0.4:
        part *= np.where(now.town, 1, np.clip(2 * now.shares, 0, 1))
    then = now.mixed(fields, np.maximum(part, is_swapped[districts]))
    if is_rebuilt.any():
        others = _copied(site, site.town, districts, len(site.dates), random)
        then = then.mixed(others, (is_rebuilt[districts] & now.town).astype(np.float32))
    year = random.integers(1, years, count) * (is_new | is_swapped | is_rebuilt)
    cleared = random.integers(1, np.maximum(year, 2)) * (is_rebuilt & (year > 1) & (random.random(count) < 0.7))
    fills_up = is_new & (random.random(count) < random.uniform(-1, 1))
    return Past(
        then,
        now,
        np.where(fills_up[districts], _plot_years(years, random), year[districts]),
        cleared[districts] * now.town,
    )


def _plot_years(years: int, random: Random) -> np.ndarray:
    """Return a year for each plot of two to four pixels."""
    plots = np.arange(SIDE) // random.integers(2, 5)
    return np.asarray(random.integers(1, years, (SIDE, SIDE))[np.ix_(plots, plots)])


def _crop(site: Site, random: Random) -> tuple[np.ndarray, np.ndarray]:
    """Return the rows and columns of a crop, turned any way and most often around some town."""
    towns = np.argwhere(site.town)
    centre = random.choice(towns) if len(towns) and random.random() < 0.8 else random.integers(site.town.shape)
    axes = []
    for middle, length in zip(centre, site.town.shape):
        first = np.clip(middle - random.integers(SIDE), 0, max(length - SIDE, 0))
        places = np.pad(np.arange(length), (0, SIDE), "symmetric")[first : first + SIDE]
        axes.append(places[:: random.choice([-1, 1])])
    rows, columns = np.meshgrid(*axes, indexing=random.choice(["ij", "xy"]))
    return rows, columns


def _districts(random: Random) -> tuple[np.ndarray, np.ndarray]:
    across = np.exp(random.uniform(np.log(3.5), np.log(26)))
    centres = random.random((max(int((SIDE / across) ** 2), 4), 2)) * SIDE
    pixels = np.indices((SIDE, SIDE)).reshape(2, -1).T
    return spatial.cKDTree(centres).query(pixels, p=random.choice([1, 2, np.inf]))[1].reshape(SIDE, SIDE), centres


def _latest(centres: np.ndarray, has_town: np.ndarray, random: Random) -> np.ndarray:
    """Return the districts that are new: none, a few or all, and either scattered or at the edge of the town."""
    share = random.choice([0, random.uniform(0, 0.2), random.uniform(0.1, 1.05)], p=[0.25, 0.25, 0.5])
    if not share or not has_town.any():
        return np.zeros(len(centres), bool)
    age = np.hypot(*(centres - random.uniform(-20, SIDE + 20, 2)).T)
    age *= random.lognormal(0, random.uniform(0.1, 1), len(age))
    return np.asarray(age >= np.quantile(age[has_town], max(1 - share, 0)))


def _copied(site: Site, pool: np.ndarray, districts: np.ndarray, dates: int, random: Random) -> Land:
    """Return land in which every district is a piece of the `pool`, as whole as some tries can find."""
    count = districts.max() + 1
    pixels = np.indices(districts.shape)
    sizes = np.maximum(np.bincount(districts.ravel(), minlength=count), 1)
    middles = np.stack([np.bincount(districts.ravel(), axis.ravel(), count) // sizes for axis in pixels]).astype(int)
    moves = random.choice(np.argwhere(pool), (_TRIES, count)).transpose(0, 2, 1) - middles

    def places(move: np.ndarray) -> tuple[np.ndarray, ...]:
        return tuple(np.clip(axis, 0, side - 1) for axis, side in zip(pixels + move[:, districts], pool.shape))

    fits = [np.bincount(districts.ravel(), pool[places(move)].ravel(), count) for move in moves]
    best = places(moves[np.argmax(fits, axis=0), :, np.arange(count)].T)
    nearest = ndimage.distance_transform_edt(~pool, return_distances=False, return_indices=True)
    return Land.at(site, nearest[0][best], nearest[1][best], dates)
