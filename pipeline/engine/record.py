"""Records a run's settings and fitted values, as plain data for metadata and reports."""

from __future__ import annotations

import os
import re
import shlex
from collections.abc import Iterable
from dataclasses import fields, is_dataclass
from enum import Enum, IntEnum
from typing import Any

import numpy as np

from ...core.support.messages import tr, without_secrets
from ...geodata.files.file_names import IS_WINDOWS
from ...geodata.vectors.features import Features


def as_plain(value: Any) -> Any:
    """Return a value in a form that JSON can hold. Dataclass fields with `repr=False` are large, and are left out."""
    if isinstance(value, Enum):
        return value.name.lower()
    if isinstance(value, Features):
        return value.name
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if is_dataclass(value):
        return {field.name: as_plain(getattr(value, field.name)) for field in fields(value) if field.repr}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [as_plain(each) for each in value]
    return value.item() if isinstance(value, np.generic) else value


def parameters_of(*settings: Any) -> dict[str, Any]:
    """Return the settings that are not None, as plain data for a result's metadata.

    A layer is recorded only by its name, because a map may be shared and a path is private.
    """
    plain = {name: value for each in settings for name, value in as_plain(each).items() if value is not None}
    is_layer = ("area", "samples")
    return {
        name: os.path.basename(without_secrets(value)) if name.endswith(is_layer) else value
        for name, value in plain.items()
    }


def command_line(algorithm: str, *settings: Any, **more: Any) -> str:
    """Return the qgis_process line for the fields of `settings` that are not at their defaults, and for `more`."""
    given = {
        field.name: value
        for each in settings
        for field in fields(each)
        if (value := getattr(each, field.name)) != field.default
    }
    words = ["qgis_process", "run", f"builtup:{algorithm}", "--"]
    for name, value in {**more, **given}.items():
        if name.endswith(("_values", "years", "populations", "_fields")) and isinstance(value, (list, tuple, set)):
            value = ",".join(map(str, value))
        if name == "cloud_flags" and value is not None and not value:
            name = "mask_clouds"
            value = False
        items = value if isinstance(value, (list, tuple)) else [value]
        words += [f"{name.upper()}={_argument(item)}" for item in items if item is not None]
    return " ".join(map(_quoted, words))


def _argument(value: Any) -> str:
    if isinstance(value, Features):
        return without_secrets(value.address) or tr(
            "<save the features used of {name} to a file, and give it here>", name=value.name
        )
    if isinstance(value, bool):
        return str(value).lower()
    return without_secrets(str(int(value) if isinstance(value, IntEnum) else value))


def _quoted(word: str) -> str:
    quoted = shlex.quote(word)
    if not IS_WINDOWS or quoted == word:
        return quoted
    # On Windows, backslashes before a quote escape it, unless they are doubled.
    return '"' + re.sub(r'(\\*)"', r'\1\1\\"', word) + "\\" * (len(word) - len(word.rstrip("\\"))) + '"'
