"""Decodes a text file as an editor or a spreadsheet may have saved it."""

from __future__ import annotations

import codecs
import locale
from contextlib import suppress


def decoded(data: bytes) -> str:
    """Return the bytes of a text file as a string, in their detected encoding."""
    return data.decode(encoding_of(data)[0], "replace")


def encoding_of(data: bytes) -> tuple[str, bool]:
    """Return the encoding, and whether it is a guess."""
    marks = {
        "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),
        "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
        "utf-8-sig": (codecs.BOM_UTF8,),
    }
    for encoding, starts in marks.items():
        if data.startswith(starts):
            return encoding, False
    if data[:2].count(0) == 1:
        return "utf-16-le" if data[0] else "utf-16-be", False
    # Excel's plain "CSV" is in the system's code page.
    for encoding in ("utf-8", locale.getpreferredencoding(False)):
        with suppress(UnicodeDecodeError):
            data.decode(encoding)
            return encoding, encoding != "utf-8"
    return "cp1252", True
