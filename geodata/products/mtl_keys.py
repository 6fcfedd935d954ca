"""What an MTL means: the sensor, each band's file, and its calibration, for every generation of Landsat 4 to 9."""

from __future__ import annotations

import datetime
import math
import re
from dataclasses import dataclass, replace

from ...core.spectra.bands import BAND_NUMBERS, REFLECTIVE, THERMAL, Sensor
from ...core.spectra.calibration import RAW_COUNTS, Calibration, earth_sun_distance
from ...core.spectra.quality import Coding
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .mtl import Mtl

# Chander, Markham and Helder (2009), by satellite, for MTLs that lack their own coefficients.
_ESUN = {
    4: dict(zip(REFLECTIVE, (1983, 1795, 1539, 1028, 219.8, 83.49))),
    5: dict(zip(REFLECTIVE, (1983, 1796, 1536, 1031, 220.0, 83.44))),
    7: dict(zip((*REFLECTIVE, "pan"), (1997, 1812, 1533, 1039, 230.8, 84.90, 1362))),
}
_PLANCK = {4: (671.62, 1284.30), 5: (607.76, 1260.56), 7: (666.09, 1282.71)}
_SENSORS = {"TM": Sensor.TM, "ETM": Sensor.ETM, "ETM+": Sensor.ETM, "OLI": Sensor.OLI, "OLI_TIRS": Sensor.OLI}


@dataclass(frozen=True)
class Contents:
    """What an MTL says about its product.

    `files` and `calibrations` are by role. A band with a zero gain has a file and no calibration.
    """

    sensor: Sensor
    is_level2: bool
    date: str
    sun_elevation: float
    files: dict[str, str]
    calibrations: dict[str, Calibration]
    quality_file: str
    quality_coding: Coding


def describe(mtl: Mtl) -> Contents:
    """Return the product that `mtl` describes, or raise `BuiltupError` if it cannot show built-up land."""
    sensor_id = mtl.text("SENSOR_ID").upper()
    if sensor_id not in _SENSORS:
        raise no_swir(mtl.name, sensor_id[:20])
    sun_elevation = mtl.number("SUN_ELEVATION")
    if sun_elevation <= 0:
        raise BuiltupError(tr("There is nothing to map, as {name} is a night scene; use a daytime one.", name=mtl.name))
    if not 1e-3 < sun_elevation <= 90:
        raise mtl.lacks("SUN_ELEVATION")
    sensor = _SENSORS[sensor_id]
    is_level2 = mtl.text("PROCESSING_LEVEL").upper().startswith("L2")

    files = {}
    calibrations = {}
    for role, number in BAND_NUMBERS[sensor].items():
        for key in _band_keys(sensor, role, number, is_level2):
            if file := mtl.text(f"FILE_NAME_BAND_{key}", f"BAND{key}_FILE_NAME"):
                files[role] = file
                calibration = _level2(mtl, role, key) if is_level2 else _level1(mtl, role, key, sun_elevation)
                if calibration.gain > 0:
                    calibrations[role] = calibration
                break
    date = _date(mtl)
    quality_file = mtl.text("FILE_NAME_QUALITY_L1_PIXEL", "FILE_NAME_BAND_QUALITY")
    return Contents(
        sensor, is_level2, str(date or ""), sun_elevation, files, calibrations, quality_file, _quality_coding(mtl)
    )


def no_swir(name: str, sensor: str) -> BuiltupError:
    """Return the error for a product whose sensor has no shortwave infrared band."""
    return BuiltupError(
        tr(
            "{name} is a product of the {sensor} sensor, which has no shortwave infrared (SWIR) band; "
            "use a TM, ETM+ or OLI product of Landsat 4 to 9.",
            name=name,
            sensor=sensor,
        )
    )


def satellite_of(mtl: Mtl) -> int:
    """Return the number of the Landsat satellite, or 0 if the MTL does not give it."""
    return int((re.findall(r"[0-9]", mtl.text("SPACECRAFT_ID")) or ["0"])[0])


