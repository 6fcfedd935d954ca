"""Separate files that the user has chosen, one for each band, as a source of calibrated bands."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace

from ...core.spectra.bands import REFLECTIVE, Sensor
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..products import downloads
from ..products.product import Download, Product
from ..rasters.clues import clues_in, sensor_in
from ..rasters.header import read_header
from ..rasters.source import Band, Source, Units
from .guessed_calibration import calibrate
from .of_product import product_source, with_quality
from .quality_bands import no_quality, quality_of


def band_files_source(given: Mapping[str, str], log: Log, sensor: Sensor, units: Units) -> Source:
    """Return a source from one file for each band; `given` holds their paths by role.

    Files of one product are calibrated as its metadata says. For other files, the units are detected from the values.
    """
    paths = {role: path for role, path in given.items() if role != "quality"}
    if not paths.keys() & set(REFLECTIVE):
        raise BuiltupError(tr("No band from blue to SWIR2 is given; choose a file for each band that you have."))
    if len({os.path.realpath(path) for path in given.values()}) < len(given):
        raise BuiltupError(tr("One file is given for two bands; choose each band's own file."))
    headers = {role: read_header(path) for role, path in given.items()}
    for header in headers.values():
        if sum(not band.is_alpha for band in header.bands) > 1:
            raise BuiltupError(
                tr("{name} has several bands; give one single-band file each, or map it as it is.", name=header.name)
            )
    first = headers[next(iter(paths))]
    files = tuple(file for header in headers.values() for file in header.files)
    download = downloads.find(first.path)
    clues = clues_in(*(headers[role].name for role in paths))
    product = None if isinstance(download, str) else _product_of(download, paths, sensor)
    quality = given.get("quality") or (product.quality if product else "")
    if product and product.calibrations and not isinstance(download, str):
        chosen = replace(product, bands=paths, absent={}, quality="" if "quality" in given else quality)
        source = product_source(chosen, (*files, *download.files), log, sensor, units)
        if "quality" not in given:
            return source
    else:
        sensor = sensor or clues.sensor or sensor_in(first.name)
        bands, imagery = calibrate({role: (headers[role], 1) for role in paths}, sensor, units, clues, log)
        log.note(tr("Sensor: {sensor}.", sensor=imagery.sensor.label))
        source = Source(first.name, bands, imagery, clues.date, files=(*files, *filter(None, [quality])))
    if not quality:
        return with_quality(source, no_quality())
    header = read_header(quality)
    quality_band = quality_of(Band(quality), f"{header.name} {header.bands[0].label.name}".strip(), clues, log)
    return with_quality(source, quality_band)


def _product_of(download: Download, paths: Mapping[str, str], sensor: Sensor) -> Product | None:
    """Return the product if all the files belong to it. A file that is given for the wrong role is refused."""
    if not {os.path.realpath(path) for path in paths.values()} <= set(map(os.path.realpath, download.files)):
        return None
    try:
        product = download.describe(sensor)
    except BuiltupError:
        if download.has_metadata:
            raise
        return None
    for role, path in paths.items():
        right = product.bands.get(role)
        is_narrow_nir = role == "nir" and product.clues.sensor is Sensor.SENTINEL2 and "B8A" in path.upper()
        is_other = right and os.path.realpath(path) != os.path.realpath(right) and not is_narrow_nir
        if right and is_other and role in REFLECTIVE and (product.clues.scene or download.has_metadata):
            raise BuiltupError(
                tr(
                    "In its product, {given} is not the {role} band; choose {right}.",
                    given=os.path.basename(path),
                    role=role.upper(),
                    right=os.path.basename(right),
                )
            )
    return product
