"""Copies a study's small inputs into its folder, so that it can be moved or sent, and made again."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import replace

from ...core.support.errors import BuiltupError
from ...geodata.files.draft_folder import name_inside
from ...geodata.files.outputs import side_files
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.results.copies import clip_raster
from ...geodata.results.years import losses_of, losses_path
from ...geodata.vectors.copies import save_copy
from ...geodata.vectors.features import Features, Vector, load
from .folder import INPUTS, CityFolder
from .record import hash_of
from .settings import Settings


def with_copied_layers(settings: Settings, folder: CityFolder, draft: CityFolder) -> Settings:
    """Copy the outline, the zones and the samples into the draft, and return settings that use the copies.

    The first run reads the copies too, so that `update` sees exactly the same.
    """

    def copied(vector: Vector | None, name: str) -> Features | None:
        if vector is None:
            return None
        given = load(vector)
        kept = os.path.join(folder.inputs, name)
        drafted = os.path.join(draft.inputs, name)
        save_copy(given, drafted)
        address = os.path.abspath(kept)
        return replace(load(drafted), name=given.name, path=address, address=address, doubts=given.doubts)

    return replace(
        settings,
        area=copied(settings.area, "outline.gpkg"),
        growth=replace(settings.growth, zones=copied(settings.growth.zones, "zones.gpkg")),
        training=replace(settings.training, samples=copied(settings.training.samples, "samples.gpkg")),
    )


def with_clipped_rasters(settings: Settings, grid: Grid, folder: CityFolder, draft: CityFolder) -> Settings:
    """Copy the part around a grid of each population grid, land cover and other map. Return settings that use those."""

    growth = settings.growth
    given = [*growth.grids, *settings.other_maps]
    if growth.land_cover:
        given.append(os.fspath(growth.land_cover))
    kept = {name for path in given if (name := name_inside(folder.path, path) or "").startswith(f"{INPUTS}/")}

    def clipped(path: str, sub_folder: str) -> str:
        if name_inside(folder.path, path) in kept:
            return path
        while any(name.startswith(f"{INPUTS}/{sub_folder}/") for name in kept):
            sub_folder += "_"
        # The name stays, as it may give the year and the product.
        stem = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", os.path.splitext(read_header(path).name)[0])
        target = os.path.join(draft.inputs, sub_folder, stem + ".tif")
        clip_raster(path, grid, target)
        if losses := losses_of(path):
            clip_raster(losses, grid, losses_path(target))
        return target

    grids = [clipped(path, f"population_{number}") for number, path in enumerate(growth.grids, 1)]
    land_cover = clipped(os.fspath(growth.land_cover), "land_cover") if growth.land_cover else None
    other_maps = [clipped(path, f"other_map_{number}") for number, path in enumerate(settings.other_maps, 1)]
    growth = replace(growth, population_rasters=grids or None, land_cover=land_cover)
    return replace(settings, growth=growth, other_maps=other_maps)


def as_published(settings: Settings, folder: CityFolder, draft: CityFolder) -> Settings:
    """Return the settings with the paths that the clipped rasters will have once the draft is published."""

    def final(path: str) -> str:
        name = name_inside(draft.path, path)
        return os.path.abspath(os.path.join(folder.path, name) if name else path)

    growth = settings.growth
    land_cover = final(os.fspath(growth.land_cover)) if growth.land_cover else None
    grids = [final(path) for path in growth.grids]
    growth = replace(growth, population_rasters=grids or None, land_cover=land_cover)
    return replace(settings, growth=growth, other_maps=[final(path) for path in settings.other_maps])


def is_same_input(old: str, new: str) -> bool:
    """Return whether two copies of an input hold the same. A GeoPackage also holds the time when it was written."""
    with suppress(BuiltupError, OSError):
        if new.endswith(".gpkg"):
            return load(old).digest == load(new).digest
        return list(map(hash_of, [old, *side_files(old)])) == list(map(hash_of, [new, *side_files(new)]))
    return False
