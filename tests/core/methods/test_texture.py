import numpy as np
import pytest
from builtup.core.methods.texture import TEXTURE, Measure, Texture
from builtup.core.spatial.cooccurrence import quantise
from builtup.core.support.errors import BuiltupError
from landscape import ROLES, ArraySurvey, framed, reflectance
from skimage import feature

# scikit-image spelled them with an e before 0.19.
graycomatrix = getattr(feature, "graycomatrix", None) or feature.greycomatrix
graycoprops = getattr(feature, "graycoprops", None) or feature.greycoprops

STEPS = [(0, 1), (1, 0), (1, 1), (1, -1)]
PLACES = [(0, 0), (4, 9), (11, 12), (12, 14), (40, 20), (69, 23)]


def texture(bands, roles=ROLES, **settings):
    survey = ArraySurvey(bands)
    layer = Texture(**settings).fit_texture(survey, roles)
    return layer.layers(framed(survey.bands, layer.halo))[TEXTURE]


def around(image, row, column, window, fill):
    margins = [(window // 2,) * 2] * 2 + [(0, 0)] * (image.ndim - 2)
    return np.pad(image, margins, constant_values=fill)[row : row + window, column : column + window]


@pytest.fixture
def bands():
    bands = reflectance()[:, 10:80, 20:44].copy()
    bands[:, 12:14, 5:13] = np.nan
    return bands


@pytest.mark.parametrize("measure", [Measure.ANGLE, Measure.EUCLIDEAN, Measure.MAHALANOBIS])
@pytest.mark.parametrize(("window", "lag", "directions"), [(7, 1, "minimum"), (7, 3, "mean")])
def test_variogram_equals_loops_over_valid_pairs(bands, measure, window, lag, directions):
    pixels = bands.transpose(1, 2, 0).astype(float)
    inverse = np.linalg.inv(np.cov(pixels[np.isfinite(bands[0])].T))
    distance = [
        lambda a, b: np.arccos(a @ b / np.sqrt((a @ a) * (b @ b))),
        lambda a, b: (a - b) @ (a - b),
        lambda a, b: (a - b) @ inverse @ (a - b),
    ][measure]
    got = texture(bands, measure=measure, window=window, lag=lag, directions=directions)
    for row, column in [(4, 9), (11, 12), (12, 15), (40, 20)]:
        box = around(pixels, row, column, window, np.nan)
        halves = [
            np.nanmean(
                [
                    distance(box[y, x], box[y + dy, x + dx]) / 2
                    for y in range(window - dy)
                    for x in range(window)
                    if 0 <= x + dx < window
                ]
            )
            for dy, dx in np.array(STEPS) * lag
        ]
        assert got[row, column] == pytest.approx(min(halves) if directions == "minimum" else np.mean(halves), rel=2e-4)
    assert (np.isnan(got) == np.isnan(bands[0])).all()


def test_a_tiny_angle_survives_float32():
    bands = np.ones((2, 9, 9), np.float32)
    bands[0, :, ::2] += 2**-12
    assert texture(bands, ROLES[:2], directions="mean")[4, 4] == pytest.approx(0.75 * 2**-13 / 2, rel=0.01)


@pytest.mark.parametrize("measure", [measure for measure in Measure if measure.is_cooccurrence])
@pytest.mark.parametrize(("window", "lag", "levels"), [(7, 1, 32), (5, 2, 256), (5, 1, 255), (13, 1, 3), (15, 1, 8)])
def test_cooccurrence_agrees_with_scikit_image(bands, measure, window, lag, levels):
    grey = quantise(bands[3], np.nanmin(bands[3]), np.nanmax(bands[3]), levels)
    got = texture(bands, ["nir"], measure=measure, window=window, lag=lag, levels=levels)
    for row, column in PLACES:
        box = around(grey, row, column, window, -1) + 1  # level 0 is no data, and is cut from the matrix
        each = []
        for dy, dx in STEPS:
            counts = graycomatrix(box, [lag * np.hypot(dy, dx)], [np.arctan2(dy, dx)], levels + 1, symmetric=True)
            each.append(measured(counts[1:, 1:] / counts[1:, 1:].sum(), measure))
        assert got[row, column] == pytest.approx(min(each), rel=1e-5, abs=1e-6)


def measured(matrix, measure):
    """Older scikit-image lacks three of the measures, which come from its matrix."""
    shares = matrix[:, :, 0, 0]
    levels = np.arange(len(matrix))
    mean = shares.sum(1) @ levels
    if measure in (Measure.MEAN, Measure.VARIANCE):
        return mean if measure is Measure.MEAN else shares.sum(1) @ (levels - mean) ** 2
    if measure is Measure.ENTROPY:
        return -(shares[shares > 0] * np.log(shares[shares > 0])).sum()
    return graycoprops(matrix, "ASM" if measure is Measure.SECOND_MOMENT else measure.name.lower())[0, 0]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [({"window": 6}, "odd"), ({"window": 103}, "limit"), ({"lag": 7}, "LAG"), ({"measure": "mahalanobis"}, "singular")],
)
def test_each_mistake_has_its_message(bands, settings, cause):
    bands[1] = bands[0]
    with pytest.raises(BuiltupError, match=cause):
        texture(bands, **settings)
