"""Turns made pasts into what the model learns from: the plugin's own features, and the truth."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from builtup.core.growth.levelling import Levels, fit_levels, steady_spectra
from builtup.core.growth.observations import Observation, observed, unobserved
from builtup.core.growth.screening import screen_dates
from builtup.core.growth.steps import Step
from builtup.core.growth.yearly import Yearly, Years
from builtup.core.learning.linear import probability_of
from builtup.core.methods.auto.weights import shipped_weights

from ..augmenting import Random
from ..export import odds_of
from .pasts import SIDE, UNKNOWN, Past, make_past
from .seasons import Seasons, smooth_noise
from .sites import Site

_YEARS = (2, 3, 4, 6, 10, 16)
_YEAR_SHARES = (0.36, 0.3, 0.13, 0.11, 0.06, 0.04)
_MOST_DATES = 30


class Series(NamedTuple):
    past: Past
    years: Years
    levels: Levels


class Example(NamedTuple):
    features: np.ndarray
    is_seen: np.ndarray
    labels: np.ndarray


def make_series(sites: list[Site], seed: tuple[int, ...]) -> Series:
    random = np.random.default_rng(seed)
    weights = np.array([site.weight for site in sites])
    site = sites[random.choice(len(sites), p=weights / weights.sum())]
    with_fields = [each for each in sites if each.has_fields]
    count = random.choice(_YEARS, p=_YEAR_SHARES)
    past = make_past(site, with_fields[random.integers(len(with_fields))], count, random)
    seasons = Seasons(past, count, random)
    doubt = _Doubt(past, random)
    most = min(random.choice([1, 2, 4, 6], p=[0.42, 0.28, 0.2, 0.1]), max(_MOST_DATES // count, 1))
    years = []
    for year in range(count):
        dates = seasons.dates(year, most if random.random() < 0.75 else random.integers(most) + 1)
        years.append([observed(doubt.probabilities(bands, year, real), list(bands)) for real, bands in dates])
    years = _with_a_vote(years)
    lattice = np.zeros((SIDE, SIDE), bool)
    lattice[::2, ::2] = True
    return Series(past, years, fit_levels(steady_spectra(years, lattice)))


def _with_a_vote(years: Years) -> list[list[Observation]]:
    """Blank the dates that the plugin would leave out."""
    numbers = [year for year, dates in enumerate(years) for _ in dates]
    dates = [date for own in years for date in own]
    verdicts = screen_dates([date[:, ::2, ::2] for date in dates], numbers, 4)
    for index, verdict in verdicts.items():
        if not verdict.is_needed:
            dates[index] = unobserved(dates[index].shape[1:])
    return [[date for date, number in zip(dates, numbers) if number == year] for year in range(len(years))]


def example_of(series: Series) -> Example:
    yearly = Yearly.of(series.years)
    whole = yearly.whole()
    step = Step.between(*whole.cut_at(yearly.best_split(whole, rising=True)), series.years, yearly, series.levels)
    # A change that no clear date comes before, or after, cannot be known.
    years = np.arange(len(series.years))[:, None, None]
    before, after = (((yearly.counts > 0) & side).any(axis=0) for side in _sides(years, series.past.year))
    is_known = step.is_seen & ((series.past.year == 0) | before & after)
    labels = np.where(is_known, series.past.labels(), np.int8(UNKNOWN))
    return Example(step.features().astype(np.float16), step.is_seen, labels)


def _sides(years: np.ndarray, change: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return years < change, years >= change


class _Doubt:
    """The network has learned these places, so it gets the errors that it makes on others.

    Some belong to the land, some to the land in one season, and some to one date.
    """

    def __init__(self, past: Past, random: Random) -> None:
        self._past = past
        self._random = random
        self._sharpness = random.uniform(0.7, 1)
        self._of_date = random.uniform(0, 0.4)
        of_land = random.uniform(0, 0.9)
        of_season = random.uniform(0, 0.6)
        self._errors = []
        for _ in ("then", "now"):
            lasting = of_land * smooth_noise(random, 1, 5)
            self._errors.append([lasting + of_season * smooth_noise(random, 1, 5) for _ in past.now.dates])
        self._biases = random.normal(0, 0.35) + random.normal(0, 0.3, len(past.now.dates))

    def probabilities(self, bands: np.ndarray, year: int, real: int) -> np.ndarray:
        then, now = (errors[real] for errors in self._errors)
        # The error of the land stays where the land does.
        is_other = (year < self._past.year) & (self._past.then.dates[0, 3] != self._past.now.dates[0, 3])
        error = np.where(is_other, then, now) + self._of_date * smooth_noise(self._random, 1, 6) + self._biases[real]
        odds = (self._sharpness * odds_of(shipped_weights(), bands) + error).astype(np.float32)
        return np.where(np.isfinite(bands[0]), probability_of(odds), np.float32("nan"))
