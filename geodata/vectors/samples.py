"""Samples and references: features on a grid, each in a class that is built-up or not."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, Union

import numpy as np

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.grid import Grid
from ..rasters.shapes import NONE
from .features import Features, Vector, class_key, class_keys, load, negative_among
from .placement import Placement

ClassValues = Union[str, float, Iterable[Any], None]
_LISTED_VALUES = 20
_CLASS_FIELD = re.compile("clas|label|cover|lulc|land_?use|^(folder|sheet)$", re.IGNORECASE)
_TRUTH_FIELD = re.compile(
    r"tru(th|e)|^(ref(erence)?|actual|observed|gt|(is_?)?(built_?(up)?|urban))(\b|_|$)", re.IGNORECASE
)


@dataclass(frozen=True)
class Samples:
    """Points or polygons from the user, with the settings that say which of them are built-up.

    Without `class_field` every feature is built-up. With it, the built-up class is 1 by default.
    """

    features: Vector
    class_field: str | None = None
    builtup_values: ClassValues = None
    ignore_values: ClassValues = None


class PlacedSamples:
    """Samples on a pixel grid, with their classes. `placement` holds indices into `names` and `is_builtup`."""

    def __init__(self, samples: Samples, grid: Grid, log: Log, needs_builtup: bool = True) -> None:
        features = load(samples.features)
        if not features.features:
            raise BuiltupError(tr("{name} has no features; add some, or clear its filter.", name=features.name))
        builtup = class_keys(samples.builtup_values)
        ignored = class_keys(samples.ignore_values)
        for doubt in features.doubts:
            log.warn(doubt)
        self.class_field = samples.class_field or _likely_class_field(features, builtup, log)
        if self.class_field:
            labels = features.column(self.class_field)
            keys = [class_key(label) for label in labels]
            builtup = builtup or frozenset("1")
            negative = warn_of_negative_codes(features.name, set(keys) - builtup - ignored, log)
            keys = ["" if key in negative else key for key in keys]
            spellings = {key: str(label).strip() for key, label in zip(keys, labels) if key}
            check_classes(features.name, spellings, builtup, ignored, log, needs_builtup)
            if not class_keys(samples.builtup_values):
                warn_of_default_class(features.name, spellings, ignored, log)
        elif builtup or ignored:
            raise BuiltupError(tr("Class values are given without the field that holds them; set CLASS_FIELD."))
        else:
            _warn_of_unused_classes(features, log)
            keys = ["1"] * len(features.features)
            spellings = {"1": tr("built-up")}
            builtup = frozenset("1")

        indices = {key: index for index, key in enumerate(sorted(set(spellings) - ignored))}
        self.names = tuple(spellings[key] for key in indices)
        self.is_builtup = np.array([key in builtup for key in indices], bool)
        self.placement = Placement(features, grid, [indices.get(key, NONE) for key in keys])
        self.unlabelled = keys.count("")
        self.ignored = sum(key in ignored for key in keys)
        if not self.placement.placed:
            raise self.placement.nothing_placed()
        words = [tr("{used:,} of {count:,} features used", used=self.placement.placed, count=len(keys))]
        words.append(tr("classes {codes}", codes=_listing({key: spellings[key] for key in indices})))
        if self.class_field:
            words.append(tr("{codes} is built-up", codes=_listing({key: spellings.get(key, key) for key in builtup})))
        log.read(features.name, "; ".join(words))
        self._tell_skipped(features.name, log)

    def _tell_skipped(self, name: str, log: Log) -> None:
        counts = {
            tr("outside the image"): self.placement.outside,
            tr("without a point or polygon"): self.placement.unusable,
            tr("unlabelled"): self.unlabelled,
            tr("ignored"): self.ignored,
        }
        if reasons := ", ".join(f"{count} {reason}" for reason, count in counts.items() if count):
            text = tr("{name}: features that are skipped: {reasons}.", name=name, reasons=reasons)
            if self.placement.outside or self.placement.unusable:
                log.warn(f"{text} " + tr("Check the layer."))
            else:
                log.note(text)

    @property
    def has_builtup_polygons(self) -> bool:
        return any(self.is_builtup[value] for value in self.placement.polygon_values)


def warn_of_negative_codes(name: str, keys: Iterable[str], log: Log) -> set[str]:
    """Warn that negative class codes count as unlabelled, and return those codes."""
    if negative := negative_among(keys):
        log.warn(
            tr(
                "{name}: the class {codes} is taken to mean 'not labelled', and is left out; "
                "give it a code of 0 or more if it is a class.",
                name=name,
                codes=", ".join(sorted(negative)[:_LISTED_VALUES]),
            )
        )
    return negative


def _likely_class_field(features: Features, builtup: Collection[str], log: Log) -> str | None:
    """Return the field whose name suggests ground truth, or else the only one that holds the built-up values."""
    classes = {field: set(map(class_key, features.column(field))) - {""} for field in features.fields}
    truths = [field for field in features.fields if _TRUTH_FIELD.search(field) and len(classes[field]) > 1]
    holders = [field for field in truths or features.fields if builtup and set(builtup) <= classes[field]]
    if not builtup:
        holders = [field for field in truths if classes[field] - negative_among(classes[field]) <= {"0", "1"}]
    if len(holders) == 1 and (truths or set(builtup) != {"1"}):  # any field of numbers may hold a 1
        log.warn(
            tr(
                "CLASS_FIELD is not set, so '{field}' of {name} is used. Check that this is right.",
                field=holders[0],
                name=features.name,
            )
        )
        return holders[0]
    if truths:
        raise BuiltupError(
            tr(
                "{name} has classes in its field '{field}'; set CLASS_FIELD and BUILTUP_VALUES.",
                name=features.name,
                field=truths[0],
            )
        )
    return None


def _warn_of_unused_classes(features: Features, log: Log) -> None:
    for field in filter(_CLASS_FIELD.search, features.fields):
        if len({class_key(label) for label in features.column(field)}) > 1:
            log.warn(
                tr(
                    "Every feature of {name} is taken as built-up, though its field '{field}' has several classes; "
                    "set CLASS_FIELD and BUILTUP_VALUES if that is wrong.",
                    name=features.name,
                    field=field,
                )
            )
            return


def _listing(found: dict[str, str]) -> str:
    in_order = sorted(found.values(), key=lambda text: (len(text) if text.isdigit() else 99, text))
    return ", ".join(in_order[:_LISTED_VALUES]) + ", ..." * (len(found) > _LISTED_VALUES)


def warn_of_default_class(name: str, found: dict[str, str], ignored: Collection[str], log: Log) -> None:
    """Warn if class 1 was taken as built-up by default, although there are classes other than 0 and 1."""
    if any(key[:1].isdigit() for key in found.keys() - {"0", "1", *ignored}):
        log.warn(
            tr(
                "Only the class 1 of {name} is taken as built-up, and it has the classes {found}; set BUILTUP_VALUES "
                "if that is wrong.",
                name=name,
                found=_listing(found),
            )
        )


def check_classes(
    name: str,
    found: dict[str, str],
    builtup: Collection[str],
    ignored: Collection[str],
    log: Log,
    needs_builtup: bool = True,
) -> None:
    """Raise an error if none of the built-up values occurs in the data, and warn if only some do.

    `found` maps the key of each class in the data to its original spelling.
    """
    listing = _listing(found)
    if not found:
        raise BuiltupError(tr("Nothing in {name} has a class; fill in the class field first.", name=name))
    unmatched = sorted(set(builtup) - set(found))
    present = set(builtup) & set(found) - set(ignored)
    # A reference of 0 and 1 may truly hold no 1; any other mismatch is more likely a mistake.
    may_lack = not needs_builtup and set(builtup) == {"1"} and set(found) == {"0"}
    if not present and not may_lack:
        raise BuiltupError(
            tr(
                "Nothing in {name} has a built-up value ({wanted}); set BUILTUP_VALUES to some of: {found}.",
                name=name,
                wanted=", ".join(sorted(builtup)),
                found=listing,
            )
        )
    if unmatched:
        log.warn(
            tr(
                "{name} has no class {wanted}; it has: {found}. Check the spelling.",
                name=name,
                wanted=", ".join(unmatched),
                found=listing,
            )
        )
    others = sorted(spelling for key, spelling in found.items() if key not in builtup and key not in ignored)
    if others:
        # Among labels of 0 and 1, a word is more likely a mistake than a class.
        is_odd = (
            set(builtup) == {"1"} and "0" in found and any(text[:1].isalpha() for text in set(found) - set(ignored))
        )
        (log.warn if is_odd else log.note)(
            tr(
                "{name}: taken as not built-up: {classes}. Check that this is right.",
                name=name,
                classes=", ".join(others[:_LISTED_VALUES]),
            )
        )
