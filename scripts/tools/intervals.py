"""Simulates the labelling of points on the towns with a made past, for docs/accuracy.md."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from builtup.core.assessing.growth_estimates import GrowthEstimates
from builtup.core.assessing.sample_design import Design
from builtup.core.assessing.stratified import UNSEEN_ERROR, StratifiedSample
from builtup.core.spatial.windows import dilate

from . import documents

_POINTS = 300
_DRAWS = 2000
_REACH = 2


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


def rate_sentence(cases: Sequence[tuple[np.ndarray, np.ndarray, np.ndarray]], towns: Sequence[np.ndarray]) -> str:
    """`towns` has, for each case, the land that is truly built-up in the end."""
    held = np.array([_rate_held(*case, town) for case, town in zip(cases, towns)])
    return (
        f"With the same design, the interval of the annual rate holds the truth in {held.mean():.1%} of the draws, "
        f"and in {held.min():.0%} in the worst town."
    )


def _rate_held(years: np.ndarray, is_new: np.ndarray, is_known: np.ndarray, town: np.ndarray) -> float:
    strata = _strata(years, is_known, True)
    states = [np.column_stack([(town & ~is_new)[mask], town[mask]]) for mask in strata]
    pixels = [len(own) for own in states]
    sizes = Design(_POINTS).allocate_more(pixels, [0] * len(pixels))
    first, last = np.concatenate(states).sum(axis=0)
    random = np.random.default_rng(0)
    held = 0
    for _ in range(_DRAWS // 2):
        drawn = np.concatenate([own[random.choice(len(own), size, replace=False)] for own, size in zip(states, sizes)])
        found = GrowthEstimates.of(np.repeat(range(len(sizes)), sizes), drawn[:, 0], drawn[:, 1], sizes, pixels)
        held += bool(found.log_ratio and found.log_ratio.low <= np.log(last / first) <= found.log_ratio.high)
    return held / (_DRAWS // 2)


def _strata(years: np.ndarray, is_known: np.ndarray, has_beside: bool) -> list[np.ndarray]:
    first = years[years > 0].min()
    mapped = (years > first) & (years < 65535)
    beside = dilate(mapped, _REACH) & ~mapped & (years < 65535) & has_beside
    return [mask & is_known for mask in (mapped, (years == first) & ~beside, (years == 0) & ~beside, beside)]


def _simulated(
    years: np.ndarray, is_new: np.ndarray, is_known: np.ndarray, has_beside: bool, unseen: float
) -> tuple[float, float, float]:
    strata = _strata(years, is_known, has_beside)
    pixels = [int(mask.sum()) for mask in strata[: 3 + has_beside]]
    truths = [int((is_new & mask).sum()) for mask in strata[: 3 + has_beside]]
    sizes = np.array(Design(_POINTS).allocate_more(pixels, [0] * len(pixels)))
    hits = np.random.default_rng(0).hypergeometric(truths, np.subtract(pixels, truths), sizes, (_DRAWS, len(pixels)))
    samples = (StratifiedSample(np.stack([own, sizes - own], axis=1)[:, None], sizes.tolist(), pixels) for own in hits)
    values, margins = np.array([each.total(np.array([[1, 0]]), unseen_error=unseen) for each in samples]).T / sum(
        truths
    )
    return float((np.abs(values - 1) <= margins).mean()), float(margins.mean()), float(values.std())
