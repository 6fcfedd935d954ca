"""Bhatti and Tripathi (2014): the built-up area extraction method, with its thermal component."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..learning.pca import Projection, principal_components
from ..spectra.bands import THERMAL, floored, is_land
from ..spectra.indices import mndwi, ndvi, normalised_difference
from ..support.arrays import Bands, Floats, at_least, finite, plain, select
from ..support.messages import tr
from ..support.options import settle
from .cut_method import Cut, CutMethod
from .method import Model, Scores, Survey, land_pixels

_SWIR = ("swir1", "swir2")


class Swir(IntEnum):
    """The shortwave infrared band that MNDWI uses."""

    SWIR1 = 0
    SWIR2 = 1


@dataclass(frozen=True)
class Heat:
    """Computes the thermal component, in the units of the SWIR component.

    `typical` is used for pixels that have no temperature.
    """

    roles: tuple[str, ...]
    projection: Projection
    typical: float

    def of(self, layers: Bands) -> Floats:
        """Return the thermal component of each pixel, which is never negative."""
        values = at_least(self.projection.apply([layers[role] for role in self.roles]), 0)
        values[np.isnan(values)] = self.typical
        return values


@dataclass(frozen=True)
class Index:
    """Scores pixels by ND(P, NIR) - NDVI - MNDWI, where P is the SWIR component plus the thermal one."""

    swir: Projection
    heat: Heat | None
    mndwi_band: str
    is_reflectance: bool
    removes_water: bool = True

    def score(self, layers: Bands) -> Scores:
        bands = floored(layers)
        total = self.swir.apply([bands[role] for role in _SWIR])
        if self.heat:
            total += self.heat.of(layers)
        values = normalised_difference(total, bands["nir"]) - ndvi(bands) - mndwi(bands, self.mndwi_band)
        return Scores(values, is_land(layers, self.is_reflectance) if self.removes_water else None)


def first_component(layers: Sequence[Floats]) -> Projection:
    """Return the projection of the uncentred layers on PC1, whose loadings are positive."""
    return Projection(plain(np.abs(principal_components(layers).loadings[0])))


@dataclass(frozen=True)
class Baem(CutMethod):
    """Maps built-up land with the built-up area extraction method (BAEM) of Bhatti and Tripathi (2014)."""

    mndwi_band: Swir = Swir.SWIR1
    as_published: bool = False

    name = "baem"
    citation = (
        "Bhatti and Tripathi (2014). Built-up area extraction using Landsat 8 OLI imagery. "
        "GIScience & Remote Sensing 51(4)."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        settle(self, mndwi_band=Swir)

    def title(self) -> str:
        return tr("BAEM with DFPS (Bhatti and Tripathi 2014)")

    def title_as_run(self, model: Model) -> str:
        cut = Cut[model.cut_by.upper()]
        return self.title() if cut is Cut.DFPS else f"BAEM (Bhatti and Tripathi 2014), {tr('Threshold')}: {cut.label}"

    @property
    def sharpens(self) -> bool:
        return self.as_published

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return ("green", "red", "nir", *_SWIR, *(role for role in THERMAL if role in available))

    def fit(self, survey: Survey) -> Model:
        swir = first_component([survey.pixels()[role] for role in _SWIR])
        over_land = Index(swir, _heat(survey, swir), _SWIR[self.mndwi_band], survey.imagery.is_reflectance)
        index = replace(over_land, removes_water=not self.as_published)
        survey.log.choose(
            tr(
                "Components are of the uncentred bands, with positive loadings, and MNDWI uses {band}.",
                band=index.mndwi_band.upper(),
            )
        )
        if not self.as_published:
            survey.log.adapt(tr("Water is removed, and left out of the threshold."))
        if self.cut is Cut.OTSU or (self.cut is Cut.AUTOMATIC and not survey.has_polygons):
            survey.log.adapt(
                tr("The threshold is Otsu's over land; built-up polygons as samples allow the paper's DFPS.")
            )
            model = replace(self.cut_score(survey, over_land), scorer=index)
        else:
            model = self.cut_score(survey, index, automatic=Cut.DFPS)
        if not survey.has_dense_samples:
            return model
        dense = self.search_islands(survey, index, None, dense=True)
        survey.log.note(tr("Dense built-up land is above {threshold:.6g}.", threshold=dense))
        if dense <= model.threshold:
            survey.log.warn(
                tr("All built-up land is dense by this threshold; draw dense samples inside less dense built-up land.")
            )
        return replace(model, dense_threshold=dense)


def _heat(survey: Survey, swir: Projection) -> Heat | None:
    """Return PC1 of the thermal bands, stretched over land from 0 to the range of the SWIR component."""
    pixels = survey.pixels()
    land = land_pixels(survey)
    roles = tuple(role for role in THERMAL if role in land and np.isfinite(land[role]).mean() > 0.5)
    measured = np.logical_and.reduce([np.isfinite(pixels[role]) for role in roles])
    if roles and any(np.ptp(finite(land[role])) for role in roles):
        component = first_component([select(pixels, measured)[role] for role in roles])
        low, middle, high = np.nanpercentile(component.apply([land[role] for role in roles]), [1, 50, 99])
        if high > low:
            if len(roles) == 1:
                survey.log.adapt(tr("The only thermal band takes the place of the thermal component."))
            if not measured.all():
                survey.log.warn(
                    tr(
                        "{share:.1%} of the pixels have no temperature, so the median temperature is used for them. "
                        "Add a clearer date if you can.",
                        share=1 - measured.mean(),
                    )
                )
            survey.log.choose(
                tr(
                    "The thermal component is stretched, from its 1st to its 99th percentile over land, onto the span "
                    "of the SWIR component."
                )
            )
            swir_range = np.ptp(np.percentile(swir.apply([land[role] for role in _SWIR]), [1, 99]))
            gain = float(swir_range / (high - low))
            stretched = Projection(plain(gain * np.array(component.weights)), float(-gain * low))
            return Heat(roles, stretched, float(gain * (middle - low)))
    survey.log.warn(
        tr(
            "The image has no usable thermal band, so BAEM runs without its thermal term; "
            "use the whole product if you can."
        )
    )
    return None
