"""Finds the role of each band of an image (red, NIR and so on) from names, wavelengths or band order."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Callable

from ...core.spectra.bands import BAND_NUMBERS, REFLECTIVE, Sensor
from ...core.spectra.quality import codings_named
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .clues import words
from .header import BandLabel


@dataclass
class Layout:
    """The band number of each role, counted from 1.

    `basis` says how the roles were found. If `is_guess` is set, the user should be warned.
    """

    roles: dict[str, int] = field(default_factory=dict)
    sensor: Sensor = Sensor.DETECT
    basis: str = ""
    is_guess: bool = False


# In order of precedence: "shortwave infrared 2" must not be taken for SWIR1, nor "near infra red" for red.
_WORDS = {
    "": r"\b(red ?edge|ultra ?blue|deep blue|coastal|aerosol|cirrus|vapou?r|qa|mask|nir ?0?9)\b",
    "swir2": r"\b(swir|mir|short ?wave (infra ?red|ir)( swir)?) (2|22|ii)\b|^s 2$",
    "swir1": r"\b(swir|mir|short ?wave (infra ?red|ir))\b|^s 1$",
    "thermal2": r"\b(thermal( infra ?red)?( tirs)?|tirs?) 2\b|\blwir 12\b",
    "pan": r"\bpan(chromatic)?\b",
    "thermal": r"\b(thermal|tirs?|lwir|lst|temp|temperature)\b",
    "nir": r"\b(nir|near (infra ?red|ir))\b|^n$",
    "red": r"\b(red|rojo)\b|^r$",
    "green": r"\b(green|verde)\b|^g$",
    "blue": r"\b(blue|azul)\b|^b$",
}
_SURFACE_TEMPERATURE = re.compile(r"\b(lst[cfk]?|(surface|surf|skin) ?temp\w*|st b (6|10))\b|^(st|ts|tst)$")
_ABOUT_A_TEMPERATURE = re.compile(r"\b(qa|qc|err|error|uncertainty|std|count|emis\w*|mask)\b")
# Micrometres: from, best, to.
_WAVELENGTHS = {
    "blue": (0.455, 0.485, 0.52),
    "green": (0.52, 0.56, 0.60),
    "red": (0.62, 0.66, 0.69),
    "nir": (0.76, 0.84, 0.90),
    "swir1": (1.55, 1.62, 1.75),
    "swir2": (2.05, 2.20, 2.35),
    "thermal": (10.3, 10.9, 11.6),
    "thermal2": (11.6, 12.0, 12.6),
}
_SENTINEL2_ORDERS = {
    10: "2 3 4 5 6 7 8 8a 11 12",
    12: "1 2 3 4 5 6 7 8 8a 9 11 12",
    13: "1 2 3 4 5 6 7 8 8a 9 10 11 12",
}
_OLI_ORDERS = {7: "1 2 3 4 5 6 7", 10: "1 2 3 4 5 6 7 9 10 11", 11: "1 2 3 4 5 6 7 8 9 10 11"}


def find_layout(labels: Sequence[BandLabel], sensor: Sensor, is_thermal: Callable[[int], bool]) -> Layout:
    """Return the band roles that can be identified.

    `is_thermal` tests a band by its values, and is used only where names and wavelengths are not enough.
    """
    numbers = _sensor_band_numbers(labels)
    named_sensor = sensor or _sensor_of(numbers, labels)
    for roles, basis in ((_by_words(labels), tr("band names")), (_by_wavelength(labels), tr("wavelengths"))):
        if len(roles.keys() & set(REFLECTIVE)) >= 2:
            return Layout(roles, named_sensor, basis)
    # Earth Engine names uploaded bands b1, b2 and so on. The values or the band count can show that these are not
    # the sensor's band numbers.
    are_placeholders = all(label.name == f"b{position}" for position, label in enumerate(labels, 1))
    if are_placeholders and len(labels) >= 6 and not is_thermal(6) and (len(labels) == 6 or is_thermal(7)):
        numbers = {}
    if len(numbers) >= 2:
        # OLI's thermal band 11 is Sentinel-2's SWIR1, so the wrong sensor would silently give a wrong map.
        if (
            named_sensor is Sensor.OLI
            and _sensor_of(numbers, labels) is Sensor.SENTINEL2
            and not is_thermal(numbers.get("11", 0))
        ):
            named_sensor = Sensor.SENTINEL2
        if not named_sensor and "6" in numbers and is_thermal(numbers["6"]):
            return Layout(_by_number(numbers, Sensor.TM), sensor, tr("band names and values"))
        if not named_sensor:
            raise _ambiguous()
        roles = _by_number(numbers, named_sensor)
        surface = surface_temperature_among([label.name for label in labels])
        if surface and surface not in roles.values():
            roles.setdefault("thermal", surface)
        return Layout(roles, named_sensor, tr("band names"))
    spectral_count = len(labels) - any(codings_named(words(label.name)) for label in labels)
    return _by_order(spectral_count, sensor, is_thermal)


def surface_temperature_among(names: Sequence[str]) -> int | None:
    """Return the number of the first band that is named as a surface temperature, such as LST or ST_B10."""
    for number, name in enumerate(map(words, names), 1):
        if _SURFACE_TEMPERATURE.search(name) and not _ABOUT_A_TEMPERATURE.search(name):
            return number
    return None


def is_temperature(name: str) -> bool:
    """Return whether the name of a file or a band says that it holds a temperature of any kind."""
    pattern = rf"{_WORDS['thermal']}|{_SURFACE_TEMPERATURE.pattern}|\b(b(and)? 10|bt|kelvin|celsius|fahrenheit)\b"
    is_named = re.search(pattern, words(name)) and not _ABOUT_A_TEMPERATURE.search(words(name))
    return bool(is_named)


def _by_words(labels: Sequence[BandLabel]) -> dict[str, int]:
    found: dict[str, list[int]] = {}
    for number, label in enumerate(labels, 1):
        named_roles = (role for role, pattern in _WORDS.items() if re.search(pattern, words(label.name)))
        role = next(named_roles, "")
        found.setdefault(role, []).append(number)
    roles = {role: numbers[0] for role, numbers in found.items() if role}
    names = [words(label.name) for label in labels]
    second, third = ([n for n, name in enumerate(names, 1) if re.search(rf"\bswir {own}\b", name)] for own in "23")
    # Digital Earth Australia counts Sentinel-2's cirrus band as the first SWIR, and has two near infrareds.
    if second and (third or ("swir1" not in roles and any(re.search(r"nbart? nir [12]\b", name) for name in names))):
        del roles["swir2"]
        roles.update(zip(("swir1", "swir2"), [second[0], *third[:1]]))
    elif len(found.get("swir1", ())) == 2 and "swir2" not in roles:
        # Both are just "SWIR": decide by a band number or a wavelength in the name, or else by the band order.
        direction = -1 if roles.get("nir", 0) > roles["swir1"] else 1
        figures = {
            n: [int(word) for word in words(labels[n - 1].name).split() if word.isdigit()] for n in found["swir1"]
        }
        roles["swir1"], roles["swir2"] = sorted(figures, key=lambda n: (figures[n], direction * n))
    return roles


def _by_wavelength(labels: Sequence[BandLabel]) -> dict[str, int]:
    roles = {}
    for role, (low, best, high) in _WAVELENGTHS.items():
        near = [(abs(length - best), n) for n, (_, length) in enumerate(labels, 1) if length and low <= length < high]
        if near:
            roles[role] = min(near)[1]
    return roles


def _sensor_band_numbers(labels: Sequence[BandLabel]) -> dict[str, int]:
    """Return the raster's band for each sensor band number that a name gives."""
    numbers: dict[str, int] = {}
    for position, label in enumerate(labels, 1):
        # ENVI puts the band's place in its own file before the name of that file.
        found = re.search(r".*\b(?:b|band|srb) 0*([0-9]{1,2})\b( a\b)?", words(label.name))
        is_placeholder = words(label.name) == f"band {position}"  # as ENVI and others name any band
        if found and not is_placeholder:
            numbers.setdefault(found.group(1) + ("a" if found.group(2) else ""), position)
    if numbers:  # among real numbers, "Band 1" in first place is real too
        for position, label in enumerate(labels, 1):
            if words(label.name) == f"band {position}":
                numbers.setdefault(str(position), position)
    return numbers


