"""Compares a raster of years with other rasters of years: a reference, and a second map."""

from __future__ import annotations

import math
from collections.abc import Sequence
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
_NEARLY_ALL = 0.95


class Census(NamedTuple):
    """All pixels of a map against a reference: their `matrix`, the mapped `areas`, and the tally of two maps."""

    matrix: Integers
    areas: Floats
    paired: Tally
    mapped: int = 0  # the map's pixels, with those that the reference lacks
    is_always_built: bool = True  # each pixel of the reference has a year, in the period or after it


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
    opened_raster = closing(YearRaster(path, log, years.grid, band=band, parameter=parameter))
    other = files.enter_context(opened_raster)
    if not other.years:
        raise BuiltupError(
            tr("{name} has no data where the map is; check that they overlap, and its no-data tag.", name=other.name)
        )
    other.look_over(log)
    return other


def fit_period(years: YearRaster, reference: YearRaster, log: Log) -> None:
    """Narrow the map's period to the years that a reference covers, with a warning."""
    first, last = reference.period
    start = _end_within(years.years, first)
    end = -_end_within([-year for year in reversed(years.years)], -last)
    if not start < end:
        raise _no_common_years(reference, years)
    if (start, end) != years.period:
        years.period = start, end
        log.warn(
            tr(
                "{name} covers {first:g} to {last:g}, so only {start:g} to {end:g} is assessed. Use data of the "
                "same years if you can.",
                name=reference.name,
                first=first,
                last=last,
                start=start,
                end=end,
            )
        )
    match_period(years, reference, log)


def match_period(years: YearRaster, other: YearRaster, log: Log) -> None:
    """Read another raster in its years that stand for the ends of the map's period, and warn if those differ.

    A ready-made raster lacks any year in which nothing was built, so there a gap of two years means nothing.
    """
    first, last = other.period
    if years.period[0] < first - _YEARS_AWAY or years.period[0] >= last:
        raise _no_common_years(other, years)
    nearest = [min(other.years, key=lambda own: abs(own - year)) for year in years.period]
    gap = 0 if "BUILTUP_KIND" in other.header.metadata else _YEARS_AWAY
    read = []
    for year, own in zip(years.period, nearest):
        earlier = max((each for each in other.years if each <= year), default=None)
        is_shown = earlier is not None and year - earlier <= gap and year <= last
        nearby = own if abs(own - year) <= _YEARS_AWAY or earlier is None else earlier
        read.append(year if is_shown else nearby)
    if tuple(read) != years.period:
        log.warn(
            tr(
                "{name} is read from {start:g} to {end:g}, and the map is of {first:g} to {last:g}, so growth "
                "in the other years counts as a difference. Use data of the same years if you can.",
                name=other.name,
                start=read[0],
                end=read[1],
                first=years.period[0],
                last=years.period[1],
            )
        )
    other.period = read[0], read[1]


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
        pixels = sum(map(np.count_nonzero, mapped))
        is_always_built = not truth[-1].any() or bool(reference.history(window).built[truth[-1]].all())
        if not other:
            return Census(matrix, areas, Tally(2), pixels, is_always_built)
        second = other.strata(window)
        shared = has_truth & np.logical_or.reduce(mapped) & np.logical_or.reduce(second)
        paired = Tally.of([mapped[0][shared], second[0][shared]], truth[0][shared])
        return Census(matrix, areas, paired, pixels, is_always_built)

    total = Census(np.zeros((len(STRATA), len(STRATA)), np.int64), np.zeros(len(STRATA)), Tally(2))
    with runner.results(runner.tiling.windows(years.grid.window, years.panel_columns), work) as results:
        for _, more in results:
            total.matrix[:] += more.matrix
            total.areas[:] += more.areas
            total.paired.add(more.paired)
            total = total._replace(
                mapped=total.mapped + more.mapped, is_always_built=total.is_always_built and more.is_always_built
            )
    if not total.matrix.any():
        raise BuiltupError(
            tr(
                "{name} has no data where the map is; check that they overlap, and its no-data tag.",
                name=reference.name,
            )
        )
    _warn_of_holes(total, reference.name, runner.monitor)
    return total


def _end_within(years: Sequence[float], limit: float) -> float:
    """Return the one of some rising years that is nearest to a limit, and at most two years before it."""
    allowed = [year for year in years if year >= limit - _YEARS_AWAY]
    return min(allowed, key=lambda year: abs(year - limit), default=math.inf)


def _warn_of_holes(census: Census, name: str, log: Log) -> None:
    if census.is_always_built:
        log.warn(
            tr(
                "{name} has no land that was never built-up, so the map's false alarms are not seen. If its no data "
                "means open land, make that 0.",
                name=name,
            )
        )
    elif census.matrix.sum() < _NEARLY_ALL * census.mapped:
        share = census.matrix.sum() / census.mapped
        log.warn(
            tr(
                "{name} covers only {share:.0%} of the map, and all figures are of that part. Use one that "
                "covers the whole area.",
                name=name,
                share=share,
            )
        )


def _no_common_years(other: YearRaster, years: YearRaster) -> BuiltupError:
    return BuiltupError(
        tr(
            "{name} has the years {listed}, which cannot show the growth from {first:g} to {last:g}; use a raster of "
            "about those years.",
            name=other.name,
            listed=listed(other.years),
            first=years.period[0],
            last=years.period[1],
        )
    )
