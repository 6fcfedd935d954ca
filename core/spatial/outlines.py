"""Traces the outlines of patches in a mask that arrives strip by strip, in time proportional to the pixel count."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..support.arrays import Bools, Floats, Integers


class Patches(NamedTuple):
    """Holds the outlines of some patches, as closed rings one after another.

    Each patch's outer ring comes first. With row 0 at the top, it runs clockwise, and the holes run anticlockwise.
    """

    corners: Integers  # rows of (column, row)
    corner_counts: Integers  # of each ring
    ring_counts: Integers  # of each patch
    weights: Floats  # the sum over each patch's pixels

    def turned(self) -> Patches:
        """Return the same with every ring running the other way."""
        ends = np.cumsum(self.corner_counts)
        mirrors = np.repeat(2 * ends - self.corner_counts - 1, self.corner_counts)
        return self._replace(corners=self.corners[mirrors - np.arange(len(mirrors))])


class Tracer:
    """Traces the outlines of the patches in a mask, one strip of rows at a time.

    Pixels that share an edge form a patch. Only the patches that reach the latest row are held in memory. A patch with
    more than `most_corners` corners is cut off at the end of a strip.

    An outline is kept as its horizontal edges, (row, from column, to column), running with the patch on the right.
    """

    def __init__(self, columns: int, most_corners: int) -> None:
        self._row = 0
        self._most_edges = most_corners // 2
        self._last = np.zeros(columns, np.int32)  # the open patch under each pixel of the latest row; 0 for none
        self._edges = np.empty((0, 3), np.int32)
        self._owners = np.empty(0, np.int32)
        self._weights = np.zeros(1)

    def add(self, mask: Bools, weights: Floats) -> Patches:
        """Add the next strip, and return the patches that end above its last row."""
        labels, joined, renamed, count = self._label(mask)
        edges, (rows, columns) = _horizontal_edges(np.vstack([self._last > 0, mask]), self._row)
        owners = np.where(rows, joined[labels[rows - 1, columns]], renamed[self._last[columns]])
        edges = np.vstack([self._edges, edges])
        owners = np.concatenate([renamed[self._owners], owners])
        own = np.bincount(labels.ravel(), weights.ravel(), len(joined))
        totals = np.bincount(joined, own, count) + np.bincount(renamed, self._weights, count)

        self._row = self._row + len(mask)
        lowest = joined[labels[-1]]
        is_cut = (np.bincount(owners, minlength=count) > self._most_edges)[lowest]
        cut_edges, (_, columns) = _horizontal_edges(np.stack([is_cut & mask[-1], np.zeros_like(is_cut)]), self._row)
        edges = np.vstack([edges, cut_edges])
        owners = np.append(owners, lowest[columns])
        last = lowest * ~is_cut

        is_open = np.zeros(count, bool)
        is_open[last] = True
        is_open[0] = True
        kept = is_open[owners]
        compact = (np.cumsum(is_open) - 1).astype(np.int32)
        self._edges = edges.compress(kept, axis=0)
        self._owners = compact[owners[kept]]
        self._weights = totals[is_open]
        self._last = compact[last]
        return _patches(edges.compress(~kept, axis=0), owners[~kept], totals)

    def finish(self) -> Patches:
        """Return the remaining patches, after the last strip has been added."""
        return self.add(np.zeros((1, len(self._last)), bool), np.zeros((1, len(self._last))))

    def _label(self, mask: Bools) -> tuple[Integers, Integers, Integers, int]:
        """Return the strip's own labels, the patch of each and of each open patch, and the number of patches."""
        from scipy import ndimage, sparse
        from scipy.sparse.csgraph import connected_components

        labels, found = ndimage.label(mask)
        touching = mask[0] & (self._last > 0)
        nodes = found + 1 + len(self._weights)
        # The two backgrounds are linked too. Components are numbered by their first node, so background stays 0.
        ends = np.append(labels[0, touching], 0), np.append(self._last[touching], 0) + found + 1
        count, joined = connected_components(sparse.coo_matrix((np.ones(len(ends[0])), ends), (nodes, nodes)), False)
        return labels, joined[: found + 1], joined[found + 1 :], count


