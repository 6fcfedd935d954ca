"""Reads population counts as people and spreadsheets write them. For example, 1.480 means 1480, and never 1.48."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.numbers import grouping_in, not_a_number, read_number, tidied
from ...core.support.options import check_range
from .features import class_key

_SMALL = 1000


def head_counts(names: str | Sequence[str], cells: Sequence[Any], log: Log) -> list[float | None]:
    """Return the population in each cell, or None where it is blank.

    `names` is the name of the cells' field, or one name for each cell. Pass all cells in one call, because together
    they show which mark is the decimal mark.
    """
    texts = [_tidied(cell) for cell in cells]
    # A population grid gives fractions of people, such as 12345.678 or 3.14159.
    marks = {found[1] for text in texts if (found := re.fullmatch(r"\d{4,}([.,])\d+", text))}
    marks |= {found[1] for text in texts if (found := re.fullmatch(r"[\d.,]+([.,])\d{4,}", text))}
    counts: list[float | None] = []
    for name, cell, text in zip([names] * len(cells) if isinstance(names, str) else names, cells, texts):
        grouped = grouping_in(text) if isinstance(cell, str) and text[:1] not in "0-" else ""
        if not text:
            counts.append(None)
        elif grouped and (grouped not in marks or text.count(grouped) > 1):
            counts.append(read_number(text, grouped))
            if text.count(".") == 1:
                log.note(tr("In {name}, a dot is read as a separator of thousands.", name=name))
        else:
            counts.append(count := _count(name, cell, text))
            if count % 1 and count < _SMALL and (grouped or not marks):
                raise BuiltupError(
                    tr(
                        "{name} holds {value}, which is not a whole number of people. If it has a separator of "
                        "thousands, or is in thousands, write the full number without one.",
                        name=name,
                        value=cell,
                    )
                )
    return counts


def _tidied(cell: Any) -> str:
    if isinstance(cell, float):
        return "" if math.isnan(cell) else f"{cell:.15g}"
    if not class_key(cell) or str(cell).strip() in ("-", "\u2013", "\u2014", "..", "..."):
        return ""
    return re.sub("['\u2019]", "", tidied(str(cell)))


def _count(name: str, cell: Any, text: str) -> float:
    count = read_number(text)
    if not math.isfinite(count):
        raise not_a_number(name, cell)
    check_range(name, count, 0, 1e11)
    return count
