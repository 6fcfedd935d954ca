"""Quality bands: which pixels are fill, and which are cloud."""

from __future__ import annotations

from collections.abc import Collection
from enum import Enum, IntEnum
from functools import cache

import numpy as np

from ..support.arrays import Bools, Integers


class Flag(IntEnum):
    CLOUD = 0
    DILATED_CLOUD = 1
    CIRRUS = 2
    SHADOW = 3
    SNOW = 4


DEFAULT_FLAGS = (Flag.CLOUD, Flag.DILATED_CLOUD, Flag.CIRRUS, Flag.SHADOW)


class Coding(Enum):
    COLLECTION2 = "Collection 2 QA_PIXEL"
    COLLECTION1 = "Collection 1 BQA"
    PRE_COLLECTION = "pre-collection BQA"
    FMASK = "Fmask"
    SCENE_CLASSES = "Sentinel-2 SCL"
    QA60 = "Sentinel-2 QA60"


_FILL_BIT = 1
# A flag is raised when all of its bits are set, which for a two-bit field means high confidence.
_BITS = {
    Coding.COLLECTION2: {Flag.CLOUD: 8, Flag.DILATED_CLOUD: 2, Flag.CIRRUS: 4, Flag.SHADOW: 16, Flag.SNOW: 32},
    Coding.COLLECTION1: {Flag.CLOUD: 16, Flag.CIRRUS: 3 << 11, Flag.SHADOW: 3 << 7, Flag.SNOW: 3 << 9},
    Coding.PRE_COLLECTION: {Flag.CLOUD: 3 << 14, Flag.CIRRUS: 3 << 12, Flag.SNOW: 3 << 10},
    Coding.QA60: {Flag.CLOUD: 1 << 10, Flag.CIRRUS: 1 << 11},
}
_CLASSES: dict[Coding, dict[Flag, tuple[int, ...]]] = {
    Coding.FMASK: {Flag.CLOUD: (4,), Flag.SHADOW: (2,), Flag.SNOW: (3,)},
    Coding.SCENE_CLASSES: {Flag.CLOUD: (8, 9), Flag.CIRRUS: (10,), Flag.SHADOW: (3,), Flag.SNOW: (11,)},
}


def is_all_clear(quality: Integers, coding: Coding, flags: Collection[Flag]) -> bool:
    """Return True if one quick pass shows that no pixel is fill or flagged; False says nothing."""
    if coding in _CLASSES:
        return False
    raised = int(np.bitwise_or.reduce(quality, axis=None))
    return not any(raised & bits == bits for bits in (_FILL_BIT, *_patterns(coding, tuple(flags))))


def is_fill(quality: Integers, coding: Coding) -> Bools:
    if coding in _CLASSES:
        return quality == (255 if coding is Coding.FMASK else 0)
    return np.zeros(quality.shape, bool) if coding is Coding.QA60 else (quality & _FILL_BIT).astype(bool)


def is_flagged(quality: Integers, coding: Coding, flags: Collection[Flag]) -> Bools:
    """Return where the uint16 `quality` raises any of `flags`."""
    if coding in _CLASSES:
        return _class_table(coding, tuple(flags))[quality]
    patterns = _patterns(coding, tuple(flags))
    single_bits = [bits for bits in patterns if bits & (bits - 1) == 0]
    flagged = (quality & sum(single_bits)) != 0
    for bits in set(patterns) - set(single_bits):
        flagged |= (quality & bits) == bits
    return flagged


@cache
def _patterns(coding: Coding, flags: tuple[Flag, ...]) -> list[int]:
    return [bits for flag, bits in _BITS[coding].items() if flag in flags]


@cache
def _class_table(coding: Coding, flags: tuple[Flag, ...]) -> Bools:
    table = np.zeros(65536, bool)
    table[[value for flag in flags for value in _CLASSES[coding].get(flag, ())]] = True
    return table
