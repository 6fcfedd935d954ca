"""Turns a study's settings into the plain data of its record, and reads them back with every value checked."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.draft_folder import inside, name_inside
from ...geodata.results.years import losses_path
from ...geodata.vectors.features import Features, Vector, load, path_of
from ..engine.record import as_plain
from ..engine.settings import ImageOptions, SampleOptions
from ..fetching.query import SceneQuery
from ..growth.series import GrowthOptions
from .folder import CityFolder
from .record import Record
from .record_checks import NUMBER, Checking, checked_years, typed
from .settings import ImageFiles, Settings

_LISTED = str, int, float, list  # a text with commas, one value, or a list of values
# The plain settings in each part of the record, with their types.
_QUERY = {
    "months": str,
    "collection": str,
    "per_year": int,
    "max_cloud": NUMBER,
    "cloud_flags": list,
    "catalogue": str,
    "collection_id": str,
}
_READING = {
    "sensor": str,
    "units": str,
    **dict.fromkeys(("blue", "green", "red", "nir", "swir1", "swir2", "thermal"), int),
    "mask_clouds": bool,
    "cloud_flags": list,
    "dark_object": bool,
}
_GROWTH = {
    "consistent": bool,
    "distance": NUMBER,
    "zone_field": str,
    "populations": (str, list),
    "population_fields": (str, list),
    "population_years": _LISTED,
}
_TRAINING = {"class_field": str, "builtup_values": _LISTED, "ignore_values": _LISTED}


def plain_settings(settings: Settings, folder: CityFolder) -> dict[str, Any]:
    """Return settings as plain data. Their layers and rasters must be the copies inside the folder."""

    def layer(vector: Vector | None) -> dict[str, Any] | None:
        return None if vector is None else {"file": raster(path_of(vector)), "name": load(vector).name}

    def raster(path: Any) -> str | None:
        return name_inside(folder.path, os.fspath(path)) if path else None

    source = settings.source
    files = None
    if isinstance(source, ImageFiles):
        files = {
            "paths": [_place_of(path, folder) for path in source.paths],
            "folder": _place_of(source.folder, folder) if source.folder else None,
            "dates": list(source.dates),
        }
    return {
        "title": settings.title,
        "years": list(settings.years),
        "area": layer(settings.area),
        "zones": layer(settings.growth.zones),
        "samples": layer(settings.training.samples),
        "population_rasters": [raster(path) for path in settings.growth.grids],
        "land_cover": raster(settings.growth.land_cover),
        "other_maps": [raster(path) for path in settings.other_maps],
        "cross_check": settings.cross_check,
        "key": settings.key,
        "files": files,
        "query": None if files else _plain(source, _QUERY),
        "reading": _plain(settings.reading, _READING),
        "growth": _plain(settings.growth, _GROWTH),
        "training": _plain(settings.training, _TRAINING),
    }


def settings_in(record: Record, folder: CityFolder) -> Settings:
    """Return the settings of a record, with its layers read from the folder."""
    plain = record.settings
    with Checking(folder):
        copies = {key: plain[key] and plain[key]["file"] for key in ("area", "zones", "samples")}
        names = {key: typed(plain[key]["name"], str) for key in copies if copies[key]}
        paths = {key: inside(folder.path, copies[key]) for key in names}
        grids = [inside(folder.path, name) for name in typed(plain["population_rasters"], list)]
        land_cover = inside(folder.path, plain["land_cover"]) if plain["land_cover"] else None
        other_maps = [inside(folder.path, name) for name in typed(plain.get("other_maps", []), list)]
    losses = [_losses_beside(path) for path in other_maps]
    for path in filter(None, [*paths.values(), *grids, land_cover, *other_maps, *losses]):
        _check_copy(path)
    layers: dict[str, Features] = {key: replace(load(path), name=names[key]) for key, path in paths.items()}
    with Checking(folder):
        growth = GrowthOptions(**_checked(plain["growth"], _GROWTH))
        source = image_files_in(record, folder) or SceneQuery(layers["area"], **_checked(plain["query"], _QUERY))
        growth_with_inputs = replace(
            growth, zones=layers.get("zones"), population_rasters=grids or None, land_cover=land_cover
        )
        return Settings(
            title=typed(plain["title"], str),
            years=checked_years(plain["years"]),
            area=layers.get("area"),
            source=source,
            reading=reading_in(record, folder),
            growth=growth_with_inputs,
            training=SampleOptions(layers.get("samples"), **_checked(plain["training"], _TRAINING)),
            cross_check=typed(plain.get("cross_check", True), bool),
            other_maps=other_maps,
            key=typed(plain.get("key", ""), str),
        )


def image_files_in(record: Record, folder: CityFolder) -> ImageFiles | None:
    """Return the user's own images that a study was made from, or None if it fetched its images."""
    with Checking(folder):
        if not (files := record.settings["files"]):
            return None
        places = typed(files["paths"], list)
        have_moved = all(_lies_beside(place, folder) for place in places)
        keys = ("relative", "absolute") if have_moved else ("absolute", "relative")
        return ImageFiles(
            [_path_at(place, keys, folder) for place in places],
            _path_at(files["folder"], keys, folder) if files["folder"] else None,
            [typed(date, str) for date in typed(files["dates"], list)],
        )


