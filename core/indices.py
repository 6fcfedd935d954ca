"""Spectral indices. They take floating-point bands that are positive: see `imagery.floored`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Bands, Floats, weighted_sum
from .imagery import REFLECTIVE, floored
from .options import not_a_choice
from .tasseled_cap import Coefficients


def normalised_difference(a: Floats, b: Floats) -> Floats:
    difference = a - b
    difference /= a + b
    return difference


def ndvi(bands: Bands) -> Floats:
    return normalised_difference(bands["nir"], bands["red"])


def ndbi(bands: Bands) -> Floats:
    return normalised_difference(bands["swir1"], bands["nir"])


def mndwi(bands: Bands, swir: str = "swir1") -> Floats:
    return normalised_difference(bands["green"], bands[swir])


def savi(bands: Bands, soil: float = 0.5) -> Floats:
    """Return the soil-adjusted vegetation index. `soil` is Huete's L, in the units of the bands."""
    index, total = bands["nir"] - bands["red"], bands["nir"] + bands["red"]
    total += soil
    index *= 1 + soil
    index /= total
    return index


def bai(bands: Bands) -> Floats:
    """Return the bare land index."""
    return normalised_difference(bands["swir1"], bands["blue"] + bands["green"]) - savi(bands) - mndwi(bands)


def ibi(bands: Bands) -> Floats:
    """Return Xu's index-based built-up index. It is unbounded, and NaN where its denominator is zero."""
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        index = normalised_difference(ndbi(bands), (savi(bands) + mndwi(bands)) / 2)
    return np.where(np.isfinite(index), index, np.float32("nan"))


def ibi_ratio(bands: Bands) -> Floats:
    green, red, nir, swir1 = (bands[role] for role in ("green", "red", "nir", "swir1"))
    return normalised_difference(2 * swir1 / (swir1 + nir), nir / (nir + red) + green / (green + swir1))


def ebbi(bands: Bands) -> Floats:
    total = bands["swir1"] + bands["thermal"]
    return (bands["swir1"] - bands["nir"]) / (10 * np.sqrt(np.where(total > 0, total, np.float32("nan"))))


def tasseled_cap(bands: Bands, row: Sequence[float]) -> Floats:
    return weighted_sum([bands[role] for role in REFLECTIVE], row)


class Index(NamedTuple):
    roles: tuple[str, ...]
    formula: Callable[[Bands], Floats]


_RATIOS = {
    "NDVI": Index(("red", "nir"), ndvi),
    "SAVI": Index(("red", "nir"), savi),
    "NDWI": Index(("green", "nir"), lambda b: normalised_difference(b["green"], b["nir"])),
    "MNDWI": Index(("green", "swir1"), mndwi),
    "NDBI": Index(("nir", "swir1"), ndbi),
    "BU": Index(("red", "nir", "swir1"), lambda b: ndbi(b) - ndvi(b)),
    "UI": Index(("nir", "swir2"), lambda b: normalised_difference(b["swir2"], b["nir"])),
    "BAI": Index(("blue", "green", "red", "nir", "swir1"), bai),
    "IBI": Index(("green", "red", "nir", "swir1"), ibi),
    "IBI_RATIO": Index(("green", "red", "nir", "swir1"), ibi_ratio),
    "NBI": Index(("red", "nir", "swir1"), lambda b: b["red"] * b["swir1"] / b["nir"]),
    "NBAI": Index(("green", "swir1", "swir2"), lambda b: normalised_difference(b["swir2"], b["swir1"] / b["green"])),
    "EBBI": Index(("nir", "swir1", "thermal"), ebbi),
}
TASSELED_CAP = ("BRIGHTNESS", "GREENNESS", "WETNESS")
NAMES = (*_RATIOS, *TASSELED_CAP)


def roles_of(name: str) -> tuple[str, ...]:
    """Return the bands that the index needs."""
    if name not in NAMES:
        raise not_a_choice(name, NAMES)
    return REFLECTIVE if name in TASSELED_CAP else _RATIOS[name].roles


def compute(names: Sequence[str], bands: Bands, cap: Coefficients = ()) -> list[Floats]:
    """Return the named indices of calibrated bands. The tasseled cap, being linear, is taken without the floor."""
    positive = floored(bands)
    return [
        tasseled_cap(bands, cap[TASSELED_CAP.index(name)]) if name in TASSELED_CAP else _RATIOS[name].formula(positive)
        for name in names
    ]
