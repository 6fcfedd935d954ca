"""The report of a timeline: that of growth, with the images before and after its largest new patches."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.support.arrays import Floats
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import NO_DATA
from ...geodata.results.years import YearRaster
from ..reports import pictures
from ..reports.page import Page
from ..reports.preview import Preview
from .histories import Timeline
from .report import Growth, growth_page, method_notes

_PATCHES, _CANDIDATES = 6, 6
_LEAST_SIDE, _MOST_SIDE = 60, 300  # pixels


class _Patch(NamedTuple):
    window: Window
    number: int  # of its commonest year, from 1


def timeline_report(
    growth: Growth, preview: Preview, timeline: Timeline, numbers: YearRaster, log: Log, command: str
) -> str:
    page = growth_page(growth, preview, log)
    _add_patches(page, preview, timeline, numbers, [row["year"] for row in growth.rows[0]])
    notes = [
        tr(
            "Each date is mapped by the automatic method. A pixel gets the one date of building that best fits all its "
            "clear dates, and only if its spectrum changed then too. Built-up land is taken to stay so."
        ),
        tr(
            "For the area of new land with a confidence interval, use 'Draw reference points' and then 'Assess "
            "accuracy'."
        ),
    ]
    page.listing(tr("Method"), [*notes, *method_notes(growth.settings)])
    return page.finish(log, command)


def _add_patches(page: Page, preview: Preview, timeline: Timeline, numbers: YearRaster, years: Sequence[float]) -> None:
    try:
        patches = _largest_patches(preview, numbers.grid.window)
    except ImportError:
        page.text(tr("The largest new patches are left out here, as scipy is not installed."), "quiet")
        return
    if patches:
        page.heading(tr("The largest new patches, before and after"))
        page.text(
            tr("In shortwave infrared, near infrared and red. Judge for yourself whether the outlined land was built."),
            "quiet",
        )
    extent = timeline.collection.scene.extent
    for rank, (window, number) in enumerate(patches, 1):
        on_grid = window._replace(top=window.top + extent.top, left=window.left + extent.left)
        earlier = [index for index in timeline.order if timeline.dates[index].year <= years[number - 2]]
        later = [index for index in timeline.order if timeline.dates[index].year >= years[number - 1]]
        x, y = numbers.grid.to_map(window.left + window.columns / 2, window.top + window.rows / 2)
        page.text(tr("{rank}. New by {year:g}, at {x:.7g}, {y:.7g}", rank=rank, year=years[number - 1], x=x, y=y))
        outlined = numbers.years(window)[0] == number
        chips = (_clearest(timeline, indices[:_CANDIDATES], on_grid) for indices in (earlier[::-1], later))
        page.pictures({date: pictures.chip(bands, outlined) for date, bands in chips})


def _largest_patches(preview: Preview, extent: Window) -> list[_Patch]:
    from scipy import ndimage

    codes, step = preview.layers["dates"], preview.step
    labels, _ = ndimage.label((codes > 1) & (codes != NO_DATA), np.ones((3, 3)))
    boxes, patches = ndimage.find_objects(labels), []
    for index in np.argsort(-np.bincount(labels.ravel())[1:], kind="stable")[:_PATCHES]:
        rows, columns = box = boxes[index]
        side = int(np.clip(1.5 * step * max(each.stop - each.start for each in box), _LEAST_SIDE, _MOST_SIDE))
        top, left = (
            max(0, min(((each.start + each.stop) * step - side) // 2, size - side))
            for each, size in zip((rows, columns), extent.shape)
        )
        number = int(np.bincount(codes[box][labels[box] == index + 1]).argmax())
        patches.append(_Patch(Window(top, left, side, side).overlap(extent), number))
    return patches


def _clearest(timeline: Timeline, indices: Sequence[int], window: Window) -> tuple[str, list[Floats]]:
    """Return the date and the colours of the first image that is about as clear as any."""
    tiles = {index: timeline.collection.images.members[index].read(window) for index in indices}
    index = max(tiles, key=lambda index: round(float(tiles[index].valid.mean()), 1))
    _, _, red, nir, swir1, _ = timeline.reflectance(index, tiles[index].bands)
    return timeline.dates[index].text, [swir1, nir, red]
