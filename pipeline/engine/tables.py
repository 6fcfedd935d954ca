"""Writes tables as CSV that a spreadsheet opens rightly."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from typing import Any

from ...core.support.log import Cell
from ...geodata.files.outputs import Outputs, PathLike

Row = dict[str, Any]


def write_csv(outputs: Outputs, path: PathLike, rows: Sequence[Row]) -> None:
    """Column names stay in English, for scripts. An undefined figure is an empty cell."""
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)))
    writer.writeheader()
    writer.writerows({name: _as_cell(value) for name, value in row.items()} for row in rows)
    # Excel needs the byte order mark to read anything but ASCII.
    outputs.write_text(path, text.getvalue(), "utf-8" if text.getvalue().isascii() else "utf-8-sig")


def _as_cell(value: Cell) -> Cell:
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return "'" + value  # or a spreadsheet would run it as a formula
    return f"{value:.10g}" if isinstance(value, float) else value
