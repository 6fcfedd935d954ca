"""Writes and reads study.json: a study's settings, its images, its results with their hashes, and its main figures.

A record may come from someone else, so all of it is checked when it is read.
"""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr, without_secrets
from ...geodata.files.draft_folder import inside
from ...geodata.files.outputs import Outputs
from ...version import __version__
from .folder import CityFolder
from .record_checks import Checking, checked_years, typed

FORMAT = 1
_MOST_BYTES = 20 * 2**20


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
    with Checking(folder):
        if not os.path.isfile(folder.record) or os.path.getsize(folder.record) > _MOST_BYTES:
            raise ValueError(tr("it is not a file of up to {size} MB", size=_MOST_BYTES >> 20))
        with open(folder.record, encoding="utf-8-sig") as file:
            content = typed(json.load(file), dict)
        if typed(content["format"], int) <= FORMAT:
            return _record_of(content, folder)
    raise BuiltupError(tr("{name} was made by a newer Built-up Mapper; update the plugin.", name=folder.record))


def _record_of(content: dict[str, Any], folder: CityFolder) -> Record:
    images = [
        RecordedImage(
            typed(image["name"], str),
            typed(image["date"], str),
            checked_years([image["year"]])[0],
            typed(image["stamp"], str),
        )
        for image in typed(content["images"], list)
    ]
    results = {name: typed(digest, str) for name, digest in typed(content["results"], dict).items()}
    for name in results:
        inside(folder.path, name)
    years = checked_years(content["years"])
    if not years:
        raise KeyError("years")
    of_fetching = [typed(text, str) for text in typed(content["fetch_warnings"], list)]
    warnings = [typed(text, str) for text in typed(content.get("warnings", []), list)]
    figures = typed(content["figures"], dict)
    return Record(typed(content["settings"], dict), years, images, of_fetching, results, figures, warnings)


def _without_tokens(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _without_tokens(each) for key, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [_without_tokens(each) for each in value]
    return without_secrets(value) if isinstance(value, str) else value
