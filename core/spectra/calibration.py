"""From stored counts to reflectance and kelvin."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Floats

DARK_PERCENTILE = 0.1
DARK_REFLECTANCE = 0.01
_FULL = 65535  # a saturated count, or the fill that ArcGIS writes


@dataclass(frozen=True)
class Calibration:
    """Converts a band's stored values to physical units, as gain x stored + offset.

    With `planck` (K1, K2) that result is a radiance, which is then converted to brightness temperature.

    Stored values outside the open interval (`above`, `below`) are no data, whatever the file's tag says.
    """

    gain: float = 1.0
    offset: float = 0.0
    planck: tuple[float, float] | None = None
    above: float = -9998.0
    below: float = 1e12

    def apply(self, stored: np.ndarray) -> Floats:
        """Return the calibrated values as float32. No-data values are not masked here."""
        values = stored.astype(np.float32)
        if self.gain != 1:
            values *= self.gain
        if self.offset:
            values += self.offset
        return brightness_temperature(values, *self.planck) if self.planck else values


LEVEL2_REFLECTANCE = Calibration(2.75e-5, -0.2, above=0, below=_FULL)
LEVEL2_TEMPERATURE = Calibration(0.00341802, 149.0, above=0, below=_FULL)
OLI_REFLECTANCE = Calibration(2e-5, -0.1, above=0, below=_FULL)
TIRS_TEMPERATURE = {
    "thermal": Calibration(3.342e-4, 0.1, (774.8853, 1321.0789), above=0, below=_FULL),
    "thermal2": Calibration(3.342e-4, 0.1, (480.8883, 1201.1442), above=0, below=_FULL),
}
TIRS2_TEMPERATURE = {  # Landsat 9
    "thermal": Calibration(3.8e-4, 0.1, (799.0284, 1329.2405), above=0, below=_FULL),
    "thermal2": Calibration(3.49e-4, 0.1, (475.6581, 1198.3494), above=0, below=_FULL),
}
RAW_COUNTS = Calibration(above=0, below=_FULL)


def brightness_temperature(radiance: Floats, k1: float, k2: float) -> Floats:
    """Return kelvin from spectral radiance in W / (m2 sr um); NaN where the radiance is not positive."""
    return k2 / np.log1p(k1 / np.where(radiance > 0, radiance, np.float32("nan")))


def earth_sun_distance(day_of_year: int) -> float:
    """Return the distance from the Earth to the sun in astronomical units, accurate to about 0.0005."""
    return 1 - 0.01672 * math.cos(math.radians(0.9856 * (day_of_year - 4)))


def haze(values: Floats, per_reflectance: float = 1.0) -> float:
    """Return what to subtract so that the band's dark objects reflect 1%; never negative.

    `per_reflectance` is the band's value at a reflectance of 1. Chavez (1996).
    """
    above_dark_object = float(np.nanpercentile(values, DARK_PERCENTILE)) - DARK_REFLECTANCE * per_reflectance
    return max(0.0, above_dark_object)
