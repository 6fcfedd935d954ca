"""Dates new land by the change in its own spectrum.

The network looks at a pixel's surroundings, so it calls a whole block town once half of its plots are built.
"""

from __future__ import annotations

import numpy as np

from ..support.arrays import Bools, Floats, Integers, at_least
from ..support.cancelling import checkpoint
from .levelling import Levels
from .steps import Step, whitened_date
from .yearly import Span, Yearly, Years

_LEAST_GAIN = 4.0  # in squared standard deviations; a smaller gain over the network's year may be chance


def own_years(
    years: Years, yearly: Yearly, levels: Levels, step: Step, span: Span, split: Integers, is_new: Bools
) -> Integers:
    """Return the year in which each new pixel's spectrum made its step, and `split` for all others.

    `split` is the year of the `step` in its probability. That stays unless another year of the `span` fits clearly
    better, as a garden in a new district has no change of its own.
    """
    chosen = is_new & (yearly.years_seen(span) > 2)
    if not chosen.any():
        return split
    values, weights = _along_the_step(years, yearly, levels, step, span, chosen)
    fits = _step_fits(values, weights)
    best = fits.argmax(axis=0)
    pixels = np.arange(len(best))
    gain = fits[best, pixels] - fits[split[chosen], pixels]
    left_over = (weights * np.square(values - _mean(values, weights))).sum(axis=0) - fits[best, pixels]
    # One more degree of freedom, with the scene's own variance of 1, keeps a short series from fitting by chance.
    variance = (at_least(left_over, 0) + 1) / ((weights > 0).sum(axis=0) - 1)
    dated = split.copy()
    dated[chosen] = np.where(gain > _LEAST_GAIN * variance, best, split[chosen])
    return dated


def _along_the_step(
    years: Years, yearly: Yearly, levels: Levels, step: Step, span: Span, chosen: Bools
) -> tuple[Floats, Floats]:
    """Return, as years x pixels, how far each year's spectrum lies from the open towards the built, and its weight."""
    direction = (step.built.whitened - step.open.whitened)[:, chosen]
    direction /= at_least(np.sqrt(np.square(direction).sum(axis=0)), 1e-6)
    values = np.zeros((len(years), direction.shape[1]), np.float32)
    places = np.flatnonzero(chosen)
    terms = iter(levels.terms)
    for value, dates, counts in zip(values, years, yearly.counts):
        checkpoint()
        for date, own in zip(dates, terms):
            pixels = date.reshape(len(date), 1, -1).take(places, axis=2)
            value += (whitened_date(pixels, own, levels.whitening)[:, 0] * direction).sum(axis=0)
        value /= np.maximum(counts[chosen], 1)
    return values, np.array([weights[chosen] for _, _, weights in yearly.weighted(span)])


def _mean(values: Floats, weights: Floats) -> Floats:
    return np.asarray((values * weights).sum(axis=0) / weights.sum(axis=0))


def _step_fits(values: Floats, weights: Floats) -> Floats:
    """Return the sum of squares that a step up into each year explains; 0 for a year that was not seen."""
    below = weights * (_mean(values, weights) - values)
    shortfall = np.cumsum(below, axis=0) - below
    earlier = np.cumsum(weights, axis=0) - weights
    total = weights.sum(axis=0)
    fits = np.square(np.maximum(shortfall, 0)) * total / np.maximum(earlier * (total - earlier), 1e-6)
    return np.asarray(fits * (weights > 0) * (earlier > 0))
