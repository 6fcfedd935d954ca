"""Writes a report as one HTML page that needs no other file. All text is escaped here, so a user's text stays text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import zip_longest

from ...core.support.log import Cell, Table, format_cell
from ...core.support.messages import tr
from ...version import __version__
from ..engine.tables import csv_text
from .blocks import Block, Cards, Document, Figure, Heading, Listing, NumberedTable, Paragraph
from .pictures import data_url
from .scripts import SCRIPT, STYLE

_NUMBER = re.compile(r"-?\d{1,3}([,\xa0]\d{3})*(\.\d+)?(%?)")
_SHORT_TABLE = 20  # rows, which fit on a page


def web_page(document: Document) -> str:
    """Return the page."""
    title = escape(document.title)
    start = next(place for place, block in enumerate(document.blocks) if isinstance(block, Heading))
    ending = [
        _folded("BibTeX", f'<pre class="bibtex">{escape(document.bibtex)}</pre>'),
        *(_folded(name, list_html(items)) for name, items in document.records.items()),
        _folded(tr("To repeat this run"), f"<pre>{escape(document.command)}</pre>"),
        f"<footer>Built-up Mapper {__version__}</footer><script>{SCRIPT}</script>",
    ]
    body = [
        f"<h1>{title}</h1>",
        *(_html(block, 0) for block in document.blocks[:start]),
        _contents(document.blocks),
        *_kept_together(document.blocks, start),
        *ending,
    ]
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">'
    return (
        f"<!DOCTYPE html>\n<html><head>{head}<title>{title}</title><style>{STYLE}</style></head>\n"
        "<body>\n" + "\n".join(body) + "\n</body></html>\n"
    )


def caption_of(block: Figure | NumberedTable) -> str:
    """Return the caption of a figure or a table as HTML, with its number."""
    if isinstance(block, Figure):
        return f"<b>{escape(tr('Figure {number}.', number=block.number))}</b> {escape(block.caption)}"
    return f"<b>{escape(tr('Table {number}.', number=block.number))}</b> {escape(block.table.title)}"


def table_csv(table: Table) -> str:
    """Return a table as CSV, with plain numbers."""
    return csv_text([table.header, *([name, *map(_as_number, cells)] for name, *cells in table.rows)])


def list_html(items: Sequence[str]) -> str:
    """Return a list with bullets."""
    return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"


def link_html(text: str, link: str) -> str:
    """Return a text that leads to another report, if it has a link."""
    return f'<a href="{escape(link)}">{escape(text)}</a>' if link else escape(text)


def _contents(blocks: Sequence[Block]) -> str:
    links = [
        f'<a class="level{block.level}" href="#s{place}">{escape(block.text)}</a>'
        for place, block in enumerate(blocks)
        if isinstance(block, Heading) and block.level <= 3
    ]
    return f"<nav>{escape(tr('Contents'))}: " + " \u00b7 ".join(links) + "</nav>"


def _kept_together(blocks: Sequence[Block], start: int) -> Iterator[str]:
    """Yield the blocks in groups that print on one page: a heading with all up to its first figure or table."""
    group: list[str] = []
    place = start
    while place < len(blocks):
        block = blocks[place]
        html = _html(block, place)
        following = blocks[place + 1] if place + 1 < len(blocks) else None
        if isinstance(block, Figure) and block.is_half:
            if isinstance(following, Figure) and following.is_half:
                place += 1
                html += _html(following, place)
            html = f'<div class="pair">{html}</div>'
        place += 1
        group.append(html)
        is_long = isinstance(block, NumberedTable) and len(block.table.rows) > _SHORT_TABLE
        is_introduction = isinstance(block, Paragraph) and len(group) > 1 and not isinstance(following, Heading)
        if not (isinstance(block, Heading) or is_introduction) or following is None:
            yield "\n".join(group if is_long or len(group) == 1 else ['<div class="together">', *group, "</div>"])
            group = []


def _html(block: Block, place: int) -> str:
    if isinstance(block, Heading):
        return f'<h{block.level} id="s{place}">{escape(block.text)}</h{block.level}>'
    if isinstance(block, Paragraph):
        return f'<p class="{block.kind}">{escape(block.text)}</p>' if block.text else ""
    if isinstance(block, Listing):
        return list_html(block.items)
    if isinstance(block, Cards):
        cards = "".join(
            f"<div><b>{escape(value)}</b>{escape(label)}<small>{escape(block.remarks.get(label, ''))}</small></div>"
            for label, value in block.figures.items()
        )
        return f'<div class="cards">{cards}</div>'
    if isinstance(block, NumberedTable):
        return _table(block)
    links = ""
    if block.svg:
        url = data_url(block.svg.encode("utf-8", "replace"), "image/svg+xml")
        links = _link(f"figure_{block.number}", "svg", url) + _link(f"figure_{block.number}", "png", "#")
    return f"<figure>{block.html}<figcaption>{caption_of(block)}{links}</figcaption></figure>"


def _table(block: NumberedTable) -> str:
    def row(tag: str, cells: Iterable[Cell], link: str = "") -> str:
        first, *others = map(format_cell, cells)
        texts = [link_html(first, link), *map(escape, others)]
        return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>"

    table = block.table
    link = _link(f"table_{block.number}", "csv", data_url(table_csv(table).encode("utf-8-sig", "replace"), "text/csv"))
    lines = [
        '<div class="together">' if len(table.rows) <= _SHORT_TABLE else "<div>",
        f'<p class="caption">{caption_of(block)}{link}</p>',
        '<table class="words">' if block.is_of_words else '<table class="sorted">' if block.links else "<table>",
        f"<thead>{row('th', table.header)}</thead>",
        *(row("td", line, link) for line, link in zip_longest(table.rows, block.links, fillvalue="")),
        "</table></div>",
    ]
    return "\n".join(lines)


def _link(name: str, ending: str, url: str) -> str:
    return f'<a class="save {ending}" download="{name}.{ending}" href="{url}">{ending.upper()}</a>'


def _folded(title: str, content: str) -> str:
    return f"<details><summary>{escape(title)}</summary>{content}</details>"


def _as_number(cell: Cell) -> Cell:
    """Turn a formatted cell back into a number, so that a spreadsheet gets 1234 and 0.05 for "1,234" and "5%"."""
    if isinstance(cell, str) and (found := _NUMBER.fullmatch(cell)):
        return float(re.sub(r"[,\xa0%]", "", cell)) / (100 if found[3] else 1)
    return cell
