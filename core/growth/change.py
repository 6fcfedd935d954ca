"""Change between built-up maps of several dates."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ..spatial.windows import box_sums
from ..support.arrays import Bools, Integers, inner
from ..support.cancelling import checkpoint

INFILL_SHARE = 0.5
LEAPFROG_SHARE = 0.01
MEASURES = ("valid", "builtup", "new", "lost", "infill", "extension", "leapfrog", "new_since_first", "altered")


def stays_builtup(maps: Sequence[Bools]) -> list[Bools]:
    """Return the maps, in date order, changed so that a pixel stays built-up once it is built-up."""
    return list(accumulate(maps, np.logical_or))


def first_years(maps: Sequence[Bools], years: Sequence[float]) -> Integers:
    """Return the first year in which each pixel is built-up, and 0 where it never is."""
    first = np.zeros(maps[0].shape, np.uint16)
    for builtup, year in zip(maps[::-1], years[::-1]):
        first[builtup] = int(year)
    return first


def built_and_lost(maps: Sequence[Bools]) -> tuple[Integers, Integers]:
    """Return the number of the map in which each pixel was first built-up, and in which it was permanently lost.

    Maps are numbered from 1. Both numbers are 0 for never.
    """
    numbers = range(1, len(maps) + 1)
    built = first_years(maps, numbers)
    last = first_years(maps[::-1], numbers[::-1])
    return built, (last + 1) * ((built > 0) & ~maps[-1])


def comes_back(maps: Sequence[Bools]) -> Bools:
    """Return the land that is built-up, then not, and then built-up again.

    >>> comes_back(np.array([[1, 1, 0], [0, 1, 1], [1, 0, 1]], bool)).tolist()
    [True, False, False]
    """
    starts = maps[0].astype(np.uint8)
    for earlier, later in zip(maps, maps[1:]):
        starts += later & ~earlier
    return np.asarray(starts > 1)


def stored_years(years: Sequence[float]) -> Sequence[float]:
    """Return the pixel values that stand for `years` in a raster: whole numbers, unless two would then be equal."""
    whole: list[float] = [int(year) for year in years]
    return whole if len(set(whole)) == len(whole) else [float(np.float32(year)) for year in years]


def surroundings(builtup: Bools, valid: Bools, reach: int) -> tuple[Bools, Bools]:
    """Return where new built-up land would be infill, and where it would be leapfrog.

    The built-up share within `reach` pixels decides. The maps must have a margin of `reach` pixels.
    """
    size = 2 * reach + 1
    builtup_counts, valid_counts = (box_sums(mask.astype(np.int32), size, size) for mask in (builtup, valid))
    return builtup_counts >= INFILL_SHARE * valid_counts, builtup_counts < LEAPFROG_SHARE * valid_counts


def changes(maps: Sequence[Bools], valid: Sequence[Bools], reach: int, consistent: bool) -> list[dict[str, Bools]]:
    """Return the masks of change for each date, keyed by those of the `MEASURES` that apply to it.

    Only pixels that are valid on every date count, and the margin of `reach` pixels is removed. With `consistent`, a
    pixel stays built-up once it is built-up.
    """
    series = stays_builtup(maps) if consistent else maps
    always_valid = inner(np.logical_and.reduce(valid), reach)
    builtup = [inner(each, reach) & always_valid for each in series]
    dates = [{"valid": always_valid, "builtup": builtup[0]}]
    for index in range(1, len(maps)):
        checkpoint()
        now = builtup[index]
        before = builtup[index - 1]
        new = infill = leapfrog = now & ~before
        if new.any():
            amid, apart = surroundings(series[index - 1], valid[index - 1] | series[index - 1], reach)
            infill = new & amid
            leapfrog = new & apart
        dates.append(
            {
                "valid": always_valid,
                "builtup": now,
                "new": new,
                "lost": before & ~now,
                "infill": infill,
                "extension": new & ~infill & ~leapfrog,
                "leapfrog": leapfrog,
                "new_since_first": now & ~builtup[0],
                "altered": now & ~inner(maps[index], reach),
            }
        )
    return dates
