"""The `composite` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, make_composite
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, choice, raster_output


class Composite(Algorithm):
    """Combines several images into one cloud-free stack."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Combine images")

    def keywords(self) -> str:
        return tr("composite,mosaic,median,greenest pixel,gap filling")

    def help(self) -> Sequence[str]:
        return [
            tr("Makes one cloud-free stack from several dates or neighbouring scenes, for the published methods."),
            tr(
                "It is on the first image's grid, extended to cover all the images. The automatic method does better "
                "if you give it the separate dates as further images."
            ),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *common.images(),
            choice(
                "RULE",
                tr("Rule"),
                tr(
                    "The greenest date keeps bare fields from being mistaken for built-up land. The first clear "
                    "date makes a mosaic."
                ),
                [tr("Median of each band"), tr("Greenest date"), tr("First clear date, in the order given")],
            ),
            common.area(),
            *common.reading(),
            common.stack_output(),
            raster_output("COUNT", tr("Clear dates"), tr("How many of the images are clear at each pixel."), True),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return make_composite(monitor=monitor, **values)
