"""A made-up scene with known land cover, and a survey of arrays. It needs numpy alone."""

import numpy as np
from builtup.core.learning.labelled import Labelled
from builtup.core.methods.method import Islands, with_context
from builtup.core.spatial.windows import dilate
from builtup.core.spectra.bands import REFLECTIVE, Imagery, Sensor
from builtup.core.support.arrays import select
from builtup.core.support.log import Log

ROLES = list(REFLECTIVE)
NAMES = ("forest", "town", "water", "bare")
FOREST, TOWN, WATER, BARE = range(4)
SPECTRA = np.array(
    [
        [0.025, 0.05, 0.03, 0.36, 0.15, 0.06],
        [0.11, 0.125, 0.135, 0.19, 0.21, 0.18],
        [0.04, 0.05, 0.03, 0.015, 0.008, 0.005],
        [0.08, 0.125, 0.18, 0.27, 0.40, 0.30],
    ]
)
TOWN_BOX = (20, 70, 30, 100)  # top, bottom, left, right


def cover(bare=False):
    classes = np.full((120, 160), FOREST)
    classes[20:70, 30:100] = TOWN
    classes[90:, :70] = WATER
    if bare:
        classes[75:115, 105:155] = BARE
    return classes


def reflectance(classes=None, seed=0):
    """Six bands in which the town varies from pixel to pixel, as roofs, streets and trees do."""
    classes = cover() if classes is None else classes
    rng = np.random.default_rng(seed)
    town = (classes == TOWN)[..., None]
    trees = town * rng.uniform(0, 0.2, (*classes.shape, 1))
    spectra = SPECTRA[classes] * (1 - trees) + SPECTRA[FOREST] * trees
    spectra *= 1 + np.where(town, 0.2, 0.02) * rng.uniform(-1.5, 1.5, (*classes.shape, 1))
    spectra *= 1 + np.where(town, 0.04, 0.01) * rng.standard_normal(spectra.shape)
    return np.ascontiguousarray(spectra.transpose(2, 0, 1), np.float32)


def kelvin(classes=None):
    classes = cover() if classes is None else classes
    noise = np.random.default_rng(5).normal(0, 0.3, classes.shape)
    return (np.array([295, 305, 290, 307])[classes] + noise).astype(np.float32)


def framed(bands, margin):
    return {role: np.pad(values, margin, constant_values=np.nan) for role, values in bands.items()}


class ArraySurvey:
    """`labels` holds indices into NAMES, and -1 where there is no sample."""

    pixel_size = 30.0
    has_dense_samples = False

    def __init__(self, bands, labels=None, imagery=None):
        self.bands = bands if isinstance(bands, dict) else dict(zip(ROLES, bands))
        self.labels = labels
        self.imagery = imagery or Imagery(Sensor.OLI, level="surface")
        self.log = Log()
        self.roles = tuple(self.bands)
        self.has_samples = self.has_polygons = labels is not None

    def _layers(self, context):
        return with_context(framed(self.bands, context.halo), context) if context else self.bands

    def pixels(self, context=None):
        return select(self._layers(context), np.isfinite(next(iter(self.bands.values()))))

    def labelled(self, context=None):
        classes = self.labels[self.labels >= 0]
        return Labelled(select(self._layers(context), self.labels >= 0), classes == TOWN, classes, NAMES)

    def islands(self, ring, context=None, dense=False):
        inner = self.labels == TOWN
        layers = self._layers(context)
        return Islands(select(layers, inner), select(layers, dilate(inner, ring) & ~inner))

    def role_of(self, band):
        return ROLES[(band or 4) - 1]

    def patiently(self, work):
        return work()

    def map(self, method):
        self.model = method.fit(self)
        return self.model.scorer.score(self._layers(self.model.context)).above(self.model.threshold)
