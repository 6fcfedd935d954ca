"""Text for users. The plugin installs Qt's translator here; without QGIS it stays English."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Return `text` in the user's language with its {fields} filled. `text` must be a literal, to be found."""
    return _translate(text).format(**values)
