"""The estimates of a study beside its mapped figures: as rows of estimates.csv, and in words."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from ...core.assessing.growth_estimates import Interval
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs
from ..engine.tables import write_csv
from ..reports.numbers import area, decimal, rate


class Estimated(NamedTuple):
    """One figure of a `year`, as it is `mapped` and as the labelled points estimate it."""

    figure: str
    year: float
    mapped: float | None
    interval: Interval

    @property
    def label(self) -> str:
        return {
            "new_ha": tr("New built-up land"),
            "annual_rate": tr("Annual rate"),
            "lcrpgr_2021": tr("SDG 11.3.1 ratio"),
        }.get(self.figure, tr("Built-up in {year:g}", year=self.year))

    def written(self, value: float | None, *, with_unit: bool = True) -> str:
        """Return a value of this figure as text."""
        if self.figure.endswith("_ha"):
            return area(value) + f" {tr('ha')}" * with_unit
        return rate(value) if self.figure == "annual_rate" else decimal(value)

    @property
    def range(self) -> str:
        """The 95% interval as text."""
        low = self.written(self.interval.low, with_unit=False)
        return tr("{low} to {high}", low=low, high=self.written(self.interval.high, with_unit=False))


def write_estimates(path: str, estimates: Sequence[Estimated]) -> None:
    """Write the table."""
    names = "figure", "year", "mapped", "estimate", "low", "high"
    with Outputs() as outputs:
        write_csv(outputs, path, [dict(zip(names, [*each[:3], *each.interval])) for each in estimates])


def read_estimates(path: str) -> list[Estimated]:
    """Return the rows of the table, or nothing if it is missing or was changed into something else."""
    with suppress(OSError, ValueError, KeyError, TypeError, csv.Error), open(path, encoding="utf-8-sig") as file:
        return [
            Estimated(
                row["figure"],
                float(row["year"]),
                float(row["mapped"]) if row["mapped"] else None,
                Interval(float(row["estimate"]), float(row["low"]), float(row["high"])),
            )
            for row in csv.DictReader(file)
        ]
    return []
