"""The map of a city in a single year, with its table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing

import numpy as np

from ...core.growth.observations import CLOUD, is_clear, probabilities_in, reflectance
from ...core.methods.auto import Auto
from ...core.methods.given_score import SCORE
from ...core.spectra.bands import REFLECTIVE
from ...core.support.arrays import Floats
from ...geodata.files.outputs import Outputs
from ...geodata.imagery.reader import Tile
from ...geodata.rasters.grid import Window
from ...geodata.rasters.shapes import NONE
from ...geodata.results.map_series import SeparateMaps
from ...geodata.results.maps import BuiltupMap
from ...geodata.vectors.corrections import Corrections, PlacedCorrections
from ..engine.collection import Collection, open_collection
from ..engine.settings import Reading, Training
from ..engine.tiles import Runner
from ..growth.correcting import Changes
from ..growth.figures import GrowthResult, give_figures
from ..growth.measure import measure
from ..growth.series import Growing, Series
from ..growth.timeline import Files
from ..growth.zones import Zones
from ..mapping.dates import Dates
from ..mapping.job import map_combined
from ..mapping.observing import Observed, open_observed
from ..mapping.plan import Plan


def map_one_year(
    paths: Sequence[str],
    series: Series,
    *,
    settings: Growing,
    reading: Reading,
    training: Training,
    files: Files,
    runner: Runner,
    command: str,
    corrections: Corrections | None = None,
) -> GrowthResult:
    log = runner.monitor
    plan = Plan.of(Auto, {"report": files.report})._replace(reading=reading, training=training)
    with ExitStack() as opened:
        collection = opened.enter_context(open_collection(paths, REFLECTIVE, reading, runner, as_series=True))
        observed = opened.enter_context(open_observed(collection, training, cache=files.cache))
        dates = Dates(collection, lambda window: _each_date(observed, window))
        if corrections:
            dates = _Corrected(dates, corrections.on(dates.grid, series.years, log), collection)
        map_combined(collection, dates, observed.fits, files.output, plan, command)
    with closing(BuiltupMap(files.output, log)) as mapped, Outputs() as outputs:
        measured = measure(
            SeparateMaps([mapped], series.years),
            Zones.of(settings, series, log=log),
            settings,
            runner,
            area=reading.area,
        )
        return give_figures(measured, settings, log, outputs=outputs, output=files.output, table=files.table)


class _Corrected(Dates):
    """The dates with a probability of 0 or 1 inside the corrections. It logs what they change."""

    def __init__(self, dates: Dates, corrections: PlacedCorrections, collection: Collection) -> None:
        super().__init__(collection, lambda _: ())
        self._dates, self._corrections, scene = dates, corrections, collection.scene
        changes = Changes(scene.ground)
        for window in corrections.placement.bounds().overlap(scene.extent).split(256, 1024):
            before, after = (each.read(window).bands[SCORE] > 0.5 for each in (dates, self))
            inside = scene.inside(window)
            changes.add(window, before, after if inside is None else np.where(inside, after, before))
        scene.runner.monitor.tabulate(changes.table())

    def read(self, window: Window) -> Tile:
        tile, numbers = self._dates.read(window), self._corrections.numbers(window)
        score = np.where((numbers != NONE) & tile.valid, np.float32(1) * (numbers > 0), tile.bands[SCORE])
        return tile._replace(bands={**tile.bands, SCORE: score.astype(np.float32)})


def _each_date(observed: Observed, window: Window) -> Iterator[tuple[Floats, Tile]]:
    for file in observed.files.values():
        date = file.read(window)
        bands = dict(zip(REFLECTIVE, reflectance(date)))
        yield probabilities_in(date), Tile(bands, is_clear(date), np.asarray(date[0] == CLOUD))
