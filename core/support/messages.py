"""Text for users. The plugin installs Qt's translator here; without QGIS it stays English."""

from __future__ import annotations

import re
from typing import Callable

_translate: Callable[[str], str] = str
_SECRETS = re.compile(r"(?<=://)[^\s/@]+@|\?[^\s'\"`]*=[^\s'\"`)]*")


def install_translator(translate: Callable[[str], str]) -> None:
    """Set the function that `tr` uses to translate its texts."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Return `text` in the user's language, with its {fields} filled.

    `text` must be a string literal, so that it can be extracted for translation.
    """
    return without_secrets(_translate(text).format(**values))


def without_secrets(text: str) -> str:
    """Return a text without the passwords and query strings of its URLs, which may hold tokens."""
    return _SECRETS.sub("", text)
