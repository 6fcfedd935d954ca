"""Collects what the jobs have to say, and puts it into the order of a paper."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from enum import Enum, auto
from functools import partial
from html import escape

from ...core.support.log import Log, Table
from ...core.support.messages import tr
from ...version import __version__
from . import printing
from .blocks import Block, Cards, Document, Figure, Heading, Legend, Linked, Listing, NumberedTable, Paragraph
from .charts import Chart
from .pictures import data_url
from .references import WORKS
from .viewer import MapView, legend_html
from .web_page import link_html, web_page


class Part(Enum):
    """The parts of a report that jobs write sections into."""

    RESULTS = auto()
    ACCURACY = auto()
    DATA = auto()


class Page:
    """A report. Jobs add their sections, their methods and their limits, and then it is finished."""

    def __init__(self, title: str, *subjects: str) -> None:
        self._title = title
        self._opening: list[Block] = [Paragraph(" \u00b7 ".join(filter(None, subjects)), "quiet")]
        self._lead = Paragraph("", "lead")
        self._finding = ""
        self._cards = Cards({})
        # A part is a list of places, so that a later step can fill one that an earlier step kept free.
        self._parts: dict[Part, list[list[Block]]] = {part: [[]] for part in Part}
        self._kept: dict[str, list[Block]] = {}
        self._part = Part.RESULTS
        self._place = self._parts[self._part][-1]
        self._topic = tr("Mapping")
        self._methods: dict[str, list[str]] = {self._topic: []}
        self._limits: list[str] = []
        self._works = ["builtup"]
        self._records: dict[str, Sequence[str]] = {}

    @contextmanager
    def part(self, part: Part, *, first: bool = False) -> Iterator[None]:
        """Put what is added inside the `with` block into another part: at its end, or `first`."""
        before = self._part, self._place, self._topic
        self._part = part
        self._place = []
        self._parts[part].insert(0 if first else len(self._parts[part]), self._place)
        try:
            yield
        finally:
            self._part, self._place, self._topic = before

    def keep_place(self, name: str) -> None:
        """Keep this place free for something that a later step may add."""
        if name not in self._kept:
            self._kept[name] = []
            self._place = []
            self._parts[self._part] += [self._kept[name], self._place]

    @contextmanager
    def place(self, name: str) -> Iterator[None]:
        """Put what is added inside the `with` block into a named place. A second block of that name replaces it."""
        self.keep_place(name)
        before = self._place
        self._place = self._kept[name]
        self._place.clear()
        try:
            yield
        finally:
            self._place = before

    def lead(self, finding: str, certainty: str) -> None:
        """Set the opening paragraph: the main finding, and a sentence on how sure it is."""
        self._finding = finding
        self.set_certainty(certainty)

    def set_certainty(self, certainty: str, *, is_first: bool = False) -> None:
        """Replace the opening's sentence on how sure the finding is. An estimate comes before the mapped figures."""
        if is_first:
            self._lead.text = f"{certainty} {tr('As mapped')}: {self._finding}"
        else:
            self._lead.text = f"{self._finding} {certainty}".strip()

    def cards(self, figures: Mapping[str, str], remarks: Mapping[str, str] | None = None) -> None:
        """Set the key figures, given as values by label. `remarks` have a second line for some labels."""
        self._cards = Cards(dict(figures), dict(remarks or {}))

    def heading(self, text: str) -> None:
        """Begin a section. The methods that follow stand under the same heading."""
        self._place.append(Heading(text, 3))
        self.topic(text)

    def topic(self, text: str) -> None:
        """Set the heading of the methods that follow."""
        self._topic = text

    def text(self, text: str, kind: str = "plain") -> None:
        """Add a paragraph, unless it is empty. For `kind`, see `Paragraph`."""
        if text:
            self._place.append(Paragraph(text, kind))

    def listing(self, heading: str, items: Sequence[str]) -> None:
        """Add a bulleted list under a heading, unless it is empty."""
        if items:
            self._place += [Heading(heading, 3), Listing(items)]

    def table(self, table: Table, *, is_of_words: bool = False, links: Sequence[str] = ()) -> None:
        """Add a numbered table. `links` lead from its first column to other reports."""
        self._place.append(NumberedTable(table, is_of_words, links))

    def ranking(self, caption: str, bars: Sequence[Linked]) -> None:
        """Add a bar for each entry, with its name and its figure."""
        low = min(0.0, *(each.amount for each in bars))
        span = (max(0.0, *(each.amount for each in bars)) - low) or 1
        lines = "".join(
            f"<span>{link_html(label, link)}</span><span>{escape(shown)}</span><span><i style="
            f'"margin-left: {(min(amount, 0) - low) / span:.1%}; width: {abs(amount) / span:.1%}"></i></span>'
            for label, link, shown, amount in bars
        )
        self._place.append(Figure(caption, f'<div class="ranking">{lines}</div>'))

    def gallery(self, caption: str, entries: Sequence[Linked], legend: Legend) -> None:
        """Add many small pictures, each above its name."""
        if not all(each.shown for each in entries):
            self._lacks_matplotlib()
            return
        cells = "".join(
            f'<div><img class="pixels" alt="" src="{url}">{link_html(label, link)}</div>'
            for label, link, url, _ in entries
        )
        self._place.append(Figure(caption, f'<div class="panels gallery">{cells}</div>{legend_html(legend)}'))

    def pictures(
        self, caption: str, panels: Mapping[str, str | None], legend: Legend | None = None, across: int = 2
    ) -> None:
        """Add one figure of rasters. `panels` are data URLs from `pictures`, by a short label, which may be empty."""
        urls = {label: url for label, url in panels.items() if url}
        if len(urls) < len(panels):
            self._lacks_matplotlib()
            return
        across = min(across, len(urls))
        cells = "".join(
            f'<div><img class="pixels" alt="{escape(label or caption)}" src="{url}">{escape(label)}</div>'
            for label, url in urls.items()
        )
        html = f'<div class="panels" style="grid-template-columns: repeat({across}, 1fr)">{cells}</div>'
        png = partial(printing.panels, urls, legend or {}, across)
        self._place.append(Figure(caption, html + legend_html(legend or {}), png))

    def charts(self, captioned: Mapping[str, Chart | None]) -> None:
        """Add charts, each as a figure. Two stand side by side."""
        for caption, chart in captioned.items():
            if chart is None:
                self._lacks_matplotlib()
                return
            url = data_url(chart.svg.encode("utf-8", "replace"), "image/svg+xml")
            html = f'<img class="chart" alt="{escape(caption)}" src="{url}">'
            self._place.append(Figure(caption, html, chart.png, chart.svg, chart.is_half))

    def map(self, view: MapView, caption: str, legend: Legend) -> None:
        """Add a zoomable map with its legend and caption."""
        if (html := view.html(legend)) is None:
            self._lacks_matplotlib()
        else:
            self._place.append(Figure(caption, html, partial(printing.whole_map, view, legend)))

    def method(self, sentence: str, *works: str, is_first: bool = False) -> None:
        """Add a sentence to the methods of this section or, with `is_first`, to those of the mapping.

        `works` are keys of the references that it cites.
        """
        sentences = self._methods.setdefault(next(iter(self._methods)) if is_first else self._topic, [])
        if sentence not in sentences:
            sentences.append(sentence)
        self.cite(*works)

    def cite(self, *works: str) -> None:
        """Add works to the references, by their keys."""
        self._works += [key for key in dict.fromkeys(works) if key not in self._works]

    def limit(self, sentence: str) -> None:
        """Add something that the reader must know before quoting a figure."""
        if sentence not in self._limits:
            self._limits.append(sentence)

    def record(self, title: str, items: Sequence[str]) -> None:
        """Add a list to those that are folded away at the end."""
        if items:
            self._records[title] = items

    def document(self, log: Log, command: str) -> Document:
        """Return the whole report, with the warnings and the inputs of the log, and the command that repeats it."""
        results, accuracy, data = ([block for place in self._parts[part] for block in place] for part in Part)
        if log.inputs:
            data.append(NumberedTable(log.inputs_table(), True))
        # The warnings follow the first figure, so that they are seen, and still leave the first screen to the result.
        after = 1 if results and isinstance(results[0], Figure) else 0
        results[after:after] = [Paragraph(text, "warning") for text in log.warnings]
        software = tr("The analysis was made with Built-up Mapper {version}.", version=__version__)
        methods: list[Block] = []
        for topic, sentences in {**self._methods, tr("Software"): [software]}.items():
            if sentences:
                methods += [Heading(topic, 4), Paragraph(" ".join(sentences))]
        works = {key: WORKS[key] for key in self._works}
        parts: dict[str, Sequence[Block]] = {
            tr("Results"): results,
            tr("Accuracy"): accuracy,
            tr("Data"): data,
            tr("Methods"): methods,
            tr("Limits"): [Listing(self._limits)] if self._limits else [],
            tr("References"): [Listing(sorted(work.in_full() for work in works.values()))],
        }
        blocks = [*self._opening, *[self._lead] * bool(self._lead.text), *[self._cards] * bool(self._cards.figures)]
        for title, own in parts.items():
            blocks += [Heading(title, 2), *own] if own else []
        for kind in (Figure, NumberedTable):
            for number, block in enumerate((block for block in blocks if isinstance(block, kind)), 1):
                block.number = number  # type: ignore[union-attr]
        bibtex = "\n\n".join(work.as_bibtex(key) for key, work in works.items()) + "\n"
        return Document(self._title, blocks, bibtex, {**self._records, tr("Log"): log.notes}, command)

    def finish(self, log: Log, command: str) -> str:
        """Return the report as a web page."""
        return web_page(self.document(log, command))

    def _lacks_matplotlib(self) -> None:
        self.text(tr("A picture is left out here, as matplotlib is not installed."), "quiet")
