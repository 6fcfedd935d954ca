"""Two linear classifiers, each of which gives log odds."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..support.arrays import Bools, Floats, at_most, plain
from ..support.blas import product
from .pca import Projection, moments

_SHRINKAGE = 0.1
_NEWTON_STEPS = 50


def discriminant(layers: Sequence[Floats], first: Bools, second: Bools) -> Projection:
    """Return Fisher's discriminant for the `first` pixels against the `second`, with their numbers as priors."""
    (mean, covariance), (other_mean, other_covariance) = (
        moments([x[each] for x in layers]) for each in (first, second)
    )
    pooled = (covariance + other_covariance) / 2
    weights = np.linalg.solve(pooled + np.diag(_SHRINKAGE * np.diag(pooled) + 1e-6), mean - other_mean)
    constant = float(np.log(first.sum() / second.sum()) - weights @ (mean + other_mean) / 2)
    return Projection(plain(weights), constant)


def logistic(
    features: Floats, is_target: Bools | Floats, weights: Floats, penalty: float, offsets: Floats | float = 0
) -> Projection:
    """Return the logistic regression that corrects the log odds `offsets`. `features` has one row for each case.

    `is_target` may hold probabilities. `penalty` is that of a ridge on the standardised features and on the constant.
    """
    means = features.mean(axis=0, dtype=float)
    spreads = np.maximum(features.std(axis=0, dtype=float), 1e-3)
    design = np.column_stack([(features - means) / spreads, np.ones(len(features))])

    def loss(terms: Floats) -> float:
        odds = offsets + design @ terms
        penalised_loss = weights @ (np.logaddexp(0, odds) - is_target * odds) + penalty * terms @ terms / 2
        return float(penalised_loss)

    terms = np.zeros(design.shape[1])
    for _ in range(_NEWTON_STEPS):
        probabilities = probability_of(offsets + design @ terms)
        gradient = design.T @ (weights * (probabilities - is_target)) + penalty * terms
        hessian = product(design.T * (weights * probabilities * (1 - probabilities)), design) + penalty * np.eye(
            len(terms)
        )
        step = np.linalg.solve(hessian, gradient)
        before = loss(terms)
        while loss(terms - step) > before and np.abs(step).max() > 1e-9:
            step /= 2
        terms -= step
        if np.abs(step).max() < 1e-7:
            break
    return Projection(plain(terms[:-1] / spreads), float(terms[-1] - terms[:-1] @ (means / spreads)))


def probability_of(log_odds: Floats) -> Floats:
    """Convert log odds to probabilities, by the logistic function."""
    return 1 / (1 + np.exp(at_most(-log_odds, 60)))


chance = probability_of  # its released name
