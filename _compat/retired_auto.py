"""Keeps the public names of the rule-based `auto` method of version 0.1.1.

The plugin uses none of them, but users' scripts may.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..core.learning.linear import probability_of
from ..core.learning.pca import Projection
from ..core.methods.auto.counts import gains_and_offsets
from ..core.methods.method import Scores, Survey
from ..core.spatial.pairs import four_directions
from ..core.spatial.windows import box_sums
from ..core.spectra.bands import REFLECTIVE, TM_GAIN
from ..core.spectra.indices import normalised_difference
from ..core.support.arrays import Bands, Bools, Floats, at_least, at_most, inner, zeroed

RULE = Projection((-6.37, 5.02, 26.81, -1.96), 19.21)  # of `evidence`
WATER = "water"
FEATURES = ("mineral", "greenness", "blueness", "light", "wide_swir", "wide_greenness", "wide_blueness", "roughness")

# On the ground, in metres: a house and its yard, a few houses, a block, and a neighbourhood.
_LAG = 30
_NEAR = 90
_TEXTURE = 210
_WIDE = 270
_DARK = 0.02  # added before a logarithm, so that noise in shadow does not count as roughness
_LARGEST_STEP = 0.2  # so that the edge of a field counts no more than the edge of a roof
_BLUR = 0.2  # roughness falls about as this power of the pixel size
_DARK_WATER = 0.06
_LONE_WATER = 0.15  # "water" on a smaller share of a neighbourhood is a tower's shadow or a white roof


@dataclass(frozen=True)
class Cues:
    """Computes the neighbourhood features that the rule reads. It is a `method.Context`.

    Surface reflectance is approximately value x gain - haze, for the bands from blue to SWIR2.
    """

    gains: tuple[float, ...]
    hazes: tuple[float, ...]
    lag: int
    near: int
    texture: int
    wide: int
    blur: float  # added to roughness, which coarser pixels average away

    @classmethod
    def sized(cls, gains: tuple[float, ...], hazes: tuple[float, ...], pixel_size: float) -> Cues:
        """Return the cues with window sizes that suit pixels of `pixel_size` metres."""
        size = max(8, round(pixel_size))

        def window(metres: int, least: int) -> int:
            return max(least, metres // (2 * size) * 2 + 1)

        lag = max(1, round(_LAG / size))
        blur = _BLUR * float(np.log(min(size, 100) / _LAG))
        return cls(gains, hazes, lag, window(_NEAR, 1), window(_TEXTURE, 5), window(_WIDE, 3), blur)

    @property
    def halo(self) -> int:
        """The margin, in pixels, that `layers` needs around a tile."""
        return self.texture // 2 + self.wide // 2

    def layers(self, bands: Bands) -> Bands:
        """Return the `FEATURES`, and `WATER` as 1 or 0.

        On water, the features are those of the surrounding land, or 0.
        """
        blue, green, red, nir, swir1, swir2 = (
            at_least((bands[role] if gain == 1 else bands[role] * gain) - haze, 0.005)
            for role, gain, haze in zip(REFLECTIVE, self.gains, self.hazes)
        )
        hazy_green = green + max(self.hazes[1] - self.hazes[4], 0)
        wet = (green * (TM_GAIN["green"] / TM_GAIN["swir1"]) > swir1) | ((hazy_green > swir1) & (swir1 < _DARK_WATER))
        land = np.isfinite(swir1) & ~wet
        near = _Means(land, self.near, self.halo)
        wide = _Means(land, self.wide, self.halo)

        light = np.log(blue + green + 2 * _DARK)
        swir = np.log(swir1 + _DARK)
        greenness = normalised_difference(nir, red)
        blueness = normalised_difference(blue, nir)
        water = inner(wet, self.halo)
        if water.any():
            wet_count = box_sums(inner(wet, self.halo - self.wide // 2).astype(np.int16), self.wide, self.wide)
            water = water & ((wet_count > _LONE_WATER * (wet_count + wide.counts)) | (near.counts == 0))
        return {
            "mineral": near(normalised_difference(swir2, swir1)),
            "greenness": near(greenness),
            "blueness": near(blueness),
            "light": near(light),
            "wide_swir": wide(swir),
            "wide_greenness": wide(greenness),
            "wide_blueness": wide(blueness),
            "roughness": self._roughness(light, light - swir, land),
            WATER: water.astype(np.float32),
        }

    def _roughness(self, light: Floats, tint: Floats, land: Bools) -> Floats:
        """Return the log of the mean step in `light` between neighbours, in the smoothest direction.

        A step counts only as far as `tint` changes too: the shade of a slope darkens all bands alike.
        """
        by_direction = []
        tint = 2 * tint
        is_all_land = land.all()
        for pairing in four_directions(self.texture, self.lag):
            steps = np.minimum(np.abs(np.subtract(*pairing.ends(light))), np.abs(np.subtract(*pairing.ends(tint))))
            steps = at_most(steps, _LARGEST_STEP)
            if is_all_land:
                by_direction.append(pairing.sums(steps) / np.float32(pairing.size))
            else:
                known = np.logical_and(*pairing.ends(land))
                by_direction.append(pairing.sums(zeroed(steps, known)) / pairing.counts(known))
        smoothest = reduce(np.fmin, by_direction)
        rough = np.log(zeroed(smoothest, np.isfinite(smoothest)) + np.float32(0.01)) + self.blur
        return _Means(inner(land, self.texture // 2), self.wide, self.wide // 2)(rough)


class _Means:
    """Window means over land, of an image without its outer `halo` pixels; 0 where a window holds no land."""

    def __init__(self, land: Bools, size: int, halo: int) -> None:
        self._size = size
        self._margin = halo - size // 2
        self._land = inner(land, self._margin)
        self._is_all_land = bool(self._land.all())
        self.counts = box_sums(self._land.astype(np.int16), size, size)
        self._divisors = at_least(self.counts, 1).astype(np.float32)

    def __call__(self, values: Floats) -> Floats:
        values = inner(values, self._margin)
        if not self._is_all_land:
            values = zeroed(values, self._land)
        return box_sums(values, self._size, self._size) / self._divisors


def evidence(layers: Bands) -> list[Floats]:
    """Return the four clipped features that `RULE` combines into log odds."""
    return [
        at_least(layers["greenness"], 0.5),
        layers["roughness"],
        at_most(layers["mineral"], -0.12),
        at_least(layers["wide_swir"], float(np.log(0.16))),
    ]


def _features(layers: Bands) -> list[Floats]:
    return [layers[name] for name in FEATURES]


@dataclass(frozen=True)
class Confidence:
    """Scores each pixel with its probability of being built-up.

    The log odds are the mean of the `rule`'s and the `scene`'s, plus the correction from `samples`.
    """

    rule: Projection
    scene: Projection | None = None
    samples: Projection | None = None

    def log_odds(self, layers: Bands) -> Floats:
        """Return the log odds that each pixel is built-up."""
        odds = self.rule.apply(evidence(layers))
        if self.scene:
            odds = (odds + self.scene.apply(_features(layers))) / 2
        return odds + self.samples.apply(_features(layers)) if self.samples else odds

    def score(self, layers: Bands) -> Scores:
        return Scores(probability_of(self.log_odds(layers)) * (1 - layers[WATER]), layers[WATER] == 0)


def gains_and_hazes(survey: Survey) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Return the gains and hazes, from blue to SWIR2, for which value x gain - haze is about surface reflectance."""
    gains, offsets = map(np.array, gains_and_offsets(survey))
    darkest = np.array([np.percentile(survey.pixels()[role], 0.5) for role in REFLECTIVE]) * gains + offsets
    is_hazy = survey.imagery.level == "toa" or darkest[0] > darkest[2]
    blue_haze = np.clip(darkest[0] - 0.02, 0, 0.09) if is_hazy else 0
    hazes = np.clip(darkest - 0.02, 0, blue_haze * np.array([1.0, 0.75, 0.55, 0.0, 0.0, 0.0]))
    return tuple(gains.tolist()), tuple((hazes - offsets).tolist())
