"""The urban extent of a city, and the kinds of its growth, by the rules of the Atlas of Urban Expansion.

Distances are on the ground, between pixel centres. `sides` are the metres from row to row and from column to column.
Angel et al. (2016), in part as other implementations read it; see docs/study.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..spatial.discs import Sides, disc_counts, distances_to
from ..support.arrays import Bools, Integers
from ..support.cancelling import checkpoint

__all__ = ["City", "Kind", "find_city", "is_cut", "kinds_of_growth"]

WALKING_METRES = 564
FRINGE_METRES = 100
CAPTURED_HA = 200
BUFFER_SHARE = 0.25
_EIGHT_NEIGHBOURS = np.ones((3, 3), bool)


class Kind(IntEnum):
    """The class of a pixel in a map of growth between two years."""

    OPEN = 0
    BUILT_BEFORE = 1
    INFILL = 2
    EXTENSION = 3
    LEAPFROG = 4
    INCLUSION = 5
    OUTSIDE = 6


@dataclass(frozen=True)
class City:
    """Holds the urban clusters and the urban extent of a city in one year.

    `clusters` numbers all clusters from 1, `main` is the number of the main one, and `extent` covers those that belong
    to the city. `openness` is the mean share of open land in the walking-distance circle around the extent's built-up
    pixels.
    """

    builtup: Bools
    clusters: Integers
    main: int
    extent: Bools
    openness: float | None


def find_city(
    builtup: Bools,
    valid: Bools,
    sides: Sides,
    *,
    centre: tuple[int, int] | None = None,
    within: Bools | None = None,
    valid_counts: Integers | None = None,
) -> City:
    """Find a city's urban extent: the main cluster, and the clusters whose buffers link to it.

    The main cluster is the one nearest to `centre`, a row and a column. Without `centre`, it is the one with the most
    pixels in the mask `within`, or in the whole map. `valid_counts` are the `disc_counts` of `valid`, which several
    years can share.
    """
    known = disc_counts(valid, WALKING_METRES, sides) if valid_counts is None else valid_counts
    built = disc_counts(builtup, WALKING_METRES, sides)
    # Urban pixels have over half of the circle built-up, and suburban ones a quarter. The rules treat both alike.
    clusters, count = _clusters(_with_open_space(builtup & (built >= (known + 3) // 4), builtup, valid, sides))
    main = _main_cluster(clusters, count, centre, within, sides)
    extent = _linked(clusters, count, main, sides)[clusters] & valid if main else np.zeros_like(valid)
    inside = extent & builtup
    openness = 1 - float(np.divide(built[inside], known[inside], dtype=np.float32).mean()) if inside.any() else None
    return City(builtup, clusters, main, extent, openness)


def kinds_of_growth(builtup_before: Bools, extent_before: Bools, later: City) -> Integers:
    """Return the `Kind` of each pixel between two years. Built-up land that was lost counts as open."""
    overlaps = np.zeros(later.clusters.max() + 1, bool)
    overlaps[later.clusters[extent_before]] = True
    kinds = np.zeros(builtup_before.shape, np.uint8)
    is_new = later.builtup & ~builtup_before
    kinds[later.builtup & builtup_before] = Kind.BUILT_BEFORE
    kinds[later.builtup & builtup_before & later.extent & ~extent_before] = Kind.INCLUSION
    codes = [np.uint8(kind) for kind in (Kind.INFILL, Kind.OUTSIDE, Kind.EXTENSION)]
    kinds[is_new] = np.select(
        [extent_before[is_new], ~later.extent[is_new], overlaps[later.clusters[is_new]]],
        codes,
        np.uint8(Kind.LEAPFROG),
    )
    return kinds


def is_cut(extent: Bools, valid: Bools) -> bool:
    """Return whether the extent is cut off: it touches the edge of the map, or the no-data area along that edge."""
    from scipy import ndimage

    blanks = ndimage.label(np.pad(~valid, 1, constant_values=True))[0] == 1
    touches_a_blank = (extent & (blanks[:-2, 1:-1] | blanks[2:, 1:-1] | blanks[1:-1, :-2] | blanks[1:-1, 2:])).any()
    return bool(touches_a_blank)


def _with_open_space(town: Bools, builtup: Bools, valid: Bools, sides: Sides) -> Bools:
    """Return the urban pixels with their fringe open space, and with the small open patches that these enclose."""
    from scipy import ndimage

    grown = town | (disc_counts(town, FRINGE_METRES, sides) > 0) & valid & ~builtup
    patches, count = ndimage.label(~grown)
    checkpoint()
    is_captured = _sizes(patches, count) * math.prod(sides) < CAPTURED_HA * 10_000
    is_captured[np.concatenate([patches[0], patches[-1], patches[:, 0], patches[:, -1]])] = False
    return np.asarray(grown | is_captured[patches])


def _clusters(urban_land: Bools) -> tuple[Integers, int]:
    """Return the clusters' numbers and their count. Several years are kept, so the numbers take few bytes."""
    from scipy import ndimage

    numbers, count = ndimage.label(urban_land, _EIGHT_NEIGHBOURS)
    return numbers.astype(np.min_scalar_type(count + 1)), count


