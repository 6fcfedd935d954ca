"""Reads the labelled places that the network learns from."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import ndimage

UNKNOWN = 255
# Top of atmosphere is near gain x surface + offset, from blue to SWIR2.
HAZE_GAINS = np.array([0.65, 0.70, 0.79, 0.81, 0.91, 0.84], np.float32)[:, None, None]
HAZE_OFFSETS = np.array([0.077, 0.049, 0.030, 0.023, 0.003, 0.002], np.float32)[:, None, None]

_LANDSAT_GROUPS = ("countryside", "landsat_towns", "worldcover")
# In low winter sun the teacher misses the densest blocks of these cities, which did not change between their dates.
_SHADOWED = ("paris", "bercy", "milano")
# These were stored with Sentinel-2's offset: their ponds reflect 0.11 in SWIR2.
_WITH_OFFSET = ("suburbs_Charlotte", "suburbs_Houston")
_HELD_OUT = (
    *("valencia", "aguasclaras", "saclay_e", "dsen2_bahrain", "romania", "thailand", "punjab", "alberta_farms"),
    *("sen12mscr_6", "terramesh", "porto_velho", "pantanal", "place17", "place20"),
)


class Place(NamedTuple):
    """`bands` is 6 x rows x columns of reflectance, and `shares` the built-up share from 0 to 1. NaN is unknown."""

    name: str
    group: str
    is_hazy: bool
    bands: np.ndarray
    shares: np.ndarray

    @property
    def is_soft(self) -> bool:
        """Whether it is from Landsat, which is blurrier than Sentinel-2 brought to 30 m."""
        return self.group in _LANDSAT_GROUPS

    @property
    def is_held_out(self) -> bool:
        return self.name.startswith(_HELD_OUT)

    def surface(self) -> np.ndarray:
        """Return the bands roughly as surface reflectance, with the nearest pixel's values in the gaps."""
        bands = (self.bands - HAZE_OFFSETS) / HAZE_GAINS if self.is_hazy else self.bands
        rows, columns = ndimage.distance_transform_edt(np.isnan(bands[0]), return_distances=False, return_indices=True)
        return np.asarray(bands[:, rows, columns])


def read_corpus(folder: Path) -> list[Place]:
    """Return the places of every `<group>_toa.npz` and `<group>_surface.npz` in a folder."""
    places = [place for path in sorted(folder.glob("*.npz")) for place in _read_archive(path)]
    if not places:
        raise SystemExit(f"{folder} holds no .npz file to train on")
    return [_with_shadowed_blocks(place, places) for place in places]


def _read_archive(path: Path) -> Iterator[Place]:
    group, _, level = path.stem.rpartition("_")
    if level not in ("toa", "surface"):
        raise SystemExit(f"{path.name} must end in _toa.npz or _surface.npz, for the level of its reflectance")
    with np.load(path) as archive:
        for name in archive.files:
            stored = archive[name]
            if stored.ndim not in (3, 4) or stored.shape[-3] != 7:
                raise SystemExit(f"{name} in {path.name} must be 7 x rows x columns: six bands and the built-up share")
            stored = _mosaic(stored) if stored.ndim == 4 else stored
            valid = (stored[:6] > 0).all(axis=0)
            bands = np.where(valid, stored[:6] / 1000, np.nan).astype(np.float32)
            bands -= 0.1 * name.startswith(_WITH_OFFSET)
            shares = np.where(valid & (stored[6] != UNKNOWN), stored[6] / 100, np.nan).astype(np.float32)
            if np.isfinite(shares).any():
                yield Place(name, group, level == "toa", bands, shares)


def _mosaic(chips: np.ndarray) -> np.ndarray:
    """Chips are smaller than a patch, so they are laid side by side. The seams teach that an edge is no town."""
    side = int(np.ceil(np.sqrt(len(chips))))
    laid = chips[np.random.default_rng(0).permutation(side**2) % len(chips)].reshape(side, side, *chips.shape[1:])
    return np.asarray(laid.transpose(2, 0, 3, 1, 4).reshape(7, side * chips.shape[2], side * chips.shape[3]))


def _with_shadowed_blocks(place: Place, places: list[Place]) -> Place:
    city = place.name.partition("_")[0]
    if place.group != "cities" or city not in _SHADOWED:
        return place
    dates = [other.shares for other in places if other.group == "cities" and other.name.startswith(city + "_")]
    return place._replace(shares=np.maximum.reduce(dates))
