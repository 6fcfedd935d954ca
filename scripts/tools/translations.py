"""Brings the .ts files in i18n/ up to date with the source, and compiles them."""

from __future__ import annotations

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from . import ROOT

LANGUAGES = {"es": "es", "fr": "fr", "pt": "pt", "zh-Hans": "zh_CN"}
FOLDERS = ("core", "geodata", "pipeline", "algorithms", "gui")


def source_texts() -> dict[str, str]:
    """Return the text of every call of `tr`, with the first file that has it. pylupdate misses joined literals."""
    texts: dict[str, str] = {}
    for path in sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", "") == "tr":
                texts.setdefault(ast.literal_eval(call.args[0]), path.relative_to(ROOT).as_posix())
    return texts


def ts_path(language: str) -> Path:
    return ROOT / "i18n" / f"builtup_{language}.ts"


def translations(language: str) -> dict[str, str]:
    messages = ElementTree.parse(ts_path(language)).iter("message") if ts_path(language).exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, known: dict[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Machine-translated. -->",
        f'<TS version="2.1" language="{LANGUAGES[language]}" sourcelanguage="en">',
        "<context>",
        "<name>builtup</name>",
    ]
    for text in source_texts():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(f"<message>\n  <source>{escape(text)}</source>")
        lines.append(f"  <translation{state}>{escape(known.get(text, ''))}</translation>\n</message>")
    ts_path(language).write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


if __name__ == "__main__":
    for each in LANGUAGES:
        write(each, translations(each))
        subprocess.run([sys.argv[1], str(ts_path(each))], check=True)
