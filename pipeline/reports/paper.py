"""Takes a report apart for a paper: each figure and table as a file, and the text in a form that Qt can save."""

from __future__ import annotations

import os
from html import escape

from ...core.support.cancelling import checkpoint
from ...core.support.log import format_cell
from ...geodata.files.outputs import Outputs, as_write_error
from .blocks import Block, Cards, Document, Figure, Heading, Listing, NumberedTable, Paragraph
from .web_page import caption_of, table_csv

_TEXT_WIDTH = 600  # pixels at 96 dpi, which are 16 cm
_HEADING_POINTS = {1: 20, 2: 15, 3: 12, 4: 10}
_SMALL = 8.5  # points, in tables and captions


def write_paper(document: Document, folder: str) -> None:
    """Write each figure as PNG and each chart as SVG too, each table as CSV, and the references as BibTeX."""
    with Outputs() as outputs:
        for block in document.blocks:
            checkpoint()
            if isinstance(block, Figure) and block.png:
                path = os.path.join(folder, _picture_name(block))
                with as_write_error(path), open(outputs.draft(path), "wb") as file:
                    file.write(block.png())
                if block.svg:
                    outputs.write_text(os.path.splitext(path)[0] + ".svg", block.svg)
            elif isinstance(block, NumberedTable):
                path = os.path.join(folder, f"table_{block.number:02}.csv")
                outputs.write_text(path, table_csv(block.table), "utf-8-sig")
        outputs.write_text(os.path.join(folder, "references.bib"), document.bibtex)


def as_rich_text(document: Document) -> str:
    """Return the report in the simple HTML that Qt reads. Its pictures are those of `write_paper`, by their names."""
    return "\n".join(map(_rich_text, [Heading(document.title, 1), *document.blocks]))


def _picture_name(figure: Figure) -> str:
    return f"figure_{figure.number:02}.png"


def _rich_text(block: Block) -> str:
    if isinstance(block, Heading):
        return _paragraph(f"<b>{escape(block.text)}</b>", _HEADING_POINTS[block.level], above=14)
    if isinstance(block, Paragraph):
        return _paragraph(f"<i>{escape(block.text)}</i>" if block.kind == "warning" else escape(block.text))
    if isinstance(block, Listing):
        return "".join(_paragraph(escape(item)) for item in block.items)
    if isinstance(block, Cards):
        remarks = {label: f" ({escape(remark)})" for label, remark in block.remarks.items()}
        lines = [f"{escape(key)}: <b>{escape(value)}</b>{remarks.get(key, '')}" for key, value in block.figures.items()]
        return _paragraph("<br>".join(lines))
    if isinstance(block, Figure):
        width = _TEXT_WIDTH * 6 // 10 if block.is_half else _TEXT_WIDTH
        return _paragraph(f'<img src="{_picture_name(block)}" width="{width}"><br>{caption_of(block)}', _SMALL)
    rows = [[f"<b>{escape(name)}</b>" for name in block.table.header]]
    rows += [[escape(format_cell(cell)) for cell in row] for row in block.table.rows]
    sides = ["left", *["left" if block.is_of_words else "right"] * len(rows[0])]
    lines = [
        "".join(f'<td align="{side}" style="{_font(_SMALL)}">{cell}</td>' for side, cell in zip(sides, row))
        for row in rows
    ]
    table = '<table border="0.5" cellspacing="0" cellpadding="3" width="100%">'
    return _paragraph(caption_of(block), _SMALL, above=12) + table + f"<tr>{'</tr><tr>'.join(lines)}</tr></table>"


def _paragraph(html: str, points: float = 10, *, above: int = 6) -> str:
    return f'<p style="{_font(points)}; margin-top: {above}px; margin-bottom: 4px">{html}</p>'


def _font(points: float) -> str:
    """Return a font as a style. Qt's writer keeps only what is set on the text itself."""
    return f"font-family: Arial; font-size: {points}pt"
