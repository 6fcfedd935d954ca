"""The report of a timeline: the growth report, with images before and after the largest new patches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.growth.observations import NIR, RED, SWIR1, is_clear, reflectance
from ...core.support.arrays import Floats
from ...core.support.log import Table
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.results.map_series import MapSeries
from ...geodata.styles import palette
from ..growth.measure import LOST, Measurement
from ..growth.report import growth_page
from ..growth.series import GrowthOptions
from ..reports import pictures
from ..reports.captions import images_sentence, network_sentence, settlement_limit
from ..reports.data_section import add_data
from ..reports.page import Page
from ..reports.preview import Preview
from .evidence import Evidence
from .time_stack import TimeStack

PICTURES = "first_picture", "last_picture"  # layers of the preview
_PATCHES = 4
_CANDIDATES = 6
_MIN_SIDE = 60  # pixels
_MAX_SIDE = 300  # pixels


class _Patch(NamedTuple):
    window: Window
    number: int  # of its commonest year, from 1


def timeline_page(
    measured: Measurement,
    settings: GrowthOptions,
    preview: Preview,
    stack: TimeStack,
    *,
    title: str | None,
    certainty: str,
    with_kinds: bool,
) -> Page:
    """Return the report of growth with the images under its map, and the part on the images."""
    images = [preview.layers[name] for name in PICTURES]
    page = growth_page(
        measured, settings, preview, title=title, certainty=certainty, images=images, with_kinds=with_kinds
    )
    fit = tr(
        "A small model then decided whether each pixel was built on, from the rise in its "
        "probability and the change in its spectrum and in those of its neighbours. Built-up land "
        "stays built-up, unless its loss is beyond doubt."
    )
    sources = [replace(stack.collection.sources[index], date=stack.dates[index].text) for index in stack.order]
    page.method(f"{images_sentence(sources)} {network_sentence()} {fit}", "brown", is_first=True)
    scene = stack.collection.scene
    years = [stack.dates[index].year for index in stack.order]
    add_data(page, sources, scene.ground, masks_clouds=bool(scene.reading.flags), years=years)
    page.limit(settlement_limit())
    return page


def add_evidence(page: Page, preview: Preview, stack: TimeStack, maps: MapSeries, tables: Sequence[Table]) -> None:
    """Add the section that lets the reader judge the result."""
    page.heading(tr("How far the map can be trusted"))
    for table in tables:
        page.table(table)
    _add_doubt(page, preview)
    _add_patches(page, preview, stack, maps)


def certainty_of(evidence: Evidence) -> str:
    """Return a sentence on how reliable the mapped figures are."""
    return tr(
        "These are mapped figures that no labelled points have checked: in tests the area of such new land was "
        "off by about a tenth, and by more where a year has few clear dates. Here {share:.0%} of the land is "
        "doubtful.",
        share=evidence.doubtful / evidence.counted,
    )


def _add_doubt(page: Page, preview: Preview) -> None:
    picture = pictures.classes(preview.layers["doubt"], {0: palette.OPEN_LAND, 1: palette.DOUBT})
    caption = tr("Land is doubtful where the probability of its mapped class (open, old or new) is under 70%.")
    page.pictures(caption, {"": picture}, {tr("Doubtful"): palette.DOUBT, tr("Not doubtful"): palette.OPEN_LAND})


def _add_patches(page: Page, preview: Preview, stack: TimeStack, maps: MapSeries) -> None:
    try:
        patches = _largest_patches(preview, maps.grid.window)
    except ImportError:
        page.text(tr("The largest new patches are left out here, as scipy is not installed."), "quiet")
        return
    panels: dict[str, str | None] = {}
    places = []
    extent = stack.collection.scene.extent
    years = maps.years
    for rank, (window, number) in enumerate(patches, 1):
        on_grid = window._replace(top=window.top + extent.top, left=window.left + extent.left)
        earlier = [index for index in stack.order if stack.dates[index].year <= years[number - 2]]
        later = [index for index in stack.order if stack.dates[index].year >= years[number - 1]]
        x, y = maps.grid.to_map(window.left + window.columns / 2, window.top + window.rows / 2)
        places.append(tr("{rank}. New by {year:g}, at {x:.7g}, {y:.7g}", rank=rank, year=years[number - 1], x=x, y=y))
        before, after = maps.read(window)[number - 2 : number]
        outlined = after.builtup & ~before.builtup
        chips = (_clearest(stack, indices[:_CANDIDATES], on_grid) for indices in (earlier[::-1], later))
        panels |= {f"{rank}: {date}": pictures.chip(bands, outlined) for date, bands in chips}
    if patches:
        caption = [
            tr("The largest new patches, before and after") + ".",
            tr("In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built."),
            "; ".join(places) + ".",
        ]
        page.pictures(" ".join(caption), panels, across=4)


def _largest_patches(preview: Preview, extent: Window) -> list[_Patch]:
    from scipy import ndimage

    codes = preview.layers["dates"]
    step = preview.step
    labels, _ = ndimage.label((codes > 1) & (codes < LOST), np.ones((3, 3)))
    boxes = ndimage.find_objects(labels)
    patches = []
    for index in np.argsort(-np.bincount(labels.ravel())[1:], kind="stable")[:_PATCHES]:
        rows, columns = box = boxes[index]
        fitting_side = np.clip(1.5 * step * max(each.stop - each.start for each in box), _MIN_SIDE, _MAX_SIDE)
        side = int(fitting_side)
        top, left = (
            max(0, min(((each.start + each.stop) * step - side) // 2, size - side))
            for each, size in zip((rows, columns), extent.shape)
        )
        number = int(np.bincount(codes[box][labels[box] == index + 1]).argmax())
        patches.append(_Patch(Window(top, left, side, side).overlap(extent), number))
    return patches


def _clearest(stack: TimeStack, indices: Sequence[int], window: Window) -> tuple[str, list[Floats]]:
    """Return the date and the colours of the first image that is about as clear as any."""
    dates = {index: stack.read_one(index, window) for index in indices}
    index = max(dates, key=lambda index: round(float(is_clear(dates[index]).mean()), 1))
    return stack.dates[index].text, list(reflectance(dates[index])[[SWIR1, NIR, RED]])
