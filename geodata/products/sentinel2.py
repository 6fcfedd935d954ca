"""Sentinel-2 Level-1C and Level-2A, with the metadata of their SAFE folder."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from ...core.spectra.bands import BAND_NUMBERS, Sensor
from ...core.spectra.calibration import RAW_COUNTS
from ...core.spectra.quality import Coding
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import Clues, date_in
from ..rasters.source import Units
from .metadata_files import plain_text, read_start, xml_elements
from .product import Download, Product, failed, folder_prefix, missing, missing_quality, outside

_BAND_IDS = {"blue": "1", "green": "2", "red": "3", "nir": "7", "swir1": "11", "swir2": "12"}  # B8A has one too
_ENTRY = re.compile(r".*_(B\d\d|SCL)(?:_(\d\d)m)?", re.IGNORECASE)


class Metadata(NamedTuple):
    """A parsed Sentinel-2 metadata file.

    `product` has no files yet, and `images` are the paths that the metadata names, without their ending.
    """

    product: Product
    images: list[str]


def is_metadata(path: str) -> bool:
    """Return whether a file is named like the main metadata file of a Sentinel-2 product."""
    return bool(re.fullmatch(r".*MTD_MSIL(1C|2A)\.xml", os.path.basename(path), re.IGNORECASE))


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield a download for each Sentinel-2 product that has its metadata among the files."""
    for path in filter(is_metadata, paths):
        folder = os.path.dirname(path)
        below = [each for each in paths if each.startswith(folder_prefix(path))]
        try:
            metadata = parse(read_start(path), os.path.basename(path))
        except BuiltupError as error:
            own = [each for each in below if each.lower().endswith(".jp2")]
            yield failed(os.path.basename(folder), (path, *own), error)
            continue
        # Long paths fail on Windows, so users move the bands up; and some convert them to GeoTIFF.
        rasters = sorted(each for each in below if each.lower().endswith((".jp2", ".tif", ".tiff")))
        by_stem = {os.path.splitext(os.path.basename(each))[0].lower(): each for each in rasters[::-1]}
        found = {
            image: by_stem[stem] for image in metadata.images if (stem := os.path.basename(image).lower()) in by_stem
        }
        describe = partial(_describe, metadata, found)
        yield Download(metadata.product.name, (path, *found.values()), describe, True, not found)


def parse(data: bytes, name: str) -> Metadata:
    """Parse a product's metadata XML. Raises `BuiltupError` if it is incomplete or invalid."""
    elements = xml_elements(plain_text(data, name), name)
    values = {each.tag.upper(): each.text for each in elements[::-1]}
    images = [each.text for each in elements if each.tag.upper().startswith("IMAGE_FILE")]
    if not images:
        raise BuiltupError(
            tr("{name} is cut short or is not Sentinel-2 metadata; download the product again.", name=name)
        )
    for image in images:
        if image.startswith(("/", "\\")) or ":" in image or ".." in re.split(r"[/\\]", image):
            raise outside(name, image)

    def number(key: str, text: str, low: float, high: float) -> float:
        with suppress(ValueError):
            if low <= float(text) <= high:
                return float(text)
        raise BuiltupError(tr("{name} has no usable {key}; download the product again.", name=name, key=key))

    scale_key = next((key for key in values if key.endswith("BOA_QUANTIFICATION_VALUE")), "QUANTIFICATION_VALUE")
    scale = number(scale_key, values.get(scale_key, ""), 1, 1e6)
    baseline = number("PROCESSING_BASELINE", values.get("PROCESSING_BASELINE", ""), 0, 100)
    listed = {e.attributes.get("band_id"): e.text for e in elements if e.tag.upper().endswith("_ADD_OFFSET")}
    unlisted = "" if listed or 4 <= baseline < 99 else "0"
    offsets = {role: number("ADD_OFFSET", listed.get(key, unlisted), -scale, scale) for role, key in _BAND_IDS.items()}
    level = "toa" if scale_key == "QUANTIFICATION_VALUE" else "surface"
    title = re.sub(r"[^\w-]", "_", values.get("PRODUCT_URI", "").removesuffix(".SAFE")[:100], flags=re.ASCII)
    product_clues = Clues(
        "", Sensor.SENTINEL2, 0, date_in(values.get("PRODUCT_START_TIME", "")), level, math.floor(100 * baseline)
    )
    calibrations = {
        role: replace(RAW_COUNTS, gain=1 / scale, offset=offset / scale) for role, offset in offsets.items()
    }
    product = Product(
        title or "Sentinel-2",
        product_clues,
        {},
        calibrations,
        Units.SENTINEL2_OFFSET if any(offsets.values()) else Units.SCALED,
        tr("its metadata"),
    )
    return Metadata(product, images)


def _describe(metadata: Metadata, found: dict[str, str], _: Sensor) -> Product:
    codes = {role: f"B{int(number):02}" for role, number in BAND_NUMBERS[Sensor.SENTINEL2].items()}
    entries = [match for image in metadata.images if (match := _ENTRY.fullmatch(image))]
    bands = {}
    absent = {}
    for role, code in {**codes, "quality": "SCL"}.items():
        finest_first = [each[0] for each in sorted(entries, key=lambda each: each[2] or "") if each[1].upper() == code]
        if there := [found[image] for image in finest_first if image in found]:
            bands[role] = there[0]
        elif finest_first:
            absent[role] = (missing_quality if code == "SCL" else missing)(os.path.basename(finest_first[0]) + ".jp2")
    quality = bands.pop("quality", "")
    return replace(metadata.product, bands=bands, quality=quality, coding=Coding.SCENE_CLASSES, absent=absent)
