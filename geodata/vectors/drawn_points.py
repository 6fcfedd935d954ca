"""Reads the reference points that `sample` drew: their labels, and the sampling design that gives their weights."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.assessing.growth_labels import LABELS
from ...core.support.arrays import Integers
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.numbers import not_a_number, read_number
from ..rasters.grid import Grid
from ..rasters.shapes import NONE
from ..results import labelling_form as form
from ..results.years import EARLIEST, LATEST
from ..styles.legends import plain_year
from .features import Features, class_key, class_keys, negative_among
from .kept_strata import with_design
from .placement import Placement
from .point_checks import repeated_rows, warn_of_lost_strata, warn_of_repeats
from .samples import ClassValues

_MANY_UNLABELLED = 0.1
_THOUSANDS = re.compile(r"^[1-9]\d{0,2},\d{3}\b")


class OtherYears(BuiltupError):
    """The labels of some points cannot tell what was built-up in the years of a map."""


class Strata(NamedTuple):
    """The strata of a stratified random sample.

    `of_points` holds each point's index into `areas`, and `sizes` counts each stratum's labelled points.
    """

    of_points: Integers
    areas: list[float]
    sizes: list[int]
    codes: list[float]


@dataclass(frozen=True)
class DrawnPoints:
    """Reference points from `sample`, with their labels and their sampling design.

    `labels` are `NONE` for unlabelled points. Only points drawn from a growth map have a `first` year.
    Points of version 0.2.0 have no `strata`, unless a study has kept them, and points of a map without a date have no
    `last` year.
    """

    features: Features
    labels: Integers
    map_classes: Integers
    strata: Strata | None
    first: float | None
    last: float | None

    @classmethod
    def of(
        cls,
        features: Features,
        *,
        class_field: str | None = None,
        builtup_values: ClassValues = None,
        ignore_values: ClassValues = None,
    ) -> DrawnPoints:
        """Read the labels, the years and the strata from the fields of the points."""
        features = with_design(features)
        keys = [class_key(label) for label in features.column(class_field or form.REFERENCE_FIELD)]
        first, last = (_only_year(features, field) for field in (form.FIRST_FIELD, form.LAST_FIELD))
        unlabelled = {"", *negative_among(keys), *class_keys(ignore_values)}
        builtup = class_keys(builtup_values)
        if builtup and first:
            raise BuiltupError(
                tr("Reference points for a growth map have their own classes; leave BUILTUP_VALUES empty.")
            )
        codes = {
            key: int(key in builtup) if builtup else _code(key, features, bool(first)) for key in set(keys) - unlabelled
        }
        labels = np.array([codes.get(key, NONE) for key in keys], np.int64)
        labels[repeated_rows(features, labels.tolist())] = NONE
        map_classes = np.nan_to_num(_numbers(features, form.STRATUM_FIELD), nan=NONE).astype(np.int64)
        return cls(features, labels, map_classes, _strata(features, labels != NONE), first, last)

    def on(self, grid: Grid, log: Log) -> Placement:
        """Return the labelled points on a grid, each with its index as its value."""
        name = self.features.name
        is_labelled = self.labels != NONE
        if not is_labelled.any():
            raise BuiltupError(tr("Nothing in {name} has a class; fill in the class field first.", name=name))
        points = Placement(self.features, grid, np.where(is_labelled, np.arange(len(is_labelled)), NONE).tolist())
        if not points.placed:
            raise points.nothing_placed()
        skipped = len(is_labelled) - points.placed
        (log.warn if skipped > _MANY_UNLABELLED * len(is_labelled) else log.note)(
            tr(
                "{name}: features used: {used}; unlabelled or off the map: {skipped}. Label the rest for a "
                "narrower interval.",
                name=name,
                used=points.placed,
                skipped=skipped,
            )
        )
        warn_of_repeats(self.features, log)
        words = [tr("{used:,} of {count:,} features used", used=points.placed, count=len(is_labelled))]
        if self.last:
            years = "\u2013".join(str(year) for year in (self.first, self.last) if year)
            words.append(tr("labelled for {years}", years=years))
        if self.strata:
            words.append(tr("weighted by {count} strata", count=len(self.strata.areas)))
        elif any(map(self.features.has, (form.DESIGN_FIELD, form.AREA_FIELD, form.SOURCE_FIELD))):
            warn_of_lost_strata(name, log)
        log.read(name, "; ".join(words))
        if self.strata and min(self.strata.sizes) < 2:
            log.warn(tr("A stratum has under two labelled points, so some figures are undefined; label more points."))
        return points

    def cannot_answer(self, asked: str) -> BuiltupError:
        """Return the error for a year or a period that the labels do not cover."""
        known = "\u2013".join(str(year) for year in (self.first, self.last) if year) or tr("one year")
        return OtherYears(
            tr(
                "{name} is labelled for {known}, and cannot tell what was built-up in {asked}; draw new points from "
                "this map, or set YEAR if the map is of another year.",
                name=self.features.name,
                known=known,
                asked=asked,
            )
        )

    def warn_of_another_map(self, differing: int, log: Log) -> bool:
        """Warn if points without strata seem to have been drawn from another map, and return whether they do.

        `differing` is the number of points whose recorded map class differs from the assessed map's.
        """
        if differing and not self.strata:
            log.warn(
                tr(
                    "Points of {name} have a map_class that is not this map's ({count}), so they were drawn from "
                    "another map, and the estimates may be far off. Assess that map, or draw new points.",
                    count=differing,
                    name=self.features.name,
                )
            )
        return bool(differing) and not self.strata


def are_drawn(features: Features) -> bool:
    """Return whether features have the fields of reference points that `sample` drew."""
    return features.has(form.REFERENCE_FIELD) and features.has(form.STRATUM_FIELD)


def _numbers(features: Features, field: str) -> np.ndarray:
    """Return a field's values, with NaN for what is missing, negative or not a number."""
    if not features.has(field):
        return np.full(len(features.features), np.nan)
    cells = [str(cell) for cell in features.column(field)]
    # A decimal comma would be in every area of a stratum.
    grouping = "," if any("," not in cell for cell in cells) and any(_THOUSANDS.search(cell) for cell in cells) else ""
    numbers = np.array([read_number(cell, grouping) for cell in cells])
    return np.where(np.isfinite(numbers) & (numbers >= 0), numbers, np.nan)


