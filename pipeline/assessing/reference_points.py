"""Draws a stratified random sample of a map's pixels, to be labelled as a reference."""

from __future__ import annotations

import os
from contextlib import closing
from typing import Any

import numpy as np
from osgeo import ogr

from ...core.assessing.sample_design import Design
from ...core.support.arrays import Bools
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.shapes import point_wkb
from ...geodata.results import labelling_form
from ...geodata.results.labelling_form import FIRST_FIELD, LAST_FIELD, REFERENCE_FIELD, STRATUM_FIELD
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.years import STRATA, YearRaster, holds_years
from ..engine.coverage import Coverage
from ..engine.fit_pixels import blocks
from ..engine.monitor import Monitor, monitored
from ..engine.settings import only
from ..engine.tiles import Runner, Tiling

_FEW_POINTS = 20


@monitored
def draw_sample(
    builtup_map: PathLike,
    output: PathLike,
    *,
    band: int | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
    **options: Any,
) -> str:
    """Write random points with an empty `reference` field, and return the path. One seed gives one set of points."""
    design, runner = only(Design, options), Runner(monitor, tiling)
    log = runner.monitor
    mapped = (YearRaster if holds_years(builtup_map, band) else BuiltupMap)(builtup_map, log, band=band)
    with closing(mapped), Outputs(mapped.header.files) as outputs:
        years = (mapped.first, mapped.last) if isinstance(mapped, YearRaster) else None
        writer = VectorWriter(outputs, output, mapped.grid)
        labelling_form.write_beside(writer.path, outputs, runner.monitor, years)
        generator = np.random.default_rng(int(design.seed))
        # In their drawn order the points would give away their class.
        pixels = generator.permutation(_draw(mapped, design, generator, runner)).tolist()
        points = (
            (point_wkb(*mapped.grid.shown.to_map(column + 0.5, row + 0.5)), [number, None, stratum, *(years or ())])
            for number, (row, column, stratum) in enumerate(pixels, 1)
        )
        fields = ["id", REFERENCE_FIELD, STRATUM_FIELD, *([FIRST_FIELD, LAST_FIELD] if years else [])]
        writer.write(ogr.wkbPoint, dict.fromkeys(fields, int), points)
    return os.fspath(output)


def _draw(
    mapped: YearRaster | BuiltupMap, design: Design, generator: np.random.Generator, runner: Runner
) -> np.ndarray:
    """Return rows of (row, column, class). Pixels are counted block by block, and then picked by their rank."""

    def strata(window: Window) -> list[Bools]:
        if isinstance(mapped, YearRaster):
            return mapped.strata(window)
        builtup, valid = mapped.read(window)
        return [builtup, valid & ~builtup]

    windows = blocks(mapped.grid.window, mapped.panel_columns)
    counts: dict[Window, list[int]] = {}
    runner.run(windows, lambda window: [np.count_nonzero(mask) for mask in strata(window)], counts.__setitem__, 0.6)
    ordered = sorted(windows)
    ends = np.cumsum([counts[window] for window in ordered], axis=0)
    totals = ends[-1].tolist()
    Coverage(sum(totals)).require_some()
    sizes = design.allocate_growth(*totals) if isinstance(mapped, YearRaster) else list(design.allocate(*totals))
    _tell(runner.monitor, design, sizes)

    ranks: dict[Window, list[list[int]]] = {}
    for stratum, (total, size) in enumerate(zip(totals, sizes)):
        for rank in np.sort(generator.choice(total, size, replace=False)) if size else ():
            index = int(np.searchsorted(ends[:, stratum], rank, side="right"))
            ranks.setdefault(ordered[index], [[] for _ in sizes])[stratum].append(
                rank - ends[index, stratum]
            )  # from the end

    def pick(window: Window) -> list[list[int]]:
        places = (np.argwhere(mask)[chosen] + window[:2] for mask, chosen in zip(strata(window), ranks[window]))
        return [[*place, value] for value, found in zip(STRATA[-len(sizes) :], places) for place in found.tolist()]

    picked: list[list[int]] = []
    runner.run([window for window in windows if window in ranks], pick, lambda _, found: picked.extend(found))
    return np.array(sorted(picked))


def _tell(log: Monitor, design: Design, sizes: list[int]) -> None:
    if len(sizes) == len(STRATA):
        log.note(
            tr(
                "Points: {new:,} on new land, {old:,} on land built before and {other:,} elsewhere.",
                new=sizes[0],
                old=sizes[1],
                other=sizes[2],
            )
        )
    else:
        log.note(tr("Points: {builtup:,} on built-up land and {other:,} elsewhere.", builtup=sizes[0], other=sizes[1]))
    if sum(sizes) < design.total():
        log.warn(tr("The map has only {count:,} valid pixels, so each has a point.", count=sum(sizes)))
    if min(sizes) < _FEW_POINTS:
        log.warn(
            tr(
                "One class has only {count} points, too few to estimate its accuracy; raise COUNT, or set a minimum.",
                count=min(sizes),
            )
        )
