from collections import namedtuple
from itertools import islice

import numpy as np
from builtup.core.spatial.outlines import Tracer
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage

Patch = namedtuple("Patch", "rings weight")


def trace(mask, strip, most_corners=10**6):
    tracer = Tracer(mask.shape[1], most_corners)
    strips = [mask[top : top + strip] for top in range(0, len(mask), strip)]
    found = []
    for patches in [*(tracer.add(part, np.ones(part.shape)) for part in strips), tracer.finish()]:
        rings = iter(np.split(patches.corners, np.cumsum(patches.corner_counts)))
        found += [Patch(list(islice(rings, count)), weight) for count, weight in zip(*patches[2:])]
    return found


def area(ring):
    x, y = ring.T
    return (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() / 2


def test_a_hole_that_touches_the_outside_at_a_corner_is_a_ring_of_its_own():
    (patch,) = trace(np.array([[1, 1, 1], [1, 0, 1], [1, 1, 0]], bool), 2)
    assert [area(ring) for ring in patch.rings] == [8, -1]
    assert patch.weight == 7


@given(st.integers(0, 999), st.floats(0, 1), st.integers(1, 30))
def test_patches_are_scipys_with_simple_rings(seed, density, strip):
    mask = np.random.default_rng(seed).random((23, 31)) < density
    patches = trace(mask, strip)
    sizes = np.bincount(ndimage.label(mask)[0].ravel())[1:]
    assert sorted(patch.weight for patch in patches) == sorted(sizes)
    for patch in patches:
        assert sum(map(area, patch.rings)) == patch.weight
        assert [area(ring) > 0 for ring in patch.rings] == [True] + [False] * (len(patch.rings) - 1)
        assert all(len(np.unique(ring, axis=0)) == len(ring) - 1 for ring in patch.rings)


def test_a_huge_patch_is_cut_into_whole_parts():
    mask = np.random.default_rng(0).random((60, 40)) < 0.85
    whole = trace(mask, 10)
    parts = trace(mask, 10, most_corners=300)
    assert len(parts) >= len(whole) + 2
    assert sum(patch.weight for patch in parts) == mask.sum()
    assert all(sum(map(area, patch.rings)) == patch.weight for patch in parts)
