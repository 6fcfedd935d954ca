"""Landsat 4 to 9 with its MTL, of any level and collection."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...core.spectra.bands import Sensor
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import Clues, clues_in
from ..rasters.source import Units
from . import mtl, mtl_keys
from .metadata_files import read_start
from .product import Download, Product, failed, folder_prefix, missing, missing_quality, outside

_MTL_NAME = re.compile(r"(.*?)_?MTL\.(txt|xml|json)", re.IGNORECASE)
_SEPARATOR = re.compile(r"[/\\:]")
_LOW_SUN_DEGREES = 15


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield a download for each Landsat product that has its MTL among the files."""
    for path in mtls_among(paths):
        try:
            yield download_of(path, read_mtl(path), paths)
        except BuiltupError as error:
            own = re.compile(re.escape(folder_prefix(path) + stem_of(path)) + r"_(s[rt]_)?b\d", re.IGNORECASE)
            yield failed(stem_of(path), (path, *filter(own.match, paths)), error)


def download_of(path: str, metadata: mtl.Mtl, paths: Sequence[str]) -> Download:
    """Return the download of the MTL at `path`, with those of its files that are among `paths`."""
    folder = os.path.dirname(path)
    beside = {os.path.basename(each).lower(): each for each in paths if os.path.dirname(each) == folder}
    named = {key: value for key, value in metadata.values.items() if "FILE_NAME" in key}
    found = {value: there for value in named.values() if (there := _path_of(value, metadata, beside))}
    is_hollow = not any(value in found for key, value in named.items() if re.search(r"BAND_?\d", key))
    name = stem_of(path) or os.path.basename(folder)
    files = tuple(dict.fromkeys([path, *sorted(found.values())]))
    return Download(name, files, partial(_describe, name, metadata, found), True, is_hollow)


def is_mtl(path: str) -> bool:
    """Return whether a file is named like a Landsat metadata (MTL) file."""
    return bool(_MTL_NAME.fullmatch(os.path.basename(path)))


def mtls_among(paths: Sequence[str]) -> list[str]:
    """Return one MTL for each product, the text form where there is one."""
    by_preference = sorted(filter(is_mtl, paths), key=lambda path: (not path.lower().endswith("txt"), path))
    one_for_each = {(os.path.dirname(path), stem_of(path).lower()): path for path in by_preference[::-1]}.values()
    return sorted(one_for_each)


def stem_of(mtl_name: str) -> str:
    """Return the product name in an MTL's file name, which is the part before "_MTL"."""
    found = _MTL_NAME.fullmatch(os.path.basename(mtl_name))
    return found.group(1) if found else os.path.splitext(os.path.basename(mtl_name))[0]


def read_mtl(path: str) -> mtl.Mtl:
    """Read and parse an MTL file, on disk or in an archive."""
    return mtl.parse(read_start(path), os.path.basename(path))


def without_files(name: str, contents: mtl_keys.Contents, satellite: int) -> Product:
    """Return the product that an MTL describes, with its calibrations but without paths to its bands."""
    level, units = ("surface", Units.LEVEL2) if contents.is_level2 else ("toa", Units.LEVEL1)
    low_sun = tr("The sun is only {angle:.0f} degrees high, so shadows may spoil a map.", angle=contents.sun_elevation)
    product_clues = Clues(clues_in(name).scene, contents.sensor, satellite, contents.date, level)
    return Product(
        name,
        product_clues,
        {},
        contents.calibrations,
        units,
        tr("its MTL"),
        warnings=(low_sun,) if contents.sun_elevation < _LOW_SUN_DEGREES else (),
    )


def _path_of(name: str, metadata: mtl.Mtl, beside: dict[str, str]) -> str | None:
    # Users rename a product's files together, and leave the names inside the MTL as they were.
    own_stem = stem_of(metadata.text("FILE_NAME_METADATA_ODL", "METADATA_FILE_NAME", "METADATA_L1_FILE_NAME"))
    renamed = stem_of(metadata.name) + name[len(own_stem) :] if own_stem and name.startswith(own_stem) else name
    return beside.get(name.lower()) or beside.get(renamed.lower())


def _describe(name: str, metadata: mtl.Mtl, found: dict[str, str], _: Sensor) -> Product:
    contents = mtl_keys.describe(metadata)
    for file in filter(_SEPARATOR.search, [*contents.files.values(), contents.quality_file]):
        raise outside(metadata.name, file)
    absent = {role: missing(file) for role, file in contents.files.items() if file not in found}
    if contents.quality_file and contents.quality_file not in found:
        absent["quality"] = missing_quality(contents.quality_file)
    band_files = {role: found[file] for role, file in contents.files.items() if file in found}
    return replace(
        without_files(name, contents, mtl_keys.satellite_of(metadata)),
        bands=band_files,
        quality=found.get(contents.quality_file, ""),
        coding=contents.quality_coding,
        absent=absent,
    )
