"""How many reference points to draw from each class of a map. Olofsson et al. (2014)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..support.options import check_range, settle

MAX_POINTS = 1_000_000
# The usual standard deviation of "is new land" in the strata of growth: new, built before, open, and beside new land.
_STANDARD_DEVIATIONS = 0.4, 0.2, 0.1, 0.35


class Allocation(IntEnum):
    """The ways to divide the points between strata: by area, equally, or with a minimum for each."""

    PROPORTIONAL = 0
    EQUAL = 1
    MINIMUM = 2


def sample_size(shares: Sequence[float], users_accuracies: Sequence[float], standard_error: float) -> int:
    """Return the number of points needed to estimate overall accuracy with this standard error."""
    spread = sum(share * math.sqrt(u * (1 - u)) for share, u in zip(shares, users_accuracies))
    return math.ceil(round((spread / standard_error) ** 2, 6))


@dataclass(frozen=True)
class Design:
    """Holds the settings for drawing reference points.

    `target_se` is the wanted standard error of overall accuracy. If it is given, `count` is ignored.

    In a raster of years, the land within `beside` metres of new land is a stratum of its own.
    """

    count: int = 200
    target_se: float | None = None
    expected_accuracy: float = 0.85
    allocation: Allocation = Allocation.MINIMUM
    minimum: int = 50
    seed: int = 0
    beside: float = 60.0

    def __post_init__(self) -> None:
        settle(self, allocation=Allocation)
        check_range("COUNT", self.count, 2, MAX_POINTS)
        check_range("TARGET_SE", self.target_se, 0.0005, 0.2)
        check_range("EXPECTED_ACCURACY", self.expected_accuracy, 0.5, 0.99)
        check_range("MINIMUM", self.minimum, 0, MAX_POINTS)
        check_range("SEED", self.seed, 0, 2**31 - 1)
        check_range("BESIDE", self.beside, 0, 1000)

    def total(self) -> int:
        """Return the number of points to draw, from `target_se` if it is given and otherwise from `count`."""
        if self.target_se is None:
            return int(self.count)
        return max(2, sample_size([1.0], [self.expected_accuracy], self.target_se))

    def allocate(self, builtup_pixels: int, other_pixels: int) -> tuple[int, int]:
        """Return the number of points for built-up land and for other land.

        If a class has too few pixels for its points, the rest go to the other class.
        """
        total = min(self.total(), builtup_pixels + other_pixels)
        builtup = round(total * builtup_pixels / (builtup_pixels + other_pixels))
        if self.allocation is Allocation.EQUAL:
            builtup = total // 2
        elif self.allocation is Allocation.MINIMUM:
            least = min(self.minimum, total // 2)
            builtup = int(np.clip(builtup, least, total - least))
        builtup = int(np.clip(builtup, total - other_pixels, builtup_pixels))
        return builtup, total - builtup

    def allocate_growth(self, new_pixels: int, old_pixels: int, other_pixels: int) -> list[int]:
        """Return the number of points for new land, for land built before, and for the rest.

        New land gets at least a quarter of the points.
        """
        pixels = np.array([new_pixels, old_pixels, other_pixels])
        total = min(self.total(), int(pixels.sum()))
        least = {Allocation.PROPORTIONAL: 2, Allocation.EQUAL: total}.get(self.allocation, self.minimum)
        sizes = np.minimum(np.maximum(min(least, total // 3), [total // 4, 0, 0]), pixels)
        while (left := total - int(sizes.sum())) > 0:
            shortfall = np.where(sizes < pixels, total * pixels / pixels.sum() - sizes, -np.inf)
            index = int(shortfall.argmax())
            sizes[index] += min(left, pixels[index] - sizes[index], max(1, int(shortfall[index])))
        return [int(size) for size in sizes]

    def allocate_more(self, pixels: Sequence[int], earlier: Sequence[int]) -> list[int]:
        """Return how many points to add to each of two, three or four strata, which already hold `earlier` points."""
        whole = replace(self, count=min(self.total() + sum(earlier), MAX_POINTS), target_se=None)
        if len(pixels) == len(_STANDARD_DEVIATIONS):
            wanted = whole._allocate_for_area(np.array(pixels))
        else:
            wanted = whole.allocate_growth(*pixels) if len(pixels) == 3 else list(whole.allocate(*pixels))
        sizes = np.maximum(np.array(wanted) - earlier, 0)
        while sizes.sum() > self.total():
            sizes[sizes.argmax()] -= 1
        return [int(size) for size in sizes]

    def _allocate_for_area(self, pixels: np.ndarray) -> list[int]:
        """Neyman's allocation, which gives the area of new land its narrowest interval."""
        total = min(self.total(), int(pixels.sum()))
        weights = {Allocation.PROPORTIONAL: pixels, Allocation.EQUAL: pixels > 0}.get(
            self.allocation, pixels * _STANDARD_DEVIATIONS
        )
        least = min(self.minimum, total // 10) if self.allocation is Allocation.MINIMUM else 0
        sizes = np.minimum(min(max(least, 2), total // 4), pixels)
        while (left := total - int(sizes.sum())) > 0:
            index = int(np.where(sizes < pixels, weights / (sizes + 0.5), -1).argmax())
            sizes[index] += min(max(1, left // 100), pixels[index] - sizes[index])
        return [int(size) for size in sizes]
