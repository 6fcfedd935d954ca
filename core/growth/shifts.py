"""Finds dates that are misaligned with the others, as old Landsat scenes can be.

An uncorrected shift makes every edge look like change.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy import fft

from ..spatial.windows import window_sums
from ..support.arrays import Floats
from ..support.cancelling import checkpoint
from .observations import NIR, RED, SWIR1, Observation, is_clear, log_reflectance

Shift = tuple[int, int]  # rows down and columns to the right

CHIP = 128  # pixels
FARTHEST = 24  # pixels
_LEAST_SHIFT = 0.75  # a smaller shift cannot be corrected by moving a whole pixel
_SAME_PLACE = 0.5
_LEAST_PEAK = 7  # standard deviations of the cross-correlation at other shifts
_LEAST_GAIN = 1.1  # a date is moved only if it then fits the others this much better
_MEMORY = 0.7  # the land changes, so a date is compared most with those that follow it soon


class Edges(NamedTuple):
    """Holds the Fourier transform of the edges in a date's chips (small sample windows), padded to `size`."""

    waves: Floats
    size: list[int]

    @classmethod
    def of(cls, chips: Sequence[Observation]) -> Edges:
        """Return the transformed edges of one date's chips."""
        detail = np.stack([_detail(chip) for chip in chips])
        size = [-(-(side + FARTHEST) // 32) * 32 for side in detail.shape[-2:]]
        return cls(fft.rfft2(detail, size).astype(np.complex64), size)


def find_shifts(latest_first: Iterable[Edges]) -> list[Shift]:
    """Return the shift of each date, in whole pixels, from the position that most dates share.

    All dates must show the same chips of land. A date with too little in common with the others gets no shift. In a
    tie, the position of the latest date is taken as correct.
    """
    template: Floats | None = None
    offsets: list[Floats | None] = []
    for waves, size in latest_first:
        checkpoint()
        if template is None:
            offsets.append(np.zeros(2) if waves.any() else None)
            template = waves if waves.any() else None
            continue
        offset = _best_offset(fft.irfft2((waves * template.conj()).sum(axis=(0, 1)), size))
        offsets.append(offset)
        if offset is not None:
            waves = waves * _phase_factors(offset, size)
        template = _MEMORY * template + waves
    usual = _most_common([offset for offset in offsets if offset is not None])
    return [(0, 0) if offset is None else _rounded_shift(offset - usual) for offset in offsets]


def _detail(chip: Observation) -> Floats:
    """Return the edges in three bands, each as strong as any other, and 0 where the date is not clear."""
    clear = is_clear(chip).astype(np.float32)
    bands = log_reflectance(chip)[[RED, NIR, SWIR1]] * clear
    counts = np.maximum(window_sums(clear, 5), 1)
    detail = np.stack([band - window_sums(band, 5) / counts for band in bands]) * clear
    return np.asarray(np.clip(np.round(detail, 3), -0.1, 0.1))


def _best_offset(likeness: Floats) -> Floats | None:
    """Return the position of the peak with sub-pixel precision, or None if no peak stands out."""
    reach = min(FARTHEST, (min(likeness.shape) - 1) // 2)
    near = np.roll(likeness, (reach, reach), (0, 1))[: 2 * reach + 1, : 2 * reach + 1]
    row, column = np.unravel_index(near[1:-1, 1:-1].argmax(), (2 * reach - 1, 2 * reach - 1))
    around = near[row : row + 3, column : column + 3]
    if not around[1, 1] > _LEAST_PEAK * near.std() or around.max() > around[1, 1]:
        return None
    offset = np.array([row + 1 - reach + _vertex(around[:, 1]), column + 1 - reach + _vertex(around[1])])
    is_unclear = np.abs(offset).max() >= _LEAST_SHIFT and around[1, 1] < _LEAST_GAIN * near[reach, reach]
    return None if is_unclear else offset


def _vertex(three: Floats) -> float:
    """Return the top of the parabola through three values, from -0.5 to 0.5."""
    vertex = (three[2] - three[0]) / max(2 * (2 * three[1] - three[0] - three[2]), 1e-12)
    return float(vertex)


def _phase_factors(offset: Floats, size: Sequence[int]) -> Floats:
    """Return the factors that move an image back by `offset`, when they multiply its Fourier transform."""
    phase = offset[0] * fft.fftfreq(size[0], 1)[:, None] + offset[1] * fft.rfftfreq(size[1], 1)
    return np.asarray(np.exp(2j * np.pi * phase), np.complex64)


def _most_common(offsets: Sequence[Floats]) -> Floats:
    if not offsets:
        return np.zeros(2)
    places = np.array(offsets)
    is_near = np.abs(places[:, None] - places).max(axis=2) <= _SAME_PLACE
    return np.asarray(places[is_near[is_near.sum(axis=1).argmax()]].mean(axis=0))


def _rounded_shift(offset: Floats) -> Shift:
    rows, columns = np.rint(offset) if np.abs(offset).max() >= _LEAST_SHIFT else (0, 0)
    return int(rows), int(columns)
