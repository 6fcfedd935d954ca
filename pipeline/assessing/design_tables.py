"""The tables that a reviewer asks of a sample: its design, its error matrix by area, and each class's accuracy."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.assessing.accuracy import Adjusted
from ...core.assessing.stratified import StratifiedSample
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ...geodata.results.labelling_form import stratum_names
from ...geodata.results.years import STRATA
from ...geodata.vectors.drawn_points import Strata
from ..reports.numbers import area, percent, with_margin
from .strata import BESIDE


def strata_names(first: float, last: float) -> dict[float, str]:
    """Return the names of the strata of a raster of years, by their codes."""
    return {**dict(zip(STRATA, stratum_names(first, last))), BESIDE: tr("Beside the new land")}


def design_table(strata: Strata, names: Mapping[float, str], unit: str) -> Table:
    """Return each stratum's area and labelled points. `names` are by the stratum's code."""
    total = sum(strata.areas)
    rows: list[list[Cell]] = [
        [names.get(code, f"{code:g}"), area(own), percent(own / total), size]
        for code, own, size in zip(strata.codes, strata.areas, strata.sizes)
    ]
    header = [tr("Stratum"), tr("Area, {unit}", unit=unit), tr("Share"), tr("Labelled points")]
    return Table(tr("The strata that the points were drawn from"), header, rows)


def shares_table(sample: StratifiedSample, names: Sequence[str]) -> Table:
    """Return the error matrix in shares of the area."""
    weighted = sample.weighted_matrix()
    total = float(weighted.sum())

    def shares(amounts: Sequence[float]) -> list[Cell]:
        return [percent(amount / total if total > 0 else None) for amount in (*amounts, sum(amounts))]

    rows = [[name, *shares(row)] for name, row in zip(names, weighted.tolist())]
    rows.append([tr("Total"), *shares(weighted.sum(axis=0).tolist())])
    header = [tr("Map (rows) and reference (columns)"), *names, tr("Total")]
    return Table(tr("Error matrix, in shares of the area"), header, rows)


def classes_table(adjusted: Adjusted, names: Sequence[str]) -> Table:
    """Return each class's user's and producer's accuracy, and the overall accuracy."""
    rows: list[list[Cell]] = [
        [name, with_margin(users, percent), with_margin(producers, percent)]
        for name, users, producers in zip(names, adjusted.users, adjusted.producers)
    ]
    rows.append([tr("Overall"), with_margin(adjusted.overall, percent), ""])
    header = [tr("Class"), tr("User's"), tr("Producer's")]
    return Table(tr("Accuracy by area, with 95% intervals"), header, rows)
