"""Reads the subject, figures, credit and style of a finished result, for a project or a print map."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import closing
from typing import Callable, NamedTuple

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike, same_file
from ...geodata.rasters.grid import Window
from ...geodata.rasters.header import read_header
from ...geodata.results import provenance
from ...geodata.results.maps import ClassRaster
from ...geodata.results.years import YearRaster, losses_of
from ...geodata.styles import palette
from ...geodata.styles.legends import celsius_labels, legend_of, listed_years
from ...geodata.styles.saving import limits_of, raster_style
from ..engine.monitor import Quiet
from ..engine.tiles import Runner
from ..reports.blocks import Ramp
from ..reports.captions import years_ramp
from ..reports.numbers import area
from .estimates import Estimated, read_estimates
from .folder import CityFolder

_MOST_FIGURES = 6
_MOST_PANELS = 12


class Contents(NamedTuple):
    """The text and the style with which a result is presented.

    `subject` says what the map is of. `figures` are lines of text, and `losses` is the path of lost land, if any.
    A `ramp` stands in for the legend. A raster of years has `years`, and a caption for each of its `panels`. A result
    of a study has that study's `outline`, and its `backdrop` or, in a folder of 0.3.0, a `picture`.
    """

    subject: str
    figures: Sequence[str]
    credit: str
    style: str
    losses: str | None
    ramp: Ramp | None = None
    years: Sequence[float] = ()
    panels: Mapping[float, str] = {}
    outline: str | None = None
    backdrop: str | None = None
    picture: str | None = None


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
    folder = _study_of(header.path)
    is_main_map = folder and same_file(header.path, folder.present_map() or "")
    estimates = read_estimates(folder.estimates) if folder and is_main_map else []
    panels: dict[float, str] = {}
    if metadata["BUILTUP_KIND"] == "growth":
        figures, panels = _growth_figures(header.path)
    else:
        figures = _figures(header.path, metadata)
    contents = Contents(
        _subject(metadata),
        _with_estimates(figures, estimates),
        provenance.credit_of(metadata),
        style,
        losses_of(path),
        _ramp(header.path, metadata),
        listed_years(metadata),
        panels,
    )
    if folder is None:
        return contents
    outline, backdrop = (file if os.path.isfile(file) else None for file in (folder.outline, folder.backdrop))
    picture = None if backdrop else next(reversed(folder.pictures().values()), None)
    return contents._replace(outline=outline, backdrop=backdrop, picture=picture)


def _study_of(path: str) -> CityFolder | None:
    """Return the study, or its draft, that has a raster among its results."""
    parent = os.path.dirname(os.path.abspath(path))
    folder = CityFolder(os.path.dirname(parent) if os.path.basename(parent) == "study" else parent)
    main_map = folder.present_map() if folder.pictures() else None
    return folder if main_map and read_header(main_map).grid.matches(read_header(path).grid) else None


def _with_estimates(figures: Sequence[str], estimates: Sequence[Estimated]) -> list[str]:
    """Return the lines of mapped figures, with the estimates in their place if those are of the same map."""
    mapped = {f"{each.label}: {each.written(each.mapped)}" for each in estimates if each.figure.endswith("_ha")}
    amounts = {line.rpartition(": ")[2] for line in figures}
    if not mapped or not {line.rpartition(": ")[2] for line in mapped} <= amounts:
        return list(figures)
    lines = [
        f"{each.label}: {each.written(each.interval.value)} ("
        + tr("{range}; mapped {mapped}", range=each.range, mapped=each.written(each.mapped))
        + ")"
        for each in estimates
    ]
    others = [line for line in figures if line not in mapped] if len(estimates) > 1 else []
    return [tr("Estimates from labelled points, with 95% intervals"), *lines, *others]


def _ramp(path: str, metadata: dict[str, str]) -> Ramp | None:
    if metadata["BUILTUP_KIND"] == "heat":
        low, high = limits_of(path, metadata)
        return Ramp(palette.HEAT, celsius_labels(round(low, 1), round(high, 1)))
    years = listed_years(metadata)
    return years_ramp(years, has_losses=bool(losses_of(path))) if metadata["BUILTUP_KIND"] == "growth" else None


def _subject(metadata: dict[str, str]) -> str:
    kind = metadata["BUILTUP_KIND"]
    date = metadata.get("BUILTUP_DATE", "")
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
    subject_parts = filter(None, [names.get(kind, tr("Image")), "\u2013".join(dict.fromkeys(period)) or date])
    return ", ".join(subject_parts)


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


def _growth_figures(path: str) -> tuple[list[str], dict[float, str]]:
    """Return the lines of figures, and the captions of the years that get a panel."""
    with closing(YearRaster(path, Quiet())) as raster:
        places = np.unique(np.linspace(0, len(raster.years) - 1, _MOST_PANELS).round().astype(int))
        shown = [raster.years[place] for place in places]

        def masks(window: Window) -> list[Bools]:
            maps = [each.builtup for each in raster.maps(window, shown)]
            return [maps[0], maps[-1], maps[-1] & ~maps[0], *maps]

        amounts, unit = _amounts(raster, masks)
    names = [*(tr("Built-up in {year:g}", year=year) for year in raster.period), tr("New built-up land")]
    figures = dict(zip(names, amounts))
    if raster.left_out:
        figures[tr("Left out, as its age is unknown")] = raster.left_out
    panels = {year: f"{year:g}: {area(amount)} {unit}" for year, amount in zip(shown, amounts[len(names) :])}
    return [f"{name}: {area(amount)} {unit}" for name, amount in figures.items()], panels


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
