"""Writes and reads study.json: a study's settings, its images, its results with their hashes, and its main figures.

A record may come from someone else, so all of it is checked when it is read.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr, without_secrets
from ...geodata.files.draft_folder import inside, name_inside
from ...geodata.files.outputs import Outputs
from ...geodata.results.years import losses_path
from ...geodata.vectors.features import Features, Vector, load, path_of
from ...version import __version__
from ..engine.record import as_plain
from ..engine.settings import ImageOptions, SampleOptions
from ..fetching.query import SceneQuery
from ..growth.series import GrowthOptions
from ..growth.year_lists import parse_years
from .folder import CityFolder
from .settings import ImageFiles, Settings

FORMAT = 1
_MOST_BYTES = 20 * 2**20
_NUMBER = int, float
_LISTED = str, int, float, list  # a text with commas, one value, or a list of values

# The plain settings in each part of the record, with their types.
_QUERY = {
    "months": str,
    "collection": str,
    "per_year": int,
    "max_cloud": _NUMBER,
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
    "distance": _NUMBER,
    "zone_field": str,
    "populations": (str, list),
    "population_fields": (str, list),
    "population_years": _LISTED,
}
_TRAINING = {"class_field": str, "builtup_values": _LISTED, "ignore_values": _LISTED}


class RecordedImage(NamedTuple):
    """An image of a study. `year` is the one that it counts for. Only a fetched stack has a `stamp`."""

    name: str
    date: str
    year: float
    stamp: str = ""


@dataclass(frozen=True)
class Record:
    """What a finished study says of itself.

    `settings` is plain data, which `settings_in` turns back into `Settings`. `years` are those that were reported.
    `fetch_warnings` came with the images, and still hold when those are used again. `results` has the SHA-256 of each
    file that the study wrote, by its name inside the folder. `warnings` are those of its report.
    """

    settings: Mapping[str, Any]
    years: Sequence[float]
    images: Sequence[RecordedImage]
    fetch_warnings: Sequence[str]
    results: Mapping[str, str]
    figures: Mapping[str, float | None]
    warnings: Sequence[str] = ()

    @property
    def has_populations(self) -> bool:
        growth = self.settings.get("growth")
        is_typed = isinstance(growth, dict) and (growth.get("populations") or growth.get("population_fields"))
        return bool(is_typed or self.settings.get("population_rasters"))

    def write(self, path: str) -> None:
        content = {
            "format": FORMAT,
            "version": __version__,
            **vars(self),
            "images": [image._asdict() for image in self.images],
        }
        with Outputs() as outputs:
            outputs.write_text(path, json.dumps(_without_tokens(content), indent=1) + "\n")


def hash_of(path: str) -> str:
    """Return the SHA-256 of a file."""
    digest = hashlib.sha256()
    with open(path, "rb") as file:
        while piece := file.read(2**20):
            digest.update(piece)
    return digest.hexdigest()


def read_record(folder: CityFolder) -> Record | None:
    """Return the record in a folder, or None if there is none. Raises `BuiltupError` if it cannot be trusted."""
    if not os.path.lexists(folder.record):
        return None
    with _Checking(folder):
        if not os.path.isfile(folder.record) or os.path.getsize(folder.record) > _MOST_BYTES:
            raise ValueError(tr("it is not a file of up to {size} MB", size=_MOST_BYTES >> 20))
        with open(folder.record, encoding="utf-8-sig") as file:
            content = _typed(json.load(file), dict)
        if _typed(content["format"], int) <= FORMAT:
            return _record_of(content, folder)
    raise BuiltupError(tr("{name} was made by a newer Built-up Mapper; update the plugin.", name=folder.record))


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
    with _Checking(folder):
        copies = {key: plain[key] and plain[key]["file"] for key in ("area", "zones", "samples")}
        names = {key: _typed(plain[key]["name"], str) for key in copies if copies[key]}
        paths = {key: inside(folder.path, copies[key]) for key in names}
        grids = [inside(folder.path, name) for name in _typed(plain["population_rasters"], list)]
        land_cover = inside(folder.path, plain["land_cover"]) if plain["land_cover"] else None
        other_maps = [inside(folder.path, name) for name in _typed(plain.get("other_maps", []), list)]
    for path in filter(
        None, [*paths.values(), *grids, land_cover, *other_maps, *filter(None, map(_losses_beside, other_maps))]
    ):
        _check_copy(path)
    layers: dict[str, Features] = {key: replace(load(path), name=names[key]) for key, path in paths.items()}
    with _Checking(folder):
        growth = GrowthOptions(**_checked(plain["growth"], _GROWTH))
        source = image_files_in(record, folder) or SceneQuery(layers["area"], **_checked(plain["query"], _QUERY))
        growth_with_inputs = replace(
            growth, zones=layers.get("zones"), population_rasters=grids or None, land_cover=land_cover
        )
        return Settings(
            title=_typed(plain["title"], str),
            years=_years(plain["years"]),
            area=layers.get("area"),
            source=source,
            reading=reading_in(record, folder),
            growth=growth_with_inputs,
            training=SampleOptions(layers.get("samples"), **_checked(plain["training"], _TRAINING)),
            cross_check=_typed(plain.get("cross_check", True), bool),
            other_maps=other_maps,
            key=_typed(plain.get("key", ""), str),
        )


def image_files_in(record: Record, folder: CityFolder) -> ImageFiles | None:
    """Return the user's own images that a study was made from, or None if it fetched its images."""
    with _Checking(folder):
        if not (files := record.settings["files"]):
            return None
        places = _typed(files["paths"], list)
        have_moved = all(_lies_beside(place, folder) for place in places)
        keys = ("relative", "absolute") if have_moved else ("absolute", "relative")
        return ImageFiles(
            [_path_at(place, keys, folder) for place in places],
            _path_at(files["folder"], keys, folder) if files["folder"] else None,
            [_typed(date, str) for date in _typed(files["dates"], list)],
        )


