"""Writes a pale picture of the land and its water, with a margin, to lie under a print map."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np

from ...core.growth.observations import Observation, cover_of, picture_of
from ...geodata.files.outputs import Outputs
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import PICTURE, RasterWriter
from ...geodata.styles import palette
from ..engine.scene import Scene

_MARGIN = 0.06  # of the longer side
_WATER = 3
_DARKEST = 190


def draw_backdrop(dates: Callable[[Window], Iterable[Observation]], scene: Scene, outputs: Outputs, path: str) -> None:
    """Write the backdrop of a scene. `dates` gives the observations of one year in a window of the scene's grid."""
    grid = scene.image.grid
    extent = scene.extent.grown(math.ceil(_MARGIN * max(scene.extent.shape))).overlap(grid.window)

    def work(window: Window) -> np.ndarray:
        observations = list(dates(window))
        picture = picture_of(observations)
        shades = _DARKEST + picture.mean(axis=0) * ((255 - _DARKEST) / 255)
        is_water = cover_of(observations) == _WATER
        colours = np.where(is_water, np.array(palette.WATER)[:, None, None], shades)
        return np.asarray(colours * picture.any(axis=0), np.uint8)

    with RasterWriter(outputs, path, grid, PICTURE, 1, extent) as writer:
        scene.runner.run(list(extent.split(256, 512)), work, lambda window, rgb: writer.write(window, list(rgb)), 0.05)
        writer.set_metadata({**scene.metadata("backdrop"), "BUILTUP_DATE": ""})
