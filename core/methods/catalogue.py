"""Lists the methods. An entry here makes a method available in `compare`, `batch` and the Python API."""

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
    """Return the class of the method with this name, in any letter case. An unknown name raises `BuiltupError`."""
    if name.lower() not in METHODS:
        raise not_a_choice(name, METHODS)
    return METHODS[name.lower()]


def contenders(as_published: bool = False) -> dict[str, Method]:
    """Return what `compare` can run, by a short key: every variant of every method, and the plain indices."""
    methods: dict[str, Any] = {key: each for method in METHODS.values() for key, each in method.variants().items()}
    for key, method in methods.items():
        if hasattr(method, "as_published"):
            methods[key] = replace(method, as_published=as_published)
    return {**methods, **{name.lower(): PlainIndex(index=name, as_published=as_published) for name in BUILTUP_INDICES}}
