from pathlib import Path

import numpy as np
from builtup.core import map_arrays
from builtup.core.methods.auto.weights import shipped_weights
from landscape import ROLES


def test_the_numpy_network_gives_the_answers_that_pytorch_gave():
    with np.load(Path(__file__).with_name("pytorch_answers.npz")) as stored:
        bands = stored["bands"]
        odds = stored["odds"]
        sha256 = str(stored["sha256"])
    assert sha256 == shipped_weights().sha256, "the weights are new; run python -m training.answers"
    valid = np.isfinite(bands[0])
    ours = map_arrays(dict(zip(ROLES, bands)), "auto").score
    assert odds[valid].min() < -2 and odds[valid].max() > 2
    assert np.allclose(np.log(ours / (1 - ours))[valid], odds[valid], atol=2e-3)
