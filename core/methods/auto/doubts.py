"""Tells when the network's map should not be trusted."""

from __future__ import annotations

from functools import reduce

import numpy as np

from ...learning.network import DARK
from ...spectra.bands import REFLECTIVE
from ...spectra.snow import is_snow
from ...support.arrays import Bands, Integers
from ...support.log import Log
from ...support.messages import tr
from .view import COARSEST, FINEST, View

_MOST_PIXELS = 20_000
_MOST_UNFAMILIAR = 0.2
_MUCH_SNOW = 0.1
_LEAST_EXPECTED_F1 = 0.8
_NEGLIGIBLE_SHARE = 0.01


def unfamiliar_share(view: View, pixels: Bands) -> float:
    """Return the share of the pixels whose spectrum is far from all that the network was trained on."""
    step = len(pixels["nir"]) // _MOST_PIXELS + 1
    logs = [
        np.log(np.maximum(band, 0) + DARK) for band in view.reflectance([pixels[role][::step] for role in REFLECTIVE])
    ]
    likelihood = reduce(np.maximum, (cluster.log_likelihood(logs) for cluster in view.weights.spectra))
    return float((likelihood < view.weights.least_likelihood).mean())


def warn_if_unfamiliar(view: View, pixels: Bands, metres: tuple[float, float], log: Log) -> None:
    """Warn if the image's spectra or its pixel size, in `metres`, are unlike what the network was trained on."""
    if (share := unfamiliar_share(view, pixels)) > _MOST_UNFAMILIAR:
        log.warn(
            tr(
                "{share:.0%} of the image is unlike what the network was trained on, so the map may be wrong; "
                "check the bands and units in this log, and look for cloud or snow.",
                share=share,
            )
        )
    if max(metres) > COARSEST or min(metres) < FINEST:
        log.warn(
            tr(
                "Pixels of {size:.3g} m are beyond the network's range of {least:g} to {most:g} m, so the map may be "
                "wrong; use an image with pixels of 10 to 30 m.",
                size=max(metres) if max(metres) > COARSEST else min(metres),
                least=FINEST,
                most=COARSEST,
            )
        )


def warn_of_snow(view: View, pixels: Bands, log: Log) -> None:
    """Warn if much of the image is under snow, in which the network finds little town."""
    step = len(pixels["nir"]) // _MOST_PIXELS + 1
    blue, green, red, nir, swir1, _ = view.reflectance([pixels[role][::step] for role in REFLECTIVE])
    if (share := is_snow(blue=blue, green=green, red=red, nir=nir, swir1=swir1).mean()) > _MUCH_SNOW:
        log.warn(
            tr(
                "{share:.0%} of the image looks like snow, in which most built-up land is missed; if it lies on the "
                "town, use a date without snow.",
                share=share,
            )
        )


def expected_f1(histogram: Integers) -> float:
    """Return the F1 that the map would have if its probabilities were calibrated. The bins run evenly from 0 to 1.

    >>> round(expected_f1(np.array([0, 100])), 3)
    0.857
    """
    probabilities = (np.arange(len(histogram)) + 0.5) / len(histogram)
    mapped = histogram * (probabilities > 0.5)
    return float(2 * mapped @ probabilities / (mapped.sum() + histogram @ probabilities))


def warn_if_doubtful(histogram: Integers, log: Log) -> None:
    """Warn if the histogram of a map's probabilities shows that much of the map is uncertain."""
    if not histogram.any():
        return
    probabilities = (np.arange(len(histogram)) + 0.5) / len(histogram)
    doubtful = histogram[np.abs(probabilities - 0.5) < 0.2].sum() / histogram.sum()
    if doubtful > _NEGLIGIBLE_SHARE and expected_f1(histogram) < _LEAST_EXPECTED_F1:
        log.warn(
            tr(
                "Much of the map is doubtful: {doubtful:.1%} of the land has a probability between 0.3 and 0.7, "
                "against {sure:.1%} above that. Check it against the image; samples or more dates help.",
                doubtful=doubtful,
                sure=histogram[probabilities > 0.7].sum() / histogram.sum(),
            )
        )
