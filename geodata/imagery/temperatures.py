"""Describes what holds a temperature as a source: a whole image, its thermal band alone, or a raster of LST."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...core.spectra.bands import Imagery
from ...core.spectra.calibration import Calibration
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..products import downloads
from ..rasters.band_dates import date_of_name
from ..rasters.clues import clues_in, words
from ..rasters.header import Header, read_header
from ..rasters.probe import probe
from ..rasters.roles import is_temperature, surface_temperature_among
from ..rasters.source import Band, Source
from ..results import provenance
from .guessed_calibration import thermal_band
from .of_product import with_quality
from .quality_bands import no_quality, quality_among, quality_of

_MOST_BANDS_BESIDE = 4  # a temperature with its quality, its emissivity and so on; an image has more
_INDEX_RANGE = 1.01
_KELVIN_X_100 = 25_000, 34_000


def temperature_source(path: str, number: int | None, as_image: Callable[[int | None], Source], log: Log) -> Source:
    """Return the temperature at `path`, with its other bands if it has any.

    `number` is the thermal band, if the user set it. `as_image` reads the path as an image with a given thermal band.
    """
    found = downloads.find(path)
    if not isinstance(found, str):
        return as_image(number)
    try:
        header = read_header(found)
    except BuiltupError:  # a file of several variables, which is opened as an image
        return as_image(number)
    names = [band.label.name for band in header.bands]
    surface = surface_temperature_among(names)
    number = number or surface
    named = number or next((place for place, name in enumerate(names, 1) if is_temperature(name)), None)
    has_reflectance = any(re.search(r"\b(nir|near|sr b|b 0?[45])\b", words(name)) for name in names)
    if len(header.data_bands) == 1 or (named and not has_reflectance and (surface or len(names) <= _MOST_BANDS_BESIDE)):
        return replace(_alone(header, named or 1, log), files=(*header.files, path))
    source = as_image(number)
    return (
        replace(source, imagery=replace(source.imagery, level="surface")) if surface and number == surface else source
    )


def _alone(header: Header, number: int, log: Log) -> Source:
    tags = header.band(number)
    kind = header.metadata.get("BUILTUP_KIND", "heat")
    values = probe(header.path, [number])[number]
    if kind != "heat" or not values.size or np.abs(values).max() <= _INDEX_RANGE:
        raise _no_temperature(header)
    names = f"{header.name} {tags.label.name}"
    clues = clues_in(header.name, tags.label.name)
    level = "surface" if surface_temperature_among([names]) else clues.level
    imagery = Imagery(clues.sensor, level=level)
    is_landsat = clues.scene or re.search(r"\bb(and)? (6|10)\b", words(names))
    if not is_landsat and tags.scale == 1 and _KELVIN_X_100[0] < np.median(values) < _KELVIN_X_100[1]:
        log.warn(
            tr(
                "The values are read as kelvin x 100; as Landsat's Level-2 counts they would be a hard frost. "
                "Check the units in this log."
            )
        )
        band = Band(header.path, number, Calibration(0.01, above=16_000, below=50_000), "K", stored_unit="K x 100")
    else:
        band = thermal_band("thermal", header, number, values, imagery, clues, log)
    if band.unit != "K":
        raise _no_temperature(header)
    if not (is_temperature(names) or tags.unit):
        log.warn(
            tr(
                "No name says that this is a temperature, so it is taken for one by its values alone. Check the "
                "units in this log."
            )
        )
    date = provenance.date_of(header) or date_of_name(names)
    source = Source(header.name, {"thermal": band}, imagery, date, files=header.files)
    beside = re.sub(r"(?i)(ST_)?B(10|6)(?=[^/\\]*$)", "QA_PIXEL", header.path)
    if clues.scene and beside != header.path and os.path.isfile(beside):
        return with_quality(source, quality_of(Band(beside), os.path.basename(beside), clues, log))
    quality_band = quality_among(header, [number], clues, log) if len(header.bands) > 1 else no_quality()
    return with_quality(source, quality_band)


def _no_temperature(header: Header) -> BuiltupError:
    return BuiltupError(
        tr(
            "{name} holds no temperature in known units; give kelvin or degrees Celsius, or a Landsat image with its "
            "thermal band.",
            name=header.name,
        )
    )
