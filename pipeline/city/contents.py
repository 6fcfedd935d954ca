"""Reads the subject, figures, credit and style of a finished result, for a project or a print map."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import closing
from typing import Callable, NamedTuple

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.maps import ClassRaster
from ...geodata.results.years import YearRaster, losses_of
from ...geodata.styles.legends import legend_of, listed_years
from ...geodata.styles.saving import raster_style
from ..engine.monitor import Quiet
from ..engine.tiles import Runner
from ..reports.page import area

_MOST_FIGURES = 6


class Contents(NamedTuple):
    """The text and the style with which a result is presented.

    `subject` says what the map is of. `figures` are lines of text, and `losses` is the path of lost land, if any.
    """

    subject: str
    figures: Sequence[str]
    credit: str
    style: str
    losses: str | None


def contents_of(path: PathLike) -> Contents:
    """Return the words and the style of one of our rasters."""
    header = read_header(os.fspath(path))
    metadata = header.metadata
    style = raster_style(header.path, metadata, [band.label.name for band in header.bands])
    if not style:
        raise BuiltupError(
            tr(
                "{name} is not a result of Built-up Mapper; pass a map through 'Measure urban growth' or 'Threshold a "
                "score' first.",
                name=header.name,
            )
        )
    figures = _growth_figures(header.path) if metadata["BUILTUP_KIND"] == "growth" else _figures(header.path, metadata)
    return Contents(_subject(metadata), figures, provenance.credit_of(metadata), style, losses_of(path))


def _subject(metadata: dict[str, str]) -> str:
    kind, date = metadata["BUILTUP_KIND"], metadata.get("BUILTUP_DATE", "")
    if kind == "growth":
        years = listed_years(metadata)
        return tr("Urban growth, {first:g} to {last:g}", first=years[0], last=years[-1])
    period = metadata.get("BUILTUP_PERIOD", "").split(",")
    names = {
        "map": tr("Built-up land"),
        "form": tr("Urban form"),
        "heat": tr("Surface temperature") + ", \u00b0C",
        "compare": tr("Agreement"),
        "score": tr("Score"),
        "doubt": tr("Doubtful land"),
        "bare": tr("Bare land"),
    }
    return ", ".join(filter(None, [names.get(kind, tr("Image")), "\u2013".join(dict.fromkeys(period)) or date]))


def _figures(path: str, metadata: dict[str, str]) -> list[str]:
    legend = [entry for entry in legend_of(metadata) if entry.colour]
    if not legend:
        return [line for line in metadata.get(provenance.FIGURES, "").split("\n") if line]
    with closing(ClassRaster(path, Quiet())) as raster:

        def masks(window: Window) -> list[Bools]:
            classes, known = raster.values(window)
            return [known & (classes == entry.value) for entry in legend]

        amounts, unit = _amounts(raster, masks)
    if metadata["BUILTUP_KIND"] == "compare":
        total = len(legend)
        return [
            tr("At least {count} of {total}", count=count, total=total) + f": {area(amounts[count - 1 :].sum())} {unit}"
            for count in sorted({1, total // 2 + 1, total})
        ]
    return [f"{entry.label}: {area(amount)} {unit}" for entry, amount in zip(legend, amounts)][-_MOST_FIGURES:]


def _growth_figures(path: str) -> list[str]:
    with closing(YearRaster(path, Quiet())) as raster:

        def masks(window: Window) -> list[Bools]:
            first, last = raster.maps(window, raster.period)
            return [first.builtup, last.builtup, last.builtup & ~first.builtup]

        amounts, unit = _amounts(raster, masks)
    names = [*(tr("Built-up in {year:g}", year=year) for year in raster.period), tr("New built-up land")]
    figures = dict(zip(names, amounts))
    if raster.left_out:
        figures[tr("Left out, as its age is unknown")] = raster.left_out
    return [f"{name}: {area(amount)} {unit}" for name, amount in figures.items()]


def _amounts(raster: ClassRaster, masks: Callable[[Window], Sequence[Bools]]) -> tuple[np.ndarray, str]:
    """Return the area of each of the masks that a function gives for a window, and its unit."""
    runner = Runner(Quiet())
    ground = raster.ground(runner.monitor)

    def work(window: Window) -> list[float]:
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
        return [weights[mask].sum() for mask in masks(window)]

    with runner.results(runner.tiling.windows(raster.grid.window, raster.panel_columns), work) as results:
        totals = np.sum([sums for _, sums in results], axis=0)
    return totals, tr("ha") if ground else tr("pixels")
