"""The `texture` algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields
from typing import Any

from ..core.methods import texture
from ..core.methods.ocsvm import OneClass
from ..core.support.messages import tr
from ..pipeline import Monitor, compute_texture
from .support import common
from .support.base import Algorithm, Group
from .support.parameters import Parameter, advanced, choice, raster_output, whole


class Texture(Algorithm):
    """Computes a texture measure in a moving window."""

    section = Group.PREPARE

    def displayName(self) -> str:
        return tr("Texture")

    def keywords(self) -> str:
        return "GLCM,Haralick," + tr("variogram,co-occurrence")

    def help(self) -> Sequence[str]:
        return [
            tr("Measures how much the pixels in a moving window differ, which is high in towns and low on fields."),
            tr(
                "The three variogram distances use all bands, and the co-occurrence measures use one band. The "
                "minimum over four directions keeps field edges and roads from looking like town. Rock and cloud "
                "edges are rough too."
            ),
            OneClass.citation,
        ]

    def parameters(self) -> Sequence[Parameter]:
        measure, window, *rarer = texture_parameters()
        return [
            common.image(),
            measure,
            window,
            common.area(),
            *advanced(*rarer),
            *common.reading(),
            raster_output("OUTPUT", tr("Texture"), tr("One band, with no data where the image has none.")),
        ]

    def check(self, settings: dict[str, Any]) -> None:
        texture.Texture(**{field.name: settings[field.name] for field in fields(texture.Texture)})

    def call(self, values: dict[str, Any], monitor: Monitor) -> Any:
        return compute_texture(values.pop("input"), monitor=monitor, **values)


def texture_parameters(*more_measures: str) -> list[Parameter]:
    """Return the parameters of a texture measure, which `texture` and `ocsvm` share."""
    measures = [
        tr("Variogram, spectral angle"),
        tr("Variogram, Euclidean distance"),
        tr("Variogram, Mahalanobis distance"),
        tr("Co-occurrence mean"),
        tr("Co-occurrence variance"),
        tr("Co-occurrence homogeneity"),
        tr("Co-occurrence contrast"),
        tr("Co-occurrence dissimilarity"),
        tr("Co-occurrence entropy"),
        tr("Co-occurrence second moment"),
        tr("Co-occurrence correlation"),
        *more_measures,
    ]
    return [
        choice("MEASURE", tr("Texture measure"), tr("The spectral angle did best in the paper."), measures),
        whole("WINDOW", tr("Window, pixels"), tr("An odd size; 7 did best in the paper."), 7, 3),
        whole("LAG", tr("Lag, pixels"), tr("The step between the pixels of a pair; less than the window."), 1, 1),
        choice(
            "DIRECTIONS",
            tr("Combine the four directions by"),
            tr("The minimum ignores straight edges, and the mean keeps them."),
            [tr("Minimum"), tr("Mean")],
        ),
        whole(
            "BAND",
            tr("Band for co-occurrence"),
            tr("Its number in the raster, or Landsat's band number in a product. If not set: near infrared."),
        ),
        whole("LEVELS", tr("Grey levels"), tr("How many levels the band is reduced to for co-occurrence."), 32, 2),
    ]
