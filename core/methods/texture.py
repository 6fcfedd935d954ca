"""Texture as a layer: its settings, and their fitting to an image."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum
from functools import reduce

import numpy as np

from ..learning.pca import is_singular, moments, whitening
from ..learning.thresholds import rein_in
from ..spatial import cooccurrence, variogram
from ..spatial.pairs import four_directions
from ..spectra.bands import REFLECTIVE, floored
from ..support.arrays import Bands, Floats, inner, plain, weighted_sum
from ..support.errors import BuiltupError
from ..support.messages import tr
from ..support.options import check_range, check_window, settle
from .method import Survey

TEXTURE = "texture"
MAX_LEVELS = 256


class Measure(IntEnum):
    """The texture measures: three variogram distances, eight co-occurrence measures, or none."""

    ANGLE = 0
    EUCLIDEAN = 1
    MAHALANOBIS = 2
    MEAN = 3
    VARIANCE = 4
    HOMOGENEITY = 5
    CONTRAST = 6
    DISSIMILARITY = 7
    ENTROPY = 8
    SECOND_MOMENT = 9
    CORRELATION = 10
    NONE = 11

    @property
    def is_cooccurrence(self) -> bool:
        return Measure.MEAN <= self <= Measure.CORRELATION


class Directions(IntEnum):
    """The ways to combine the textures of the four directions."""

    MINIMUM = 0
    MEAN = 1


@dataclass(frozen=True)
class Texture:
    """Holds the settings of a texture layer.

    `band` is the number, in the image, of the band for a co-occurrence measure. The default is near infrared.
    """

    measure: Measure = Measure.ANGLE
    window: int = 7
    lag: int = 1
    directions: Directions = Directions.MINIMUM
    band: int | None = None
    levels: int = 32

    def __post_init__(self) -> None:
        settle(self, measure=Measure, directions=Directions)
        check_window("WINDOW", self.window)
        check_range("LAG", self.lag, 1, self.window - 1)
        check_range("LEVELS", self.levels, 2, MAX_LEVELS)

    def fit_texture(self, survey: Survey, roles: Collection[str]) -> TextureLayer:
        """Return the texture layer, fitted to the bands in `roles`. A co-occurrence measure uses only the first."""
        settings = Texture(self.measure, self.window, self.lag, self.directions, self.band, self.levels)
        if self.measure.is_cooccurrence:
            values = rein_in(survey.pixels()[next(iter(roles))])
            return TextureLayer(settings, tuple(roles), grey_range=(float(values.min()), float(values.max())))
        if self.measure is not Measure.MAHALANOBIS:
            return TextureLayer(settings, tuple(roles))
        covariance = moments([survey.pixels()[role] for role in roles])[1]
        if is_singular(covariance):
            raise BuiltupError(
                tr(
                    "The bands have a singular covariance, as one is constant or a copy of others; "
                    "use the spectral angle or the Euclidean distance."
                )
            )
        return TextureLayer(settings, tuple(roles), whitening=plain(whitening(covariance)))


@dataclass(frozen=True)
class TextureLayer:
    """Computes the texture of an image, as a `method.Context` with one layer.

    Pixel pairs that include no data are left out.
    """

    settings: Texture
    roles: tuple[str, ...]
    whitening: tuple[tuple[float, ...], ...] = ()
    grey_range: tuple[float, float] = (0.0, 1.0)

    @property
    def halo(self) -> int:
        return self.settings.window // 2

    def layers(self, bands: Bands) -> Bands:
        """Return `TEXTURE` as float32, for bands of rows x columns, without their outer `halo` pixels.

        The spectral angle is in radians, and the Euclidean measure in the bands' units squared.

        >>> layer = TextureLayer(Texture(Measure.EUCLIDEAN, window=3, directions=Directions.MEAN), ("nir",))
        >>> layer.layers({"nir": np.tile(np.float32([0, 2, 0]), (3, 1))})[TEXTURE].tolist()
        [[1.5]]
        """
        each = self._by_direction(bands)
        if self.settings.directions is Directions.MINIMUM:
            texture = reduce(np.fmin, each)
        else:
            known = reduce(np.add, (np.isfinite(layer).astype(np.float32) for layer in each))
            texture = reduce(np.add, map(np.nan_to_num, each)) / np.where(known > 0, known, np.float32("nan"))
        texture = texture.astype(np.float32, copy=False)
        texture[np.isnan(inner(bands[self.roles[0]], self.halo))] = np.nan
        return {TEXTURE: texture}

    def _by_direction(self, bands: Bands) -> list[Floats]:
        measure = self.settings.measure
        levels = self.settings.levels
        pairings = four_directions(self.settings.window, self.settings.lag)
        if measure.is_cooccurrence:
            grey = cooccurrence.quantise(bands[self.roles[0]], *self.grey_range, levels)
            return [getattr(cooccurrence.Windows(grey, levels, each), measure.name.lower())() for each in pairings]
        layers = [np.ascontiguousarray(bands[role]) for role in self.roles]
        if measure is Measure.ANGLE:
            layers = variogram.unit_vectors(list(floored(dict(zip(self.roles, layers))).values()))
        elif measure is Measure.MAHALANOBIS:
            layers = [weighted_sum(layers[: index + 1], row) for index, row in enumerate(self.whitening)]
        return [variogram.semivariance(layers, each, measure is Measure.ANGLE) for each in pairings]


def spectral_roles(available: Collection[str]) -> tuple[str, ...]:
    """Return the reflective bands that are available.

    A spectrum needs two bands. With fewer, all reflective bands are returned, so that the user is asked for them.
    """
    roles = tuple(role for role in REFLECTIVE if role in available)
    return roles if len(roles) > 1 else REFLECTIVE
