"""Harmonized Landsat and Sentinel-2, L30 and S30."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.spectra.bands import Sensor
from ...core.spectra.calibration import Calibration
from ..rasters.source import Units
from .band_sets import BandSet, band_sets
from .product import Download, Product

_REFLECTANCE = Calibration(1e-4, above=-9000, below=30_000)
_CELSIUS = Calibration(0.01, 273.15, above=-9000, below=15_000)


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield the HLS products among some files."""
    return (each.download(_describe) for each in band_sets(paths) if each.clues.is_hls)


def _describe(files: BandSet, _: Sensor) -> Product:
    # Of Sentinel-2's two near infrared bands, the narrow one is adjusted to Landsat's.
    bands = {band: path for band, path in files.bands.items() if band != "B08" or "B8A" not in files.bands}
    return files._replace(bands=bands).calibrated(Units.SCALED, _REFLECTANCE, _CELSIUS)
