"""Reads a STAC item of Landsat Collection 2 Level-2 or Sentinel-2 Level-2A. Any value in it may be of any type."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

from ...core.spectra.bands import BAND_NUMBERS, REFLECTIVE, Sensor
from ...core.spectra.calibration import LEVEL2_REFLECTANCE, LEVEL2_TEMPERATURE, RAW_COUNTS, Calibration
from ...core.spectra.quality import Coding
from ...core.support.messages import tr
from ..rasters.clues import LANDSAT_SENSORS, clues_in
from .addresses import file_address, resolved

QUALITY = "quality"
SENTINEL2_OFFSET = -0.1
_GAPS_SINCE = datetime.date(2003, 5, 31)  # when the scan line corrector of Landsat 7 failed


class Archive(IntEnum):
    """A satellite archive that can be searched."""

    LANDSAT = 0
    SENTINEL2 = 1

    @property
    def label(self) -> str:
        return ("Landsat", "Sentinel-2")[self]

    @property
    def collections(self) -> tuple[str, ...]:
        """The collection ids under which catalogues list this archive."""
        return (("landsat-c2-l2", "landsat-c2l2-sr"), ("sentinel-2-l2a", "sentinel-2-c1-l2a"))[self]

    @property
    def coding(self) -> Coding:
        """How the archive's quality band is coded."""
        return (Coding.COLLECTION2, Coding.SCENE_CLASSES)[self]


# The assets' names for each role, in lower case, the best first.
_KEYS = {
    Archive.LANDSAT: {
        **dict(zip(REFLECTIVE, ("blue", "green", "red", "nir08 nir", "swir16", "swir22"))),
        "thermal": "lwir11 lwir",
        QUALITY: "qa_pixel",
    },
    Archive.SENTINEL2: {
        **dict(zip(REFLECTIVE, ("b02 blue", "b03 green", "b04 red", "b08 nir b8a nir08", "b11 swir16", "b12 swir22"))),
        QUALITY: "scl",
    },
}


@dataclass(frozen=True)
class Item:
    """One scene in a catalogue, with what is needed to choose and download it.

    `files` are URLs by role, and `flaw` says why the item cannot be used. Items of one `acquisition` show the same
    pixels where they overlap, and the highest `edition` is the best. If `is_in_doubt` is set, the pixel values must
    show whether Sentinel-2's offset is still in them.
    """

    id: str
    collection: str
    date: datetime.date
    sensor: Sensor
    cloud: float | None
    sun: float | None
    is_tier2: bool
    geometry: Any
    acquisition: tuple[str, str]
    edition: tuple[bool, str]
    files: Mapping[str, str]
    calibrations: Mapping[str, Calibration]
    is_in_doubt: bool
    flaw: str

    @property
    def has_gaps(self) -> bool:
        """Whether the scene has the stripes of missing data that Landsat 7 has had since 2003."""
        return self.sensor is Sensor.ETM and self.date >= _GAPS_SINCE


def parse(feature: Any, archive: Archive, catalogue: str) -> Item | None:
    """Convert a STAC feature to an `Item`. Return None if it has no id or no date."""
    feature = as_dict(feature)
    properties = as_dict(feature.get("properties"))
    name = _text(feature.get("id"))
    time = _text(properties.get("datetime")) or _text(properties.get("start_datetime"))
    try:
        date = datetime.date.fromisoformat(time[:10])
    except ValueError:
        return None
    if not name:
        return None
    sensor = Sensor.SENTINEL2 if archive is Archive.SENTINEL2 else _landsat_sensor(properties, name)
    listed: dict[str, dict[str, Any]] = {}
    for key, asset in sorted(as_dict(feature.get("assets")).items()):  # B02_10m comes before B02_20m
        listed.setdefault(_plain_key(key), as_dict(asset))
    assets = {
        role: found[0]
        for role, keys in _KEYS[archive].items()
        if (found := [listed[k] for k in (*keys.split(), _numbered_key(role, sensor)) if k in listed])
    }
    base = resolved(link_of(feature, "self").get("href"), catalogue + "/") or catalogue + "/"
    files = {role: file_address(asset.get("href"), base, catalogue) for role, asset in assets.items()}
    files = {role: url for role, url in files.items() if url}
    applied = properties.get("earthsearch:boa_offset_applied")
    has_offset = archive is Archive.SENTINEL2 and _has_offset(properties, name, date)
    calibrations = {role: _calibration(role, assets[role], archive, has_offset) for role in files if role != QUALITY}
    if applied is True:
        calibrations = {role: replace(each, offset=0.0) for role, each in calibrations.items()}
    tile = _text(properties.get("s2:mgrs_tile") or properties.get("grid:code"))
    return Item(
        name,
        _text(feature.get("collection")),
        date,
        sensor,
        _number(properties.get("eo:cloud_cover")),
        _sun_elevation(properties),
        properties.get("landsat:collection_category") in ("T2", "RT"),
        feature.get("geometry"),
        (tile or name, time[:19]),
        (applied is None, _text(properties.get("s2:generation_time"))),
        files,
        calibrations,
        has_offset and applied is not None,
        _flaw(assets, files, listed),
    )


