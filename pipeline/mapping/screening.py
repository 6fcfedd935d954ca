"""Looks at a sample of each date, leaves out those that should have no vote, and says which they are."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Callable

import numpy as np

from ...core.growth.observations import LAYERS, NO_DATA, Observation
from ...core.growth.screening import Flaw, Verdict, screen_dates
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ..engine.collection import Collection

_SAMPLE_PIXELS = 40_000
_SAMPLE_VALUES = 2_500_000  # of all dates together
_AROUND_TOWN = 8  # pixels of 30 m
_BLOCK = 512
_CHIP = 160
_CHIP_PIXELS = 2**20  # of each date, where the network must run for the sample alone
_LISTED = 12

Reader = Callable[[int, Window], Observation]


def dates_without_a_vote(
    collection: Collection,
    read: Reader,
    years: Mapping[int, float],
    names: Mapping[int, str],
    *,
    scale: float,
    is_stored: bool,
) -> set[int]:
    """Return the images to leave out, among those whose `years` and `names` are given by index.

    `read` gives an image's observation in a window. Unless that `is_stored`, it is asked for only a part of a large
    area.
    """
    if not years:
        return set()
    whole = collection.surroundings
    side = _BLOCK if is_stored or whole.size <= _CHIP_PIXELS else _CHIP
    windows = [window for window in whole.split(side, side) if collection.is_near_area(window)]
    if side == _CHIP:  # a seeded choice, as every nth window could fall into one column
        chosen = np.random.default_rng(0).permutation(len(windows))[: _CHIP_PIXELS // _CHIP**2]
        windows = [windows[place] for place in sorted(chosen)]
    wanted = min(_SAMPLE_PIXELS, _SAMPLE_VALUES / len(years))
    step = math.ceil(math.sqrt(sum(window.size for window in windows) / wanted))
    reach = max(1, round(_AROUND_TOWN * scale / step))

    def sample(index: int) -> Observation:
        return _side_by_side([read(index, window)[:, ::step, ::step].copy() for window in windows], reach)

    indices = list(years)
    with collection.scene.runner.results(indices, sample, 0.03) as results:
        samples = [observation for _, observation in results]
    verdicts = screen_dates(samples, list(years.values()), reach)
    by_image = {indices[place]: verdict for place, verdict in verdicts.items()}
    _tell(by_image, names, collection.scene.runner.monitor)
    return {index for index, verdict in by_image.items() if not verdict.is_needed}


def _side_by_side(parts: Sequence[Observation], space: int) -> Observation:
    """Return parts of one date as one observation, with no data between them."""
    rows = max(part.shape[1] for part in parts)
    joined = np.full((LAYERS, rows, sum(part.shape[2] + space for part in parts)), NO_DATA, np.uint8)
    left = 0
    for part in parts:
        joined[:, : part.shape[1], left : left + part.shape[2]] = part
        left += part.shape[2] + space
    return joined


def _tell(verdicts: Mapping[int, Verdict], names: Mapping[int, str], log: Log) -> None:
    def listed(flaw: Flaw, *, is_needed: bool) -> str:
        flawed_names = {names[index] for index, verdict in verdicts.items() if verdict == (flaw, is_needed)}
        own = sorted(flawed_names)
        return ", ".join(own if not is_needed or len(own) <= _LISTED else [*own[:_LISTED], "..."])

    if dates := listed(Flaw.SNOW, is_needed=False):
        log.warn(
            tr(
                "These dates are left out, as snow hides the town: {dates}. Check that enough dates are left.",
                dates=dates,
            )
        )
    if dates := listed(Flaw.UNREADABLE, is_needed=False):
        log.warn(
            tr(
                "These dates are left out, as the network misses most of the town on them, perhaps under haze "
                "or a low sun: {dates}. Check that enough dates are left.",
                dates=dates,
            )
        )
    if dates := listed(Flaw.SNOW, is_needed=True):
        log.warn(
            tr(
                "Snow lies on the town on {dates}, and their year has nothing better. Its town comes out too small, "
                "and old land may count as new or lost; add images without snow.",
                dates=dates,
            )
        )
    if dates := listed(Flaw.UNREADABLE, is_needed=True):
        log.warn(
            tr(
                "On {dates} the network misses most of the town that other dates show, and there are too few dates to "
                "do without them; check those images, and add more.",
                dates=dates,
            )
        )