def reading_in(record: Record, folder: CityFolder) -> ImageOptions:
    """Return how a study reads the user's own images."""
    with _Checking(folder):
        return ImageOptions(**_checked(record.settings["reading"], _READING))


def inputs_in(record: Record, folder: CityFolder) -> list[str]:
    """Return the names of the copies of a study's inputs."""
    plain = record.settings
    with _Checking(folder):
        layers = [plain[key]["file"] for key in ("area", "zones", "samples") if plain[key]]
        names = [name for name in (*layers, *_typed(plain["population_rasters"], list), plain["land_cover"]) if name]
        other_maps = _typed(plain.get("other_maps", []), list)
        names += [*other_maps, *map(losses_path, other_maps)]
        for name in names:
            inside(folder.path, name)
        return names


class _Checking:
    """Reports whatever is wrong with a record, inside the `with` block, as one clear error."""

    def __init__(self, folder: CityFolder) -> None:
        self._path = folder.record

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: type | None, error: BaseException | None, trace: object) -> None:
        faults = (
            BuiltupError,
            OSError,
            ValueError,
            LookupError,
            TypeError,
            AttributeError,
            OverflowError,
            RecursionError,
        )
        if isinstance(error, faults) and not isinstance(error, _Damaged):
            reason = tr("it lacks {key}", key=error) if isinstance(error, KeyError) else str(error).rstrip(".")
            raise _Damaged(
                tr(
                    "{path} is not a sound record of a study ({reason}). Move it to another folder, and run 'Map a "
                    "city and its growth' again.",
                    path=self._path,
                    reason=reason[:200],
                )
            ) from None


class _Damaged(BuiltupError):
    """A record cannot be used."""


def _record_of(content: dict[str, Any], folder: CityFolder) -> Record:
    images = [
        RecordedImage(
            _typed(image["name"], str),
            _typed(image["date"], str),
            _years([image["year"]])[0],
            _typed(image["stamp"], str),
        )
        for image in _typed(content["images"], list)
    ]
    results = {name: _typed(digest, str) for name, digest in _typed(content["results"], dict).items()}
    for name in results:
        inside(folder.path, name)
    years = _years(content["years"])
    if not years:
        raise KeyError("years")
    of_fetching = [_typed(text, str) for text in _typed(content["fetch_warnings"], list)]
    warnings = [_typed(text, str) for text in _typed(content.get("warnings", []), list)]
    figures = _typed(content["figures"], dict)
    return Record(_typed(content["settings"], dict), years, images, of_fetching, results, figures, warnings)


def _typed(value: Any, kind: Any) -> Any:
    if not isinstance(value, kind):
        raise TypeError(tr("{value} is of the wrong kind", value=json.dumps(value)[:60]))
    return value


def _years(values: Any) -> list[float]:
    return parse_years([_typed(year, _NUMBER) for year in values]) if _typed(values, list) else []


def _plain(options: Any, types: Mapping[str, Any]) -> dict[str, Any]:
    return {name: as_plain(getattr(options, name)) for name in types}


def _checked(values: Any, types: Mapping[str, Any]) -> dict[str, Any]:
    given = {name: _typed(value, types[name]) for name, value in _typed(values, dict).items() if value is not None}
    for value in given.values():
        for item in value if isinstance(value, list) else ():
            _typed(item, (str, int, float, type(None)))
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
    paths = [os.path.abspath(os.path.join(folder.path, _typed(place[key], str))) for key in keys if key in place]
    return next(filter(os.path.exists, paths), paths[0])


def _without_tokens(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _without_tokens(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [_without_tokens(each) for each in value]
    return without_secrets(value) if isinstance(value, str) else value
