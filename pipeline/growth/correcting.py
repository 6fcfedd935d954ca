"""Sets the class or the year of a finished result by hand, inside polygons and nowhere else."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...core.growth.change import stored_years
from ...core.support.arrays import Bools, Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.shapes import NONE
from ...geodata.results import provenance
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.maps import BuiltupMap, ClassRaster
from ...geodata.results.raster_writer import MAP, RasterWriter
from ...geodata.results.year_writer import YearWriter
from ...geodata.results.years import HAS_LOSSES, LATEST, YearRaster, holds_years, losses_path
from ...geodata.vectors.corrections import Corrections
from ...geodata.vectors.features import Vector, path_of
from ..engine.monitor import Monitor, monitored
from ..engine.tile_classes import with_no_data
from ..engine.tiles import Runner, Tiling
from ..reports.numbers import area

Layers = tuple[Integers, Integers, Bools]  # the numbers of the years built and lost, and where there is data


@dataclass(frozen=True)
class CorrectionResult:
    """The result of `correct_map`: the path of the corrected raster, the changed area, and the warnings.

    `changed_ha` is the land whose class or year changed, in hectares. It is None without a coordinate system.
    """

    output: str
    changed_ha: float | None
    warnings: tuple[str, ...]


class Changes:
    """Sums the land that corrections made open, made built-up, or gave another year."""

    def __init__(self, ground: Ground | None) -> None:
        self._ground = ground
        self.amounts = np.zeros(3)

    def add(self, window: Window, before: Integers, after: Integers) -> None:
        """Add a tile. Both hold the numbers of years, with 0 for open land."""
        if (differs := before != after).any():
            weights = self._ground.pixel_hectares(window) if self._ground else np.ones(window.shape)
            kinds = after == 0, before == 0, (before > 0) & (after > 0)
            self.amounts += [weights[differs & kind].sum() for kind in kinds]

    def table(self) -> Table:
        """Return the changed areas as a table, for the log and the report."""
        names = tr("Made open land"), tr("Made built-up"), tr("Given another year")
        rows: list[list[Cell]] = [[name, area(amount)] for name, amount in zip(names, self.amounts.tolist())]
        unit = tr("ha") if self._ground else tr("pixels")
        return Table(tr("Corrections by hand"), [tr("Change"), tr("Area, {unit}", unit=unit)], rows)


@monitored
def correct_map(
    builtup_map: PathLike,
    output: PathLike,
    *,
    corrections: Vector,
    value_field: str | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> CorrectionResult:
    """Correct a map or a raster of years by hand, inside polygons and nowhere else.

    Writes the corrected copy to `output`, and returns the changed area. No-data pixels stay no data.

    - `builtup_map`: a built-up map or a raster of years.
    - `corrections`: the polygons, in any coordinate system.
    - `value_field`: their field that holds 0 for open land, 1 for built-up in all years, or the year of building. A
      year that the raster does not have counts as the next year that it has.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    drawn = Corrections.of(corrections, value_field)
    runner = Runner(monitor, tiling)
    log = runner.monitor
    has_years = holds_years(builtup_map)
    with ExitStack() as files:
        raster = files.enter_context(closing((YearRaster if has_years else BuiltupMap)(builtup_map, log)))
        inputs = [*raster.header.files, losses_path(builtup_map), path_of(corrections)]
        outputs = files.enter_context(Outputs(inputs))
        ground = raster.ground(log)
        kept = {key: value for key, value in raster.header.metadata.items() if key.startswith("BUILTUP_")}
        # The figures and the losses that were recorded no longer hold.
        metadata = {key: value for key, value in kept.items() if key not in ("BUILTUP_RESULT", HAS_LOSSES)}
        metadata = {**provenance.common("growth" if has_years else "map", raster.name, ""), **metadata}
        metadata[provenance.CORRECTED] = drawn.features.name
        if isinstance(raster, YearRaster):
            raster.warn_of_gaps(log)
            years = raster.years
            writer = YearWriter(outputs, output, raster.grid, years, 1, with_losses=raster.has_losses)
            files.enter_context(writer)
            read = _reader_of_years(raster)
            changes = _correct(raster, drawn, years, read, lambda w, layers: writer.write(w, *layers), ground, runner)
            writer.set_metadata(metadata)
        else:
            plain = files.enter_context(RasterWriter(outputs, output, raster.grid, MAP, 1))
            plain.set_metadata(metadata)

            def read_map(window: Window) -> Layers:
                builtup, valid = raster.read(window)
                return builtup.astype(np.int32), np.zeros(window.shape, np.int32), valid

            def write_map(window: Window, layers: Layers) -> None:
                plain.write(window, [with_no_data(layers[0] > 0, layers[2])])

            changes = _correct(raster, drawn, [_year_of(raster, drawn)], read_map, write_map, ground, runner)
        log.tabulate(changes.table())
    return CorrectionResult(os.fspath(output), float(changes.amounts.sum()) if ground else None, tuple(log.warnings))


def _year_of(mapped: BuiltupMap, drawn: Corrections) -> float:
    year = year_of_map(mapped.header, None)
    if not year and max(drawn.values, default=0) > 1:
        raise BuiltupError(tr("{name} does not record its year, so correct it with 0 and 1 only.", name=mapped.name))
    return year or LATEST


def _reader_of_years(raster: YearRaster) -> Callable[[Window], Layers]:
    values = np.array([0, *stored_years(raster.years)], np.float32)

    def read(window: Window) -> Layers:
        built, lost, valid = raster.history(window)
        return np.searchsorted(values[:-1], built), np.searchsorted(values[:-1], lost), valid

    return read


def _correct(
    raster: ClassRaster,
    drawn: Corrections,
    years: Sequence[float],
    read: Callable[[Window], Layers],
    write: Callable[[Window, Layers], None],
    ground: Ground | None,
    runner: Runner,
) -> Changes:
    placed = drawn.on(raster.grid, years, runner.monitor)
    changes = Changes(ground)
    on_no_data = 0

    def take(window: Window, layers: Layers) -> None:
        nonlocal on_no_data
        (built, lost, valid) = layers
        numbers = placed.numbers(window)
        is_set = (numbers != NONE) & valid
        on_no_data += np.count_nonzero((numbers != NONE) & ~valid)
        corrected = np.where(is_set, numbers, built)
        changes.add(window, np.where(is_set & (lost > 0) & (numbers > 0), 0, built), corrected)
        write(window, (corrected, lost * ~is_set, valid))

    runner.run(runner.tiling.windows(raster.grid.window, raster.panel_columns), read, take)
    _warn_of_no_data(on_no_data, runner.monitor)
    return changes


def _warn_of_no_data(pixels: int, log: Log) -> None:
    if pixels:
        log.warn(
            tr(
                "Pixels inside the corrections that have no data, and are not changed: {count:,}. Correct them "
                "in a map that covers them.",
                count=pixels,
            )
        )
