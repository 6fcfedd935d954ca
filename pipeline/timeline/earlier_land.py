"""What the images show of the land: its cover before it was built on, and a picture of a year."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from typing import Callable

import numpy as np

from ...core.growth.observations import Observation, cover_of, picture_of
from ...core.support.arrays import Bools
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import PICTURE, RasterWriter
from ..engine.scene import Scene
from ..reports.preview import Preview
from .time_stack import TimeStack


class ImagesOfYear:
    """Gives the land cover and a picture of a reported year, from its images.

    A year without images uses the last earlier year that has some. It is a `Cover` of vegetation, bare land and water.
    Windows are on the grid of the result.
    """

    def __init__(self, stack: TimeStack, year: float) -> None:
        self._stack = stack
        place = int(np.searchsorted(stack.years, year, "right")) - 1
        self._images = stack.by_year[place]
        self.names: Mapping[float, str] = {1: tr("Vegetation"), 2: tr("Bare land"), 3: tr("Water")}
        self.method = tr(
            "The land that was built on was classed in the images of {year:g}: as water if it was water on most clear "
            "dates, as vegetation if its NDVI passed 0.3 on any date, and otherwise as bare.",
            year=stack.years[place],
        )

    def values(self, window: Window) -> tuple[np.ndarray, Bools]:
        classes = cover_of(self._dates(window))
        return classes, classes > 0

    def picture(self, window: Window) -> np.ndarray:
        """Return red, green and blue as bytes, with 0 for no data."""
        return picture_of(self._dates(window))

    def observations(self, window: Window) -> Iterator[Observation]:
        """Yield the year's observations in a window of the images' own grid."""
        return (self._stack.read_one(index, window) for index in self._images)

    def _dates(self, window: Window) -> Iterator[Observation]:
        extent = self._stack.collection.scene.extent
        on_grid = window._replace(top=window.top + extent.top, left=window.left + extent.left)
        return self.observations(on_grid)


def draw_picture(
    picture: Callable[[Window], np.ndarray],
    scene: Scene,
    outputs: Outputs,
    path: str | None,
    preview: Preview,
    name: str,
) -> None:
    """Add a picture of the scene's extent to the preview, and write it if it has a path."""
    grid = scene.image.grid.crop(scene.extent)
    with ExitStack() as files:
        writer = files.enter_context(RasterWriter(outputs, path, grid, PICTURE, 1)) if path else None

        def take(window: Window, colours: np.ndarray) -> None:
            preview.add(window, **{name: np.where(colours, colours, 255).astype(np.uint8).transpose(1, 2, 0)})
            if writer:
                writer.write(window, list(colours))

        scene.runner.run(list(grid.window.split(256, 1024)), picture, take, 0.1)
        if writer:
            writer.set_metadata({**scene.metadata("picture"), "BUILTUP_DATE": ""})
