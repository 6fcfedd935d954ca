"""Takes a quick sample of a raster's stored values."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing

import numpy as np

from ...core.support.arrays import Floats
from .grid import Window
from .raster import Raster, has_data

_BLOCK = 256, 512
SPOTS_ACROSS = 6
_ENOUGH_VALUES = 2_000
_MAX_VALUES = 200_000
_SATURATED = 65535


def probe(
    path: str, numbers: Sequence[int], keep_zeros: bool = False, strict: bool = False, spots: int = SPOTS_ACROSS
) -> dict[int, Floats]:
    """Return a sample of each band's values, leaving out no-data values whether or not they are tagged.

    A large raster is read in `spots` x `spots` places, and everywhere only if those hold too few values.
    """
    with closing(Raster(path, numbers, strict=strict)) as raster:
        for chosen in _places(raster.grid.window, spots):
            spacing = sum(window.size for window in chosen) // (_MAX_VALUES if spots > 1 else _MAX_VALUES // 40)
            step = max(1, spacing) | 1
            found: list[list[Floats]] = [[] for _ in numbers]
            for window in chosen:
                bands, unmasked = raster.read(window)
                for pieces, band, tag in zip(found, bands, raster.tags):
                    values = (band if unmasked is None else band[unmasked]).ravel()[::step]
                    values = values[has_data(values, tag)].astype(np.float64)
                    is_kept = keep_zeros | (values != 0) & (values != _SATURATED)
                    pieces.append(values[(values > -9998) & (values < 1e12) & is_kept])
            if max(sum(map(len, pieces)) for pieces in found) >= _ENOUGH_VALUES:
                break
    return {number: _without_fill(np.concatenate(pieces)) for number, pieces in zip(numbers, found)}


def spread_blocks(whole: Window, spots: int) -> list[Window]:
    """Return up to `spots` x `spots` blocks that are spread evenly over a raster."""

    def starts(size: int, block: int) -> list[int]:
        block_starts = {(2 * spot + 1) * -(-size // block) // (2 * spots) * block for spot in range(spots)}
        return sorted(block_starts)

    tops, lefts = map(starts, whole.shape, _BLOCK)
    return [Window(top, left, *_BLOCK).overlap(whole) for top in tops for left in lefts]


def _places(whole: Window, spots: int) -> Iterator[list[Window]]:
    """Yield blocks that are spread evenly, and then all blocks if there are more."""
    some = spread_blocks(whole, spots)
    if spots == 1:
        some = [window._replace(columns=min(window.columns, _BLOCK[0])) for window in some]
    yield some
    if sum(window.size for window in some) < whole.size:
        yield list(whole.split(*_BLOCK))


def _without_fill(values: Floats) -> Floats:
    """Drop the lowest value if it is negative and frequent, as it is then a fill value that has lost its tag."""
    is_least = values == values.min(initial=0)
    return values[~is_least] if values.min(initial=0) < 0 and 0.02 < is_least.mean() < 1 else values
