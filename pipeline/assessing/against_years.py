"""Compares a raster of years with other rasters of years: a reference, and a second map."""

from __future__ import annotations

from contextlib import ExitStack, closing
from typing import NamedTuple

import numpy as np

from ...core.assessing.accuracy import Tally
from ...core.support.arrays import Floats, Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.header import read_header
from ...geodata.results.class_survey import listed
from ...geodata.results.years import STRATA, YearRaster, holds_years
from ..engine.tiles import Runner

_YEARS_AWAY = 2


class Census(NamedTuple):
    """All pixels of a map against a reference: their `matrix`, the mapped `areas`, and the tally of two maps."""

    matrix: Integers
    areas: Floats
    paired: Tally


def open_beside(
    path: PathLike, years: YearRaster, files: ExitStack, log: Log, *, band: int | None, parameter: str
) -> YearRaster:
    """Open another raster of years on the grid of the one that is assessed. `parameter` chooses its band."""
    if not holds_years(path, band):
        raise BuiltupError(
            tr(
                "{name} holds no years, so it shows no growth to compare with {years}; make a raster of years with "
                "'Measure urban growth', or assess the map of one year.",
                name=read_header(str(path)).name,
                years=years.name,
            )
        )
    other = files.enter_context(closing(YearRaster(path, log, years.grid, band=band, parameter=parameter)))
    if not other.years:
        raise BuiltupError(
            tr("{name} has no data where the map is; check that they overlap, and its no-data tag.", name=other.name)
        )
    other.look_over(log)
    return other


def fit_period(years: YearRaster, reference: YearRaster, log: Log) -> None:
    """Narrow the map's period to the years that a reference covers, with a warning."""
    first, last = reference.period
    shared = [year for year in years.years if first - _YEARS_AWAY <= year <= last + _YEARS_AWAY]
    if len(shared) < 2:
        raise BuiltupError(_covers_only(reference, years))
    if (shared[0], shared[-1]) != years.period:
        years.period = shared[0], shared[-1]
        log.warn(
            tr(
                "{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed.",
                name=reference.name,
                first=first,
                last=last,
                start=shared[0],
                end=shared[-1],
            )
        )
    warn_of_other_years(years, reference, log)


def warn_of_other_years(years: YearRaster, other: YearRaster, log: Log) -> None:
    """Warn if another raster cannot show the first or the last year of the period that is assessed."""
    is_ours = "BUILTUP_KIND" in other.header.metadata
    first, last = other.period
    if any(year not in other.years if is_ours else not first <= year <= last for year in years.period):
        log.warn(_covers_only(other, years))
    other.period = years.period


def count_pixels(
    years: YearRaster, reference: YearRaster, other: YearRaster | None, ground: Ground | None, runner: Runner
) -> Census:
    """Compare every pixel that both rasters have, in the classes of `STRATA`."""

    def work(window: Window) -> Census:
        mapped = years.strata(window)
        truth = reference.strata(window)
        matrix = np.array([[np.count_nonzero(own & true) for true in truth] for own in mapped])
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
        has_truth = np.logical_or.reduce(truth)
        areas = np.array([weights[own & has_truth].sum() for own in mapped], float)
        if not other:
            return Census(matrix, areas, Tally(2))
        second = other.strata(window)
        shared = has_truth & np.logical_or.reduce(mapped) & np.logical_or.reduce(second)
        return Census(matrix, areas, Tally.of([mapped[0][shared], second[0][shared]], truth[0][shared]))

    total = Census(np.zeros((len(STRATA), len(STRATA)), np.int64), np.zeros(len(STRATA)), Tally(2))
    with runner.results(runner.tiling.windows(years.grid.window, years.panel_columns), work) as results:
        for _, more in results:
            total.matrix[:] += more.matrix
            total.areas[:] += more.areas
            total.paired.add(more.paired)
    if not total.matrix.any():
        raise BuiltupError(
            tr(
                "{name} has no data where the map is; check that they overlap, and its no-data tag.",
                name=reference.name,
            )
        )
    return total


def _covers_only(other: YearRaster, years: YearRaster) -> str:
    return tr(
        "{name} has the years {listed}, and the map is of {first:g} to {last:g}, so growth in other years counts as "
        "a difference.",
        name=other.name,
        listed=listed(other.years),
        first=years.period[0],
        last=years.period[1],
    )
