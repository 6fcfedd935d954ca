"""The labelled pixels that a classifier learns from."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..support.arrays import Bands, Bools, Integers


class Labelled(NamedTuple):
    """The pixels under the user's samples. `classes` indexes `names`."""

    pixels: Bands
    is_builtup: Bools
    classes: Integers
    names: tuple[str, ...]


def names_bare_land(name: str) -> bool:
    """Return whether a class is bare land by its name, in English, Spanish or Chinese.

    >>> names_bare_land("Bare_soil"), names_bare_land("Sandy Springs")
    (True, False)
    """
    return bool(
        re.search(r"(?<![a-z])(bare(land|soil)?|barren|soil|sand|desert|desnud[oa])(?![a-z])|\u88f8", name.lower())
    )