def reading_in(record: Record, folder: CityFolder) -> ImageOptions:
    """Return how a study reads the user's own images."""
    with Checking(folder):
        return ImageOptions(**_checked(record.settings["reading"], _READING))


def inputs_in(record: Record, folder: CityFolder) -> list[str]:
    """Return the names of the copies of a study's inputs."""
    plain = record.settings
    with Checking(folder):
        layers = [plain[key]["file"] for key in ("area", "zones", "samples") if plain[key]]
        names = [name for name in (*layers, *typed(plain["population_rasters"], list), plain["land_cover"]) if name]
        other_maps = typed(plain.get("other_maps", []), list)
        names += [*other_maps, *map(losses_path, other_maps)]
        for name in names:
            inside(folder.path, name)
        return names


def _plain(options: Any, types: Mapping[str, Any]) -> dict[str, Any]:
    return {name: as_plain(getattr(options, name)) for name in types}


def _checked(values: Any, types: Mapping[str, Any]) -> dict[str, Any]:
    given = {name: typed(value, types[name]) for name, value in typed(values, dict).items() if value is not None}
    for value in given.values():
        for item in value if isinstance(value, list) else ():
            typed(item, (str, int, float, type(None)))
    return given


def _losses_beside(path: str) -> str | None:
    return losses_path(path) if os.path.lexists(losses_path(path)) else None


def _check_copy(path: str) -> None:
    """Refuse a copy that is missing, or in a format such as VRT, which can point to any file or server."""
    start = b""
    with suppress(OSError), open(path, "rb") as file:
        start = file.read(6)
    if not (path.endswith((".gpkg", ".tif")) and start.startswith((b"SQLite", b"II", b"MM"))):
        raise BuiltupError(
            tr(
                "The study's input {path} is missing or damaged; put it back, or run 'Map a city and its growth' "
                "again.",
                path=path,
            )
        )


def _place_of(path: str, folder: CityFolder) -> dict[str, Any]:
    """Return where an image is: seen from the folder and, if it lies outside, also by its whole path."""
    if os.path.realpath(path) == os.path.realpath(folder.path):
        return {"relative": "."}
    if name := name_inside(folder.path, path):
        return {"relative": name}
    place: dict[str, Any] = {"absolute": os.path.abspath(path) if os.path.exists(path) else path}
    if os.path.isfile(path):
        place["bytes"] = os.path.getsize(path)
    with suppress(ValueError):  # on Windows it may lie on another drive
        place["relative"] = os.path.relpath(path, folder.path).replace(os.sep, "/")
    return place


def _lies_beside(place: Any, folder: CityFolder) -> bool:
    """Return whether an image has come along with the folder, and is not another file of the same name."""
    path = _path_at(place, ("relative", "absolute"), folder)
    return os.path.exists(path) and ("bytes" not in place or os.path.getsize(path) == place["bytes"])


def _path_at(place: Any, keys: Sequence[str], folder: CityFolder) -> str:
    """Return the first of an image's recorded paths that exists."""
    paths = [os.path.abspath(os.path.join(folder.path, typed(place[key], str))) for key in keys if key in place]
    return next(filter(os.path.exists, paths), paths[0])
