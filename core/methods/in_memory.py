"""Runs any method on numpy arrays, with no file and no GDAL."""

from __future__ import annotations

from dataclasses import fields
from typing import Any, Callable, NamedTuple

import numpy as np

from ..learning.labelled import Labelled
from ..spatial.windows import dilate, median_filter, padded
from ..spectra.bands import REFLECTIVE, THERMAL, Imagery, Scale, Sensor, without_negatives
from ..support.arrays import Bands, Bools, Floats, Integers, select
from ..support.errors import BuiltupError, all_no_data
from ..support.log import Log
from ..support.messages import tr
from ..support.options import check_range, check_window, choice, not_a_choice
from .catalogue import DEFAULT_METHOD, method_named
from .method import Context, Islands, Model, Result, histogram_of, no_samples, with_context


class ArrayMap(NamedTuple):
    """Holds the result of `map_arrays`: the map, its score and the fitted model.

    No-data pixels, where `valid` is false, are never built-up and have a `score` of NaN. `log` has the notes and
    warnings.
    """

    builtup: Bools
    valid: Bools
    score: Floats
    model: Model
    log: Log


def map_arrays(
    bands: Bands,
    method: str = DEFAULT_METHOD,
    *,
    labels: Integers | None = None,
    sensor: Sensor | str = Sensor.DETECT,
    level: str = "",
    counts: bool = False,
    pixel_size: float = 30.0,
    median: int | None = None,
    **options: Any,
) -> ArrayMap:
    """Return the built-up map of an image that fits in memory.

    `bands` holds arrays of rows x columns by role, from "blue" to "swir2" and "thermal", with NaN or a mask for no
    data. They are reflectance from 0 to 1 and kelvin or, with `counts`, the 8-bit counts of TM or ETM+. `level` is
    "toa" or "surface", if known, and `pixel_size` is in metres. `labels` has the same shape: 1 for built-up samples,
    0 for other land, and anything else where there is no sample. `options` are the method's own.

    >>> town, forest = {"red": 0.14, "nir": 0.18, "swir1": 0.22}, {"red": 0.03, "nir": 0.36, "swir1": 0.15}
    >>> bands = {role: np.array([[town[role], forest[role], np.nan]]) for role in town}
    >>> result = map_arrays(bands, "zha", median=0)
    >>> result.builtup.tolist(), result.valid.tolist()
    ([[True, False, False]], [[True, True, False]])
    """
    method_class = method_named(method)
    for name in options.keys() - (known := [field.name for field in fields(method_class)]):  # type: ignore[arg-type]
        raise not_a_choice(name, known)
    settings = method_class(**options)
    median = settings.default_median if median is None else median
    check_window("MEDIAN", median, smallest=0)
    check_range("pixel_size", pixel_size, 0.01, 1e5)
    if level not in ("", "toa", "surface"):
        raise not_a_choice(level, ("toa", "surface"))
    imagery = Imagery(choice(Sensor, sensor), Scale.COUNTS if counts else Scale.REFLECTANCE, level)
    bands = _checked(bands, settings.roles(bands), labels, imagery)
    survey = ArraySurvey(bands, labels, imagery, pixel_size, settings.needs_builtup_samples)
    with np.errstate(all="ignore"):
        model = settings.fitted(survey)
        scores = model.scorer.score(survey.layers(model.context))
        valid = survey.valid & np.isfinite(scores.values)
        builtup = scores.above(model.threshold) & valid
    if settings.gives_probability:
        settings.review(histogram_of(scores.values[valid]), survey.log)
    builtup = median_filter(builtup, valid, median) if median else builtup
    return ArrayMap(builtup, valid, np.where(valid, scores.values, np.float32("nan")), model, survey.log)


