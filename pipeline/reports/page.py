"""One HTML page that needs no other file. All text is escaped here, so a user's text stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from html import escape
from typing import Callable

from ...core.assessing.accuracy import Estimate
from ...core.support.log import Cell, Log, Table, format_cell
from ...core.support.messages import grouped, tr
from ...geodata.styles.palette import Colour
from ...version import __version__
from ..engine.tables import csv_text
from .pictures import data_url
from .references import WORKS
from .scripts import SCRIPT, STYLE
from .viewer import MapView, legend_html

_NUMBER = re.compile(r"-?\d{1,3}([,\xa0]\d{3})*(\.\d+)?(%?)")


def percent(value: float | None) -> str:
    """Format a share as a percentage with one decimal."""
    return tr("undefined") if value is None else f"{value:.1%}"


def rate(value: float | None) -> str:
    """Format a rate as a percentage with two decimals."""
    return tr("undefined") if value is None else f"{value:.2%}"


def area(value: float | None) -> str:
    """Format an area as a whole number, or with two significant digits if it is below 10."""
    if value is None:
        return tr("undefined")
    return grouped(value, ",.0f") if abs(value) >= 10 or not value else f"{value:.2g}"


def decimal(value: float | None, places: int = 2) -> str:
    """Format a number with a fixed count of decimals."""
    return tr("undefined") if value is None else f"{value:.{places}f}"


def with_margin(estimate: Estimate, written: Callable[[float | None], str]) -> str:
    """Format an estimate with its margin of error. `written` formats each of the two numbers."""
    if estimate.value is None:
        return written(None)
    if not estimate.margin:
        return tr("{value}, no interval", value=written(estimate.value))
    return f"{written(estimate.value)} \u00b1 {written(estimate.margin)}"


def p_value(value: float | None) -> str:
    """Format a p-value with three decimals."""
    return tr("undefined") if value is None else "< 0.001" if value < 0.001 else f"{value:.3f}"


class Page:
    """A report. Jobs add their sections and their sentences on the method, and then it is finished."""

    def __init__(self, title: str, *subjects: str) -> None:
        self._title, self._saved = title, 0
        self._parts = [f"<h1>{escape(title)}</h1>"]
        self._methods = [tr("The analysis was made with Built-up Mapper {version}.", version=__version__)]
        self._works = ["builtup"]
        self._records: list[str] = []
        self._last_parts: list[str] = []
        self._lead: tuple[int, str] | None = None  # its place among the parts, and its finding
        self._place_of_warnings: int | None = None
        self._warnings: list[str] = []
        self.text(" \u00b7 ".join(filter(None, subjects)), "quiet")

    @contextmanager
    def at_the_end(self) -> Iterator[None]:
        """Place what is added inside the `with` block after all sections that are added later."""
        parts, self._parts = self._parts, self._last_parts
        try:
            yield
        finally:
            self._parts = parts

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def text(self, text: str, kind: str = "plain") -> None:
        """Add a paragraph, unless it is empty. `kind` is its CSS class, such as "lead" or "quiet"."""
        if text:
            self._parts.append(_paragraph(text, kind))

    def lead(self, finding: str, certainty: str) -> None:
        """Add the opening paragraph: the main finding, and a sentence on how sure it is."""
        self._lead = len(self._parts), finding
        self.text(f"{finding} {certainty}", "lead")

    def set_certainty(self, certainty: str) -> None:
        """Replace the opening's sentence on how sure the finding is."""
        if self._lead:
            place, finding = self._lead
            self._parts[place] = _paragraph(f"{finding} {certainty}", "lead")

    def cards(self, figures: Mapping[str, str]) -> None:
        """Add a row of key figures, given as values by label."""
        cards = "".join(f"<div><b>{escape(value)}</b>{escape(label)}</div>" for label, value in figures.items())
        self._parts.append(f'<div class="cards">{cards}</div>')

    def warnings(self, log: Log) -> None:
        """Add the log's warnings, each in a highlighted box. Those that come later join the first ones at `finish`."""
        self._warnings += log.warnings
        for text in log.warnings:
            self.text(text, "warning")
        if self._place_of_warnings is None:
            self._place_of_warnings = len(self._parts)

    def listing(self, heading: str, items: Sequence[str]) -> None:
        """Add a bulleted list under a heading, unless it is empty."""
        if items:
            self.heading(heading)
            self._parts.append(_list(items))

    def table(self, table: Table) -> None:
        """Add a table, with a link that saves it as CSV."""
        self._parts.append(self._table(table, "<table>"))

    def pictures(
        self, captioned: Mapping[str, str | None], legend: Mapping[str, Colour] | None = None, across: int = 2
    ) -> None:
        """Add rasters side by side. Each is given as a data URL, from `pictures`."""
        self._figures([(caption, url, "pixels", "") for caption, url in captioned.items()], across)
        if legend and None not in captioned.values():
            self._parts.append(legend_html(legend))

    def charts(self, captioned: Mapping[str, str | None]) -> None:
        """Add charts side by side, each with links that save it at print size. Each is given as SVG, from `charts`."""
        figures = []
        for caption, svg in captioned.items():
            url = svg and data_url(svg.encode("utf-8", "replace"), "image/svg+xml")
            figures.append((caption, url, "chart", self._link("svg", url or "") + self._link("png", "#")))
        self._figures(figures, len(figures))

    def map(self, view: MapView, caption: str, legend: Mapping[str, Colour]) -> None:
        """Add a zoomable map with its legend and caption."""
        if (opening := view.html()) is None:
            self._figures([(caption, None, "", "")], 1)
            return
        hint = escape(tr("Drag to move, and double-click to zoom."))
        caption = f'<figcaption>{escape(caption)}<span class="save">{hint}</span></figcaption>'
        self._parts.append(f"{opening}{legend_html(legend)}{caption}</figure>")

    def method(self, sentence: str, *works: str, is_first: bool = False) -> None:
        """Add a sentence to the paragraph on methods. `works` are keys of the references that it cites."""
        if sentence not in self._methods:
            self._methods.insert(1 if is_first else len(self._methods), sentence)
        self._works += [key for key in dict.fromkeys(works) if key not in self._works]

    def record(self, title: str, items: Sequence[str]) -> None:
        """Add a list to those that are folded away at the end."""
        self._records += [_folded(title, _list(items))] * bool(items)

    def finish(self, log: Log, command: str) -> str:
        """Return the page, closed by the inputs, the methods, the references, the log and the command to repeat it."""
        works = {key: WORKS[key] for key in self._works}
        bibtex = "\n\n".join(work.as_bibtex(key) for key, work in works.items()) + "\n"
        ending = [
            self._table(log.inputs_table(), '<table class="words">') if log.inputs else "",
            f"<h2>{escape(tr('Methods'))}</h2><p>{escape(' '.join(self._methods))}</p>",
            f"<h2>{escape(tr('References'))}</h2>{_list(sorted(work.in_full() for work in works.values()))}",
            _folded("BibTeX", f'<pre class="bibtex">{escape(bibtex)}</pre>'),
            *self._records,
            _folded(tr("Log"), _list(log.notes)),
            _folded(tr("To repeat this run"), f"<pre>{escape(command)}</pre>"),
            f"<footer>Built-up Mapper {__version__}</footer><script>{SCRIPT}</script>",
        ]
        head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        parts = list(self._parts)
        if (place := self._place_of_warnings) is not None:
            parts[place:place] = [_paragraph(text, "warning") for text in log.warnings if text not in self._warnings]
        body = "\n".join([*parts, *self._last_parts, *ending])
        return (
            f"<!DOCTYPE html>\n<html><head>{head}<title>{escape(self._title)}</title><style>{STYLE}</style></head>\n"
            f"<body>\n{body}\n</body></html>\n"
        )

    def _table(self, table: Table, opening: str) -> str:
        def row(tag: str, cells: Iterable[Cell]) -> str:
            return "<tr>" + "".join(f"<{tag}>{escape(format_cell(cell))}</{tag}>" for cell in cells) + "</tr>"

        text = csv_text([table.header, *([name, *map(_as_number, cells)] for name, *cells in table.rows)])
        link = self._link("csv", data_url(text.encode("utf-8-sig", "replace"), "text/csv"))
        lines = [f"<thead>{row('th', table.header)}</thead>", *(row("td", line) for line in table.rows)]
        return "\n".join([f"<h3>{escape(table.title)}{link}</h3>", opening, *lines, "</table>"])

    def _link(self, ending: str, url: str) -> str:
        self._saved += ending != "png"
        name = f"{'table' if ending == 'csv' else 'chart'}_{self._saved}.{ending}"
        return f'<a class="save {ending}" download="{name}" href="{url}">{ending.upper()}</a>'

    def _figures(self, figures: Sequence[tuple[str, str | None, str, str]], across: int) -> None:
        if not all(url for _, url, _, _ in figures):
            self.text(tr("A picture is left out here, as matplotlib is not installed."), "quiet")
            return
        cells = "".join(
            f'<figure><img class="{kind}" alt="{escape(caption)}" src="{url}">'
            f"<figcaption>{escape(caption)}{links}</figcaption></figure>"
            for caption, url, kind, links in figures
        )
        columns = min(across, len(figures))
        self._parts.append(f'<div class="pictures" style="grid-template-columns: repeat({columns}, 1fr)">{cells}</div>')


def _paragraph(text: str, kind: str) -> str:
    return f'<p class="{kind}">{escape(text)}</p>'


def _list(items: Sequence[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"


def _folded(title: str, content: str) -> str:
    return f"<details><summary>{escape(title)}</summary>{content}</details>"


def _as_number(cell: Cell) -> Cell:
    """Turn a formatted cell back into a number, so that a spreadsheet gets 1234 and 0.05 for "1,234" and "5%"."""
    if isinstance(cell, str) and (found := _NUMBER.fullmatch(cell)):
        return float(re.sub(r"[,\xa0%]", "", cell)) / (100 if found[3] else 1)
    return cell
