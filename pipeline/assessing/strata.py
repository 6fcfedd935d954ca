"""The strata of a map that reference points are drawn from, and the drawing of pixels from them."""

from __future__ import annotations

import hashlib
import zlib
from collections.abc import Collection, Sequence

import numpy as np

from ...core.spatial.windows import dilate
from ...core.support.arrays import Bools
from ...geodata.rasters.grid import Window
from ...geodata.rasters.ground import LANDSAT_PIXEL
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.years import BEFORE, NEVER, NEW, YearRaster
from ..engine.coverage import Coverage
from ..engine.fit_pixels import blocks
from ..engine.tile_classes import Amount
from ..engine.tiles import Runner

BESIDE = 3  # the code of the stratum beside new land; the other strata use the code of their class
_MAX_REACH = 50  # pixels

Pixel = tuple[int, int]


class MapStrata:
    """Splits a map into strata, and draws random pixels from them.

    It counts each stratum's pixels block by block, so that a pixel can be found from its rank.
    """

    def __init__(self, mapped: YearRaster | BuiltupMap, beside_metres: float, runner: Runner) -> None:
        self._mapped, self._runner, ground = mapped, runner, mapped.ground(runner.monitor)
        metres = ground.pixel_size if ground else LANDSAT_PIXEL
        self._reach = int(np.clip(round(beside_metres / metres), beside_metres > 0, _MAX_REACH))
        self.codes = [NEW, BEFORE, NEVER, *[BESIDE] * bool(self._reach)] if isinstance(mapped, YearRaster) else [1, 0]
        self._windows = blocks(mapped.grid.window, mapped.panel_columns)
        found: dict[Window, list[Amount]] = {}
        self._checksums: dict[Window, int] = {}

        def count(window: Window) -> list[Amount]:
            masks = self._masks(window)
            self._checksums[window] = zlib.crc32(np.packbits(masks).tobytes())
            return Amount.of_each(masks, window, ground)

        runner.run(self._windows, count, found.__setitem__, 0.6)
        self._ordered = sorted(found)
        self._ends = np.cumsum([[each.pixels for each in found[window]] for window in self._ordered], axis=0)
        self.pixels: list[int] = self._ends[-1].tolist()
        hectares = np.sum([[each.hectares for each in found[window]] for window in self._ordered], axis=0)
        self.areas: list[float] = hectares.tolist() if ground else list(map(float, self.pixels))
        Coverage(sum(self.pixels)).require_some()

    @property
    def fingerprint(self) -> str:
        """A hash that tells whether two sets of points were drawn from the same strata."""
        place = [f"{term:.9g}" for term in self._mapped.grid.transform]
        return "m" + hashlib.sha256(repr((sorted(self._checksums.items()), place)).encode()).hexdigest()[:11]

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
            classes, found = self._classes(window), []
            for code, mask, from_the_end in zip(self.codes, self._masks(window), ranks[window]):
                for row, column in np.argwhere(mask)[from_the_end].tolist():
                    found.append([row + window.top, column + window.left, code, int(classes[row, column])])
            return found

        picked: list[list[int]] = []
        self._runner.run([w for w in self._windows if w in ranks], pick, lambda _, found: picked.extend(found))
        kept: list[list[int]] = []
        for code, size, old in zip(self.codes, sizes, taken):
            free = sorted(each for each in picked if each[2] == code and tuple(each[:2]) not in old)
            kept += [free[index] for index in generator.permutation(len(free))[:size]] if old else free
        return np.array(sorted(kept), np.int64).reshape(-1, 4)

    def _classes(self, window: Window) -> np.ndarray:
        if isinstance(self._mapped, BuiltupMap):
            return self._mapped.read(window).builtup
        return np.select(self._mapped.strata(window)[:2], [NEW, BEFORE], NEVER)

    def _masks(self, window: Window) -> list[Bools]:
        if isinstance(self._mapped, BuiltupMap):
            builtup, valid = self._mapped.read(window)
            return [builtup, valid & ~builtup]
        if not self._reach:
            return self._mapped.strata(window)
        grown = window.grown(self._reach)
        new, before, never = self._mapped.strata(grown)
        beside = dilate(new, self._reach) & (before | never)
        return [mask[window.within(grown)] for mask in (new, before & ~beside, never & ~beside, beside)]
