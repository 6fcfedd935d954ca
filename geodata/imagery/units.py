"""Detects the units of a raster that has no metadata, from a sample of its values."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core.spectra import calibration as known
from ...core.spectra.bands import Imagery, Scale, Sensor
from ...core.spectra.calibration import Calibration
from ...core.support.arrays import Bands, Floats
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import Clues
from ..rasters.source import Units
from .odd_scales import is_counts_over_10000, is_times_255, is_times_65535

# No surface reflects this little or this much: such values are fill that lost its tag.
_LEAST_REFLECTANCE = -0.9
_MOST_REFLECTANCE = 3.0
_COLDEST_KELVIN = 160  # the holes in Level-2 temperatures become 149 K when they are scaled
_HOTTEST_CELSIUS = 66  # of a median; deserts reach 60
FAHRENHEIT = Calibration(5 / 9, 273.15 - 32 * 5 / 9, above=-150, below=250)


class Verdict(NamedTuple):
    """The detected units, the reason to show to the user, and whether the detection is certain."""

    units: Units
    reason: str
    is_sure: bool = True


def detect(probe: Bands, sensor: Sensor, clues: Clues, thermal: Floats | None = None) -> Verdict:
    """Return the likeliest units of the reflective bands in `probe`, which holds stored values without no data."""
    if is_counts_over_10000(probe):
        return Verdict(Units.LEVEL2_OVER_10000, tr("black is 0.73, as the -0.2 offset is missing"), False)
    if _is_fraction(probe):
        return _with_offset(probe, 1, sensor, clues, Verdict(Units.REFLECTANCE, tr("the values lie between 0 and 1")))
    if is_eight_bit(probe):
        return _of_eight_bits(probe, thermal, sensor, clues)
    if is_times_65535(probe, sensor, clues):
        return Verdict(Units.TIMES_65535, tr("the values fill the whole range of 16 bits"), clues.is_from_browser)
    if _darkest(probe, 5) < 4500 or sensor is Sensor.SENTINEL2:
        is_bright_enough = max(np.percentile(values, 99) for values in probe.values()) > 800
        scaled = Verdict(Units.SCALED, tr("the dark values are too low for 16-bit Landsat counts"), is_bright_enough)
        return _with_offset(probe, 10_000, sensor, clues, scaled)
    seen = _landsat_level(probe)
    if clues.level == "surface" or sensor in (Sensor.TM, Sensor.ETM):
        named = Units.LEVEL2
    elif clues.level:
        named = Units.LEVEL1
    else:
        return seen
    if seen.is_sure and seen.units is not named and _darkest(probe, 50) < 6500:
        return Verdict(seen.units, tr("the values contradict the names"), False)
    return Verdict(named, tr("they are 16-bit counts, and the names or the sensor show their level"))


def _of_eight_bits(probe: Bands, thermal: Floats | None, sensor: Sensor, clues: Clues) -> Verdict:
    seen = is_times_255(probe, thermal, sensor, clues)
    if seen:
        return Verdict(Units.TIMES_255, tr("the blue band is too dark for raw counts"), clues.is_from_browser)
    if sensor in (Sensor.OLI, Sensor.SENTINEL2) or clues.level == "surface":
        return Verdict(Units.STORED, tr("this sensor has no 8-bit products, so the image was stretched"), False)
    if seen is None:
        return Verdict(Units.LEVEL1, tr("they have 8 bits, though they may also be reflectance x 255"), False)
    is_whole = all((values == np.round(values)).all() for values in probe.values())
    return Verdict(Units.LEVEL1, tr("the values lie between 1 and 255"), is_whole)


def could_be(stored: Floats, calibration: Calibration, is_eight_bit_product: bool) -> bool:
    """Return whether a band's values can be the counts that a product's calibration is for."""
    low, middle, high = np.percentile(stored, [5, 50, 95])
    if max(abs(low), abs(high)) < 2 and (stored != np.round(stored)).any():
        return False
    if is_eight_bit_product:
        return bool(high <= 255)
    is_in_range = (
        -0.06 < calibration.gain * middle + calibration.offset and calibration.gain * low + calibration.offset < 1.7
    )
    return bool(is_in_range)


def could_be_heat(stored: Floats, calibration: Calibration) -> bool:
    """Return whether a calibration turns a band's median into a plausible temperature in kelvin."""
    return bool(160 < calibration.apply(np.median(stored, keepdims=True))[0] < 380)


def is_eight_bit(probe: Bands) -> bool:
    """Return whether sampled values look like 8-bit numbers, and not like fractions or 16-bit counts."""
    return not _is_fraction(probe) and all(np.percentile(values, 99) <= 255 for values in probe.values())


def _is_fraction(probe: Bands) -> bool:
    return all(np.median(values) < 1.7 for values in probe.values())


def _darkest(probe: Bands, percentile: float) -> float:
    return min(float(np.percentile(values, percentile)) for values in probe.values())


