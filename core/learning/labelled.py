"""What a classifier learns from."""

from __future__ import annotations

from typing import NamedTuple

from ..support.arrays import Bands, Bools, Integers


class Labelled(NamedTuple):
    """The pixels under the user's samples. `classes` indexes `names`."""

    pixels: Bands
    is_builtup: Bools
    classes: Integers
    names: tuple[str, ...]
