"""The report of one method's map."""

from __future__ import annotations

import numpy as np

from ...core.methods.method import Method, Model
from ...core.support.log import Log
from ...core.support.messages import grouped, tr
from ...geodata.rasters.source import Source
from ..engine.tile_classes import Amount
from ..reports import charts, pictures
from ..reports.captions import image_caption, images_sentence, map_legend, paper_sentence
from ..reports.page import Page, area, percent
from ..reports.preview import Preview
from .whole_scene import Totals


def method_report(
    source: Source, method: Method, totals: Totals, model: Model, preview: Preview, log: Log, command: str
) -> str:
    """Return the HTML report of one map: its area, pictures, threshold and method."""
    builtup, valid, threshold = totals.builtup, totals.valid, model.threshold
    sensor = source.imagery.sensor.label if source.imagery.sensor else ""
    page = Page(tr("Built-up land"), source.name, sensor, source.date, method.title_as_run(model))

    def size(amount: Amount) -> str:
        return f"{area(amount.hectares)} {tr('ha')}" if valid.hectares else f"{grouped(amount.pixels)} {tr('pixels')}"

    page.cards(
        {
            tr("Built-up"): size(builtup),
            tr("Share of the mapped area"): percent(builtup.pixels / valid.pixels),
            tr("Mapped area"): size(valid),
        }
    )
    page.warnings(log)
    page.text(
        tr(
            "This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, "
            "use 'Draw reference points' and then 'Assess accuracy'."
        )
    )
    layers = preview.layers
    if "map" in layers:
        caption = image_caption() if "nir" in layers else tr("The score, from black to white.")
        both = {caption: pictures.image(preview), tr("The map."): pictures.classes(layers["map"], pictures.MAP_COLOURS)}
        page.pictures(both, map_legend())
        page.heading(tr("Score and threshold"))
        caption = tr(
            "The share of pixels at each score, with built-up ones in red and the threshold, {threshold:.4g}, dashed. "
            "A threshold in a deep valley is a safe one.",
            threshold=threshold,
        )
        scores = np.where(layers["valid"], layers["score"], np.nan)
        page.charts({caption: charts.histogram(scores, layers["map"] == 1, threshold, charts.Axes(tr("Score"), "%"))})
    for table in log.tables:
        page.table(table)
    page.record(tr("Our choices, where the paper is silent"), log.choices)
    if "nir" in layers:
        page.method(images_sentence([source]))
    sentence, works = paper_sentence(method, model)
    page.method(sentence, *works)
    for text in log.adaptations:
        page.method(tr("Adapted from the paper: {change}", change=text))
    return page.finish(log, command)
