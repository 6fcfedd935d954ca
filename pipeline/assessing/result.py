"""What an accuracy assessment returns."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class AccuracyResult:
    """Accuracies are fractions, and None where undefined. `matrix` has the map in rows, and built-up first.

    For a raster of years all figures are of new land against the rest, and `new_ha` is its estimated area.
    """

    matrix: tuple[tuple[int, int], tuple[int, int]]
    overall: float | None
    kappa: float | None
    producers: float | None
    users: float | None
    f1: float | None
    iou: float | None
    adjusted_overall: float | None
    adjusted_ha: float | None
    adjusted_ha_ci: float | None
    mcnemar_chi2: float | None
    mcnemar_p: float | None
    warnings: tuple[str, ...]
    new_ha: float | None = None
    new_ha_ci: float | None = None
