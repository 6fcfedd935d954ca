"""Measures the shipped weights through the plugin, on places that they were not trained on, for the model card."""

from __future__ import annotations

import logging
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from builtup.core.methods.auto.view import ODDS, View
from builtup.core.methods.auto.weights import Weights, shipped_weights
from builtup.core.spatial.windows import padded
from builtup.core.spectra.bands import REFLECTIVE
from builtup.pipeline import map_builtup, prepare
from matplotlib.figure import Figure
from osgeo import gdal
from tools import documents
from tools.scenes import DATA, Scene, labelled_scenes

from .corpus import Place

CORPUS = DATA / "corpus"
_DOUBTS = ("doubtful", "unlike what")


class Outcome(NamedTuple):
    scene: Scene
    probabilities: np.ndarray
    is_warned: bool

    @property
    def counts(self) -> tuple[int, int, int]:
        """The labelled pixels that are built-up in both, in the map, and in the labels."""
        scored = (self.scene.labels >= 0) & np.isfinite(self.probabilities)
        mapped = self.probabilities[scored] > 0.5
        labelled = self.scene.labels[scored] == 1
        return int((mapped & labelled).sum()), int(mapped.sum()), int(labelled.sum())

    @property
    def f1(self) -> float:
        both, mapped, labelled = self.counts
        return 200 * both / max(mapped + labelled, 1)

    @property
    def area_error(self) -> float:
        return self.counts[1] / self.counts[2] - 1

    @property
    def share(self) -> float:
        return float((self.probabilities[np.isfinite(self.probabilities)] > 0.5).mean())


def held_out(weights: Weights, places: Sequence[Place]) -> str:
    """Return a table of the places that a trial left out, by group."""
    view = View(weights, (1.0,) * 6, (0.0,) * 6, (1, 1))
    groups = defaultdict(list)
    for place in places:
        odds = view.layers({role: padded(band, view.halo, np.nan) for role, band in zip(REFLECTIVE, place.bands)})[ODDS]
        known = np.isfinite(place.shares)
        groups[place.group].append(np.stack([odds[known], place.shares[known]]))
    rows = []
    for group, pieces in groups.items():
        odds, shares = np.hstack(pieces)
        mapped = odds > 0
        labelled = shares > 0.5
        loss = np.mean(np.logaddexp(0, odds) - shares * odds)
        f1 = 200 * (mapped & labelled).sum() / max(mapped.sum() + labelled.sum(), 1)
        rows.append([group, f"{loss:.3f}", f"{f1:.1f}", f"{mapped.mean():.1%}", f"{labelled.mean():.1%}"])
    return documents.table(["Group", "Cross-entropy", "F1", "Mapped", "Labelled"], rows)


def write_model_card(pictures: Path) -> None:
    gdal.UseExceptions()
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        people = [_mapped(scene) for scene in labelled_scenes(folder)]
        towns, rome, empty = (list(map(_mapped, _corpus_scenes(kind, folder))) for kind in ("towns", "rome", "no-town"))
        for title, outcomes in {"people": people, "towns": towns, "rome": rome, "no-town": empty}.items():
            _draw(outcomes, pictures / f"{title}.png")

    def row(title: str, outcomes: Sequence[Outcome], with_area: bool = True) -> list[str]:
        errors = [each.area_error for each in outcomes]
        error = f"{errors[0]:+.0%}" if len(errors) == 1 else f"{np.abs(errors).mean():.0%}"
        return [title, f"{np.mean([each.f1 for each in outcomes]):.0f}", *[error] * with_area, _warned(outcomes)]

    def fill(mark: str, header: list[str], rows: list[list[str]]) -> None:
        documents.fill("model-card.md", mark, documents.table([*header, "Warned"], rows))

    weights = shipped_weights()
    count = sum(layer.kernel.size + layer.bias.size for layer in weights.layers.values())
    documents.fill(
        "model-card.md", "weights", f"Version {weights.version}: {count:,} weights, SHA-256 `{weights.sha256}`."
    )
    fill("people", ["Scene", "F1"], [*(row(o.scene.name, [o], False) for o in people), row("**Mean**", people, False)])
    rows = [*(row(each.scene.name, [each]) for each in towns), row("**Mean of the towns**", towns)]
    fill("teacher", ["Place", "F1", "Area"], [*rows, row(f"Villages near Rome, mean of {len(rome)} dates", rome)])
    worst = sorted(empty, key=lambda each: -each.share)
    parts = {**{each.scene.name: [each] for each in worst[:3]}, "The others": worst[3:], "**Mean**": worst}
    shares = [[title, f"{np.mean([o.share for o in part]):.1%}", _warned(part)] for title, part in parts.items()]
    fill("no town", ["Place", "Mapped as built-up"], shares)


def _warned(outcomes: Sequence[Outcome]) -> str:
    count = sum(each.is_warned for each in outcomes)
    return f"{count} of {len(outcomes)}" if len(outcomes) > 1 else ("no", "yes")[count]


def _corpus_scenes(kind: str, folder: Path) -> Iterator[Scene]:
    for path in sorted(path for path in (CORPUS / kind).glob("*.tif") if "labels" not in path.name):
        stack = Path(prepare(path, folder / path.name))
        candidates = (path.with_name(f"{path.stem}_labels.tif"), path.with_name("labels.tif"))
        found = [gdal.Open(str(each)).ReadAsArray().astype(np.int8) for each in candidates if each.exists()]
        labels = found[0] if found else np.zeros(gdal.Open(str(stack)).ReadAsArray().shape[1:], np.int8)
        yield Scene(path.stem.replace("_", " ").title().replace("Hls", "HLS chip"), stack, labels)


def _mapped(scene: Scene) -> Outcome:
    score = scene.path.with_name("score.tif")
    warnings = " ".join(map_builtup(scene.path, score.with_name("map.tif"), score=score).warnings)
    return Outcome(scene, gdal.Open(str(score)).ReadAsArray(), any(words in warnings for words in _DOUBTS))


def _draw(outcomes: Sequence[Outcome], path: Path) -> None:
    """Each image beside its map: black is agreed built-up, red only mapped, blue only labelled, and grey unlabelled."""
    rows = -(-len(outcomes) // 4)
    figure = Figure((20, 3 * rows), layout="constrained")
    for index, outcome in enumerate(outcomes):
        image = gdal.Open(str(outcome.scene.path)).ReadAsArray()[[4, 3, 2]].transpose(1, 2, 0)
        image = np.nan_to_num(np.clip(image / np.nanpercentile(image, 99), 0, 1), nan=1)
        palette = np.array([[[235] * 3, [235] * 3, [0, 100, 255]], [[150] * 3, [255, 0, 0], [50] * 3]], np.uint8)
        labels = np.where(np.isfinite(outcome.probabilities), outcome.scene.labels, -1)
        errors = palette[(outcome.probabilities > 0.5).astype(int), labels + 1]
        for side, (pixels, title) in enumerate([(image, outcome.scene.name), (errors, f"F1 {outcome.f1:.0f}")], 1):
            axes = figure.add_subplot(rows, 8, 2 * index + side, title=title)
            axes.imshow(pixels, interpolation="nearest")
            axes.axis("off")
    figure.savefig(path, dpi=90)
