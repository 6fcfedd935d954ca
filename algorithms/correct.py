"""The `correct` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, correct_map
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import Parameter, raster_output


class Correct(Algorithm):
    """Sets a map's class or year by hand, inside polygons."""

    section = Group.MAP

    def displayName(self) -> str:
        return tr("Correct a map by hand")

    def keywords(self) -> str:
        return tr("edit,fix,reclassify,polygons")

    def help(self) -> Sequence[str]:
        return [
            tr("Sets the class or the year inside your polygons, and changes nothing elsewhere."),
            tr("Use it for a quarry or a missed suburb. Samples are different: they change the whole map."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            common.builtup_map(),
            *growing.corrections(optional=False),
            raster_output("OUTPUT", tr("Corrected map"), tr("A copy of the input, with the corrections.")),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {"CHANGED_HA": tr("Changed area, ha")}

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return correct_map(values.pop("input"), monitor=monitor, **values)
