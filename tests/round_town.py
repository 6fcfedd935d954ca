"""A round town of two years, with its temperatures, land cover and people, whose figures are known by hand."""

import numpy as np
from files import PIXEL_HA, UTM, write

ROWS, COLUMNS = np.indices((160, 160))
FAR = np.hypot(ROWS - 79.5, COLUMNS - 79.5)
OLD = FAR < 30
BUILT = FAR < 45
BUILT_M2 = BUILT.sum() * PIXEL_HA * 10_000
NEW_HA = (BUILT & ~OLD).sum() * PIXEL_HA
CELLS = ((499000, 100, 0, 4001000, 0, -100), UTM[1])  # 70 x 70 of them; 48 x 48 lie on the maps


def two_maps(folder, first=1985, last=2015):
    return [write(folder / f"built_{year}.tif", each.astype("u1")) for year, each in ((first, OLD), (last, BUILT))]


def cover(built, town=50, crops=40, trees=10):
    return np.where(built, town, np.where(COLUMNS % 40 < 25, crops, trees)).astype("u1")


def celsius(fields=22):
    """The town is 4 K above its fields."""
    return (fields + 4 * BUILT + np.random.default_rng(0).normal(0, 0.5, BUILT.shape)).astype("f4")


def as_read(log, name):
    return " | ".join(words for own, words in log.inputs if name in own)
