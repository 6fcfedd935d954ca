"""Gathers the pixels that models are fitted on. The choice depends only on the grid, never on tiles or threads."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...core.methods.method import Context, bulk_of, with_context
from ...core.spectra.bands import without_negatives
from ...core.support.arrays import Bands, Floats, Integers, select
from ...geodata.imagery.reader import Tile, TileSource
from ...geodata.rasters.grid import Window
from ...geodata.vectors.placement import Placement
from .coverage import Coverage
from .tiles import Runner, Tiling

EVERY_PIXEL = 2**21
LATTICE_PIXELS = 2**19
_EVERY_BLOCK = 2**24
_TOO_FEW = 20_000
_SPARSE_BULK = 12
_BLOCKS = Tiling(256, 512)
_SHARE = 0.2


class Picked(NamedTuple):
    """Some chosen pixels, as a flat array for each layer, with the counts of valid and cloudy pixels that were read."""

    layers: dict[str, Floats]
    coverage: Coverage


def lattice_step(pixels: float, bulk: int = 1) -> int:
    """Return the spacing of a regular sample of `pixels`, which is 1 if all of them can be used.

    The step is odd, so that it cannot line up with a pattern left by resampling. `bulk` is as in `bulk_of`.
    """
    return 1 if pixels * bulk <= EVERY_PIXEL else math.ceil(math.sqrt(pixels * bulk / LATTICE_PIXELS)) | 1


def read_layers(image: TileSource, window: Window, context: Context | None) -> Tile:
    """Return the bands of `window` with the layers of `context`; a pixel that lacks one of those is not valid."""
    if context is None:
        return image.read(window)
    tile = image.read(window.grown(context.halo))
    layers = dict(with_context(tile.bands, context, window[:2]))
    tile = tile.middle(context.halo)
    valid = np.logical_and.reduce([tile.valid, *(np.isfinite(layers[name]) for name in layers.keys() - tile.bands)])
    return Tile(layers, valid, tile.cloudy, tile.water)


def blocks(region: Window, panel_columns: int) -> list[Window]:
    """Return the blocks of the grid, cut to `region`, in the order that is cheapest to read."""
    aligned = region.back_to_blocks(_BLOCKS.rows, _BLOCKS.columns)
    return [block.overlap(region) for block in _BLOCKS.windows(aligned, panel_columns)]


def gather(runner: Runner, windows: Sequence[Window], pick: Callable[[Window], Picked | None]) -> Picked:
    """Return what `pick` finds in all the windows, in the order of the grid."""
    pieces: dict[Window, dict[str, Floats]] = {}
    coverage = Coverage()

    def take(window: Window, picked: Picked | None) -> None:
        if picked:
            pieces[window] = picked.layers
            coverage.add(picked.coverage)

    runner.run(windows, pick, take, _SHARE)
    ordered = [pieces[window] for window in sorted(pieces)]
    names = list(ordered[0]) if ordered else []
    joined = {name: np.concatenate([piece.pop(name) for piece in ordered]) for name in names}
    return Picked(joined, coverage)


def sample_pixels(
    runner: Runner,
    image: TileSource,
    area: Placement | None,
    context: Context | None = None,
    *,
    is_sparse: bool = False,
) -> Bands:
    """Return the pixels to fit on: all valid ones of a small image or area, or a regular lattice of a large one.

    A sample that `is_sparse` is much smaller, and is enough to estimate a share.
    """
    bulk = _SPARSE_BULK if is_sparse else bulk_of(context)
    every_block = blocks(area.bounds() if area else image.grid.window, image.panel_columns)
    every_block = [block for block in every_block if area is None or area.touches(block)]
    inside = min(area.polygon_pixels, area.bounds().size) if area else image.grid.window.size
    too_few = _TOO_FEW // max(1, bulk // 2)

    def on_lattice(windows: Sequence[Window], pixels: float) -> Picked:
        step = lattice_step(pixels, bulk)

        def pick(window: Window) -> Picked:
            tile = read_layers(image, window, context)
            covered = area.covers(window) if area else None
            place = window.lattice(step)
            chosen = tile.valid[place] if covered is None else tile.valid[place] & covered[place]
            return Picked(select(select(tile.bands, place), chosen), Coverage.of(tile, covered))

        return gather(runner, windows, pick)

    if inside > _EVERY_BLOCK:  # every fifth block, staggered so that each row and column of blocks is sampled
        some = [b for b in every_block if (b.left // _BLOCKS.columns + 2 * (b.top // _BLOCKS.rows)) % 5 == 0]
        # If the halo reached into the neighbouring blocks, nine blocks would be decoded for each one used.
        margin = min(context.halo, _BLOCKS.rows // 4) if context else 0
        found = on_lattice([b.grown(-margin) for b in some if min(b.shape) > 2 * margin], inside / 5)
        if _count(found.layers) >= 2 * too_few:
            return without_negatives(found.layers)
    found = on_lattice(every_block, inside)
    found.coverage.require_some()
    if _count(found.layers) < min(too_few, found.coverage.valid):
        found = on_lattice(every_block, found.coverage.valid)
    return without_negatives(found.layers)


def pick_marked(
    image: TileSource, window: Window, context: Context | None, rows: Integers, columns: Integers
) -> Picked:
    """Return the pixels at these places in `window`, valid or not, reading no more than the box around them."""
    top = int(rows.min())
    left = int(columns.min())
    box = Window(window.top + top, window.left + left, int(rows.max()) - top + 1, int(columns.max()) - left + 1)
    tile = read_layers(image, box, context).part((rows - top, columns - left))
    return Picked({**tile.bands, "valid": tile.valid}, Coverage.of(tile))


def _count(pixels: Bands) -> int:
    return len(next(iter(pixels.values()), ()))
