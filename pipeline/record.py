"""Writes down a run's settings and fitted values, as plain data for metadata and reports."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import fields, is_dataclass
from enum import Enum
from typing import Any

import numpy as np

from ..geodata.features import Features


def as_plain(value: Any) -> Any:
    """Return a value as JSON can hold it. A dataclass's fields with `repr=False`, being bulky, are left out."""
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
    """Return the fields that are set. Layers go by their names, as a map may be shared and a path is private."""
    plain = {name: value for each in settings for name, value in as_plain(each).items() if value is not None}
    is_layer = ("area", "samples")
    return {name: os.path.basename(value) if name.endswith(is_layer) else value for name, value in plain.items()}
