import numpy as np
import pytest
from builtup.core.learning import network
from builtup.core.learning.convolution import RUN, Layer
from builtup.core.learning.network import DARK, REACH
from builtup.core.methods.auto.weights import shipped_weights
from hypothesis import given
from hypothesis import strategies as st
from landscape import reflectance
from scipy import ndimage

LAYERS = shipped_weights().layers
INSIDE = np.s_[REACH:-REACH, REACH:-REACH]


def convolved(layer, values):
    """scipy's answer for channels x rows x columns, in float64. A kernel of size 4 is centred on each 2 x 2."""
    outputs = [sum(ndimage.correlate(v.astype(float), k) for v, k in zip(values, kernel)) for kernel in layer.kernel]
    whole = np.array(outputs) + layer.bias[:, None, None]
    return whole[:, 1::2, 1::2] if layer.kernel.shape[2] == 4 else whole


def plain_pass(bands):
    def step(name, values):
        return np.maximum(convolved(LAYERS[name], values), 0)

    fine = step("fine", step("first", np.log(np.maximum(bands, 0) + DARK)))
    middle = fine + step("middle", fine)
    wide = step("wide", middle.reshape(len(middle), -1, 2, middle.shape[2] // 2, 2).mean(axis=(2, 4)))
    around = np.kron(convolved(LAYERS["from_wide"], wide + step("wider", wide)), np.ones((1, 2, 2)))
    cells = convolved(LAYERS["head"], step("merged", np.maximum(middle + around, 0)))
    return sum(np.kron(odds, pixel.reshape(2, 2)) for odds, pixel in zip(cells, np.eye(4)))


def odds_of(bands, corner=(0, 0)):
    valid = np.isfinite(bands[0])
    return network.smoothed(network.by_pixel(network.features(LAYERS, bands, valid, corner).odds), valid)


def with_gaps(bands):
    return np.where(np.random.default_rng(0).random(bands.shape[1:]) < 0.6, np.float32("nan"), bands)


@given(st.integers(1, 20), st.integers(2, 30), st.sampled_from([1, 3, 4]), st.integers(2, 20), st.integers(1, 5))
def test_a_layer_is_scipys_convolution(inputs, outputs, size, rows, runs):
    rng = np.random.default_rng(0)
    layer = Layer(rng.standard_normal((outputs, inputs, size, size), "f4"), rng.standard_normal(outputs, "f4"))
    values = rng.standard_normal((4 * rows, 2 * RUN * runs, inputs), "f4")
    ours = layer(values, rectified=False).transpose(2, 0, 1)
    assert np.allclose(ours[:, 1:-1, 1:-1], convolved(layer, values.transpose(2, 0, 1))[:, 1:-1, 1:-1], atol=1e-4)


def test_the_whole_pass_agrees_with_one_made_of_scipys_convolutions():
    theirs = ndimage.correlate(plain_pass(reflectance()), np.outer([1, 2, 1], [1, 2, 1]) / 16)[INSIDE]
    assert theirs.min() < -2 and theirs.max() > 2
    assert np.allclose(odds_of(reflectance())[INSIDE], theirs, atol=1e-3)


@pytest.mark.parametrize("bands", [reflectance(), with_gaps(reflectance())], ids=["whole", "gaps"])
def test_a_part_with_its_reach_gives_the_same_digits(bands):
    part = bands[:, 44 - REACH : 52 + REACH, 60 - REACH : 68 + REACH]
    assert np.array_equal(odds_of(part, (44 - REACH, 60 - REACH))[INSIDE], odds_of(bands)[44:52, 60:68])


def test_a_quarter_turn_of_the_image_turns_the_map():
    bands = with_gaps(reflectance())
    assert np.allclose(odds_of(np.rot90(bands, 1, (1, 2)))[INSIDE], np.rot90(odds_of(bands))[INSIDE], atol=1e-3)


def test_smoothing_weighs_only_valid_pixels():
    values = np.full((3, 3), 4, "f4")
    valid = np.ones((3, 3), bool)
    values[1, 1] = 11
    values[0, 1] = 1000
    valid[0, 1] = False
    assert network.smoothed(values, valid)[1, 1] == pytest.approx((4 * 11 + 10 * 4) / 14)
