"""The decision of a one-class SVM with a radial kernel, as blocked float32 matrix products."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..support.arrays import Floats, at_least, serial_product
from ..support.blas import product
from ..support.cancelling import checkpoint

_BLOCK_CELLS = 2**17  # kernel values that stay in the processor's cache
_LEAST_EXPONENT = -60.0  # below this float32 soon turns denormal, which is slow
_SIZES = (8, 16, 32, 64, 128, 256)
_CANDIDATES = 1500
_STAGE_COST = 12  # of picking out and preparing a pixel, in kernel values


@dataclass(frozen=True, eq=False)
class Expansion:
    """Evaluates the decision function of a one-class SVM, which is positive inside the class.

    It is sum(weight x exp(-gamma |x - centre|^2)) - 1.
    """

    centres: Floats
    weights: Floats
    gamma: float

    def values(self, points: Floats, dtype: Any = np.float32) -> Floats:
        """Return the value at each column of `points`."""
        middle = self.centres.mean(axis=0)
        centres = self.centres - middle
        count = len(self.weights)
        squares = np.square(centres).sum(axis=1)
        # With |x|^2 and 1 as two more features, one product gives the whole exponent.
        factors = (self.gamma * np.vstack([2 * centres.T, -np.ones(count), -squares])).astype(dtype)
        extended = np.ones((len(middle) + 2, points.shape[1]), dtype)
        np.subtract(points, middle.astype(dtype)[:, None], out=extended[:-2])
        np.einsum("ij,ij->j", extended[:-2], extended[:-2], out=extended[-2])
        safe = max(np.sqrt(-_LEAST_EXPONENT / self.gamma) - np.sqrt(squares.max()), 0) ** 2
        weights = self.weights.astype(dtype)
        values = np.empty(points.shape[1], dtype)
        step = max(1, _BLOCK_CELLS // count)
        for start in range(0, len(values), step):
            checkpoint()
            block = extended[:, start : start + step]
            kernel = serial_product(block.T, factors)
            if block[-2].max() > safe:
                kernel = at_least(kernel.ravel(), _LEAST_EXPONENT).reshape(kernel.shape)
            np.einsum("ij,j->i", np.exp(kernel, out=kernel), weights, out=values[start : start + step])
        return values - 1

    @property
    def rounding(self) -> float:
        """A generous bound on the error of `values` in float32."""
        reach = np.square(self.centres - self.centres.mean(axis=0)).sum(axis=1).max()
        return float(1e-6 * (4 + self.gamma * reach) * np.abs(self.weights).sum())


# An expansion, and how far its float32 values can be from the true ones.
Stage = tuple[Expansion, float]


def decide(machine: Expansion, points: Floats, threshold: float = 0.0, shortcuts: tuple[Stage, ...] = ()) -> Floats:
    """Return values, for the columns of `points`, that are on the same side of `threshold` as the exact ones.

    Each stage sees only the points that the one before left in doubt. Without `shortcuts` the values are the
    machine's own.
    """
    values = np.empty(points.shape[1], np.float32)
    doubtful = np.arange(points.shape[1])
    for expansion, error in (*shortcuts, (machine, machine.rounding)):
        values[doubtful] = found = expansion.values(points)
        close = np.flatnonzero(np.abs(found - threshold) <= error)
        points = points.take(close, axis=1)
        doubtful = doubtful[close]
        if not close.size:
            return values
    values[doubtful] = machine.values(points, np.float64)
    return values


def find_shortcuts(machine: Expansion, typical: Floats, threshold: float) -> tuple[Stage, ...]:
    """Return the series of smaller expansions that decides the `typical` points with the least work."""
    stages = _approximations(machine)
    doubts = [np.abs(expansion.values(typical) - threshold) <= error for expansion, error in stages]

    def cost(chosen: tuple[int, ...]) -> float:
        total = 0.0
        undecided = np.ones(typical.shape[1], bool)
        for index in chosen:
            total += undecided.mean() * (len(stages[index][0].weights) + _STAGE_COST)
            undecided = undecided & doubts[index]
        return total + undecided.mean() * len(machine.weights)

    series = (each for count in range(4) for each in itertools.combinations(range(len(stages)), count))
    return tuple(stages[index] for index in min(series, key=cost))


def _approximations(machine: Expansion) -> list[Stage]:
    """Return cheaper approximations of the machine, which use more and more of its centres.

    Each centre is chosen to explain as much as possible of the remaining error.

    The norm of the difference in kernel space bounds the error at any point, as the kernel is at most 1.
    """
    candidates = machine.centres[:: -(-len(machine.centres) // _CANDIDATES)]
    squares = np.square(candidates).sum(axis=1)
    exponents = -machine.gamma * np.maximum(squares[:, None] + squares - 2 * product(candidates, candidates.T), 0)
    kernel = np.exp(exponents)
    targets = machine.values(candidates.T, np.float64) + 1
    norm = float((machine.values(machine.centres.T, np.float64) + 1) @ machine.weights)

    most = min(_SIZES[-1], len(candidates) // 2)
    basis = np.zeros((most, len(candidates)))
    chosen = []
    residuals = targets.copy()
    unexplained = np.ones(len(candidates))
    stages = []
    for count in range(1, most + 1):
        merits = np.where(unexplained > 1e-5, residuals**2 / np.maximum(unexplained, 1e-5), -1)
        best = int(merits.argmax())
        if merits[best] < 0:
            break
        length = np.sqrt(unexplained[best])
        basis[count - 1] = row = (kernel[best] - np.einsum("i,ij->j", basis[:count, best], basis[:count])) / length
        residuals = residuals - row * residuals[best] / length
        unexplained = unexplained - row**2
        chosen.append(best)
        if count in _SIZES:
            gram = kernel[np.ix_(chosen, chosen)]
            # The ridge keeps the weights small enough for float32.
            weights = np.linalg.solve(gram + 1e-6 * np.eye(count), targets[chosen])
            gap = norm - 2 * weights @ targets[chosen] + weights @ gram @ weights
            smaller = Expansion(candidates[chosen], weights, machine.gamma)
            stages.append((smaller, float(np.sqrt(max(gap, 1e-12))) + smaller.rounding))
    return stages
