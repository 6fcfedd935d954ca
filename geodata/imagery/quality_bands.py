"""Detects the coding of a quality band from its name and its values, which a tool may have scaled or averaged."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ...core.spectra import quality
from ...core.spectra.calibration import Calibration
from ...core.spectra.quality import Coding
from ...core.support.arrays import Floats, Integers
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.clues import Clues, words
from ..rasters.header import Header
from ..rasters.probe import probe
from ..rasters.source import Band

Quality = tuple[Band, Coding]
# The identity, and then the inverse of each scaling that users apply to all bands at once.
_UNSCALINGS = (
    Calibration(),
    Calibration(1e4),
    Calibration(1 / 2.75e-5, 0.2 / 2.75e-5),
    Calibration(1e4, 1000),
    Calibration(1 / 2e-5, 0.1 / 2e-5),
)
_MAX_INVALID_SHARE = 0.005


def no_quality() -> str:
    """Return the warning that an image has no quality band."""
    return tr("The image has no quality band, so clouds are not masked; look for them in the image.")


def quality_of(band: Band, name: str, clues: Clues, log: Log) -> Quality | str:
    """Return a quality band with its detected coding, or a warning if its values fit no known coding."""
    values = probe(band.path, [band.number], keep_zeros=True, strict=band.of_product)[band.number]
    named = quality.codings_named(words(name))
    named = [Coding.HLS] if clues.is_hls and Coding.HLS in named else named
    for unscaling in _UNSCALINGS if values.size else ():
        codes = _codes(values, unscaling)
        for coding in named or quality.by_preference():
            if codes is not None and _fits(codes, coding, is_named=bool(named), is_hls=clues.is_hls):
                details = {"name": name, "coding": coding.value}
                if not named:
                    log.warn(tr("By its values, {name} is taken for {coding}; check the masked clouds.", **details))
                elif unscaling.gain != 1:
                    log.note(tr("Quality: {name}, {coding}, restored from its scaled values.", **details))
                else:
                    log.note(tr("Quality: {name}, {coding}.", **details))
                return Band(band.path, band.number, unscaling, of_product=band.of_product), coding
    return tr(
        "The values of '{band}' are not known quality codes, perhaps because they were averaged or resampled, "
        "so clouds are not masked; look for them in the image.",
        band=name,
    )


def quality_among(header: Header, in_use: Collection[int], clues: Clues, log: Log) -> Quality | str:
    """Return the best band that is named as a quality band, or an unnamed last one that holds Fmask's classes."""
    names = {number: band.label.name for number, band in enumerate(header.bands, 1) if number not in in_use}
    ranks = {
        number: quality.by_preference().index(codings[0])
        for number, name in names.items()
        if (codings := quality.codings_named(words(name)))
    }
    if ranks:
        best = min(ranks, key=ranks.__getitem__)
        return quality_of(Band(header.path, best), names[best], clues, log)
    for name in names.values():
        if re.search(r"\b(qa|quality|clouds?|mask)\b", words(name)):
            return tr(
                "The codes of the band '{band}' are not known, so clouds are not masked; "
                "if it is QA_PIXEL, pixel_qa, Fmask or SCL, name it so.",
                band=name,
            )
    last = len(header.bands)
    if last in names and re.fullmatch(r"((band|layer) \d+)?", words(names[last])) and not header.bands[-1].is_alpha:
        codes = _codes(probe(header.path, [last], keep_zeros=True)[last], Calibration())
        if codes is not None and quality.occurs(codes, Coding.FMASK).all() and np.isin(codes, (2, 4)).any():
            log.warn(
                tr(
                    "Band {number} holds only the values of Fmask, and is taken for a cloud mask; "
                    "turn off MASK_CLOUDS if it is not one.",
                    number=last,
                )
            )
            return Band(header.path, last), Coding.FMASK
    return no_quality()


def _codes(values: Floats, unscaling: Calibration) -> Integers | None:
    """Return the whole numbers that the values stand for, or None if too many of them are not codes."""
    restored = values[values != 0] * unscaling.gain + unscaling.offset
    whole = np.round(restored)
    is_code = (np.abs(restored - whole) <= (0.02 if unscaling.gain != 1 else 0)) & (whole >= 0) & (whole < 2**16)
    if np.count_nonzero(~is_code) > _MAX_INVALID_SHARE * values.size:
        return None
    return np.append(whole[is_code], values[values == 0]).astype(np.int64)


def _fits(codes: Integers, coding: Coding, is_named: bool, is_hls: bool) -> bool:
    if not codes.size or (~quality.occurs(codes, coding)).mean() > _MAX_INVALID_SHARE:
        return False
    data = codes[~quality.is_fill(codes, coding)]
    if coding is Coding.HLS and not is_hls:  # other programs called Fmask write a few classes, of which 1 is clear
        return bool((data > 11).any() and (is_named or (data >= 64).mean() > 0.9))
    if is_named:
        return True
    # Small numbers fit many codings, and a plain mask of 0 and 1 does not say which is cloud.
    least = {Coding.COLLECTION2: 5000, Coding.PIXEL_QA: 66, Coding.FMASK: 2, Coding.SCENE_CLASSES: 4}.get(coding, 600)
    if coding is Coding.FMASK:
        has_mask_values = (data == 0).any() and (data >= least).any() and (data == 4).mean() < 0.7
        return bool(has_mask_values)
    return bool((data >= least).any() and (data[data > 0] >= least).mean() > 0.5)
