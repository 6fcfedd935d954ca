"""Recognises unusual value scales, which come from web tools or manual rescaling and never from an archive."""

from __future__ import annotations

import numpy as np

from ...core.spectra.bands import Sensor
from ...core.support.arrays import Bands, Floats
from ..rasters.clues import Clues

_KELVIN_LESS_100 = 165, 235  # in Earth Engine's simpleComposite; raw thermal counts are as high only in hot deserts


def percentiles(probe: Bands, percentile: float) -> dict[str, float]:
    """Return one percentile of each band's sampled values, by role."""
    return {role: float(np.percentile(values, percentile)) for role, values in probe.items()}


def is_counts_over_10000(probe: Bands) -> bool:
    """Return whether these are Level-2 counts that were divided by 10,000, so that black is 0.73.

    Even snow and cloud reflect less than that in the shortwave infrared.
    """
    if not any(role.startswith("swir") for role in probe) or max(percentiles(probe, 99).values()) > 6.56:
        return False
    is_whole = all((values == np.round(values)).all() for values in probe.values())
    return min(percentiles(probe, 2).values()) > 0.66 and not is_whole


def is_times_65535(probe: Bands, sensor: Sensor, clues: Clues) -> bool:
    """Return whether 16-bit values fill their whole range, as the Copernicus Browser's do.

    At x 10,000 the land would reflect over 110% in the shortwave infrared. Landsat's counts start at 5,000.
    """
    infrared = [high for role, high in percentiles(probe, 98).items() if role.startswith("swir")]
    is_no_landsat_count = sensor is Sensor.SENTINEL2 or min(percentiles(probe, 5).values()) < 4500
    return clues.is_from_browser or (is_no_landsat_count and max(infrared, default=0) > 11_000)


def has_kelvin_less_100(thermal: Floats | None) -> bool:
    """Return whether thermal values look like kelvin minus 100, as in Earth Engine's simpleComposite."""
    is_in_range = thermal is not None and thermal.size and np.digitize(np.median(thermal), _KELVIN_LESS_100) == 1
    return bool(is_in_range)


def is_times_255(probe: Bands, thermal: Floats | None, sensor: Sensor, clues: Clues) -> bool | None:
    """Return whether 8-bit values are reflectance x 255, or None if they may be that or raw counts.

    Haze keeps the raw blue counts of TM and ETM+ above about 40, and TM's twice as high as its green ones.
    """
    if clues.is_from_browser:
        return True
    if not {"blue", "green"} <= probe.keys():
        return False
    dark, middle, bright = (percentiles(probe, percentile) for percentile in (5, 50, 99))
    is_stretched = min(bright.values()) > 180 or middle["blue"] > 80
    has_kelvin = has_kelvin_less_100(thermal)
    if sensor in (Sensor.OLI, Sensor.SENTINEL2) or clues.level == "surface":
        return not is_stretched and (has_kelvin or bright["blue"] < 130)
    if is_stretched or middle["blue"] > 1.5 * middle["green"] or dark["blue"] > 45:
        return False
    if has_kelvin:
        return True
    has_thermal_counts = thermal is not None and thermal.size
    return False if has_thermal_counts else dark["blue"] < 25 or None
