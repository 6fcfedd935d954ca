"""High-pass-filter sharpening, as in Bhatti and Tripathi (2014), and the resampling that it needs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Floats, inner
from .windows import box_sums

HALO = 2
_MODULATION = 0.25


def high_pass(pan: Floats) -> Floats:
    """Return the spatial detail of a panchromatic band, without its outer `HALO` pixels.

    The filter is 5 x 5, with 24 in the centre and -1 elsewhere. No-data pixels add no detail.
    """
    known = np.isfinite(pan)
    size = 2 * HALO + 1
    centre = inner(pan, HALO)
    if known.all():
        return size**2 * (centre - box_sums(pan, size, size) / np.float32(size**2))
    counts = np.maximum(box_sums(known.astype(np.float32), size, size), 1)
    detail = size**2 * (centre - box_sums(np.where(known, pan, np.float32(0)), size, size) / counts)
    return np.nan_to_num(detail)


def bilinear(values: Floats, rows: Floats, columns: Floats) -> Floats:
    """Return `values` at every pair of fractional rows and columns, which lie between the first and the last.

    No-data pixels get no weight, and a position that lies mostly on them is no data.
    """

    def interpolate(known: Floats) -> Floats:
        for axis, places in ((1, columns), (0, rows)):
            before = np.floor(places).astype(np.intp)
            start = known.take(before, axis)
            shares = (places - before).astype(np.float32)
            known = known.take(before + 1, axis, mode="clip") - start
            known *= shares if axis else shares[:, None]
            known += start
        return known

    is_known = np.isfinite(values)
    if is_known.all():
        return interpolate(values)
    weights = interpolate(is_known.astype(np.float32))
    return interpolate(np.where(is_known, values, np.float32(0))) / np.where(weights >= 0.5, weights, np.float32("nan"))


@dataclass(frozen=True)
class Blend:
    """Sharpens a band, as (resampled band + `weight` x detail) x `gain` + `offset`."""

    weight: float
    gain: float
    offset: float

    @classmethod
    def fit(cls, original: Floats, resampled: Floats, detail: Floats) -> Blend:
        """Return the blend that has the mean and the standard deviation of the `original` band."""
        spread = float(original.std(dtype=np.float64))
        detail_spread = float(detail.std(dtype=np.float64))
        weight = _MODULATION * spread / detail_spread if detail_spread else 0.0
        blended = resampled + weight * detail.astype(np.float64)
        gain = spread / float(blended.std()) if blended.std() else 1.0
        return cls(weight, gain, float(original.mean(dtype=np.float64) - gain * blended.mean()))

    def apply(self, resampled: Floats, detail: Floats) -> Floats:
        """Return the sharpened band, from the resampled band and the `high_pass` detail."""
        return (resampled + self.weight * detail) * self.gain + self.offset
