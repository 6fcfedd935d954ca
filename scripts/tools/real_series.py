"""Scores `timeline` on the real series of Jiamusi and Wageningen, for docs/accuracy.md."""

from __future__ import annotations

import ast
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from builtup.pipeline import map_timeline
from osgeo import gdal

from . import documents
from .scenes import DATA

_TOWN = 1
_NEW = 2


def _years(images: Sequence[Path], folder: Path) -> np.ndarray:
    return np.asarray(gdal.Open(map_timeline(images, folder / "years.tif").output).ReadAsArray())


def _dated(files: Sequence[Path], year: int, months: Sequence[int] = range(1, 13)) -> list[Path]:
    return [file for file in files if file.name.startswith(str(year)) and int(file.name[5:7]) in months]


def _six(files: Sequence[Path]) -> list[Path]:
    return [files[round(place)] for place in np.linspace(0, len(files) - 1, 6)]


def _jiamusi(name: str, folder: Path) -> list[list[str]]:
    place = DATA / "scenes/jiamusi" / name
    labels = gdal.Open(str(place / "labels.tif")).ReadAsArray()
    files = sorted(place.glob("2*.tif"))
    town = labels == _TOWN
    series = {
        f"All {len(files)}": files,
        "Six a year": _six(_dated(files, 2015)) + _six(_dated(files, 2016)),
        "2015: September and the winter; 2016: July to October": [
            *_dated(files, 2015, (1, 2, 12)),
            _dated(files, 2015, (9,))[0],
            *_dated(files, 2016, (7, 8, 9, 10)),
        ],
    }
    rows = []
    for dates, images in series.items():
        years = _years(images, folder)
        mapped = np.isin(years, (2015, 2016)) & (labels < _NEW)
        f1 = 200 * (mapped & town).sum() / (mapped.sum() + town.sum())
        error = mapped.sum() / town.sum() - 1
        rows.append([name, dates, f"{f1:.0f}", f"{error:+.0%}", f"{(years[town] == 2016).mean():.1%}"])
    return rows


def _depot(folder: Path) -> float:
    place = DATA / "scenes/jiamusi/j3"
    files = sorted(place.glob("2*.tif"))
    years = _years(_dated(files, 2015) + _dated(files, 2016, range(8, 13)), folder)
    return float((years[gdal.Open(str(place / "labels.tif")).ReadAsArray() == _NEW] == 2016).mean())


def _wageningen(folder: Path) -> dict[int, float]:
    """Return the share that is right in the boxes of each year. The checks hold the boxes."""
    source = ast.parse((DATA.parent / "acceptance/check_seasons.py").read_text())
    (boxes,) = (
        ast.literal_eval(node.value)
        for node in source.body
        if isinstance(node, ast.Assign) and getattr(node.targets[0], "id", "") == "WAGENINGEN"
    )
    years = _years(sorted(DATA.glob("scenes/wageningen/*.tif")), folder)
    return {
        year: float(np.mean([(years[top:bottom, left:right] == year).mean() for top, bottom, left, right in own]))
        for year, own in boxes.items()
    }


def table(folder: Path) -> str:
    header = ["Town of Jiamusi", "Dates", "F1 of the town", "Error in its area", "Old town that is called new"]
    right = _wageningen(folder)
    return (
        f"{documents.table(header, [*_jiamusi('j1', folder), *_jiamusi('j3', folder)])}\n\n"
        f"Of a depot of 284 ha that was built in j3 in the summer of 2016, {_depot(folder):.0%} is found.\n"
        f"In Wageningen, {right[2014]:.0%} of the new, {right[1990]:.0%} of the old "
        f"and {right[0]:.0%} of the open boxes are right."
    )