def _horizontal_edges(mask: Bools, first_row: int) -> tuple[Integers, Integers]:
    """Return the edges between each row of `mask` and the next, and the row and column of a pixel that each bounds."""
    above = mask[:-1]
    below = mask[1:]
    edges = []
    pixels = []
    framed = np.zeros((len(above), mask.shape[1] + 2), bool)
    for inside, outside, is_top in ((below, above, True), (above, below, False)):
        np.greater(inside, outside, out=framed[:, 1:-1])
        ends = np.flatnonzero(framed.ravel()[1:] != framed.ravel()[:-1]).astype(np.int32)
        rows, left = np.divmod(ends[::2], np.int32(framed.shape[1]))
        right = left + ends[1::2] - ends[::2]
        new_edges = np.column_stack([rows + first_row, *((left, right) if is_top else (right, left))])
        edges.append(new_edges)
        pixels.append([rows + is_top, left])
    return np.vstack(edges).astype(np.int32, copy=False), np.hstack(pixels)


def _successors(edges: Integers, owners: Integers) -> Integers:
    """Return the edge that follows each. Down a column, a patch's edge ends pair up into vertical edges.

    Where a patch touches itself at a corner, top edges go first, which keeps every ring simple.
    """
    rows, starts, stops = edges.T
    heights = 2 * (rows - rows.min()) + (stops < starts)
    columns = np.stack([starts, stops])
    keys = (owners.astype(np.int64) * (int(columns.max()) + 1) + columns) * (int(heights.max()) + 1) + heights
    pairs = np.argsort(keys.ravel(), kind="stable").reshape(-1, 2)
    successors = np.empty(len(edges), np.intp)
    successors[np.maximum(*pairs.T) - len(edges)] = np.minimum(*pairs.T)
    return successors


def _rings(successors: Integers) -> tuple[Integers, Integers]:
    """Return the edges ring by ring, each from its first edge on, and those first edges."""
    from scipy.sparse import csgraph, csr_matrix

    def graph(targets: Integers) -> Any:
        return csr_matrix((np.ones(count), targets, np.arange(count + 1)), (count, count))

    count = len(successors)
    rings = csgraph.connected_components(graph(successors), connection="strong")[1]
    firsts = np.sort(np.unique(rings, return_index=True)[1])
    # Linking the end of each ring to the start of the next makes one path, which scipy can traverse.
    onwards = np.arange(count)
    onwards[firsts] = np.roll(firsts, -1)
    return csgraph.breadth_first_order(graph(onwards[successors]), 0, return_predecessors=False), firsts


def _patches(edges: Integers, owners: Integers, weights: Floats) -> Patches:
    if not len(edges):
        return Patches(np.empty((0, 2), np.int32), np.empty(0, int), np.empty(0, int), np.empty(0))
    # A patch's top edge is on its outer ring.
    order = np.argsort(owners.astype(np.int64) << 32 | edges[:, 0], kind="stable")
    edges = edges.take(order, axis=0)
    owners = owners[order]
    path, firsts = _rings(_successors(edges, owners))
    bounds = np.append(np.flatnonzero(np.bincount(firsts, minlength=len(path))[path]), len(path))
    corners = edges.take(path, axis=0).take([1, 0, 2, 0], axis=1).reshape(-1, 2)
    points = corners.view(np.int64).ravel()  # moving pairs as one number is several times faster
    closed = np.insert(points, 2 * bounds[1:], points[2 * bounds[:-1]]).view(np.int32).reshape(-1, 2)
    patches, ring_counts = np.unique(owners[firsts], return_counts=True)
    return Patches(closed, 2 * np.diff(bounds) + 1, ring_counts, weights[patches])
