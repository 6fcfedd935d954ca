"""Landsat Analysis Ready Data: tiles of the United States, scaled as the Level-2 products of their collection."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...core.spectra.bands import Sensor
from ...core.spectra.calibration import LEVEL2_REFLECTANCE, LEVEL2_TEMPERATURE
from ..rasters.source import Units
from . import collection1
from .band_sets import BandSet, band_sets
from .product import Download, Product


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield the Analysis Ready Data tiles among some files."""
    for each in band_sets(paths):
        if re.search("_(CU|AK|HI)_", each.clues.scene):
            yield each.download(collection1.describe if "_C01_" in each.name.upper() else _describe)


def _describe(files: BandSet, _: Sensor) -> Product:
    return files.calibrated(Units.LEVEL2, LEVEL2_REFLECTANCE, LEVEL2_TEMPERATURE)
