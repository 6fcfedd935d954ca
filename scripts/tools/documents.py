"""Puts generated text between the marks of a page in docs/."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from . import ROOT


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def fill(page: str, mark: str, text: str) -> None:
    path = ROOT / "docs" / page
    start = f"<!-- {mark} -->\n"
    end = f"<!-- end of {mark} -->"
    filled, count = re.subn(f"{start}.*?{end}", lambda _: f"{start}{text}\n{end}", path.read_text(), flags=re.DOTALL)
    if count != 1:
        raise SystemExit(f"{page} has no place marked {mark}")
    path.write_text(filled)
    print(text, end="\n\n")
