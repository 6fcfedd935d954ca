"""Collects the messages of a run for the user, the map's metadata and the report."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Union

from .messages import grouped, tr

Cell = Union[str, int, float, None]


@dataclass(frozen=True)
class Table:
    """Holds a titled table for the log and the report."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]

    def as_text(self) -> str:
        """Return the table as plain text, with right-aligned columns."""
        lines = [list(self.header), *([format_cell(cell) for cell in row] for row in self.rows)]
        widths = [max(map(len, column)) for column in zip(*lines)]
        return "\n".join([self.title, *("  ".join(map(str.rjust, line, widths)) for line in lines)])


def format_cell(cell: Cell) -> str:
    """Return a table cell as text. Numbers are rounded for reading, and None becomes "undefined"."""
    if cell is None:
        return tr("undefined")
    if isinstance(cell, float):
        return grouped(cell, ",.1f") if abs(cell) >= 1000 else f"{cell:.4g}"
    return grouped(cell) if isinstance(cell, int) else cell


class Log:
    """Collects notes, inputs, adaptations, choices, warnings and tables. Override `show` to see them as they come."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.adaptations: list[str] = []
        self.choices: list[str] = []
        self.warnings: list[str] = []
        self.tables: list[Table] = []
        self.inputs: list[tuple[str, str]] = []
        self._shown_inputs = 0
        self._is_brief = False

    def show(self, text: str, is_warning: bool) -> None:
        """Display a new entry. It is called once for each entry, and does nothing unless it is overridden."""

    def worded(self, text: str) -> str:
        """Return a warning as the user is to read it. It is unchanged unless this is overridden."""
        return text

    @contextmanager
    def briefly(self) -> Iterator[None]:
        """Inside the block, notes and tables are recorded for the report, and are not shown."""
        was_brief = self._is_brief
        self._is_brief = True
        try:
            yield
        finally:
            self._is_brief = was_brief

    def note(self, text: str) -> None:
        """Record a piece of information. A repeated text is ignored."""
        if text not in self.notes:
            self.notes.append(text)
            if not self._is_brief:
                self.show(text, False)

    def announce(self, text: str) -> None:
        """Record a step or a main result, which even a brief log shows. A repeated text is ignored."""
        if text not in self.notes:
            self.notes.append(text)
            self.show(text, False)

    def read(self, name: str, understood: str) -> None:
        """Record how an input was understood, in one line that the user can check. It is shown when the job ends."""
        if (name, understood) not in self.inputs:
            self.inputs.append((name, understood))

    def inputs_table(self) -> Table:
        """Return the table of all that `read` recorded."""
        return Table(tr("The inputs as they were read"), [tr("Input"), tr("Read as")], self.inputs)

    def show_inputs(self) -> None:
        """Show all that `read` recorded, one input on a line, unless all of it has been shown."""
        if len(self.inputs) > self._shown_inputs:
            self._shown_inputs = len(self.inputs)
            lines = [f"  {name}: {understood}" for name, understood in self.inputs]
            for line in (self.inputs_table().title, *lines):
                self.show(line, False)

    def adapt(self, text: str) -> None:
        """Record a departure from the paper."""
        if text not in self.adaptations:
            self.adaptations.append(text)
            self.show(tr("Adapted from the paper: {change}", change=text), False)

    def choose(self, text: str) -> None:
        """Record a choice that we had to make, because the paper does not specify it."""
        if text not in self.choices:
            self.choices.append(text)
            self.show(tr("Our choice, where the paper is silent: {choice}", choice=text), False)

    def warn(self, text: str) -> None:
        """Record a warning. A repeated text is ignored."""
        text = self.worded(text)
        if text not in self.warnings:
            self.warnings.append(text)
            self.show(text, True)

    def tabulate(self, table: Table) -> None:
        """Record a table."""
        self.tables.append(table)
        if not self._is_brief:
            self.show(table.as_text(), False)
