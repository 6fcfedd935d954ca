"""Defines the interface of a method: its settings are fitted once, on a survey of the image, to give a frozen model."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Callable, ClassVar, NamedTuple, Protocol, TypeVar

import numpy as np

from ..learning.labelled import Labelled
from ..spectra.bands import Imagery, is_dark_water, is_land
from ..support.arrays import Bands, Bools, Floats, Integers, inner, select
from ..support.errors import BuiltupError
from ..support.log import Log
from ..support.messages import tr

Result = TypeVar("Result")
Origin = tuple[int, int]  # a row and a column of the image's grid
PROBABILITY_BINS = 100


class Context(Protocol):
    """Computes layers that need a pixel's neighbours, such as texture. It is frozen, so that it can be a cache key."""

    @property
    def halo(self) -> int:
        """The margin, in pixels, that `layers` needs around a tile."""

    def layers(self, bands: Bands) -> Bands:
        """Return the added layers of an image, without its outer `halo` pixels."""


class Anchored(ABC):
    """A `Context` that needs its position on the image's grid, because it works in blocks that are fixed to the grid.

    Its result then does not depend on how the image is divided into tiles.
    """

    bulk: ClassVar[int] = 2  # the memory of the bands and the added layers, divided by that of the bands alone

    @abstractmethod
    def layers_at(self, bands: Bands, origin: Origin) -> Bands:
        """Return the added layers, like `layers`. `origin` is the grid position of the first pixel inside the halo."""

    def layers(self, bands: Bands) -> Bands:
        """Return the added layers of an image that starts at the origin of the grid."""
        return self.layers_at(bands, (0, 0))


class Islands(NamedTuple):
    """The pixels inside built-up polygons, and those in a frame around them."""

    inner: Bands
    frame: Bands


class Survey(Protocol):
    """Gives a method access to the image and the samples while it is fitted.

    Pixels come as flat arrays, and are read on demand.
    """

    imagery: Imagery
    log: Log
    roles: tuple[str, ...]
    pixel_size: float  # metres
    has_samples: bool
    has_polygons: bool
    has_dense_samples: bool

    @property
    def pixel_sides(self) -> tuple[float, float]:
        """The metres from row to row, and from column to column."""

    def pixels(self, context: Context | None = None) -> Bands:
        """Return the valid pixels that statistics come from."""

    def labelled(self, context: Context | None = None) -> Labelled:
        """Return the pixels under the user's samples, with their classes."""

    def islands(self, ring: int, context: Context | None = None, dense: bool = False) -> Islands:
        """Return the pixels inside the built-up polygons, and in a frame `ring` pixels wide around them.

        With `dense`, the polygons are those of the dense built-up samples.
        """

    def role_of(self, band: int | None) -> str:
        """Return the role of the image's band with that number; near infrared for None."""

    def patiently(self, work: Callable[[], Result]) -> Result:
        """Return the result of a long computation, which the user may cancel."""


class Scores(NamedTuple):
    """Holds the built-up score of each pixel, and which pixels can be built-up at all.

    Higher `values` are more likely built-up. Pixels outside `eligible`, such as water, are never built-up.
    """

    values: Floats
    eligible: Bools | None = None

    def above(self, cut: float) -> Bools:
        """Return where a pixel is eligible and its score is above the threshold `cut`."""
        higher = self.values > np.float32(cut)
        return higher if self.eligible is None else higher & self.eligible

    def without(self, water: Bools) -> Scores:
        """Return the same scores, with the pixels of `water` no longer eligible."""
        return Scores(self.values, ~water if self.eligible is None else self.eligible & ~water)


class Scorer(Protocol):
    """Scores each pixel on its own, in arrays of any shape. It is a frozen dataclass of plain numbers."""

    def score(self, layers: Bands) -> Scores:
        """Return the built-up scores of the pixels in `layers`."""


@dataclass(frozen=True)
class Model:
    """Holds a fitted method, ready to score an image. A pixel is built-up where its score is above `threshold`.

    A `shortcut` is a faster scorer whose values are approximate, but always on the correct side of the threshold. With
    `spares_water`, dark water is never built-up.
    """

    scorer: Scorer
    threshold: float = 0.0
    context: Context | None = None
    dense_threshold: float | None = None
    shortcut: Scorer | None = field(default=None, repr=False)
    spares_water: bool = False
    gives_probability: bool = field(default=False, repr=False)
    cut_by: str = field(default="", repr=False)  # such as "otsu", where the threshold is a choice of `Cut`

    @property
    def halo(self) -> int:
        """The margin, in pixels, that `score` needs around a tile."""
        return self.context.halo if self.context else 0

    def score(self, bands: Bands, origin: Origin = (0, 0)) -> Scores:
        """Return the scores of an image, without its outer `halo` pixels.

        `origin` is the grid position of the first score.
        """
        layers = with_context(bands, self.context, origin)
        scores = self.scorer.score(layers)
        return scores.without(is_dark_water(layers)) if self.spares_water else scores

    def for_classes_only(self) -> Model:
        """Return the fastest model that makes the same map."""
        return replace(self, scorer=self.shortcut) if self.shortcut else self


