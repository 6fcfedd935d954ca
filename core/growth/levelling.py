"""Normalises ("levels") the dates, so that season, atmosphere and sensor do not look like a change of the land."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..spatial.windows import dilate
from ..support.arrays import Bools, Floats, serial_product
from ..support.blas import product
from ..support.cancelling import checkpoint
from .observations import is_clear, is_water_or_snow, log_reflectance
from .yearly import Yearly, Years

_STEADY_PERCENT = 80
_ROUNDS = 4
_FEWEST_PIXELS = 60
_NOISE = 0.01  # in log reflectance; no two real dates agree better
_USUAL_NOISE = 0.05  # the default, where too little land is unchanged to measure the noise
_MOST_CHANGE = 0.25  # in probability


@dataclass(frozen=True)
class Levels:
    """Holds the radiometric normalisation of every date.

    `terms` is dates x 7 x 6: a matrix and, in the last row, a constant that level a date's log spectra. After
    `whitening`, levelled land that did not change differs between dates by about 1 on each axis.
    """

    terms: Floats
    whitening: Floats

    @cached_property
    def colouring(self) -> Floats:
        """The inverse of `whitening`. It is kept, as each inversion sets BLAS's own threads spinning."""
        return np.linalg.inv(self.whitening).astype(np.float32)

    @property
    def log_noise(self) -> float:
        """The logarithm of the usual difference between two levelled dates."""
        return -float(np.log(np.diag(self.whitening)).mean())


def steady_spectra(years: Years, chosen: Bools) -> Floats:
    """Return the log spectra of the unchanged pixels among `chosen`, as dates x pixels x bands, for `fit_levels`.

    Land whose probability rose or fell is left out with its neighbours, so that the levelling does not remove real
    growth. Water and snow are NaN, like no data: the sea varies so little that any seasonal change on land would look
    large beside it.
    """
    first, last = Yearly.of(years).ends()
    steady = chosen & ~dilate(np.abs(last - first) > _MOST_CHANGE, 1)
    picked = [date[:, steady] for dates in years for date in dates]
    spectra = np.stack([np.where(is_clear(d) & ~is_water_or_snow(d), log_reflectance(d), np.nan).T for d in picked])
    return np.asarray(spectra[:, np.isfinite(spectra[..., 0]).sum(axis=0) > 1], np.float32)


def fit_levels(spectra: Floats, *, steady_percent: float = _STEADY_PERCENT) -> Levels:
    """Return the levels from dates x pixels x bands of log spectra, with NaN for no data.

    Each date is regressed on the mean of all, over the `steady_percent` of its pixels that fit best.
    """
    dates, _, bands = spectra.shape
    clear = np.isfinite(spectra[..., 0])
    counts = clear.sum(axis=0)
    levelled = np.nan_to_num(spectra)
    steady = clear & (counts > 1)
    terms = np.stack([np.eye(bands + 1, bands)] * dates)
    if steady.sum(axis=1).max() < _FEWEST_PIXELS:
        return Levels(terms, np.eye(bands) / _USUAL_NOISE)
    designs = np.concatenate([levelled, clear[..., None]], axis=2) * clear[..., None]
    common = levelled.sum(axis=0) / np.maximum(counts, 1)[:, None]
    for _ in range(_ROUNDS):
        for date, chosen in enumerate(steady):
            checkpoint()
            if len(kept := np.flatnonzero(chosen)) >= _FEWEST_PIXELS:
                terms[date] = _regression(designs[date].take(kept, 0).astype(float), common.take(kept, 0))
            levelled[date] = serial_product(designs[date], terms[date].astype(designs.dtype))
        common = levelled.sum(axis=0) / np.maximum(counts, 1)[:, None]
        unbiased = np.sqrt(counts / np.maximum(counts - 1, 1), dtype="f4")
        residuals = (levelled - common.astype(np.float32)) * unbiased[:, None]
        usual = residuals.reshape(-1, bands).compress(steady.ravel(), 0)
        scatter = product(usual.T, usual) / max(len(usual), 1) + _NOISE**2 * np.eye(bands)
        whitening = np.linalg.cholesky(np.linalg.inv(scatter))
        for date, shared in enumerate(clear & (counts > 1)):
            whitened = serial_product(residuals[date], whitening.astype(residuals.dtype))
            distances = np.einsum("ij,ij->i", whitened, whitened)
            steady[date] = (
                shared & (distances <= np.percentile(distances[shared], steady_percent)) if shared.any() else False
            )
    return Levels(terms, whitening)


def _regression(design: Floats, targets: Floats) -> Floats:
    """Return the least-squares terms that map `design` to `targets`.

    A small ridge penalty pulls them towards the identity, for kinds of land that the sample lacks.
    """
    unchanged = np.eye(design.shape[1], targets.shape[1])
    ridge = np.diag([_NOISE**2] * targets.shape[1] + [0])
    return np.linalg.solve(
        product(design.T, design) / len(design) + ridge, product(design.T, targets) / len(design) + ridge @ unchanged
    )
