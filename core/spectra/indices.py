"""Spectral indices.

`bands` holds floating-point arrays of one shape, any shape, by role: "blue", "green", "red", "nir", "swir1", "swir2".
They are reflectance from 0 to 1, with NaN for no data, and must be positive; `compute` ensures that. Each index has the
bands' shape, and no unit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..support.arrays import Bands, Floats, weighted_sum
from ..support.errors import BuiltupError
from ..support.messages import tr
from ..support.options import not_a_choice
from .bands import REFLECTIVE, floored
from .tasseled_cap import Coefficients

__all__ = [
    "NAMES",
    "bai",
    "compute",
    "ebbi",
    "ibi",
    "ibi_ratio",
    "mndwi",
    "ndbi",
    "ndvi",
    "normalised_difference",
    "roles_of",
    "savi",
    "tasseled_cap",
]


def normalised_difference(a: Floats, b: Floats) -> Floats:
    """Return (a - b) / (a + b) of two float arrays of one shape and unit; from -1 to 1 where both are positive.

    >>> normalised_difference(np.array([3.0, 1.0]), np.array([1.0, 1.0])).tolist()
    [0.5, 0.0]
    """
    difference = a - b
    difference /= a + b
    return difference


def ndvi(bands: Bands) -> Floats:
    """Return the vegetation index (NIR - red) / (NIR + red), from -1 to 1, in the shape of the bands.

    >>> ndvi({"red": np.array([0.1]), "nir": np.array([0.4])}).round(3).tolist()
    [0.6]
    """
    return normalised_difference(bands["nir"], bands["red"])


def ndbi(bands: Bands) -> Floats:
    """Return the built-up index (SWIR1 - NIR) / (SWIR1 + NIR), from -1 to 1, in the shape of the bands.

    >>> ndbi({"nir": np.array([0.2]), "swir1": np.array([0.3])}).round(3).tolist()
    [0.2]
    """
    return normalised_difference(bands["swir1"], bands["nir"])


def mndwi(bands: Bands, swir: str = "swir1") -> Floats:
    """Return the water index (green - SWIR) / (green + SWIR), from -1 to 1, in the shape of the bands.

    >>> mndwi({"green": np.array([0.06]), "swir1": np.array([0.02])}).round(3).tolist()
    [0.5]
    """
    return normalised_difference(bands["green"], bands[swir])


def savi(bands: Bands, soil: float = 0.5) -> Floats:
    """Return the soil-adjusted vegetation index (1 + L) (NIR - red) / (NIR + red + L), in the shape of the bands.

    `soil` is Huete's L, in the units of the bands.

    >>> savi({"red": np.array([0.1]), "nir": np.array([0.4])}).round(3).tolist()
    [0.45]
    """
    index = bands["nir"] - bands["red"]
    total = bands["nir"] + bands["red"]
    total += soil
    index *= 1 + soil
    index /= total
    return index


def bai(bands: Bands) -> Floats:
    """Return the bare land index ND(SWIR1, blue + green) - SAVI - MNDWI, in the shape of the bands.

    >>> pixel = {"blue": 0.1, "green": 0.1, "red": 0.2, "nir": 0.2, "swir1": 0.3}
    >>> bands = {role: np.array([value]) for role, value in pixel.items()}
    >>> bai(bands).round(3).tolist()
    [0.7]
    """
    return normalised_difference(bands["swir1"], bands["blue"] + bands["green"]) - savi(bands) - mndwi(bands)


def ibi(bands: Bands) -> Floats:
    """Return Xu's index-based built-up index ND(NDBI, (SAVI + MNDWI) / 2), in the shape of the bands.

    It is unbounded, and NaN where its denominator is zero.

    >>> pixel = {"green": 0.2, "red": 0.2, "nir": 0.2, "swir1": 0.3}
    >>> bands = {role: np.array([value]) for role, value in pixel.items()}
    >>> ibi(bands).round(3).tolist()
    [3.0]
    """
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        index = normalised_difference(ndbi(bands), (savi(bands) + mndwi(bands)) / 2)
    return np.where(np.isfinite(index), index, np.float32("nan"))


def ibi_ratio(bands: Bands) -> Floats:
    """Return the form of IBI that is made of band ratios, from -1 to 1, in the shape of the bands.

    >>> pixel = {"green": 0.2, "red": 0.2, "nir": 0.2, "swir1": 0.3}
    >>> bands = {role: np.array([value]) for role, value in pixel.items()}
    >>> ibi_ratio(bands).round(3).tolist()
    [0.143]
    """
    green, red, nir, swir1 = (bands[role] for role in ("green", "red", "nir", "swir1"))
    return normalised_difference(2 * swir1 / (swir1 + nir), nir / (nir + red) + green / (green + swir1))


def ebbi(bands: Bands) -> Floats:
    """Return the enhanced built-up and bareness index, in the shape of the bands.

    It is (SWIR1 - NIR) / (10 sqrt(SWIR1 + thermal)), and was designed for raw counts.

    >>> pixel = {"nir": 50.0, "swir1": 80.0, "thermal": 145.0}
    >>> bands = {role: np.array([value]) for role, value in pixel.items()}
    >>> ebbi(bands).round(3).tolist()
    [0.2]
    """
    total = bands["swir1"] + bands["thermal"]
    return (bands["swir1"] - bands["nir"]) / (10 * np.sqrt(np.where(total > 0, total, np.float32("nan"))))


def tasseled_cap(bands: Bands, row: Sequence[float]) -> Floats:
    """Return one tasseled cap component, in the bands' shape and units.

    `row` has six coefficients, from blue to SWIR2.

    >>> tasseled_cap(dict.fromkeys(REFLECTIVE, np.array([0.5])), [1, 1, 1, 0, 0, -1]).tolist()
    [1.0]
    """
    return weighted_sum([bands[role] for role in REFLECTIVE], row)


class Index(NamedTuple):
    """Describes a spectral index: the bands that it needs, and its formula."""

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
    """Return the bands that the index needs.

    >>> roles_of("NDBI")
    ('nir', 'swir1')
    """
    if name not in NAMES:
        raise not_a_choice(name, NAMES)
    return REFLECTIVE if name in TASSELED_CAP else _RATIOS[name].roles


def compute(names: Sequence[str], bands: Bands, cap: Coefficients = ()) -> list[Floats]:
    """Compute the named indices, from `NAMES`, in the shape of the calibrated bands. Bands may be negative here.

    `cap` is one of `tasseled_cap.TABLES`. Ratios use bands that are raised to at least `bands.FLOOR`. The tasseled cap
    is linear, so it uses the bands unchanged.

    >>> bands = {"red": np.array([0.1, np.nan]), "nir": np.array([0.4, 0.4]), "swir1": np.array([0.1, 0.6])}
    >>> [index.round(2).tolist() for index in compute(["NDVI", "NDBI"], bands)]
    [[0.6, nan], [-0.6, 0.2]]
    """
    if missing := [role for name in names for role in roles_of(name) if role not in bands]:
        raise BuiltupError(tr("These bands are missing: {names}.", names=", ".join(dict.fromkeys(missing))))
    if not cap and set(names) & set(TASSELED_CAP):
        raise BuiltupError(tr("The tasseled cap needs the coefficients of a sensor; give `cap`."))
    positive = floored(bands)
    return [
        tasseled_cap(bands, cap[TASSELED_CAP.index(name)]) if name in TASSELED_CAP else _RATIOS[name].formula(positive)
        for name in names
    ]