def _only_year(features: Features, field: str) -> float | None:
    years = _numbers(features, field)
    years = np.unique(years[np.isfinite(years)])
    if len(years) > 1:
        raise _mixed_points_error(features)
    return plain_year(float(years[0])) if len(years) else None


def _code(key: str, features: Features, is_of_growth: bool) -> int:
    code = int(key) if key.isdecimal() else NONE
    if code in (0, 1) or (is_of_growth and (code in LABELS or EARLIEST <= code <= LATEST)):
        return code
    if is_of_growth:
        text = tr(
            "{name} has the class '{value}'; use 2 for new, 1 for built before, 0 for not built, or a year.",
            name=features.name,
            value=key,
        )
    else:
        text = tr("{name} has the class '{value}'; use 1 and 0, or set BUILTUP_VALUES.", name=features.name, value=key)
    raise BuiltupError(text)


def _strata(features: Features, is_labelled: Sequence[bool] | np.ndarray) -> Strata | None:
    if not (features.has(form.DESIGN_FIELD) and features.has(form.AREA_FIELD)):
        return None
    codes = _numbers(features, form.DESIGN_FIELD)
    areas = _numbers(features, form.AREA_FIELD)
    for cell, area in zip(features.column(form.AREA_FIELD), areas):
        if class_key(cell) and np.isnan(area):
            raise not_a_number(form.AREA_FIELD, cell)
    if not np.isfinite(codes + areas).all():
        raise _mixed_points_error(features)
    _, firsts, of_points = np.unique(codes, return_index=True, return_inverse=True)
    if not np.allclose(areas, areas[firsts][of_points]):
        raise _mixed_points_error(features)
    sizes = np.bincount(of_points, is_labelled, len(firsts)).astype(int)
    return Strata(of_points, areas[firsts].tolist(), sizes.tolist(), codes[firsts].tolist())


def _mixed_points_error(features: Features) -> BuiltupError:
    return BuiltupError(
        tr(
            "{name} holds points that were added by hand, or drawn from different maps, so they have no common "
            "weights; remove those, and add points with 'Draw reference points'.",
            name=features.name,
        )
    )
