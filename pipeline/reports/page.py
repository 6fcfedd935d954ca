"""One HTML page that needs no other file. All text is escaped here, so a user's text stays text."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Callable

from ...core.assessing.accuracy import Estimate
from ...core.support.log import Cell, Log, Table, format_cell
from ...core.support.messages import tr
from ...version import __version__
from .pictures import Colour, css

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #282c34; max-width: 60em; margin: 2em auto; padding: 0 1em; }
h1 { margin: 0; font-size: 1.7em; } h2 { margin: 1.8em 0 .5em; font-size: 1.15em; break-after: avoid; }
.quiet, figcaption, footer { color: #5d6470; } footer { margin-top: 3em; font-size: .85em; }
.cards, .pictures { display: grid; gap: 1em; margin: 1.2em 0; }
.cards { grid-template-columns: repeat(auto-fit, minmax(11em, 1fr)); }
.cards div { background: #f5f4ef; padding: .7em 1em; border-radius: 6px; }
.cards b { display: block; font-size: 1.45em; }
figure { margin: 0; break-inside: avoid; } figcaption { font-size: .9em; }
img { width: 100%; max-height: 36em; object-fit: contain; } img.pixels { image-rendering: pixelated; }
.legend span { white-space: nowrap; margin-right: 1.2em; }
.legend i { display: inline-block; width: .9em; height: .9em; margin-right: .35em; border: 1px solid #999; }
.warning { background: #fff4d6; border-left: 4px solid #e0a100; padding: .5em 1em; }
table { border-collapse: collapse; break-inside: avoid; } td { font-variant-numeric: tabular-nums; }
th, td { padding: .3em .8em; border-bottom: 1px solid #ddd; text-align: right; }
th:first-child, td:first-child { text-align: left; padding-left: 0; } th { border-bottom: 2px solid #999; }
pre { background: #f5f4ef; padding: 1em; white-space: pre-wrap; overflow-wrap: anywhere; }
* { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
"""


def percent(value: float | None) -> str:
    return tr("undefined") if value is None else f"{value:.1%}"


def area(value: float | None) -> str:
    return tr("undefined") if value is None else f"{value:,.0f}" if abs(value) >= 10 or not value else f"{value:.2g}"


def with_margin(estimate: Estimate, written: Callable[[float | None], str]) -> str:
    if estimate.value is None:
        return written(None)
    if not estimate.margin:
        return tr("{value}, no interval", value=written(estimate.value))
    return f"{written(estimate.value)} \u00b1 {written(estimate.margin)}"


def p_value(value: float | None) -> str:
    return tr("undefined") if value is None else "< 0.001" if value < 0.001 else f"{value:.3f}"


class Page:
    def __init__(self, title: str, *subjects: str) -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>"]
        self.text(" \u00b7 ".join(filter(None, subjects)), "quiet")

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str, kind: str = "plain") -> None:
        self._parts.append(f'<p class="{kind}">{escape(text)}</p>')

    def cards(self, figures: Mapping[str, str]) -> None:
        cards = "".join(f"<div><b>{escape(value)}</b>{escape(label)}</div>" for label, value in figures.items())
        self._parts.append(f'<div class="cards">{cards}</div>')

    def warnings(self, log: Log) -> None:
        for text in log.warnings:
            self.text(text, "warning")

    def listing(self, heading: str, items: Sequence[str]) -> None:
        if items:
            self.heading(heading)
            self._parts.append("<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>")

    def table(self, table: Table) -> None:
        def row(tag: str, cells: Iterable[Cell]) -> str:
            return "<tr>" + "".join(f"<{tag}>{escape(format_cell(cell))}</{tag}>" for cell in cells) + "</tr>"

        self.heading(table.title)
        self._parts.append(
            "\n".join(["<table>", row("th", table.header), *(row("td", r) for r in table.rows), "</table>"])
        )

    def pictures(
        self, captioned: Mapping[str, bytes | None], legend: Mapping[str, Colour] | None = None, across: int = 2
    ) -> None:
        """Add rasters side by side or, with `across` 1, a chart."""
        if None in captioned.values():
            self.text(tr("A picture is left out here, as matplotlib is not installed."), "quiet")
            return
        figures = "".join(
            f'<figure><img class="{"pixels" if across > 1 else "chart"}" alt="{escape(caption)}" '
            f'src="data:image/png;base64,{base64.b64encode(png or b"").decode()}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
            for caption, png in captioned.items()
        )
        columns = min(across, len(captioned))
        self._parts.append(
            f'<div class="pictures" style="grid-template-columns: repeat({columns}, 1fr)">{figures}</div>'
        )
        if legend:
            keys = (f'<span><i style="background: {css(c)}"></i>{escape(label)}</span> ' for label, c in legend.items())
            self._parts.append(f'<p class="legend">{"".join(keys)}</p>')

    def finish(self, log: Log, command: str) -> str:
        """Return the page, closed by the log and the command that repeats the run."""
        self.listing(tr("Log"), log.notes)
        self.heading(tr("To repeat this run"))
        body = "\n".join(
            [*self._parts, f"<pre>{escape(command)}</pre>", f"<footer>Built-up Mapper {__version__}</footer>"]
        )
        head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        return (
            f"<!DOCTYPE html>\n<html><head>{head}<title>{escape(self._title)}</title><style>{_STYLE}</style></head>\n"
            f"<body>\n{body}\n</body></html>\n"
        )
