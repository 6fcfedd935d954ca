"""The algorithm of a method: the shared parameters and outputs around the method's own."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, ClassVar

from ...core.methods.method import Method, no_samples
from ...core.support.messages import tr
from ...pipeline import Monitor, map_builtup
from ...pipeline.mapping.plan import Plan
from . import common
from .base import Algorithm, Group
from .parameters import POLYGONS, Parameter, advanced, raster_output, vector_output, whole


class MethodAlgorithm(Algorithm):
    """The base class of the algorithms that map one image by one method.

    A subclass gives `method`, `advice` and `method_parameters`, whose keys are the method's fields.
    """

    section = Group.PUBLISHED
    method: ClassVar[type[Method]]
    reports_by_default = True

    def advice(self) -> Sequence[str]:
        """Return what the method does, when to choose it, and what it gets wrong."""
        raise NotImplementedError

    def method_parameters(self) -> Sequence[Parameter]:
        """Return the parameters that belong to this method."""
        raise NotImplementedError

    def displayName(self) -> str:
        return self.method().title()

    def help(self) -> Sequence[str]:
        return [*self.advice(), self.method.citation] if self.method.citation else self.advice()

    def parameters(self) -> Sequence[Parameter]:
        return [
            common.image(),
            *self.method_parameters(),
            *self.map_parameters(),
            *common.reading(),
            *self.map_outputs(),
        ]

    def map_parameters(self) -> Sequence[Parameter]:
        """Return the parameters that all methods share: the areas and the median filter."""
        help = tr("An odd window size that removes specks from the map; 0 for none.")
        median = whole("MEDIAN", tr("Median filter, pixels"), help, self.method.default_median)
        return [common.area(), *advanced(median, common.fit_area())]

    def map_outputs(self) -> Sequence[Parameter]:
        """Return the output files: the map, the score, the polygons and the report."""
        return [
            raster_output("OUTPUT", tr("Built-up map"), tr("1 is built-up, 0 other land or water, and 255 no data.")),
            raster_output(
                "SCORE",
                tr("Score"),
                tr("The values that are thresholded to make the map. A higher value is more likely to be built-up."),
                True,
            ),
            vector_output(
                "POLYGONS",
                tr("Built-up polygons"),
                tr("One for each patch, with its hectares in area_ha."),
                POLYGONS,
                True,
            ),
            common.report(self.reports_by_default),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {
            "BUILTUP_PIXELS": tr("Built-up pixels"),
            "BUILTUP_HA": tr("Built-up area, ha"),
            "VALID_HA": tr("Mapped area, ha"),
            "THRESHOLD": tr("Threshold"),
        }

    def check(self, settings: dict[str, Any]) -> None:
        has_samples = settings.get("samples")
        plain = {
            name: value for name, value in settings.items() if not name.endswith(("input", "images", "samples", "area"))
        }
        if Plan.of(self.method, plain).method.needs_samples and not has_samples:
            raise no_samples()

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return map_builtup(values.pop("input"), method=self.method.name, monitor=monitor, **values)
