"""Changes a batch into what the corpus lacks: other towns, other soils, other light and air, and gaps."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from .corpus import HAZE_GAINS, HAZE_OFFSETS
from .patches import Batch
from .recipe import Recipe
from .softness import PATCH

Random = np.random.Generator
_ROWS, _COLUMNS = np.indices((PATCH, PATCH))


def _spectrum(*values: float) -> np.ndarray:
    return np.array(values, np.float32)[:, None, None]


_GREY_ROOFS = _spectrum(0.085, 0.10, 0.11, 0.15, 0.165, 0.145)
_METAL_ROOFS = _spectrum(0.20, 0.23, 0.25, 0.30, 0.42, 0.40)
_SCRUB = _spectrum(0.04, 0.07, 0.06, 0.29, 0.20, 0.11)
_POND = _spectrum(0.07, 0.11, 0.10, 0.05, 0.02, 0.015)
_SOILS = _spectrum(0.09, 0.14, 0.21, 0.28, 0.38, 0.30), _spectrum(0.19, 0.28, 0.37, 0.43, 0.52, 0.47)


def augmented(batch: Batch, recipe: Recipe, random: Random) -> tuple[Batch, np.ndarray]:
    """Return the changed batch, and where it has data."""
    bands, shares, known = batch
    valid = np.ones_like(known)

    def some(share: float) -> np.ndarray:
        return np.flatnonzero(random.random(len(bands)) < share)

    for index in some(recipe.dense):
        bands[index] += shares[index] * (densified(bands[index], random) - bands[index])
    for index in some(recipe.bright):
        bands[index] += shares[index] * (_with_metal_roofs(bands[index], random) - bands[index])
    for index in some(recipe.pasted):
        other = random.integers(len(bands))
        part = _blobs(random, random.uniform(0.1, 0.5))
        for layers in batch:
            layers[index] += part * (layers[other] - layers[index])
    for index in some(recipe.hamlets):
        _add_hamlets(batch, index, random)
    for index in some(recipe.dug):
        part = _blobs(random, random.uniform(0.1, 0.6))
        for layers, new in zip(batch, (dug_ground(random), 0, 1)):
            layers[index] += part * (new - layers[index])
    for index in some(recipe.dusty):
        bands[index] = dusty(bands[index], random)
    for index in some(recipe.gaps):
        valid[index] = ~_gaps(random)
    return Batch(as_seen(bands, recipe, random), shares, known * valid), valid


def tinted(spectrum: np.ndarray, spread: float, random: Random) -> np.ndarray:
    """Neighbouring bands vary together, as in real materials."""
    walk = np.cumsum(random.normal(0, spread, 6))
    return np.asarray(spectrum * np.exp(walk - walk.mean())[:, None, None], np.float32)


def _blobs(random: Random, share: float) -> np.ndarray:
    """Return random shapes that cover `share` of a patch, with mixed pixels at their edges."""
    field = _noise(random, 2.5, 7)
    cut = np.partition(field.ravel(), rank := int((1 - share) * field.size))[rank]
    return np.asarray(ndimage.gaussian_filter((field > cut).astype(np.float32), 0.5))


def densified(bands: np.ndarray, random: Random) -> np.ndarray:
    """Old towns and informal settlements are smooth, grey and dark, as their roofs are far smaller than a pixel."""
    roofs = tinted(_GREY_ROOFS, 0.08, random) * random.uniform(0.6, 1.5)
    return np.asarray(bands + random.uniform(0.3, 0.75) * (roofs - bands))


def _with_metal_roofs(bands: np.ndarray, random: Random) -> np.ndarray:
    """Villages in the tropics are bright sheet metal amid trees and bare yards."""
    cover = np.clip(random.uniform(0.1, 0.45) * (1 + 0.6 * _noise(random, 0.5, 0.9)), 0, 0.9)
    return np.asarray(bands + cover * (tinted(_METAL_ROOFS, 0.08, random) - bands))


def _add_hamlets(batch: Batch, index: int, random: Random) -> None:
    """Set a few hectares of another patch's town into this one, as the corpus has few houses that stand alone."""
    towns = (batch.shares * batch.known)[:, 0]
    shape = _blobs(random, random.uniform(0.02, 0.07))
    other = max(random.integers(len(towns), size=6), key=lambda each: (towns[each] * shape).sum())
    roofs = _with_metal_roofs(batch.bands[other], random) if random.random() < 0.4 else batch.bands[other]
    part = shape * towns[other]
    for layers, new in zip(batch, (roofs, 1, 1)):
        layers[index] += part * (new - layers[index])


def _soil(random: Random) -> np.ndarray:
    return tinted(_SOILS[0] + random.random() * (_SOILS[1] - _SOILS[0]), 0.1, random)


def dug_ground(random: Random) -> np.ndarray:
    """Building sites, quarries and mines are as rough as a town, but made of soil, scrub and ponds."""
    ground = _soil(random) * random.uniform(0.45, 1.1) * np.exp(random.uniform(0.05, 0.22) * _noise(random, 0.7, 2))
    for cover in (_SCRUB, _POND):
        if random.random() < 0.5:
            share = np.clip(1.5 * (_noise(random, 1, 2.5) - random.uniform(0, 1.2)), 0, 1)
            ground = ground + share * (tinted(cover, 0.15, random) * random.uniform(0.6, 1.4) - ground)
    return np.asarray(ground)


def _noise(random: Random, finest: float, coarsest: float) -> np.ndarray:
    """Return smooth noise with a standard deviation of 1, whose grain is some pixels between these."""
    field = ndimage.gaussian_filter(
        random.standard_normal((PATCH, PATCH)), random.uniform(finest, coarsest), mode="wrap"
    )
    return np.asarray(field / field.std())


def dusty(bands: np.ndarray, random: Random) -> np.ndarray:
    """In a dry land or season, soil shows through town and country alike. Water stays water."""
    on_land = np.clip((bands[4] - 0.03) / 0.05, 0, 1)
    return np.asarray(bands + random.uniform(0.1, 0.5) * on_land * (_soil(random) - bands))


def _gaps(random: Random) -> np.ndarray:
    """Return cloud holes, or the stripes of Landsat 7."""
    if random.random() < 0.5:
        return np.asarray(_blobs(random, random.uniform(0.1, 0.6)) > 0.5)
    across = _ROWS + random.uniform(-0.25, 0.25) * _COLUMNS + random.integers(32)
    return np.asarray(across % 32 < random.uniform(1, 13))


def as_seen(surface: np.ndarray, recipe: Recipe, random: Random) -> np.ndarray:
    """Return the bands through some haze or none, with another sensor's gains and noise."""
    count = len(surface)
    haze = np.where(random.random(count) < 0.45, random.normal(0, 0.1, count), random.uniform(0.4, 1.6, count))
    haze = haze[:, None, None, None]
    light = random.normal(-0.03, recipe.light, (count, 1, 1, 1)).clip(-0.5, 0.35)
    # Level-1 counts without their metadata are too dark by the sine of the sun's height.
    light -= (random.random(light.shape) < recipe.low_sun) * random.uniform(0.1, 0.55, light.shape)
    gains = np.exp(light + random.normal(0, recipe.band_gain, (count, 6, 1, 1)))
    bands = surface * (gains * HAZE_GAINS ** np.clip(haze, 0, 1.3)).astype(np.float32)
    bands += (gains * haze * HAZE_OFFSETS).astype(np.float32)
    noise = 0.004 * random.random((count, 1, 1, 1), np.float32) ** 2
    return np.asarray(bands + noise * random.standard_normal(bands.shape, np.float32))