def essentials(feature: Any, archive: Archive) -> dict[str, Any]:
    """Return an item without the links and the assets that `parse` does not read."""
    feature = as_dict(feature)
    keys = " ".join(_KEYS[archive].values()).split()
    keys += [_numbered_key(role, sensor) for sensor in BAND_NUMBERS for role in _KEYS[archive]]
    assets = {key: asset if _plain_key(key) in keys else {} for key, asset in as_dict(feature.get("assets")).items()}
    for key, asset in assets.items():  # an alternate URL of the file may hold a token
        assets[key] = {name: value for name, value in as_dict(asset).items() if name != "alternate"}
    kept = {name: feature.get(name) for name in ("id", "collection", "geometry", "properties")}
    return {**kept, "assets": assets, "links": links_of(feature, "self")}


def _plain_key(key: str) -> str:
    """Return an asset's name without its resolution or its file's ending."""
    return re.sub(r"(_[126]0m)?(\.tiff?)?$", "", key.lower())


def _numbered_key(role: str, sensor: Sensor) -> str:
    """Return the name that USGS gives the band's file, such as sr_b2, or Sentinel-2's number without its 0."""
    number = BAND_NUMBERS.get(sensor, {}).get(role)
    series = "" if sensor is Sensor.SENTINEL2 else "st_" if role == "thermal" else "sr_"
    return f"{series}b{number}" if number else role


def as_dict(value: Any) -> dict[str, Any]:
    """Return a JSON value if it is an object, and otherwise an empty dict."""
    return value if isinstance(value, dict) else {}


def as_list(value: Any) -> list[Any]:
    """Return a JSON value if it is an array, and otherwise an empty list."""
    return value if isinstance(value, list) else []


def links_of(document: Mapping[str, Any], relation: str) -> list[dict[str, Any]]:
    """Return the links of a STAC document whose `rel` is `relation`."""
    return [link for link in map(as_dict, as_list(document.get("links"))) if link.get("rel") == relation]


def link_of(document: Mapping[str, Any], relation: str) -> dict[str, Any]:
    """Return the first link whose `rel` is `relation`, or an empty dict."""
    return next(iter(links_of(document, relation)), {})


def _text(value: Any) -> str:
    """Return a string as short, printable ASCII that is safe to show in logs and tables."""
    return re.sub(r"[^ -~]", "?", value[:200]) if isinstance(value, str) else ""


def _number(value: Any) -> float | None:
    with suppress(TypeError, ValueError, OverflowError):
        return float(value) if math.isfinite(float(value)) else None
    return None


def _sun_elevation(properties: Mapping[str, Any]) -> float | None:
    """Planetary Computer gives Sentinel-2 only the angle from the zenith."""
    elevation, zenith = (_number(properties.get(key)) for key in ("view:sun_elevation", "s2:mean_solar_zenith"))
    return 90 - zenith if elevation is None and zenith is not None else elevation


def _landsat_sensor(properties: Mapping[str, Any], name: str) -> Sensor:
    return LANDSAT_SENSORS.get(_text(properties.get("platform"))[-1:]) or clues_in(name).sensor


def _has_offset(properties: Mapping[str, Any], name: str, date: datetime.date) -> bool:
    """Return whether Sentinel-2 counts have the offset. The baseline decides, as old scenes get reprocessed."""
    baseline = _number(properties.get("s2:processing_baseline") or properties.get("processing:version"))
    if baseline is not None:
        return baseline >= 4
    clues = clues_in(_text(properties.get("s2:product_uri")), name)
    return bool(clues._replace(sensor=Sensor.SENTINEL2, date=str(date)).has_offset)


def _calibration(role: str, asset: Mapping[str, Any], archive: Archive, has_offset: bool) -> Calibration:
    usual = LEVEL2_TEMPERATURE if role == "thermal" else LEVEL2_REFLECTANCE
    if archive is Archive.SENTINEL2:
        usual = replace(RAW_COUNTS, gain=1e-4, offset=SENTINEL2_OFFSET if has_offset else 0.0)
    # STAC 1.1 moved the scale and the offset, and gave them a prefix.
    bands = [*as_list(asset.get("raster:bands")), *as_list(asset.get("bands")), {}]
    fields = {key.removeprefix("raster:"): value for key, value in {**asset, **as_dict(bands[0])}.items()}
    gain = _number(fields.get("scale"))
    offset = _number(fields.get("offset"))
    if gain is None or not 0 < gain < 1:
        return usual
    return replace(usual, gain=gain, offset=offset if offset is not None and abs(offset) < 1e3 else usual.offset)


def _flaw(assets: Mapping[str, Any], files: Mapping[str, str], names: Iterable[str]) -> str:
    for role in (*REFLECTIVE, QUALITY):
        if role not in assets:
            return tr(
                "it has no {role} band among its assets: {names}", role=role, names=_text(" ".join(sorted(names)))
            )
        if role not in files:
            scheme = re.match(r"(s3|gs|az|abfs)://", _text(assets[role].get("href")))
            return tr("its files are not at an open http(s) URL") + (f" ({scheme[0]})" if scheme else "")
    return ""
