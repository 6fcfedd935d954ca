"""Scores every method on the labelled scenes, for docs/accuracy.md."""

from __future__ import annotations

import logging
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from builtup.core.methods.catalogue import contenders
from builtup.geodata.rasters.header import read_header
from builtup.geodata.rasters.shapes import point_wkb
from builtup.geodata.vectors.features import Feature, Features
from builtup.pipeline import BuiltupError, compute_indices, map_builtup, threshold_score
from osgeo import gdal

from . import documents
from .scenes import Scene, f1, labelled_scenes

POINTS_A_CLASS = 75


def west_and_east(scene: Scene, classes: tuple[int, ...]) -> tuple[dict[str, Any], np.ndarray]:
    """Return samples from west of the middle of the valid built-up labels, and the labels east of it."""
    dataset = gdal.Open(str(scene.path))
    labels = np.where(np.isfinite(dataset.GetRasterBand(1).ReadAsArray()), scene.labels, -1)
    is_west = np.arange(labels.shape[1]) < np.median(np.nonzero(labels == 1)[1])
    grid, random = read_header(str(scene.path)).grid, np.random.default_rng(0)
    points = [
        Feature(point_wkb(*grid.to_map(column + 0.5, row + 0.5)), [label])
        for label in classes
        for row, column in random.permutation(np.argwhere((labels == label) & is_west))[:POINTS_A_CLASS]
    ]
    return {"samples": Features("west", points, fields=["class"]), "class_field": "class"}, np.where(
        is_west, -1, labels
    )


def score(scene: Scene, method: Any, classes: tuple[int, ...], east_only: bool) -> float | None:
    output, (samples, east) = scene.path.with_name("map.tif"), west_and_east(scene, classes)
    labels = east if east_only else scene.labels
    try:
        if method.name == "index":
            index = compute_indices(scene.path, output.with_name("index.tif"), method.index)
            return f1(threshold_score(index, output).output, labels)
        return f1(
            map_builtup(scene.path, output, method.name, **vars(method), **(samples if classes else {})).output, labels
        )
    except BuiltupError:
        return None


def rows(scenes: list[Scene], runs: Sequence[tuple[str, tuple[int, ...]]], east_only: bool) -> list[list[str]]:
    """Return a row for each method's key and the classes that it gets samples of."""
    found = []
    default, published = contenders(), contenders(as_published=True)
    for key, classes in runs:
        modes = [default[key]] + ([published[key]] if published[key] != default[key] else [])
        scores = [[score(scene, method, classes, east_only) for scene in scenes] for method in modes]
        for each in scores:
            each.append(None if None in each else float(np.mean(np.array(each))))
        cells = [" / ".join("-" if value is None else f"{value:.0f}" for value in column) for column in zip(*scores)]
        given = (", no samples", ", built-up samples", ", both classes")[len(classes)] if east_only else ""
        found.append([default[key].variant_title() + given, *cells])
    return found


def main() -> None:
    gdal.UseExceptions()
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as folder:
        scenes = labelled_scenes(Path(folder))
        header = ["Method", *(scene.name for scene in scenes), "Mean"]
        both, builtup = (1, 0), (1,)
        needing = {"ocsvm": builtup, "xu_likelihood_indices": both, "xu_likelihood_bands": both}
        untrained = [(key, ()) for key in contenders() if key not in needing]
        trained = [("auto", ()), ("auto", builtup), ("auto", both), ("xu_savi_cap", builtup), *needing.items()]
        documents.fill("accuracy.md", "without samples", documents.table(header, rows(scenes, untrained, False)))
        documents.fill("accuracy.md", "with samples", documents.table(header, rows(scenes, trained, True)))


if __name__ == "__main__":
    main()
