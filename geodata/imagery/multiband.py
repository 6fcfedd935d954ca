"""A multi-band raster as a source of calibrated bands."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache

import numpy as np

from ...core.spectra.bands import REFLECTIVE, THERMAL, Sensor
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.clues import clues_in, sensor_in, words
from ..rasters.header import Header, read_header
from ..rasters.probe import probe
from ..rasters.roles import Layout, find_layout
from ..rasters.source import Source, Units
from ..results import provenance
from .guessed_calibration import calibrate
from .of_product import with_quality
from .quality_bands import quality_among
from .units import looks_thermal

_SENSOR_WORDS = {
    r"\betm\b|landsat 7": Sensor.ETM,
    r"\btm\b|landsat [45]": Sensor.TM,
    r"\boli\b|landsat [89]": Sensor.OLI,
    r"sentinel 2": Sensor.SENTINEL2,
}


def multiband_source(path: str, log: Log, sensor: Sensor, units: Units, chosen: Mapping[str, int]) -> Source:
    """Return a multi-band raster as a source. `chosen` band numbers, by role, override the detected ones."""
    header = read_header(path)
    clues = clues_in(header.name, *(band.label.name for band in header.bands), header.metadata.get("PRODUCT_URI", ""))
    layout = _layout(header, sensor or _declared_sensor(header) or clues.sensor, chosen)
    detected = {role: number for role, number in layout.roles.items() if number not in chosen.values()}
    numbers = {role: n for role in (*REFLECTIVE, *THERMAL) if (n := chosen.get(role) or detected.get(role))}
    if not numbers:
        raise _no_roles(header)
    for number in numbers.values():
        header.band(number)
    if len(set(numbers.values())) < len(numbers):
        raise BuiltupError(tr("One band number is set for two roles; give each role its own band."))

    listing = ", ".join(f"{role} {number}" for role, number in numbers.items())
    if numbers.keys() <= chosen.keys():
        log.note(tr("Bands, as set: {listing}.", listing=listing))
    elif layout.is_guess:
        log.warn(tr("The bands have no names, and are taken as {listing}; set their numbers if not.", listing=listing))
    else:
        log.note(tr("Bands, from {basis}: {listing}.", basis=layout.basis, listing=listing))
    bands, imagery = calibrate({role: (header, n) for role, n in numbers.items()}, layout.sensor, units, clues, log)
    log.note(tr("Sensor: {sensor}.", sensor=imagery.sensor.label))
    source = Source(header.name, bands, imagery, provenance.date_of(header) or clues.date, files=header.files)
    if provenance.is_masked_stack(header):
        return source
    return with_quality(source, quality_among(header, numbers.values(), clues, log))


def _declared_sensor(header: Header) -> Sensor:
    stack = provenance.stack_imagery(header)
    if stack:
        return stack.sensor
    keys = ("sensor_type", "SENSOR_ID", "SPACECRAFT_ID", "SPACECRAFT_NAME", "DATATAKE_1_SPACECRAFT_NAME")
    text = words(" ".join(header.metadata.get(key, "") for key in keys))
    named_sensors = (sensor for pattern, sensor in _SENSOR_WORDS.items() if re.search(pattern, text))
    return next(named_sensors, Sensor.DETECT)


def _layout(header: Header, sensor: Sensor, chosen: Mapping[str, int]) -> Layout:
    labels = [band.label for band in header.bands]
    if header.bands[-1].is_alpha and len(labels) != 4:
        labels.pop()

    @cache
    def values() -> dict[int, np.ndarray]:
        return probe(header.path, range(1, min(len(labels), 16) + 1))

    def is_thermal(number: int) -> bool:
        others = [v for n, v in values().items() if n != number and n <= 5 and v.size]
        most_varied = max(others, key=lambda v: np.ptp(np.percentile(v, [5, 95])) / abs(np.median(v)), default=None)
        return number in values() and most_varied is not None and looks_thermal(values()[number], most_varied)

    try:
        layout = find_layout(labels, sensor, is_thermal)
    except BuiltupError:
        # A stack's bands may have been renumbered, so its name decides only what nothing else does.
        if not sensor and sensor_in(header.name):
            return _layout(header, sensor_in(header.name), chosen)
        if not chosen:
            raise
        return Layout(sensor=sensor)
    # A guess from the order is worth nothing once the user has contradicted it.
    contradicted = layout.is_guess and any(layout.roles.get(role, n) != n for role, n in chosen.items())
    return Layout(sensor=layout.sensor) if contradicted else layout


def _no_roles(header: Header) -> BuiltupError:
    if provenance.is_result(header):
        return BuiltupError(
            tr("{name} is a result of Built-up Mapper; choose the image that it was made from.", name=header.name)
        )
    if len(header.bands) == 1:
        return BuiltupError(
            tr(
                "{name} is one band, and near and shortwave infrared (SWIR) bands are needed; put the product's "
                "other bands beside it, or combine them with 'Stack band files'.",
                name=header.name,
            )
        )
    return BuiltupError(
        tr(
            "None of the {count} bands of {name} is known to be shortwave infrared (SWIR), which an RGB image lacks; "
            "use a Landsat or Sentinel-2 image, or set the band numbers.",
            name=header.name,
            count=len(header.bands),
        )
    )
