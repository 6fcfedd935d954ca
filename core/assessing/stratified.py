"""Estimates from a stratified sample whose strata need not be the classes of the map that is assessed.

Every figure is a mean, or a ratio of means, weighted by the areas of the strata that the points were drawn from.
Stehman (2014), doi:10.1080/01431161.2014.930207.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Floats, Integers
from .accuracy import Adjusted, Estimate

__all__ = ["StratifiedSample", "points_for"]

# A stratum whose points all agree has no variance, though it may hide rare errors. It is given the variance that it
# would have if this fraction of one point disagreed. With this value, the confidence interval of an area contains the
# true area 95% of the time; see docs/accuracy.md.
UNSEEN_ERROR = 0.1


@dataclass(frozen=True)
class StratifiedSample:
    """Estimates accuracy and areas from the labelled points of a stratified sample.

    `matrices` is strata x map classes x reference classes, in counts of points. `sizes` are the numbers of labelled
    points in each stratum, including those outside the map. `areas` are those of the strata, in any unit.
    """

    matrices: Integers
    sizes: Sequence[int]
    areas: Sequence[float]

    def weighted_matrix(self) -> Floats:
        """Return the error matrix in units of area. It is NaN if a stratum has no labelled point."""
        return np.asarray(np.tensordot(self._area_of_a_point(), self.matrices, 1))

    def total(self, values: Floats, *, unseen_error: float = 0.0) -> Estimate:
        """Estimate the total, over the whole area, of a variable that has `values` in the cells of the error matrix."""
        return Estimate.of(float((self.weighted_matrix() * values).sum()), self._variance(values, unseen_error))

    def ratio(self, upper: Floats, lower: Floats) -> Estimate:
        """Estimate the ratio of two totals. `upper` and `lower` are like the `values` of `total`."""
        part, whole = (float((self.weighted_matrix() * values).sum()) for values in (upper, lower))
        if not whole > 0:
            return Estimate(None, None)
        return Estimate.of(part / whole, self._variance(upper - part / whole * lower) / whole**2)

    def adjusted(self, *, unseen_error: float = UNSEEN_ERROR) -> Adjusted:
        """Return the overall accuracy, and each class's area, producer's accuracy and user's accuracy."""
        units = np.eye(self.matrices.shape[1])
        ones = np.ones(len(units))
        areas = [self.total(np.outer(ones, own), unseen_error=unseen_error) for own in units]
        return Adjusted(
            self.ratio(units, np.outer(ones, ones)),
            areas,
            [self.ratio(np.outer(own, own), np.outer(ones, own)) for own in units],
            [self.ratio(np.outer(own, own), np.outer(own, ones)) for own in units],
        )

    def _area_of_a_point(self) -> Floats:
        return np.array(
            [area / size if size else math.nan if area else 0 for area, size in zip(self.areas, self.sizes)]
        )

    def _variance(self, values: Floats, unseen_error: float = 0.0) -> float:
        variance = 0.0
        for counts, size, area in zip(self.matrices, self.sizes, self.areas):
            if area and size < 2:
                return math.nan
            if area:
                spread = (counts * values**2).sum() / size - ((counts * values).sum() / size) ** 2
                least = unseen_error / (size + 1) if counts.any() else 0
                variance += area**2 * max(spread, least) / (size - 1)
        return variance


def points_for(wanted_margin: float, margin: float, labelled: int) -> int:
    """Estimate the total number of points needed for `wanted_margin`, if `labelled` points gave `margin`.

    >>> points_for(100, 200, 300)
    1200
    """
    return math.ceil(labelled * (margin / wanted_margin) ** 2)
