"""Says in one line how images were read, for the user to check."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.support.messages import tr
from ..rasters.ground import Ground
from ..rasters.source import Source


def images_in_words(sources: Sequence[Source], roles: Sequence[str], ground: Ground | None, masks_clouds: bool) -> str:
    """Return the sensors, dates, units, bands and pixel size of images, and whether their clouds are masked."""
    dates = sorted(source.date for source in sources if source.date)
    without_mask = sum(not masks_clouds or "quality" in source.absent for source in sources)
    if not without_mask:
        clouds = tr("clouds masked")
    elif without_mask == len(sources):
        clouds = tr("clouds not masked")
    else:
        clouds = tr("clouds not masked in {count}", count=without_mask)
    sensors = dict.fromkeys(source.imagery.sensor.label for source in sources if source.imagery.sensor)
    words = [
        ", ".join(sensors),
        " \u2013 ".join(dict.fromkeys([*dates[:1], *dates[-1:]])),
        ", ".join(dict.fromkeys(source.imagery.scale.label for source in sources)),
        ", ".join(roles),
        tr("pixels of {metres:.0f} m", metres=ground.pixel_size) if ground else "",
        clouds,
    ]
    return "; ".join(filter(None, words))
