"""Converts raw TM and ETM+ counts to approximate top-of-atmosphere reflectance for the network."""

from __future__ import annotations

import numpy as np

from ...spectra.bands import REFLECTIVE, TM_GAIN, Scale, Sensor, is_land
from ...spectra.indices import ndvi
from ...support.arrays import Bands
from ...support.errors import BuiltupError
from ...support.messages import tr
from ..method import Survey

# Counts per unit of reflectance under a vertical sun, and the count at zero reflectance. ETM+ is in its usual setting
# over land, with low gain in the near infrared alone.
_COUNTS = {Sensor.TM: (tuple(TM_GAIN.values()), 3), Sensor.ETM: ((816, 722, 785, 341, 583, 616), 7)}
_SUN = 0.8  # this and the next two are sines of the sun's elevation
_LOWEST_SUN = 0.5
_HIGHEST_SUN = 0.92
_LAND_BRIGHTNESS = 0.8  # the usual sum of the six reflectances
_LEAF_SWIR_RATIO = 0.45


def gains_and_offsets(survey: Survey) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Return the terms of reflectance = value x gain + offset, for the bands from blue to SWIR2."""
    if survey.imagery.scale is Scale.UNKNOWN:
        raise BuiltupError(
            tr("The automatic method needs values in known units; set the units (UNITS), or use the original product.")
        )
    if survey.imagery.is_reflectance:
        return (1.0,) * len(REFLECTIVE), (0.0,) * len(REFLECTIVE)
    sensor = survey.imagery.sensor if survey.imagery.sensor in _COUNTS else _sensor_by_leaves(survey.pixels())
    survey.log.warn(
        tr(
            "The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is "
            "safer. Use one if you can.",
            sensor=sensor.label,
        )
    )
    counts, zero = _COUNTS[sensor]
    sun = _sun(survey.pixels(), counts, zero)
    gains = [1 / (sun * count) for count in counts]
    return tuple(gains), tuple(-zero * gain for gain in gains)


def _sun(pixels: Bands, counts: tuple[float, ...], zero: int) -> float:
    """Estimate the sine of the sun's elevation from the brightness of the land.

    A dark image is explained partly by a low sun, and partly by dark land.
    """
    land = is_land(pixels, reflectance=False)
    if not land.any():
        return _SUN
    brightness = sum(max(float(np.median(pixels[role][land])) - zero, 0) / n for role, n in zip(REFLECTIVE, counts))
    sine = np.clip(_SUN * (brightness / _SUN / _LAND_BRIGHTNESS) ** 0.75, _LOWEST_SUN, _HIGHEST_SUN)
    return float(sine)


def _sensor_by_leaves(pixels: Bands) -> Sensor:
    """Return the sensor whose gains give the greenest pixels the SWIR2 to SWIR1 ratio of leaves."""
    greenness = ndvi(pixels)
    greenest = greenness >= np.percentile(greenness, 95)
    swir1, swir2 = (float(np.median(pixels[role][greenest])) for role in ("swir1", "swir2"))

    def misfit(sensor: Sensor) -> float:
        counts, zero = _COUNTS[sensor]
        ratio_error = (swir2 - zero) / max(swir1 - zero, 1) * counts[4] / counts[5] - _LEAF_SWIR_RATIO
        return abs(ratio_error)

    return min(_COUNTS, key=misfit)
