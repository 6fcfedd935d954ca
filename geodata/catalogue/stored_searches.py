"""Keeps the results of searches in a folder, so that a later run does not depend on the catalogue being up."""

from __future__ import annotations

import datetime
import hashlib
import json
import os
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ..files.outputs import Outputs

_SETTLING_DAYS = 60  # after this many days, an archive usually has the scenes of a date


class StoredSearch(NamedTuple):
    """The STAC features that a search found, and the day on which it was made."""

    features: list[Any]
    day: datetime.date

    def is_final(self, end: datetime.date) -> bool:
        """Return whether the period was long over when it was searched. An empty result may be an error."""
        is_past = (self.day - end).days > _SETTLING_DAYS
        return is_past and (bool(self.features) or self.day == datetime.date.today())


class StoredSearches:
    """A cache of search results in a folder. The key of a search is its `terms`, which can be written as JSON."""

    def __init__(self, folder: str) -> None:
        self._folder = folder

    def load(self, terms: Sequence[Any]) -> StoredSearch | None:
        """Return the stored result of a search, or None if there is no readable one."""
        with suppress(OSError, ValueError, KeyError, TypeError), open(self._path(terms), encoding="utf-8") as file:
            stored = json.load(file)
            return StoredSearch(list(stored["features"]), datetime.date.fromisoformat(stored["searched"]))
        return None

    def save(self, terms: Sequence[Any], features: list[Any]) -> None:
        """Store the result of a search, with today's date."""
        with Outputs() as outputs:
            text = json.dumps({"searched": str(datetime.date.today()), "terms": terms, "features": features})
            outputs.write_text(self._path(terms), text)

    def _path(self, terms: Sequence[Any]) -> str:
        return os.path.join(self._folder, hashlib.sha256(json.dumps(terms).encode()).hexdigest()[:16] + ".json")
