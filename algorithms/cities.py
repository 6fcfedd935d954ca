"""The `cities` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..gui.open_study import QgisHost
from ..pipeline import Monitor, map_cities
from .support import common, fetching, growing
from .support.base import Algorithm, Group
from .support.network import QgisTransport
from .support.parameters import (
    POINTS,
    POLYGONS,
    Parameter,
    advanced,
    features,
    field,
    fields,
    file_output,
    folder_output,
    hidden,
    number,
    text,
    vector_output,
)


class Cities(Algorithm):
    """Makes a study for each of many towns, and compares them."""

    section = Group.START
    loads_unasked = ("OUTPUT",)

    def displayName(self) -> str:
        return tr("Map and compare many towns")

    def keywords(self) -> str:
        return "SDG 11.3.1,Dask," + tr("batch,ranking,many cities")

    def help(self) -> Sequence[str]:
        return [
            tr("Makes a whole study for each town of a layer, and a report that compares them."),
            tr(
                "A town that fails gets a row with the reason, and the others are still mapped. Run it again to "
                "resume: towns that are finished with the same settings are left as they are."
            ),
            fetching.privacy(),
        ]

    def parameters(self) -> Sequence[Parameter]:
        help = tr("The folder always has it. Set this to write it to another place.")
        return [
            features(
                "AREAS", tr("Towns"), tr("An outline or a point for each town."), (POINTS, POLYGONS), optional=False
            ),
            field(
                "NAME_FIELD", tr("Town name field"), tr("If not set: a field such as 'name', or else numbers."), "AREAS"
            ),
            number(
                "RADIUS",
                tr("Radius around a point, km"),
                tr("Needed only for points. Leave room for the largest town and its growth."),
            ),
            text("YEARS", tr("Years, such as 2000,2010,2020"), tr("The same for all towns."), optional=False),
            fields(
                "POPULATION_FIELDS",
                tr("Population fields of the towns"),
                tr("One for each year, in the same order, or each with its year in its name."),
                "AREAS",
            ),
            *advanced(growing.population_years(), growing.population_rasters(), common.title()),
            *fetching.scenes(),
            *advanced(fetching.cross_check(), *fetching.own_images(), common.dates(), common.scheduler()),
            folder_output("OUTPUT_FOLDER", tr("Folder for the towns"), tr("Choose the same folder again to resume.")),
            *hidden(
                vector_output("OUTPUT", tr("Towns"), help, POLYGONS, True),
                file_output("TABLE", tr("Table"), help, "csv", by_default=False),
                file_output("REPORT", tr("Report"), help, "html", by_default=False),
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {"DONE_COUNT": tr("Towns mapped"), "FAILED_COUNT": tr("Towns that failed")}

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["output_folder"], monitor)
        return map_cities(transport=QgisTransport(), host=QgisHost(), monitor=monitor, **values)
