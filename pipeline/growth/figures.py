"""Gives out the figures of a measurement: in the log, as a table, and as the job's result."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ..engine.tables import Row, write_csv
from .measure import Measurement
from .report import growth_tables, left_out_sentence
from .series import GrowthOptions
from .zones import WHOLE

_MUCH_UNKNOWN_COVER = 0.1
_MUCH_LEFT_OUT = 0.01


@dataclass(frozen=True)
class GrowthResult:
    """The figures of growth in the whole area, from the first year to the last. An undefined figure is None.

    - `output`: the path of the raster of the year first built-up.
    - `new_ha`: the hectares that are built-up in the last year and not in the first.
    - `annual_rate`: ln(last area / first area) / years, so 0.03 means about 3% a year.
    - `lcrpgr`: SDG indicator 11.3.1, which is that rate divided by the growth rate of the population.
    - `lcrpgr_2021`: the same with the linear rate of land, as UN-Habitat's metadata of 2021 prescribes.
    - `m2_per_person`: the built-up square metres per person in the last year.
    - `left_out_ha`: the hectares that are built-up in the last year, and in no figure, as earlier images lack them.
    - `rows`, `warnings`: the rows of the table, one for each zone and year, and the warnings of the run.
    """

    output: str
    new_ha: float | None
    annual_rate: float | None
    lcrpgr: float | None
    rows: Sequence[Row]
    warnings: tuple[str, ...]
    lcrpgr_2021: float | None = None
    m2_per_person: float | None = None
    left_out_ha: float | None = None


def give_figures(
    measured: Measurement,
    settings: GrowthOptions,
    log: Log,
    *,
    outputs: Outputs,
    output: PathLike,
    table: PathLike | None,
    with_kinds: bool = True,
) -> GrowthResult:
    """Log the figures, write the table if one is wanted, and return the result.

    `with_kinds` logs infill, extension and leapfrog too. The table always has them, with the name of their rule.
    """
    replaced = measured.replaced[WHOLE]
    if (unknown := replaced[None] / (sum(replaced.values()) or 1)) > _MUCH_UNKNOWN_COVER:
        log.warn(
            tr(
                "The land cover has no data on {share:.0%} of the new land. Use one that covers the whole area.",
                share=unknown,
            )
        )
    for each in growth_tables(measured, settings, with_kinds=with_kinds):
        log.tabulate(each)
    rule = {"kinds_rule": f"built-up share within {measured.distance:g} m"}
    rows = [row.columns(has_hectares=measured.has_hectares) | rule for zone in measured.rows for row in zone]
    left_out = "left_out_ha" if measured.has_hectares else "left_out_pixels"
    for number, row in enumerate(rows, 1):
        row[left_out] = measured.left_out if number == len(measured.rows[WHOLE]) else None
    if sentence := left_out_sentence(measured):
        is_much = measured.left_out > _MUCH_LEFT_OUT * (measured.rows[WHOLE][-1].builtup or 0)
        (log.warn if is_much else log.note)(sentence)
    if table:
        write_csv(outputs, table, rows)
    last = measured.rows[WHOLE][-1]
    return GrowthResult(
        os.fspath(output),
        last.new_since_first if measured.has_hectares else None,
        last.rate_since_first,
        last.lcrpgr_since_first,
        rows,
        tuple(log.warnings),
        last.lcrpgr_2021_since_first,
        last.m2_per_person,
        measured.left_out if measured.has_hectares else None,
    )
