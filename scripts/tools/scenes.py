"""The labelled scenes, read from their original files as a user would."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from builtup.core.assessing.accuracy import Figures, Tally
from builtup.core.spectra.bands import REFLECTIVE, THERMAL
from builtup.core.support.log import Log
from builtup.geodata.rasters.header import read_header
from builtup.pipeline import prepare, stack
from builtup.pipeline.assessing.against_reference import ReferenceOptions
from osgeo import gdal

from . import ROOT

DATA = (ROOT / os.environ.get("BUILTUP_DATA", "../shared/data")).resolve()
SCENES = DATA / "scenes"


class Scene(NamedTuple):
    """`labels` is 1 for built-up, 0 for other land and -1 where there is no label."""

    name: str
    path: Path
    labels: np.ndarray


def f1(path: str, labels: np.ndarray) -> float:
    mapped = gdal.Open(path).ReadAsArray()
    scored = (labels >= 0) & (mapped != 255)
    return 100 * (Figures.of(Tally.of([mapped[scored] == 1], labels[scored] == 1).matrices[0]).f1 or 0)


def labelled_scenes(folder: Path) -> list[Scene]:
    def scene(name: str, image: Any, checking: ReferenceOptions, **options: Any) -> Scene:
        path = folder / f"{name}.tif"
        (stack if isinstance(image, dict) else prepare)(image, path, **options)
        grid = read_header(str(path)).grid
        labels = np.full(grid.window.shape, -1, np.int8)
        reference = checking.open(grid, grid.columns, Log())
        if reference:
            truth = reference.at(grid.window)
            labels[truth.where] = truth.is_builtup
            reference.close()
        return Scene(name, path, labels)

    def oli(pattern: str) -> dict[str, Path]:
        return {
            role: SCENES / pattern.format(n) for role, n in zip((*REFLECTIVE, *THERMAL), (2, 3, 4, 5, 6, 7, 10, 11))
        }

    def by_class(file: str, builtup: str, ignored: str = "") -> ReferenceOptions:
        return ReferenceOptions(SCENES / file, None, "class", builtup, ignored)

    raleigh = {role: SCENES / f"raleigh/lsat7_2000_{n}0.tif" for role, n in zip(REFLECTIVE, "123457")}
    chiapas = by_class("chiapas/training_data.shp", "urban")
    return [
        scene("Raleigh", raleigh, ReferenceOptions(None, SCENES / "raleigh/strata.tif"), sensor="etm"),
        scene(
            "Calgary", oli("calgary/band{}.tif"), by_class("calgary/calgary_trainingPoints.shp", "developed", "clouds")
        ),
        scene(
            "Elkton",
            oli("elkton/L8-B{}-Elkton-VA.tiff"),
            ReferenceOptions(None, SCENES / "elkton/L8-Labels-Elkton-VA.tiff", None, 2),
        ),
        scene("Chiapas wet", SCENES / "chiapas/LE70220491999322EDC01_stack.gtif", chiapas, sensor="etm"),
        scene("Chiapas dry", SCENES / "chiapas/LE70220492002106EDC00_stack.gtif", chiapas, sensor="etm"),
        scene(
            "Trombetas",
            SCENES / "trombetas/sen2.tif",
            by_class("trombetas/training.geojson", "village"),
            sensor="sentinel2",
        ),
    ]