def _band_keys(sensor: Sensor, role: str, number: str, is_level2: bool) -> tuple[str, ...]:
    if role in THERMAL and is_level2:
        return (f"ST_B{number}",)
    # ETM+ records its one thermal band twice; the low gain does not saturate on hot roofs.
    return ("6_VCID_1", "61") if sensor is Sensor.ETM and role == "thermal" else (number,)


def _level2(mtl: Mtl, role: str, key: str) -> Calibration:
    quantity = "TEMPERATURE" if role in THERMAL else "REFLECTANCE"
    return replace(
        RAW_COUNTS, gain=mtl.number(f"{quantity}_MULT_BAND_{key}"), offset=mtl.number(f"{quantity}_ADD_BAND_{key}")
    )


def _level1(mtl: Mtl, role: str, key: str, sun_elevation: float) -> Calibration:
    satellite = satellite_of(mtl)
    if role in THERMAL:
        if mtl.text(f"K1_CONSTANT_BAND_{key}") or satellite not in _PLANCK:
            planck = (mtl.number(f"K1_CONSTANT_BAND_{key}"), mtl.number(f"K2_CONSTANT_BAND_{key}"))
        else:
            planck = _PLANCK[satellite]
        gain, offset = _radiance(mtl, key)
        return replace(RAW_COUNTS, gain=gain if min(planck) > 0 else 0, offset=offset, planck=planck)
    if mtl.text(f"REFLECTANCE_MULT_BAND_{key}") or role not in _ESUN.get(satellite, ()):
        gain = mtl.number(f"REFLECTANCE_MULT_BAND_{key}")
        offset = mtl.number(f"REFLECTANCE_ADD_BAND_{key}")
    else:
        per_radiance = math.pi * _sun_distance(mtl) ** 2 / _ESUN[satellite][role]
        gain, offset = (term * per_radiance for term in _radiance(mtl, key))
    sine = math.sin(math.radians(sun_elevation))
    return replace(RAW_COUNTS, gain=gain / sine, offset=offset / sine)


def _radiance(mtl: Mtl, key: str) -> tuple[float, float]:
    """Return gain and offset from the radiance range, since some files round RADIANCE_MULT too coarsely."""
    if not mtl.text(f"RADIANCE_MAXIMUM_BAND_{key}", f"LMAX_BAND{key}"):
        return mtl.number(f"RADIANCE_MULT_BAND_{key}"), mtl.number(f"RADIANCE_ADD_BAND_{key}")
    high = mtl.number(f"RADIANCE_MAXIMUM_BAND_{key}", f"LMAX_BAND{key}")
    low = mtl.number(f"RADIANCE_MINIMUM_BAND_{key}", f"LMIN_BAND{key}")
    high_count = mtl.number(f"QUANTIZE_CAL_MAX_BAND_{key}", f"QCALMAX_BAND{key}")
    low_count = mtl.number(f"QUANTIZE_CAL_MIN_BAND_{key}", f"QCALMIN_BAND{key}")
    gain = (high - low) / (high_count - low_count) if high_count >= low_count + 1 else 0.0
    return gain, low - gain * low_count


def _date(mtl: Mtl) -> datetime.date | None:
    found = re.match(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", mtl.text("DATE_ACQUIRED", "ACQUISITION_DATE"))
    try:
        return datetime.date(*map(int, found.groups())) if found else None
    except ValueError:
        return None


def _sun_distance(mtl: Mtl) -> float:
    if mtl.text("EARTH_SUN_DISTANCE"):
        return mtl.number("EARTH_SUN_DISTANCE")
    date = _date(mtl)
    if date is None:
        raise mtl.lacks("DATE_ACQUIRED")
    return earth_sun_distance(date.timetuple().tm_yday)


def _quality_coding(mtl: Mtl) -> Coding:
    if mtl.text("FILE_NAME_QUALITY_L1_PIXEL"):
        return Coding.COLLECTION2
    return Coding.COLLECTION1 if mtl.text("COLLECTION_NUMBER") else Coding.PRE_COLLECTION
