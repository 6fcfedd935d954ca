"""The `timeline` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, map_timeline
from .support import common, growing
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, folder_output, raster_output, text


class Timeline(Algorithm):
    """Maps and measures urban growth from images of two or more years."""

    section = Group.MAP

    def displayName(self) -> str:
        return tr("Map growth from images")

    def keywords(self) -> str:
        return "SDG 11.3.1," + tr("change detection,sprawl,expansion,time series")

    def help(self) -> Sequence[str]:
        return [
            tr("Finds the year in which each pixel was first built-up, from images of two or more years."),
            tr(
                "All dates are fitted together, and a change counts only where the reflectance changed too, so the "
                "errors and clouds of a single date do not become growth. Several images a year are far better than "
                "one."
            ),
            tr(
                "Prefer it when you want only growth, as in a model. 'Map a city and its growth' takes your own images "
                "too, and adds form, heat and a QGIS project."
            ),
            tr("The report shows the largest new patches before and after, for you to judge."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *common.images(),
            common.area(),
            text(
                "YEARS",
                tr("Years to report"),
                tr("Such as 2000,2010 or 2015-2020. If not set: each year that has an image."),
            ),
            *advanced(
                common.dates(),
                *growing.samples(),
                *growing.corrections(),
                *growing.zones(),
                *growing.populations(),
                *growing.measuring(),
                growing.consistent(),
                common.title(),
            ),
            *common.reading(),
            *growing.outputs(),
            raster_output(
                "DOUBT", tr("Doubtful land"), tr("1 where the result is doubtful, and 0 elsewhere."), optional=True
            ),
            folder_output(
                "OUTPUT_FOLDER", tr("Folder for the maps"), tr("It gets a built-up map for each year."), True
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return growing.numbers()

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return map_timeline(monitor=monitor, **values)
