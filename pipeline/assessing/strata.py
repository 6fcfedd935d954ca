"""The strata that reference points are drawn from, and the drawing of pixels from them."""

from __future__ import annotations

import hashlib
import os
import zlib
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Callable

import numpy as np

from ...core.spatial.windows import dilate
from ...core.support.arrays import Integers
from ...geodata.files.outputs import Outputs
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.results import provenance
from ...geodata.results.maps import BuiltupMap, ClassRaster
from ...geodata.results.raster_writer import NO_DATA, RasterWriter
from ...geodata.results.yearly_maps import not_ours
from ...geodata.results.years import BEFORE, NEVER, NEW, YearRaster
from ...geodata.vectors import kept_strata
from ...geodata.vectors.features import Features
from ...geodata.vectors.kept_strata import KeptStrata
from ..engine.coverage import Coverage
from ..engine.fit_pixels import blocks
from ..engine.tile_classes import Amount, with_no_data
from ..engine.tiles import Runner

BESIDE = 3  # the code of the stratum beside new land; the other strata use the code of their class
_MAX_REACH = 50  # pixels

Pixel = tuple[int, int]
Layers = tuple[Integers, Integers]  # each pixel's stratum and its class in the map, as bytes


class MapStrata:
    """Draws random pixels from the strata of a map.

    It counts each stratum's pixels block by block, so that a pixel can be found from its rank. `fingerprint` tells
    whether two sets of points were drawn from the same strata.
    """

    def __init__(
        self, raster: ClassRaster, codes: Sequence[int], read: Callable[[Window], Layers], runner: Runner
    ) -> None:
        """`read` gives the strata, whose values are the `codes`, on the grid of `raster`."""
        self.grid = raster.grid
        self.codes = codes
        self.read = read
        self._runner = runner
        self._windows = blocks(raster.grid.window, raster.panel_columns)
        ground = raster.ground(runner.monitor)
        found: dict[Window, list[Amount]] = {}
        checksums: dict[Window, int] = {}

        def count(window: Window) -> list[Amount]:
            strata = read(window)[0]
            masks = [strata == code for code in codes]
            checksums[window] = zlib.crc32(np.packbits(masks).tobytes())
            return Amount.of_each(masks, window, ground)

        runner.run(self._windows, count, found.__setitem__, 0.5)
        self._ordered = sorted(found)
        self._ends = np.cumsum([[each.pixels for each in found[window]] for window in self._ordered], axis=0)
        self.pixels: list[int] = self._ends[-1].tolist()
        hectares = np.sum([[each.hectares for each in found[window]] for window in self._ordered], axis=0)
        self.areas: dict[int, float] = dict(zip(codes, hectares.tolist() if ground else map(float, self.pixels)))
        place = [f"{term:.9g}" for term in self.grid.transform]
        self.fingerprint = "m" + hashlib.sha256(repr((sorted(checksums.items()), place)).encode()).hexdigest()[:11]
        Coverage(sum(self.pixels)).require_some()

    @classmethod
    def of_map(cls, mapped: YearRaster | BuiltupMap, beside_metres: float, runner: Runner) -> MapStrata:
        """Return a map's classes as strata. In a raster of years, the land beside new land is one more."""
        if isinstance(mapped, BuiltupMap):
            return cls(mapped, [1, 0], lambda window: _of_one_year(mapped, window), runner)
        ground = mapped.ground(runner.monitor)
        metres = ground.pixel_size if ground else LANDSAT_PIXEL
        reach = int(np.clip(round(beside_metres / metres), beside_metres > 0, _MAX_REACH))
        codes = [NEW, BEFORE, NEVER, BESIDE] if reach else [NEW, BEFORE, NEVER]
        return cls(mapped, codes, lambda window: _of_growth(mapped, window, reach), runner)

    def draw(
        self, sizes: Sequence[int], taken: Sequence[Collection[Pixel]], generator: np.random.Generator
    ) -> np.ndarray:
        """Return rows of (row, column, stratum, class), for `sizes` pixels of each stratum that are not `taken`."""
        ranks: dict[Window, list[list[int]]] = {}
        for stratum, (total, size) in enumerate(zip(self.pixels, sizes)):
            ends = self._ends[:, stratum]
            for rank in np.sort(generator.choice(total, size + len(taken[stratum]), replace=False)) if size else ():
                index = int(np.searchsorted(ends, rank, side="right"))
                ranks.setdefault(self._ordered[index], [[] for _ in sizes])[stratum].append(rank - ends[index])

        def pick(window: Window) -> list[list[int]]:
            strata, classes = self.read(window)
            found = []
            for code, from_the_end in zip(self.codes, ranks[window]):
                for row, column in np.argwhere(strata == code)[from_the_end].tolist():
                    found.append([row + window.top, column + window.left, code, int(classes[row, column])])
            return found

        picked: list[list[int]] = []
        self._runner.run([w for w in self._windows if w in ranks], pick, lambda _, found: picked.extend(found), 0.3)
        kept: list[list[int]] = []
        for code, size, old in zip(self.codes, sizes, taken):
            free = sorted(each for each in picked if each[2] == code and tuple(each[:2]) not in old)
            kept += [free[index] for index in generator.permutation(len(free))[:size]] if old else free
        return np.array(sorted(kept), np.int64).reshape(-1, 4)

    def keep(self, outputs: Outputs, path: str, *, bare_points: Features | None = None) -> None:
        """Write the strata as a raster. `bare_points` are points of version 0.2.0 that were drawn from them."""
        if os.path.lexists(path) and provenance.metadata_of(path).get("BUILTUP_KIND") != kept_strata.KIND:
            raise not_ours(path)
        with RasterWriter(outputs, path, self.grid, kept_strata.CONTENT, 1) as writer:
            writer.set_metadata(kept_strata.strata_metadata(self.fingerprint, self.areas, bare_points))
            self._runner.run(self._windows, self.read, writer.write)


@contextmanager
def open_kept(kept: KeptStrata, runner: Runner) -> Iterator[MapStrata]:
    """Yield the strata that were kept with some points."""
    log = runner.monitor
    with (
        closing(ClassRaster(kept.path, log, band=1)) as codes,
        closing(ClassRaster(kept.path, log, band=2)) as classes,
    ):
        strata = MapStrata(codes, list(kept.areas), lambda at: (codes.values(at)[0], classes.values(at)[0]), runner)
        strata.fingerprint = kept.fingerprint
        strata.areas = kept.areas
        yield strata


def _of_one_year(mapped: BuiltupMap, window: Window) -> Layers:
    classes = with_no_data(*mapped.read(window))
    return classes, classes


def _of_growth(mapped: YearRaster, window: Window, reach: int) -> Layers:
    grown = window.grown(reach)
    new, before, never = mapped.strata(grown)
    classes = np.select([new, before, never], [np.uint8(NEW), np.uint8(BEFORE), np.uint8(NEVER)], np.uint8(NO_DATA))
    strata = np.where(dilate(new, reach) & (before | never), np.uint8(BESIDE), classes) if reach else classes
    return strata[window.within(grown)], classes[window.within(grown)]
