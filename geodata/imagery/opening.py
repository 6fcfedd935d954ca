"""Describes an image or a score as a source of bands."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace

from ...core.methods.given_score import SCORE
from ...core.spectra.bands import Sensor
from ...core.spectra.calibration import Calibration
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..files.outputs import PathLike
from ..products.product import Download
from ..rasters.header import read_header
from ..rasters.source import Band, Source, Units
from ..results import provenance, tagged_zeros
from ..results.maps import first_band_doubt
from .dates_in_file import one_date
from .multiband import multiband_source
from .of_product import product_source

_SMALL_SHARE = 0.1
_HUGE = 9e18  # below the least 64-bit integer, which some tools write for no data


def image_source(found: Download | str, log: Log, sensor: Sensor, units: Units, chosen: Mapping[str, int]) -> Source:
    """Return the bands of a download, or of the multi-band raster at a path."""
    if isinstance(found, str):
        path, chosen = one_date(found, chosen, log)
        source = multiband_source(path, log, sensor, units, chosen)
        return source if path == found else replace(source, files=(found, *source.files))
    if chosen:
        log.warn(
            tr(
                "The band numbers that were set are ignored, as the product's files identify its bands. Clear "
                "those settings."
            )
        )
    return product_source(found.describe(sensor), found.files, log, sensor, units)


def score_source(path: PathLike, number: int) -> Source:
    """Return one band of any raster as a score."""
    header = read_header(os.fspath(path))
    tags = header.band(number)
    if tags.is_alpha and len(header.bands) != 4:
        raise BuiltupError(tr("Band {number} is an alpha band; choose the band with the score.", number=number))
    band = Band(header.path, number, Calibration(tags.scale, tags.offset, above=-_HUGE, below=_HUGE), fill=-9999)
    return Source(header.name, {SCORE: band}, date=provenance.date_of(header), files=header.files)


def builtup_score_source(path: PathLike, number: int, log: Log) -> Source:
    """Return a band to threshold. In a ready-made raster of years or of a built share, 0 is open land."""
    source = score_source(path, number)
    header = read_header(os.fspath(path))
    if number == 1 and len(header.data_bands) > 1:
        (log.note if provenance.is_result(header) else log.warn)(first_band_doubt(header, "BAND"))
    values = tagged_zeros.values_beside_tagged_zero(header, number)
    if not values.size or values.min() < 0:
        return source
    # A built-up share has values near 0, and the counts of an image do not.
    if values.size <= 2 or values.min() <= _SMALL_SHARE * values.max() or tagged_zeros.are_years(values):
        tagged_zeros.warn_of_open_zeros(header.name, log)
        return replace(source, bands={SCORE: replace(source.bands[SCORE], ignores_tag=True)})
    tagged_zeros.warn_of_hidden_zeros(header.name, log)
    return source
