"""The `sample` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.assessing.sample_design import Design
from ..core.support.messages import tr
from ..pipeline import Monitor, draw_sample
from ..pipeline.engine.settings import Options
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import POINTS, Parameter, advanced, choice, features, number, vector_output, whole


class Sample(Algorithm):
    """Draws stratified random points from a map, for the user to label."""

    section = Group.ASSESS

    def displayName(self) -> str:
        return tr("Draw reference points")

    def keywords(self) -> str:
        return tr("sample,stratified random,validation,ground truth")

    def help(self) -> Sequence[str]:
        return [
            tr("Draws random points from both classes of a map, for you to label."),
            tr(
                "The quickest way to label is the panel 'Label reference points', in the toolbar, which also draws the "
                "points. You can also fill in the field 'reference' yourself, with the map hidden. Then run 'Assess "
                "accuracy' with these points as the reference."
            ),
            tr(
                "From a raster of the year first built-up, it draws points in new land, the land beside it, land "
                "built before, and all other land. Label them from imagery of the first and the last year."
            ),
            tr("Do not move or delete points: the confidence intervals are valid only if the points stay random."),
        ]

    def parameters(self) -> Sequence[Parameter]:
        allocations = [tr("Proportional to area"), tr("Equal"), tr("Proportional, with a minimum for each class")]
        return [
            common.builtup_map(),
            whole(
                "COUNT",
                tr("Number of points"),
                tr("Four times as many points make the confidence interval half as wide."),
                Design.count,
                2,
            ),
            choice(
                "ALLOCATION",
                tr("Allocation"),
                tr("How the points are shared between the classes. A small class needs a minimum."),
                allocations,
                Design.allocation,
            ),
            *advanced(
                whole(
                    "MINIMUM",
                    tr("Minimum for each class"),
                    tr("It is at most half of the points, or for growth a tenth."),
                    Design.minimum,
                ),
                number(
                    "TARGET_SE",
                    tr("Target standard error"),
                    tr(
                        "The standard error of overall accuracy, such as 0.02. If set, it decides the number of points."
                    ),
                ),
                number(
                    "EXPECTED_ACCURACY",
                    tr("Expected user's accuracy"),
                    tr("A guess from 0.5 to 0.99, used with the target standard error."),
                    Design.expected_accuracy,
                ),
                whole("SEED", tr("Random seed"), tr("The same seed draws the same points."), Design.seed),
                number(
                    "BESIDE",
                    tr("Stratum beside new land, metres"),
                    tr("Most missed growth lies there, so points in it narrow the interval. 0 leaves it out."),
                    Design.beside,
                ),
                features(
                    "POINTS",
                    tr("Existing points to extend"),
                    tr(
                        "A set that was drawn earlier, with its .strata.tif beside it. The output has these points "
                        "with their labels, and the new points."
                    ),
                    (POINTS,),
                ),
                common.band_of("BAND", tr("Band of the map")),
            ),
            vector_output(
                "OUTPUT", tr("Reference points"), tr("With an empty reference field; 1 means built-up."), POINTS
            ),
        ]

    def check(self, settings: dict[str, Any]) -> None:
        Options(settings).take(Design)

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return draw_sample(values.pop("input"), monitor=monitor, **values)
