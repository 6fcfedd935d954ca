"""Describes an image's sensor and units, and prepares its bands so that one rule works on every kind of image."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import Enum, IntEnum

import numpy as np

from ..support.arrays import Bands, Bools, Floats, at_least, select
from ..support.messages import tr

REFLECTIVE = ("blue", "green", "red", "nir", "swir1", "swir2")
THERMAL = ("thermal", "thermal2")

# Landsat 5 TM counts per unit of reflectance: ESUN / (pi x radiance per count).
TM_GAIN = dict(zip(REFLECTIVE, (814.0, 402.0, 473.0, 376.0, 568.0, 392.0)))

# Reflectance goes negative over water and shadow, where a ratio of bands could then take any value.
FLOOR = 1e-4
_DARK_WATER = 0.02


class Sensor(IntEnum):
    """The sensor that took an image. `DETECT` means that it is not known, or is still to be detected."""

    DETECT = 0
    TM = 1
    ETM = 2
    OLI = 3
    SENTINEL2 = 4

    @property
    def label(self) -> str:
        return (tr("unknown sensor"), "Landsat 4-5 TM", "Landsat 7 ETM+", "Landsat 8-9 OLI", "Sentinel-2")[self]


_TM_BANDS = dict(zip(REFLECTIVE, "123457"))
BAND_NUMBERS = {
    Sensor.TM: {**_TM_BANDS, "thermal": "6"},
    Sensor.ETM: {**_TM_BANDS, "thermal": "6", "pan": "8"},
    Sensor.OLI: {**dict(zip(REFLECTIVE, "234567")), "thermal": "10", "thermal2": "11", "pan": "8"},
    Sensor.SENTINEL2: dict(zip(REFLECTIVE, ("2", "3", "4", "8", "11", "12"))),
}


class Scale(Enum):
    """The units of an image's values."""

    REFLECTANCE = "reflectance"
    COUNTS = "counts"  # 8-bit TM or ETM+ counts
    UNKNOWN = "uncalibrated"

    @property
    def label(self) -> str:
        return {"reflectance": tr("Reflectance 0-1"), "counts": tr("Level-1 counts"), "uncalibrated": tr("As stored")}[
            self.value
        ]


@dataclass(frozen=True)
class Imagery:
    """The kind of values in an image. `level` is "toa", "surface" or, when not known, empty."""

    sensor: Sensor = Sensor.DETECT
    scale: Scale = Scale.REFLECTANCE
    level: str = ""

    @property
    def is_reflectance(self) -> bool:
        return self.scale is Scale.REFLECTANCE


def all_roles(available: Collection[str]) -> list[str]:
    """Return the reflective and thermal bands among `available`, in order of wavelength."""
    return [role for role in (*REFLECTIVE, *THERMAL) if role in available]


def floored(bands: Bands, tm_counts: bool = False) -> dict[str, Floats]:
    """Return the bands ready for ratios: at least `FLOOR`, and with `tm_counts` multiplied by `TM_GAIN`."""
    ready = dict(bands)
    for role in REFLECTIVE:
        if role in bands:
            if not (bands[role].size and bands[role].min() >= FLOOR):
                ready[role] = at_least(bands[role], FLOOR)
            if tm_counts:
                ready[role] = ready[role] * TM_GAIN[role]
    return ready


def is_land(bands: Bands, reflectance: bool) -> Bools:
    """Return where a pixel is land, by MNDWI <= 0 on TM-equivalent counts.

    On reflectance, the same test would class shadowed city centres as water.
    """
    ratio = TM_GAIN["green"] / TM_GAIN["swir1"] if reflectance else 1.0
    land = (bands["green"] * ratio <= bands["swir1"]) & (bands["swir1"] > 0)
    return land & ~is_dark_water(bands) if reflectance and "nir" in bands else land


def is_dark_water(bands: Bands) -> Bools:
    """Return where a pixel is dark water, with a reflectance near 0 in both NIR and SWIR1.

    After atmospheric correction, the band ratios of such water are only noise.
    """
    return (bands["nir"] < _DARK_WATER) & (bands["swir1"] < _DARK_WATER)


def without_negatives(pixels: Bands) -> Bands:
    """Return the pixels to fit on, without those that have a reflective band at or below zero.

    Their ratios are extreme, and a few of them can dominate a principal component or a threshold. If 5% of the pixels
    or fewer would remain, all are kept.
    """
    positive: list[Bools] = [pixels[role] > 0 for role in REFLECTIVE if role in pixels]
    kept = np.logical_and.reduce(positive)
    return select(pixels, kept) if positive and 0.05 < kept.mean() < 1 else pixels
