import math

import numpy as np
import pytest
from builtup.core.growth import compactness
from builtup.core.growth.expansion import Kind, find_city, is_cut, kinds_of_growth
from builtup.core.spatial.discs import disc_counts, distances_to
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage
from scipy.spatial.distance import pdist

ROWS, COLUMNS = np.mgrid[:400, :400]
SIDES = (30, 30)
ALL = np.ones((400, 400), bool)


def disc(row, column, radius):
    return np.hypot(ROWS - row, COLUMNS - column) < radius


def city(builtup, **options):
    return find_city(builtup, ALL, SIDES, **options)


@given(st.integers(1, 30), st.integers(1, 30), st.sampled_from([(30, 30), (31, 17), (100, 250)]), st.integers(20, 600))
def test_circles_and_distances_are_scipys(rows, columns, sides, metres):
    mask = np.random.default_rng(rows).random((rows, columns)) < 0.4
    down, across = np.mgrid[-40:41, -40:41]
    circle = np.hypot(down * sides[0], across * sides[1]) <= metres * 1.002
    assert np.array_equal(disc_counts(mask, metres, sides), ndimage.correlate(mask * 1, circle * 1, mode="constant"))
    mask[0, 0] = True
    assert np.allclose(distances_to(mask, sides), ndimage.distance_transform_edt(~mask, sides))


def test_the_walking_circle_gives_the_answers_of_urban_footprinter():
    """The numbers are those of version 0.4.0, with a radius of 564 m and pixels of 47 m, away from the edges."""
    rows, columns = np.mgrid[:90, :90]
    town = (rows * 7 + columns**2) % 11 * 6 > np.hypot(rows - 45, columns - 40) * 1.7
    counts = disc_counts(town, 564, (47, 47))
    inner = np.s_[12:-12, 12:-12]
    assert counts[45, 12:-12:6].tolist() == [94, 165, 226, 284, 318, 332, 305, 248, 187, 116, 63]
    assert counts[inner].sum() == 572_789 and (town & (counts >= 441 / 4))[inner].sum() == 1116


def test_a_round_town_has_a_fringe_of_100_metres_and_is_compact():
    found = city(disc(200, 200, 100))
    assert found.extent.sum() == pytest.approx(math.pi * (100 + 100 / 30) ** 2, rel=0.01)
    assert compactness.proximity(found.extent, SIDES) == pytest.approx(1, abs=0.002)
    assert compactness.cohesion(found.extent, SIDES) == pytest.approx(1, abs=0.005)
    # Along a straight edge, the open parts of the circles add up to a strip of 2r / (3 pi).
    assert found.openness == pytest.approx(2 / 100 * 2 * (564 / 30) / (3 * math.pi), rel=0.02)
    assert not is_cut(found.extent, ALL) and is_cut(found.extent, COLUMNS < 290)


@pytest.mark.parametrize(("radius", "is_captured"), [(28, True), (32, False)])
def test_a_park_is_captured_if_under_200_hectares_lie_beyond_its_fringe(radius, is_captured):
    assert city(disc(200, 200, 100) & ~disc(200, 200, radius)).extent[200, 200] == is_captured


@pytest.mark.parametrize(("gap", "is_linked"), [(18, True), (25, False)])
def test_a_satellite_belongs_to_the_city_if_their_buffers_meet(gap, is_linked):
    """Two fringes of 3.3 pixels, and buffers of 0.118 times the radii with them, add up to 21.6 pixels."""
    assert city(disc(200, 150, 100) | disc(200, 270 + gap, 20)).extent[200, 270 + gap] == is_linked


def test_scattered_houses_are_no_town_and_a_centre_chooses_the_city():
    assert not city((ROWS % 3 == 0) & (COLUMNS % 3 == 0)).main
    towns = disc(100, 100, 60) | disc(320, 320, 30)
    assert city(towns).extent[[100, 320], [100, 320]].tolist() == [True, False]
    assert city(towns, centre=(380, 380)).extent[[100, 320], [100, 320]].tolist() == [False, True]


def test_each_kind_of_growth():
    early = disc(200, 170, 80) & ~disc(200, 170, 15) | disc(200, 68, 4)
    late = disc(200, 170, 110) | disc(200, 312, 18) | disc(370, 30, 15)
    kinds = kinds_of_growth(early, city(early).extent, city(late))
    places = {
        Kind.BUILT_BEFORE: (200, 130),
        Kind.INFILL: (200, 170),
        Kind.EXTENSION: (100, 170),
        Kind.LEAPFROG: (200, 312),
        Kind.INCLUSION: (200, 68),
        Kind.OUTSIDE: (370, 30),
        Kind.OPEN: (10, 390),
    }
    assert {kind: kinds[place] for kind, place in places.items()} == {kind: kind for kind in Kind}


def test_compactness_of_a_long_town_against_all_pairs():
    strip = (ROWS < 10) & (COLUMNS < 250)
    sides = (30, 20)
    points = np.argwhere(strip) * sides
    radius = math.sqrt(2500 * 600 / math.pi)
    to_centre = np.linalg.norm(points - points.mean(axis=0), axis=1).mean()
    assert compactness.proximity(strip, sides) == pytest.approx(2 * radius / 3 / to_centre, rel=1e-4)
    assert compactness.cohesion(strip, sides) == pytest.approx(0.9054 * radius / pdist(points).mean(), rel=0.003)


def test_sectors_run_clockwise_from_north():
    rings = compactness.Rings((200, 200), SIDES, 1000, 5)
    counts = rings.counts(disc(150, 200, 5) | disc(200, 280, 8), ALL, 2)[..., 1]
    assert np.argwhere(counts).tolist() == [[1, 0], [2, 4]]
    assert compactness.entropy(np.array([0.5, 0.25, 0.25, 0])) == pytest.approx(0.75)
