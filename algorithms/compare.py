"""The `compare` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.support.messages import tr
from ..pipeline import Monitor, compare_methods
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, field, folder_output, raster_output, text


class Compare(Algorithm):
    """Runs the mapping methods on one image, and compares their maps."""

    section = Group.ASSESS

    def displayName(self) -> str:
        return tr("Compare methods")

    def keywords(self) -> str:
        return "McNemar," + tr("agreement,rank,ensemble")

    def help(self) -> Sequence[str]:
        return [
            tr("Runs every method that the image and the samples allow, and the plain indices, side by side."),
            tr(
                "Use it to choose a method, or to see how much the choice matters. With a reference it ranks them; "
                "pixels that were used as samples are left out of the assessment."
            ),
            tr("Agreement does not prove that a map is right: most methods make the same mistakes on bare soil."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        reference, *reference_raster = common.references()
        same = tr("If not set: the same as for the samples.")
        return [
            common.image(),
            reference,
            field("REFERENCE_FIELD", tr("Class field of the reference"), same, "REFERENCE"),
            text("REFERENCE_VALUES", tr("Built-up classes of the reference"), same),
            common.area(),
            *advanced(
                *reference_raster,
                text(
                    "BARE_VALUES",
                    tr("Bare classes of the reference"),
                    tr(
                        "To show how much of them each method mistakes for built-up land. If not set: those "
                        "named 'bare', 'soil' or 'sand'."
                    ),
                ),
                common.samples(tr("For the methods that learn, and for DFPS.")),
                *common.classes(),
                common.as_published(),
                common.fit_area(),
            ),
            *common.reading(),
            raster_output("OUTPUT", tr("Agreement"), tr("How many of the methods call each pixel built-up.")),
            folder_output("OUTPUT_FOLDER", tr("Folder for the maps"), tr("It gets the map of each method."), True),
            common.table(tr("One row for each method, with its area and accuracy.")),
            common.report(),
        ]

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return compare_methods(values.pop("input"), monitor=monitor, **values)