def _checked(bands: Bands, roles: tuple[str, ...], labels: Integers | None, imagery: Imagery) -> Bands:
    """Return float32 copies of the bands in `roles`. No data in any non-thermal band becomes NaN in all bands."""
    if missing := [role for role in roles if role not in bands]:
        raise BuiltupError(tr("This method needs the bands {roles}; add them.", roles=", ".join(missing)))
    arrays = {role: np.ma.filled(np.ma.asarray(bands[role], np.float32), np.nan) for role in roles}
    shapes = {np.shape(each) for each in (*arrays.values(), *([] if labels is None else [labels]))}
    if len(shapes) > 1 or len(shapes.pop()) != 2:
        raise BuiltupError(tr("The bands and labels must have one shape, of rows and columns; resample them."))
    valid = np.logical_and.reduce([np.isfinite(values) for role, values in arrays.items() if role not in THERMAL])
    if not valid.any():
        raise all_no_data()
    middle = max(float(np.median(values[valid])) for role, values in arrays.items() if role in REFLECTIVE)
    if not (middle < 1.7 if imagery.is_reflectance else 1.7 < middle <= 255):
        raise BuiltupError(tr("The bands must be reflectance from 0 to 1, or 8-bit with counts=True; rescale them."))
    return {role: np.where(valid, values, np.float32("nan")) for role, values in arrays.items()}


class ArraySurvey:
    """Implements `method.Survey` on whole arrays. Patches of built-up labels serve as polygons."""

    has_dense_samples = False

    def __init__(
        self, bands: Bands, labels: Integers | None, imagery: Imagery, pixel_size: float, needs_builtup: bool
    ) -> None:
        self._needs_builtup = needs_builtup
        self.imagery = imagery
        self.pixel_size = pixel_size
        self.log = Log()
        self.roles = tuple(bands)
        self.pixel_sides = pixel_size, pixel_size
        self.valid = np.isfinite(bands[self.roles[0]])
        self._layers: dict[Context | None, Bands] = {None: bands}
        self._builtup, self._other = (self.valid & (labels is not None and np.equal(labels, value)) for value in (1, 0))
        self.has_samples = labels is not None
        self.has_polygons = bool((self._builtup & ~dilate(~self._builtup, 1)).any())

    def layers(self, context: Context | None) -> Bands:
        """Return the whole bands, with the layers of `context`."""
        if context is not None and context not in self._layers:
            framed = {role: padded(values, context.halo, np.nan) for role, values in self._layers[None].items()}
            self._layers[context] = with_context(framed, context)
        return self._layers[context]

    def pixels(self, context: Context | None = None) -> Bands:
        return without_negatives(select(self.layers(context), self._known(context)))

    def labelled(self, context: Context | None = None) -> Labelled:
        where = (self._builtup | self._other) & self._known(context)
        is_builtup = self._builtup[where]
        if not (is_builtup.any() if self._needs_builtup else is_builtup.size):
            raise no_samples()
        names = tr("Not built-up"), tr("Built-up")
        return Labelled(select(self.layers(context), where), is_builtup, is_builtup.astype(np.int32), names)

    def islands(self, ring: int, context: Context | None = None, dense: bool = False) -> Islands:
        layers = self.layers(context)
        known = self._known(context)
        frame = dilate(self._builtup, ring) & ~self._builtup
        return Islands(select(layers, self._builtup & known), select(layers, frame & known))

    def role_of(self, band: int | None) -> str:
        """Return the role of a band number, from 1 for blue to 6 for SWIR2. None means near infrared."""
        numbers = {number: role for number, role in enumerate(REFLECTIVE, 1) if role in self.roles}
        if (band or 4) not in numbers:
            raise not_a_choice(band or 4, map(str, numbers))
        return numbers[band or 4]

    def patiently(self, work: Callable[[], Result]) -> Result:
        return work()

    def _known(self, context: Context | None) -> Bools:
        added = (values for name, values in self.layers(context).items() if name not in self.roles)
        return np.logical_and.reduce([self.valid, *map(np.isfinite, added)])
