"""Reads the subject, figures, credit and style of a finished result, for a project or a print map."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.maps import ClassRaster
from ...geodata.results.years import losses_of
from ...geodata.styles.legends import legend_of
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
    losses = losses_of(path)
    return Contents(
        _subject(metadata), _figures(header.path, metadata, losses), provenance.credit_of(metadata), style, losses
    )


def _subject(metadata: dict[str, str]) -> str:
    kind, date = metadata["BUILTUP_KIND"], metadata.get("BUILTUP_DATE", "")
    years = (metadata.get("BUILTUP_YEARS") or metadata.get("BUILTUP_PERIOD") or "").split(",")
    if kind == "growth":
        return tr("Urban growth, {first:g} to {last:g}", first=float(years[0]), last=float(years[-1]))
    names = {
        "map": tr("Built-up land"),
        "form": tr("Urban form"),
        "heat": tr("Surface temperature") + ", \u00b0C",
        "compare": tr("Agreement"),
        "score": tr("Score"),
        "doubt": tr("Doubtful land"),
        "bare": tr("Bare land"),
    }
    return ", ".join(filter(None, [names.get(kind, tr("Image")), "\u2013".join(dict.fromkeys(years)) or date]))


def _figures(path: str, metadata: dict[str, str], losses: str | None) -> list[str]:
    legend = [entry for entry in legend_of(metadata) if entry.colour]
    if not legend:
        return [line for line in metadata.get(provenance.FIGURES, "").split("\n") if line]
    amounts, unit = _amounts(path, [entry.value for entry in legend], losses)
    if metadata["BUILTUP_KIND"] == "compare":
        total = len(legend)
        return [
            tr("At least {count} of {total}", count=count, total=total)
            + f": {area(amounts[0, count - 1 :].sum())} {unit}"
            for count in sorted({1, total // 2 + 1, total})
        ]
    if metadata["BUILTUP_KIND"] != "growth":
        return [f"{entry.label}: {area(amount)} {unit}" for entry, amount in zip(legend, amounts[0])][-_MOST_FIGURES:]
    first, last = legend[0].value, legend[-1].value
    figures = {
        tr("Built-up in {year:g}", year=first): amounts[:, 0].sum(),
        # Without a file of losses, land that vanished before the last year is still in the raster.
        (tr("Built-up in {year:g}", year=last) if losses else tr("Built-up by {year:g}", year=last)): amounts[0].sum(),
        tr("New built-up land"): amounts[0, 1:].sum(),
    }
    return [f"{name}: {area(amount)} {unit}" for name, amount in figures.items()]


def _amounts(path: str, values: Sequence[float], losses: str | None) -> tuple[np.ndarray, str]:
    """Return the area of each value: in one row where the land still stands, and in another where it was lost."""
    runner, totals = Runner(log := Quiet()), np.zeros((2, len(values)))
    with closing(ClassRaster(path, log)) as raster, closing(ClassRaster(losses or path, log)) as lost:
        ground = raster.ground(log)

        def work(window: Window) -> list[list[float]]:
            classes, known = raster.values(window)
            weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
            is_lost = lost.values(window)[0] > 0 if losses else np.zeros(window.shape, bool)
            return [
                [weights[part & (classes == value)].sum() for value in values]
                for part in (known & ~is_lost, known & is_lost)
            ]

        with runner.results(runner.tiling.windows(raster.grid.window, raster.panel_columns), work) as results:
            totals += np.sum([sums for _, sums in results], axis=0)
    return totals, tr("ha") if ground else tr("pixels")
