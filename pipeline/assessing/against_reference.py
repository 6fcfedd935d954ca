"""Holds maps against a reference, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.vectors.features import Vector
from ...geodata.vectors.reference import FeatureReference, RasterReference, Reference, Truth
from ...geodata.vectors.samples import ClassValues, Samples


@dataclass(frozen=True)
class Checking:
    """The reference: features or a raster."""

    reference: Vector | None = None
    reference_raster: PathLike | None = None
    class_field: str | None = None
    builtup_values: ClassValues = None
    ignore_values: ClassValues = None
    reference_band: int | None = None

    def open(self, grid: Grid, panel_columns: int, log: Log, bare: ClassValues = None) -> Reference | None:
        if self.reference is not None and self.reference_raster:
            raise BuiltupError(tr("There are two references; give either REFERENCE or REFERENCE_RASTER."))
        if self.reference_raster:
            raster = RasterReference(
                self.reference_raster,
                self.builtup_values,
                self.ignore_values,
                grid,
                log,
                bare,
                band=self.reference_band,
            )
            raster.raster.expect_panels(panel_columns)
            return raster
        if self.reference is None:
            return None
        return FeatureReference(
            Samples(self.reference, self.class_field, self.builtup_values, self.ignore_values), grid, log, bare
        )


def no_reference() -> BuiltupError:
    return BuiltupError(tr("There is no reference; give REFERENCE or REFERENCE_RASTER."))


def score(truth: Truth, mapped: Sequence[Bools], counted: Bools) -> Tally:
    """Return the tally of the labelled pixels where `counted` is true."""
    kept = counted[truth.where]
    if kept.all():
        return Tally.of([each[truth.where] for each in mapped], truth.is_builtup)
    return Tally.of([each[truth.where][kept] for each in mapped], truth.is_builtup[kept])


def labelled_among(truth: Truth, mask: Bools) -> int:
    return int(np.count_nonzero(mask[truth.where]))


def bare_among(truth: Truth, masks: Sequence[Bools]) -> list[int]:
    """Return how many of the reference's bare pixels each mask holds."""
    return [0 if truth.is_bare is None else int(np.count_nonzero(mask[truth.where] & truth.is_bare)) for mask in masks]


def independence_note(is_points: bool) -> str:
    text = tr(
        "The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'."
    )
    if is_points:
        return text
    return (
        text
        + " "
        + tr("Neighbouring pixels of a polygon or a raster are not independent, so the intervals are too narrow.")
    )
