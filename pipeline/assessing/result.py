"""What an accuracy assessment returns, and the names of its figures."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...core.assessing.accuracy import Estimate
from ...core.assessing.growth_estimates import GrowthEstimates
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ..reports.numbers import area, percent, with_margin


@dataclass(frozen=True)
class AccuracyResult:
    """What `assess_accuracy` returns. Accuracies are fractions, and None where they are undefined.

    Figures that start with `adjusted` are estimates for the whole area, and the other accuracies describe the sample.
    `producers`, `users`, `f1` and `iou` are those of the built-up class.

    - `matrix`: the error matrix, with the map in rows, the reference in columns, and built-up first.
    - `adjusted_ha`, `adjusted_ha_ci`: the estimated built-up area and half its 95% interval, in hectares.
    - `mcnemar_chi2`, `mcnemar_p`: McNemar's test against the second map, if one was given.
    - `new_ha`, `new_ha_ci`: for a raster of years, the estimated area of new land and half its 95% interval. All the
      other figures are then of new land against the rest too.
    - `years`: the year, or the first and the last year, that points from `draw_sample` were read for.
    - `covered_share`: the share of the map that such points were drawn from. The estimates are of that part alone.
    - `is_from_another_map`: whether the points have no strata and were drawn from another map, which spoils estimates.
    - `growth`: for a raster of years and such points, the built-up area of both years and the rate between them.
    - `design_tables`: for such points, the strata, the error matrix by area, and each class's accuracy.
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
    adjusted_producers: float | None = None
    adjusted_users: float | None = None
    years: tuple[float, ...] = ()
    covered_share: float | None = None
    is_from_another_map: bool = False
    growth: GrowthEstimates | None = None
    design_tables: Sequence[Table] = field(default=(), repr=False)


def figure_names() -> dict[str, str]:
    """Return the name of each accuracy, by the key of its output. The reports use the same names."""
    return {
        "ADJUSTED_OVERALL": tr("Overall accuracy, of the area"),
        "ADJUSTED_PRODUCERS": tr("Producer's accuracy, of the area"),
        "ADJUSTED_USERS": tr("User's accuracy, of the area"),
        "OVERALL": tr("Overall accuracy, of the sample"),
        "PRODUCERS": tr("Producer's accuracy, of the sample"),
        "USERS": tr("User's accuracy, of the sample"),
        "F1": tr("F1, of the sample"),
        "IOU": tr("IoU, of the sample"),
        "KAPPA": tr("Kappa, of the sample"),
    }


def figures_table(
    title: str, of_area: tuple[Estimate, Estimate, Estimate], of_sample: dict[str, float | None]
) -> Table:
    """Return the table of accuracies, named as the outputs are. `of_area` holds overall, producer's and user's."""
    values = [with_margin(estimate, percent) for estimate in of_area]
    values += [percent(of_sample[key]) for key in ("overall", "producers", "users", "f1", "iou")]
    cells: list[Cell] = [*values, of_sample["kappa"]]
    rows: list[list[Cell]] = [[name, cell, key] for (key, name), cell in zip(figure_names().items(), cells)]
    return Table(title, [tr("Figure"), tr("Value, with its 95% interval"), tr("Output")], rows)


def area_table(unit: str, names: list[str], mapped: list[float], estimates: list[Estimate]) -> Table:
    """Return the table of each class's mapped area, and its estimated area with the 95% interval."""
    rows = [[name, area(own), with_margin(estimate, area)] for name, own, estimate in zip(names, mapped, estimates)]
    return Table(tr("Area, {unit}", unit=unit), [tr("Class"), tr("As mapped"), tr("Estimated, 95% interval")], rows)
