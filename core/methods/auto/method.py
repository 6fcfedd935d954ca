"""Our own method: a small convolutional network gives each pixel its probability of being built-up."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from ...learning.linear import probability_of
from ...spectra.bands import REFLECTIVE
from ...support.arrays import Bands, Integers
from ...support.blas import note_if_slow
from ...support.log import Log
from ...support.messages import tr
from ..cut_method import CutMethod
from ..method import Model, Scores, Survey
from .counts import gains_and_offsets
from .doubts import warn_if_doubtful, warn_if_unfamiliar, warn_of_snow
from .teaching import taught
from .view import METRES, ODDS, View, step_for
from .weights import shipped_weights


@dataclass(frozen=True)
class Probability:
    """Scores pixels by converting the network's log odds to probabilities."""

    def score(self, layers: Bands) -> Scores:
        return Scores(probability_of(layers[ODDS]))


@dataclass(frozen=True)
class Auto(CutMethod):
    """Maps built-up land with the trained network. Samples are optional, and adapt it to the image."""

    name = "auto"
    gives_probability = True
    joins_dates = True
    warns_of_snow = True

    @property
    def needs_builtup_samples(self) -> bool:
        return self.needs_samples

    @property
    def fingerprint(self) -> str:
        return shipped_weights().sha256

    def title(self) -> str:
        return tr("Map built-up land automatically")

    def variant_title(self) -> str:
        return tr("Automatic")

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return REFLECTIVE

    def fit(self, survey: Survey) -> Model:
        # A survey that was written against 0.1.1 knows only square pixels.
        metres = getattr(survey, "pixel_sides", (survey.pixel_size, survey.pixel_size))
        view = View(shipped_weights(), *gains_and_offsets(survey), (step_for(metres[0]), step_for(metres[1])))
        survey.log.note(tr("Network: weights {version}.", version=view.weights.version))
        note_if_slow(survey.log)
        if view.steps != (1, 1):
            survey.log.note(
                tr(
                    "The pixels are {width:.3g} x {height:.3g} m, and the network sees them at {size:g} m.",
                    width=metres[1],
                    height=metres[0],
                    size=METRES,
                )
            )
        warn_if_unfamiliar(view, survey.pixels(), metres, survey.log)
        if self.warns_of_snow:
            warn_of_snow(view, survey.pixels(), survey.log)
        view = taught(view, survey) if survey.has_samples else view
        return self.cut_score(survey, Probability(), context=view, automatic=0.5)

    def review(self, histogram: Integers, log: Log) -> None:
        warn_if_doubtful(histogram, log)
