"""CovPC2 and CorPC2: the second principal component of three indices and the tasseled cap."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..learning.labelled import names_bare_land
from ..learning.pca import Projection, correlation, principal_components
from ..learning.thresholds import largest_typical, otsu, progressive_search
from ..spectra import tasseled_cap as cap_tables
from ..spectra.bands import REFLECTIVE, floored, is_land
from ..spectra.indices import TASSELED_CAP, bai, mndwi, ndbi, ndvi, savi, tasseled_cap
from ..support.arrays import Bands, Floats, plain, select, weighted_sum
from ..support.messages import tr
from ..support.options import check_range, settle
from .cut_method import CutMethod
from .method import Method, Model, Scores, Survey, land_pixels

# The share of BAI's variance that Otsu's split must explain to count as two classes.
# One bell-shaped class gives 0.64, and a flat spread 0.75.
_TWO_CLASSES = 0.8
_BARE_SAVI_MARGIN = 0.1


class Matrix(IntEnum):
    """The matrix that the principal components come from: covariance for CovPC2, correlation for CorPC2."""

    COVARIANCE = 0
    CORRELATION = 1


@dataclass(frozen=True)
class Component:
    """Scores pixels by one principal component.

    Its tasseled cap terms are combined into `band_weights`, from blue to SWIR2.
    """

    number: int
    index_projection: Projection  # of NDBI, SAVI and MNDWI
    band_weights: tuple[float, ...]
    water_on_tm_counts: bool
    bare_cut: float | None = None

    def score(self, layers: Bands) -> Scores:
        bands = floored(layers)
        values = self.index_projection.apply([ndbi(bands), savi(bands), mndwi(bands)])
        values += weighted_sum([layers[role] for role in REFLECTIVE], self.band_weights)
        eligible = is_land(layers, self.water_on_tm_counts)
        if self.bare_cut is not None:
            eligible &= bai(bands) <= self.bare_cut
        return Scores(values, eligible)


@dataclass(frozen=True)
class Bareness:
    """Scores land pixels by the bare land index, BAI."""

    water_on_tm_counts: bool

    def score(self, layers: Bands) -> Scores:
        return Scores(bai(floored(layers)), is_land(layers, self.water_on_tm_counts))


def stack(pixels: Bands, cap: Floats) -> list[Floats]:
    """Return NDBI, SAVI, MNDWI, brightness, greenness and wetness."""
    bands = floored(pixels)
    return [ndbi(bands), savi(bands), mndwi(bands), *(tasseled_cap(pixels, row) for row in cap)]


def automatic_bare_cut(candidates: Bands) -> float:
    """Return the BAI threshold above which pixels that were classed as built-up are bare land.

    Roofs can have the same BAI as soil, so Otsu's threshold is used only where there are two clear classes, of which
    the lower is no greener than the upper. Otherwise only outliers are removed.
    """
    bareness = bai(candidates)
    greenness = savi(candidates)
    if np.ptp(bareness) > 0:
        cut = otsu(bareness)
        upper = bareness > cut
        if (
            correlation(bareness, upper.astype(np.float32)) ** 2 > _TWO_CLASSES
            and np.median(greenness[~upper]) < np.median(greenness[upper]) + _BARE_SAVI_MARGIN
        ):
            return cut
    return largest_typical(bareness)


@dataclass(frozen=True)
class Pc2(CutMethod):
    """Maps built-up land with the second principal component of three indices and the tasseled cap."""

    matrix: Matrix = Matrix.COVARIANCE
    component: int | None = None
    bare_cut: float | None = None
    as_published: bool = False

    name = "pc2"
    citation = "CovPC2 and CorPC2 (2026). Remote Sensing 18, 1721."

    def __post_init__(self) -> None:
        super().__post_init__()
        settle(self, matrix=Matrix)
        check_range("COMPONENT", self.component, 0, 6)
        check_range("BARE_CUT", self.bare_cut)

    def title(self) -> str:
        return tr("Second principal component (CovPC2, CorPC2)")

    def variant_title(self) -> str:
        return ("CovPC2", "CorPC2")[self.matrix]

    @classmethod
    def variants(cls) -> dict[str, Method]:
        return {f"pc2_{matrix.name.lower()}": cls(matrix=matrix) for matrix in Matrix}

    def roles(self, available: Collection[str]) -> tuple[str, ...]:
        return REFLECTIVE

    def fit(self, survey: Survey) -> Model:
        scorer = self._component(survey)
        model = self.cut_score(survey, scorer, literal=self.as_published)
        bare_cut = self.bare_cut
        if bare_cut is None and self.matrix is Matrix.CORRELATION:
            bare_cut = _find_bare_cut(survey, model)
        return replace(model, scorer=replace(scorer, bare_cut=bare_cut))

    def bare_land(self, survey: Survey, model: Model) -> Model:
        """Return the model of bare land that goes with a fitted one. It is exactly the land that CorPC2 removed."""
        cut = getattr(model.scorer, "bare_cut", None)
        if cut is None and survey.has_samples:
            cut = _cut_from_bare_classes(survey)
        if cut is None:
            cut = _find_bare_cut(survey, model)
        if cut is None:
            cut = otsu(bai(floored(land_pixels(survey))))
            survey.log.choose(tr("Bare land is BAI > {cut:.4f}, Otsu's threshold over land.", cut=cut))
        return Model(
            Bareness(survey.imagery.is_reflectance and not self.as_published), cut, spares_water=model.spares_water
        )

    def _component(self, survey: Survey) -> Component:
        reflectance = survey.imagery.is_reflectance
        cap = np.array(cap_tables.coefficients(survey.imagery, survey.log)) * (10_000 if reflectance else 1)
        components = principal_components(stack(survey.pixels(), cap), self.matrix is Matrix.CORRELATION)
        names = ["NDBI", "SAVI", "MNDWI", *TASSELED_CAP]
        survey.log.tabulate(components.table(names))
        survey.log.tabulate(components.correlation_table(names))
        if reflectance and self.matrix is Matrix.COVARIANCE:
            survey.log.choose(tr("The tasseled cap is that of reflectance x 10,000."))
        survey.log.choose(tr("The sign of the component is chosen so that it falls as SAVI rises over land."))

        land = land_pixels(survey)
        layers = stack(land, cap)

        def correlation_with(index: int, greenness: Floats) -> float:
            return correlation(components.projection(index).apply(layers), greenness)

        index = int(self.component or 2) - 1
        if not self.component:
            greenness = ndvi(floored(land))
            if correlation_with(0, greenness) ** 2 > 2 * correlation_with(1, greenness) ** 2:
                index = self._notice_first_component(survey)
        weighted = components.projection(index, -1 if correlation_with(index, layers[1]) > 0 else 1)
        on_tm_counts = reflectance and not self.as_published
        if on_tm_counts:
            survey.log.adapt(tr("Water is MNDWI > 0 on TM-equivalent counts, so shadowed city blocks stay land."))
        if not self.as_published:
            survey.log.adapt(tr("Water is removed, and left out of the threshold."))
        band_weights = plain(np.array(weighted.weights[3:]) @ cap)
        return Component(index + 1, Projection(weighted.weights[:3], weighted.constant), band_weights, on_tm_counts)

    def _notice_first_component(self, survey: Survey) -> int:
        if self.as_published:
            survey.log.warn(
                tr(
                    "In this image the built-up contrast lies in PC1 and not in PC2; set COMPONENT to 1, "
                    "or give a FIT_AREA with water and bare land."
                )
            )
            return 1
        survey.log.adapt(tr("PC1 is used, as it holds over twice as much of the contrast with vegetation as PC2."))
        return 0


def _cut_from_bare_classes(survey: Survey) -> float | None:
    labelled = survey.labelled()
    is_bare = np.array(list(map(names_bare_land, labelled.names)))[labelled.classes] & ~labelled.is_builtup
    if not is_bare.any():
        return None
    cut = progressive_search(bai(floored(labelled.pixels)), is_bare)[0]
    survey.log.note(tr("Bare land is BAI > {cut:.4f}, searched against the samples.", cut=cut))
    return cut


def _find_bare_cut(survey: Survey, model: Model) -> float | None:
    """Return the BAI threshold from the samples that the component classes as built-up, or else from the image."""
    if survey.has_samples:
        labelled = survey.labelled()
        taken = model.score(labelled.pixels).above(model.threshold)
        is_bare = ~labelled.is_builtup[taken]
        if is_bare.any() and not is_bare.all():
            cut = progressive_search(-bai(floored(select(labelled.pixels, taken))), ~is_bare)[0]
            survey.log.note(tr("Bare land is BAI > {cut:.4f}, searched against the samples.", cut=-cut))
            return -cut
    pixels = survey.pixels()
    taken = model.score(pixels).above(model.threshold)
    if not taken.any():
        return None
    cut = automatic_bare_cut(floored(select(pixels, taken)))
    survey.log.adapt(tr("Without bare samples, bare land is BAI > {cut:.4f}, found from the image.", cut=cut))
    return cut
