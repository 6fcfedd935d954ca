"""An image that is open for a job: corrected as asked, with the area that the outputs cover."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.methods.given_score import SCORE
from ...core.spatial.sharpening import Blend
from ...core.spectra.bands import REFLECTIVE, TM_GAIN, Scale
from ...core.spectra.calibration import haze
from ...core.support.arrays import Bools
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.imagery.in_words import images_in_words
from ...geodata.imagery.reader import Image, TileSource
from ...geodata.imagery.sharpened import DETAIL, SharpenedImage
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import LANDSAT_PIXEL, Ground, pixel_sides
from ...geodata.rasters.source import Source
from ...geodata.results import provenance
from ...geodata.results.raster_writer import Content, RasterWriter
from ...geodata.vectors.features import Vector, load, path_of
from ...geodata.vectors.placement import Placement, place_area
from .fit_pixels import sample_pixels
from .settings import ImageOptions
from .tiles import Runner


@dataclass
class Scene:
    """An open image, with the options and the runner of the job that reads it.

    Statistics come from `fit_area`, and outputs cover `area`; None is the whole image.
    """

    source: Source
    image: TileSource
    reading: ImageOptions
    runner: Runner

    @cached_property
    def area(self) -> Placement | None:
        return _placed(self.reading.area, self.image.grid)

    @cached_property
    def fit_area(self) -> Placement | None:
        return _placed(self.reading.fit_area, self.image.grid) or self.area

    @cached_property
    def extent(self) -> Window:
        return self.area.bounds() if self.area else self.image.grid.window

    @cached_property
    def ground(self) -> Ground | None:
        return Ground.of(self.image.grid)

    @cached_property
    def pixel_sides(self) -> tuple[float, float]:
        """The distances in metres from row to row and from column to column, at the centre of the image.

        Cropping must not change them, unless the pixels in the area have a very different size.
        """
        if self.ground is None:
            return LANDSAT_PIXEL, LANDSAT_PIXEL
        grid = self.image.grid
        (top, left, rows, columns) = self.extent
        sides = pixel_sides(grid, grid.rows // 2, grid.columns // 2)
        in_area = pixel_sides(grid, top + rows // 2, left + columns // 2)
        sides = sides if np.allclose(sides, in_area, rtol=0.1) else in_area
        if not all(np.allclose(sides, pixel_sides(grid, row, left), rtol=0.3) for row in (top, top + rows - 1)):
            self.runner.monitor.warn(
                tr(
                    "The pixels differ greatly in size across the image, so its edges may be mapped wrongly; map "
                    "it in parts with AREA, or reproject it."
                )
            )
        return sides

    def windows(self, halo: int) -> list[Window]:
        """Return the tiles that cover the outputs, sized for work that reads `halo` pixels around each."""
        return self.runner.tiling.windows(self.extent, self.image.panel_columns, halo)

    def inside(self, window: Window) -> Bools | None:
        """Return which pixels of `window` the outputs cover, or None if all."""
        return self.area.covers(window) if self.area else None

    def outputs(self, *other_inputs: Vector | None) -> Outputs:
        """Return the job's `Outputs`, which refuse to overwrite the image, the areas or the `other_inputs`."""
        vectors = (self.reading.area, self.reading.fit_area, *other_inputs)
        return Outputs([*self.source.files, *map(path_of, vectors)])

    def writer(self, outputs: Outputs, path: PathLike, content: Content) -> RasterWriter:
        """Return a writer for a raster on the image's grid, cropped to the area."""
        return RasterWriter(outputs, path, self.image.grid, content, self.runner.threads, self.extent)

    def metadata(self, kind: str) -> dict[str, str]:
        """Return the metadata that says what `kind` of output a file is, and which image it was made from."""
        imagery = provenance.of_imagery([self.source.imagery.sensor])
        return {**provenance.common(kind, self.source.name, self.source.date), **imagery}


@contextmanager
def open_scene(source: Source, roles: Sequence[str], reading: ImageOptions, runner: Runner) -> Iterator[Scene]:
    """Open the bands with these `roles` as a scene, with clouds masked, haze removed and sharpening as asked."""
    if reading.flags and "quality" in source.absent:
        runner.monitor.warn(source.absent["quality"])
    elif not reading.flags:
        runner.monitor.note(tr("Clouds are not masked, because cloud masking is turned off."))
    with closing(Image(source, roles, reading.flags)) as image:
        scene = Scene(source, image, reading, runner)
        if SCORE in roles:
            runner.monitor.read(source.name, tr("a score, in band {number}", number=source.bands[SCORE].number))
        else:
            runner.monitor.read(source.name, images_in_words([source], roles, scene.ground, bool(reading.flags)))
        if reading.dark_object:
            image.subtract(haze_of(scene))
        if reading.pansharpen and "pan" in source.bands:
            with closing(SharpenedImage(source, image)) as sharpened:
                yield _sharpened(scene, sharpened)
            return
        if reading.pansharpen and "pan" in source.absent:
            source.require(["pan"])
        if reading.pansharpen:
            runner.monitor.warn(
                tr(
                    "The image has no panchromatic band, so it is not sharpened; ETM+ and OLI have one at Level-1. "
                    "Use such a product, or turn sharpening off."
                )
            )
        yield scene


def warn_if_uncalibrated(source: Source, log: Log) -> None:
    """Warn if the image's values are in units that the methods' rules were not made for."""
    if source.imagery.scale is Scale.UNKNOWN:
        log.warn(
            tr(
                "The values are neither reflectance nor 8-bit TM counts, so the rules may not fit them; "
                "set the units (UNITS), or use the original product."
            )
        )


def _sharpened(coarse: Scene, image: SharpenedImage) -> Scene:
    fine = Scene(coarse.source, image, coarse.reading, coarse.runner)
    original, resampled = (sample_pixels(each.runner, each.image, each.fit_area) for each in (coarse, fine))
    roles = [role for role in REFLECTIVE if role in original]
    image.blends = {role: Blend.fit(original[role], resampled[role], resampled[DETAIL]) for role in roles}
    coarse.runner.monitor.note(tr("The bands are sharpened onto the grid of the panchromatic band."))
    return fine


def _placed(area: Vector | None, grid: Grid) -> Placement | None:
    return None if area is None else place_area(load(area), grid)


def haze_of(scene: Scene) -> dict[str, float]:
    """Return the value that dark-object subtraction takes off each band. For a Level-2 image it warns, and is empty."""
    imagery = scene.source.imagery
    log = scene.runner.monitor
    if imagery.level == "surface":
        log.warn(
            tr(
                "Dark-object subtraction is skipped, as a Level-2 image is corrected for the atmosphere "
                "already. Turn it off."
            )
        )
        return {}
    pixels = sample_pixels(scene.runner, scene.image, scene.fit_area)
    per_reflectance = {Scale.REFLECTANCE: dict.fromkeys(REFLECTIVE, 1.0), Scale.COUNTS: TM_GAIN}.get(imagery.scale, {})
    amounts = {role: haze(pixels[role], per_reflectance.get(role, 0.0)) for role in REFLECTIVE if role in pixels}
    listing = ", ".join(f"{role} {amount:.4g}" for role, amount in amounts.items())
    log.note(tr("Dark-object subtraction takes off: {listing}.", listing=listing))
    return amounts
