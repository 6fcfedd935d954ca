"""Says what was understood of the temperatures, and warns of what limits them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.support.arrays import Floats
from ...core.support.log import Log
from ...core.support.messages import tr
from ..engine import plausibility
from ..engine.collection import Collection, in_short

_COARSE_METRES = 250


def tell_temperatures(collection: Collection, samples: Mapping[int, Floats], kind: str, log: Log) -> None:
    """Record the range of the temperatures, and check each date's. `samples` are in Celsius, by the image's index."""
    ends = []
    for index, sample in samples.items():
        if (known := sample[np.isfinite(sample)]).size:
            low, middle, high = np.percentile(known, [1, 50, 99]).tolist()
            plausibility.check_temperatures(low, middle, high, collection.sources[index].name, log)
            ends += [low, high]
    sources = [collection.sources[index] for index in samples]
    units = dict.fromkeys(filter(None, (source.bands["thermal"].stored_unit for source in sources)))
    words = [
        kind,
        tr("stored as {units}", units=", ".join(units)) if units else "",
        tr("{low:.0f} to {high:.0f} \u00b0C", low=min(ends), high=max(ends)) if ends else "",
    ]
    log.read(in_short([source.name for source in sources]), "; ".join(filter(None, words)))
    if "nir" not in collection.images.roles:
        log.warn(
            tr(
                "An image has only the temperature, so the search for water and the indices are left out. A lake or "
                "the sea may count as rural land; leave it out with AREA."
            )
        )
    if min(collection.scene.pixel_sides) > _COARSE_METRES:
        log.warn(
            tr(
                "The temperature's pixels are so large that they mix town and fields, and shrink the heat "
                "island. Use finer pixels if you can."
            )
        )
