"""Xu (2007): built-up land from SAVI, NDBI and MNDWI, by logic, by a principal component or by likelihood."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..learning.labelled import Labelled
from ..learning.likelihood import Gaussian, fit_classes, log_odds, needs_both_classes
from ..learning.pca import Projection, principal_components
from ..learning.thresholds import largest_typical, otsu
from ..spectra.bands import REFLECTIVE, floored, is_land
from ..spectra.indices import mndwi, ndbi, savi
from ..support.arrays import Bands, Floats, finite, select
from ..support.messages import tr
from ..support.options import check_range, settle
from .cut_method import Cut, CutMethod
from .method import Method, Model, Scores, Survey, land_pixels, wants_tm_counts

_ROLES = ("green", "red", "nir", "swir1")


class Variant(IntEnum):
    """The ways to combine the three indices, or the bands, into a map."""

    LOGIC = 0
    SAVI_CAP = 1
    PC2 = 2
    LIKELIHOOD_INDICES = 3
    LIKELIHOOD_BANDS = 4

    @property
    def label(self) -> str:
        return (
            tr("Logic"),
            tr("Logic with a SAVI cap"),
            tr("Second principal component"),
            tr("Maximum likelihood on the indices"),
            tr("Maximum likelihood on the bands"),
        )[self]


@dataclass(frozen=True)
class Themes:
    """Reduces an image to SAVI, NDBI and MNDWI."""

    savi_l: float = 0.5
    tm_counts: bool = False

    def of(self, layers: Bands) -> list[Floats]:
        """Return SAVI, NDBI and MNDWI, in that order."""
        bands = floored(layers, self.tm_counts)
        return [savi(bands, self.savi_l), ndbi(bands), mndwi(bands)]


@dataclass(frozen=True)
class Logic:
    """Scores a pixel by the smaller of its margins in NDBI > MNDWI and NDBI > SAVI, or SAVI < `savi_cap`."""

    themes: Themes
    savi_cap: float | None = None

    def score(self, layers: Bands) -> Scores:
        vegetation, built, water = self.themes.of(layers)
        if self.savi_cap is None:
            built -= np.maximum(vegetation, water, out=water)
            return Scores(built)
        built -= water
        weakest = np.minimum(np.subtract(self.savi_cap, vegetation, out=vegetation), built, out=built)
        return Scores(weakest)


@dataclass(frozen=True)
class Component:
    """Scores pixels by one principal component of SAVI, NDBI and MNDWI."""

    themes: Themes
    number: int
    projection: Projection
    removes_water: bool
    is_reflectance: bool

    def score(self, layers: Bands) -> Scores:
        land = is_land(layers, self.is_reflectance) if self.removes_water else None
        return Scores(self.projection.apply(self.themes.of(layers)), land)


@dataclass(frozen=True)
class Likelihood:
    """Scores pixels by maximum likelihood on the three indices or, without `themes`, on the bands.

    `typical_heat` is used for pixels that have no temperature.
    """

    themes: Themes | None
    classes: tuple[Gaussian, ...] = ()
    typical_heat: float | None = None

    def features(self, layers: Bands) -> list[Floats]:
        """Return the layers that are classified."""
        if self.themes:
            return self.themes.of(layers)
        heat = [] if self.typical_heat is None else [np.nan_to_num(layers["thermal"], nan=self.typical_heat)]
        return [*(layers[role] for role in REFLECTIVE if role in layers), *heat]

    def score(self, layers: Bands) -> Scores:
        return Scores(log_odds(self.features(layers), self.classes))


def builtup_component(loadings: Floats) -> tuple[int, float, bool]:
    """Find the component that contrasts NDBI most strongly with SAVI and MNDWI.

    Returns its row in `loadings`, its sign, and whether NDBI's loading has the opposite sign to both others.
    """
    contrast = loadings @ [-1, 1, -1]
    index = int(np.abs(contrast).argmax())
    sign = float(np.sign(contrast[index]))
    return index, sign, bool((sign * loadings[index] * [-1, 1, -1] > 0).all())


@dataclass(frozen=True)
class Xu(CutMethod):
    """Maps built-up land from SAVI, NDBI and MNDWI, as in Xu (2007)."""

    variant: Variant = Variant.SAVI_CAP
    savi_cap: float | None = None
    savi_l: float = 0.5
    as_published: bool = False

    name = "xu"
    citation = (
        "Xu (2007). Extraction of urban built-up land features from Landsat imagery using a thematic-oriented index "
        "combination technique. Photogrammetric Engineering & Remote Sensing 73(12)."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        settle(self, variant=Variant)
        check_range("SAVI_L", self.savi_l, 0, 1)
        check_range("SAVI_CAP", self.savi_cap, -2, 2)

    @property
    def needs_samples(self) -> bool:
        return self.variant >= Variant.LIKELIHOOD_INDICES or super().needs_samples

    @property
    def wants_counts(self) -> bool:
        return self.as_published

    def title(self) -> str:
        return tr("Three-index combination (Xu 2007)")

    def variant_title(self) -> str:
        return f"Xu: {self.variant.label}"

    @classmethod
    def variants(cls) -> dict[str, Method]:
        return {f"xu_{variant.name.lower()}": cls(variant=variant) for variant in Variant}

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        if self.variant is Variant.LIKELIHOOD_BANDS:
            return tuple(role for role in (*REFLECTIVE, "thermal") if role in _ROLES or role in available)
        return _ROLES

    def fit(self, survey: Survey) -> Model:
        if self.variant >= Variant.LIKELIHOOD_INDICES:
            return self.cut_score(survey, self._likelihood(survey), automatic=0.0)
        if self.variant is Variant.LOGIC:
            themes = Themes(self.savi_l, wants_tm_counts(survey, self.as_published))
            return self.cut_score(survey, Logic(themes), automatic=0.0)
        if self.variant is Variant.SAVI_CAP:
            themes = Themes(self.savi_l, not self.as_published and wants_tm_counts(survey, False))
            return self.cut_score(survey, Logic(themes, self._savi_cap(survey, themes)), automatic=0.0)
        if self.cut is Cut.AUTOMATIC:
            survey.log.choose(tr("Otsu's threshold is applied to the component."))
        return self.cut_score(survey, self._component(survey, Themes(self.savi_l)), literal=self.as_published)

    def _savi_cap(self, survey: Survey, themes: Themes) -> float:
        if self.savi_cap is not None:
            return float(self.savi_cap)
        if not survey.has_samples:
            cap = otsu(themes.of(land_pixels(survey))[0])
            survey.log.adapt(tr("Without samples, the SAVI cap is {cap:.4f}, Otsu's threshold over land.", cap=cap))
            return cap
        labelled = survey.labelled()
        values = themes.of(select(labelled.pixels, labelled.is_builtup))[0]
        cap = float(values.max()) if self.as_published else largest_typical(values)
        if not self.as_published:
            survey.log.adapt(tr("The SAVI cap is {cap:.4f}, the samples' largest SAVI without outliers.", cap=cap))
        return cap + 1e-6  # the sample that sets the cap is built-up too

    def _component(self, survey: Survey, themes: Themes) -> Component:
        components = principal_components(themes.of(survey.pixels()))
        index, sign, has_pattern = builtup_component(components.loadings)
        survey.log.tabulate(components.table(["SAVI", "NDBI", "MNDWI"]))
        survey.log.note(tr("The score is {sign}PC{number}.", sign="-" if sign < 0 else "", number=index + 1))
        if not has_pattern:
            survey.log.warn(
                tr(
                    "The chosen component does not contrast NDBI with both SAVI and MNDWI, so it may not show "
                    "built-up land; give a FIT_AREA with built-up land, vegetation and water, or use another variant."
                )
            )
        if not self.as_published:
            land_pixels(survey)
            survey.log.adapt(tr("Water is removed, and left out of the threshold."))
        return Component(
            themes, index + 1, components.projection(index, sign), not self.as_published, survey.imagery.is_reflectance
        )

    def _likelihood(self, survey: Survey) -> Likelihood:
        if not survey.has_samples:
            raise needs_both_classes()
        themes = Themes(self.savi_l) if self.variant is Variant.LIKELIHOOD_INDICES else None
        untrained = Likelihood(themes)
        labelled = survey.labelled()
        if not untrained.themes and "thermal" in survey.roles:
            untrained = replace(untrained, typical_heat=_typical_heat(survey, labelled))
        survey.log.choose(tr("All classes have the same prior probability."))
        return replace(untrained, classes=fit_classes(untrained.features(labelled.pixels), labelled))


def _typical_heat(survey: Survey, labelled: Labelled) -> float | None:
    """Return the median of the thermal band, or None if the band cannot be used.

    The band is so coarse that all pixels of a small class may have the same value.
    """
    heat = labelled.pixels["thermal"]
    everywhere = survey.pixels()["thermal"]
    by_class = [finite(heat[labelled.classes == index]) for index in np.unique(labelled.classes)]
    if np.isfinite(everywhere).mean() < 0.5 or any(
        len(each) <= len(REFLECTIVE) + 1 or not np.ptp(each) for each in by_class
    ):
        survey.log.warn(
            tr(
                "The thermal band is left out, as it is mostly missing, or does not vary within a class. Use "
                "another date if you need it."
            )
        )
        return None
    survey.log.note(tr("The thermal band is among the bands that are classified."))
    if share := float(np.isnan(everywhere).mean()):
        survey.log.warn(
            tr(
                "{share:.1%} of the pixels have no temperature, so the median temperature is used for them. Add "
                "a clearer date if you can.",
                share=share,
            )
        )
    return float(np.nanmedian(everywhere))
