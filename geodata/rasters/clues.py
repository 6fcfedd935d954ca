"""Reads facts about a scene from the name of a file or a band, using the naming schemes of the archives."""

from __future__ import annotations

import datetime
import re
from contextlib import suppress
from typing import NamedTuple

from ...core.spectra.bands import Sensor

LANDSAT_SENSORS = {"4": Sensor.TM, "5": Sensor.TM, "7": Sensor.ETM, "8": Sensor.OLI, "9": Sensor.OLI}
_SATELLITE = "L[COTE]0(?P<satellite>[45789])"
_DAY = r"(?P<date>\d{8})"
_TILE = r"\d\d[A-Z]{3}"
_SCENES = [
    re.compile(pattern)
    for pattern in (
        rf"{_SATELLITE}_(L1TP_|L1G[TS]_|L2S[PR]_|CU_|AK_|HI_)?\d{{6}}_{_DAY}",
        rf"{_SATELLITE}\d{{6}}{_DAY}",
        r"L[COTE](?P<satellite>[4578])\d{6}(?P<date>\d{7})[A-Z]{3}",
        rf"(?<![A-Z\d])L(?P<satellite>[457])\d{{6,7}}_\d{{3}}{_DAY}",
        rf"HLS[._][LS]30[._]T{_TILE}[._](?P<date>\d{{7}})",
        rf"S2[A-D]_MSIL(1C|2A)_{_DAY}T\d{{6}}",
        rf"T{_TILE}_{_DAY}T\d{{6}}",
        rf"{_DAY}T\d{{6}}_\d{{8}}T\d{{6}}_T{_TILE}",
        rf"S2[A-D]_T?{_TILE}_{_DAY}",
    )
]
_OFFSET_SINCE = "2022-01-25"


class Clues(NamedTuple):
    """The facts about a scene that its name gives.

    A field is empty, 0 or None if the name does not give it. `scene` is the archive's scene id, in upper case.
    """

    scene: str = ""
    sensor: Sensor = Sensor.DETECT
    satellite: int = 0
    date: str = ""
    level: str = ""
    baseline: int | None = None
    is_from_browser: bool = False  # the Copernicus Browser's raw bands fill the whole range of their type

    @property
    def is_hls(self) -> bool:
        """Whether the scene is a Harmonized Landsat and Sentinel-2 (HLS) product."""
        return self.scene.startswith("HLS")

    @property
    def has_offset(self) -> bool | None:
        """Whether Sentinel-2 counts were delivered with 1,000 added. Older dates were reprocessed with it too."""
        if self.sensor is not Sensor.SENTINEL2:
            return None
        if self.is_hls or self.baseline is not None:
            return (self.baseline or 0) >= 400
        return True if self.date >= _OFFSET_SINCE else None


def words(name: str) -> str:
    """Return a name in lower case, with letters and digits set apart: "SR_B8A" gives "sr b 8 a"."""
    return " ".join(re.findall(r"[a-z]+|[0-9]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()))


def clues_in(*names: str) -> Clues:
    """Return the facts that the names give together. If they name two scenes, the first is used."""
    text = " ".join(names).upper()
    spaced = words(" ".join(names))
    found = min(filter(None, (each.search(text) for each in _SCENES)), key=lambda match: match.start(), default=None)
    if re.search(r"\b(sr ?b(and)? \d|l 2 (sp|sr)\b|(msi)?l 2 a\b|hls [ls] 30|boa\b)", spaced):
        level = "surface"
    else:
        level = "toa" if re.search(r"\b(toa|l 1 (tp|gt|gs)|(msi)?l 1 c)\b", spaced) else ""
    if found is None:
        is_sentinel2 = re.search(r"(?<![A-Z\d])(S2[A-D]?|SENTINEL.?2[A-D]?)[ _.-]\d{4}", text)
        is_from_browser = bool(re.search(r"(SENTINEL-2|LANDSAT).*B\d[\dA]?[ _]\(RAW\)", text))
        sensor = Sensor.SENTINEL2 if is_sentinel2 or (is_from_browser and "SENTINEL" in text) else Sensor.DETECT
        return Clues(sensor=sensor, date=date_in(*names), level=level, is_from_browser=is_from_browser)
    satellite = found.groupdict().get("satellite")
    baseline = re.search(r"_N(0\d{3})_", text)
    sensor = LANDSAT_SENSORS[satellite] if satellite else Sensor.OLI if "L30" in found[0] else Sensor.SENTINEL2
    return Clues(
        found[0], sensor, int(satellite or 0), _date(found["date"]), level, int(baseline[1]) if baseline else None
    )


def sensor_in(name: str) -> Sensor:
    """Return the one sensor that a name of the user's own mentions, such as "Landsat 8" or "L8"."""
    spaced = words(name)
    found = {LANDSAT_SENSORS[number] for number in re.findall(r"\b(?:landsat|l[scote]?) 0?([45789])\b", spaced)}
    if re.search(r"\bsentinel 2\b", spaced):
        found.add(Sensor.SENTINEL2)
    return found.pop() if len(found) == 1 else Sensor.DETECT


def date_in(*names: str) -> str:
    """Return the first date, with its year first, in the names as YYYY-MM-DD, or an empty string."""
    found = re.findall(r"(?<!\d)(19[89]\d|20\d\d)([-_.]?)(\d\d)\2(\d\d)(?!\d)", " ".join(names))
    valid_dates = filter(None, (_date(year + month + day) for year, _, month, day in found))
    return next(valid_dates, "")


def year_in(name: str) -> str:
    """Return the one year of the satellite age in a name, such as "built_1991.tif", or an empty string."""
    name = re.sub(r"(?<![A-Za-z])[Rr]20\d\d[A-Za-z](?![A-Za-z])", "", name)  # a release, as in GHS_POP_E2020_R2023A
    years = set(re.findall(r"(?<![\d.])(?:19[789]\d|20[0-3]\d)(?!\d|x\d|\s?k?m\b)", name))
    return years.pop() if len(years) == 1 else ""


def _date(digits: str) -> str:
    with suppress(ValueError):
        return str(datetime.datetime.strptime(digits, "%Y%m%d" if len(digits) == 8 else "%Y%j").date())
    return ""
