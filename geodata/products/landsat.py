"""A Landsat download as a source of calibrated bands."""

from __future__ import annotations

from ...core.spectra.bands import THERMAL, Imagery, Scale, Sensor
from ...core.spectra.calibration import RAW_COUNTS
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.source import Band, Source, Units
from . import mtl_keys
from .downloads import Download

_LOW_SUN_DEGREES = 15


def product_source(download: Download, log: Log, sensor: Sensor = Sensor.DETECT, units: Units = Units.DETECT) -> Source:
    """Return the product's bands. Its MTL outranks `sensor` and `units`, except that counts may stay as stored."""
    product = mtl_keys.describe(download.metadata)
    own_units = Units.LEVEL2 if product.is_level2 else Units.LEVEL1
    if sensor not in (Sensor.DETECT, product.sensor) or units not in (Units.DETECT, Units.STORED, own_units):
        log.warn(tr("The sensor or units that were set differ from the product's MTL, which is followed."))
    if product.sun_elevation < _LOW_SUN_DEGREES:
        log.warn(
            tr("The sun is only {angle:.0f} degrees high, so shadows may spoil a map.", angle=product.sun_elevation)
        )

    bands, absent = {}, {}
    for role, name in product.files.items():
        path = download.path_of(name)
        if path is None:
            absent[role] = tr(
                "{name} is missing from the product; put it beside the MTL, or download it again.", name=name
            )
        elif units is Units.STORED:
            bands[role] = Band(path, 1, RAW_COUNTS, "counts", of_product=True)
        elif role in product.calibrations:
            unit = "K" if role in THERMAL else "reflectance"
            bands[role] = Band(path, 1, product.calibrations[role], unit, of_product=True)
        else:
            absent[role] = tr("{name} has a zero gain in the MTL, and holds no data; use another scene.", name=name)

    scale = Scale.REFLECTANCE
    if units is Units.STORED:
        scale = Scale.UNKNOWN if product.is_level2 or product.sensor is Sensor.OLI else Scale.COUNTS
    log.note(
        tr(
            "{name}: {sensor}, {date}. Units: {units}, from its MTL.",
            name=download.stem,
            sensor=product.sensor.label,
            date=product.date,
            units=(Units.STORED if units is Units.STORED else own_units).label,
        )
    )
    quality_path = download.path_of(product.quality_file) if product.quality_file else None
    if product.quality_file and not quality_path:
        absent["quality"] = tr(
            "{name} is missing from the product, so clouds are not masked.", name=product.quality_file
        )
    elif not quality_path:
        absent["quality"] = tr(
            "This product has no quality band, so clouds are not masked; look for them in the image."
        )
    return Source(
        download.stem,
        bands,
        Imagery(product.sensor, scale, "surface" if product.is_level2 else "toa"),
        product.date,
        (Band(quality_path, of_product=True), product.quality_coding) if quality_path else None,
        absent,
        tuple(sorted(download.paths())),
    )