def _sensor_of(numbers: dict[str, int], labels: Sequence[BandLabel]) -> Sensor:
    text = " | ".join(words(label.name) for label in labels)
    have = set(numbers)
    if have & {"8a", "12"} or ({"8", "11"} <= have and "10" not in have):
        return Sensor.SENTINEL2
    if "50" in have:
        return Sensor.ETM if "61" in have else Sensor.TM
    if re.search(r"\b(etm|vcid|le 0?7)\b", text):
        return Sensor.ETM
    if re.search(r"\b(oli|l[co] 0?[89]|sr b(and)? 6)\b", text) or have & {"10", "11"}:
        return Sensor.OLI
    if re.search(r"\b(tm|lt 0?[45]|st b 6|6 temperature)\b", text) or ({"4", "5", "7"} <= have and "6" not in have):
        return Sensor.TM
    # TM has no band 8, and nobody keeps TM's thermal band while leaving out its blue one.
    return Sensor.OLI if {"2", "5", "6"} <= have and "1" not in have and "8" not in have else Sensor.DETECT


def _by_number(numbers: dict[str, int], sensor: Sensor) -> dict[str, int]:
    numbers = {**({"8": numbers["8a"]} if "8a" in numbers else {}), **numbers}
    if "61" in numbers:
        numbers.setdefault("6", numbers["61"])
    if {"30", "40", "50"} <= numbers.keys():  # the oldest products count in tens
        numbers = {number.removesuffix("0"): position for number, position in numbers.items()}
    return {role: numbers[n] for role, n in BAND_NUMBERS[sensor].items() if n in numbers}


