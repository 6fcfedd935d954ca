"""The classes of each kind of result, with their names and colours."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...core.growth.change import stored_years
from ...core.growth.expansion import Kind
from ...core.support.messages import tr
from ...core.support.numbers import read_decimal
from . import palette
from .palette import Colour

SPAN = "BUILTUP_SPAN"


class Entry(NamedTuple):
    """A class of a raster. One without a colour is transparent."""

    value: float
    colour: Colour | None
    label: str


def plain_year(year: float) -> float:
    """Return a year as an integer, unless it has decimals."""
    return int(year) if year == int(year) else year


def listed_years(metadata: Mapping[str, str]) -> list[float]:
    """Return the years that one of our rasters of years, or of losses, lists. Any other raster has none."""
    listed = metadata.get("BUILTUP_YEARS") or metadata.get("BUILTUP_YEARS_LOST")
    return [plain_year(float(year)) for year in listed.split(",")] if listed else []


def year_labels(years: Sequence[float]) -> list[str]:
    """Return the legend's text for each year."""
    return [tr("Built-up in {year:g}", year=years[0]), *(tr("New by {year:g}", year=year) for year in years[1:])]


def years_legend(years: Sequence[float]) -> list[Entry]:
    """Return the legend of a raster of years."""
    entries = map(Entry, stored_years(years), palette.year_colours(len(years)), year_labels(years))
    return list(entries)


def map_legend() -> list[Entry]:
    """Return the legend of a built-up map."""
    return [Entry(0, None, tr("Not built-up")), Entry(1, palette.BUILTUP, tr("Built-up"))]


def form_legend(*, has_growth: bool = True) -> list[Entry]:
    """Return the legend of the kinds of growth. The map of a single year has only built-up land."""
    if not has_growth:
        return [Entry(Kind.BUILT_BEFORE, palette.BUILT_BEFORE, tr("Built-up"))]
    return [
        Entry(Kind.BUILT_BEFORE, palette.BUILT_BEFORE, tr("Built before")),
        Entry(Kind.INFILL, palette.INFILL, tr("Infill")),
        Entry(Kind.EXTENSION, palette.EXTENSION, tr("Extension")),
        Entry(Kind.LEAPFROG, palette.LEAPFROG, tr("Leapfrog")),
        Entry(Kind.INCLUSION, palette.INCLUSION, tr("Inclusion")),
        Entry(Kind.OUTSIDE, palette.OUTSIDE, tr("New, outside the city")),
    ]


def legend_of(metadata: Mapping[str, str]) -> list[Entry]:
    """Return the legend of one of our rasters, by its metadata, or nothing if it has no classes."""
    kind = metadata.get("BUILTUP_KIND", "")
    years = listed_years(metadata)
    if kind == "losses":
        return [Entry(value, palette.LOST, tr("Lost by {year:g}", year=value)) for value in stored_years(years)[1:]]
    if years:
        return years_legend(years)
    if kind == "compare":
        count = len(metadata.get("BUILTUP_METHODS", "").split(","))
        shades = enumerate(palette.ramp(count), 1)
        return [Entry(n, shade, tr("{count} of {total}", count=n, total=count)) for n, shade in shades]
    return {
        "map": map_legend(),
        "form": form_legend(has_growth=len(set(metadata.get("BUILTUP_PERIOD", "").split(","))) > 1),
        "bare": [Entry(0, None, tr("Other")), Entry(1, palette.BARE, tr("Bare land"))],
        "doubt": [Entry(0, None, tr("Not doubtful")), Entry(1, palette.DOUBT, tr("Doubtful"))],
        "density": [map_legend()[0], Entry(1, palette.SPARSE, tr("Sparse")), Entry(2, palette.DENSE, tr("Dense"))],
    }.get(kind, [])


def celsius_labels(low: float, high: float) -> list[str]:
    """Return the labels at the ends and in the middle of a bar of temperatures."""
    return [f"\u2264 {low:g} \u00b0C", f"{(low + high) / 2:g} \u00b0C", f"\u2265 {high:g} \u00b0C"]


def span_of(metadata: Mapping[str, str]) -> tuple[float, float] | None:
    """Return the values at the ends of a raster's colours, if it records them."""
    ends = [read_decimal(text) for text in metadata.get(SPAN, "").split(",")]
    return (ends[0], ends[1]) if len(ends) == 2 and ends[0] is not None and ends[1] is not None else None
