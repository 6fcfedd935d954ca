"""The step that sets a study beside the maps of others. What it finds is agreement, and never accuracy."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from typing import NamedTuple

import numpy as np

from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import Ground
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.styles import palette
from ..engine.monitor import Part as PartOfJob
from ..engine.tiles import Runner
from ..growth.opening import open_map, open_years
from ..growth.report import draw_growth
from ..reports import charts, pictures, viewer
from ..reports.numbers import area, decimal
from ..reports.page import Part
from ..reports.preview import Preview
from . import second_opinion
from .other_maps import open_product, products_among
from .study import Study

_LEAST_F1 = 0.7
_YEARS_AWAY = 2
_YEARS_BEYOND = 5  # of the chart, before and after the study's own
_NEARLY_ALL = 0.95
_BOTH = 3
_OURS = 1
_THEIRS = 2
_NEITHER = 0
_LINE_COLOURS = palette.INCLUSION, palette.OUTSIDE, palette.INFILL, palette.BARE, palette.INK


class _Pair(NamedTuple):
    """One year of ours and the nearest of another map, with the built-up areas where both have data."""

    name: str
    our_year: float
    their_year: float
    ours: float
    theirs: float
    both: float

    @property
    def f1(self) -> float | None:
        return 2 * self.both / (self.ours + self.theirs) if self.ours + self.theirs else None


def add_agreement(study: Study) -> None:
    """Compare the study with Impact Observatory's map, if it has that, and with the user's other maps."""
    plan = study.plan
    has_opinion = os.path.isfile(plan.draft.second_opinion)
    if not (has_opinion or plan.settings.other_maps):
        return
    log = plan.runner.monitor
    runner = Runner(PartOfJob(log, 0.05), plan.runner.tiling)
    preview = Preview(study.measured.grid.window, viewer.SIDE)
    pairs: list[_Pair] = []
    lines: dict[str, charts.Line] = {}
    with ExitStack() as files:
        ours = _own_maps(study, files)
        if has_opinion:
            pairs += _with_second_opinion(study, ours, files, preview, runner)
        for number, (name, maps) in enumerate(products_among(plan.settings.other_maps).items()):
            try:
                theirs = open_product(maps, ours.grid, files, log)
                own_pairs, areas = _compare(name, ours, theirs, _nearest_years(ours, theirs), runner, log)
            except BuiltupError as error:
                log.warn(tr("{name} is left out: {reason}", name=name, reason=error))
                continue
            pairs += own_pairs
            first = ours.years[0] - _YEARS_BEYOND
            shown = [
                place for place, year in enumerate(theirs.years) if first <= year <= ours.years[-1] + _YEARS_BEYOND
            ]
            if shown:
                colour = _LINE_COLOURS[number % len(_LINE_COLOURS)]
                lines[name] = charts.Line([theirs.years[place] for place in shown], areas[shown].tolist(), colour)
            if not own_pairs:
                log.warn(
                    tr(
                        "{name} has no year within two of the study's, so it has no F1. Use data of the same years if "
                        "you can.",
                        name=name,
                    )
                )
    if lines and len(study.years) > 1:
        draw_growth(study.page, study.measured, lines)
    if pairs:
        _add_section(study, pairs, preview)


def _own_maps(study: Study, files: ExitStack) -> MapSeries:
    if len(study.years) > 1:
        return MapsOfYears(open_years(study.main_map, files, Log()), study.years)
    return SeparateMaps([open_map(study.main_map, files, Log(), builtup_values=None)], study.years)


def _with_second_opinion(
    study: Study, ours: MapSeries, files: ExitStack, preview: Preview, runner: Runner
) -> list[_Pair]:
    log = study.plan.runner.monitor
    opened = open_map(study.plan.draft.second_opinion, files, Log(), builtup_values=None, grid=ours.grid)
    theirs = SeparateMaps([opened], [int(opened.header.metadata["BUILTUP_DATE"])])
    year = second_opinion.year_to_check(ours.years)
    try:
        places = [(list(ours.years).index(year or 0), 0)] if year else []
        pairs, _ = _compare(second_opinion.NAME, ours, theirs, places, runner, log, preview)
    except BuiltupError as error:
        log.note(str(error))
        return []
    for pair in pairs:
        study.figures.agreement_f1 = pair.f1
        if pair.f1 is not None and pair.f1 < _LEAST_F1:
            log.warn(
                tr(
                    "The map of {year:g} agrees poorly with that of {name}, with an F1 of {f1:.2f}. Either may be "
                    "wrong: look at where they differ in the report, and label reference points.",
                    year=pair.our_year,
                    name=pair.name,
                    f1=pair.f1,
                )
            )
    return pairs


def _nearest_years(ours: MapSeries, theirs: MapSeries) -> list[tuple[int, int]]:
    """Return the places of our years, each with the place of the nearest of theirs, if that is near."""
    places = []
    for own, year in enumerate(ours.years):
        distances = np.abs(np.array(theirs.years) - year)
        if distances.min() <= _YEARS_AWAY:
            places.append((own, int(distances.argmin())))
    return places


def _compare(
    name: str,
    ours: MapSeries,
    theirs: MapSeries,
    places: Sequence[tuple[int, int]],
    runner: Runner,
    log: Log,
    preview: Preview | None = None,
) -> tuple[list[_Pair], Floats]:
    """Return the pairs of years at the `places`, and their area in each of their years, on the land of our map."""
    ground = Ground.of(ours.grid)

    def work(window: Window) -> Floats:
        own = ours.read(window)
        other = theirs.read(window)
        weights = ground.pixel_hectares(window) if ground else np.ones(window.shape)
        shared = np.logical_and.reduce([own[0].valid, *(each.valid for each in other)])
        masks = [own[0].valid, shared, *(each.builtup & shared for each in other)]
        for our_place, their_place in places:
            mapped = own[our_place].builtup & shared
            masks += [mapped, mapped & other[their_place].builtup]
            if preview:
                codes = (_OURS * mapped + _THEIRS * (other[their_place].builtup & shared)).astype(np.uint8)
                preview.add(window, codes=codes, valid=shared)
        return np.array([weights[mask].sum() for mask in masks], float)

    with runner.results(runner.tiling.windows(ours.grid.window, ours.panel_columns), work, 0.3) as results:
        mapped_area, shared_area, *sums = np.sum([sums for _, sums in results], axis=0).tolist()
    if not shared_area:
        raise BuiltupError(
            tr("{name} has no data where the map is; check that they overlap, and its no-data tag.", name=name)
        )
    if shared_area < _NEARLY_ALL * mapped_area:
        share = shared_area / mapped_area
        log.warn(
            tr(
                "{name} covers only {share:.0%} of the study, so its areas are too small. Use one that covers "
                "the whole area.",
                name=name,
                share=share,
            )
        )
    areas = sums[: len(theirs.years)]
    of_pairs = np.reshape(sums[len(theirs.years) :], (-1, 2)).tolist()
    pairs = [
        _Pair(name, ours.years[our_place], theirs.years[their_place], own, areas[their_place], both)
        for (our_place, their_place), (own, both) in zip(places, of_pairs)
    ]
    return pairs, np.array(areas)


def _add_section(study: Study, pairs: Sequence[_Pair], preview: Preview) -> None:
    page = study.page
    unit = tr("ha") if study.measured.has_hectares else tr("pixels")
    header = [tr("Other map"), tr("Its year"), tr("Its area"), tr("Our year"), tr("Our area"), "F1"]
    rows: list[list[Cell]] = [
        [pair.name, f"{pair.their_year:g}", area(pair.theirs), f"{pair.our_year:g}", area(pair.ours), decimal(pair.f1)]
        for pair in pairs
    ]
    table = Table(tr("Built-up land in other maps, where both have data, {unit}", unit=unit), header, rows)
    study.plan.runner.monitor.tabulate(table)
    with page.part(Part.ACCURACY):
        page.heading(tr("Agreement with other maps"))
        page.text(
            tr(
                "Agreement is not accuracy, as both maps have errors. F1 is 1 where two maps show the same built-up "
                "land, and 0 where they share none."
            )
        )
        page.table(table)
        page.method(tr("Other maps were brought onto our grid, and compared where both have data."))
        if "codes" in preview.layers:
            colours = {_BOTH: palette.BUILT_BEFORE, _OURS: palette.EXTENSION, _THEIRS: palette.INCLUSION}
            labels = [tr("Both"), tr("Only this map"), tr("Only {name}", name=second_opinion.NAME)]
            grid = study.measured.grid
            zones = study.measured.zones
            drawn = pictures.coloured(preview.layers["codes"], colours)
            view = viewer.MapView(grid, preview.step, drawn, preview.layers["valid"], zones.on(grid), zones.names)
            caption = tr("Built-up land in this map and in that of {name}.", name=second_opinion.NAME)
            page.map(view, caption, dict(zip(labels, colours.values())))
            page.method(
                tr(
                    "Impact Observatory's land cover (Karra et al. 2021; CC BY 4.0) has pixels of 10 m. A pixel of "
                    "ours is built-up in it if more than half is 'built area', which means settlement, as here."
                ),
                "karra",
            )
