"""Parses a Landsat metadata file, in its text, XML or JSON form, into one table of keys."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator
from typing import Any

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from .metadata_files import MAX_DEPTH, plain_text, too_deep, xml_elements

Entry = tuple[str, str, str]  # innermost group, key, value


class _Malformed(ValueError):
    pass


class _TooDeep(ValueError):
    pass


class Mtl:
    """A parsed MTL file: the keys, in upper case, that describe the product at its own processing level."""

    def __init__(self, name: str, values: dict[str, str]) -> None:
        self.name = name
        self.values = values

    def text(self, *keys: str) -> str:
        """Return the value of the first of `keys` that there is, or an empty string."""
        return next((self.values[key] for key in keys if self.values.get(key)), "")

    def number(self, *keys: str) -> float:
        """Return the first of `keys` that is present as a number. Raises `BuiltupError` if it is missing or invalid."""
        text = self.text(*keys)
        try:
            value = float(text.replace(",", "."))  # an MTL has no thousands separators
        except ValueError:
            value = math.nan
        if not abs(value) < 1e9:
            raise self.lacks(keys[0])
        return value

    def lacks(self, key: str) -> BuiltupError:
        """Return the error for a key that is missing or unusable."""
        return BuiltupError(tr("{name} has no usable {key}; download the product again.", name=self.name, key=key))


def parse(data: bytes, name: str) -> Mtl:
    """Return the parsed file, or raise `BuiltupError`. The format is detected from the content, not the name."""
    text = plain_text(data, name)
    try:
        if text.startswith("<"):
            found: Iterable[Entry] = [(each.parent, each.tag, each.text) for each in xml_elements(text, name)]
        else:
            found = _json_entries(text) if text.startswith("{") else _text_entries(text)
        entries = [(group.upper(), key.upper(), value.strip()) for group, key, value in found]
    except (_TooDeep, RecursionError):
        raise too_deep(name) from None
    except ValueError:
        entries = []
    if not any(key == "SENSOR_ID" for _, key, _ in entries):
        raise BuiltupError(
            tr("{name} is cut short or is not a Landsat MTL file; download the product again.", name=name)
        )

    # A Level-2 file repeats its keys in LEVEL1_* groups, with the values of the product it was made from.
    is_level2 = any(key == "PROCESSING_LEVEL" and value.upper().startswith("L2") for _, key, value in entries)
    values: dict[str, str] = {}
    for group, key, value in entries:
        if not (is_level2 and group.startswith("LEVEL1_")):
            values.setdefault(key, value)
    return Mtl(name, values)


def _text_entries(text: str) -> Iterator[Entry]:
    groups: list[str] = []
    for line in text.splitlines():
        # A spreadsheet wraps a line in quotes and pads it with separators.
        key, equals, value = (part.strip(" \t\"'\u201c\u201d,;") for part in line.partition("="))
        if not equals:
            continue
        if key.upper() == "GROUP":
            groups.append(value)
            if len(groups) > MAX_DEPTH:
                raise _TooDeep
        elif key.upper() == "END_GROUP":
            del groups[-1:]
        else:
            yield groups[-1] if groups else "", key, value
    if groups:
        raise _Malformed


def _json_entries(text: str) -> Iterator[Entry]:
    def walk(group: str, members: dict[str, Any], depth: int) -> Iterator[Entry]:
        if depth > MAX_DEPTH:
            raise _TooDeep
        for key, value in members.items():
            if isinstance(value, dict):
                yield from walk(key, value, depth + 1)
            elif isinstance(value, str):
                yield group, key, value

    return walk("", json.loads(text, parse_int=str, parse_float=str), 1)
