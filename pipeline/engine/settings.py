"""The options that several jobs share, and how they are built from keyword arguments."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

from ...core.spectra.bands import REFLECTIVE, Sensor
from ...core.spectra.quality import DEFAULT_FLAGS, Flag
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...core.support.options import check_range, choice, settle
from ...geodata.files.outputs import PathLike
from ...geodata.imagery.opening import image_source
from ...geodata.imagery.temperatures import temperature_source
from ...geodata.products import downloads
from ...geodata.rasters.header import MAX_BANDS
from ...geodata.rasters.source import Source, Units
from ...geodata.vectors.corrections import Corrections
from ...geodata.vectors.features import Vector
from ...geodata.vectors.samples import ClassValues, Samples
from .monitor import Monitor

Settings = TypeVar("Settings")


@dataclass(frozen=True)
class ImageOptions:
    """How an image is read, and which part of it. `blue` to `thermal` are band numbers, counted from 1."""

    sensor: Sensor = Sensor.DETECT
    units: Units = Units.DETECT
    blue: int | None = None
    green: int | None = None
    red: int | None = None
    nir: int | None = None
    swir1: int | None = None
    swir2: int | None = None
    thermal: int | None = None
    mask_clouds: bool = True
    cloud_flags: Sequence[Flag] = DEFAULT_FLAGS
    dark_object: bool = False
    pansharpen: bool = False
    area: Vector | None = None
    fit_area: Vector | None = None

    def __post_init__(self) -> None:
        settle(self, sensor=Sensor, units=Units)
        object.__setattr__(self, "cloud_flags", tuple(choice(Flag, flag) for flag in self.cloud_flags))
        for role, number in self.band_numbers.items():
            check_range(role.upper(), number, 1, MAX_BANDS)

    @property
    def band_numbers(self) -> dict[str, int]:
        return {role: int(number) for role in (*REFLECTIVE, "thermal") if (number := getattr(self, role))}

    @property
    def flags(self) -> Sequence[Flag]:
        """The quality flags to mask, which are none if clouds are not masked."""
        return self.cloud_flags if self.mask_clouds else ()

    def source(self, path: PathLike, log: Monitor) -> Source:
        """Find the bands of the download or raster at `path`, and describe how to read them."""
        source = image_source(downloads.find(os.fspath(path)), log, self.sensor, self.units, self.band_numbers)
        return replace(source, files=(*source.files, os.fspath(path)))

    def temperature(self, path: PathLike, log: Monitor) -> Source:
        """Describe how to read the temperature at `path`, which need have no other band."""
        return temperature_source(
            os.fspath(path), self.thermal, lambda number: replace(self, thermal=number).source(path, log), log
        )


@dataclass(frozen=True)
class SampleOptions:
    """The samples that a method may learn from."""

    samples: Vector | None = None
    class_field: str | None = None
    builtup_values: ClassValues = None
    ignore_values: ClassValues = None
    dense_samples: Vector | None = None

    @property
    def labelled(self) -> Samples | None:
        if self.samples is None:
            return None
        return Samples(self.samples, self.class_field, self.builtup_values, self.ignore_values)


@dataclass(frozen=True)
class CorrectionOptions:
    """Polygons in which the class or the year is set by hand."""

    corrections: Vector | None = None
    value_field: str | None = None

    def loaded(self) -> Corrections | None:
        """Read the polygons and their values, or return None if there are no corrections."""
        return None if self.corrections is None else Corrections.of(self.corrections, self.value_field)


class Options:
    """Shares keyword arguments out among several settings classes, and reports unknown ones.

    None means the default. Each argument is taken once, and none may be left over.
    """

    def __init__(self, given: dict[str, Any]) -> None:
        self._left = {name: value for name, value in given.items() if value is not None}
        self._known: list[str] = []

    def take(self, kind: type[Settings]) -> Settings:
        """Build a settings class from the arguments that are named as its fields."""
        names = [field.name for field in fields(kind)]  # type: ignore[arg-type]
        self._known += names
        return kind(**{name: self._left.pop(name) for name in names if name in self._left})

    def finish(self) -> None:
        """Raise an error if an argument was not taken by any settings class."""
        for name in self._left:
            raise BuiltupError(
                tr("{name} is not an option here; the options are {names}.", name=name, names=", ".join(self._known))
            )


def months_in(given: Any) -> list[int]:
    """Return the months of a text such as "6,7" or "11-2", or all twelve if none are given.

    >>> months_in("11-2")
    [1, 2, 11, 12]
    """
    text = ",".join(map(str, given)) if isinstance(given, (list, tuple, range)) and given else str(given or "1-12")
    months: set[int] = set()
    for part in re.split(r"[,;\s\uff0c\u3001]+", re.sub(r"\s*[-\u2013]\s*", "-", text).strip(" ,;")):
        if not (found := re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", part)):
            raise BuiltupError(
                tr("{name} holds '{value}', which is not a number; correct it.", name="MONTHS", value=part)
            )
        first = int(found[1])
        last = int(found[2] or found[1])
        for number in (first, last):
            check_range("MONTHS", number, 1, 12)
        months |= {(month - 1) % 12 + 1 for month in range(first, last + 1 + 12 * (last < first))}
    return sorted(months)


def options_of(kind: type[Settings], /, **values: Any) -> Settings:
    """Build a settings class from named values. None means the default, and an unknown name is an error."""
    names = {field.name for field in fields(kind)}  # type: ignore[arg-type]
    return kind(**{name: value for name, value in values.items() if value is not None or name not in names})
