"""Makes a module for an old import path, and warns that it has moved."""

from __future__ import annotations

import sys
import warnings
from importlib import import_module
from importlib.abc import Loader
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from types import ModuleType
from typing import Any

from .moved import MOVED

_ROOT = __name__.removesuffix("._compat.loader")


class _OldModule(Loader):
    def exec_module(self, module: ModuleType) -> None:
        _warn(module.__name__, _homes(module.__name__), callers=0)
        _fill(module)


def spec_of(path: str) -> ModuleSpec | None:
    """Return how to import an old path, or None if no release had it."""
    return ModuleSpec(path, _OldModule()) if _homes(path) else None


def old_attribute(package: str, name: str) -> Any:
    """Return a module or a name that a package had in an earlier release, or raise `AttributeError`."""
    path = f"{package}.{name}"
    if spec := spec_of(path):
        _warn(path, _homes(path), callers=1)
        module = sys.modules.setdefault(path, module_from_spec(spec))
        _fill(module)
        return module
    for home, names in _homes(package).items():
        if name in names.split():
            _warn(path, {home: name}, callers=1)
            return getattr(import_module(f"{_ROOT}.{home}"), name)
    raise AttributeError(f"module {package!r} has no attribute {name!r}")


def _homes(path: str) -> dict[str, str]:
    return MOVED.get(path.removeprefix(f"{_ROOT}."), {})


def _fill(module: ModuleType) -> None:
    for home, names in _homes(module.__name__).items():
        new_module = import_module(f"{_ROOT}.{home}")
        for name in names.split():
            setattr(module, name, getattr(new_module, name))


def _warn(path: str, homes: dict[str, str], *, callers: int) -> None:
    """Warn at the user's own line. `callers` counts our functions between that line and the one that calls this."""
    places = " and ".join(f"{_ROOT}.{home}" for home in homes)
    warnings.warn(f"{path} has moved to {places}", DeprecationWarning, stacklevel=3 + callers)
