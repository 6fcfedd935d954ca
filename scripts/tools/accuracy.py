"""Scores every method on the labelled scenes, for docs/accuracy.md."""

from __future__ import annotations

import logging
import struct
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from builtup.core.accuracy import Figures, Tally
from builtup.core.catalogue import contenders
from builtup.geodata.features import Feature, Features
from builtup.geodata.header import read_header
from builtup.pipeline import BuiltupError, compute_indices, map_builtup, threshold_score
from osgeo import gdal

from . import documents
from .scenes import Scene, labelled_scenes

POINTS_A_CLASS = 75


def f1(path: str, labels: np.ndarray) -> float:
    mapped = gdal.Open(path).ReadAsArray()
    scored = (labels >= 0) & (mapped != 255)
    return 100 * (Figures.of(Tally.of([mapped[scored] == 1], labels[scored] == 1).matrices[0]).f1 or 0)


def west_and_east(scene: Scene, classes: tuple[int, ...]) -> tuple[dict[str, Any], np.ndarray]:
    """Return samples from west of the middle of the valid built-up labels, and the labels east of it."""
    dataset = gdal.Open(str(scene.path))
    labels = np.where(np.isfinite(dataset.GetRasterBand(1).ReadAsArray()), scene.labels, -1)
    is_west = np.arange(labels.shape[1]) < np.median(np.nonzero(labels == 1)[1])
    grid, random = read_header(str(scene.path)).grid, np.random.default_rng(0)
    points = [
        Feature(struct.pack("<BIdd", 1, 1, *grid.to_map(column + 0.5, row + 0.5)), [label])
        for label in classes
        for row, column in random.permutation(np.argwhere((labels == label) & is_west))[:POINTS_A_CLASS]
    ]
    return {"samples": Features("west", points, fields=["class"]), "class_field": "class"}, np.where(
        is_west, -1, labels
    )


def score(scene: Scene, method: Any, classes: tuple[int, ...] = ()) -> float | None:
    output, (samples, labels) = (
        scene.path.with_name("map.tif"),
        west_and_east(scene, classes) if classes else ({}, scene.labels),
    )
    try:
        if method.name == "index":
            index = compute_indices(scene.path, output.with_name("index.tif"), method.index)
            return f1(threshold_score(index, output).output, labels)
        return f1(map_builtup(scene.path, output, method.name, **vars(method), **samples).output, labels)
    except BuiltupError:
        return None


def rows(scenes: list[Scene], keys: dict[str, tuple[int, ...]]) -> list[list[str]]:
    found = []
    default, published = contenders(), contenders(as_published=True)
    for label, classes in keys.items():
        key, _, remark = label.partition(" ")
        modes = [default[key]] + ([published[key]] if published[key] != default[key] else [])
        scores = [[score(scene, method, classes) for scene in scenes] for method in modes]
        for each in scores:
            each.append(None if None in each else float(np.mean(np.array(each))))
        cells = [" / ".join("-" if value is None else f"{value:.0f}" for value in column) for column in zip(*scores)]
        found.append([f"{default[key].variant_title()} {remark}".strip(), *cells])
    return found


def main() -> None:
    gdal.UseExceptions()
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as folder:
        scenes = labelled_scenes(Path(folder))
        header = ["Method", *(scene.name for scene in scenes), "Mean"]
        trained = {"ocsvm": (1,), "xu_savi_cap": (1,), "xu_likelihood_indices": (1, 0), "xu_likelihood_bands": (1, 0)}
        untrained = {key: () for key in contenders() if key not in trained or key == "xu_savi_cap"}
        documents.fill("accuracy.md", "without samples", documents.table(header, rows(scenes, dict(untrained))))
        documents.fill("accuracy.md", "with samples", documents.table(header, rows(scenes, dict(trained))))


if __name__ == "__main__":
    main()
