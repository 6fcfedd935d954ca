"""Writes tables as CSV that a spreadsheet opens correctly."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Sequence
from typing import Any

from ...core.support.log import Cell
from ...geodata.files.outputs import Outputs, PathLike

Row = dict[str, Any]


def write_csv(outputs: Outputs, path: PathLike, rows: Sequence[Row], columns: Sequence[str] = ()) -> None:
    """Write a table. Its column names stay in English, for scripts, and an undefined figure is an empty cell."""
    names = list(columns or dict.fromkeys(name for row in rows for name in row))
    text = csv_text([names, *([row.get(name) for name in names] for row in rows)])
    # Excel needs the byte order mark to read anything but ASCII.
    outputs.write_text(path, text, "utf-8" if text.isascii() else "utf-8-sig")


def csv_text(lines: Iterable[Sequence[Cell]]) -> str:
    """Return the lines as CSV, with any text escaped that a spreadsheet would run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_as_cell, line) for line in lines)
    return text.getvalue()


def _as_cell(value: Cell) -> Cell:
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return "'" + value  # or a spreadsheet would run it as a formula
    return f"{value:.10g}" if isinstance(value, float) else value
