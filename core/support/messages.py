"""Text for users. The plugin installs Qt's translator here; without QGIS it stays English."""

from __future__ import annotations

import re
from string import Formatter
from typing import Any, Callable

_translate: Callable[[str], str] = str
_thousands = ","
_SECRETS = re.compile(r"(?<=://)[^\s/@]+@|\?[^\s'\"`]*=[^\s'\"`)]*")


class _Numbers(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return grouped(value, format_spec) if "," in format_spec else format(value, format_spec)


def install_translator(translate: Callable[[str], str], *, thousands: str = ",") -> None:
    """Set the function that `tr` uses to translate its texts, and the mark between the thousands of a number."""
    global _translate, _thousands
    _translate = translate
    _thousands = thousands


def grouped(value: float, format_spec: str = ",") -> str:
    """Format a number with the language's mark between its thousands. The format has a comma in that place."""
    return format(value, format_spec).replace(",", _thousands)


def tr(text: str, /, **values: object) -> str:
    """Return `text` in the user's language, with its {fields} filled.

    `text` must be a string literal, so that it can be extracted for translation.
    """
    return without_secrets(_Numbers().vformat(_translate(text), (), values))


def without_secrets(text: str) -> str:
    """Return a text without the passwords and query strings of its URLs, which may hold tokens."""
    return _SECRETS.sub("", text)
