"""Turns a product into a source of calibrated bands, after checking that its values agree with its metadata."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...core.spectra.bands import REFLECTIVE, THERMAL, Imagery, Sensor
from ...core.spectra.quality import Coding
from ...core.support.arrays import Floats
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..products.product import Product
from ..rasters.header import read_header
from ..rasters.probe import probe
from ..rasters.source import Band, Source, Units
from . import units as by_values
from .guessed_calibration import calibrate, thermal_band
from .quality_bands import Quality, no_quality, quality_of


def product_source(product: Product, files: Sequence[str], log: Log, sensor: Sensor, units: Units) -> Source:
    """Return a product as a source. Its metadata overrides `sensor` and `units`, unless `units` is "as stored"."""
    clues = product.clues
    for warning in product.warnings:
        log.warn(warning)
    description = ", ".join(filter(None, [f"{product.name}: {(clues.sensor or sensor).label}", clues.date])) + "."
    log.note(description)
    values = _glance(product) if product.calibrations else {}
    misfits = [role for role in values if role in REFLECTIVE and not _fits_metadata(product, role, values)]
    if product.calibrations and not misfits:
        source = _from_metadata(product, values, log, sensor, units)
    else:
        if misfits:
            _report_misfits(product, misfits, values, log)
        places = {role: (read_header(path, strict=True), 1) for role, path in product.bands.items()}
        # The tool that rescaled Level-1 bands may also have corrected them for the atmosphere.
        usable_clues = clues._replace(level="") if misfits and clues.level == "toa" else clues
        bands, imagery = calibrate(places, clues.sensor or sensor, units, usable_clues, log)
        bands = {role: replace(band, of_product=True) for role, band in bands.items()}
        source = Source(product.name, bands, imagery, absent=dict(product.absent))
    source = replace(source, date=clues.date, files=tuple(files))
    return with_quality(source, _quality(product, log))


def with_quality(source: Source, found: Quality | str) -> Source:
    """Return the source with its quality band set. `found` is the band, or the warning that there is none."""
    absent = {role: reason for role, reason in source.absent.items() if role != "quality"}
    if isinstance(found, str):
        return replace(source, quality=None, absent={**absent, "quality": found})
    return replace(source, quality=found, absent=absent)


def _glance(product: Product) -> dict[str, Floats]:
    """Return a few values of each band. One that cannot be read is reported if a job needs it."""
    values = {}
    for role, path in product.bands.items():
        if role != "pan" and role in product.calibrations:
            with suppress(BuiltupError):
                values[role] = probe(path, [1], strict=True, spots=1)[1]
    return {role: some for role, some in values.items() if some.size}


def _fits_metadata(product: Product, role: str, values: dict[str, Floats]) -> bool:
    is_eight_bit = product.units is Units.LEVEL1 and product.clues.sensor in (Sensor.TM, Sensor.ETM)
    return by_values.could_be(values[role], product.calibrations[role], is_eight_bit)


def _report_misfits(product: Product, misfits: Sequence[str], values: dict[str, Floats], log: Log) -> None:
    fractions = [role for role in misfits if by_values.is_reflectance({role: values[role]})]
    if others := [role for role in REFLECTIVE if fractions and role in values and np.median(values[role]) > 7]:
        raise BuiltupError(
            tr(
                "{first} is reflectance already, and {second} is not; scale all of the bands, or none.",
                first=os.path.basename(product.bands[fractions[0]]),
                second=os.path.basename(product.bands[others[0]]),
            )
        )
    log.warn(
        tr(
            "According to {basis} the bands are '{units}', but their values do not fit, so another program "
            "has rescaled them. The units are detected from the values instead. Check the units in this "
            "log.",
            basis=product.basis,
            units=product.units.label,
        )
    )


def _from_metadata(product: Product, values: dict[str, Floats], log: Log, sensor: Sensor, units: Units) -> Source:
    clues = product.clues
    bands = {}
    absent = dict(product.absent)
    if sensor not in (Sensor.DETECT, clues.sensor) or units not in (Units.DETECT, Units.STORED, product.units):
        log.warn(
            tr(
                "The sensor or units that were set differ from the product's own, so the product's are used. "
                "Clear those settings."
            )
        )
    imagery = Imagery(clues.sensor, level=clues.level)
    for role, path in product.bands.items():
        calibration = product.calibrations.get(role)
        if calibration is None:
            name = os.path.basename(path)
            absent[role] = tr("{name} has a zero gain in the MTL, and holds no data; use another scene.", name=name)
        elif role in THERMAL and role in values and not by_values.could_be_heat(values[role], calibration):
            rescaled = thermal_band(role, read_header(path, strict=True), 1, values[role], imagery, clues, log)
            bands[role] = replace(rescaled, of_product=True)
        else:
            bands[role] = Band(path, 1, calibration, "K" if role in THERMAL else "reflectance", of_product=True)
    shown = Units.STORED if units is Units.STORED else product.units
    log.note(tr("Units: {units}, from {basis}.", units=shown.label, basis=product.basis))
    has_counts = product.units is Units.LEVEL1 and clues.sensor in (Sensor.TM, Sensor.ETM)
    source = Source(product.name, bands, imagery, absent=absent, has_counts=has_counts)
    return source.as_stored() if units is Units.STORED else source


def _quality(product: Product, log: Log) -> Quality | str:
    if not product.quality:
        return product.absent.get("quality") or no_quality()
    band = Band(product.quality, unit="codes", of_product=True)
    try:
        if product.coding and read_header(band.path, strict=True).bands[0].kind in ("Byte", "UInt16"):
            return band, product.coding
        return quality_of(band, os.path.basename(band.path), product.clues, log)
    except BuiltupError:  # it is reported when it is read, which it is only if clouds are to be masked
        return band, product.coding or Coding.COLLECTION2
