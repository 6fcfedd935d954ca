"""Works out the calibration of bands whose roles are known, but which have no metadata."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.spectra.bands import REFLECTIVE, THERMAL, Imagery, Scale, Sensor
from ...core.spectra.calibration import LEVEL2_REFLECTANCE, RAW_COUNTS, Calibration
from ...core.support.arrays import Bands
from ...core.support.errors import all_no_data
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.clues import Clues
from ..rasters.header import Header
from ..rasters.probe import SPOTS_ACROSS, probe
from ..rasters.source import Band, Units
from ..results import provenance
from . import units as by_values
from .odd_scales import has_kelvin_less_100, is_counts_over_10000

_NAMED_FAHRENHEIT = re.compile(r"fahrenheit|(deg(rees?)?[ _]?|\u00b0|lst[ _]?)f(?![a-z])", re.IGNORECASE)
Places = Mapping[str, tuple[Header, int]]  # the file and band number of each role
_UNIT_NAMES = {Scale.REFLECTANCE: "reflectance", Scale.COUNTS: "counts", Scale.UNKNOWN: ""}


def calibrate(places: Places, sensor: Sensor, units: Units, clues: Clues, log: Log) -> tuple[dict[str, Band], Imagery]:
    """Return the calibrated bands, and log the units with the reason for them."""
    reflective = [role for role in REFLECTIVE if role in places]
    if not reflective:
        imagery = Imagery(sensor, level=clues.level)
        found = {role: some for role, some in _probe(places, SPOTS_ACROSS).items() if role in THERMAL and some.size}
        return {role: thermal_band(role, *places[role], found[role], imagery, clues, log) for role in found}, imagery
    # Other tools copy our metadata onto values that they have rescaled, so the values must agree with it.
    stack = provenance.stack_imagery(places[reflective[0]][0])
    sensor = sensor or (stack.sensor if stack else Sensor.DETECT)
    for spots in (1, SPOTS_ACROSS) if stack and stack.is_reflectance and units is Units.DETECT else (SPOTS_ACROSS,):
        values = _probe(places, spots)
        sampled = {role: values[role] for role in reflective if values[role].size}
        if spots > 1 or (sampled and by_values.is_reflectance(sampled)):  # for a stack of ours, one spot is enough
            break
    if not sampled:
        raise all_no_data()

    tagged = _tagged(places, sampled, log) if units is Units.DETECT else None
    if tagged:
        calibrations = tagged
        imagery = Imagery(sensor, level="surface" if _has_level2_tags(tagged) else "")
        log.note(tr("Units: reflectance, from the scale and offset tags."))
        if by_values.shows_offset({role: tagged[role].apply(values) for role, values in sampled.items()}):
            log.warn(
                tr(
                    "The values look like Sentinel-2's with their offset, "
                    "which the scale tags do not remove; check UNITS."
                )
            )
    else:
        if stack and units is Units.DETECT and _fits(stack, sampled):
            log.note(tr("Units: {units}, from the stack's metadata.", units=stack.scale.label))
            units = Units.STORED
        else:
            stack = None
            units = _choose_units(by_values.detect(sampled, sensor, clues, values.get("thermal")), units, log)
        calibration, imagery = by_values.reflective_calibration(units, sampled, sensor)
        calibrations = dict.fromkeys(reflective, calibration)
        if units is Units.LEVEL1 and imagery.is_reflectance:
            log.warn(
                tr(
                    "Without the MTL the sun's height is unknown, so reflectance is not corrected for it, and is "
                    "too low. Put the MTL file beside the bands."
                )
            )
    if stack:
        imagery = replace(stack, sensor=sensor)
    elif not imagery.level and clues.level == "surface":
        imagery = replace(imagery, level=clues.level)

    if imagery.is_reflectance and by_values.are_swirs_swapped(
        {r: calibrations[r].apply(v) for r, v in sampled.items()}
    ):
        log.warn(tr("SWIR2 is brighter than SWIR1, so the two may be swapped; check the bands in this log."))

    unit = _UNIT_NAMES[imagery.scale]
    bands = {role: Band(places[role][0].path, places[role][1], calibrations[role], unit) for role in reflective}
    if "pan" in places:  # sharpening takes only its detail, so its units do not matter
        bands["pan"] = Band(places["pan"][0].path, places["pan"][1], Calibration(above=0))
    for role in THERMAL:
        if role in places and values[role].size and units is Units.TIMES_255:
            in_kelvin = has_kelvin_less_100(values[role])
            calibration = Calibration(1, 100 * in_kelvin, above=0)
            bands[role] = Band(places[role][0].path, places[role][1], calibration, "K" if in_kelvin else "")
        elif role in places and values[role].size:
            keep = units is Units.STORED and stack is None
            bands[role] = thermal_band(role, *places[role], None if keep else values[role], imagery, clues, log)
    return bands, imagery


def _probe(places: Places, spots: int) -> dict[str, np.ndarray]:
    values = {}
    for path in dict.fromkeys(header.path for header, _ in places.values()):
        numbers = {role: number for role, (header, number) in places.items() if header.path == path and role != "pan"}
        if numbers:
            found = probe(path, sorted(set(numbers.values())), spots=spots)
            values.update({role: found[number] for role, number in numbers.items()})
    return values


def _fits(stack: Imagery, sampled: Bands) -> bool:
    return by_values.is_reflectance(sampled) if stack.is_reflectance else not by_values.is_reflectance(sampled)


def _tagged(places: Places, sampled: Bands, log: Log) -> dict[str, Calibration] | None:
    """Return the calibrations that GDAL's scale and offset tags give, if the result is a reflectance."""
    tags = {role: header.band(number) for role, (header, number) in places.items() if role in REFLECTIVE}
    if all((tag.scale, tag.offset) == (1, 0) for tag in tags.values()) or any(tag.scale < 0 for tag in tags.values()):
        return None
    calibrations = {role: by_values.scaled_reflectance(tag.scale, tag.offset) for role, tag in tags.items()}
    calibrated = {role: calibrations[role].apply(values) for role, values in sampled.items()}
    lacks_offset = all(abs(tag.scale / LEVEL2_REFLECTANCE.gain - 1) < 1e-3 and not tag.offset for tag in tags.values())
    if (
        lacks_offset and min(np.percentile(values, 5) for values in calibrated.values()) > 0.17
    ) or is_counts_over_10000(calibrated):
        log.warn(
            tr(
                "The scale tags lack the -0.2 offset of Level-2 counts, so the values decide the units. Check "
                "the units in this log."
            )
        )
        return None
    return calibrations if by_values.is_reflectance(calibrated) else None


