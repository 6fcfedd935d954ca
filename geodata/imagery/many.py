"""Reads any number of images on one grid, in bounded memory and with a bounded number of open files."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence

import numpy as np
from osgeo import osr

from ...core.spectra.quality import Flag
from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import Checked, crs_from, same_crs
from ..rasters.grid import Grid, Window
from ..rasters.ground import Ground
from ..rasters.source import Source
from ..rasters.warping import not_alignable
from .reader import Image, Tile

_CACHE_BYTES = 100 * 2**20
_BATCH_BYTES = 32 * 2**20
_OPEN_FILES = 120  # macOS allows a process 256
_MAX_SPREAD = 50  # the largest ratio of the common grid's pixels to the pixels of all the images


class Member:
    """A `TileSource`: one image on the common grid, where it covers at most `footprint`."""

    def __init__(self, source: Source, roles: Sequence[str], flags: Collection[Flag], own: Grid, grid: Grid) -> None:
        self.source = source
        self.roles = tuple(roles)
        self.grid = grid
        self.footprint = footprint(own, grid)
        part = grid.crop(self.footprint)
        onto, resampling = (own, "bilinear") if part.matches(own) else (part, _resampling(own, part))
        self.image = Image(source, roles, flags, onto, resampling)
        self.panel_columns = grid.columns if self.image.panel_columns >= part.columns else self.image.panel_columns

    def read(self, window: Window) -> Tile:
        """Return the image's tile for a window of the common grid."""
        own_window = window._replace(top=window.top - self.footprint.top, left=window.left - self.footprint.left)
        return self.image.read(own_window)

    def close(self) -> None:
        self.image.close()


class Images:
    """Several images that are read on one common grid.

    The common grid is the first image's, extended to cover them all. `grids` are the images' own grids.
    """

    def __init__(
        self,
        sources: Sequence[Source],
        grids: Sequence[Grid],
        roles: Sequence[str],
        flags: Collection[Flag],
        threads: int,
    ) -> None:
        for source, own in zip(sources, grids):
            if not (own.matches(grids[0]) or (own.crs and grids[0].crs)):
                raise not_alignable(source.name)
        self.grid = _grown(sources, grids)
        self.roles = tuple(roles)
        self.members = [Member(source, roles, flags, own, self.grid) for source, own in zip(sources, grids)]
        files = [file for member in self.members for file in member.image.files]
        self.has_caches = sum(file.cache_bytes for file in files) <= _CACHE_BYTES
        self._threads = threads
        self._economise()
        self.reads_whole_rows = 2 * sum(file.reads_whole_rows for file in files) > len(files)
        self.panel_columns = max(member.panel_columns for member in self.members)

    def in_batches(self, indices: Sequence[int]) -> Iterator[Sequence[int]]:
        """Yield image indices in batches small enough for each image to have a cache.

        A small image is then decoded only once.
        """
        sizes = [sum(file.cache_bytes for file in self.members[index].image.files) for index in indices]
        most_files = max(len(member.image.files) for member in self.members)
        affordable = min(_BATCH_BYTES // max(sizes, default=1), _OPEN_FILES // (most_files * self._threads))
        count = max(1, affordable)
        for batch in (indices[first : first + count] for first in range(0, len(indices), count)):
            for index in batch:
                for file in self.members[index].image.files:
                    file.economise(True, stays_open=True, keeps_all=True)
            yield batch
            self._economise()

    def _economise(self) -> None:
        files = [file for member in self.members for file in member.image.files]
        for number, file in enumerate(files, 1):
            file.economise(self.has_caches, stays_open=number * self._threads <= _OPEN_FILES)

    def touching(self, window: Window) -> list[int]:
        """Return the indices of the images whose footprints overlap a window."""
        return [index for index, member in enumerate(self.members) if member.footprint.overlap(window).size]

    def read(self, window: Window) -> Iterator[tuple[int, Tile]]:
        """Yield the index and the tile of each image that reaches into the window, one at a time."""
        for index in self.touching(window):
            checkpoint()
            yield index, self.members[index].read(window)

    def close(self) -> None:
        for member in self.members:
            member.close()


def footprint(own: Grid, grid: Grid) -> Window:
    """Return the window of `grid` that covers an image on the grid `own`.

    The window may reach beyond `grid`. It is empty if the image cannot be transformed to that CRS.
    """
    steps = np.linspace(0, 1, 17)
    x, y = own.to_map(*(each.ravel() for each in np.meshgrid(steps * own.columns, steps * own.rows)))
    if not same_crs(own.crs, grid.crs):
        try:
            with Checked(str):
                places = np.column_stack([x, y]).tolist()
                transformed = osr.CoordinateTransformation(crs_from(own.crs), crs_from(grid.crs)).TransformPoints(
                    places
                )
                x, y = np.array(transformed).T[:2]
        except BuiltupError:
            return Window(0, 0, 0, 0)
    if not np.isfinite([x, y]).all():
        return Window(0, 0, 0, 0)
    columns, rows = grid.to_pixels(x, y)
    top = math.floor(rows.min() + 0.01)
    left = math.floor(columns.min() + 0.01)
    return Window(top, left, math.ceil(rows.max() - 0.01) - top, math.ceil(columns.max() - 0.01) - left)


def _grown(sources: Sequence[Source], grids: Sequence[Grid]) -> Grid:
    whole = grids[0].window
    covered = 0
    for source, own in zip(sources, grids):
        part = footprint(own, grids[0])
        top = min(whole.top, part.top)
        left = min(whole.left, part.left)
        whole = Window(top, left, max(whole.bottom, part.bottom) - top, max(whole.right, part.right) - left)
        covered += part.size
        if not part.size or whole.size > max(_MAX_SPREAD * covered, 10**8):
            raise BuiltupError(
                tr(
                    "{name} lies far from {first}; leave it out, or set the AREA that you want.",
                    name=source.name,
                    first=sources[0].name,
                )
            )
    return grids[0].crop(whole)


def _resampling(own: Grid, onto: Grid) -> str:
    """Choose a resampling method. Similar pixel sizes use nearest neighbour, so as not to blur a town's texture."""
    first = Ground.of(own)
    second = Ground.of(onto)
    ratio = first.pixel_size / second.pixel_size if first and second else 1
    return "average" if ratio < 0.75 else "bilinear" if ratio > 1.5 else "near"
