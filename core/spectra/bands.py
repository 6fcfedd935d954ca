"""What an image's values are, and the conversions that let one rule serve every kind."""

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

# Reflectance goes negative over water and shadow, and would send a ratio to any value.
FLOOR = 1e-4
_DARK_WATER = 0.02


class Sensor(IntEnum):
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
    return [role for role in (*REFLECTIVE, *THERMAL) if role in available]


def floored(bands: Bands, tm_counts: bool = False) -> dict[str, Floats]:
    """Return the bands ready for ratios: at least `FLOOR`, and with `tm_counts` times the gain of TM."""
    ready = dict(bands)
    for role in REFLECTIVE:
        if role in bands:
            if not (bands[role].size and bands[role].min() >= FLOOR):
                ready[role] = at_least(bands[role], FLOOR)
            if tm_counts:
                ready[role] = ready[role] * TM_GAIN[role]
    return ready


def is_land(bands: Bands, reflectance: bool) -> Bools:
    """Return where MNDWI <= 0 on TM-equivalent counts. On reflectance that test calls shadowed downtowns water."""
    ratio = TM_GAIN["green"] / TM_GAIN["swir1"] if reflectance else 1.0
    land = (bands["green"] * ratio <= bands["swir1"]) & (bands["swir1"] > 0)
    return land & ~is_dark_water(bands) if reflectance and "nir" in bands else land


def is_dark_water(bands: Bands) -> Bools:
    """Return where reflectance is near 0 in both infrareds. Corrected for the air, such water gives ratios of noise."""
    return (bands["nir"] < _DARK_WATER) & (bands["swir1"] < _DARK_WATER)


def without_negatives(pixels: Bands) -> Bands:
    """Return the pixels to fit on. A floored ratio sits at an extreme, and a few can take over a component or a cut."""
    positive: list[Bools] = [pixels[role] > 0 for role in REFLECTIVE if role in pixels]
    kept = np.logical_and.reduce(positive)
    return select(pixels, kept) if positive and 0.05 < kept.mean() < 1 else pixels
