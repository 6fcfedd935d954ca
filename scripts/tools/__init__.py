"""The Python behind the repository's commands. Importing it makes the checkout importable as `builtup`."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def _import_checkout() -> None:
    spec = importlib.util.spec_from_file_location("builtup", ROOT / "__init__.py")
    if spec and spec.loader and "builtup" not in sys.modules:
        sys.modules["builtup"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["builtup"])


_import_checkout()
