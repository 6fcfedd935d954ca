"""Counts the clear imagery behind a timeline, and warns where there is too little."""

from __future__ import annotations

from dataclasses import dataclass, field, fields

import numpy as np

from ...core.support.arrays import Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Cell, Log, Table
from ...core.support.messages import grouped, tr
from ..engine.coverage import Coverage
from ..reports.numbers import area, percent
from .time_stack import TimeStack

_NEGLIGIBLE = 0.01
_MUCH_WET = 0.1  # of the land that changed
_MUCH_DOUBT = 0.75  # of the built-up land


@dataclass
class EndYear:
    """Pixel counts that show how reliable the first or the last year is.

    They count the pixels that were seen, that were seen on only one date, and that changed. `wet` are those that
    changed, and were water or snow on their only date.
    """

    seen: int = 0
    seen_once: int = 0
    changed: int = 0
    wet: int = 0

    def add(self, more: EndYear) -> None:
        for each in fields(self):
            setattr(self, each.name, getattr(self, each.name) + getattr(more, each.name))

    @property
    def rests_on_one_date(self) -> bool:
        """Whether most pixels have only one clear date, or much of the change was water or snow on its only date."""
        return 2 * self.seen_once > self.seen or self.wet > _MUCH_WET * self.changed


@dataclass
class Evidence:
    """Pixel counts that show how well the images support a timeline.

    For each year, `clear_dates` is the sum of all pixels' clear dates, and `covered` is the number of pixels that have
    any; `known` adds those in narrow gaps. `borrowed` pixels are built-up, and have the age of the land beside them.
    `undated` pixels were first seen after the first reported year, and were built-up already.
    """

    clear_dates: Integers
    covered: Integers
    known: Integers
    coverage: Coverage = field(default_factory=Coverage)
    counted: int = 0
    undated: int = 0
    borrowed: int = 0
    builtup: int = 0
    doubtful: int = 0
    first: EndYear = field(default_factory=EndYear)
    last: EndYear = field(default_factory=EndYear)
    corrected: Table | None = None

    @classmethod
    def nothing(cls, years: int) -> Evidence:
        """Return counts of zero for this number of years."""
        return cls(*np.zeros((3, years), np.int64))

    def add(self, more: Evidence) -> None:
        self.clear_dates += more.clear_dates
        self.covered += more.covered
        self.known += more.known
        self.borrowed += more.borrowed
        self.coverage.add(more.coverage)
        self.counted += more.counted
        self.undated += more.undated
        self.builtup += more.builtup
        self.doubtful += more.doubtful
        self.first.add(more.first)
        self.last.add(more.last)


def tell_evidence(evidence: Evidence, stack: TimeStack, ends: tuple[float, float], log: Log) -> None:
    """Warn where the result is based on too few clear dates. `ends` are the first and the last reported year."""
    scene = stack.collection.scene
    evidence.coverage.tell(log, scene.area)
    _tell_unseen(evidence, stack, ends[0], log)

    def water(pixels: int) -> str:
        if not pixels:
            return ""
        amount = f"{grouped(pixels)} " + tr("pixels")
        if scene.ground:
            amount = f"{area(pixels * scene.ground.pixel_size**2 / 10_000)} " + tr("ha")
        return " " + tr("On that date {amount} of the changed land was water or snow.", amount=amount)

    if evidence.first.rests_on_one_date:
        fault = tr("The first year, {year:g}, rests on one date, whose errors count as growth.", year=ends[0])
        log.warn(f"{fault}{water(evidence.first.wet)} " + tr("Add images of {year:g}.", year=ends[0]))
    if evidence.last.rests_on_one_date:
        fault = tr("The last year, {year:g}, rests on one date, whose errors count as change.", year=ends[1])
        log.warn(f"{fault}{water(evidence.last.wet)} " + tr("Add images of {year:g}.", year=ends[1]))
    doubtful = evidence.doubtful / evidence.counted
    builtup = evidence.builtup / evidence.counted
    if doubtful > max(_NEGLIGIBLE, _MUCH_DOUBT * builtup):
        log.warn(
            tr(
                "Much of the result is doubtful: {doubtful:.1%} of the land, while {builtup:.1%} of the land is"
                " built-up. The report shows where; samples or more dates help.",
                doubtful=doubtful,
                builtup=builtup,
            )
        )
    else:
        log.note(tr("The result is doubtful on {doubtful:.1%} of the land.", doubtful=doubtful))


def _tell_unseen(evidence: Evidence, stack: TimeStack, first_year: float, log: Log) -> None:
    pixels = evidence.coverage.valid
    if evidence.counted == evidence.undated:
        raise BuiltupError(tr("No pixel is clear in two of the years; check that the images overlap, or add more."))
    counted = tr(
        "{share:.1%} of the mapped area is clear in enough of the years, and only that is counted.",
        share=evidence.counted / pixels,
    )
    if evidence.counted < 0.9 * pixels:
        log.warn(counted + " " + tr("Add images that show the rest."))
    else:
        log.note(counted)
    for number in (0, -1):
        if evidence.known[number] < 0.8 * evidence.counted:
            log.warn(
                tr(
                    "Only {share:.0%} of the area is clear in {year:g}, so growth near "
                    "that year is missed; add images of it.",
                    share=evidence.covered[number] / pixels,
                    year=stack.years[number],
                )
            )
    if evidence.borrowed:
        share = evidence.borrowed / evidence.builtup
        (log.warn if share > _NEGLIGIBLE else log.note)(
            tr(
                "{share:.1%} of the built-up land lies in narrow gaps of the first or the last year, such as Landsat "
                "7's stripes. It gets the age of the land beside it, and is marked as doubtful; more dates help.",
                share=share,
            )
        )
    if evidence.undated:
        share = evidence.undated / max(evidence.builtup, evidence.undated)
        (log.warn if share > _NEGLIGIBLE else log.note)(
            tr(
                "No image shows {share:.1%} of the built-up land in {year:g} or before, so its age is unknown. It is "
                "no data in that year's map, and is left out of all figures; add images of {year:g}.",
                share=share,
                year=first_year,
            )
        )


def evidence_table(evidence: Evidence, stack: TimeStack) -> Table:
    """Return the table of each year's images, mean number of clear dates, and area that was not seen."""
    pixels = evidence.coverage.valid
    rows: list[list[Cell]] = [
        [f"{year:g}", len(images), f"{clear / pixels:.1f}", percent(1 - covered / pixels)]
        for year, images, clear, covered in zip(stack.years, stack.by_year, evidence.clear_dates, evidence.covered)
    ]
    header = [tr("Year"), tr("Images"), tr("Clear dates of a pixel, mean"), tr("Area not seen")]
    return Table(tr("Clear dates"), header, rows)
