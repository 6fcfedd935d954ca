"""Band files that were clipped, renamed or separated from their metadata, recognised by their names."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from ...core.spectra.bands import Sensor
from ..rasters.clues import clues_in
from . import landsat, mtl_keys, sentinel2
from .band_sets import BandSet, band_sets
from .metadata_files import read_start
from .product import Download, Product, folder_prefix


def find(paths: Sequence[str]) -> Iterator[Download]:
    """Yield a download for each group of band files. It uses nearby metadata if that is for the same scene."""
    metadata = [*landsat.mtls_among(paths), *filter(sentinel2.is_metadata, paths)]
    for each in band_sets(paths):
        near = [path for path in metadata if each.files[0].startswith(folder_prefix(path))]
        yield each.download(partial(_describe, near))


def _describe(metadata: Sequence[str], files: BandSet, sensor: Sensor) -> Product:
    if re.search(r"LM0?[1-5][_\d]", files.name.upper()):
        raise mtl_keys.no_swir(files.name, "MSS")
    own = files.product(sensor)
    described = next(filter(None, (_from_metadata(path, files) for path in metadata)), None)
    return replace(described, name=own.name, bands=own.bands, quality=own.quality) if described else own


def _from_metadata(path: str, files: BandSet) -> Product | None:
    """Return what a metadata file says, if it is of the same scene and level."""
    clues = files.clues
    if landsat.is_mtl(path):
        if not clues.scene or clues_in(os.path.basename(path)).scene != clues.scene:
            return None
        metadata = landsat.read_mtl(path)
        contents = mtl_keys.describe(metadata)
        is_same_level = contents.is_level2 == (clues.level == "surface")
        return landsat.without_files(files.name, contents, clues.satellite) if is_same_level else None
    product, images = sentinel2.parse(read_start(path), os.path.basename(path))
    return product if clues.scene and any(clues.scene in image.upper() for image in images) else None
