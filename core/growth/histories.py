"""Fits each pixel's history over all years: never built-up, built-up throughout, built in some year, or lost."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..spatial.windows import dilate
from ..support.arrays import Bools, Floats, Integers
from .levelling import Levels
from .model import NEW, OLD, OPEN, WINDOWS, GrowthModel, shipped_model
from .observations import BLUE, NIR, is_black, is_white
from .own_year import own_years
from .renewal import find_renewal, stands_again
from .steps import DETAIL_WINDOWS, Step, window_size
from .yearly import Span, Yearly, Years

NEVER = -1
_FINEST_SCALE = 3  # on a finer grid the windows grow no further, or no tile would hold them
_OBVIOUS_RISE = 0.25
_OBVIOUS_STRENGTH = 5
# Built-up land is seldom lost, so a loss needs more evidence than growth.
_SURE_OF_LOSS = 0.98
_LIKELY_FLOODED = 0.8
_MOST_AFTER_LOSS = 0.25
_EDGE_OF_LOSS = 3  # pixels of 30 m around a sure loss, in which a likely one counts too


class Histories(NamedTuple):
    """Holds the fitted history of each pixel: when it became built-up, and when it was lost.

    A pixel is built-up from the year `start` until the year `stop`, in which it is lost. Each may be `NEVER`. `is_new`
    is true where earlier years show open land. Elsewhere `start` is only the first year in which the pixel was
    observed. `confidence` is the model's probability that the kind of history is right.
    """

    start: Integers
    stop: Integers
    is_new: Bools
    confidence: Floats


class _Fall(NamedTuple):
    """Where the probability falls as if built-up land was lost, and the years before and after that fall."""

    may_be_lost: Bools
    built_years: Span
    open_years: Span


def halo_for(scale: float) -> int:
    """Return the margin, in pixels, that the histories of a tile need. `scale` is the number of pixels in 30 m."""
    return sum(
        window_size(reach, limited_scale(scale)) // 2 for reach in (*DETAIL_WINDOWS, max(WINDOWS), _EDGE_OF_LOSS)
    )


def fit_histories(
    years: Years, yearly: Yearly, levels: Levels, *, scale: float = 1, model: GrowthModel | None = None
) -> Histories:
    """Return the histories of a tile, with years as indices from 0. `yearly` is `Yearly.of(years)`."""
    model = model or shipped_model()
    scale = limited_scale(scale)
    whole = yearly.whole()
    fall = _fall(yearly)
    loss_year = np.where(fall.may_be_lost, fall.open_years.first, whole.stop)
    before_loss = Span(whole.first, loss_year)
    split = yearly.best_split(before_loss, rising=True)
    # A loss is judged as growth with time running backwards.
    backwards = [(fall.open_years, fall.built_years)] if fall.may_be_lost.any() else []
    step, *loss_steps = Step.between_each([before_loss.cut_at(split), *backwards], years, yearly, levels)
    loss_probability = np.zeros(loss_year.shape, np.float32)
    if loss_steps:
        loss_probability = _loss_probability(loss_steps.pop(), model, scale) * fall.may_be_lost
    near_a_sure_loss = dilate(loss_probability > _SURE_OF_LOSS, window_size(_EDGE_OF_LOSS, scale) // 2)
    is_lost = near_a_sure_loss & (loss_probability > 0.5)
    stop = np.where(is_lost, loss_year, whole.stop)
    probabilities = model.probabilities(step.features(scale), step.is_seen, scale)
    has_changed = (probabilities[NEW] > 0.5) | _is_obvious(step, scale)
    # New land must pass the same built-up threshold as old land, or the rate of growth would be too high.
    is_new = step.is_seen & has_changed & (yearly.mean(Span(split, stop)) > 0.5)
    # Without a change, the mean probability of all dates decides.
    mean = yearly.mean(Span(whole.first, stop))
    is_old = ~is_new & (is_lost | (mean > 0.5))
    renewal = find_renewal(yearly, Span(whole.first, split), Span(split, stop), scale)
    built_in = own_years(years, yearly, levels, step, before_loss, split, is_new & ~renewal.is_renewed)
    start = np.where(is_new, built_in, np.where(is_old, yearly.first_seen(), NEVER))
    is_judged = step.is_seen & (stop == loss_year)
    confidence = np.where(is_new, probabilities[NEW], np.where(is_old, probabilities[OLD], probabilities[OPEN]))
    confidence = np.where(is_lost, loss_probability, np.where(is_judged, confidence, np.maximum(mean, 1 - mean)))
    start = np.where(renewal.is_renewed, renewal.start, start)
    is_new = np.where(renewal.is_renewed, renewal.start > yearly.first_seen(), is_new)
    confidence = np.where(renewal.is_renewed, yearly.mean(Span(split, stop)), confidence)
    return Histories(start, np.where(is_lost, loss_year, np.int16(NEVER)), is_new, confidence)


def has_enough(clear_years: Integers, years: int) -> Bools:
    """Return where a pixel was clear often enough: in at least half of the years with an image, and in two or more."""
    return clear_years >= max(2, years / 2)


def limited_scale(scale: float) -> float:
    """Return the number of pixels in 30 m, within the range that windows follow."""
    return min(max(scale, 1), _FINEST_SCALE)


def _is_obvious(step: Step, scale: float) -> Bools:
    """Return where the change is so clear that a simple rule can accept it.

    The model's synthetic training histories have no new roads or single building sites, so it misses real ones that
    this rule finds.
    """
    before = step.open.probability
    after = step.built.probability
    is_obvious = (before < 0.5) & (after > before + _OBVIOUS_RISE) & (step.strength(scale) > _OBVIOUS_STRENGTH)
    return np.asarray(is_obvious)


def _fall(yearly: Yearly) -> _Fall:
    whole = yearly.whole()
    run = yearly.best_run()
    # Built-up land that appears and disappears within one year is more likely an outlier than a loss.
    has_stood = (run.first == yearly.first_seen()) | (yearly.years_seen(run) > 1)
    after = Span(run.stop, whole.stop)
    may_be_lost = has_stood & (yearly.years_seen(after) > 0)
    may_be_lost &= (yearly.mean(run) > 0.5) & (yearly.mean(after) < _MOST_AFTER_LOSS) & ~stands_again(yearly)
    span = Span(run.first * may_be_lost, whole.stop)
    return _Fall(may_be_lost, *span.cut_at(yearly.best_split(span, rising=False)))


def _loss_probability(step: Step, model: GrowthModel, scale: float) -> Floats:
    probability = model.probabilities(step.features(scale), step.is_seen, scale)[NEW]
    is_snow_or_cloud = (step.open.dates < 2) & is_white(step.open.spectrum[BLUE])
    # Water on several dates is not a seasonal effect, so such a loss needs less evidence.
    is_flooded = (step.open.dates > 1) & is_black(step.open.spectrum[NIR]) & (probability > _LIKELY_FLOODED)
    return np.asarray(np.maximum(probability, is_flooded) * ~is_snow_or_cloud)
