"""Finds what gives reference points the wrong weights: a point that is repeated, and strata that are not stated."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.grid import Grid
from ..rasters.shapes import NONE
from ..results import labelling_form as form
from .features import Features, class_key
from .placement import Placement

_LONGEST_POINT = 37  # bytes of WKB, with a height and a measure
_MOST_STRATA = 30
_FEWEST_IN_A_STRATUM = 10
_NEARLY_EQUAL = 0.9
_NO_STRATUM = re.compile(
    r"user|interpret|analyst|observer|mail|batch|fold|split|set$|sheet|date|time|year|plot|^(x|y|lon|lat|row|col)",
    re.IGNORECASE,
)


def repeated_rows(points: Features, labels: Sequence[Any]) -> list[int]:
    """Return the rows that repeat an earlier point, with the same label."""
    seen = set()
    rows = []
    for row, (feature, label) in enumerate(zip(points.features, labels)):
        if _is_point(feature.wkb) and (feature.wkb, label) in seen and label != NONE:
            rows.append(row)
        seen.add((feature.wkb, label))
    return rows


def without_repeats(points: Features, class_field: str | None, log: Log) -> Features:
    """Return the features with each repeated point once. Without `class_field`, all its values must repeat too."""
    warn_of_repeats(points, log)
    labels = points.column(class_field) if class_field else [repr(feature.values) for feature in points.features]
    repeats = set(repeated_rows(points, [class_key(label) for label in labels]))
    kept_features = [each for row, each in enumerate(points.features) if row not in repeats]
    return replace(points, features=kept_features)


def warn_of_repeats(points: Features, log: Log) -> None:
    """Warn if several points have the very same coordinates."""
    places = Counter(feature.wkb for feature in points.features if _is_point(feature.wkb))
    if repeated := sum(count > 1 for count in places.values()):
        log.warn(
            tr(
                "Points that {name} has more than once: {count}. Each counts once, or once for each of its different "
                "labels; keep one row for each point.",
                name=points.name,
                count=repeated,
            )
        )


def warn_of_hidden_strata(
    points: Features, grid: Grid, by_map_class: Sequence[int], log: Log, *, class_field: str | None
) -> None:
    """Warn if points that are weighted by the map's classes seem to have been drawn from other strata.

    `by_map_class` counts the points in each class of the map. Strata that have just those counts are the map's own.
    """
    if any(map(points.has, (form.AREA_FIELD, form.SOURCE_FIELD))) or _are_stripped(points, grid):
        warn_of_lost_strata(points.name, log)
        return
    truth = points.column(class_field) if class_field else None
    for field in points.fields:
        column = points.column(field)
        counts = sorted(Counter(map(class_key, column)).values())
        if column == truth or _NO_STRATUM.search(field) or not 1 < len(counts) <= _MOST_STRATA:
            continue
        if truth and len(set(zip(map(class_key, column), map(class_key, truth)))) == len(counts) == len(set(truth)):
            continue  # the truth again, in other words
        are_equal = counts[0] >= max(_FEWEST_IN_A_STRATUM, _NEARLY_EQUAL * counts[-1])
        if (are_equal or "strat" in field.lower()) and counts != sorted(filter(None, by_map_class)):
            log.warn(
                tr(
                    "{name} seems to have been drawn by the strata in its field '{field}', whose areas are unknown, "
                    "so the estimates may be far off. Add the fields map_class, stratum and stratum_ha, and name the "
                    "labels 'reference'; or draw new points.",
                    name=points.name,
                    field=field,
                )
            )
            return


def warn_of_lost_strata(name: str, log: Log) -> None:
    """Warn that points of ours have lost some of the fields that give their weights."""
    log.warn(
        tr(
            "{name} seems to have lost some of the fields map_class, stratum and stratum_ha, which give the points "
            "their weights, so the estimates may be far off. Use the file with all its fields.",
            name=name,
        )
    )


def _are_stripped(points: Features, grid: Grid) -> bool:
    """Return whether points look like ours without their design: numbered, labelled, and in the centres of pixels."""
    if not (points.has(form.REFERENCE_FIELD) and points.has("id")) or points.has(form.STRATUM_FIELD):
        return False
    # Only a point in the centre stays in its pixel when the grid moves either way by nearly half a pixel.
    pixels = []
    for shift in (-0.45, 0.45):
        x, y = grid.shown.to_map(shift, shift)
        moved = replace(grid, transform=(x, *grid.shown.transform[1:3], y, *grid.shown.transform[4:]))
        placed = Placement(points, moved)
        pixels.append([placed.point_rows, placed.point_columns])
    return placed.placed > _FEWEST_IN_A_STRATUM and np.array_equal(pixels[0], pixels[1])


def _is_point(wkb: bytes) -> bool:
    return 0 < len(wkb) <= _LONGEST_POINT
