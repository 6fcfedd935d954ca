"""Quality bands: which pixels are fill, cloud or water. One table holds every archive's codes."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from enum import Enum, IntEnum
from functools import cache
from typing import Callable, NamedTuple

import numpy as np

from ..support.arrays import Bools, Integers


class Flag(IntEnum):
    """The conditions in a quality band for which a pixel can be masked."""

    CLOUD = 0
    DILATED_CLOUD = 1
    CIRRUS = 2
    SHADOW = 3
    SNOW = 4


DEFAULT_FLAGS = (Flag.CLOUD, Flag.DILATED_CLOUD, Flag.CIRRUS, Flag.SHADOW)


class Coding(Enum):
    """The formats of quality band that can be read."""

    COLLECTION2 = "Collection 2 QA_PIXEL"
    COLLECTION1 = "Collection 1 BQA"
    PRE_COLLECTION = "pre-collection BQA"
    FMASK = "Fmask"
    SCENE_CLASSES = "Sentinel-2 SCL"
    QA60 = "Sentinel-2 QA60"
    PIXEL_QA = "Collection 1 pixel_qa"
    HLS = "HLS Fmask"


Test = Callable[[Integers], Bools]


def _bits(bits: int) -> Test:
    """Return a test that all of `bits` are set, which for a two-bit field means high confidence."""
    return lambda codes: codes & bits == bits


def _among(*values: int) -> Test:
    return lambda codes: np.isin(codes, values)


class _Codes(NamedTuple):
    """Describes one format of quality band.

    `name` is a pattern for the band's name, with spaces between letters and digits. `occurs` tests whether the archive
    can write a code.
    """

    name: str
    fill: Test
    water: Test
    flags: tuple[Test, Test, Test, Test, Test]  # in the order of `Flag`
    occurs: Test


def _agrees(codes: Integers, confidences: Mapping[int, int]) -> Bools:
    """Return where each flag's bit is set exactly when its two-bit confidence is high.

    `confidences` maps the bit of a flag to the lower bit of its confidence.
    """
    return np.logical_and.reduce([(codes >> bit & 1) == (codes >> at & 3 == 3) for bit, at in confidences.items()])


def _in_collection2(codes: Integers) -> Bools:
    is_rated = (codes >> 8 & 3 > 0) & (codes >> 10 & 1 == 1) & (codes >> 12 & 1 == 1) & (codes & 1 == 0)
    return (codes < 256) | is_rated & _agrees(codes, {3: 8, 4: 10, 5: 12, 2: 14})


def _in_collection1(codes: Integers) -> Bools:
    return (codes < 3) | (codes < 2**13) & (codes & 1 == 0) & (codes >> 5 & 3 > 0) & _agrees(codes, {4: 5})


def _in_pixel_qa(codes: Integers) -> Bools:
    return (codes < 2) | (codes < 2**11) & (codes & 1 == 0) & (codes & 62 > 0) & ((codes & 6 == 0) | (codes & 56 == 0))


_NEVER = _among()
_TABLE = {
    Coding.COLLECTION2: _Codes(
        "qa pixel", _bits(1), _bits(128), (_bits(8), _bits(2), _bits(4), _bits(16), _bits(32)), _in_collection2
    ),
    Coding.PIXEL_QA: _Codes(
        "pixel ?qa", _bits(1), _bits(4), (_bits(32), _NEVER, _bits(3 << 8), _bits(8), _bits(16)), _in_pixel_qa
    ),
    Coding.COLLECTION1: _Codes(
        "bqa", _bits(1), _NEVER, (_bits(16), _NEVER, _bits(3 << 11), _bits(3 << 7), _bits(3 << 9)), _in_collection1
    ),
    Coding.PRE_COLLECTION: _Codes(
        "bqa",
        _bits(1),
        _NEVER,
        (_bits(3 << 14), _NEVER, _bits(3 << 12), _NEVER, _bits(3 << 10)),
        lambda codes: (codes < 3) | (codes >= 2**14) & (codes & 0x3C9 == 0),
    ),
    Coding.FMASK: _Codes(
        "c?fmask", _among(255), _among(1), (_among(4), _NEVER, _NEVER, _among(2), _among(3)), _among(0, 1, 2, 3, 4, 255)
    ),
    Coding.SCENE_CLASSES: _Codes(
        "scl", _among(0), _among(6), (_among(8, 9), _NEVER, _among(10), _among(3), _among(11)), lambda codes: codes < 12
    ),
    Coding.HLS: _Codes(
        "fmask", _among(255), _bits(32), (_bits(2), _bits(4), _bits(1), _bits(8), _bits(16)), lambda codes: codes < 256
    ),
    Coding.QA60: _Codes(
        "qa 60", _NEVER, _NEVER, (_bits(1 << 10), _NEVER, _bits(1 << 11), _NEVER, _NEVER), _among(0, 1024, 2048, 3072)
    ),
}
FILL = 1  # this and the next two are the bits of `meanings`
FLAGGED = 2
WATER = 4
_ALL_CODES = np.arange(2**16)


def codings_named(words: str) -> list[Coding]:
    """Return the codings that a band with this name may have, the best first.

    `words` is the name in lower case, with spaces between words.
    """
    return [coding for coding, codes in _TABLE.items() if re.search(rf"\b{codes.name}\b", words)]


def by_preference() -> list[Coding]:
    """Return all codings, the most preferred first."""
    return list(_TABLE)


def occurs(quality: Integers, coding: Coding) -> Bools:
    """Return which values, from 0 to 65,535, are codes that the archive really writes and not averages of codes."""
    return _TABLE[coding].occurs(quality)


@cache
def meanings(coding: Coding, flags: tuple[Flag, ...], only_sure: bool = False) -> Integers:
    """Return a lookup table from each uint16 code to its bits `FILL`, `FLAGGED` and `WATER`.

    With `only_sure`, a code that never `occurs` counts as clear.
    """
    codes = _TABLE[coding]
    flagged = np.logical_or.reduce([_NEVER(_ALL_CODES), *(codes.flags[flag](_ALL_CODES) for flag in flags)])
    table = np.where(codes.fill(_ALL_CODES), FILL, FLAGGED * flagged + WATER * codes.water(_ALL_CODES))
    return (table * codes.occurs(_ALL_CODES) if only_sure else table).astype(np.uint8)


def is_all_clear(quality: Integers, coding: Coding, flags: Collection[Flag], nor_water: bool = False) -> bool:
    """Return True if one quick pass shows that no pixel is fill or flagged, or with `nor_water`, water.

    False means only that the quick pass could not show it.
    """
    if coding in (Coding.FMASK, Coding.SCENE_CLASSES):
        return False
    meant = meanings(coding, tuple(flags))[np.bitwise_or.reduce(quality, axis=None)]
    return bool(meant == 0 or (meant == WATER and not nor_water))


def is_fill(quality: Integers, coding: Coding) -> Bools:
    """Return where the quality band marks a pixel as fill, which is no data."""
    return _TABLE[coding].fill(quality)


def is_flagged(quality: Integers, coding: Coding, flags: Collection[Flag]) -> Bools:
    """Return where the uint16 `quality` has any of `flags`."""
    return meanings(coding, tuple(flags))[quality] & FLAGGED > 0
