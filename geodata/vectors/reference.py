"""Reads reference data (ground truth) from features or from a raster, on a map's grid."""

from __future__ import annotations

import threading
from dataclasses import replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...core.learning.labelled import names_bare_land
from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.numbers import read_decimal
from ..files.outputs import PathLike
from ..rasters.grid import Grid, Window
from ..results.maps import ClassRaster
from ..results.raster_writer import NO_DATA
from ..results.tagged_zeros import is_share_or_years, warn_of_hidden_zeros
from .features import class_key, class_keys, load, path_of, with_ranges
from .point_checks import without_repeats
from .samples import ClassValues, PlacedSamples, Samples, check_classes, warn_of_default_class, warn_of_negative_codes

MAX_CLASSES = 10_001  # square metres in a hectare, as in GHS-BUILT-S
_CLASSES_OF_A_LEGEND = 11


class Truth(NamedTuple):
    """The reference labels in one window.

    `where` indexes the labelled pixels of the window; a pixel with two points appears twice.
    For points that `sample` drew, `points` holds the index of each.
    """

    where: Any
    is_builtup: Bools
    is_bare: Bools | None = None
    points: Any = None


class Reference(Protocol):
    """The interface of reference data against which a map is assessed."""

    name: str
    files: tuple[str, ...]
    is_points: bool

    def at(self, window: Window) -> Truth:
        """Return the reference labels in a window of the map's grid."""

    def finish(self) -> dict[str, int]:
        """Check what was read, and return how much was skipped, by reason."""

    def close(self) -> None: ...


class FeatureReference:
    """A `Reference` of labelled points or polygons."""

    def __init__(self, samples: Samples, grid: Grid, log: Log, bare: ClassValues = None) -> None:
        """`bare` lists the classes of bare land. Without it, they are recognised by their names."""
        features = load(samples.features)
        features = without_repeats(features, samples.class_field, log)
        self._samples = PlacedSamples(replace(samples, features=features), grid, log, needs_builtup=False)
        self.features = features
        self.class_field = self._samples.class_field
        self.name = features.name
        self.files: tuple[str, ...] = (path_of(features),)
        self.is_points = not self._samples.placement.has_polygons
        is_bare = [class_key(n) in class_keys(bare) if bare else names_bare_land(n) for n in self._samples.names]
        self._is_bare = np.array(is_bare) & ~self._samples.is_builtup

    def at(self, window: Window) -> Truth:
        rows, columns, classes = self._samples.placement.pixels(window)
        return Truth((rows, columns), self._samples.is_builtup[classes], self._is_bare[classes])

    def finish(self) -> dict[str, int]:
        samples = self._samples
        return {
            tr("Features outside the map"): samples.placement.outside,
            tr("Features without a point or polygon"): samples.placement.unusable,
            tr("Unlabelled features"): samples.unlabelled,
            tr("Features of ignored classes"): samples.ignored,
        }

    def close(self) -> None:
        pass


class _ReferenceRaster(ClassRaster):
    def __init__(self, path: PathLike, log: Log, grid: Grid, band: int | None, builtup: frozenset[str]) -> None:
        self._builtup = builtup
        super().__init__(path, log, grid, band=band, parameter="REFERENCE_BAND")

    def _is_zero_open(self, others: np.ndarray, log: Log) -> bool:
        if others.size and (is_share_or_years(others) or set(map(class_key, others)) <= self._builtup):
            return True
        # They may be codes of years, as in GAIA and GISA, or classes of land cover.
        if others.size > _CLASSES_OF_A_LEGEND:
            warn_of_hidden_zeros(self.name, log)
        return False


class RasterReference:
    """A `Reference` read from a raster of classes, resampled to the map's grid."""

    is_points = False

    def __init__(
        self,
        path: PathLike,
        builtup: ClassValues,
        ignored: ClassValues,
        grid: Grid,
        log: Log,
        bare: ClassValues = None,
        *,
        band: int | None = None,
    ) -> None:
        self._given = class_keys(builtup)
        self._ignored = with_ranges(class_keys(ignored))
        self._bare = class_keys(bare)
        self.raster = _ReferenceRaster(path, log, grid, band, with_ranges(self._given))
        self._log = log
        self.name = self.raster.name
        self.files = self.raster.header.files
        self._builtup = with_ranges(self._given) or class_keys(self.raster.only_class or 1)
        if self.raster.tag is None:
            self._ignored |= {str(NO_DATA)} - self._builtup
        self.raster.look_over_classes([code for code in map(read_decimal, self._builtup) if code is not None], log)
        self._found: dict[str, str] = {}
        self._unlabelled = 0
        self._lock = threading.Lock()

    def at(self, window: Window) -> Truth:
        values, known = self.raster.values(window)
        present = values[known]
        distinct = np.flatnonzero(np.bincount(present)) if present.dtype == np.uint8 else np.unique(present)
        if len(distinct) > MAX_CLASSES:
            raise BuiltupError(
                tr(
                    "{name} is past the limit of {limit:,} classes; use a raster of classes.",
                    name=self.name,
                    limit=MAX_CLASSES,
                )
            )
        keys = {value: class_key(f"{value:.7g}" if value % 1 else value) for value in distinct.tolist()}
        unlabelled = [v for v, key in keys.items() if key in self._ignored or (v < 0 and key not in self._builtup)]
        known = known & ~_among(values, unlabelled) if unlabelled else known
        builtup = _among(values, [value for value, key in keys.items() if key in self._builtup])
        with self._lock:
            self._found.update({key: key for key in keys.values()})
            self._unlabelled += window.size - int(np.count_nonzero(known))
        bare = [value for value, key in keys.items() if key in self._bare - self._builtup]
        return Truth(known, builtup[known], np.isin(values[known], bare) if bare else None)

    def finish(self) -> dict[str, int]:
        if not self._found:
            raise BuiltupError(
                tr("{name} has no data where the map is; check that they overlap, and its no-data tag.", name=self.name)
            )
        negative = warn_of_negative_codes(self.name, self._found.keys() - self._builtup - self._ignored, self._log)
        found = {key: key for key in self._found.keys() - negative}
        # The raster need not contain every value of a range such as 1985-2000.
        wanted = (self._builtup & found.keys() if self._builtup != self._given else None) or self._builtup
        check_classes(self.name, found, wanted, self._ignored, self._log, needs_builtup=False)
        if not (self._given or self.raster.only_class):
            warn_of_default_class(self.name, found, self._ignored, self._log)
        return {tr("Pixels outside the reference, unlabelled or ignored"): self._unlabelled}

    def close(self) -> None:
        self.raster.close()


def _among(values: np.ndarray, wanted: list[float]) -> Bools:
    return np.asarray(values == wanted[0]) if len(wanted) == 1 else np.isin(values, wanted)
