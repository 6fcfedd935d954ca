"""Urban growth from two or more maps."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack, closing
from typing import Any

from ...core.assessing import growth
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.outputs import Outputs, PathLike
from ...geodata.vectors.features import path_of
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import only
from ..engine.tiles import Runner, Tiling
from .changes import WHOLE
from .measuring import GrowthResult, Measuring
from .report import growth_page, method_notes
from .series import Growing, Series


@monitored
def measure_growth(
    maps: Sequence[PathLike],
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> GrowthResult:
    """Write the year in which each pixel was first built-up, on the earliest map's grid: 0 never, 65535 no data.

    Only pixels that are valid at every date count.
    """
    settings, runner = only(Growing, options), Runner(monitor, tiling)
    log, headers = runner.monitor, [read_header(os.fspath(path)) for path in maps]
    series = Series.of(headers, settings.years, log)
    grid = headers[series.order[0]].grid
    with ExitStack() as files:
        opened = [files.enter_context(closing(BuiltupMap(maps[index], log, grid))) for index in series.order]
        outputs = files.enter_context(
            Outputs([*(file for each in headers for file in each.files), path_of(settings.zones)])
        )
        measuring = Measuring(settings, series, grid, outputs, output, table, report, runner)
        sums, seen = measuring.measure(opened, opened[0].ground(log), provenance.common("growth", "", ""))
        _check(sums[WHOLE], seen, opened, log)
        findings, result = measuring.conclude(sums, [each.name for each in opened])
        if report and measuring.preview:
            command = command_line("growth", settings, maps=list(maps), output=output, table=table, report=report)
            page = growth_page(findings, measuring.preview, log)
            page.listing(
                tr("Method"),
                [
                    tr("Only pixels with data at every date are counted, so cloud and gaps are never change."),
                    *method_notes(settings),
                ],
            )
            outputs.write_text(report, page.finish(log, command))
    return result


def _check(whole: Floats, seen: float, maps: Sequence[BuiltupMap], log: Log) -> None:
    total = dict(zip(growth.MEASURES, whole.sum(axis=0)))
    valid = total["valid"] / len(maps)
    if not valid:
        raise BuiltupError(
            tr("No pixel has data in all of the maps; check that they overlap, or leave out a cloudy one.")
        )
    (log.warn if valid < 0.9 * seen else log.note)(
        tr("{share:.1%} of the mapped area has data at every date, and only that is counted.", share=valid / seen)
    )
    if len({each.header.metadata.get("BUILTUP_METHOD") for each in maps} - {None}) > 1:
        log.warn(tr("The maps were made by different methods, whose differences count as change; use one method."))
    if total["altered"]:
        log.note(
            tr(
                "Carrying built-up land forward added {share:.1%} of the total.",
                share=total["altered"] / total["builtup"],
            )
        )
    if max(total["lost"], total["altered"] / (len(maps) - 1)) > 0.25 * total["new"]:
        log.warn(
            tr(
                "Much built-up land vanishes between dates. That is mostly error, and about as much of the new land is "
                "error too; use images of one season."
            )
        )
