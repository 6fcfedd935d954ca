"""What a report is made of. The same blocks become a web page, a document, and the files of a paper."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Union

from ...core.support.log import Table
from ...geodata.styles.palette import Colour


class Ramp(NamedTuple):
    """A legend that is one bar of colours, with `labels` spread evenly along it. `others` are classes beside it."""

    colours: Sequence[Colour]
    labels: Sequence[str]
    others: Mapping[str, Colour] = {}


Legend = Union[Mapping[str, Colour], Ramp]


class Linked(NamedTuple):
    """An entry that leads to another report. `shown` is its figure as text, or its picture's URL."""

    label: str
    link: str
    shown: str
    amount: float


class Heading(NamedTuple):
    """The heading of a part (level 2), of a section in it (3), or of a paragraph on methods (4)."""

    text: str
    level: int


@dataclass
class Paragraph:
    """A paragraph. `kind` is "plain", "lead", "quiet" or "warning"."""

    text: str
    kind: str = "plain"


@dataclass
class Cards:
    """A row of key figures, as values by their label. A value may have a second line in `remarks`."""

    figures: dict[str, str]
    remarks: dict[str, str] = field(default_factory=dict)


class Listing(NamedTuple):
    """A list with bullets."""

    items: Sequence[str]


@dataclass
class NumberedTable:
    """A table. One of words is aligned to the left. One with `links` has one for each row, and can be sorted."""

    table: Table
    is_of_words: bool = False
    links: Sequence[str] = ()
    number: int = 0


@dataclass
class Figure:
    """A picture with its caption.

    `html` shows it in the web page, and `png` draws it for print, if it can be. A chart also has an `svg`. A figure
    that `is_half` shares its row with the next.
    """

    caption: str
    html: str
    png: Callable[[], bytes] | None = None
    svg: str = ""
    is_half: bool = False
    number: int = 0


Block = Union[Heading, Paragraph, Cards, Listing, NumberedTable, Figure]


class Document(NamedTuple):
    """A finished report. `records` are lists, by their title, that the web page folds away."""

    title: str
    blocks: Sequence[Block]
    bibtex: str
    records: Mapping[str, Sequence[str]]
    command: str