def _sizes(labels: Integers, count: int) -> Integers:
    """Return the pixel count of each label. It works in strips, because `bincount` makes a 64-bit copy."""
    strips = (labels[top : top + 256].ravel() for top in range(0, len(labels), 256))
    return np.asarray(sum(np.bincount(strip, minlength=count + 1) for strip in strips))


def _main_cluster(
    clusters: Integers, count: int, centre: tuple[int, int] | None, within: Bools | None, sides: Sides
) -> int:
    if not count:
        return 0
    if centre and clusters[centre]:
        return int(clusters[centre])
    sizes = _sizes(clusters if within is None else clusters * within, count)
    if not centre:
        return int(sizes[1:].argmax()) + 1 if sizes[1:].any() else 0
    across = np.square((np.arange(clusters.shape[1]) - centre[1]) * sides[1])
    best = (math.inf, 0)
    for row, numbers in enumerate(clusters):
        squares = np.where((numbers > 0) & (sizes[numbers] > 0), across + ((row - centre[0]) * sides[0]) ** 2, np.inf)
        best = min(best, (float(squares.min()), int(numbers[squares.argmin()])))
    return best[1] if math.isfinite(best[0]) else 0


def _linked(clusters: Integers, count: int, main: int, sides: Sides) -> Bools:
    """Return which clusters are joined to the main one by buffers. Each buffer is made in its cluster's own box."""
    from scipy import ndimage

    if count == 1:
        return np.array([False, True])
    buffered = np.zeros(clusters.shape, bool)
    seeds = []
    for number, box in enumerate(ndimage.find_objects(clusters), 1):
        checkpoint()
        own = clusters[box] == number
        seeds.append((box[0].start, box[1].start + int(own[0].argmax())))
        grown, margins = _buffer(own, sides)
        starts = [each.start - margin for each, margin in zip(box, margins)]
        place = tuple(
            slice(max(start, 0), min(start + n, size)) for start, n, size in zip(starts, grown.shape, clusters.shape)
        )
        in_grown = (slice(each.start - start, each.stop - start) for each, start in zip(place, starts))
        buffered[place] |= grown[tuple(in_grown)]
    groups = ndimage.label(buffered, _EIGHT_NEIGHBOURS)[0][tuple(np.transpose(seeds))]
    return np.append(False, groups == groups[main - 1])


def _buffer(cluster: Bools, sides: Sides) -> tuple[Bools, list[int]]:
    """Return the cluster with the buffer that adds a quarter to its area, and the rows and columns added around it."""
    pixels = np.count_nonzero(cluster)
    # No shape needs a wider buffer than a disc does.
    widest = (math.sqrt(1 + BUFFER_SHARE) - 1) * math.sqrt(pixels * math.prod(sides) / math.pi) + 2 * max(sides)
    margins = [math.ceil(widest / side) for side in sides]
    distances = distances_to(np.pad(cluster, [(margin, margin) for margin in margins]), sides)
    near = distances[(distances > 0) & (distances <= widest)]
    rank = min(int(BUFFER_SHARE * pixels), len(near) - 1)
    return distances <= np.partition(near, rank)[rank], margins
