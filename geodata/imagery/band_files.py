"""Separate files, one for each band, as a source of calibrated bands."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace

from ...core.spectra.bands import REFLECTIVE, Sensor
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..products import downloads
from ..products.landsat import product_source
from ..rasters.header import read_header
from ..rasters.source import Source, Units
from .guessed_calibration import calibrate


def band_files_source(paths: Mapping[str, str], log: Log, sensor: Sensor, units: Units) -> Source:
    """Return the bands in `paths`, by role: calibrated by their MTL if they are one product's, else by their values."""
    if not paths.keys() & set(REFLECTIVE):
        raise BuiltupError(tr("No band from blue to SWIR2 is given; choose a file for each band that you have."))
    if len({os.path.realpath(path) for path in paths.values()}) < len(paths):
        raise BuiltupError(tr("One file is given for two bands; choose each band's own file."))
    headers = {role: read_header(path) for role, path in paths.items()}
    for header in headers.values():
        if sum(not band.is_alpha for band in header.bands) > 1:
            raise BuiltupError(
                tr("{name} has several bands; give one single-band file each, or map it as it is.", name=header.name)
            )
    download = downloads.find(next(iter(paths.values())))
    if download and _real(paths.values()) <= _real(download.paths()):
        return _of_product(product_source(download, log, sensor, units), paths)
    bands, imagery = calibrate({role: (header, 1) for role, header in headers.items()}, sensor, units, log)
    log.note(tr("Sensor: {sensor}.", sensor=imagery.sensor.label))
    files = tuple(file for header in headers.values() for file in header.files)
    return Source(next(iter(headers.values())).name, bands, imagery, files=files)


def _real(paths: Iterable[str]) -> set[str]:
    return {os.path.realpath(path) for path in paths}


def _of_product(source: Source, paths: Mapping[str, str]) -> Source:
    source.require(paths)
    for role, path in paths.items():
        if os.path.realpath(path) != os.path.realpath(source.bands[role].path):
            raise BuiltupError(
                tr(
                    "By its MTL, {given} is not the {role} band; choose {right}.",
                    given=os.path.basename(path),
                    role=role.upper(),
                    right=os.path.basename(source.bands[role].path),
                )
            )
    return replace(source, bands={role: source.bands[role] for role in paths}, absent={})
