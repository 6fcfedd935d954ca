"""The types that describe a download of any kind, and the messages that all kinds share."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

from ...core.spectra.bands import Sensor
from ...core.spectra.calibration import Calibration
from ...core.spectra.quality import Coding
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.clues import Clues
from ..rasters.source import Units


@dataclass(frozen=True)
class Product:
    """A satellite product: its band files, and how to calibrate them.

    `bands` are paths by role. Without `calibrations`, the units must be detected from the values. `basis` says where
    the calibrations came from. `coding` is that of the `quality` file, or None if the file may have been changed.
    `absent` holds, by role, the message for a band that should be there and is not.
    """

    name: str
    clues: Clues
    bands: Mapping[str, str]
    calibrations: Mapping[str, Calibration] = field(default_factory=dict)
    units: Units = Units.DETECT
    basis: str = ""
    quality: str = ""
    coding: Coding | None = None
    absent: Mapping[str, str] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()


class Download(NamedTuple):
    """The files of one product, found but not yet opened. The first file represents them all.

    `describe` takes the sensor that the user has set, and returns the product. `has_metadata` is true if a metadata
    file names the files, and `is_hollow` is true if none of the named band files exists.
    """

    name: str
    files: tuple[str, ...]
    describe: Callable[[Sensor], Product]
    has_metadata: bool = False
    is_hollow: bool = False


def failed(name: str, files: tuple[str, ...], error: BuiltupError) -> Download:
    """Return a download whose metadata cannot be read. It raises `error` only when opened, so others still work."""

    def describe(_: Sensor) -> Product:
        raise error

    return Download(name, files, describe, has_metadata=True)


def missing(name: str) -> str:
    """Return the message for a band file that is missing from its product."""
    return tr("{name} is missing from the product; put it with the product's other files.", name=name)


def missing_quality(name: str) -> str:
    """Return the warning for a quality file that is missing from its product."""
    return tr("{name} is missing from the product, so clouds are not masked.", name=name)


def outside(metadata_path: str, name: str) -> BuiltupError:
    """Return the error for metadata that names a file outside its product's folder."""
    return BuiltupError(
        tr(
            "{mtl} names a file outside its product, {name}; download the product again.",
            mtl=os.path.basename(metadata_path),
            name=name[:200],
        )
    )


def as_prefix(folder: str) -> str:
    """Return the folder's path with one final slash."""
    return folder.replace(os.sep, "/").rstrip("/") + "/"


def folder_prefix(path: str) -> str:
    """Return what the paths beside and below a file start with."""
    return as_prefix(os.path.dirname(path))
