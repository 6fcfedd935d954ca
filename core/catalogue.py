"""The table of methods. A line here brings a method to the Python API."""

from __future__ import annotations

from .baem import Baem
from .errors import BuiltupError
from .messages import tr
from .method import Method
from .ocsvm import OneClass
from .pc2 import Pc2
from .xu import Xu
from .zha import Recode

METHODS: dict[str, type[Method]] = {
    "zha": Recode,
    "xu": Xu,
    "baem": Baem,
    "pc2": Pc2,
    "ocsvm": OneClass,
}
DEFAULT_METHOD = "xu"


def method_named(name: str) -> type[Method]:
    if name.lower() not in METHODS:
        raise BuiltupError(
            tr("{value!r} is not a choice here; use one of {names}.", value=name, names=", ".join(METHODS))
        )
    return METHODS[name.lower()]