def _has_level2_tags(calibrations: Mapping[str, Calibration]) -> bool:
    return all(abs(each.offset + 0.2) < 1e-6 for each in calibrations.values())


def _choose_units(verdict: by_values.Verdict, given: Units, log: Log) -> Units:
    details = {"units": verdict.units.label, "reason": verdict.reason}
    if given is Units.DETECT:
        if verdict.is_sure:
            log.note(tr("Units: {units}, because {reason}.", **details))
        else:
            log.warn(
                tr("The units are taken to be '{units}', because {reason}; set UNITS if that is wrong.", **details)
            )
        return verdict.units
    log.note(tr("Units: {units}, as set.", units=given.label))
    if verdict.is_sure and given not in (verdict.units, Units.STORED):
        log.warn(tr("The values look like '{units}', because {reason}; check UNITS.", **details))
    return given


def thermal_band(
    role: str, header: Header, number: int, values: np.ndarray | None, imagery: Imagery, clues: Clues, log: Log
) -> Band:
    """Return a thermal band, calibrated to kelvin if its tags or its sampled `values` show the unit.

    Without `values` the band stays as stored.
    """
    tags = header.band(number)
    if values is not None:
        tagged = Calibration(tags.scale, tags.offset, above=0)
        if (tags.scale, tags.offset) != (1, 0) and 200 < np.median(tagged.apply(values)) < 360:
            return Band(header.path, number, tagged, "K")
        found = by_values.thermal_calibration(values, role, imagery, clues.satellite)
        if _NAMED_FAHRENHEIT.search(f"{tags.label.name} {tags.unit} {header.name}") and np.median(values) < 160:
            found = by_values.FAHRENHEIT, "\u00b0F"
        elif found and found[0] is by_values.FAHRENHEIT:
            log.warn(
                tr(
                    "The temperatures are too high for degrees Celsius, so they are read as Fahrenheit. Check the "
                    "units in this log."
                )
            )
        if found:
            if found[0].planck and not clues.satellite:
                log.warn(
                    tr(
                        "The thermal counts are taken to be Landsat 8's; those of Landsat 9 would come out about "
                        "8 K too cold. Use the files with their own names or their MTL."
                    )
                )
            log.note(tr("The {role} band is read as {unit}, judged by its values.", role=role, unit=found[1]))
            band = Band(header.path, number, found[0], "K", stored_unit=found[1])
            has_holes = found[0].above < 0 and _are_zeros_holes(header, number, found[0])
            return replace(band, fill=0, ignores_tag=True) if has_holes else band
        log.note(tr("The {role} band cannot be calibrated, and is kept as stored.", role=role))
    return Band(header.path, number, RAW_COUNTS if imagery.scale is Scale.COUNTS else Calibration())


def _are_zeros_holes(header: Header, number: int, calibration: Calibration) -> bool:
    """Return whether a temperature of exactly 0 is far more frequent than those within two degrees of it."""
    values = probe(header.path, [number], keep_zeros=True)[number]
    zeros = np.count_nonzero(values == 0)
    has_too_many_zeros = zeros > np.count_nonzero(np.abs(values) * calibration.gain < 2.5) - zeros
    return bool(has_too_many_zeros)
