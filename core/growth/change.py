"""Change between built-up maps of several dates."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ..spatial.windows import box_sums
from ..support.arrays import Bools, Integers, inner
from ..support.cancelling import checkpoint

INFILL_SHARE, LEAPFROG_SHARE = 0.5, 0.01
MEASURES = ("valid", "builtup", "new", "lost", "infill", "extension", "leapfrog", "new_since_first", "altered")


def stays_builtup(maps: Sequence[Bools]) -> list[Bools]:
    return list(accumulate(maps, np.logical_or))


def first_years(maps: Sequence[Bools], years: Sequence[float]) -> Integers:
    """Return the first year in which each pixel is built-up, and 0 where it never is."""
    first = np.zeros(maps[0].shape, np.uint16)
    for builtup, year in zip(maps[::-1], years[::-1]):
        first[builtup] = int(year)
    return first


def built_and_lost(maps: Sequence[Bools]) -> tuple[Integers, Integers]:
    """Return the number, from 1, of the map in which each pixel was first built-up, and in which it was lost for good.

    Both are 0 for never.
    """
    numbers = range(1, len(maps) + 1)
    built, last = first_years(maps, numbers), first_years(maps[::-1], numbers[::-1])
    return built, (last + 1) * ((built > 0) & ~maps[-1])


def stored_years(years: Sequence[float]) -> Sequence[float]:
    """Return the pixel values for some years: whole numbers, unless two years would get the same."""
    whole: list[float] = [int(year) for year in years]
    return whole if len(set(whole)) == len(whole) else [float(np.float32(year)) for year in years]


def surroundings(builtup: Bools, valid: Bools, reach: int) -> tuple[Bools, Bools]:
    """Return where new land would be infill, and where leapfrog, by the built-up share within `reach` pixels.

    The maps come with a margin of `reach`.
    """
    size = 2 * reach + 1
    town, known = (box_sums(mask.astype(np.int32), size, size) for mask in (builtup, valid))
    return town >= INFILL_SHARE * known, town < LEAPFROG_SHARE * known


def changes(maps: Sequence[Bools], valid: Sequence[Bools], reach: int, consistent: bool) -> list[dict[str, Bools]]:
    """Return each date's `MEASURES` that apply, on the pixels valid at every date, without the margin of `reach`."""
    series = stays_builtup(maps) if consistent else maps
    always = inner(np.logical_and.reduce(valid), reach)
    town = [inner(each, reach) & always for each in series]
    dates = [{"valid": always, "builtup": town[0]}]
    for index in range(1, len(maps)):
        checkpoint()
        now, before = town[index], town[index - 1]
        new = infill = leapfrog = now & ~before
        if new.any():
            amid, apart = surroundings(series[index - 1], valid[index - 1] | series[index - 1], reach)
            infill, leapfrog = new & amid, new & apart
        dates.append(
            {
                "valid": always,
                "builtup": now,
                "new": new,
                "lost": before & ~now,
                "infill": infill,
                "extension": new & ~infill & ~leapfrog,
                "leapfrog": leapfrog,
                "new_since_first": now & ~town[0],
                "altered": now & ~inner(maps[index], reach),
            }
        )
    return dates
