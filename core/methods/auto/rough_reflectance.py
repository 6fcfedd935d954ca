"""Brings top-of-atmosphere reflectance or raw counts near enough to surface reflectance for absolute rules."""

from __future__ import annotations

import numpy as np

from ...spectra.bands import REFLECTIVE, TM_GAIN, Scale, Sensor
from ...spectra.indices import ndvi
from ...support.arrays import Bands
from ...support.errors import BuiltupError
from ...support.messages import tr
from ..method import Survey

# Counts per unit of reflectance under a vertical sun, and the count of no light. ETM+ is in its usual setting over
# land, with low gain in the near infrared alone.
_COUNTS = {Sensor.TM: (tuple(TM_GAIN.values()), 3), Sensor.ETM: ((816, 722, 785, 341, 583, 616), 7)}
_SUN = 0.8
_LEAF_SWIR_RATIO = 0.45

_DARK_PERCENTILE, _DARK_REFLECTANCE = 0.5, 0.02
_MOST_BLUE_HAZE = 0.09
_HAZE_SPECTRUM = (1.0, 0.75, 0.55, 0.0, 0.0, 0.0)  # at most, as a share of the blue band's


def gains_and_hazes(survey: Survey) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Return the terms of value x gain - haze, for the bands from blue to SWIR2."""
    if survey.imagery.scale is Scale.UNKNOWN:
        raise BuiltupError(
            tr("The automatic method needs values in known units; set the units (UNITS), or use the original product.")
        )
    pixels, gains, zero = survey.pixels(), np.ones(len(REFLECTIVE)), 0
    if survey.imagery.scale is Scale.COUNTS:
        sensor = survey.imagery.sensor if survey.imagery.sensor in _COUNTS else _sensor_by_leaves(pixels)
        counts, zero = _COUNTS[sensor]
        gains = 1 / (_SUN * np.array(counts))
        survey.log.warn(
            tr(
                "The image is raw counts, so typical gains of {sensor} are assumed; a product with its MTL is safer.",
                sensor=sensor.label,
            )
        )
    darkest = np.array([np.percentile(pixels[role], _DARK_PERCENTILE) - zero for role in REFLECTIVE]) * gains
    # Haze is blue. Where the darkest land is red, as in a desert seen from the ground, there is none to be found.
    is_hazy = survey.imagery.level == "toa" or darkest[0] > darkest[2]
    blue_haze = np.clip(darkest[0] - _DARK_REFLECTANCE, 0, _MOST_BLUE_HAZE) if is_hazy else 0
    hazes = np.clip(darkest - _DARK_REFLECTANCE, 0, blue_haze * np.array(_HAZE_SPECTRUM))
    return tuple(gains.tolist()), tuple((hazes + zero * gains).tolist())


def _sensor_by_leaves(pixels: Bands) -> Sensor:
    """Return the sensor whose gains give the greenest pixels the SWIR2 to SWIR1 ratio of leaves."""
    greenness = ndvi(pixels)
    greenest = greenness >= np.percentile(greenness, 95)
    swir1, swir2 = (float(np.median(pixels[role][greenest])) for role in ("swir1", "swir2"))

    def misfit(sensor: Sensor) -> float:
        counts, zero = _COUNTS[sensor]
        return abs((swir2 - zero) / max(swir1 - zero, 1) * counts[4] / counts[5] - _LEAF_SWIR_RATIO)

    return min(_COUNTS, key=misfit)
