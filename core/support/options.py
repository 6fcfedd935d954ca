"""Checks on the settings that users give, shared by the dialogs and the Python API."""

from __future__ import annotations

import math
from collections.abc import Iterable
from enum import IntEnum
from typing import Any, TypeVar

from .errors import BuiltupError
from .messages import tr

MAX_WINDOW = 101

Choice = TypeVar("Choice", bound=IntEnum)


def choice(kind: type[Choice], value: Any) -> Choice:
    """Return the member of `kind` that `value` gives by number or by name."""
    try:
        return kind[value.strip().upper()] if isinstance(value, str) else kind(value)
    except (KeyError, ValueError):
        raise not_a_choice(value, [member.name.lower() for member in kind]) from None


def not_a_choice(value: Any, names: Iterable[str]) -> BuiltupError:
    """Return the error for a value that is not one of the allowed `names`."""
    return BuiltupError(tr("{value!r} is not a choice here; use one of {names}.", value=value, names=", ".join(names)))


def settle(options: Any, **kinds: type[IntEnum]) -> None:
    """Turn the named fields of a frozen dataclass into enum members."""
    for name, kind in kinds.items():
        object.__setattr__(options, name, choice(kind, getattr(options, name)))


def check_range(name: str, value: float | None, low: float = -1e30, high: float = 1e30) -> None:
    """Raise `BuiltupError` unless `value` is None, or a finite number from `low` to `high` inclusive."""
    if value is not None and not (math.isfinite(value) and low <= value <= high):
        raise BuiltupError(
            tr(
                "{name} is {value}, past its limit; use a value from {low:g} to {high:g}.",
                name=name,
                value=value,
                low=low,
                high=high,
            )
        )


def check_window(name: str, size: int, smallest: int = 3) -> None:
    """Raise `BuiltupError` unless `size` is an odd window size from `smallest` to `MAX_WINDOW`.

    A size of 0 is accepted if `smallest` is 0.
    """
    check_range(name, size, smallest, MAX_WINDOW)
    if size and size % 2 != 1:
        raise BuiltupError(
            tr("{name} is {size}, but a window needs a centre pixel; use an odd size.", name=name, size=size)
        )
