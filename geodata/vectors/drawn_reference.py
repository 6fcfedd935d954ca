"""Labelled points from `sample` as the reference of one year's map."""

from __future__ import annotations

import numpy as np

from ...core.assessing.growth_labels import is_builtup_in
from ...core.support.arrays import Bools
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.grid import Grid, Window
from ..rasters.shapes import NONE
from .drawn_points import DrawnPoints
from .features import path_of
from .reference import Truth

_YEAR_TOLERANCE = 2  # a map of one year may include images from the neighbouring years


class DrawnReference:
    """A `Reference` of points from `sample`. Its `Truth` identifies each point, so that its weight can be used."""

    is_points = True

    def __init__(self, points: DrawnPoints, grid: Grid, year: float | None, log: Log) -> None:
        """`year` is the year of the map, if it is known."""
        self.points = points
        self.name = points.features.name
        self.files: tuple[str, ...] = (path_of(points.features),)
        self._placement = points.on(grid, log)
        self.year = self._nearest_labelled(year, log)
        self._is_builtup = self._builtup(points.labels)

    def at(self, window: Window) -> Truth:
        rows, columns, indices = self._placement.pixels(window)
        return Truth((rows, columns), self._is_builtup[indices], None, indices)

    def as_drawn(self) -> Bools:
        """Return which points were built-up in the map that they were drawn from."""
        return self._builtup(self.points.map_classes)

    def finish(self) -> dict[str, int]:
        return {
            tr("Features outside the map"): self._placement.outside,
            tr("Features without a point or polygon"): self._placement.unusable,
            tr("Unlabelled features"): int((self.points.labels == NONE).sum()),
        }

    def close(self) -> None:
        pass

    def _nearest_labelled(self, year: float | None, log: Log) -> float | None:
        """Return the year for which the labels are read. Raise an error if they do not cover the map's year."""
        first = self.points.first
        last = self.points.last
        labels = set(self.points.labels.tolist()) - {NONE}
        if year is None or last is None or year == last:
            return last
        if first and all(is_builtup_in(label, year, first, last) is not None for label in labels):
            return year
        nearest = min((first or last, last), key=lambda end: abs(end - year))
        if abs(nearest - year) > _YEAR_TOLERANCE or (
            first and first < year < last and last - first <= 4 * _YEAR_TOLERANCE
        ):
            raise self.points.cannot_answer(str(year))
        log.warn(
            tr(
                "The map is of {year}, and the points were labelled for {labelled}, so land that changed in "
                "between counts as error. Use data of the same years if you can.",
                year=year,
                labelled=nearest,
            )
        )
        return nearest

    def _builtup(self, labels: np.ndarray) -> Bools:
        first = self.points.first
        last = self.points.last
        if not (first and last and self.year):
            return np.asarray(labels == 1)
        return np.array([bool(is_builtup_in(label, self.year, first, last)) for label in labels.tolist()])
