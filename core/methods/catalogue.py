"""The table of methods. A line here brings a method to `compare`, `batch` and the Python API."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..support.options import not_a_choice
from .auto import Auto
from .baem import Baem
from .method import Method
from .ocsvm import OneClass
from .pc2 import Pc2
from .plain_index import BUILTUP_INDICES, PlainIndex
from .xu import Xu
from .zha import Recode

METHODS: dict[str, type[Method]] = {
    "auto": Auto,
    "zha": Recode,
    "xu": Xu,
    "baem": Baem,
    "pc2": Pc2,
    "ocsvm": OneClass,
}
DEFAULT_METHOD = "auto"


def method_named(name: str) -> type[Method]:
    if name.lower() not in METHODS:
        raise not_a_choice(name, METHODS)
    return METHODS[name.lower()]


def contenders(as_published: bool = False) -> dict[str, Method]:
    """Return every variant of every method, and the plain indices, by a short key."""
    methods: dict[str, Any] = {key: each for method in METHODS.values() for key, each in method.variants().items()}
    for key, method in methods.items():
        if hasattr(method, "as_published"):
            methods[key] = replace(method, as_published=as_published)
    return {**methods, **{name.lower(): PlainIndex(index=name, as_published=as_published) for name in BUILTUP_INDICES}}
