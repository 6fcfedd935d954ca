"""The report of one method's map."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.methods.method import Model
from ...core.support.messages import grouped, tr
from ...geodata.rasters.source import Source
from ..engine.scene import Scene
from ..engine.tile_classes import Amount
from ..reports import charts, pictures
from ..reports.captions import image_caption, images_sentence, map_legend, paper_sentence, settlement_limit
from ..reports.data_section import add_data
from ..reports.numbers import area, percent
from ..reports.page import Page
from ..reports.preview import Preview
from .plan import Plan
from .whole_scene import Totals


def method_report(
    scene: Scene, sources: Sequence[Source], plan: Plan, totals: Totals, model: Model, preview: Preview, command: str
) -> str:
    """Return the HTML report of one map: its area, pictures, threshold and method. `sources` are its images."""
    source = scene.source
    method = plan.method
    log = scene.runner.monitor
    is_as_published = getattr(method, "as_published", False)
    builtup = totals.builtup
    valid = totals.valid
    threshold = model.threshold
    sensor = source.imagery.sensor.label if source.imagery.sensor else ""
    page = Page(
        tr("Built-up land"),
        source.name,
        sensor,
        source.date,
        method.title_as_run(model),
        tr("as published") * is_as_published,
    )

    def size(amount: Amount) -> str:
        return f"{area(amount.hectares)} {tr('ha')}" if valid.hectares else f"{grouped(amount.pixels)} {tr('pixels')}"

    page.cards(
        {
            tr("Built-up"): size(builtup),
            tr("Share of the mapped area"): percent(builtup.pixels / valid.pixels),
            tr("Mapped area"): size(valid),
        }
    )
    page.text(
        tr(
            "This area is a count of pixels, and includes the map's errors. For an area with a confidence interval, "
            "use 'Draw reference points' and then 'Assess accuracy'."
        )
    )
    layers = preview.layers
    if "map" in layers:
        caption = image_caption() if "nir" in layers else tr("The score, from black to white.")
        both = {"a": pictures.image(preview), "b": pictures.classes(layers["map"], pictures.MAP_COLOURS)}
        page.pictures(f"(a) {caption} (b) " + tr("The map."), both, map_legend())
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
        page.method(images_sentence(sources), is_first=True)
        add_data(page, sources, scene.ground, masks_clouds=bool(plan.reading.flags))
    sentence, works = paper_sentence(method, model)
    page.method(sentence, *works, is_first=True)
    if is_as_published:
        page.method(tr("The method was run as published."), is_first=True)
    for text in _filters(plan):
        page.method(text, is_first=True)
    if method.name == "auto":
        page.limit(settlement_limit())
    for text in log.adaptations:
        page.method(tr("Adapted from the paper: {change}", change=text), is_first=True)
    return page.finish(log, command)


def _filters(plan: Plan) -> list[str]:
    """Return a sentence for each step that changed the image before the method, or the map after it."""
    sentences = []
    if plan.reading.dark_object:
        sentences.append(tr("Dark-object subtraction was applied, unless the image was corrected already."))
    if plan.reading.pansharpen:
        sentences.append(tr("The bands were sharpened, if the image has a panchromatic band."))
    if plan.median > 1:
        sentences.append(tr("The map was cleaned with a median filter of {size} x {size} pixels.", size=plan.median))
    else:
        sentences.append(tr("No median filter was applied."))
    return sentences
