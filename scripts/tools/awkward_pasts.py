"""Scores `timeline` on real towns whose made past has slow infill, renewal or stripes, for docs/accuracy.md."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from . import documents
from .made_pasts import Town, past_of, real_towns, years_from

_INFILL_YEARS = np.arange(2000, 2021, 2)
_ALL = 2  # a share of the town that takes in every district


def _infill(town: Town, plot: int, folder: Path) -> tuple[float, float, float]:
    """Return, of the new land that is found, the share with the right year, and the mean and the absolute error."""
    past, built, _ = past_of(town)
    rows, columns = np.indices(built.shape) // plot
    drawn = np.random.default_rng(0).choice(_INFILL_YEARS[1:], built.shape)[rows, columns]
    year = past.rank = np.where(past.rank > 0.5, drawn, 0)
    series = [
        (each, past.image(town.dates[date], each + 1, each + date, each < 2013))
        for each in _INFILL_YEARS.tolist()
        for date in town.several[0][:2]
    ]
    found = years_from(series, folder).astype(int)
    errors = (found - year)[built & (year > 0) & (found > 0) & (found < 65535)]
    return (errors == 0).mean(), errors.mean(), np.abs(errors).mean()


def _renewal(town: Town, plan: str, folder: Path) -> float:
    """Return how much of the town that two years show as old is still old when a year between shows it cleared."""
    past, built, _ = past_of(town)
    series = [
        (year, past.image(town.dates[date], share, year + date, year < 2013))
        for year, share, dates in zip((1990, 2005, 2020), (_ALL, 0.8, _ALL), getattr(town, plan))
        for date in dates
    ]
    cleared = built & (past.rank >= 0.8)
    three = years_from(series, folder)[cleared] == 1990
    two = years_from([each for each in series if each[0] != 2005], folder)[cleared] == 1990
    return float(three.sum() / two.sum())


def _stripes(town: Town, striped: int, folder: Path) -> tuple[float, float]:
    """Return how gaps of 12 pixels in one of two years change the new land, and the last year's town."""
    past, built, _ = past_of(town)
    rows, columns = np.indices(built.shape)
    images = [past.image(town.dates[dates[0]], share, 0) for dates, share in zip(town.one[1:], (2 / 3, _ALL))]
    whole = years_from(list(zip((2005, 2020), images)), folder)
    images[striped] = np.where((rows + columns // 7) % 32 < 12, np.nan, images[striped])
    gaps = years_from(list(zip((2005, 2020), images)), folder)
    new, last = (np.isin(gaps, years).sum() / np.isin(whole, years).sum() - 1 for years in ([2020], [2005, 2020]))
    return new, last


def table(folder: Path) -> str:
    towns = real_towns(folder)
    rows = []

    def add(past: str, figure: str, values: np.ndarray, form: str) -> None:
        spread = f"{values.min():{form}} to {values.max():{form}}"
        rows.append([past, figure, f"{values.mean():{form}}", spread])

    for plot in (2, 4):
        right, bias, error = np.array([_infill(town, plot, folder) for town in towns]).T
        add(f"Plots of {30 * plot} m, built one by one", "Those that are found and have the right year", right, ".0%")
        add("", "Error in the year, without its sign", error, ".1f")
        add("", "Error in the year; below 0 is too early", bias, "+.1f")
    for plan, dates in (("several", "2 to 4 dates"), ("one", "1 date")):
        old = np.array([_renewal(town, plan, folder) for town in towns])
        add(f"Cleared and rebuilt, {dates} a year", "Old town, against a run without the cleared year", old, ".0%")
    for striped, name in enumerate(("first", "last")):
        new, last = np.array([_stripes(town, striped, folder) for town in towns]).T
        add(f"Gaps of 12 pixels in the {name} of two images", "Change in the new land", new, "+.0%")
        add("", "Change in the last year's town", last, "+.0%")
    return documents.table(["Past", "Figure", "Mean of the five places", "Range"], rows)
