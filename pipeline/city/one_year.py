"""The map of a city in a single year, with its table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np

from ...core.growth.observations import CLOUD, is_clear, picture_of, probabilities_in, reflectance
from ...core.methods.auto import Auto
from ...core.methods.given_score import SCORE
from ...core.spectra.bands import REFLECTIVE
from ...core.support.arrays import Floats
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs
from ...geodata.imagery.reader import Tile
from ...geodata.rasters.grid import Window
from ...geodata.rasters.shapes import NONE
from ...geodata.results.map_series import SeparateMaps
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.raster_writer import NO_DATA
from ...geodata.results.yearly_maps import backdrop_path, picture_path
from ...geodata.styles import palette
from ...geodata.vectors.corrections import Corrections, PlacedCorrections
from ..engine.collection import Collection, open_collection
from ..engine.settings import ImageOptions, SampleOptions
from ..engine.tiles import Runner
from ..growth.correcting import Changes
from ..growth.figures import give_figures
from ..growth.measure import Measurement, measure
from ..growth.series import GrowthOptions, Series
from ..growth.zones import Zones
from ..mapping.cache import Cache
from ..mapping.dates import Dates
from ..mapping.making import map_combined
from ..mapping.observing import Observed, open_observed
from ..mapping.plan import Plan
from ..reports import pictures, viewer
from ..reports.captions import images_sentence, network_sentence, settlement_limit
from ..reports.data_section import add_data
from ..reports.numbers import area, percent
from ..reports.page import Page
from ..reports.preview import Preview
from ..timeline.backdrop import draw_backdrop
from ..timeline.earlier_land import draw_picture
from ..timeline.step import Files, Written


def map_one_year(
    paths: Sequence[str],
    series: Series,
    *,
    settings: GrowthOptions,
    reading: ImageOptions,
    training: SampleOptions,
    files: Files,
    runner: Runner,
    corrections: Corrections | None = None,
    title: str | None = None,
    cache: Cache | None = None,
) -> Written:
    """Write the map of all dates together, its picture and its table, and begin its report."""
    log = runner.monitor
    plan = Plan.of(Auto, {})._replace(reading=reading, training=training)
    with ExitStack() as opened:
        collection = opened.enter_context(open_collection(paths, REFLECTIVE, reading, runner, as_series=True))
        names = [source.date or source.name for source in collection.sources]
        years = [series.years[0]] * len(names)
        observing = open_observed(collection, training, years=years, dates=names, cache=cache)
        observed = opened.enter_context(observing)
        # The images may be borrowed from another year, or have no dates of their own.
        collection.scene.source = replace(collection.scene.source, date=f"{series.years[0]:g}")
        dates = Dates(collection, lambda window: _each_date(observed, window))
        if corrections:
            dates = _Corrected(dates, corrections.on(dates.grid, series.years, log), collection)
        map_combined(collection, dates, observed.fits, files.output, plan, "")
        mapped = opened.enter_context(closing(BuiltupMap(files.output, log)))
        outputs = opened.enter_context(Outputs())
        zones = Zones.of(settings, series, log=log)
        preview = Preview(mapped.grid.window, viewer.SIDE)
        scene = collection.scene
        measured = measure(
            SeparateMaps([mapped], series.years), zones, settings, runner, preview=preview, area=reading.area
        )
        result = give_figures(measured, settings, log, outputs=outputs, output=files.output, table=files.table)
        files.by_zone.write(outputs, files.by_zone.reserve(outputs, zones, mapped.grid), measured)

        def picture(window: Window) -> np.ndarray:
            on_grid = window._replace(top=window.top + scene.extent.top, left=window.left + scene.extent.left)
            return picture_of(file.read(on_grid) for file in observed.files.values())

        path = picture_path(files.picture_folder, series.years[0]) if files.picture_folder else None
        draw_picture(picture, scene, outputs, path, preview, "picture")
        if files.picture_folder:
            draw_backdrop(
                lambda window: (file.read(window) for file in observed.files.values()),
                scene,
                outputs,
                backdrop_path(files.picture_folder),
            )
        page = _page(measured, preview, title, log)
        method_sentence = (
            f"{images_sentence([collection.sources[index] for index in observed.files])} {network_sentence()}"
        )
        page.method(method_sentence, "brown")
        used = [collection.sources[index] for index in observed.files]
        add_data(page, used, scene.ground, masks_clouds=bool(reading.flags))
        page.limit(settlement_limit())
    return Written(result, measured, page)


def _page(measured: Measurement, preview: Preview, title: str | None, log: Log) -> Page:
    whole = measured.rows[0][0]
    zones = measured.zones
    codes = preview.layers["dates"]
    subject = tr("Built-up in {year:g}", year=whole.year)
    page = Page(title, subject) if title else Page(subject)
    found = tr(
        "In {year:g}, {area} ha were built-up, which is {share} of the land.",
        year=whole.year,
        area=area(whole.builtup),
        share=percent((whole.builtup or 0) / whole.valid),
    )
    certainty = tr("This figure includes the errors of the map. Label reference points to get a confidence interval.")
    page.lead(found, certainty)
    colours = pictures.coloured(codes, {1: palette.BUILTUP})
    images = [preview.layers["picture"]]
    view = viewer.MapView(
        measured.grid, preview.step, colours, codes != NO_DATA, zones.on(measured.grid), zones.names, images
    )
    page.map(view, subject, {tr("Built-up"): palette.BUILTUP})
    for table in log.tables:
        page.table(table)
    return page


class _Corrected(Dates):
    """The dates with a probability of 0 or 1 inside the corrections. It logs what they change."""

    def __init__(self, dates: Dates, corrections: PlacedCorrections, collection: Collection) -> None:
        super().__init__(collection, lambda _: ())
        self._dates = dates
        self._corrections = corrections
        scene = collection.scene
        changes = Changes(scene.ground)
        for window in corrections.placement.bounds().overlap(scene.extent).split(256, 1024):
            before, after = (each.read(window).bands[SCORE] > 0.5 for each in (dates, self))
            inside = scene.inside(window)
            changes.add(window, before, after if inside is None else np.where(inside, after, before))
        scene.runner.monitor.tabulate(changes.table())

    def read(self, window: Window) -> Tile:
        tile = self._dates.read(window)
        numbers = self._corrections.numbers(window)
        score = np.where((numbers != NONE) & tile.valid, np.float32(1) * (numbers > 0), tile.bands[SCORE])
        return tile._replace(bands={**tile.bands, SCORE: score.astype(np.float32)})


def _each_date(observed: Observed, window: Window) -> Iterator[tuple[Floats, Tile]]:
    for file in observed.files.values():
        date = file.read(window)
        bands = dict(zip(REFLECTIVE, reflectance(date)))
        yield probabilities_in(date), Tile(bands, is_clear(date), np.asarray(date[0] == CLOUD))