def _by_order(count: int, sensor: Sensor, is_thermal: Callable[[int], bool]) -> Layout:
    def laid_out(order: str, as_sensor: Sensor) -> Layout:
        numbers = {number: position for position, number in enumerate(order.split(), 1)}
        return Layout(_by_number(numbers, as_sensor), sensor, tr("their order"), is_guess=True)

    if count < 6:
        return Layout(sensor=sensor)
    if count == 6:
        return laid_out("1 2 3 4 5 7", Sensor.TM)
    if count <= 9 and sensor is not Sensor.SENTINEL2:
        sixth = sensor is not Sensor.OLI and is_thermal(6)
        seventh = is_thermal(7)
        if sixth:
            return laid_out("1 2 3 4 5 6 62 7" if seventh and count > 7 else "1 2 3 4 5 6 7", Sensor.TM)
        if seventh:
            return laid_out("2 3 4 5 6 7 10 11" if count > 7 and is_thermal(8) else "2 3 4 5 6 7 10", Sensor.OLI)
        if sensor in (Sensor.TM, Sensor.ETM) and count == 7:
            return laid_out("1 2 3 4 5 6 7", Sensor.TM)
        if sensor is Sensor.OLI and count > 7 and is_thermal(8):
            return laid_out("1 2 3 4 5 6 7 10 11" if count > 8 and is_thermal(9) else "1 2 3 4 5 6 7 10", sensor)
    order = {Sensor.OLI: _OLI_ORDERS, Sensor.SENTINEL2: _SENTINEL2_ORDERS}.get(sensor, {}).get(count)
    if order:
        return laid_out(order, sensor)
    if sensor:
        return Layout(sensor=sensor)
    raise _ambiguous()


def _ambiguous() -> BuiltupError:
    return BuiltupError(
        tr(
            "The bands fit more than one sensor, so their roles are unknown; "
            "set the sensor (SENSOR) or the band numbers."
        )
    )