def with_context(bands: Bands, context: Context | None, origin: Origin = (0, 0)) -> Bands:
    """Return the bands and the layers of `context`, without its halo."""
    if context is None:
        return bands
    added = context.layers_at(bands, origin) if isinstance(context, Anchored) else context.layers(bands)
    return {**{role: inner(values, context.halo) for role, values in bands.items()}, **added}


def bulk_of(context: Context | None) -> int:
    """Return by how much a context's layers multiply the memory of a sample of pixels."""
    return context.bulk if isinstance(context, Anchored) else 2 if context else 1


def histogram_of(probabilities: Floats) -> Integers:
    """Return the counts of finite `probabilities` (1-D) in equal bins from 0 to 1."""
    bins = (probabilities * np.float32(PROBABILITY_BINS - 1e-3)).astype(np.intp)
    return np.bincount(bins, minlength=PROBABILITY_BINS)


class Method(ABC):
    """The base class of all methods for mapping built-up land.

    A method is a frozen dataclass of settings. Its fields are the options of the Python API.
    """

    name: ClassVar[str]
    citation: ClassVar[str] = ""
    default_median: ClassVar[int] = 0
    gives_probability: ClassVar[bool] = False
    joins_dates: ClassVar[bool] = False  # whether it can make one map from several images

    @property
    def sharpens(self) -> bool:
        """Whether the method pan-sharpens the image by default."""
        return False

    @property
    def wants_counts(self) -> bool:
        """Whether it takes a Level-1 TM or ETM+ product as its raw counts."""
        return False

    @property
    def spares_water(self) -> bool:
        """Whether dark water, and what the quality band calls water, is kept out of its maps."""
        return not getattr(self, "as_published", False)

    @property
    def needs_samples(self) -> bool:
        """Whether the method, with these settings, cannot run without samples."""
        return False

    @property
    def needs_builtup_samples(self) -> bool:
        """Whether the samples, if there are any, must include built-up ones."""
        return True

    @property
    def fingerprint(self) -> str:
        """Identifies what the maps depend on besides the settings and the plugin's version, such as weights."""
        return ""

    @abstractmethod
    def title(self) -> str:
        """Return the translated name of the method, for users."""

    def title_as_run(self, model: Model) -> str:
        """Return the `variant_title`, with the threshold that was really used if the title names one."""
        return self.variant_title()

    def variant_title(self) -> str:
        """Return a name that distinguishes these settings from the method's other `variants`."""
        return self.title()

    @classmethod
    def variants(cls) -> dict[str, Method]:
        """Return the settings that `compare` tries, by a short key."""
        return {cls.name: cls()}

    @abstractmethod
    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        """Return the bands to read: those it must have, and those of `available` that it can use."""

    @abstractmethod
    def fit(self, survey: Survey) -> Model:
        """Fit the method to the image, and return its model. Callers use `fitted`."""

    def fitted(self, survey: Survey) -> Model:
        """Fit the method, and add the settings that all models share, such as the exclusion of dark water."""
        can_detect_water = survey.imagery.is_reflectance and {"nir", "swir1"} <= set(survey.roles)
        return replace(
            self.fit(survey),
            spares_water=self.spares_water and can_detect_water,
            gives_probability=self.gives_probability,
        )

    def bare_land(self, survey: Survey, model: Model) -> Model:
        """Return the model of bare land that goes with a fitted one. Most methods have none."""
        raise BuiltupError(tr("Only CovPC2 and CorPC2 make the map of bare land (BARE)."))

    def advice(self) -> str:
        """Return what the user can try if the map is nearly empty or nearly full."""
        if getattr(self, "as_published", False):
            return tr("If that is wrong, turn off 'As published' (AS_PUBLISHED).")
        return tr(
            "If that is wrong, check the bands and units in this log, give samples, "
            "or use an image of the green season."
        )

    def review(self, histogram: Integers, log: Log) -> None:  # noqa: B027
        """Warn if a finished map looks unreliable, judging by the `histogram_of` its scores.

        It is called only if the method `gives_probability`.
        """


def no_samples() -> BuiltupError:
    """Return the error for settings that need samples when there are none."""
    return BuiltupError(tr("These settings need samples; give points or polygons as SAMPLES."))


def land_pixels(survey: Survey, context: Context | None = None) -> Bands:
    """Return the survey's pixels that are not water."""
    pixels = survey.pixels(context)
    land = is_land(pixels, survey.imagery.is_reflectance)
    if not land.any():
        raise BuiltupError(
            tr("There is nothing to map, as every valid pixel is water or snow; check the bands, or use another area.")
        )
    return select(pixels, land)


def wants_tm_counts(survey: Survey, as_published: bool) -> bool:
    """Return whether a rule made for 8-bit TM counts should convert to them, and tell the user."""
    if not survey.imagery.is_reflectance:
        return False
    if as_published:
        survey.log.warn(
            tr(
                "This rule was published for raw 8-bit TM counts and misses most built-up land on reflectance; "
                "turn off 'As published' (AS_PUBLISHED) for a usable map."
            )
        )
    else:
        survey.log.adapt(tr("Reflectance is converted to TM-equivalent counts, for which the rule was made."))
    return not as_published
