"""Landsat Collection 1 reflectance: the `sr_band` and `toa_band` files, which the MTL beside them does not describe."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.spectra.bands import Sensor
from ...core.spectra.calibration import Calibration
from ..rasters.source import Units
from .band_sets import BandSet, band_sets
from .product import Download, Product

_REFLECTANCE = Calibration(1e-4, above=-9000, below=20_000)  # 20,000 marks a saturated pixel
_KELVIN = Calibration(0.1, above=1000, below=5000)


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield the Collection 1 reflectance products among some files."""
    for each in band_sets(paths):
        if each.clues.satellite and each.series and all(band.startswith("BAND") for band in each.bands):
            yield each.download(describe)


def describe(files: BandSet, _: Sensor) -> Product:
    """Return the product of Collection 1 files, which store reflectance x 10,000 and kelvin x 10."""
    return files.calibrated(Units.SCALED, _REFLECTANCE, _KELVIN)
