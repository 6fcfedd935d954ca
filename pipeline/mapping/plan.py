"""The checked settings of one run of a method."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...core.methods.method import Method
from ...core.support.options import check_window
from ...geodata.files.outputs import PathLike
from ..engine.record import parameters_of
from ..engine.settings import ImageOptions, Options, SampleOptions


@dataclass(frozen=True)
class Extras:
    """The paths of the optional outputs that are written together with the map."""

    score: PathLike | None = None
    polygons: PathLike | None = None
    density: PathLike | None = None
    report: PathLike | None = None
    bare: PathLike | None = None


@dataclass(frozen=True)
class Smoothing:
    """The size in pixels of the median filter that cleans the map. None means the method's own default."""

    median: int | None = None

    def __post_init__(self) -> None:
        check_window("MEDIAN", self.median or 0, smallest=0)


class Plan(NamedTuple):
    """All the settings for making one map: the method, the image and sample options, the smoothing and the extras."""

    method: Method
    reading: ImageOptions
    training: SampleOptions
    smoothing: Smoothing
    extras: Extras

    @classmethod
    def of(cls, method: type[Method], given: dict[str, Any]) -> Plan:
        """Build a plan from keyword arguments, and raise an error for any that is unknown."""
        options = Options(given)
        take = options.take
        plan = cls(take(method), take(ImageOptions), take(SampleOptions), take(Smoothing), take(Extras))
        options.finish()
        return plan

    @property
    def median(self) -> int:
        return self.method.default_median if self.smoothing.median is None else int(self.smoothing.median)

    def parameters(self) -> dict[str, Any]:
        """Return the settings as plain data, for the map's metadata."""
        return {**parameters_of(self.method, self.reading, self.training), "median": self.median}
