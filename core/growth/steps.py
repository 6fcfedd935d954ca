"""Describes the change ("step") between a pixel's open years and its built-up years, for the growth model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..spatial.windows import window_sums
from ..support.arrays import Bools, Floats, at_least, at_most
from ..support.cancelling import checkpoint
from .levelling import Levels
from .observations import BLUE, GREEN, LOG_OF_BLACK, LOG_STEP, NIR, RED, SWIR1, is_clear
from .yearly import Span, Yearly, Years

DETAIL_WINDOWS = (1, 3)  # radii in pixels of 30 m: for the spatial detail, and for its correlation
_PRIOR_DATES = 3  # the weight, in dates, of the scene's scatter when it is averaged with a pixel's own
_LEAST_SCATTER = 0.6
_MOST_COUNT = 12  # more dates than this add no information, and the model has seen few such series
_MIDDLE = -1.8  # a usual log reflectance; sums of squares about it keep their precision
_FLAT = 1e-4  # detail weaker than this is noise
_DETAILED = (BLUE, RED, NIR, SWIR1)


@dataclass(frozen=True)
class Side:
    """Summarises each pixel's years on one side of a step.

    `whitened` and `spectrum` are the mean levelled spectrum, with and without whitening, bands first.
    """

    probability: Floats
    spread: Floats
    years: Floats
    dates: Floats
    whitened: Floats
    spectrum: Floats


@dataclass(frozen=True)
class Step:
    """Compares each pixel's open years with its built-up years.

    `scatter` is the variance of a pixel's dates within the two sides. It is about 1 on the scene's unchanged land.
    """

    open: Side
    built: Side
    scatter: Floats
    yearly_spread: Floats
    log_noise: float

    @classmethod
    def between(cls, open_years: Span, built_years: Span, years: Years, yearly: Yearly, levels: Levels) -> Step:
        """Return the step between two spans of years, from their observations and the `levels` of the dates."""
        return cls.between_each([(open_years, built_years)], years, yearly, levels)[0]

    @classmethod
    def between_each(
        cls, pairs: Sequence[tuple[Span, Span]], years: Years, yearly: Yearly, levels: Levels
    ) -> list[Step]:
        """Return the step for each pair of open and built-up years. Each date is levelled only once for all of them."""
        shape = yearly.spread.shape
        sums = np.zeros((len(pairs), 2, 6, *shape), np.float32)
        counts = np.zeros((len(pairs), 2, *shape), np.float32)
        squares = np.zeros((len(pairs), *shape), np.float32)
        terms = iter(levels.terms)
        for year, dates in enumerate(years):
            checkpoint()
            total = np.zeros((6, *shape), np.float32)
            total_squares = np.zeros(shape, np.float32)
            for date, own in zip(dates, terms):
                whitened = whitened_date(date, own, levels.whitening)
                total += whitened
                total_squares += np.einsum("bij,bij->ij", whitened, whitened)
            for pair, spans in enumerate(pairs):
                for side, span in enumerate(spans):
                    held = span.holds(year).astype(np.float32)
                    sums[pair, side] += total * held
                    counts[pair, side] += yearly.counts[year] * held
                    squares[pair] += total_squares * held
        return [cls._of_sums(*each, yearly, levels) for each in zip(pairs, sums, counts, squares)]

    @classmethod
    def _of_sums(
        cls, spans: Sequence[Span], sums: Floats, counts: Floats, squares: Floats, yearly: Yearly, levels: Levels
    ) -> Step:
        means = sums / at_least(counts, 1)[:, None]
        within = at_least(squares - np.einsum("sbij,sbij->ij", means, sums), 0) / 6
        scatter = (_PRIOR_DATES + within) / (_PRIOR_DATES + at_least(counts.sum(axis=0) - 2, 0))
        open_side, built_side = (
            _side(yearly, span, count, mean, levels.colouring) for span, count, mean in zip(spans, counts, means)
        )
        return cls(open_side, built_side, scatter, yearly.spread, levels.log_noise)

    @property
    def is_seen(self) -> Bools:
        """Where both sides have a clear date."""
        return np.asarray((self.open.dates > 0) & (self.built.dates > 0))

    def strength(self, scale: float = 1) -> Floats:
        """Return the strength of the spectral change, which is about 1 on land that did not change.

        It is the squared step divided by what random scatter would give. It is limited to the mean of the pixel's
        neighbourhood, so that a single outlier gets a low value.
        """
        # The lower limit keeps a small difference, as between two sensors, from becoming significant with many dates.
        variance_factor = at_least(1 / at_least(self.open.dates, 1) + 1 / at_least(self.built.dates, 1), 0.5)
        own = self._squared_step() / (variance_factor * at_least(self.scatter, _LEAST_SCATTER))
        around = window_means(own[None], self.is_seen.astype(np.float32), window_size(1, scale))[0]
        return np.minimum(own, around)

    def _squared_step(self) -> Floats:
        return np.asarray(np.square(self.built.whitened - self.open.whitened).mean(axis=0))

    def features(self, scale: float = 1) -> Floats:
        """Return the inputs of the growth model, as features x rows x columns, all of magnitude about 1.

        `scale` is the number of pixels in 30 m.
        """
        seen = self.is_seen.astype(np.float32)
        step = self.built.spectrum - self.open.spectrum
        layers = [
            2 * (self.built.probability - self.open.probability),
            *(layer for side in (self.open, self.built) for layer in _side_features(side)),
            4 * self.yearly_spread,
            *(3 * step),
            np.log(self._squared_step() + np.float32(0.2)) / 2,
            np.log(self.scatter),
            np.log(np.square(step).mean(axis=0) + np.float32(_FLAT)) / 2 + 2,
            np.full(seen.shape, 2 * (self.log_noise + 3.7), np.float32),
            *_detail_features(self.open.spectrum, self.built.spectrum, seen, scale),
        ]
        return np.asarray(np.stack(layers) * seen)


def window_size(reach: int, scale: float) -> int:
    """Return the side in pixels of a window that reaches `reach` pixels of 30 m from its centre."""
    return 2 * round((reach + 0.5) * scale - 0.5) + 1


def window_means(values: Floats, seen: Floats, size: int) -> Floats:
    """Return the moving-window mean of each layer in `values`, over the pixels where `seen` is 1."""
    counts = at_least(window_sums(seen, size), 1)
    return np.stack([window_sums(layer * seen, size) / counts for layer in values])


def whitened_date(date: np.ndarray, terms: Floats, whitening: Floats) -> Floats:
    """Return a date's levelled and whitened spectra, and 0 where it is not clear."""
    matrix = (LOG_STEP * terms[:-1] @ whitening).astype(np.float32)
    constant = ((LOG_OF_BLACK * terms[:-1].sum(axis=0) + terms[-1] - _MIDDLE) @ whitening).astype(np.float32)
    whitened = np.einsum("ba,bij->aij", matrix, date[1:].astype(np.float32))
    whitened += constant[:, None, None]
    whitened *= is_clear(date).astype(np.float32)
    return np.asarray(whitened)


