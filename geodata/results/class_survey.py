"""Looks at a raster of classes before it is used: which classes it has, and which of them mean no data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.cancelling import checkpoint
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.gdal_calls import class_names_of
from ..rasters.grid import Window
from ..rasters.header import Header
from ..rasters.probe import spread_blocks
from .land_cover_products import product_by_codes, product_named, unseen_by_name
from .tagged_zeros import is_share_or_years

_READ_WHOLE = 4_000_000  # pixels
_SPOTS = 4
_LISTED = 12
_MOSTLY_ON_THE_RIM = 0.75
_MOST_BUILTUP_CODES = 8
_FEWEST_BLENDS = 4
_THIN = 0.1  # of a class's pixels are like their neighbours
_SOLID = 0.3


@dataclass
class ClassSurvey:
    """The pixels of each class: in all, inside patches of their class, and on the raster's rim.

    A large raster is seen only in some places, and `is_whole` is then false.
    """

    is_whole: bool
    pixels: Counter[float] = field(default_factory=Counter)
    solid: Counter[float] = field(default_factory=Counter)
    rim: Counter[float] = field(default_factory=Counter)

    @classmethod
    def of(cls, read: Callable[[Window], tuple[np.ndarray, Bools]], whole: Window) -> ClassSurvey:
        """Count the classes. `read` returns the values of a window, and where they are data."""
        survey = cls(whole.size <= _READ_WHOLE)
        for window in whole.split(512, 2048) if survey.is_whole else spread_blocks(whole, _SPOTS):
            checkpoint()
            values, known = read(window)
            corner = values[:-1, :-1]
            is_solid = known[:-1, :-1] & (corner == values[1:, :-1]) & (corner == values[:-1, 1:])
            on_rim = np.zeros(window.shape, bool)
            on_rim[0] |= window.top == whole.top
            on_rim[-1] |= window.bottom == whole.bottom
            on_rim[:, 0] |= window.left == whole.left
            on_rim[:, -1] |= window.right == whole.right
            survey.pixels.update(_counts(values[known]))
            survey.solid.update(_counts(corner[is_solid]))
            survey.rim.update(_counts(values[known & on_rim]))
        return survey

    def unseen(self, header: Header, band: int, builtup: Collection[float], log: Log) -> set[float]:
        """Return the classes that mean cloud or fill. Warn of a 0 that may be fill, and is kept as land."""
        classes = set(self.pixels)
        if classes <= {0, *builtup} or is_share_or_years(np.array(sorted(classes - {0}))):
            return set()
        names = class_names_of(header.path) if band == 1 else {}
        product = product_named(header, band)
        if product and (not product.names or classes <= {0, *product.names}):
            return (unseen_by_name(names) | set(product.unseen)) - set(builtup)
        if 0 in classes - set(builtup) - names.keys():
            is_outside = self.rim[0] >= _MOSTLY_ON_THE_RIM * sum(self.rim.values())
            if is_outside or product_by_codes(classes):
                warn_of_zeros(header.name, log)
        return unseen_by_name(names) - set(builtup)

    def warn_of_blends(self, name: str, builtup: Collection[float], log: Log) -> None:
        """Warn if the codes were averaged: many values then occur only along the edges of the true classes."""
        if not 0 < len(builtup) <= _MOST_BUILTUP_CODES:
            return
        thin = {code for code, count in self.pixels.items() if self.solid[code] < _THIN * count}
        blends = {code for code in thin if code % 1 or code + 1 in thin or code - 1 in thin}
        has_patches = any(self.solid[code] > _SOLID * self.pixels[code] for code in builtup)
        if has_patches and len(blends) >= _FEWEST_BLENDS:
            log.warn(
                tr(
                    "{name} has values between its classes, so it was resampled by averaging, and built-up land has "
                    "lost its edges. Resample the original by nearest neighbour, or give it as it is.",
                    name=name,
                )
            )

    def in_words(self, builtup: Collection[float], unseen: Collection[float]) -> str:
        """Return the classes in one line, such as "classes 10, 40, 50; 50 is built-up, on 21%; 0 is no data"."""
        land = {code: count for code, count in self.pixels.items() if code not in unseen}
        words = [tr("classes {codes}", codes=listed(land))]
        built = sum(count for code, count in land.items() if code in builtup)
        if builtup and land and self.is_whole:
            share = built / sum(land.values())
            words.append(tr("{codes} is built-up, on {share:.0%}", codes=listed(builtup), share=share))
        elif builtup:
            words.append(tr("{codes} is built-up", codes=listed(builtup)))
        if unseen:
            words.append(tr("{codes} is no data", codes=listed(unseen)))
        return "; ".join(words)


def warn_of_zeros(name: str, log: Log) -> None:
    """Warn that a class 0 without a tag counts as open land, although it may be no data."""
    log.warn(
        tr(
            "The class 0 of {name} is read as open land, but looks like fill beyond a border or under cloud. If it "
            "is, set the file's no-data value to 0.",
            name=name,
        )
    )


def listed(codes: Iterable[float]) -> str:
    """Return codes in their order, with the middle left out if there are many."""
    texts = [f"{code:g}" for code in sorted(codes)]
    return ", ".join(texts if len(texts) <= _LISTED else [*texts[:3], "...", texts[-1]]) or "-"


def _counts(values: np.ndarray) -> dict[float, int]:
    if values.dtype == np.uint8:
        counts = np.bincount(values)
        return {float(code): int(counts[code]) for code in np.flatnonzero(counts)}
    codes, counts = np.unique(values, return_counts=True)
    return dict(zip(codes.astype(float).tolist(), counts.tolist()))
