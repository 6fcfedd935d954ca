"""Zha, Gao and Ni (2003): built-up where NDBI is positive and NDVI is not."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..learning.thresholds import otsu
from ..spectra.bands import floored
from ..spectra.indices import ndbi, ndvi
from ..support.arrays import Bands
from ..support.messages import tr
from ..support.options import check_range
from .method import Method, Model, Scores, Survey, land_pixels, wants_tm_counts

# Lifts a margin of exactly zero above the threshold, and changes no other float32 margin.
_TIE = 1e-30


@dataclass(frozen=True)
class Rule:
    """Scores a pixel by the smaller of its margins in NDBI > `ndbi_cut` and NDVI <= `ndvi_cut`."""

    ndvi_cut: float = 0.0
    ndbi_cut: float = 0.0
    tm_counts: bool = False

    def score(self, layers: Bands) -> Scores:
        bands = floored(layers, self.tm_counts)
        weakest = np.minimum(ndbi(bands) - self.ndbi_cut, self.ndvi_cut - ndvi(bands) + _TIE)
        return Scores(weakest)


@dataclass(frozen=True)
class Recode(Method):
    """Maps built-up land where NDBI is above one threshold and NDVI is not above another (Zha, Gao and Ni 2003)."""

    ndvi_cut: float | None = None
    ndbi_cut: float | None = None
    as_published: bool = False

    name = "zha"
    default_median = 5
    citation = (
        "Zha, Gao and Ni (2003). Use of normalized difference built-up index in automatically mapping urban areas "
        "from TM imagery. International Journal of Remote Sensing 24(3)."
    )

    def __post_init__(self) -> None:
        check_range("NDVI_CUT", self.ndvi_cut, -1, 1)
        check_range("NDBI_CUT", self.ndbi_cut, -1, 1)

    @property
    def wants_counts(self) -> bool:
        return self.as_published

    def title(self) -> str:
        return tr("NDBI recode (Zha 2003)")

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        finds_land = self.ndvi_cut is None and not self.as_published and "green" in available
        return ("green", "red", "nir", "swir1") if finds_land else ("red", "nir", "swir1")

    def fit(self, survey: Survey) -> Model:
        tm_counts = wants_tm_counts(survey, self.as_published)
        ndvi_cut = self.ndvi_cut
        if ndvi_cut is None and not self.as_published:
            pixels = land_pixels(survey) if "green" in survey.roles else survey.pixels()
            ndvi_cut = otsu(ndvi(floored(pixels, tm_counts)))
            survey.log.adapt(
                tr("The NDVI threshold is {cut:.4f}, Otsu's threshold over land, instead of 0.", cut=ndvi_cut)
            )
        return Model(Rule(float(ndvi_cut or 0), float(self.ndbi_cut or 0), tm_counts))
