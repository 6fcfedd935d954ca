"""Principal components."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..support.arrays import Floats, plain, weighted_sum
from ..support.blas import product
from ..support.errors import NothingToSplit
from ..support.log import Cell, Table
from ..support.messages import tr


@dataclass(frozen=True)
class Projection:
    """Computes a weighted sum of uncentred layers plus a constant, such as one principal component."""

    weights: tuple[float, ...]
    constant: float = 0.0

    def apply(self, layers: Sequence[Floats]) -> Floats:
        """Return the weighted sum for each pixel of `layers`."""
        return weighted_sum(layers, self.weights, self.constant)


@dataclass(frozen=True)
class Components:
    """Holds the result of a principal component analysis.

    Rows of `loadings` are components, by decreasing variance, each with its largest loading positive.
    """

    loadings: Floats
    variances: Floats
    means: Floats
    scales: Floats

    def projection(self, index: int, sign: float = 1.0) -> Projection:
        """Return the projection that computes the component `index`, counted from 0, multiplied by `sign`."""
        weights = sign * self.loadings[index] / self.scales
        return Projection(plain(weights), float(-weights @ self.means))

    def correlations(self) -> Floats:
        """Return Pearson's r of each component (rows) with each layer; 0 for a layer that does not vary."""
        covariances = self.loadings * np.sqrt(self.variances)[:, None]
        spreads = np.linalg.norm(covariances, axis=0)
        return np.asarray(covariances / np.where(spreads > 0, spreads, 1))

    def correlation_table(self, layer_names: Sequence[str]) -> Table:
        """Return the `correlations` as a table for the log."""
        rows: list[list[Cell]] = [
            [f"PC{number}", *(round(value, 3) + 0.0 for value in row)]
            for number, row in enumerate(self.correlations().tolist(), 1)
        ]
        return Table(tr("Correlations of the inputs with the components"), [tr("Component"), *layer_names], rows)

    def table(self, layer_names: Sequence[str]) -> Table:
        """Return each component's share of the variance and its loadings, as a table for the log."""
        shares = 100 * self.variances / self.variances.sum()
        rows: list[list[Cell]] = [
            [f"PC{i + 1}", *(round(float(value), 4) + 0.0 for value in (share, *row))]
            for i, (share, row) in enumerate(zip(shares, self.loadings))
        ]
        return Table(tr("Loadings"), [tr("Component"), tr("Variance, %"), *layer_names], rows)


def moments(layers: Sequence[Floats], step: int = 16384) -> tuple[Floats, Floats]:
    """Return the means and the sample covariance of equally long layers without NaN, in float64."""
    count = len(layers[0])
    means = np.array([layer.mean(dtype=np.float64) for layer in layers])
    scatter = np.zeros((len(layers), len(layers)))
    for start in range(0, count, step):  # piecewise, to hold no float64 copy of the sample
        centred = np.stack([layer[start : start + step] for layer in layers]) - means[:, None]
        scatter += product(centred, centred.T)
    return means, scatter / max(count - 1, 1)


def principal_components(layers: Sequence[Floats], standardise: bool = False) -> Components:
    """Return the components of the covariance matrix or, with `standardise`, of the correlation matrix."""
    if len(layers[0]) < 2 or all(layer.min() == layer.max() for layer in layers):
        raise NothingToSplit
    means, covariance = moments(layers)
    spreads = np.sqrt(np.diag(covariance))
    scales = np.where(spreads > 0, spreads, 1.0) if standardise else np.ones(len(layers))
    variances, vectors = np.linalg.eigh(covariance / np.outer(scales, scales))
    loadings = vectors[:, ::-1].T
    largest = loadings[np.arange(len(layers)), np.abs(loadings).argmax(axis=1)]
    return Components(loadings * np.sign(largest)[:, None], np.maximum(variances[::-1], 0), means, scales)


def correlation(a: Floats, b: Floats) -> float:
    """Return Pearson's r, or 0 where either does not vary."""
    if len(a) < 2:
        return 0.0
    covariance = moments([a, b])[1]
    spread = np.sqrt(covariance[0, 0] * covariance[1, 1])
    return float(covariance[0, 1] / spread) if spread > 0 else 0.0


def is_singular(covariance: Floats) -> bool:
    """Return whether a layer is constant or, to float32's precision, a linear combination of the others."""
    spreads = np.sqrt(np.diag(covariance))
    has_no_inverse = (spreads == 0).any() or np.linalg.eigvalsh(covariance / np.outer(spreads, spreads))[0] < 1e-9
    return bool(has_no_inverse)


def whitening(covariance: Floats) -> Floats:
    """Return the lower triangular W for which |W x|^2 is the squared Mahalanobis length of x."""
    return np.linalg.inv(np.linalg.cholesky(covariance))
