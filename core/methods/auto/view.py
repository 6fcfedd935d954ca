"""Resamples an image to 30 m for the network, and resamples the network's output back to the image's grid."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...learning import network
from ...learning.network import REACH, STRIDE, Features
from ...learning.pca import Projection
from ...spatial.resampling import Taps, resampled
from ...spectra.bands import REFLECTIVE
from ...support.arrays import Bands, Bools, Floats
from ...support.cancelling import checkpoint
from ..method import Anchored, Origin
from .weights import Weights

ODDS = "odds"
METRES = 30.0
FINEST = 2.0  # metres; with finer pixels the halo would take too much memory
COARSEST = 120.0  # metres; with coarser ones the network's own grid would
_NEARLY_30 = 1.12  # the network tolerates this factor in pixel size, which avoids the blur of resampling
_WHOLLY_COARSE = 1.5  # times 30 m; still larger pixels miss little more built-up land
_BLOCK = 256, 1024  # at most, at 30 m; the blocks are fixed to the image


def step_for(metres: float) -> float:
    """Return how many pixels of size `metres` span one pixel of the network."""
    step = METRES / min(max(metres, FINEST), COARSEST)
    return 1.0 if 1 / _NEARLY_30 < step < _NEARLY_30 else round(step * 64) / 64


class _Span(NamedTuple):
    """Along one axis: some of the image's pixels, and the network's pixels that their result depends on.

    `place` is the offset of `seen` within the network's pixels that the whole block depends on.
    """

    own: range
    seen: range
    step: float
    place: int

    @classmethod
    def of(cls, own: range, block: range, step: float) -> _Span:
        seen = _seen(own, step)
        return cls(own, seen, step, seen.start - _seen(block, step).start)

    def needed(self) -> range:
        """Return the image's pixels under `seen`."""
        spare = 1 if self.step < 1 else 0
        return range(math.floor(self.seen.start * self.step) - spare, math.ceil(self.seen.stop * self.step) + spare)


@dataclass(frozen=True)
class View(Anchored):
    """Runs the network on an image of any pixel size, as a `method.Context` that gives the log odds.

    Reflectance is value x gain + offset, from blue to SWIR2. `steps` are the image's rows and columns in one of the
    network's pixels. `correction` is a weighted sum of all the features, which is added to the log odds.
    """

    weights: Weights
    gains: tuple[float, ...]
    offsets: tuple[float, ...]
    steps: tuple[float, float]
    correction: Projection | None = None
    changed_shares: tuple[float, float] | None = None  # the land that the correction made built-up, and made open

    @property
    def halo(self) -> int:
        """The margin, in the image's pixels, that the network needs around a tile."""
        if self.steps == (1, 1):
            return REACH + STRIDE - 1
        return math.ceil((REACH + STRIDE + 1) * max(self.steps)) + 2

    def reflectance(self, bands: Sequence[Floats]) -> list[Floats]:
        """Return the image's values, from blue to SWIR2, as the reflectance that the network sees."""
        if set(self.gains) == {1} and not any(self.offsets):
            return list(bands)
        terms = zip(bands, self.gains, self.offsets)
        return [band * np.float32(gain) + np.float32(offset) for band, gain, offset in terms]

    def layers_at(self, bands: Bands, origin: Origin) -> Bands:
        shape = [side - 2 * self.halo for side in bands["nir"].shape]
        layers = {name: np.full(shape, np.nan, np.float32) for name in self._names()}
        rows, columns = (
            _spans(first, count, step, block) for first, count, step, block in zip(origin, shape, self.steps, _BLOCK)
        )
        for down in rows:
            for across in columns:
                checkpoint()
                held = _within(down.needed(), across.needed(), origin, self.halo)
                results = self._block([bands[role][held] for role in REFLECTIVE], down, across)
                for layer, result in zip(layers.values(), results):
                    layer[_within(down.own, across.own, origin)] = result
        return layers

    def _block(self, bands: list[Floats], down: _Span, across: _Span) -> list[Floats]:
        valid = np.isfinite(bands[0])
        if not valid.any():
            return []
        bands = self.reflectance(bands)
        if self.steps == (1, 1):
            own = _within(down.own, across.own, (down.seen.start, across.seen.start))
            return [layer[own] for layer in self._at_30_metres(bands, valid, down, across)]
        bands, valid = resampled(bands, valid, *(Taps.of(s.seen, s.step, s.needed()) for s in (down, across)))
        back = (Taps.of(span.own, 1 / span.step, span.seen) for span in (down, across))
        return resampled(self._at_30_metres(bands, valid, down, across), valid, *back)[0]

    def _at_30_metres(self, bands: list[Floats], valid: Bools, down: _Span, across: _Span) -> list[Floats]:
        features = network.features(self.weights.layers, bands, valid, (down.place, across.place))
        return [network.smoothed(layer, valid) for layer in self._read_out(features)]

    def _names(self) -> list[str]:
        return [ODDS]

    def _read_out(self, features: Features) -> Iterator[Floats]:
        coarseness = float(np.interp(1 / np.array(self.steps), [1, _WHOLLY_COARSE], [0, 1]).mean())
        odds = network.by_pixel(features.odds) + np.float32(coarseness * self.weights.coarse_bias)
        if self.correction:
            odds += network.doubled(self.correction.apply(features.channels()))
        yield odds


@dataclass(frozen=True)
class FeatureView(View):
    """A `View` that also gives each of the network's features, for fitting a `correction`."""

    bulk = 20

    def feature_names(self) -> list[str]:
        """Return the names of the feature layers, in the order of a correction's weights."""
        count = len(REFLECTIVE) + sum(len(self.weights.layers[name].bias) for name in ("merged", "fine"))
        return [f"feature {number}" for number in range(count)]

    def _names(self) -> list[str]:
        return [ODDS, *self.feature_names()]

    def _read_out(self, features: Features) -> Iterator[Floats]:
        yield from super()._read_out(features)
        yield from map(network.doubled, features.channels())


def _spans(first: int, count: int, step: float, block: int) -> list[_Span]:
    size = int(block * step)
    stop = first + count
    blocks = [range(start, start + size) for start in range(first - first % size, stop, size)]
    return [_Span.of(range(max(each.start, first), min(each.stop, stop)), each, step) for each in blocks]


def _seen(own: range, step: float) -> range:
    spare = 0 if step == 1 else 1  # for interpolating back
    first = math.floor(own.start / step) - spare
    stop = math.ceil(own.stop / step) + spare
    return range(first - first % STRIDE - REACH, stop + -stop % STRIDE + REACH)


def _within(rows: range, columns: range, origin: Origin, margin: int = 0) -> tuple[slice, ...]:
    """Return the place of some pixels in an array that starts `margin` pixels before `origin`."""
    return tuple(slice(each.start - at + margin, each.stop - at + margin) for each, at in zip((rows, columns), origin))
