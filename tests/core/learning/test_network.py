import numpy as np
import pytest
from builtup.core.learning import network
from builtup.core.learning.network import DARK, REACH, Layer
from builtup.core.methods.auto.weights import shipped_weights
from hypothesis import given
from hypothesis import strategies as st
from landscape import reflectance
from scipy import ndimage

LAYERS = shipped_weights().layers


def convolved(layer, values):
    """scipy's answer for channels x rows x columns, in float64."""
    outputs = [sum(ndimage.correlate(v.astype(float), k) for v, k in zip(values, kernel)) for kernel in layer.kernel]
    return np.array(outputs) + layer.bias[:, None, None]


def plain_pass(bands):
    def step(name, values):
        return np.maximum(convolved(LAYERS[name], values), 0)

    def halved(values):
        return values.reshape(len(values), -1, 2, values.shape[2] // 2, 2).mean(axis=(2, 4))

    def doubled(name, values):
        return np.kron(convolved(LAYERS[name], values), np.ones((1, 2, 2)))

    fine = step("fine", step("first", np.log(np.maximum(bands, 0) + DARK)))
    middle = step("middle", halved(fine))
    wide = step("wide", halved(middle))
    merged = step("merged", np.maximum(middle + doubled("from_wide", wide + step("wider", wide)), 0))
    return np.maximum(convolved(LAYERS["from_fine"], fine) + doubled("from_middle", merged), 0)


def last_features(bands):
    return network.features(LAYERS, bands, np.isfinite(bands[0])).last.swapaxes(0, 1)


@given(st.integers(1, 20), st.integers(2, 30), st.sampled_from([1, 3]), st.integers(3, 40), st.integers(3, 230))
def test_a_layer_is_scipys_convolution(inputs, outputs, size, rows, columns):
    rng = np.random.default_rng(0)
    layer = Layer(rng.standard_normal((outputs, inputs, size, size), "f4"), rng.standard_normal(outputs, "f4"))
    values = rng.standard_normal((rows, inputs, columns), "f4")
    ours = layer(values, rectified=False).swapaxes(0, 1)
    assert np.allclose(ours[:, 1:-1, 1:-1], convolved(layer, values.swapaxes(0, 1))[:, 1:-1, 1:-1], atol=1e-4)


def test_the_whole_pass_agrees_with_one_made_of_scipys_convolutions():
    inside = np.s_[:, REACH:-REACH, REACH:-REACH]
    theirs = plain_pass(reflectance())[inside]
    assert theirs.max() > 1
    assert np.allclose(last_features(reflectance())[inside], theirs, atol=1e-3)


def test_nothing_beyond_the_reach_matters():
    bands, block = reflectance(), np.s_[:, 40:44, 60:64]
    changed = np.full_like(bands, 0.6)
    near = np.s_[:, 40 - REACH : 44 + REACH, 60 - REACH : 64 + REACH]
    changed[near] = bands[near]
    assert np.array_equal(last_features(changed)[block], last_features(bands)[block])


def test_smoothing_weighs_only_valid_pixels():
    values, valid = np.full((3, 1, 3), 4, "f4"), np.ones((3, 3), bool)
    values[1, 0, 1], values[0, 0, 1], valid[0, 1] = 11, 1000, False
    assert network.smoothed(values, valid)[1, 0, 1] == pytest.approx((4 * 11 + 10 * 4) / 14)
