"""Scores `timeline` on real towns with a made past, for docs/accuracy.md. The checks' `unbuilding` makes the pasts."""

from __future__ import annotations

import importlib.util
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from builtup.core.spectra.bands import REFLECTIVE
from builtup.geodata.files.outputs import Outputs
from builtup.geodata.rasters.grid import Grid
from builtup.geodata.results.raster_writer import Content, RasterWriter
from builtup.pipeline import map_timeline, prepare
from osgeo import gdal

from . import documents, intervals
from .scenes import DATA

_YEARS = 1990, 2005, 2020
_TOWNS = "chongqing", "dubai", "norcia", "saclay_w"
_UTM = (500_000, 30, 0, 4_000_000, 0, -30), "EPSG:32617"


class Town(NamedTuple):
    """`several` and `one` are the real dates that each year's images are made from."""

    dates: list[np.ndarray]
    labels: list[np.ndarray]
    several: Sequence[Sequence[int]]
    one: Sequence[Sequence[int]]


def real_towns(folder: Path) -> list[Town]:
    def bands(path: Path) -> np.ndarray:
        return np.asarray(gdal.Open(prepare(path, folder / "stack.tif")).ReadAsArray()[:6])

    def labels(path: Path) -> np.ndarray:
        return np.asarray(gdal.Open(str(path)).ReadAsArray().astype(np.int8))

    towns = []
    for name in _TOWNS:
        files = sorted(DATA.glob(f"corpus/towns/{name}_*_labels.tif"))
        dates = [bands(file.with_name(file.name.replace("_labels", ""))) for file in files]
        towns.append(Town(dates, [labels(file) for file in files], [(0, 1)] * 3, [(0,), (0,), (1,)]))
    rome = [bands(path) for path in sorted(DATA.glob("corpus/rome/2*.tif"))]
    seasons = [range(first, 12, 3) for first in range(3)]
    return [*towns, Town(rome, [labels(DATA / "corpus/rome/labels.tif")], seasons, [(3,), (7,), (10,)])]


def past_of(town: Town) -> Any:
    """Return a town's past, its built-up land and its open land."""
    spec = importlib.util.spec_from_file_location("unbuilding", DATA.parent / "acceptance/unbuilding.py")
    if not (spec and spec.loader):
        raise SystemExit("acceptance/unbuilding.py is not beside BUILTUP_DATA")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.past_of(town.dates, town.labels)


def years_from(series: Sequence[tuple[int, np.ndarray]], folder: Path) -> np.ndarray:
    paths = [folder / f"date{number}.tif" for number in range(len(series))]
    for path, (_, bands) in zip(paths, series):
        grid = Grid(bands.shape[1], bands.shape[2], *_UTM)
        with Outputs() as outputs, RasterWriter(outputs, path, grid, Content(REFLECTIVE), 1) as writer:
            writer.write(grid.window, list(bands))
    years = gdal.Open(
        map_timeline(paths, folder / "years.tif", dates=[year for year, _ in series]).output
    ).ReadAsArray()
    return np.asarray(years)


def _is_new(years: np.ndarray) -> np.ndarray:
    return np.asarray((years > _YEARS[0]) & (years < 65535))


def _case(
    town: Town, plan: Sequence[Sequence[int]], first_share: float, folder: Path
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the raster of years, the land that is truly new, and the land whose truth is known."""
    past, built, open_land = past_of(town)
    shares = first_share, (1 + first_share) / 2, 2
    series = [
        (year, past.image(town.dates[date], share, year + date, year < 2013))
        for year, share, dates in zip(_YEARS, shares, plan)
        for date in dates
    ]
    return years_from(series, folder), built & (past.rank >= first_share), built | open_land


def _scores(years: np.ndarray, new: np.ndarray, is_known: np.ndarray) -> tuple[float, float]:
    """Return the F1 of the new land, and the error in its area."""
    found = _is_new(years) & is_known
    return 200 * (found & new).sum() / (found.sum() + new.sum()), found.sum() / new.sum() - 1


def tables(folder: Path) -> tuple[str, str]:
    """Return the table of the maps' accuracy, and that of the intervals from labelled points."""
    towns = real_towns(folder)
    rows = []
    to_label = []
    for growth, share in {"grows by a quarter": 0.8, "triples": 1 / 3, "grows twentyfold": 0.05}.items():
        for dates, plan in (("2 to 4", "several"), ("1", "one")):
            cases = [_case(town, getattr(town, plan), share, folder) for town in towns]
            to_label += cases if plan == "several" else []
            scores, errors = np.array([_scores(*case) for case in cases]).T
            spread = f"{errors.min():+.0%} to {errors.max():+.0%}"
            rows.append([growth, dates, f"{scores.mean():.0f}", f"{np.abs(errors).mean():.0%}", spread])
    rome = towns[-1].dates
    pairs = [*([rome[n] for n in pair] for pair in ((1, 10), (0, 5), (13, 3))), towns[2].dates, towns[3].dates]
    false = np.mean([_is_new(years_from(list(zip((1990, 2020), pair)), folder)).mean() for pair in pairs])
    header = ["The town", "Dates a year", "F1 of the new land", "Mean error in its area", "Range of that error"]
    seasons = f"Where two real seasons are given as thirty years, {false:.1%} of the land comes out as new."
    rates = intervals.rate_sentence(to_label, [past_of(town)[1] for town in towns] * (len(to_label) // len(towns)))
    return f"{documents.table(header, rows)}\n\n{seasons}", f"{intervals.table(to_label)}\n\n{rates}"
