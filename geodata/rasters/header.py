"""Reads the header of a raster file once, so that the file need not stay open."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from typing import Any, NamedTuple

from osgeo import gdal

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr, without_secrets
from .band_dates import date_of_name, time_on_axis
from .gdal_calls import no_such_band, open_raster, reading
from .grid import Grid

MAX_BANDS = 1_000


class BandLabel(NamedTuple):
    """The name of a band and, if it is known, its central wavelength."""

    name: str
    micrometres: float | None = None


@dataclass(frozen=True)
class BandHeader:
    """The metadata of one band. `kind` is the name of its GDAL data type."""

    label: BandLabel
    scale: float
    offset: float
    unit: str
    is_alpha: bool
    no_data: float | None
    kind: str
    time: str = ""  # its place on a time axis, if the file has one

    @property
    def year(self) -> str:
        """The year that the time axis or the band's name gives, or an empty string."""
        return date_of_name(self.time or self.label.name)[:4]


@dataclass(frozen=True)
class Header:
    """The grid, bands and metadata of a raster. `files` are all the files that belong to it."""

    path: str
    grid: Grid
    bands: tuple[BandHeader, ...]
    metadata: dict[str, str]
    files: tuple[str, ...]

    @property
    def name(self) -> str:
        """The file's name, without any password or token from its URL."""
        return os.path.basename(without_secrets(self.path))

    @property
    def data_bands(self) -> list[int]:
        """The numbers of the bands that are not alpha bands."""
        return [number for number, band in enumerate(self.bands, 1) if not band.is_alpha] or [1]

    def band(self, number: int) -> BandHeader:
        """Return a band by its number, counted from 1. Raises `BuiltupError` if there is no such band."""
        if not 1 <= number <= len(self.bands):
            raise no_such_band(self.path, number, len(self.bands))
        return self.bands[number - 1]


def read_header(path: str, strict: bool = False) -> Header:
    """Read the header of a raster, and close the file. For `strict`, see `open_raster`."""
    with reading(path):
        return _header(path, open_raster(path, strict))


def _header(path: str, dataset: Any) -> Header:
    if dataset.RasterCount > MAX_BANDS:
        raise BuiltupError(
            tr("{path} is past the limit of {limit:,} bands; export the bands you need.", path=path, limit=MAX_BANDS)
        )
    metadata = {**(dataset.GetMetadata("ENVI") or {}), **(dataset.GetMetadata() or {})}
    bands = tuple(_band_header(dataset.GetRasterBand(i + 1), metadata) for i in range(dataset.RasterCount))
    return Header(path, Grid.of(dataset), bands, metadata, (path, *(dataset.GetFileList() or ())))


def _band_header(band: Any, of_dataset: dict[str, str]) -> BandHeader:
    metadata = {key.lower(): value for key, value in {**band.GetMetadata("IMAGERY"), **band.GetMetadata()}.items()}
    name = band.GetDescription() or metadata.get("long_name") or metadata.get("bandname") or ""
    number = re.match(r"[0-9]*\.?[0-9]+", metadata.get("wavelength") or metadata.get("central_wavelength_um") or "")
    length = float(number.group()) if number else None
    return BandHeader(
        BandLabel(name, length / 1000 if length and length > 100 else length),  # over 100 it is in nanometres
        band.GetScale() or 1.0,
        band.GetOffset() or 0.0,
        band.GetUnitType() or "",
        band.GetColorInterpretation() == gdal.GCI_AlphaBand,
        band.GetNoDataValue(),
        gdal.GetDataTypeName(band.DataType),
        time_on_axis(band.GetMetadata(), of_dataset),
    )
