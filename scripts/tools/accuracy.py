"""Scores every method on the labelled scenes, for docs/accuracy.md."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from builtup.core.methods.catalogue import contenders
from builtup.geodata.rasters.header import read_header
from builtup.geodata.rasters.shapes import point_wkb
from builtup.geodata.vectors.features import Feature, Features
from builtup.pipeline import (
    BuiltupError,
    compute_indices,
    make_composite,
    map_builtup,
    map_timeline,
    measure_growth,
    threshold_score,
)
from osgeo import gdal

from . import awkward_pasts, documents, five_methods, made_pasts, real_series
from .scenes import DATA, SCENES, Scene, f1, labelled_scenes

POINTS_A_CLASS = 75


def west_and_east(scene: Scene, classes: tuple[int, ...]) -> tuple[dict[str, Any], np.ndarray]:
    """Return samples from west of the middle of the valid built-up labels, and the labels east of it."""
    dataset = gdal.Open(str(scene.path))
    labels = np.where(np.isfinite(dataset.GetRasterBand(1).ReadAsArray()), scene.labels, -1)
    is_west = np.arange(labels.shape[1]) < np.median(np.nonzero(labels == 1)[1])
    grid = read_header(str(scene.path)).grid
    random = np.random.default_rng(0)
    points = [
        Feature(point_wkb(*grid.to_map(column + 0.5, row + 0.5)), [label])
        for label in classes
        for row, column in random.permutation(np.argwhere((labels == label) & is_west))[:POINTS_A_CLASS]
    ]
    return {"samples": Features("west", points, fields=["class"]), "class_field": "class"}, np.where(
        is_west, -1, labels
    )


def score(scene: Scene, method: Any, classes: tuple[int, ...], east_only: bool) -> float | None:
    output = scene.path.with_name("map.tif")
    (samples, east) = west_and_east(scene, classes)
    labels = east if east_only else scene.labels
    try:
        if method.name == "index":
            index = compute_indices(scene.path, output.with_name("index.tif"), method.index)
            at_zero: Any = {"cut": "fixed", "cut_value": 0} if method.as_published and method.index == "NDBI" else {}
            return f1(threshold_score(index, output, 1, **at_zero).output, labels)
        return f1(
            map_builtup(scene.path, output, method.name, **vars(method), **(samples if classes else {})).output, labels
        )
    except BuiltupError:
        return None


def rows(scenes: list[Scene], runs: Sequence[tuple[str, tuple[int, ...]]], east_only: bool) -> list[list[str]]:
    """Return a row for each method's key and the classes that it gets samples of."""
    found = []
    default = contenders()
    published = contenders(as_published=True)
    for key, classes in runs:
        is_alike = published[key] == default[key] or (default[key].name == "index" and key != "ndbi")
        modes = [default[key]] if is_alike else [default[key], published[key]]
        scores = [[score(scene, method, classes, east_only) for scene in scenes] for method in modes]
        for each in scores:
            each.append(None if None in each else float(np.mean(np.array(each))))
        cells = [" / ".join("-" if value is None else f"{value:.0f}" for value in column) for column in zip(*scores)]
        given = (", no samples", ", built-up samples", ", both classes")[len(classes)] if east_only else ""
        found.append([default[key].variant_title() + given, *cells])
    return found


def composites(folder: Path) -> str:
    """Score each method on the villages near Rome: date by date, and on the dates together."""
    images = sorted(DATA.glob("corpus/rome/2*.tif"))
    output = folder / "map.tif"
    labels = gdal.Open(str(DATA / "corpus/rome/labels.tif")).ReadAsArray().astype(np.int8)
    stacks = [make_composite(images, folder / f"{rule}.tif", rule) for rule in ("median", "greenest")]
    found = []
    for method in contenders().values():
        if method.name != "index" and not method.needs_samples:
            *alone, median, greenest = (
                f1(map_builtup(image, output, method.name, **vars(method)).output, labels)
                for image in [*map(str, images), *stacks]
            )
            found.append([method.variant_title(), *(f"{each:.0f}" for each in (np.mean(alone), median, greenest)), "-"])
    found[0][-1] = f"{f1(map_builtup(images[0], output, more_images=images[1:]).output, labels):.0f}"
    return documents.table(["Method", "One date, mean", "Median", "Greenest", "`MORE_IMAGES`"], found)


def growth(folder: Path) -> str:
    """Hold `timeline` and the difference of two maps against the change that people surveyed in Taizhou."""
    place = SCENES / "taizhou"
    output = folder / "years.tif"
    images = [place / "2000TM", place / "2003TM"]
    found = []
    surveys = (gdal.Open(str(place / name)) for name in ("change.bmp", "unchanged.bmp"))
    masks = [each.GetRasterBand(1).ReadAsArray() > 0 for each in surveys]
    maps = [map_builtup(image, folder / f"{image.name}.tif").output for image in images]
    jobs = {"`growth`": partial(measure_growth, maps, output, years="2000,2003")}
    jobs["`timeline`"] = partial(map_timeline, images, output, dates="2000,2003")
    for name, job in jobs.items():
        is_new = gdal.Open(job().output).ReadAsArray() == 2003
        found.append([name, *(f"{is_new[mask].mean():.1%}" for mask in masks)])
    return documents.table(["New land by", "Of the changed land", "Of the unchanged land"], found)


def main() -> None:
    gdal.UseExceptions()
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as folder:
        scenes = labelled_scenes(Path(folder))
        header = ["Method", *(scene.name for scene in scenes), "Mean"]
        both = (1, 0)
        builtup = (1,)
        needing = {"ocsvm": builtup, "xu_likelihood_indices": both, "xu_likelihood_bands": both}
        untrained = [(key, ()) for key in contenders() if key not in needing]
        trained = [("auto", ()), ("auto", builtup), ("auto", both), ("xu_savi_cap", builtup), *needing.items()]
        documents.fill("accuracy.md", "without samples", documents.table(header, rows(scenes, untrained, False)))
        documents.fill("accuracy.md", "with samples", documents.table(header, rows(scenes, trained, True)))
        documents.fill("accuracy.md", "composites", composites(Path(folder)))
        for mark, table in zip(("made pasts", "intervals"), made_pasts.tables(Path(folder))):
            documents.fill("accuracy.md", mark, table)
        documents.fill("accuracy.md", "real series", real_series.table(Path(folder)))
        documents.fill("accuracy.md", "awkward pasts", awkward_pasts.table(Path(folder)))
        documents.fill("accuracy.md", "growth", growth(Path(folder)))
        documents.fill("five-methods.md", "raleigh", five_methods.table(Path(folder)))


if __name__ == "__main__":
    main()
