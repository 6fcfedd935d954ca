"""Tells whether a pixel's spectrum has changed for good, whatever the season, the air and the sensor of each date."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Bools, Floats, at_least, serial_product, zeroed
from ..support.cancelling import checkpoint
from .network import DARK

_STEADY_PERCENT = 75
_ROUNDS = 4
_FEWEST_PIXELS = 60
_NOISE = 0.01  # in log reflectance; no two real dates agree better
_PRIOR_DATES = 3  # how many dates the scene's scatter counts for, beside a pixel's own
_LEAST_SCATTER = 0.6


def log_spectra(bands: Sequence[Floats]) -> Floats:
    """Return reflectances of one shape as logarithms, with the bands along a last axis."""
    return np.log(at_least(np.stack(bands, axis=-1), 0) + np.float32(DARK))


@dataclass(frozen=True)
class Levelling:
    """Brings one date's log spectra into a space where unchanged land differs between dates by about 1 on each axis."""

    matrix: Floats
    constant: Floats

    def __call__(self, spectra: Floats) -> Floats:
        rows = spectra.reshape(-1, spectra.shape[-1])
        return np.asarray(serial_product(rows, self.matrix) + self.constant).reshape(spectra.shape)


def fit_levellings(spectra: Floats) -> list[Levelling]:
    """Return each date's levelling, from dates x pixels x bands of `log_spectra`, with NaN for no data.

    Each date is regressed on the mean of all, over the steadiest three quarters of the pixels.
    """
    dates, _, bands = spectra.shape
    clear = np.isfinite(spectra[..., 0])
    counts, levelled = clear.sum(axis=0), np.nan_to_num(spectra)
    steady = clear & (counts > 1)
    terms = [np.eye(bands + 1, bands)] * dates
    for _ in range(_ROUNDS):
        common = levelled.sum(axis=0) / np.maximum(counts, 1)[:, None]
        for date, chosen in enumerate(steady):
            checkpoint()
            design = np.column_stack([np.nan_to_num(spectra[date]), np.ones(len(common))]) * clear[date, :, None]
            if chosen.sum() >= _FEWEST_PIXELS:
                terms[date] = _regression(design[chosen], common[chosen])
            levelled[date] = design @ terms[date]
        common = levelled.sum(axis=0) / np.maximum(counts, 1)[:, None]
        unbiased = np.sqrt(counts / np.maximum(counts - 1, 1), dtype="f4")
        residuals = (levelled - common.astype(np.float32)) * unbiased[:, None]
        scatter = residuals[steady].T @ residuals[steady] / max(steady.sum(), 1) + _NOISE**2 * np.eye(bands)
        whitening = np.linalg.cholesky(np.linalg.inv(scatter))
        for date, shared in enumerate(clear & (counts > 1)):
            distances = np.square(residuals[date] @ whitening).sum(axis=1)
            steady[date] = (
                shared & (distances <= np.percentile(distances[shared], _STEADY_PERCENT)) if shared.any() else False
            )
    return [Levelling((each[:-1] @ whitening).astype("f4"), (each[-1] @ whitening).astype("f4")) for each in terms]


def _regression(design: Floats, targets: Floats) -> Floats:
    """It is drawn a little towards leaving the spectra as they are, for kinds of land that the sample lacks."""
    unchanged, ridge = np.eye(design.shape[1], targets.shape[1]), np.diag([_NOISE**2] * targets.shape[1] + [0])
    return np.linalg.solve(
        design.T @ design / len(design) + ridge, design.T @ targets / len(design) + ridge @ unchanged
    )


class Contrast:
    """Sums the levelled spectra of a tile before and after each pixel's own date of change."""

    def __init__(self, pixels: int, bands: int) -> None:
        self._sums, self._counts = np.zeros((2, pixels, bands), np.float32), np.zeros((2, pixels), np.float32)
        self._squares = np.zeros(pixels, np.float32)

    def add(self, levelled: Floats, is_after: Bools) -> None:
        """`levelled` is pixels x bands, with NaN for no data."""
        clear = np.isfinite(levelled[:, 0])
        for side, chosen in enumerate((clear & ~is_after, clear & is_after)):
            self._sums[side] += zeroed(levelled, chosen[:, None])
            self._counts[side] += chosen
        self._squares += zeroed(np.square(levelled).sum(axis=1), clear)

    def strength(self) -> Floats:
        """Return the squared step between the two means, over what the pixel's own scatter would give by chance."""
        counts = np.maximum(self._counts, 1)
        means = self._sums / counts[..., None]
        within = (self._squares - (counts * np.square(means).sum(axis=2)).sum(axis=0)) / means.shape[2]
        scatter = np.maximum((_PRIOR_DATES + within) / (_PRIOR_DATES + counts.sum(axis=0) - 2), _LEAST_SCATTER)
        # Many dates must not make a slight step count, such as one between two sensors.
        chance = np.maximum((1 / counts).sum(axis=0), 0.5)
        return np.asarray(np.square(means[1] - means[0]).mean(axis=1) / (scatter * chance))
