"""Tells snow from other bright land by its spectrum."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Bools, Floats

_LEAST_NDSI = 0.4
_LEAST_NIR = 0.2
_MOST_SWIR1 = 0.25
_LEAST_BLUE_TO_RED = 0.87


def ndsi(green: Floats, swir1: Floats) -> Floats:
    """Return the normalised difference snow index of two reflectances."""
    return np.asarray((green - swir1) / np.maximum(green + swir1, np.float32(1e-4)))


def is_snow(*, blue: Floats, green: Floats, red: Floats, nir: Floats, swir1: Floats) -> Bools:
    """Return where reflectance is that of snow: white, and dark in the shortwave infrared.

    Water is dark in the near infrared, and roofs, sand and dry salt are bright in SWIR1. Mud, turbid water and most wet
    salt are redder than snow. Pure wet salt cannot be told from snow in one image.
    """
    with np.errstate(invalid="ignore"):
        is_white = (nir > _LEAST_NIR) & (blue > _LEAST_BLUE_TO_RED * red)
        return np.asarray(is_white & (swir1 < _MOST_SWIR1) & (ndsi(green, swir1) > _LEAST_NDSI))
