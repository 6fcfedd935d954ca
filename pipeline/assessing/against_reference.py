"""Compares maps with a reference, tile by tile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.assessing.stratified import StratifiedSample
from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.vectors.drawn_points import DrawnPoints, are_drawn
from ...geodata.vectors.drawn_reference import DrawnReference
from ...geodata.vectors.features import Vector, load
from ...geodata.vectors.reference import FeatureReference, RasterReference, Reference, Truth
from ...geodata.vectors.samples import ClassValues, Samples


@dataclass(frozen=True)
class ReferenceOptions:
    """The reference that a map is assessed against, as features or as a raster, and how its classes are read."""

    reference: Vector | None = None
    reference_raster: PathLike | None = None
    class_field: str | None = None
    builtup_values: ClassValues = None
    ignore_values: ClassValues = None
    reference_band: int | None = None

    def drawn_points(self) -> DrawnPoints | None:
        """Return the reference if it is a set of points from `draw_sample`, and otherwise None."""
        if self.reference is None or self.reference_raster or not are_drawn(features := load(self.reference)):
            return None
        values = self.builtup_values
        return DrawnPoints.of(
            features, class_field=self.class_field, builtup_values=values, ignore_values=self.ignore_values
        )

    def open(
        self, grid: Grid, panel_columns: int, log: Log, bare: ClassValues = None, *, year: float | None = None
    ) -> Reference | None:
        """Open the reference on a grid, or return None if none is given.

        `bare` are the class values of bare land. `year` is the year of the map, if it is known.
        """
        if points := self.drawn_points():
            return DrawnReference(points, grid, year, log)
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
        reference_samples = Samples(self.reference, self.class_field, self.builtup_values, self.ignore_values)
        return FeatureReference(reference_samples, grid, log, bare)


def no_reference() -> BuiltupError:
    """Return the error for an assessment that was given no reference."""
    return BuiltupError(tr("There is no reference; give REFERENCE or REFERENCE_RASTER."))


def score(truth: Truth, mapped: Sequence[Bools], counted: Bools) -> Tally:
    """Tally the maps against the reference, at the labelled pixels where `counted` is true."""
    kept = counted[truth.where]
    if kept.all():
        return Tally.of([each[truth.where] for each in mapped], truth.is_builtup)
    return Tally.of([each[truth.where][kept] for each in mapped], truth.is_builtup[kept])


class AtPoints:
    """Collects the class of one or more maps at the points from `draw_sample`, to weight each point by its stratum."""

    def __init__(self) -> None:
        self._rows: list[np.ndarray] = []

    @classmethod
    def of(cls, truth: Truth, mapped: Sequence[Bools], counted: Bools) -> AtPoints:
        """Return the true and the mapped classes at the points of one tile where `counted` is true."""
        found = cls()
        if truth.points is not None and len(truth.points):
            columns = [truth.points, truth.is_builtup, *(each[truth.where] for each in mapped)]
            found._rows.append(np.column_stack(columns)[counted[truth.where]])
        return found

    def add(self, more: AtPoints) -> None:
        self._rows += more._rows

    def sample(self, reference: Reference | None, number: int = 0) -> StratifiedSample | None:
        """Return the weighted sample of map `number`, or None if the reference has no sampling design."""
        if not (isinstance(reference, DrawnReference) and (strata := reference.points.strata) and self._rows):
            return None
        rows = np.concatenate(self._rows)
        matrices = np.zeros((len(strata.areas), 2, 2), np.int64)
        np.add.at(matrices, (strata.of_points[rows[:, 0]], 1 - rows[:, 2 + number], 1 - rows[:, 1]), 1)
        return StratifiedSample(matrices, strata.sizes, strata.areas)

    def are_from_another_map(self, reference: Reference, log: Log) -> bool:
        """Return whether points without strata were drawn from another map than the first, and warn if so."""
        if not (isinstance(reference, DrawnReference) and self._rows):
            return False
        rows = np.concatenate(self._rows)
        return reference.points.warn_of_another_map(int((reference.as_drawn()[rows[:, 0]] != rows[:, 2]).sum()), log)


def labelled_among(truth: Truth, mask: Bools) -> int:
    """Return how many labelled pixels of the reference lie in the mask."""
    return int(np.count_nonzero(mask[truth.where]))


def bare_among(truth: Truth, masks: Sequence[Bools]) -> list[int]:
    """Return how many of the reference's bare pixels each mask holds."""
    return [0 if truth.is_bare is None else int(np.count_nonzero(mask[truth.where] & truth.is_bare)) for mask in masks]


def independence_note(is_points: bool) -> str:
    """Return the note on when the intervals are valid, with a caution if the reference is not points."""
    text = tr(
        "The intervals and tests hold only for a probability sample, such as the points of 'Draw reference points'."
    )
    if is_points:
        return text
    return (
        text
        + " "
        + tr("Neighbouring pixels within a polygon or a raster are not independent, so the intervals are too narrow.")
    )
