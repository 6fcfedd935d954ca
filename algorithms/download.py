"""The `download` algorithm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, download_images
from ..pipeline.engine.settings import Options
from ..pipeline.fetching.query import SceneQuery, period_of
from .support import common, fetching
from .support.base import Algorithm, Group
from .support.network import QgisTransport
from .support.parameters import Parameter, folder_output, text


class Download(Algorithm):
    """Downloads the clearest Landsat or Sentinel-2 scenes of an area."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Download images")

    def keywords(self) -> str:
        return "STAC,Sentinel-2,Planetary Computer,Earth Search," + tr("online,search,catalogue")

    def help(self) -> Sequence[str]:
        return [
            tr("Fetches the clearest Landsat or Sentinel-2 scenes of an area, as prepared, cloud-masked stacks."),
            tr(
                "It reads only the area's part of each scene, and chooses scenes from different seasons. The table "
                "says what was chosen, what was not, and why."
            ),
            fetching.privacy(),
        ]

    def parameters(self) -> Sequence[Parameter]:
        return [
            *fetching.where(),
            text("START", tr("First day"), tr("As YYYY-MM-DD, or a year."), optional=False),
            text("END", tr("Last day"), tr("As YYYY-MM-DD, or a year. If not set: today.")),
            *fetching.scenes(),
            folder_output("OUTPUT_FOLDER", tr("Folder for the images"), tr("It gets one stack for each scene.")),
            common.table(tr("One row for each scene that was found.")),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {"IMAGE_COUNT": tr("Images")}

    def check(self, settings: dict[str, Any]) -> None:
        period_of(settings["start"], settings["end"])
        Options(settings).take(SceneQuery)

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        common.warn_if_temporary(values["output_folder"], monitor)
        return download_images(transport=QgisTransport(), monitor=monitor, **values)