def shows_offset(reflectance: Bands) -> bool | None:
    """Return whether 0.1 was added to these reflectances, or None if they are too bright to tell.

    Water reflects almost nothing in the infrared, and leaves in red, so with the offset those pile up just above 0.1.
    Dry land under haze may be as dark, but is then bluer than green. The bounds come from the training corpus.
    """
    if _darkest(reflectance, 0.05) < 0.085 or _darkest(reflectance, 10) < 0.098:
        return False
    if np.ptp([np.median(values) for values in reflectance.values()]) < 0.01:  # it is neither land nor water
        return None
    dark = {role: float(np.percentile(values, 1)) for role, values in reflectance.items()}
    blue, green, red, nir, swir1 = (dark.get(role, np.nan) for role in ("blue", "green", "red", "nir", "swir1"))
    has_water = swir1 < 0.118 and nir < 0.16
    has_leaves = red < 0.14 and not (blue > green or red > green + 0.003)
    has_leaves_in_haze = red < 0.175 and blue > 0.165 and blue > red + 0.025
    return True if has_water or has_leaves or has_leaves_in_haze else None


def _with_offset(probe: Bands, one: float, sensor: Sensor, clues: Clues, without: Verdict) -> Verdict:
    """Return `without`, unless the name or the values show Sentinel-2's offset. `one` is a reflectance of 1."""
    if sensor is not Sensor.SENTINEL2 and not clues.is_hls:
        # Landsat's offset is 0.1 larger than Sentinel-2's.
        lacks_offset = shows_offset({role: values / one - 0.1 for role, values in probe.items()})
        if lacks_offset:
            return Verdict(Units.LEVEL2_WITHOUT_OFFSET, tr("the darkest values pile up just above 0.2"), False)
        if lacks_offset is None and (sensor or clues.level):
            return Verdict(without.units, tr("nothing is dark enough to show a missing offset of -0.2"), False)
    if clues.satellite or clues.is_hls or clues.is_from_browser:
        return without
    seen = shows_offset({role: values / one for role, values in probe.items()})
    named = clues.has_offset
    if seen is False:
        return (
            Verdict(without.units, tr("the values are too dark to hold the offset"), not clues.baseline)
            if named
            else without
        )
    if named is False:
        return Verdict(without.units, tr("the name shows a processing baseline that has no offset"), not seen)
    if named and (seen or one > 1):
        is_sure = bool(seen or clues.baseline)
        return Verdict(Units.SENTINEL2_OFFSET, tr("the name shows a date or a baseline that has the offset"), is_sure)
    if seen:
        return Verdict(Units.SENTINEL2_OFFSET, tr("the darkest values pile up just above the offset"), False)
    if sensor in (Sensor.DETECT, Sensor.SENTINEL2):
        return Verdict(without.units, tr("nothing in the image is dark enough to show an offset"), False)
    return without


def _landsat_level(probe: Bands) -> Verdict:
    """Zero reflectance is count 5,000 at Level-1 and 7,273 at Level-2; and only Level-1 has blue haze."""
    infrared = {role: values for role, values in probe.items() if role.startswith("swir")}
    if infrared and _darkest(infrared, 2) < 6900:
        return Verdict(Units.LEVEL1, tr("the dark values are below the zero of Level-2 counts"))
    haze = [np.percentile(probe[role], 5) for role in ("blue", "green") if role in probe]
    if len(haze) == 2 and haze[0] > haze[1]:
        return Verdict(Units.LEVEL1, tr("they are 16-bit counts with blue haze"), False)
    return Verdict(Units.LEVEL2, tr("they are 16-bit counts above the zero of Level-2"), _darkest(probe, 2) < 8000)


def reflective_calibration(units: Units, probe: Bands, sensor: Sensor) -> tuple[Calibration, Imagery]:
    """Return the calibration that `units` stands for, and what it yields. Raises if the values rule it out."""
    fraction = _is_fraction(probe)
    eight_bit = is_eight_bit(probe)
    if units is Units.STORED or (units is Units.LEVEL1 and eight_bit):
        if eight_bit and sensor not in (Sensor.OLI, Sensor.SENTINEL2):
            return known.RAW_COUNTS, Imagery(sensor, Scale.COUNTS, "toa")
        return Calibration(), Imagery(sensor, Scale.REFLECTANCE if fraction else Scale.UNKNOWN)
    calibration, level = {
        Units.REFLECTANCE: (scaled_reflectance(1, 0), ""),
        Units.SCALED: (scaled_reflectance(1e-4, 0), ""),
        Units.LEVEL2: (known.LEVEL2_REFLECTANCE, "surface"),
        Units.LEVEL1: (known.OLI_REFLECTANCE, "toa"),
        Units.SENTINEL2_OFFSET: (replace(scaled_reflectance(1 if fraction else 1e-4, -0.1), above=0), ""),
        Units.TIMES_65535: (replace(scaled_reflectance(1 / 65535, 0), below=65535), ""),
        Units.TIMES_255: (scaled_reflectance(1 / 255, 0), ""),
        Units.LEVEL2_WITHOUT_OFFSET: (scaled_reflectance(1 if fraction else 1e-4, -0.2), "surface"),
        Units.LEVEL2_OVER_10000: (replace(scaled_reflectance(0.275, -0.2), below=6.5534), "surface"),
    }[units]
    if not is_reflectance({role: calibration.apply(values) for role, values in probe.items()}):
        raise BuiltupError(
            tr(
                "Read as '{units}', the values are not reflectance; set the units (UNITS) to what the image holds.",
                units=units.label,
            )
        )
    implied = {Units.LEVEL1: Sensor.OLI, Units.SENTINEL2_OFFSET: Sensor.SENTINEL2}.get(units, Sensor.DETECT)
    return calibration, Imagery(sensor or implied, Scale.REFLECTANCE, level)


