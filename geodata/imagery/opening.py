"""Describes an image or a score as a source of bands."""

from __future__ import annotations

import os
from collections.abc import Mapping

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
from ..results import provenance
from .multiband import multiband_source
from .of_product import product_source

_HUGE = 9e18  # below the least 64-bit integer, which some tools write for no data


def image_source(found: Download | str, log: Log, sensor: Sensor, units: Units, chosen: Mapping[str, int]) -> Source:
    """Return the bands of a download, or of the multi-band raster at a path."""
    if isinstance(found, str):
        return multiband_source(found, log, sensor, units, chosen)
    if chosen:
        log.warn(tr("The band numbers that were set are ignored, as the product's files tell its bands."))
    return product_source(found.describe(sensor), found.files, log, sensor, units)


def score_source(path: PathLike, number: int) -> Source:
    """Return one band of any raster as a score."""
    header = read_header(os.fspath(path))
    tags = header.band(number)
    if tags.is_alpha and len(header.bands) != 4:
        raise BuiltupError(tr("Band {number} is an alpha band; choose the band with the score.", number=number))
    band = Band(header.path, number, Calibration(tags.scale, tags.offset, above=-_HUGE, below=_HUGE), fill=-9999)
    return Source(header.name, {SCORE: band}, date=provenance.date_of(header), files=header.files)
