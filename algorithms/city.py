"""The `city` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, map_city
from ..pipeline.engine.settings import Options
from ..pipeline.fetching.wanted import Wanted, years_in
from .support import common, fetching, growing, styles
from .support.base import Algorithm, Group
from .support.network import QgisTransport
from .support.parameters import Parameter, advanced, file_output, folder_output, hidden, raster_output, text


class City(Algorithm):
    section = Group.START
    loads_unasked = ("OUTPUT",)

    def displayName(self) -> str:
        return tr("Map a city and its growth")

    def keywords(self) -> str:
        return "SDG 11.3.1,STAC," + tr("change detection,sprawl,expansion,time series")

    def help(self) -> Sequence[str]:
        return [
            tr("From an outline and some years to a map of when the land was built, with nothing to download by hand."),
            tr(
                "It fetches the clearest images of each year, maps them all together, and writes a map for each "
                "year, a table and a report. One year gives one map. A year with too little clear imagery borrows "
                "from those beside it, and the report says so."
            ),
            fetching.privacy(),
        ]

    def parameters(self) -> Sequence[Parameter]:
        help = tr("If not set, it goes into the folder.")
        return [
            *fetching.where(),
            text(
                "YEARS",
                tr("Years, such as 2000,2010,2020"),
                tr("One or more from 1982 on, or a range such as 2015-2020."),
                optional=False,
            ),
            *fetching.scenes(),
            *advanced(*growing.corrections(), *growing.samples(), *growing.zones_and_populations()),
            folder_output("OUTPUT_FOLDER", tr("Folder for the images and maps"), tr("Keep one folder for each city.")),
            *hidden(
                raster_output("OUTPUT", tr("Year first built-up"), help, optional=True),
                file_output("TABLE", tr("Table"), help, "csv", by_default=False),
                file_output("REPORT", tr("Report"), help, "html", by_default=False),
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            **growing.numbers(),
            "BUILTUP_HA": tr("Built-up area in the last year, ha"),
            "IMAGE_COUNT": tr("Images"),
        }

    def styles(self) -> Mapping[str, styles.Style]:
        return {"OUTPUT": styles.years_or_map}

    def check(self, settings: dict[str, Any]) -> None:
        years_in(settings["years"])
        Options(settings).take(Wanted)

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["output_folder"], monitor)
        return map_city(transport=QgisTransport(), monitor=monitor, **values)
