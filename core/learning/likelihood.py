"""Gaussian maximum likelihood classification, with equal priors."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..support.arrays import Floats, plain, weighted_sum
from ..support.errors import BuiltupError
from ..support.messages import tr
from .labelled import Labelled
from .pca import is_singular, moments, whitening


@dataclass(frozen=True)
class Gaussian:
    """Models one class as a multivariate normal distribution. `whitening` is `pca.whitening` of its covariance."""

    name: str
    is_builtup: bool
    mean: tuple[float, ...]
    whitening: tuple[tuple[float, ...], ...]

    def log_likelihood(self, layers: Sequence[Floats]) -> Floats:
        """Return the log density, without the constant that all classes share."""
        centred = [layer - mean for layer, mean in zip(layers, self.mean)]
        squares = (weighted_sum(centred[: i + 1], row) ** 2 for i, row in enumerate(self.whitening))
        distance = reduce(np.add, squares)
        return float(np.log(np.diag(self.whitening)).sum()) - distance / 2


def fit_classes(layers: Sequence[Floats], labelled: Labelled) -> tuple[Gaussian, ...]:
    """Return one Gaussian for each class that has samples. `layers` are the features of the labelled pixels."""
    if labelled.is_builtup.all():
        raise needs_both_classes()
    classes = []
    for index in np.unique(labelled.classes):
        members = labelled.classes == index
        name = labelled.names[index]
        if members.sum() <= len(layers):
            raise BuiltupError(
                tr(
                    "Class '{name}' has too few samples, {count} pixels where {needed} are needed; "
                    "add samples or list it in IGNORE_VALUES.",
                    name=name,
                    count=int(members.sum()),
                    needed=len(layers) + 1,
                )
            )
        mean, covariance = moments([layer[members] for layer in layers])
        if is_singular(covariance):
            raise BuiltupError(
                tr(
                    "Class '{name}' has a singular covariance, as its pixels hardly vary; add varied samples.",
                    name=name,
                )
            )
        gaussian = Gaussian(name, bool(labelled.is_builtup[members][0]), plain(mean), plain(whitening(covariance)))
        classes.append(gaussian)
    return tuple(classes)


def log_odds(layers: Sequence[Floats], classes: Sequence[Gaussian]) -> Floats:
    """Return the log likelihood of the likeliest built-up class minus that of the likeliest other class."""
    builtup, other = (
        reduce(np.maximum, (each.log_likelihood(layers) for each in classes if each.is_builtup == wanted))
        for wanted in (True, False)
    )
    return np.clip(builtup - other, -1e12, 1e12)


def needs_both_classes() -> BuiltupError:
    """Return the error for samples that do not include both built-up and other land."""
    return BuiltupError(
        tr(
            "Maximum likelihood needs samples of built-up and of other land; "
            "give SAMPLES with CLASS_FIELD and BUILTUP_VALUES."
        )
    )
