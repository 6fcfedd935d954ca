"""Stores one date in seven bytes per pixel: the probability of being built-up, and six log reflectances.

An observation is an array of 7 x rows x columns. It is small enough to be stored for hundreds of dates.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..learning.network import DARK
from ..spatial.windows import window_sums
from ..support.arrays import Bools, Floats, at_least, at_most, zeroed

Observation = np.ndarray

LAYERS = 7
SURE = 250  # this and the next two are values of the first layer
CLOUD = 254
NO_DATA = 255
BLUE, GREEN, RED, NIR, SWIR1, SWIR2 = range(6)
LOG_OF_BLACK = math.log(DARK)
LOG_STEP = (math.log(1 + DARK) - LOG_OF_BLACK) / 255  # 1.4% of the reflectance, below the noise between dates

_REFLECTANCE = (np.exp(LOG_OF_BLACK + LOG_STEP * np.arange(256)) - DARK).astype(np.float32)
_WET_MNDWI = 0.2
_WET_NIR = 0.05
_WHITE_BLUE = 0.3
_GREEN_NDVI = 0.3
_PICTURE_BLACK = 0.015  # in reflectance
_PICTURE_WHITE = 0.42  # in reflectance


def observed(
    probabilities: Floats, bands: Sequence[Floats], *, cloudy: Bools | None = None, reach: int = 0
) -> Observation:
    """Return the observation of a date. `probabilities` is NaN for no data, and `bands` run from blue to SWIR2.

    Pixels finer than 30 m are averaged with those within `reach`.
    """
    clear = np.isfinite(probabilities)
    observation = np.empty((LAYERS, *probabilities.shape), np.uint8)
    observation[0] = np.where(clear, zeroed(probabilities, clear) * SURE + 0.5, NO_DATA)
    if cloudy is not None:
        observation[0][cloudy & ~clear] = CLOUD
    counts = at_least(window_sums(clear.astype(np.float32), 2 * reach + 1), 1) if reach else 1
    for layer, band in zip(observation[1:], bands):
        band = zeroed(band, clear)
        band = window_sums(band, 2 * reach + 1) / counts if reach else band
        logs = np.log(at_most(at_least(band, 0), 1) + np.float32(DARK))
        layer[...] = logs * np.float32(1 / LOG_STEP) + np.float32(0.5 - LOG_OF_BLACK / LOG_STEP)
    return observation


def unobserved(shape: tuple[int, ...]) -> Observation:
    """Return an observation in which every pixel is no data."""
    return np.full((LAYERS, *shape), NO_DATA, np.uint8)


def is_clear(observation: Observation) -> Bools:
    """Return where a pixel is neither cloud nor no data."""
    return np.asarray(observation[0] <= SURE)


def probabilities_in(observation: Observation) -> Floats:
    """Return the probabilities, with NaN where the date is not clear."""
    return np.where(is_clear(observation), observation[0] / np.float32(SURE), np.float32("nan"))


def reflectance(observation: Observation) -> Floats:
    """Return the six bands, with NaN where the date is not clear."""
    return np.where(is_clear(observation), _REFLECTANCE[observation[1:]], np.float32("nan"))


def log_reflectance(observation: Observation) -> Floats:
    """Return the six bands as log(reflectance + `DARK`). They mean nothing where the date is not clear."""
    return np.asarray(observation[1:] * np.float32(LOG_STEP) + np.float32(LOG_OF_BLACK))


def is_water_or_snow(observation: Observation) -> Bools:
    """Return where a clear pixel is far darker in SWIR1 than in green, or almost black in the near infrared."""
    green, nir, swir1 = (_REFLECTANCE[observation[1 + band]] for band in (GREEN, NIR, SWIR1))
    is_wet = is_clear(observation) & ((green - swir1 > _WET_MNDWI * (green + swir1)) | (nir < _WET_NIR))
    return np.asarray(is_wet)


def cover_of(dates: Iterable[Observation]) -> np.ndarray:
    """Return a simple land cover code for each pixel, from several dates.

    It is 3 where most clear dates show water, otherwise 1 where any date shows vegetation, and otherwise 2 for bare
    land. It is 0 where no date is clear.
    """
    clear = 0
    wet = 0
    green = False
    for date in dates:
        red = _REFLECTANCE[date[1 + RED]]
        nir = _REFLECTANCE[date[1 + NIR]]
        is_wet = is_water_or_snow(date)
        is_seen = is_clear(date) & ~(is_wet & (_REFLECTANCE[date[1 + BLUE]] > _WHITE_BLUE))  # snow hides the land
        clear = clear + is_seen.astype(np.int16)
        wet = wet + (is_wet & is_seen).astype(np.int16)
        green |= is_seen & ~is_wet & (nir - red > _GREEN_NDVI * (nir + red))
    return np.select([np.equal(clear, 0), np.greater(2 * wet, clear), green], [0, 3, 1], 2).astype(np.uint8)


def picture_of(dates: Iterable[Observation]) -> np.ndarray:
    """Return the mean of the clear dates in natural colour, as 3 x rows x columns of bytes, with 0 for no data.

    The stretch is logarithmic and always the same, so that it suits forest and desert, and years can be compared.
    """
    total = np.zeros((3, 1, 1), np.float32)
    count = np.zeros((1, 1), np.float32)
    for date in dates:
        clear = is_clear(date).astype(np.float32)
        total = total + date[[1 + RED, 1 + GREEN, 1 + BLUE]] * clear
        count = count + clear
    black, white = ((math.log(each + DARK) - LOG_OF_BLACK) / LOG_STEP for each in (_PICTURE_BLACK, _PICTURE_WHITE))
    shades = (total / np.maximum(count, 1) - black) * (255 / (white - black))
    return np.asarray(np.clip(shades, 1, 255) * (count > 0), np.uint8)


def is_black(log_nir: Floats) -> Bools:
    """Return where the near infrared is so dark that the pixel must be water."""
    return np.asarray(log_nir < math.log(_WET_NIR + DARK))


def is_white(log_blue: Floats) -> Bools:
    """Return where the land is as bright as snow or cloud."""
    return np.asarray(log_blue > math.log(_WHITE_BLUE + DARK))