def _side(yearly: Yearly, span: Span, dates: Floats, whitened: Floats, colouring: Floats) -> Side:
    probability = yearly.mean(span)
    squares, weight = np.zeros((2, *probability.shape), np.float32)
    for _, probabilities, weights in yearly.weighted(span):
        squares += weights * np.square(probabilities - probability)
        weight += weights
    spectrum = np.einsum("ba,bij->aij", colouring, whitened) + np.float32(_MIDDLE)
    years = yearly.years_seen(span).astype(np.float32)
    return Side(probability, np.sqrt(squares / at_least(weight, 1)), years, dates, whitened, spectrum)


def _side_features(side: Side) -> list[Floats]:
    odds = (side.probability + np.float32(0.005)) / (np.float32(1.005) - side.probability)
    return [
        2 * side.probability - 1,
        np.log(odds) / 3,
        4 * side.spread,
        *(2 / at_most(at_least(count, 1), _MOST_COUNT) - 1 for count in (side.years, side.dates)),
        2 * (side.spectrum[NIR] - side.spectrum[RED]) - 1,
        2 * (side.spectrum[GREEN] - side.spectrum[SWIR1]) + 1,
    ]


def _detail_features(before: Floats, after: Floats, seen: Floats, scale: float) -> list[Floats]:
    """Return features that compare the fine spatial pattern before and after the step.

    Old built-up land keeps its pattern of roofs and streets in any season. Newly built land gets a new pattern.
    """
    chosen = (spectrum[list(_DETAILED)] for spectrum in (before, after))
    old, new = (bands - window_means(bands, seen, window_size(DETAIL_WINDOWS[0], scale)) for bands in chosen)
    products = np.stack([(one * other).mean(axis=0) for one, other in ((old, old), (new, new), (old, new))])
    layers = []
    for reach in DETAIL_WINDOWS:
        old_detail, new_detail, shared = window_means(products, seen, window_size(reach, scale))
        old_detail = old_detail + np.float32(_FLAT)
        new_detail = new_detail + np.float32(_FLAT)
        layers.append(2 * shared / np.sqrt(old_detail * new_detail) - 1)
        if reach == DETAIL_WINDOWS[0]:
            layers += [np.log(detail) / 2 + 3 for detail in (old_detail, new_detail)]
    return layers
