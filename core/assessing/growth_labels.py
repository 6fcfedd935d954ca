"""Interprets the label of a reference point for growth: was the land built-up in a given year?"""

from __future__ import annotations

# The state of the land in the first and the last year. A label may also be the year of building.
OPEN = 0
BUILT_BEFORE = 1
NEW = 2
LOST = 3
LABELS = OPEN, BUILT_BEFORE, NEW, LOST
CANNOT_TELL = -1


def is_builtup_in(label: int, year: float, first: float, last: float) -> bool | None:
    """Return whether a point was built-up in `year`, or None if its label does not tell.

    The label describes the years from `first` to `last`.

    >>> [is_builtup_in(NEW, year, 2000, 2020) for year in (2000, 2010, 2020)]
    [False, None, True]
    >>> is_builtup_in(2004, 2010, 2000, 2020)
    True
    """
    if not first <= year <= last:
        return None
    if label not in LABELS:
        return label <= year
    at_first = label in (BUILT_BEFORE, LOST)
    at_last = label in (BUILT_BEFORE, NEW)
    return at_first if year == first or at_first == at_last else at_last if year == last else None


def class_in(label: int, period: tuple[float, float], first: float, last: float) -> int | None:
    """Return `NEW`, `BUILT_BEFORE` or `OPEN` for a period, or None if the label does not tell."""
    before, after = (is_builtup_in(label, year, first, last) for year in period)
    if before is None or after is None:
        return None
    return BUILT_BEFORE if before else NEW if after else OPEN
