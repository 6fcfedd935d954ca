"""The import hook through which the import paths of earlier releases keep working. They are listed in `_compat`."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

_ROOT = __name__.rpartition(".")[0]
_LOADER = f"{_ROOT}._compat.loader"


class _Finder:
    """Python asks it last, and so only for modules that do not exist."""

    root = _ROOT

    def find_spec(self, path: str, *_: object) -> ModuleSpec | None:
        is_ours = path.startswith((f"{_ROOT}.core.", f"{_ROOT}.pipeline."))
        return import_module(_LOADER).spec_of(path) if is_ours else None


def keep_old_paths(package: str) -> None:
    """Make the modules and names that have left a package importable. Its `__init__` calls this with its own name."""
    module = sys.modules[package]

    def old_attribute(name: str) -> Any:
        # `from package import module` asks for the attribute first, even where the module exists.
        if name.startswith("_") or PathFinder.find_spec(f"{package}.{name}", module.__path__):
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(_LOADER).old_attribute(package, name)

    vars(module)["__getattr__"] = old_attribute
    # QGIS runs this file again whenever it reloads the plugin.
    if not any(getattr(finder, "root", None) == _ROOT for finder in sys.meta_path):
        sys.meta_path.append(_Finder())