def are_swirs_swapped(reflectance: Bands) -> bool:
    """Return whether SWIR2 is clearly brighter than SWIR1, which is true of no real landscape."""
    if not {"swir1", "swir2"} <= reflectance.keys():
        return False
    first, second = (np.percentile(reflectance[role], 75) for role in ("swir1", "swir2"))
    return bool(second > max(1.15 * first, 0.05))


def scaled_reflectance(gain: float, offset: float) -> Calibration:
    """Return the calibration from stored values to reflectance, with impossible values as no data.

    With a negative offset, a stored 0 is fill, as in Landsat and Sentinel-2 products.
    """
    above, below = ((limit - offset) / gain for limit in (_LEAST_REFLECTANCE, _MOST_REFLECTANCE))
    return Calibration(gain, offset, above=0 if offset < 0 else above, below=below)


def is_reflectance(calibrated: Bands) -> bool:
    """Return whether the medians of the bands are plausible as reflectance from 0 to 1."""
    medians = [float(np.median(values)) for values in calibrated.values()]
    return min(medians) > -0.05 and 0.002 < max(medians) < 1.7


def thermal_calibration(values: Floats, role: str, imagery: Imagery, satellite: int) -> tuple[Calibration, str] | None:
    """Return the calibration to kelvin and the name of the stored unit, or None if the unit is unclear."""
    is_hole = np.isclose(values, 149, atol=0.01) | np.isclose(values, 149 - 273.15, atol=0.2)  # a count of 0, scaled
    are_whole = not (values % 1).any()
    low, middle, high = np.percentile(values if is_hole.all() or are_whole else values[~is_hole], [1, 50, 99])
    if imagery.scale is Scale.COUNTS and high <= 255:
        return None
    if 3.4 < low and high < 6 and imagery.level == "surface" and high - low < 1:
        return Calibration(34.1802, 149, above=0, below=6.5534), Units.LEVEL2_OVER_10000.label
    if 200 < middle < 360:
        return Calibration(above=_COLDEST_KELVIN, below=500), "K"
    # Whole numbers up there may be the counts of TM.
    if _HOTTEST_CELSIUS < middle < 160 and not are_whole and high - low > 1:
        return FAHRENHEIT, "\u00b0F"
    if -50 < middle < 80 and high - low > 1:
        return Calibration(1, 273.15, above=-100, below=200), "\u00b0C"
    if 2400 < low and high < 3500 and high - low < 450:
        return Calibration(0.1, above=10 * _COLDEST_KELVIN, below=5000), "K x 10"
    if -5000 < middle < 8000 and high - low > 200:
        return Calibration(0.01, 273.15, below=15000), "\u00b0C x 100"
    if 10_000 < middle < 45_000 and imagery.level == "toa" and imagery.sensor is Sensor.OLI:
        return (known.TIRS2_TEMPERATURE if satellite == 9 else known.TIRS_TEMPERATURE)[role], Units.LEVEL1.label
    if 12_500 < middle < 17_500 and imagery.level == "surface":  # as MODIS stores it
        return Calibration(0.02, above=7500, below=25_000), "K x 50"
    if 34_000 < middle < 60_000 or (middle > 25_000 and imagery.level == "surface"):
        return known.LEVEL2_TEMPERATURE, Units.LEVEL2.label
    return None


def looks_thermal(values: Floats, swir1: Floats) -> bool:
    """Return whether a band is a temperature: far from SWIR1 in size, or varying far less than any reflectance."""
    if not (values.size and swir1.size):
        return False
    (low, middle, high), (swir_low, swir_middle, swir_high) = (np.percentile(v, [5, 50, 95]) for v in (values, swir1))
    if swir_middle < 1.7:
        return bool(middle > 5)
    is_even = (high - low) / abs(middle) < 0.35 * (swir_high - swir_low) / swir_middle if middle else False
    return bool(is_even or (swir_middle > 500 and 200 < low and high < 360))
