"""Simulates the labelling of points on the towns with a made past, for docs/accuracy.md."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from builtup.core.assessing.sample_design import Design
from builtup.core.assessing.stratified import UNSEEN_ERROR, StratifiedSample
from builtup.core.spatial.windows import dilate

from . import documents

_POINTS, _DRAWS, _REACH = 300, 2000, 2


def table(cases: Sequence[tuple[np.ndarray, np.ndarray, np.ndarray]]) -> str:
    """Each case is a raster of years, the land that is truly new, and the land whose truth is known."""
    rows = []
    for name, has_beside, unseen in (
        ("Three strata, plain intervals", False, 0),
        ("Three strata, intervals widened to hold", False, 0.5),
        ("With the land beside new land, as `sample` and `accuracy` work", True, UNSEEN_ERROR),
    ):
        covered, width, error = np.array([_simulated(*case, has_beside, unseen) for case in cases]).T
        rows.append(
            [name, f"{covered.mean():.1%}", f"{covered.min():.0%}", f"{width.mean():.1%}", f"{error.mean():.1%}"]
        )
    header = ["Design", "Intervals that hold the truth", "In the worst town", "Half the interval", "Standard error"]
    return documents.table(header, rows)


def _simulated(
    years: np.ndarray, is_new: np.ndarray, is_known: np.ndarray, has_beside: bool, unseen: float
) -> tuple[float, float, float]:
    first = years[years > 0].min()
    mapped = (years > first) & (years < 65535)
    beside = dilate(mapped, _REACH) & ~mapped & (years < 65535) & has_beside
    strata = [mask & is_known for mask in (mapped, (years == first) & ~beside, (years == 0) & ~beside, beside)]
    pixels = [int(mask.sum()) for mask in strata[: 3 + has_beside]]
    truths = [int((is_new & mask).sum()) for mask in strata[: 3 + has_beside]]
    sizes = np.array(Design(_POINTS).allocate_more(pixels, [0] * len(pixels)))
    hits = np.random.default_rng(0).hypergeometric(truths, np.subtract(pixels, truths), sizes, (_DRAWS, len(pixels)))
    samples = (StratifiedSample(np.stack([own, sizes - own], axis=1)[:, None], sizes.tolist(), pixels) for own in hits)
    values, margins = np.array([each.total(np.array([[1, 0]]), unseen_error=unseen) for each in samples]).T / sum(
        truths
    )
    return float((np.abs(values - 1) <= margins).mean()), float(margins.mean()), float(values.std())
